package whatif

import (
	"slices"

	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/tableau"
)

// A core is the changed problem at the carried basis, without the new rows whose slacks are basic.
// Those rows change neither B⁻¹ nor any price, so they are worked apart.
type core struct {
	*tableau.Revised
	forms     formMatch
	old, step *simplex.Step
	equations []int
	basis     []linear.Var
	newSlacks []linear.Var
}

func (c *Case) core() core {
	s := c.Resumed
	k := core{forms: c.forms, old: c.Optimum, step: s}
	for _, v := range s.Dict.Basic() {
		if slices.Contains(c.carried.newSlacks, v) {
			k.newSlacks = append(k.newSlacks, v)
		} else {
			k.basis = append(k.basis, v)
		}
	}
	var equations []linear.Expr
	for e, row := range s.Form.Equations.Rows {
		slack, hasSlack := s.Form.Slacks[e]
		isApart := hasSlack && slices.Contains(k.newSlacks, slack)
		if !isApart && !slices.Contains(s.Redundant(), e) {
			k.equations = append(k.equations, e)
			equations = append(equations, row.Left.Minus(linear.Expr{Constant: row.RHS}))
		}
	}
	var err error
	if k.Revised, err = tableau.NewRevised(equations, s.Goal(), k.basis); err != nil {
		panic("whatif: the basis of a dictionary is singular")
	}
	return k
}

// A reach tells which parts of the final table a change can alter.
type reach struct {
	inverse, values, prices bool
	costs, columns          []linear.Var // nonbasic variables
}

func (c *Case) reach(k core) reach {
	r := reach{inverse: c.IsCompleted() || !k.keepsEquations() || slices.ContainsFunc(k.basis, k.hasNewColumn)}
	r.values = r.inverse || slices.ContainsFunc(k.equations, k.hasNewRHS)
	r.prices = r.inverse || slices.ContainsFunc(k.basis, k.hasNewCost)
	nonbasic := c.Walk.Display.Columns(k.step.Dict)
	r.costs = those(nonbasic, func(v linear.Var) bool { return r.prices || k.hasNewCost(v) || k.hasNewColumn(v) })
	r.columns = those(nonbasic, func(v linear.Var) bool { return r.inverse || k.hasNewColumn(v) })
	return r
}

// keepsEquations reports whether every equation of the core stood in the old dictionary.
func (k core) keepsEquations() bool {
	return !slices.ContainsFunc(k.equations, func(e int) bool {
		return k.forms.isNewEquation(e) || slices.Contains(k.old.Redundant(), k.forms.oldEquation[e])
	})
}

// hasNewColumn reports whether v is new, or has another coefficient in an old equation.
func (k core) hasNewColumn(v linear.Var) bool {
	old, found := k.forms.oldVariable[v]
	return !found || slices.ContainsFunc(k.equations, func(e int) bool {
		oldEquation, isOld := k.forms.oldEquation[e]
		return isOld && !k.forms.before.Equations.Rows[oldEquation].Left.Coefficient(old).Equal(k.forms.after.Equations.Rows[e].Left.Coefficient(v))
	})
}

func (k core) hasNewCost(v linear.Var) bool {
	old, found := k.forms.oldVariable[v]
	return !found || k.old.Goal().Coefficient(old).Cmp(k.step.Goal().Coefficient(v)) != 0
}

func (k core) hasNewRHS(e int) bool {
	old, found := k.forms.oldEquation[e]
	return !found || !k.forms.before.Equations.Rows[old].RHS.Equal(k.forms.after.Equations.Rows[e].RHS)
}

func (k core) prices() []number {
	prices := make([]number, len(k.Multipliers))
	for i, y := range k.Multipliers {
		prices[i] = y.Plain
	}
	return prices
}

func (k core) basicCosts() []number {
	costs := make([]number, len(k.basis))
	for i, v := range k.basis {
		costs[i] = k.step.Goal().Coefficient(v).Plain
	}
	return costs
}

func those[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(item T) bool { return !keep(item) })
}
