package tableau

import (
	"pivotlab/dictionary"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Matrix is a list of rows.
type Matrix [][]rational.Number

// Identity returns the identity matrix of size n.
func Identity(n int) Matrix {
	m := make(Matrix, n)
	for i := range m {
		m[i] = make([]rational.Number, n)
		m[i][i] = rational.Int(1)
	}
	return m
}

// Apply returns the product of m and a column.
func (m Matrix) Apply(column []rational.Number) []rational.Number {
	product := make([]rational.Number, len(m))
	for i, row := range m {
		for k, x := range row {
			product[i] = product[i].Add(x.Mul(column[k]))
		}
	}
	return product
}

// inverse solves u = m·x for x by pivoting. It fails if m is singular.
func (m Matrix) inverse() (Matrix, error) {
	n := len(m)
	xs, us, rows := make([]linear.Var, n), make([]linear.Var, n), make([]linear.Expr, n)
	for i, row := range m {
		xs[i], us[i] = linear.Var(i), linear.Var(n+i)
		terms := make([]linear.Term, n)
		for k, x := range row {
			terms[k] = linear.Term{Var: linear.Var(k), Coefficient: x}
		}
		rows[i] = linear.Sum(rational.Number{}, terms...)
	}
	solved, err := dictionary.New(us, xs, rows).Rebuild(xs)
	if err != nil {
		return nil, err
	}
	inverse := Identity(n)
	for i, row := range inverse {
		for k := range row {
			row[k] = solved.Coefficient(i, k)
		}
	}
	return inverse, nil
}
