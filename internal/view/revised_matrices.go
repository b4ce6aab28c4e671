package view

import (
	"sync"

	"pivotlab/dictionary"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

// basisMatrices gives the entries of the revised method at a step, each when it is wanted. Column k of
// B⁻¹ stands in the tableau under a variable that only equation k has. Without one, B is inverted.
type basisMatrices struct {
	step      *simplex.Step
	equations []linear.Expr
	own       []linear.Term // by equation; its coefficient is 0 if there is no such variable
	inverted  func() *tableau.Revised
}

func newBasisMatrices(s *simplex.Step) *basisMatrices {
	m := &basisMatrices{step: s, equations: s.Equations(), inverted: sync.OnceValue(func() *tableau.Revised { return s.Matrices(s.Dict.Basic()) })}
	rowsWith := make([]int, len(s.Form.Vars()))
	for _, e := range m.equations {
		for _, t := range e.Terms {
			rowsWith[t.Var-simplex.X0]++
		}
	}
	m.own = make([]linear.Term, len(m.equations))
	for k, e := range m.equations {
		for _, t := range e.Terms {
			if rowsWith[t.Var-simplex.X0] == 1 && (s.Dict.Row(t.Var) >= 0 || s.Dict.Column(t.Var) >= 0) {
				m.own[k] = t
			}
		}
	}
	return m
}

// column returns a, the column of v in the original equations.
func (m *basisMatrices) column(v linear.Var) []rational.Number {
	column := make([]rational.Number, len(m.equations))
	for i, e := range m.equations {
		column[i] = e.Coefficient(v)
	}
	return column
}

// inverse returns an entry of B⁻¹.
func (m *basisMatrices) inverse(i, k int) rational.Number {
	own := m.own[k]
	if own.Coefficient.IsZero() {
		return m.inverted().Inverse[i][k]
	}
	return tableau.Of(m.step.Dict, tableau.NegatedCosts).Entry(i, own.Var).Div(own.Coefficient)
}

// multiplier returns an entry of y.
func (m *basisMatrices) multiplier(k int) dictionary.Amount {
	own := m.own[k]
	if own.Coefficient.IsZero() {
		return m.inverted().Multipliers[k]
	}
	return m.price(own.Var).Scale(own.Coefficient.Inv())
}

// reducedCost returns c − y·a for a variable of the dictionary.
func (m *basisMatrices) reducedCost(v linear.Var) dictionary.Amount {
	if j := m.step.Dict.Column(v); j >= 0 {
		return m.step.Dict.Cost(j)
	}
	return dictionary.Amount{}
}

// price returns y·a for a variable of the dictionary.
func (m *basisMatrices) price(v linear.Var) dictionary.Amount {
	return m.step.Goal().Coefficient(v).Add(m.reducedCost(v).Neg())
}
