// Package lp is a linear program as its author wrote it: its standard forms,
// its dual, and the checking of proofs about it. It knows nothing of pivoting.
package lp

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

// A Problem is a linear program. A linear.Var in it is an index into Variables.
// Treat it as read-only once it is built.
type Problem struct {
	Title         string
	Story         string
	Sense         linear.Sense
	ObjectiveName string // empty unless the author gave one
	Objective     linear.Expr
	Variables     []Variable
	Rows          []Row
	Origin        *Origin    // nil unless it was made from a model that is not linear
	Whole         []string   // the variables that the author marked as whole numbers
	Free          FreeMethod // how its standard form treats a free variable
}

// A Point gives a number for each variable of a problem.
type Point = []rational.Number

// A Bound is one end of an interval. The zero value is no bound at all.
type Bound struct {
	Value  rational.Number
	Finite bool
}

// At returns the finite bound x.
func At(x rational.Number) Bound { return Bound{x, true} }

// IsZero reports whether b is the finite bound 0.
func (b Bound) IsZero() bool { return b.Finite && b.Value.IsZero() }

// An Interval is the numbers from Low to High, both included.
type Interval struct{ Low, High Bound }

// NonNegative is the interval that a variable has unless its author says otherwise.
func NonNegative() Interval { return Interval{Low: Bound{Finite: true}} }

// IsNonNegative reports whether the interval is exactly "≥ 0".
func (r Interval) IsNonNegative() bool { return r.Low.IsZero() && !r.High.Finite }

// IsFree reports whether the interval holds every number.
func (r Interval) IsFree() bool { return !r.Low.Finite && !r.High.Finite }

// IsFixed reports whether the interval holds one number.
func (r Interval) IsFixed() bool {
	return r.Low.Finite && r.High.Finite && r.Low.Value.Equal(r.High.Value)
}

// IsEmpty reports whether the interval holds no number.
func (r Interval) IsEmpty() bool {
	return r.Low.Finite && r.High.Finite && r.Low.Value.Cmp(r.High.Value) > 0
}

// End returns High for a positive sign and Low otherwise.
func (r Interval) End(sign int) Bound {
	if sign > 0 {
		return r.High
	}
	return r.Low
}

// Side returns -1 if x lies below the interval, 1 if above, and 0 if within.
func (r Interval) Side(x rational.Number) int {
	switch {
	case r.Low.Finite && x.Cmp(r.Low.Value) < 0:
		return -1
	case r.High.Finite && x.Cmp(r.High.Value) > 0:
		return 1
	}
	return 0
}

// A Variable is a name and the values it may take.
type Variable struct {
	Name string
	Interval
}

// A Relation joins the two sides of a row.
type Relation int8

// The relations. Between is a range: Low ≤ Left ≤ RHS, with Low < RHS.
const (
	AtMost Relation = iota
	AtLeast
	Equal
	Between
)

// Reversed returns the relation that holds when both sides change sign or place.
func (r Relation) Reversed() Relation { return [...]Relation{AtLeast, AtMost, Equal, Between}[r] }

// String returns the sign that stands before the right-hand side.
func (r Relation) String() string { return [...]string{"<=", ">=", "=", "<="}[r] }

// A Row is a constraint. Left has no constant.
type Row struct {
	Name     string
	Labelled bool // whether Name is the author's
	Left     linear.Expr
	Relation Relation
	RHS      rational.Number
	Low      rational.Number // only for Between
	Subject  *linear.Var     // the variable that the author wrote alone on the left
	// Slack and Artificial are the names that a pasted table gave the row's further variables, if any.
	Slack, Artificial string
}

// Interval returns the values that the left side may take.
func (r Row) Interval() Interval {
	switch r.Relation {
	case AtMost:
		return Interval{High: At(r.RHS)}
	case AtLeast:
		return Interval{Low: At(r.RHS)}
	case Equal:
		return Interval{At(r.RHS), At(r.RHS)}
	default:
		return Interval{At(r.Low), At(r.RHS)}
	}
}

// Shifted returns r with its right-hand side, and both ends of a range, raised by delta.
func (r Row) Shifted(delta rational.Number) Row {
	r.RHS = r.RHS.Add(delta)
	if r.Relation == Between {
		r.Low = r.Low.Add(delta)
	}
	return r
}

// Scaled returns r multiplied through by a factor that is not 0.
func (r Row) Scaled(factor rational.Number) Row {
	r.Left, r.RHS, r.Low = r.Left.Scale(factor), r.RHS.Mul(factor), r.Low.Mul(factor)
	if factor.Sign() < 0 {
		r.Relation = r.Relation.Reversed()
		if r.Relation == Between {
			r.Low, r.RHS = r.RHS, r.Low
		}
	}
	return r
}

// Substitute returns r with each variable v replaced by with(v).
func (r Row) Substitute(with func(linear.Var) linear.Expr) Row {
	left := r.Left.Substitute(with)
	r.Left = left.Homogeneous()
	if r.Subject != nil {
		subject := with(*r.Subject)
		r.Subject = nil
		if len(subject.Terms) == 1 {
			r.Subject = &subject.Terms[0].Var
		}
	}
	return r.Shifted(left.Constant.Neg())
}

// Clone returns a copy whose variables and rows may be changed or added to. It has no Origin.
func (p *Problem) Clone() *Problem {
	q := *p
	q.Variables, q.Rows, q.Origin = slices.Clone(p.Variables), slices.Clone(p.Rows), nil
	return &q
}

// AddVariable appends a variable to a problem that is being built.
func (p *Problem) AddVariable(name string, values Interval) linear.Var {
	p.Variables = append(p.Variables, Variable{name, values})
	return linear.Var(len(p.Variables) - 1)
}

// Columns returns, for each variable, its coefficients indexed by row.
func (p *Problem) Columns() []linear.Expr {
	columns, lengths := make([]linear.Expr, len(p.Variables)), make([]int, len(p.Variables))
	total := 0
	for _, row := range p.Rows {
		for _, t := range row.Left.Terms {
			lengths[t.Var]++
		}
		total += len(row.Left.Terms)
	}
	room := make([]linear.Term, total)
	for j, length := range lengths {
		columns[j].Terms, room = room[:0:length], room[length:]
	}
	for i, row := range p.Rows {
		for _, t := range row.Left.Terms {
			columns[t.Var].Terms = append(columns[t.Var].Terms, linear.Term{Var: linear.Var(i), Coefficient: t.Coefficient})
		}
	}
	return columns
}

// Along returns point + distance × direction.
func Along(point, direction Point, distance rational.Number) Point {
	moved := make(Point, len(point))
	for j := range point {
		moved[j] = point[j].Add(direction[j].Mul(distance))
	}
	return moved
}

// Substitute replaces each variable v by with(v) throughout a problem that is being built.
func (p *Problem) Substitute(with func(linear.Var) linear.Expr) {
	p.Objective = p.Objective.Substitute(with)
	for i, row := range p.Rows {
		p.Rows[i] = row.Substitute(with)
	}
}

// Ends spells the two ends, with "-inf" and "inf" for those that are open.
func (r Interval) Ends() (low, high string) {
	low, high = "-inf", "inf"
	if r.Low.Finite {
		low = r.Low.Value.String()
	}
	if r.High.Finite {
		high = r.High.Value.String()
	}
	return low, high
}

// Distance returns how far x is from the nearer end, or false if there is no end.
func (r Interval) Distance(x rational.Number) (rational.Number, bool) {
	below, above := x.Sub(r.Low.Value).Abs(), x.Sub(r.High.Value).Abs()
	if !r.High.Finite || r.Low.Finite && below.Cmp(above) < 0 {
		return below, r.Low.Finite
	}
	return above, true
}
