package quiz

import (
	"slices"

	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// FirstAsGraded is [First], but as in a graded walk, a variable may enter in place of x0 if one pivot on it makes every value ≥ 0.
func FirstAsGraded(show *view.Display, s *simplex.Step, rule simplex.Rule, strict bool) *Question {
	q := First(show, s, rule, strict)
	for k, option := range q.Options {
		if liftingRow(s, option.Var) == simplex.None {
			continue
		}
		v, x0 := show.Var(option.Var), show.Var(simplex.X0)
		feedback := Feedback{Text: F("The usual choice is {}, which always works. But here one pivot on {} can make every value ≥ 0 too.", x0, v)}
		if strict {
			feedback = Feedback{NotTheRule, F("One pivot on {} could make every value ≥ 0 here, but under every rule {} enters first.", v, x0)}
		}
		q.Options[k].Judge = func() Feedback { return feedback }
	}
	return q
}

// SecondAsGraded is [Second] for any first choice that [FirstAsGraded] accepts.
func SecondAsGraded(show *view.Display, s *simplex.Step, first linear.Var, rule simplex.Rule, strict bool) *Question {
	best := liftingRow(s, first)
	if best == simplex.None {
		return Second(show, s, first, rule, strict)
	}
	m := simplex.At(s, rule)
	m.Beat, m.First = simplex.SecondChoice, first
	q := options(show, m, best, func(v linear.Var) Feedback {
		chosen := m
		chosen.Second = v
		switch {
		case v == simplex.None:
			return Feedback{InfeasibleStart, Words("Some variable has to leave, since a value is still negative.")}
		case s.Judge(chosen.Move()).Impossible():
			return Feedback{ZeroPivot, explain.Fault(show, s, chosen.Move())}
		case s.Judge(chosen.Move()) != simplex.Sound:
			return Feedback{InfeasibleStart, F("After that pivot {} would be negative.", show.Vars(s.Make(chosen.Move(), rule).Dict.Negative()))}
		}
		return Feedback{Text: explain.Moment(show, chosen).Main}
	})
	q.Hints = []Text{F("Let {} rise until the last of the negative values reaches 0.", show.Var(first))}
	return q
}

// liftingRow returns a variable that another than x0 can replace to make the dictionary feasible when x0 is due, or simplex.None.
func liftingRow(s *simplex.Step, enter linear.Var) linear.Var {
	if s.Task() != simplex.Lift || enter == simplex.X0 || enter == simplex.None {
		return simplex.None
	}
	rows := s.Dict.Negative()
	k := slices.IndexFunc(rows, func(leave linear.Var) bool { return s.Judge(simplex.Move{Enter: enter, Leave: leave}) == simplex.Sound })
	if k < 0 {
		return simplex.None
	}
	return rows[k]
}
