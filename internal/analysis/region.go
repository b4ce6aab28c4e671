package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Region is the points of the plane that satisfy some constraints.
type Region struct {
	Constraints []Constraint
	// Corners run anticlockwise from the leftmost.
	Corners []lp.Point
	// Anchors are the corners. A region without any has a point of each line that borders it,
	// or the origin if it is the whole plane. Only an empty region has no anchor.
	Anchors []lp.Point
}

// A Ray is a half-line that lies in a region.
type Ray struct {
	Anchor    int // where it begins
	Direction lp.Point
}

// NewRegion finds the region of some constraints.
func NewRegion(constraints []Constraint) Region {
	r := Region{Constraints: constraints}
	for _, v := range Vertices(Corners(BoundariesOf(constraints), 2)) {
		r.Corners = append(r.Corners, v.Point)
	}
	if len(r.Corners) > 0 {
		sortAnticlockwise(r.Corners)
		r.Anchors = r.Corners
		return r
	}
	var candidates []lp.Point
	for _, c := range constraints {
		if c.HasLine() {
			candidates = append(candidates, c.Landmarks()[0])
		}
	}
	if candidates == nil {
		candidates = []lp.Point{Origin()}
	}
	for _, point := range candidates {
		isKnown := slices.ContainsFunc(r.Anchors, func(old lp.Point) bool { return samePoint(old, point) })
		if !isKnown && r.Contains(point) {
			r.Anchors = append(r.Anchors, point)
		}
	}
	return r
}

func sortAnticlockwise(corners []lp.Point) {
	slices.SortFunc(corners, func(a, b lp.Point) int { return slices.CompareFunc(a, b, rational.Number.Cmp) })
	back := opposite(corners[0])
	slices.SortFunc(corners[1:], func(a, b lp.Point) int {
		a, b = lp.Along(a, back, rational.Int(1)), lp.Along(b, back, rational.Int(1))
		return a[1].Mul(b[0]).Cmp(a[0].Mul(b[1]))
	})
}

// IsEmpty reports whether no point satisfies all the constraints.
func (r Region) IsEmpty() bool { return len(r.Anchors) == 0 }

// Contains reports whether a point satisfies all the constraints.
func (r Region) Contains(point lp.Point) bool {
	return !slices.ContainsFunc(r.Constraints, func(c Constraint) bool { return !c.Holds(point) })
}

// LinesThrough returns the constraints whose lines pass through a point.
func (r Region) LinesThrough(point lp.Point) []Constraint {
	return slices.DeleteFunc(slices.Clone(r.Constraints), func(c Constraint) bool { return !c.Through(point) })
}

// Touches reports whether a constraint's line has a point in the region.
func (r Region) Touches(c Constraint) bool { return slices.ContainsFunc(r.Anchors, c.Through) }

// Rays returns the edges that never end. For a region without corners it returns
// enough half-lines that every direction in which the region runs on is a sum of theirs.
func (r Region) Rays() []Ray {
	var rays []Ray
	for k, anchor := range r.Anchors {
		var directions []lp.Point
		for _, c := range r.LinesThrough(anchor) {
			directions = append(directions, c.along())
		}
		if len(r.Corners) == 0 {
			directions = append(directions, lp.Point{rational.Int(1), {}}, lp.Point{{}, rational.Int(1)})
		}
		for _, d := range directions {
			for _, ray := range []Ray{{k, d}, {k, opposite(d)}} {
				isKnown := slices.ContainsFunc(rays, func(old Ray) bool { return old.Anchor == k && samePoint(old.Direction, ray.Direction) })
				if !isKnown && r.runsOn(ray.Direction) {
					rays = append(rays, ray)
				}
			}
		}
	}
	return rays
}

// RayBoundaries returns boundaries that allow just the points of a ray.
func (r Region) RayBoundaries(ray Ray) []Boundary {
	start, d := r.Anchors[ray.Anchor], ray.Direction
	fromStart := func(a, b rational.Number) linear.Expr {
		e := linear.Of(0).Scale(a).Plus(linear.Of(1).Scale(b))
		return e.Minus(linear.Expr{Constant: e.At(start)})
	}
	return []Boundary{{Gap: fromStart(d[1].Neg(), d[0]), Equality: true}, {Gap: fromStart(d[0], d[1])}}
}

func (r Region) runsOn(direction lp.Point) bool {
	return !slices.ContainsFunc(r.Constraints, func(c Constraint) bool { return !c.allows(direction) })
}

// Conflict returns the places, in order, of constraints of an empty region that no point satisfies
// together. The last is as early as can be, and they are then as few as can be: in the plane, at most three.
func (r Region) Conflict() []int {
	for last := range r.Constraints {
		if !NewRegion(r.Constraints[:last+1]).IsEmpty() {
			continue
		}
		for others := range 3 {
			for chosen := range combinations(last, others) {
				chosen = append(chosen, last)
				if NewRegion(r.Pick(chosen)).IsEmpty() {
					return chosen
				}
			}
		}
	}
	return nil
}

// Pick returns the constraints at some places.
func (r Region) Pick(places []int) []Constraint {
	picked := make([]Constraint, len(places))
	for k, place := range places {
		picked[k] = r.Constraints[place]
	}
	return picked
}
