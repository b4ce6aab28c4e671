package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// WithRHS returns p with another right-hand side in one row. A range keeps its width.
func WithRHS(p *lp.Problem, row int, rhs rational.Number) *lp.Problem {
	q := p.Clone()
	q.Rows[row] = q.Rows[row].Shifted(rhs.Sub(q.Rows[row].RHS))
	return q
}

// WithCost returns p with another cost for one variable.
func WithCost(p *lp.Problem, v linear.Var, cost rational.Number) *lp.Problem {
	q := p.Clone()
	q.Objective = q.Objective.Plus(linear.Of(v).Scale(cost.Sub(q.Objective.Coefficient(v))))
	return q
}

// WithRows returns p with further rows. An equality goes in as two inequalities,
// so that every new row brings a slack to be basic.
func WithRows(p *lp.Problem, rows []lp.Row) *lp.Problem {
	q := p.Clone()
	for _, row := range rows {
		if row.Relation == lp.Equal {
			q.Rows = append(q.Rows, lp.Row{Left: row.Left, Relation: lp.AtLeast, RHS: row.RHS})
			row.Relation = lp.AtMost
		}
		q.Rows = append(q.Rows, row)
	}
	q.NameRows()
	return q
}

// CarriedBasis names a step's basis in a changed problem, with the slacks of any new rows added.
// No helper may be basic.
func CarriedBasis(s *simplex.Step, changed *lp.Problem) []string {
	old, form := s.Form, simplex.NewForm(changed, simplex.X0Start)
	// Slacks are numbered anew when a row is added, so they are matched by the names of their rows.
	oldRows, rows := old.Equations.RowNames(), form.Equations.RowNames()
	basis := []string{}
	for _, v := range s.Dict.Basic() {
		if known := old.Variable(v); known.Role != simplex.Decision {
			v = form.Slacks[slices.Index(rows, oldRows[known.Row])]
		}
		basis = append(basis, form.Name(v))
	}
	for i, name := range rows {
		if !slices.Contains(oldRows, name) {
			basis = append(basis, form.Name(form.Slacks[i]))
		}
	}
	return basis
}
