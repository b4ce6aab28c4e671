package tableau

import (
	"pivotlab/dictionary"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Revised is what the revised method knows at a basis. It is computed from the
// original equations alone.
type Revised struct {
	B, Inverse  Matrix
	RHS         []rational.Number   // b
	Values      []rational.Number   // B⁻¹b
	Multipliers []dictionary.Amount // y, with yB the costs of the basic variables

	equations []linear.Expr
	objective dictionary.Objective
}

// NewRevised takes equations A·x - b = 0 and a basic variable for each.
// It fails if their columns are dependent.
func NewRevised(equations []linear.Expr, objective dictionary.Objective, basis []linear.Var) (*Revised, error) {
	r := &Revised{B: Identity(len(basis)), equations: equations, objective: objective}
	for i, e := range equations {
		r.RHS = append(r.RHS, e.Constant.Neg())
		for k, v := range basis {
			r.B[i][k] = e.Coefficient(v)
		}
	}
	var err error
	if r.Inverse, err = r.B.inverse(); err != nil {
		return nil, err
	}
	r.Values, r.Multipliers = r.Inverse.Apply(r.RHS), make([]dictionary.Amount, len(basis))
	for k, v := range basis {
		for i, x := range r.Inverse[k] {
			r.Multipliers[i] = r.Multipliers[i].Add(objective.Coefficient(v).Scale(x))
		}
	}
	return r, nil
}

// Column returns a, the column of v in the original equations.
func (r *Revised) Column(v linear.Var) []rational.Number {
	column := make([]rational.Number, len(r.equations))
	for i, e := range r.equations {
		column[i] = e.Coefficient(v)
	}
	return column
}

// Price returns y·a for the column of v.
func (r *Revised) Price(v linear.Var) dictionary.Amount {
	var price dictionary.Amount
	for i, a := range r.Column(v) {
		price = price.Add(r.Multipliers[i].Scale(a))
	}
	return price
}

// ReducedCost returns c - y·a for the column of v.
func (r *Revised) ReducedCost(v linear.Var) dictionary.Amount {
	return r.objective.Coefficient(v).Add(r.Price(v).Neg())
}

// Direction returns B⁻¹a: how fast each basic variable falls as v rises.
func (r *Revised) Direction(v linear.Var) []rational.Number { return r.Inverse.Apply(r.Column(v)) }
