// Package tableau reads a dictionary as a tableau, and as the matrices of the
// revised simplex method. It holds no state of its own.
package tableau

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Convention is a way to write the objective row.
type Convention int8

// The conventions.
const (
	// NegatedCosts writes z - c·x = value.
	NegatedCosts Convention = iota
	// ReducedCosts writes the reduced costs of the minimisation, with minus its cost in the corner.
	ReducedCosts
)

// Factor returns what the convention multiplies a dictionary's costs by.
func (c Convention) Factor(sense linear.Sense) rational.Number {
	if c == ReducedCosts && sense == linear.Minimize {
		return rational.Int(1)
	}
	return rational.Int(-1)
}

// A Tableau has a row for each basic variable and a column for every variable.
type Tableau struct {
	dict   *dictionary.Dictionary
	factor rational.Number
}

// Of returns a dictionary's tableau.
func Of(d *dictionary.Dictionary, c Convention) Tableau { return Tableau{d, c.Factor(d.Sense())} }

// Columns returns all the variables, in order.
func (t Tableau) Columns() []linear.Var {
	return slices.Sorted(slices.Values(slices.Concat(t.dict.Basic(), t.dict.Nonbasic())))
}

// Entry returns the entry in row i under v.
func (t Tableau) Entry(i int, v linear.Var) rational.Number {
	if j := t.dict.Column(v); j >= 0 {
		return t.dict.Coefficient(i, j).Neg()
	}
	if t.dict.Basic()[i] == v {
		return rational.Int(1)
	}
	return rational.Number{}
}

// Cost returns the entry in the objective row under v.
func (t Tableau) Cost(v linear.Var) dictionary.Amount {
	if j := t.dict.Column(v); j >= 0 {
		return t.dict.Cost(j).Scale(t.factor)
	}
	return dictionary.Amount{}
}

// Corner returns the right-hand side of the objective row.
func (t Tableau) Corner() dictionary.Amount { return t.dict.Value().Scale(t.factor.Neg()) }

// Operations are the row operations of a pivot: the pivot row is divided by
// Pivot, and then multiples of the new pivot row are added to the others.
type Operations struct {
	Pivot     rational.Number
	Rows      []rational.Number // 0 for the pivot row itself
	Objective dictionary.Amount
}

// Operations returns the row operations that make v basic in row i.
func (t Tableau) Operations(i int, v linear.Var) Operations {
	ops := Operations{t.Entry(i, v), make([]rational.Number, len(t.dict.Basic())), t.Cost(v).Neg()}
	for k := range ops.Rows {
		if k != i {
			ops.Rows[k] = t.Entry(k, v).Neg()
		}
	}
	return ops
}

// Eta returns the elementary matrix that makes v basic in row i when it
// multiplies the rows, or B⁻¹, from the left.
func (t Tableau) Eta(i int, v linear.Var) Matrix {
	ops := t.Operations(i, v)
	eta := Identity(len(ops.Rows))
	for k, multiple := range ops.Rows {
		eta[k][i] = multiple.Div(ops.Pivot)
	}
	eta[i][i] = ops.Pivot.Inv()
	return eta
}
