package simplex

import (
	"cmp"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// WithRow begins a walk by putting an inequality below the dictionary of an Optimal step. Its slack is
// basic, and if that is negative the dual simplex method is at work. Unless spare is None, it is the basic
// slack of an added row, which the new one replaces.
func (s *Step) WithRow(row lp.Row, spare linear.Var) *Step {
	s = s.InPlainEquations()
	f, d := s.Form, s.Dict
	next := &Step{Kind: RowAdded, Before: s.Dict, Move: Move{None, None}, state: state{dropped: s.dropped}}
	if spare == None {
		next.Form, next.Equation = f.withAdded(row), len(f.Equations.Rows)
	} else {
		next.Equation = f.Variable(spare).Row
		added, place := slices.Clone(f.Added), next.Equation-len(f.base.Equations.Rows)
		next.Replaces, added[place] = &f.Added[place], row
		next.Form = f.base.withAdded(added...)
		d = d.WithRows(slices.DeleteFunc(slices.Clone(d.Basic()), func(v linear.Var) bool { return v == spare }))
	}
	next.Dict = d.WithRow(next.Form.Slacks[next.Equation], next.Form.Gap(next.Equation))
	goal := next.Form.RealObjective()
	next.stage, next.goal, next.byDual = RealStage, &goal, !next.Dict.Feasible()
	return next.afresh()
}

// InPlainEquations is [Step.Plain] under the step's own conventions.
func (s *Step) InPlainEquations() *Step {
	if s.Form.base != nil {
		return s
	}
	return s.Plain().Under(s.Form.Conventions)
}

func (f *Form) withAdded(rows ...lp.Row) *Form {
	g := *f
	g.Standard, g.Start, g.Pasted = f.WithRows(rows), DualStart, false
	g.base, g.Added = cmp.Or(f.base, f), slices.Concat(f.Added, rows)
	g.Signed, g.System = g.Equations, g.Equations
	g.variables = append(make([]Variable, 0, 1+len(g.Equations.Variables)), f.variables[:1+len(f.Equations.Variables)]...)
	partner := len(g.base.Original.Rows) + len(f.Replacements)
	for _, v := range g.variables {
		partner = max(partner, v.Partner)
	}
	for k, row := range rows {
		e, role := len(f.Equations.Rows)+k, Slack
		if row.Relation == lp.AtLeast {
			role = Surplus
		}
		g.variables = append(g.variables, Variable{Name: g.Equations.Variables[g.Slacks[e]].Name, Role: role, Row: e, Partner: partner + k + 1})
	}
	return &g
}

// Gap returns the slack of an inequality in the other variables of its equation.
func (f *Form) Gap(equation int) linear.Expr {
	row, slack := f.Equations.Rows[equation], f.Slacks[equation]
	return linear.Expr{Constant: row.RHS}.Minus(row.Left).Scale(row.Left.Coefficient(slack)).Plus(linear.Of(slack))
}

// AddedSlacks returns the slack of each added row.
func (f *Form) AddedSlacks() []linear.Var {
	vars := f.Vars()
	return vars[len(vars)-len(f.Added):]
}

// ProvenMaximum returns the largest value that an expression in the author's variables has on the feasible
// points, if it has it at this step's basis. The proof is checked against the problem as written.
func (s *Step) ProvenMaximum(e linear.Expr) (rational.Number, bool) {
	standard := e.Substitute(s.Form.InStandard)
	multipliers, found := s.multipliers(standard.Substitute(s.Dict.Expr).Minus(standard), e)
	if !found {
		return rational.Number{}, false
	}
	p := *s.Form.Original
	p.Sense, p.Objective = linear.Maximize, e
	bound, flaw := p.ProvenBound(multipliers)
	return bound, flaw == nil
}
