package lp

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

// A FreeMethod is a way to be rid of a free variable.
type FreeMethod int8

// The methods.
const (
	SplitFree     FreeMethod = iota // x = x' - x''
	EliminateFree                   // an equality is solved for x, if there is one
)

// FreeMethods returns every method, the default first.
func FreeMethods() []FreeMethod { return []FreeMethod{SplitFree, EliminateFree} }

// String returns the method's name in flags and files.
func (m FreeMethod) String() string {
	return [...]string{SplitFree: "split", EliminateFree: "eliminate"}[m]
}

// HasFreeVariable reports whether some variable has no bound at all.
func (p *Problem) HasFreeVariable() bool {
	return slices.ContainsFunc(p.Variables, func(v Variable) bool { return v.IsFree() })
}

// WithFree returns the same problem, to be brought to standard form by another method.
func (p *Problem) WithFree(method FreeMethod) *Problem {
	if p.Free == method {
		return p
	}
	q := *p
	q.Free = method
	return &q
}

// An Elimination solves an equality for a free variable, and uses the equality up.
// Its problems and expressions are all in the author's variables.
type Elimination struct {
	Variable       linear.Var
	Value          linear.Expr // what the equality gives for it
	Row            int         // the equality, among the author's rows
	Before, Result *Problem
	Changed        []Substitution // the other rows that held the variable
}

// A Substitution is what an elimination makes of one row.
type Substitution struct {
	Before, After Row
	// Negated tells that the row goes on as After times -1, being an equality whose right side has become negative.
	Negated bool
}

// eliminate takes the free variables in order, each with the first remaining equality that holds it.
func (s *Standard) eliminate() {
	for j, v := range s.Original.Variables {
		holdsIt := func(row Row) bool { return row.Relation == Equal && !row.Left.Coefficient(linear.Var(j)).IsZero() }
		if !v.IsFree() {
			continue
		}
		if i := slices.IndexFunc(s.reduced.Rows, holdsIt); i >= 0 {
			s.solveFor(linear.Var(j), i)
		}
	}
}

// solveFor eliminates x through row i of the reduced problem.
func (s *Standard) solveFor(x linear.Var, i int) {
	equality, q := s.reduced.Rows[i], s.reduced.Clone()
	e := Elimination{Variable: x, Row: s.RowOrigin[i], Before: s.reduced, Result: q}
	e.Value = linear.Expr{Constant: equality.RHS}.Minus(equality.Left).Scale(equality.Left.Coefficient(x).Inv()).Plus(linear.Of(x))
	q.Rows, s.RowOrigin = slices.Delete(q.Rows, i, i+1), slices.Delete(s.RowOrigin, i, i+1)
	q.Objective = q.Objective.Substitute(e.valueOf)
	for k := range q.Rows {
		q.Rows[k].Labelled = true // since its place no longer tells its name
		row := q.Rows[k]
		if row.Left.Coefficient(x).IsZero() {
			continue
		}
		row.Subject = nil
		after := row.Substitute(e.valueOf)
		negated := after.Relation == Equal && after.RHS.Sign() < 0
		e.Changed, q.Rows[k] = append(e.Changed, Substitution{row, after, negated}), after
		if negated {
			q.Rows[k] = after.Scaled(rational.Int(-1))
			s.opposite[s.RowOrigin[k]] = !s.opposite[s.RowOrigin[k]]
		}
	}
	s.Eliminations, s.reduced = append(s.Eliminations, e), q
}

func (e Elimination) valueOf(v linear.Var) linear.Expr {
	if v == e.Variable {
		return e.Value
	}
	return linear.Of(v)
}

// IsEliminated reports whether an equality has been solved for the author's variable v.
func (s *Standard) IsEliminated(v linear.Var) bool {
	return slices.ContainsFunc(s.Eliminations, func(e Elimination) bool { return e.Variable == v })
}

// IsOpposite reports whether the eliminations have left the author's row multiplied by -1.
func (s *Standard) IsOpposite(row int) bool { return s.opposite[row] }

// fillInUsedRows finds the multipliers of the equalities that were used up, which are 0 so far:
// a free variable's column, weighted by all the multipliers, must add up to exactly its cost.
func (s *Standard) fillInUsedRows(multipliers []rational.Number, costs linear.Expr) {
	if len(s.Eliminations) == 0 {
		return
	}
	columns := s.Original.Columns()
	var conditions []linear.Expr
	for _, e := range s.Eliminations {
		column := columns[e.Variable]
		var unknowns []linear.Term
		for k, used := range s.Eliminations {
			unknowns = append(unknowns, linear.Term{Var: linear.Var(k), Coefficient: column.Coefficient(linear.Var(used.Row))})
		}
		conditions = append(conditions, linear.Sum(column.At(multipliers).Sub(costs.Coefficient(e.Variable)), unknowns...))
	}
	found, _ := linear.Solve(conditions, len(conditions)) // the eliminations have shown that there is one solution
	for k, y := range found {
		multipliers[s.Eliminations[k].Row] = y
	}
}
