package linear

import (
	"cmp"
	"slices"

	"pivotlab/rational"
)

// An echelon gives some variables in terms of smaller ones; the others are nil.
type echelon []*Expr

func eliminate(equations []Expr, unknowns int) echelon {
	// Short equations go first, which keeps a sparse system sparse.
	order := make([]int, len(equations))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, k int) int { return cmp.Compare(len(equations[i].Terms), len(equations[k].Terms)) })

	solved, rank := make(echelon, unknowns), 0
	for _, i := range order {
		e := equations[i]
		for len(e.Terms) > 0 && rank < unknowns {
			last := e.Terms[len(e.Terms)-1]
			rest := Expr{e.Constant, e.Terms[:len(e.Terms)-1]}
			if solved[last.Var] == nil {
				solved[last.Var] = new(rest.Scale(last.Coefficient.Inv().Neg()))
				rank++
				break
			}
			e = rest.plusMultiple(last.Coefficient, *solved[last.Var])
		}
	}
	return solved
}

// complete fills in the solved variables of a point from the others.
func (solved echelon) complete(point []rational.Number) []rational.Number {
	for v, value := range solved {
		if value != nil {
			point[v] = value.At(point)
		}
	}
	return point
}

// Solve finds values of the variables 0 to unknowns-1 that make every
// expression 0, or reports that there are none. Variables that the equations
// leave open are set to 0.
func Solve(equations []Expr, unknowns int) ([]rational.Number, bool) {
	point := eliminate(equations, unknowns).complete(make([]rational.Number, unknowns))
	if slices.ContainsFunc(equations, func(e Expr) bool { return !e.At(point).IsZero() }) {
		return nil, false
	}
	return point, true
}

// Kernel returns a point other than the origin at which expressions without
// constants are all 0, or nil if there is none. Its first entry that is not 0 is 1.
func Kernel(equations []Expr, unknowns int) []rational.Number {
	solved := eliminate(equations, unknowns)
	open := slices.Index(solved, nil)
	if open < 0 {
		return nil
	}
	point := make([]rational.Number, unknowns)
	point[open] = rational.Int(1)
	return solved.complete(point)
}
