package dictionary

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

// A SingularError tells that the columns of a proposed basis are dependent.
type SingularError struct {
	// Var's column in the original equations is the combination Of of the
	// columns of other variables in the proposed basis.
	Var linear.Var
	Of  linear.Expr
}

func (*SingularError) Error() string { return "dictionary: the basis is singular" }

// Rebuild returns the same equations solved for another basis, with its rows
// in the order given and its columns in order of their variables. The basis
// must name one of d's variables for each row, and none twice. The only error
// is a [*SingularError].
func (d *Dictionary) Rebuild(basis []linear.Var) (*Dictionary, error) {
	for _, v := range basis {
		j := d.Column(v)
		if j < 0 {
			continue
		}
		row := -1
		var dependence []linear.Term
		for i, b := range d.basic {
			if d.CoefficientSign(i, j) == 0 {
				continue
			}
			if !slices.Contains(basis, b) {
				row = i
				break
			}
			dependence = append(dependence, linear.Term{Var: b, Coefficient: d.Coefficient(i, j).Neg()})
		}
		if row < 0 {
			return nil, &SingularError{v, linear.Sum(rational.Number{}, dependence...)}
		}
		d = d.Pivot(row, j)
	}
	return d.WithRows(basis).WithColumns(slices.Sorted(slices.Values(d.nonbasic))), nil
}
