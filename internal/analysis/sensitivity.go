package analysis

import (
	"context"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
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
	// Table is the walk's last table, or if that will not serve, one for the same optimum.
	Table *FinalTable
	// The walk's own table does not serve if an artificial is basic, or if a row was used up to eliminate a variable.
	HadBasicHelper, HadEliminations bool
}

// NewSensitivity analyses the basis of an Optimal step.
func NewSensitivity(last *simplex.Step) *Sensitivity {
	s, _ := FindSensitivity(context.Background(), last, func(int) {}) // this context never ends
	return s
}

// FindSensitivity is [NewSensitivity] with a count of the ranges found. It fails only when the context ends.
func FindSensitivity(ctx context.Context, last *simplex.Step, progress func(int)) (*Sensitivity, error) {
	s := &Sensitivity{
		Optimum:        last.Plain(),
		HadBasicHelper: len(last.BasicHelpers()) > 0, HadEliminations: len(last.Form.Eliminations) > 0,
	}
	// The prices of redundant rows depend on which one was dropped, so they are all taken from one step.
	if s.HadBasicHelper || s.HadEliminations || len(last.Redundant()) > 0 {
		last = s.Optimum.Under(last.Form.Conventions)
	}
	var err error
	if s.Table, err = newFinalTable(ctx, last); err != nil {
		return nil, err
	}
	f, d := s.Optimum.Form, s.Optimum.Dict
	for i, v := range d.Basic() {
		s.Degenerate = s.Degenerate || d.ConstantSign(i) == 0 && !f.IsHalfOfFree(v)
	}
	for i := range f.Original.Rows {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		progress(i)
		r := s.Table.rangeRHS(i, conditionsWithDelta)
		s.Rows = append(s.Rows, Range{Price: r.Slope, Interval: r.Range(), Dependent: r.Dependent})
	}
	reduced := f.Original.ReducedCosts(s.Optimum.Verdict.Multipliers)
	for j := range f.Original.Variables {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		progress(len(s.Rows) + j)
		x := linear.Var(j)
		s.Variables = append(s.Variables, Range{Price: reduced.Coefficient(x), Interval: s.Table.rangeCost(x, conditionsWithDelta).Range()})
	}
	return s, nil
}

// Tangent returns the line through the optimum whose slope is a row's shadow price.
// Whatever that row's right-hand side is, no feasible point does better.
func (s *Sensitivity) Tangent(row int) Piece {
	price, now := s.Rows[row].Price, s.Optimum.Form.Original.Rows[row].RHS
	return Piece{Slope: price, Intercept: s.Optimum.Verdict.Objective.Sub(price.Mul(now))}
}
