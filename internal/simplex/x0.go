package simplex

import (
	"pivotlab/dictionary"
	"pivotlab/linear"
)

func (s *Step) addX0() *Step {
	next := s.follow(X0Added)
	next.Dict, next.x0Basis = s.Dict.WithAddedToRows(X0), s.Dict.Basic()
	return next.enter(X0Stage, dictionary.Objective{Plain: linear.Of(X0).Neg()})
}

func (s *Step) agendaOfX0() action {
	i := s.Dict.Row(X0)
	switch {
	case i < 0:
		return doDropHelpers
	case s.Dict.ConstantSign(i) == 0:
		return doDriveOut
	case s.improvable():
		return doImprove
	}
	return doInfeasible
}
