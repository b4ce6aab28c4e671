package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A GraphEnding is what the graphical method finds.
type GraphEnding int8

// The endings.
const (
	NoPoint       GraphEnding = iota // the region is empty
	NoBound                          // the objective improves without end along Ray
	EveryPoint                       // the objective is a constant
	OptimalCorner                    // Best has one corner
	OptimalEdge                      // Best has the two ends
	OptimalRay                       // Ray is optimal, from the one corner in Best
	OptimalLine                      // the region has no corner, and the line through Best's anchor is optimal
)

// Graphical is a problem solved by the geometry of its region, without any pivot.
type Graphical struct {
	*Plane
	Region
	Ending  GraphEnding
	Best    []int           // the optimal anchors, if there is an optimum
	Optimum rational.Number // if there is one
	Ray     Ray
}

// SolveGraphically solves a problem in the plane.
func SolveGraphically(plane *Plane) *Graphical {
	g := &Graphical{Plane: plane, Region: NewRegion(ConstraintsOf(plane.Problem))}
	if g.IsEmpty() {
		return g
	}
	rays := g.Rays()
	if k := slices.IndexFunc(rays, func(r Ray) bool { return g.Gain(r) > 0 }); k >= 0 {
		g.Ending, g.Ray = NoBound, rays[k]
		return g
	}
	g.Best = g.BestAnchors()
	g.Optimum = g.Value(g.Anchors[g.Best[0]])
	level := slices.IndexFunc(rays, func(r Ray) bool { return g.IsBest(r.Anchor) && g.Gain(r) == 0 })
	switch {
	case g.HasConstantObjective():
		g.Ending = EveryPoint
	case len(g.Corners) == 0:
		g.Ending = OptimalLine
	case len(g.Best) > 1:
		g.Ending = OptimalEdge
	case level >= 0:
		g.Ending, g.Ray = OptimalRay, rays[level]
	default:
		g.Ending = OptimalCorner
	}
	return g
}

// BestAnchors returns the anchors with the best value, which are optimal if any point is.
func (g *Graphical) BestAnchors() []int {
	var places []int
	best := slices.MaxFunc(g.Anchors, g.compare)
	for k, anchor := range g.Anchors {
		if g.compare(anchor, best) == 0 {
			places = append(places, k)
		}
	}
	return places
}

// HasConstantObjective reports whether neither variable occurs in the objective.
func (g *Graphical) HasConstantObjective() bool { return len(g.Problem.Objective.Terms) == 0 }

// Value returns the objective at a point of the plane.
func (g *Graphical) Value(point lp.Point) rational.Number { return g.Problem.Objective.At(point) }

// IsBest reports whether an anchor is optimal.
func (g *Graphical) IsBest(anchor int) bool { return slices.Contains(g.Best, anchor) }

// Rate returns the change of the objective for each step along a ray.
func (g *Graphical) Rate(r Ray) rational.Number {
	return g.Problem.Objective.Homogeneous().At(r.Direction)
}

// Gain is 1 if the objective improves along a ray, -1 if it gets worse, and otherwise 0.
func (g *Graphical) Gain(r Ray) int { return g.Rate(r).Sign() * g.Problem.Sense.Sign() }

// compare puts the better point last.
func (g *Graphical) compare(a, b lp.Point) int {
	return g.Value(a).Cmp(g.Value(b)) * g.Problem.Sense.Sign()
}

// Level returns the constraint that the objective is at least as good as a value.
func (g *Graphical) Level(value rational.Number) Constraint {
	objective := g.Problem.Objective
	return Constraint{Row: lp.Row{
		Left: objective.Homogeneous(), Relation: lp.Natural(g.Problem.Sense).Reversed(), RHS: value.Sub(objective.Constant),
	}}
}

// Stops returns feasible points, each better than the one before, through which to slide the
// objective's line. The last is optimal if any point is. The region must not be empty.
func (g *Graphical) Stops() []lp.Point {
	if g.Ending == NoBound {
		return g.stopsAlong(g.Ray)
	}
	worst, best := slices.MinFunc(g.Anchors, g.compare), g.Anchors[g.Best[0]]
	if g.compare(worst, best) < 0 {
		halfway := lp.Along(lp.Along(Origin(), worst, rational.New(1, 2)), best, rational.New(1, 2))
		return []lp.Point{worst, halfway, best}
	}
	for _, ray := range g.Rays() {
		if g.Gain(ray) < 0 {
			stops := g.stopsAlong(ray)
			slices.Reverse(stops)
			return stops
		}
	}
	return []lp.Point{best}
}

// stopsAlong returns a ray's start and two more of its points, in strides that suit the region's size.
func (g *Graphical) stopsAlong(r Ray) []lp.Point {
	size, length := extent(g.Anchors...), extent(r.Direction)
	stride, ten := rational.Int(1), rational.Int(10)
	for stride.Mul(length).Mul(ten).Cmp(size) <= 0 {
		stride = stride.Mul(ten)
	}
	start := g.Anchors[r.Anchor]
	return []lp.Point{start, lp.Along(start, r.Direction, stride), lp.Along(start, r.Direction, stride.Add(stride))}
}

// extent returns the largest coordinate in size.
func extent(points ...lp.Point) rational.Number {
	larger := func(a, b rational.Number) int { return a.Abs().Cmp(b.Abs()) }
	return slices.MaxFunc(slices.Concat(points...), larger).Abs()
}

// An Intersection is two lines solved for their common point, as by hand.
type Intersection struct {
	Through []Constraint // all the lines through the point, the simplest first
	Lines   [2]Constraint
	// Multiples of the two equations add up to Single, which has one variable. They are 1 and 0 if the first line has.
	Multiples [2]rational.Number
	Single    lp.Row
	// Known is the variable of Single. Its value goes into Lines[Into] to give the other.
	Known linear.Var
	Into  int
}

// Intersect picks two lines that cross at a corner, the simplest first, and solves them.
func (r Region) Intersect(corner lp.Point) Intersection {
	lines := r.LinesThrough(corner)
	slices.SortStableFunc(lines, func(a, b Constraint) int { return len(a.Left.Terms) - len(b.Left.Terms) })
	first, second := lines[0], lines[slices.IndexFunc(lines, lines[0].Crosses)]
	x := Intersection{Through: lines, Lines: [2]Constraint{first, second}, Multiples: [2]rational.Number{rational.Int(1)}, Into: 1}
	if len(first.Left.Terms) == 2 {
		ratio := first.Left.Coefficient(1).Div(second.Left.Coefficient(1))
		x.Multiples, x.Into = [2]rational.Number{ratio.Denominator(), ratio.Mul(ratio.Denominator()).Neg()}, 0
	}
	x.Single = lp.Row{
		Left:     first.Left.Scale(x.Multiples[0]).Plus(second.Left.Scale(x.Multiples[1])),
		Relation: lp.Equal,
		RHS:      first.RHS.Mul(x.Multiples[0]).Add(second.RHS.Mul(x.Multiples[1])),
	}
	x.Known = x.Single.Left.Terms[0].Var
	return x
}
