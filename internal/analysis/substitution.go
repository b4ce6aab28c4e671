package analysis

import (
	"cmp"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A Reduction is what becomes of one equation when the unknowns that are solved for already are put into it.
type Reduction struct {
	Equation int   // its place among the equations
	Uses     []int // the earlier reductions whose values are put in, in that order
	Reduced  lp.Row
	// Unknown is what Reduced is solved for, if it holds any, and Value is the result.
	Unknown linear.Var
	Value   linear.Expr
}

// Solves reports whether the equation still held an unknown.
func (r Reduction) Solves() bool { return len(r.Reduced.Left.Terms) > 0 }

// ValueOf returns what stands for v once the reduction's unknown is replaced.
func (r Reduction) ValueOf(v linear.Var) linear.Expr {
	if v == r.Unknown {
		return r.Value
	}
	return linear.Of(v)
}

// A Substitution is a system of equations solved as it is by hand, one equation at a time.
type Substitution struct {
	Reductions []Reduction
	// Inconsistent tells that the last reduction ended in a false statement. There is then no solution.
	Inconsistent bool
	// General gives every unknown in terms of those that no equation was solved for.
	General []linear.Expr
}

// substitute solves equations, the shortest first.
func substitute(equations []lp.Row, unknowns int) Substitution {
	order := make([]int, len(equations))
	for k := range order {
		order[k] = k
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Compare(len(equations[a].Left.Terms), len(equations[b].Left.Terms))
	})
	var s Substitution
	for _, k := range order {
		r := reduce(k, equations[k], s.Reductions)
		s.Reductions = append(s.Reductions, r)
		if !r.Solves() && !r.Reduced.RHS.IsZero() {
			s.Inconsistent = true
			return s
		}
	}
	for v := range linear.Var(unknowns) {
		s.General = append(s.General, linear.Of(v))
	}
	for _, r := range slices.Backward(s.Reductions) {
		if r.Solves() {
			s.General[r.Unknown] = r.Value.Substitute(s.ValueOf)
		}
	}
	return s
}

// ValueOf returns an unknown's part of the general solution.
func (s Substitution) ValueOf(v linear.Var) linear.Expr { return s.General[v] }

func reduce(place int, equation lp.Row, earlier []Reduction) Reduction {
	r := Reduction{Equation: place, Reduced: equation}
	for k, known := range earlier {
		if known.Solves() && !r.Reduced.Left.Coefficient(known.Unknown).IsZero() {
			r.Uses, r.Reduced = append(r.Uses, k), r.Reduced.Substitute(known.ValueOf)
		}
	}
	if r.Solves() {
		t := easiestTerm(r.Reduced.Left)
		rest := linear.Expr{Constant: r.Reduced.RHS}.Minus(r.Reduced.Left)
		r.Unknown, r.Value = t.Var, rest.Scale(t.Coefficient.Inv()).Plus(linear.Of(t.Var))
	}
	return r
}

// easiestTerm prefers a coefficient of 1 or -1, which brings in no fractions.
func easiestTerm(e linear.Expr) linear.Term {
	k := slices.IndexFunc(e.Terms, func(t linear.Term) bool { return t.Coefficient.Abs().IsOne() })
	return e.Terms[max(k, 0)]
}
