// Package dictionary is the state of the simplex method and its only pivot.
//
// A dictionary gives each basic variable, and the objective, as a constant
// plus multiples of the nonbasic variables:
//
//	basic[i] = Constant(i) + Σ Coefficient(i, j) · nonbasic[j]
//	z        = Value()     + Σ Cost(j)           · nonbasic[j]
//
// The objective keeps the sign its author gave it. A dictionary never changes:
// each operation returns a new one that shares the rows it did not touch.
package dictionary

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

// A Dictionary is a system of equations solved for its basic variables.
type Dictionary struct {
	sense           linear.Sense
	basic, nonbasic []linear.Var
	rows            []rational.Row // the constant, then the coefficients
	objective       rational.Row
	penalty         *rational.Row // the multiple of M in the objective, if any
	// places finds each column's entry in a row, once Eliminate has left unused
	// entries, all 0, between them. Closing those gaps would copy every row.
	places []int
	// origin is nil unless Lazy was called, and lazy until rows are left empty.
	origin func() *origin
	lazy   *lazyRows
}

func (d *Dictionary) place(j int) int {
	if d.places != nil {
		return d.places[j]
	}
	return 1 + j
}

// compact returns d without unused entries in its rows.
func (d *Dictionary) compact() *Dictionary {
	if d.places == nil {
		return d
	}
	return d.WithColumns(d.nonbasic)
}

// New returns the dictionary basic[i] = rows[i], with the objective "max 0".
// It panics if a row holds a variable that is not among nonbasic.
func New(basic, nonbasic []linear.Var, rows []linear.Expr) *Dictionary {
	d := &Dictionary{basic: slices.Clone(basic), nonbasic: slices.Clone(nonbasic)}
	numbers := make([]rational.Number, 1+len(nonbasic))
	for _, e := range rows {
		d.rows = append(d.rows, d.pack(e, numbers))
	}
	d.objective = d.pack(linear.Expr{}, numbers)
	return d
}

// pack needs a compact dictionary, and room for a row's numbers.
func (d *Dictionary) pack(e linear.Expr, numbers []rational.Number) rational.Row {
	clear(numbers)
	numbers[0] = e.Constant
	for _, t := range e.Terms {
		j := d.Column(t.Var)
		if j < 0 {
			panic("dictionary: a row holds a variable that is not nonbasic")
		}
		numbers[d.place(j)] = t.Coefficient
	}
	return rational.NewRow(numbers)
}

func (d *Dictionary) unpack(r rational.Row) linear.Expr {
	terms := make([]linear.Term, 0, len(d.nonbasic))
	for j, v := range d.nonbasic {
		if r.Sign(d.place(j)) != 0 {
			terms = append(terms, linear.Term{Var: v, Coefficient: r.At(d.place(j))})
		}
	}
	return linear.Sum(r.At(0), terms...)
}

// Sense tells whether the objective is maximised or minimised.
func (d *Dictionary) Sense() linear.Sense { return d.sense }

// Basic returns the variable of each row. The caller must not change the slice.
func (d *Dictionary) Basic() []linear.Var { return d.basic }

// Nonbasic returns the variable of each column. The caller must not change the slice.
func (d *Dictionary) Nonbasic() []linear.Var { return d.nonbasic }

// Row returns the row of v, or -1 if v is not basic.
func (d *Dictionary) Row(v linear.Var) int { return slices.Index(d.basic, v) }

// Column returns the column of v, or -1 if v is not nonbasic.
func (d *Dictionary) Column(v linear.Var) int { return slices.Index(d.nonbasic, v) }

// Constant returns the value of row i's variable.
func (d *Dictionary) Constant(i int) Amount {
	if d.rows[i].IsEmpty() {
		l := d.prepared()
		return Amount{Plain: l.values.At(l.indices[i])}
	}
	return Amount{Plain: d.rows[i].At(0)}
}

// ConstantSign returns the sign of row i's constant.
func (d *Dictionary) ConstantSign(i int) int {
	if d.rows[i].IsEmpty() {
		l := d.prepared()
		return l.values.Sign(l.indices[i])
	}
	return d.rows[i].Sign(0)
}

// Coefficient returns the coefficient in row i and column j.
func (d *Dictionary) Coefficient(i, j int) rational.Number { return d.row(i).At(d.place(j)) }

// CoefficientSign returns the sign of the coefficient in row i and column j.
func (d *Dictionary) CoefficientSign(i, j int) int {
	if d.lazy == nil { // the inner loop of several searches
		return d.rows[i].Sign(d.place(j))
	}
	return d.row(i).Sign(d.place(j))
}

// Expr returns v in terms of the nonbasic variables. A variable that is not in
// the dictionary counts as 0.
func (d *Dictionary) Expr(v linear.Var) linear.Expr {
	if i := d.Row(v); i >= 0 {
		return d.unpack(d.row(i))
	}
	if d.Column(v) >= 0 {
		return linear.Of(v)
	}
	return linear.Expr{}
}

// ValueOf returns the value of v when every nonbasic variable is 0.
func (d *Dictionary) ValueOf(v linear.Var) rational.Number {
	if i := d.Row(v); i >= 0 {
		return d.Constant(i).Plain
	}
	return rational.Number{}
}

// Feasible reports whether no constant is negative.
func (d *Dictionary) Feasible() bool { return !d.hasConstantOfSign(-1) }

// Degenerate reports whether some constant is 0.
func (d *Dictionary) Degenerate() bool { return d.hasConstantOfSign(0) }

func (d *Dictionary) hasConstantOfSign(sign int) bool {
	for i := range d.rows {
		if d.ConstantSign(i) == sign {
			return true
		}
	}
	return false
}

// Negative returns the basic variables whose values are below 0, in the order of their rows.
func (d *Dictionary) Negative() []linear.Var {
	var vars []linear.Var
	for i, v := range d.basic {
		if d.ConstantSign(i) < 0 {
			vars = append(vars, v)
		}
	}
	return vars
}
