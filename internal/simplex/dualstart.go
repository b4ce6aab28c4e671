package simplex

import (
	"pivotlab/dictionary"
	"pivotlab/linear"
)

func (s *Step) beginDual() *Step {
	next := s.follow(DualBegun)
	next.byDual = true
	if !s.Dict.DualFeasible() || s.stage == PenaltyStage {
		next.standIn = &dictionary.Objective{Plain: linear.Total(s.Dict.Nonbasic()).Neg()}
		next.Dict = s.Dict.WithObjective(*next.standIn)
	}
	return next.afresh()
}

// FromDual returns the step that hands this dictionary to the dual simplex
// method in place of x0, or nil unless x0 is due and the dual is feasible.
func (s *Step) FromDual() *Step {
	if s.due != doAddX0 || !s.Dict.DualFeasible() {
		return nil
	}
	return s.beginDual()
}
