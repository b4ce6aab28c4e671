package draw

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/view"
)

// mostSlices is the most earlier branches or cuts whose lines are drawn.
const mostSlices = 4

// Picture returns the lattice and the regions at a moment, or false unless the problem has two variables.
func Picture(show *view.Display, m integer.Moment) (Drawing, bool) { return new(Pictures).At(show, m) }

// Pictures draws many moments of one search, and works out their common frame once.
type Pictures struct{ low, high lp.Point }

// At is [Picture].
func (all *Pictures) At(show *view.Display, m integer.Moment) (Drawing, bool) {
	if len(m.Program.Variables) != 2 {
		return nil, false
	}
	p := picture{outline: outline{Moment: m, show: show, widestCut: 16}}
	p.lattice = plot.Lattice{Across: show.Original(0), Up: show.Original(1), Feasible: analysis.BoundariesOf(analysis.ConstraintsOf(m.Written))}
	for _, v := range m.Whole {
		p.lattice.IsWhole[v] = true
	}
	if all.low == nil {
		all.low, all.high = frame(m.Prepared, p.lattice.Feasible)
	}
	p.lattice.Low, p.lattice.High = all.low, all.high
	p.addRegions()
	p.addPoints()
	return p.lattice, true
}

type picture struct {
	outline
	lattice plot.Lattice
}

// shaded returns the node whose region is shown. A finished tree has no one node that matters, but cuts add up.
func (p *picture) shaded() integer.ID {
	if p.Stage == integer.Concluded && p.Method == integer.BranchAndBound {
		return integer.Root
	}
	return p.Current()
}

func (p *picture) boundary(id integer.ID) analysis.Boundary {
	return analysis.Constraint{Row: p.Node(id).Row}.Boundary()
}

// addsRow is false for the relaxation, and for the search for any whole point of it.
func (p *picture) addsRow(id integer.ID) bool { return p.Rank(id) > 0 }

// rowsOf lists the nodes whose rows hold at a node, the latest first, without a branch that a later one implies.
func (p *picture) rowsOf(id integer.ID) []integer.ID {
	var rows []integer.ID
	for ; p.addsRow(id); id = p.Node(id).Parent {
		n := p.Node(id)
		implies := func(later integer.ID) bool {
			return p.Node(later).Origin == n.Origin && p.Node(later).Row.Left.Terms[0].Var == n.Row.Left.Terms[0].Var
		}
		if n.Origin == integer.Cut || !slices.ContainsFunc(rows, implies) {
			rows = append(rows, id)
		}
	}
	return rows
}

func (p *picture) addRegions() {
	l, id := &p.lattice, p.shaded()
	var children []integer.ID
	if p.Stage == integer.Divided && p.Node(id).Fate == integer.Split {
		children = p.KnownChildren(id)
	}
	for _, child := range children {
		l.Slices = append(l.Slices, plot.Border{Boundary: p.boundary(child), Label: p.label(child)})
	}
	region := slices.Clone(l.Feasible)
	for k, row := range p.rowsOf(id) {
		region = append(region, p.boundary(row))
		slice := plot.Border{Boundary: p.boundary(row), Label: p.label(row), Style: plot.Dashed}
		if k == 0 && len(children) == 0 {
			slice.Style = plot.Solid
		}
		if k < mostSlices {
			l.Slices = append(l.Slices, slice)
		}
	}
	for _, child := range children {
		l.Shaded = append(l.Shaded, append(slices.Clone(region), p.boundary(child)))
	}
	switch {
	case len(children) > 0 && p.Method == integer.Gomory:
		l.ShadedName = p.leftByCut(children[0])
	case len(children) > 0:
		l.ShadedName = F("rest of node {}", p.number(id))
	case p.Node(id).Origin == integer.Cut:
		l.Shaded, l.ShadedName = append(l.Shaded, region), p.leftByCut(id)
	case p.addsRow(id):
		l.Shaded, l.ShadedName = append(l.Shaded, region), F("node {}", p.number(id))
	default:
		l.Shaded, l.ShadedName = append(l.Shaded, region), Words("relaxation")
	}
}

func (p *picture) leftByCut(id integer.ID) Text { return F("after cut {}", Count(p.Rank(id))) }

func (p *picture) mark(kind plot.PointKind, at lp.Point, name, remark Text) {
	meaning := Commas(Join(Space(1), name, shortTuple(p.show, at)), remark)
	p.lattice.Points = append(p.lattice.Points, plot.NotedPoint{At: at, Kind: kind, Meaning: meaning})
}

func (p *picture) addPoints() {
	id, name := p.Current(), Words("optimum")
	if p.Stage == integer.Concluded {
		id, name = integer.Root, Words("relaxed")
	}
	if p.SeeksAnyPoint() {
		name = Words("point found")
	}
	if at := optimumOf(p.Moment, id); at != nil && id != p.Best() {
		p.mark(plot.Optimum, at, name, nil)
	}
	switch best := p.Best(); {
	case best == integer.NoNode:
	case p.SeeksAnyPoint():
		p.mark(plot.Best, p.Node(best).Point, Words("whole"), nil)
	default:
		p.mark(plot.Best, p.Node(best).Point, Words("best"), nil)
	}
	if id == integer.Root && p.Stage != integer.Divided {
		p.addRounded()
	}
}

func (p *picture) addRounded() {
	r, applies := roundingsAt(p.show, p.Moment)
	if !applies {
		return
	}
	switch way, name := r.nearest(), Words("rounded"); {
	case way.flaw != nil:
		p.mark(plot.Failing, way.point, name, Words("not feasible"))
	case !r.isOver():
		p.mark(plot.Candidate, way.point, name, Words("feasible"))
	case r.isOptimal(way):
		p.mark(plot.Candidate, way.point, name, Words("optimal"))
	default:
		p.mark(plot.Failing, way.point, name, Words("worse"))
	}
}
