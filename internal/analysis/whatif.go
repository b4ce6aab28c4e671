package analysis

import (
	"pivotlab/internal/lp"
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
