package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

// A Range is a price and the values of a right-hand side or a cost over which
// the basis stays optimal.
type Range struct {
	Price rational.Number // a row's dual value, or a variable's reduced cost
	lp.Interval
	// Dependent marks an equality that cannot change alone, since others imply it.
	Dependent bool
}

// Sensitivity tells how an optimum responds to a change in one number.
type Sensitivity struct {
	Optimum   *simplex.Step
	Rows      []Range
	Variables []Range
	// Degenerate tells that other dual values may prove the same optimum.
	Degenerate bool
}

// NewSensitivity analyses the basis of an Optimal step.
func NewSensitivity(optimum *simplex.Step) *Sensitivity {
	optimum = WithoutHelpers(optimum)
	s, f, d := &Sensitivity{Optimum: optimum}, optimum.Form, optimum.Dict
	// A free variable may pass through 0, so the rows of its halves limit nothing.
	var limiting []int
	for i, v := range d.Basic() {
		if !f.IsHalfOfFree(v) {
			limiting = append(limiting, i)
			s.Degenerate = s.Degenerate || d.ConstantSign(i) == 0
		}
	}
	s.rangeRows(limiting)
	reduced := f.Original.ReducedCosts(optimum.Verdict.Multipliers)
	for j := range f.Original.Variables {
		v := linear.Var(j)
		r, cost := Range{Price: reduced.Coefficient(v)}, f.Original.Objective.Coefficient(v)
		for _, t := range f.InStandard(v).Substitute(d.Expr).Terms {
			loss := d.Sense().Factor().Neg()
			r.keepNonNegative(cost, d.Cost(d.Column(t.Var)).Plain.Mul(loss), t.Coefficient.Mul(loss))
		}
		s.Variables = append(s.Variables, r)
	}
	return s
}

// WithoutHelpers returns the same optimum in the plain equations and objective, at the same
// basis unless an artificial is in it.
func WithoutHelpers(optimum *simplex.Step) *simplex.Step {
	optimum = optimum.WithFreeSplit()
	f := optimum.Form
	if f.System == f.Equations && !f.IsFlipped() {
		return optimum
	}
	first, fault := simplex.BeginAt(f.Original, simplex.X0Start, f.Names(optimum.Dict.Basic()))
	if fault != nil {
		first = simplex.Begin(f.Original, simplex.X0Start)
	}
	return first.Solve(simplex.Bland)
}

// keepNonNegative narrows the range around now to where value + rate × change ≥ 0.
func (r *Range) keepNonNegative(now, value, rate rational.Number) {
	if rate.IsZero() {
		return
	}
	end := now.Sub(value.Div(rate))
	if rate.Sign() > 0 && (!r.Low.Finite || end.Cmp(r.Low.Value) > 0) {
		r.Low = lp.At(end)
	} else if rate.Sign() < 0 && (!r.High.Finite || end.Cmp(r.High.Value) < 0) {
		r.High = lp.At(end)
	}
}

func (s *Sensitivity) rangeRows(limiting []int) {
	f, d := s.Optimum.Form, s.Optimum.Dict
	revised, err := tableau.NewRevised(s.Optimum.Equations(), f.RealObjective(), d.Basic())
	if err != nil {
		panic("analysis: the basis of a dictionary is singular")
	}
	redundant := s.Optimum.Redundant()
	var origins []int // of the equations that remain
	for e, origin := range f.RowOrigin {
		if !slices.Contains(redundant, e) {
			origins = append(origins, origin)
		}
	}
	for i, row := range f.Original.Rows {
		change := make([]rational.Number, len(origins))
		for e, origin := range origins {
			if origin == i {
				change[e] = rational.Int(1)
			}
		}
		rates := revised.Inverse.Apply(change)
		r := Range{Price: s.Optimum.Verdict.Multipliers[i], Dependent: slices.Contains(redundant, i)}
		for _, k := range limiting {
			r.keepNonNegative(row.RHS, revised.Values[k], rates[k])
		}
		moved := make(lp.Point, len(f.Equations.Variables))
		for k, v := range d.Basic() {
			moved[v] = rates[k]
		}
		for _, e := range redundant {
			r.Dependent = r.Dependent || !f.Equations.Rows[e].Left.At(moved).IsZero()
		}
		if r.Dependent {
			r.Interval = lp.Interval{Low: lp.At(row.RHS), High: lp.At(row.RHS)}
		}
		s.Rows = append(s.Rows, r)
	}
}
