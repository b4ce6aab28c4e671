package simplex

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/tableau"
)

// Equations returns the original equations behind the step's dictionary, each
// as an expression that is 0: without the redundant ones, and with x0 and the
// artificials for as long as they are in the dictionary.
func (s *Step) Equations() []linear.Expr {
	dropped := s.dropped
	if s.Dict == nil && s.Form.rebuilt != nil {
		dropped = s.Form.rebuilt.dropped
	}
	var equations []linear.Expr
	for i, row := range s.Form.System.Rows {
		if slices.Contains(dropped, i) {
			continue
		}
		e := row.Left.Minus(linear.Expr{Constant: row.RHS})
		if s.stage == X0Stage {
			// Adding x0 to a basic variable's row is putting (it - x0) in its place.
			for _, v := range s.x0Basis {
				e = e.Minus(linear.Of(X0).Scale(row.Left.Coefficient(v)))
			}
		}
		equations = append(equations, e)
	}
	return equations
}

// Redundant returns the equations that have been dropped.
func (s *Step) Redundant() []int { return s.dropped }

// Matrices returns B⁻¹ and all that follows from it, for a basis of the step's equations.
func (s *Step) Matrices(basis []linear.Var) *tableau.Revised {
	revised, err := tableau.NewRevised(s.Equations(), s.Goal(), basis)
	if err != nil {
		panic("simplex: the basis of a dictionary is singular")
	}
	return revised
}
