package plot

import (
	"cmp"
	"math"
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

func flat(p lp.Point) point { return point{p[0].Float(), p[1].Float()} }

// flatScene returns a scene with only the two axes.
func (f *Frame) flatScene(across, up Text) *Scene {
	s := &Scene{low: flat(f.low), high: flat(f.high), across: across, up: up}
	s.join(point{s.low.x, 0}, point{s.high.x, 0}, faint, plainLook)
	s.join(point{0, s.low.y}, point{0, s.high.y}, faint, plainLook)
	return s
}

// region draws a problem in two variables.
func (p *Picture) region(show *view.Display, path []*simplex.Step, m simplex.Moment) *Scene {
	s := p.flatScene(show.Original(p.plane.Axes[0]), show.Original(p.plane.Axes[1]))
	s.region = outline(p.vertices)
	for k, b := range p.boundaries {
		if l, exists := p.crossings[k]; exists {
			l.stroke, l.label = solid, boundaryLabel(show, b)
			l.look = Span{Hue: l.label[0].Hue}
			if b.Row >= 0 && (p.ByRowName || m.Step.Kind.PrecedesSlacks()) {
				l.label = Text{{Text: p.form.Original.Rows[b.Row].Name, Kind: UserKind, Hue: l.look.Hue}}
			}
			s.lines = append(s.lines, l)
			if p.end == simplex.Infeasible && !b.Equality {
				s.pointInward(l, b.Gap)
			}
		}
	}
	objective := p.plane.Problem.Objective
	if m.Step.HasDictionary() {
		value := objective.At(p.pointOf(m.Step))
		if l, exists := p.across(objective.Minus(linear.Expr{Constant: value})); exists {
			s.join(l.from, l.to, level, Span{})
			s.explain("╌╌", Span{}, F("{} = {}", show.ZWithoutM(m.Step), show.Num(value)))
			s.caption = append(s.caption, F("Along the dashed line, {} is the same as at the black point.", show.ZWithoutM(m.Step)))
		}
	}
	switch {
	case p.end == simplex.Infeasible:
		s.legend = append(s.legend, Words("no point is feasible").In(Bad), Words("(arrows show the allowed sides)").In(Muted))
		s.caption = append(s.caption, Words("No point is feasible; the arrows show the allowed sides."))
	case len(s.region) > 2:
		s.caption = append(s.caption, Words("The shaded region is feasible."))
		s.explain(". .", Span{Tone: Muted, Highlight: Band}, Words("feasible"))
	case len(s.region) == 2:
		s.join(s.region[0], s.region[1], ahead, Span{})
		s.explain("▬▬", Span{}, Words("feasible"))
	}
	p.drawWalk(s, show, path, m, flat)
	return s
}

// pointInward puts arrows on a boundary, towards the side that it allows.
func (s *Scene) pointInward(l line, gap linear.Expr) {
	inward := point{gap.Coefficient(0).Float() * (s.high.x - s.low.x), gap.Coefficient(1).Float() * (s.high.y - s.low.y)}
	arrows, sign := [2]string{"←", "→"}, inward.x
	if math.Abs(inward.y) > math.Abs(inward.x) {
		arrows, sign = [2]string{"↓", "↑"}, inward.y
	}
	arrow := arrows[0]
	if sign > 0 {
		arrow = arrows[1]
	}
	for _, t := range []float64{0.35, 0.65} {
		s.marks = append(s.marks, mark{at: l.from.toward(l.to, t), label: looking(arrow, l.look), onSpot: true})
	}
}

// outline returns the vertices of a bounded region in the plane, anticlockwise.
func outline(vertices []analysis.Corner) []point {
	var corners []point
	var middle point
	for k, v := range vertices {
		corners = append(corners, flat(v.Point))
		middle = middle.toward(corners[k], 1/float64(k+1))
	}
	slices.SortFunc(corners, func(a, b point) int {
		return cmp.Compare(math.Atan2(a.y-middle.y, a.x-middle.x), math.Atan2(b.y-middle.y, b.x-middle.x))
	})
	return corners
}

func (p *Picture) boundaryLines() map[int]line {
	lines := map[int]line{}
	for k, b := range p.boundaries {
		if l, exists := p.across(b.Gap); exists {
			lines[k] = l
		}
	}
	return lines
}

// boundaryLabel says what is 0 on a boundary, or else names it.
func boundaryLabel(show *view.Display, b analysis.Boundary) Text {
	switch {
	case b.Zero != simplex.None:
		return F("{}={}", show.Var(b.Zero), Number("0"))
	case b.Row >= 0:
		return User(show.Form.Original.Rows[b.Row].Name)
	}
	return show.Within(show.Original(b.Bounds), show.Form.Original.Variables[b.Bounds].Interval)
}
