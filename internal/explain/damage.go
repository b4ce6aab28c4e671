package explain

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// damageAhead tells what a faulty pivot would break.
func damageAhead(show *view.Display, s *simplex.Step, move simplex.Move) Text {
	after := s.Make(move, simplex.Dantzig)
	negative := after.Dict.Negative()
	switch {
	case s.Task() == simplex.Repair:
		return When(!after.Dict.DualFeasible(), Words("The dual would no longer be feasible."))
	case len(negative) == 0:
		return nil
	}
	return F("After this pivot {}, so the {} would not be feasible.", show.Values(after.Dict, negative...), Words(show.Terms(after).Table))
}

// damageDone tells what a faulty pivot broke, if anything. Negative values are
// no damage in the dual simplex method, which has them all along.
func damageDone(show *view.Display, s *simplex.Step) Text {
	negative := s.Dict.Negative()
	switch {
	case s.Fault == simplex.Sound:
	case s.Did == simplex.Repair:
		return When(!s.Dict.DualFeasible(), F("The damage: {} can now improve {}, so the dual dictionary is no longer feasible.",
			show.Vars(improving(s)), show.Objective(s)))
	case s.Did == simplex.Lift:
		return F("That has not done the job: {}, so the {} is still not feasible.", show.Values(s.Dict, negative...), Words(show.Terms(s).Table))
	case len(negative) > 0 && s.PointIsFeasible():
		return Sentences(F("The damage: {}, so the {} is not feasible.", show.Values(s.Dict, negative...), Words(show.Terms(s).Table)), feasibleAllTheSame(show, s))
	case len(negative) > 0:
		return F("The damage: {}, so the point is not feasible.", show.Values(s.Dict, negative...))
	case s.Dict.Value().Cmp(s.Before.Value()) == -s.Sense().Sign():
		return F("The damage: {}", objectiveChange(show, s))
	}
	return nil
}

func improving(s *simplex.Step) []linear.Var {
	var vars []linear.Var
	for j, v := range s.Dict.Nonbasic() {
		if s.Dict.Gain(j) > 0 {
			vars = append(vars, v)
		}
	}
	return vars
}

// feasibleAllTheSame tells, where it is so, that only the parts of free variables are negative.
func feasibleAllTheSame(show *view.Display, s *simplex.Step) Text {
	if !s.PointIsFeasible() {
		return nil
	}
	for _, v := range s.Dict.Negative() {
		if other, isHalf := s.Form.OtherHalf(v); isHalf {
			return F("The point itself is feasible, since a free variable may have either sign: {} has to take the place of {}.", show.Var(other), show.Var(v))
		}
	}
	return nil
}
