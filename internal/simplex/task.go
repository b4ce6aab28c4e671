package simplex

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Task is what the next pivot is for. Each pivot takes two choices, a
// first and a second; the task tells which of them enters.
type Task int8

// The tasks.
const (
	NoTask   Task = iota
	Improve       // an ordinary pivot
	Lift          // x0's first pivot, which makes the dictionary feasible
	Repair        // a pivot of the dual simplex method
	DriveOut      // a helper at zero gives up its row
)

// Task returns what the next pivot is for, or NoTask if no pivot is due.
func (s *Step) Task() Task {
	switch s.due {
	case doImprove:
		return Improve
	case doLift:
		return Lift
	case doRepair:
		return Repair
	case doDriveOut:
		return DriveOut
	default:
		return NoTask
	}
}

// CanPivot reports whether [Step.Make] may be called: a pivot is due, or only the verdict is.
func (s *Step) CanPivot() bool {
	return s.Task() != NoTask || s.verdictIsDue() || s.Kind == Optimal
}

func (s *Step) verdictIsDue() bool { return s.due == doOptimal || s.due == doInfeasible }

// LeavesFirst reports whether the first choice is the leaving variable.
func (t Task) LeavesFirst() bool { return t == Repair || t == DriveOut }

// Move names the pivot that two choices make.
func (t Task) Move(first, second linear.Var) Move {
	if t.LeavesFirst() {
		return Move{second, first}
	}
	return Move{first, second}
}

// Choices is the inverse of [Task.Move].
func (t Task) Choices(m Move) (first, second linear.Var) {
	swapped := t.Move(m.Enter, m.Leave)
	return swapped.Enter, swapped.Leave
}

// Firsts returns every valid first choice, whatever the rule, in order.
func (s *Step) Firsts() []linear.Var {
	d := s.Dict
	switch s.Task() {
	case Improve:
		return matching(d.Nonbasic(), s.improves)
	case Lift:
		return []linear.Var{X0}
	case Repair:
		return matching(d.Basic(), func(i int) bool { return d.ConstantSign(i) < 0 })
	case DriveOut:
		return slices.DeleteFunc(s.BasicHelpers(), func(v linear.Var) bool { return len(s.replacements(v)) == 0 })
	default:
		return nil
	}
}

// Seconds returns every second choice that suits the first, in order.
func (s *Step) Seconds(first linear.Var) []linear.Var {
	d := s.Dict
	switch task := s.Task(); {
	case task == Lift && first == X0:
		return s.mostNegative()
	case task == Repair:
		return picked(d.Nonbasic(), d.DualRatioTest(d.Row(first)))
	case task == DriveOut:
		return s.replacements(first)
	}
	return picked(d.Basic(), d.RatioTest(d.Column(first)))
}

func (s *Step) improves(j int) bool {
	return s.Dict.Gain(j) > 0 && (!s.chasingM || !s.Dict.Cost(j).M.IsZero())
}

func (s *Step) improvable() bool {
	for j := range s.Dict.Nonbasic() {
		if s.improves(j) {
			return true
		}
	}
	return false
}

func (s *Step) mostNegative() []linear.Var {
	d := s.Dict
	var rows []int
	var least rational.Number
	for i := range d.Basic() {
		if d.ConstantSign(i) >= 0 {
			continue
		}
		switch value := d.Constant(i).Plain; value.Cmp(least) {
		case -1:
			rows, least = append(rows[:0], i), value
		case 0:
			rows = append(rows, i)
		}
	}
	return picked(d.Basic(), rows)
}

// matching returns, in order, the variables whose places satisfy keep.
func matching(vars []linear.Var, keep func(int) bool) []linear.Var {
	return picked(vars, dictionary.Least(len(vars), keep, func(int, int) int { return 0 }))
}

// picked returns, in order, the variables at the given places.
func picked(vars []linear.Var, places []int) []linear.Var {
	chosen := make([]linear.Var, len(places))
	for k, place := range places {
		chosen[k] = vars[place]
	}
	slices.Sort(chosen)
	return chosen
}

// smallest returns the first of a sorted list, or None.
func smallest(sorted []linear.Var) linear.Var {
	if len(sorted) == 0 {
		return None
	}
	return sorted[0]
}

// Ratios returns all the ratios in the ratio test that follows a first choice.
func (s *Step) Ratios(first linear.Var) []dictionary.Amount {
	seconds := s.Dict.Basic()
	if s.Task() == Repair {
		seconds = s.Dict.Nonbasic()
	}
	var ratios []dictionary.Amount
	for _, second := range seconds {
		if ratio, limits := s.Ratio(first, second); limits {
			ratios = append(ratios, ratio)
		}
	}
	return ratios
}

// Ratio returns the ratio of a second choice in the ratio test that follows the
// first, or false if it sets no limit.
func (s *Step) Ratio(first, second linear.Var) (dictionary.Amount, bool) {
	d := s.Dict
	if s.Task() == Repair {
		return d.DualRatio(d.Row(first), d.Column(second))
	}
	ratio, limits := d.Ratio(d.Row(second), d.Column(first))
	return dictionary.Amount{Plain: ratio}, limits
}
