package linear

import (
	"cmp"
	"slices"

	"pivotlab/rational"
)

// Solve finds values of the variables 0 to unknowns-1 that make every
// expression 0, or reports that there are none. Variables that the equations
// leave open are set to 0.
func Solve(equations []Expr, unknowns int) ([]rational.Number, bool) {
	// Short equations go first, which keeps a sparse system sparse.
	pending := slices.Clone(equations)
	slices.SortStableFunc(pending, func(a, b Expr) int { return cmp.Compare(len(a.Terms), len(b.Terms)) })

	// Each solved variable is given in terms of smaller ones.
	solved := make([]*Expr, unknowns)
	rank := 0
	for _, e := range pending {
		if rank == unknowns {
			break
		}
		for len(e.Terms) > 0 {
			last := e.Terms[len(e.Terms)-1]
			rest := Expr{e.Constant, e.Terms[:len(e.Terms)-1]}
			if solved[last.Var] == nil {
				value := rest.Scale(last.Coefficient.Inv().Neg())
				solved[last.Var] = &value
				rank++
				break
			}
			e = rest.Plus(solved[last.Var].Scale(last.Coefficient))
		}
	}
	point := make([]rational.Number, unknowns)
	for v, value := range solved {
		if value != nil {
			point[v] = value.At(point)
		}
	}
	for _, e := range equations {
		if !e.At(point).IsZero() {
			return nil, false
		}
	}
	return point, true
}
