package simplex

import "pivotlab/dictionary"

// WithDictionary returns the step with other numbers, such as rounded ones, for
// the same basis. They need not satisfy the problem's equations, so the walk
// must go on by [Step.NextUnproven].
func (s *Step) WithDictionary(d *dictionary.Dictionary) *Step {
	other := *s
	other.Dict, other.etas = d, nil
	other.chasingM = s.chasingM && other.PaysPenalty()
	if s.Did == Repair && s.standIn == nil {
		other.byDual = !d.Feasible()
	}
	return other.settle()
}

// NextUnproven is [Step.Next] for numbers that prove nothing: a last step has
// its kind and no Verdict. It is Stopped where the numbers show what exact ones
// cannot, so that the method has no next step.
func (s *Step) NextUnproven(rule Rule) *Step {
	switch {
	case s.due == doOptimal:
		return s.follow(Optimal).settle()
	case s.due == doInfeasible:
		return s.follow(Infeasible).settle()
	case s.Task() == NoTask:
		return s.Next(rule)
	}
	first := s.First(rule)
	if first == None {
		return s.Stop()
	}
	if second := s.Second(first, rule); second != None {
		return s.pivot(s.Task().Move(first, second), rule, Sound)
	}
	kind := Unbounded
	switch {
	case s.Task() == Repair:
		kind = Infeasible
	case s.InPhaseOne() || s.chasingM: // the helpers would fall below 0
		kind = Stopped
	case s.PaysPenalty():
		return s.setRayAside(first)
	}
	last := s.follow(kind)
	last.Move = s.Task().Move(first, None)
	return last.settle()
}
