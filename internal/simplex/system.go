package simplex

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/linear"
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

// RefactorAfter is the length at which the eta file is begun anew.
const RefactorAfter = 20

// An Eta is a pivot as the revised method files it.
type Eta struct {
	Before *dictionary.Dictionary
	Move   Move
}

type etaLink struct {
	Eta
	length  int
	earlier *etaLink
}

func (l *etaLink) add(e Eta) *etaLink {
	if l == nil || l.length == RefactorAfter {
		return &etaLink{Eta: e, length: 1}
	}
	return &etaLink{e, l.length + 1, l}
}

// EtaFile returns the pivots since B⁻¹ was last computed afresh, oldest first.
// That is done at the start, when a row is dropped, and every RefactorAfter pivots.
func (s *Step) EtaFile() []Eta {
	var file []Eta
	for l := s.etas; l != nil; l = l.earlier {
		file = append(file, l.Eta)
	}
	slices.Reverse(file)
	return file
}

// Redundant returns the equations that have been dropped.
func (s *Step) Redundant() []int { return s.dropped }
