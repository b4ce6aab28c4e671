package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Constraint is a row, one end of a range or a bound of a problem in two variables, as it was written.
type Constraint struct {
	lp.Row     // never a range
	Source int // the row that it comes from, or -1 for a bound
}

// ConstraintsOf lists the variables' signs, then the rows, then the other bounds.
func ConstraintsOf(p *lp.Problem) []Constraint {
	var signs, rows, bounds []Constraint
	for i, row := range p.Rows {
		rows = append(rows, endsOf(row.Left, row.Interval(), i)...)
	}
	for j, v := range p.Variables {
		for _, c := range endsOf(linear.Of(linear.Var(j)), v.Interval, -1) {
			if c.IsSign() {
				signs = append(signs, c)
			} else {
				bounds = append(bounds, c)
			}
		}
	}
	return slices.Concat(signs, rows, bounds)
}

func endsOf(left linear.Expr, r lp.Interval, source int) []Constraint {
	var ends []Constraint
	add := func(relation lp.Relation, end lp.Bound) {
		if end.Finite {
			ends = append(ends, Constraint{lp.Row{Left: left, Relation: relation, RHS: end.Value}, source})
		}
	}
	if r.IsFixed() {
		add(lp.Equal, r.Low)
	} else {
		add(lp.AtLeast, r.Low)
		add(lp.AtMost, r.High)
	}
	return ends
}

// IsSign reports whether the constraint is a bound that only gives a variable its sign.
func (c Constraint) IsSign() bool { return c.Source < 0 && c.RHS.IsZero() && c.Relation != lp.Equal }

// HasLine reports whether any variable occurs in the constraint.
func (c Constraint) HasLine() bool { return len(c.Left.Terms) > 0 }

// Holds reports whether a point satisfies the constraint.
func (c Constraint) Holds(point lp.Point) bool { return c.Interval().Side(c.Left.At(point)) == 0 }

// Through reports whether the constraint has a line, and one that passes through a point.
func (c Constraint) Through(point lp.Point) bool { return c.HasLine() && c.Left.At(point).Equal(c.RHS) }

// Crosses reports whether two constraints have lines that meet in one point.
func (c Constraint) Crosses(other Constraint) bool { return !other.Left.At(c.along()).IsZero() }

// Boundary returns the constraint as a side of the region.
func (c Constraint) Boundary() Boundary {
	gap := c.Left.Minus(linear.Expr{Constant: c.RHS})
	if c.Relation == lp.AtMost {
		gap = gap.Neg()
	}
	return Boundary{Gap: gap, Equality: c.Relation == lp.Equal, Row: c.Source}
}

// BoundariesOf returns constraints as the sides of their region.
func BoundariesOf(constraints []Constraint) []Boundary {
	boundaries := make([]Boundary, len(constraints))
	for k, c := range constraints {
		boundaries[k] = c.Boundary()
	}
	return boundaries
}

// Landmarks returns the points from which the line is drawn: its intercepts, of which a line along
// an axis has one, or else the origin and one more point.
func (c Constraint) Landmarks() []lp.Point {
	if len(c.Left.Terms) == 2 && c.RHS.IsZero() {
		return []lp.Point{Origin(), c.along()}
	}
	var intercepts []lp.Point
	for _, t := range c.Left.Terms {
		point := Origin()
		point[t.Var] = c.RHS.Div(t.Coefficient)
		intercepts = append(intercepts, point)
	}
	return intercepts
}

// TestPoint returns a simple point that is not on the line: the origin if it can.
func (c Constraint) TestPoint() lp.Point {
	point := Origin()
	if c.Through(point) {
		point[c.Left.Terms[0].Var] = rational.Int(1)
	}
	return point
}

// along returns the direction of the line in the least whole numbers, to the right or else upwards.
func (c Constraint) along() lp.Point {
	a, b := c.Left.Coefficient(0), c.Left.Coefficient(1)
	switch {
	case !c.HasLine():
		return Origin()
	case b.IsZero():
		return lp.Point{b, rational.Int(1)}
	}
	slope := a.Div(b).Neg()
	return lp.Point{slope.Denominator(), slope.Mul(slope.Denominator())}
}

// allows reports whether the constraint sets no limit to a move in a direction.
func (c Constraint) allows(direction lp.Point) bool {
	c.RHS = rational.Number{}
	return c.Holds(direction)
}

// Origin returns the point (0, 0).
func Origin() lp.Point { return make(lp.Point, 2) }

func samePoint(a, b lp.Point) bool { return slices.EqualFunc(a, b, rational.Number.Equal) }

func opposite(direction lp.Point) lp.Point { return lp.Along(Origin(), direction, rational.Int(-1)) }
