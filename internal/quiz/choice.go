package quiz

import (
	"cmp"
	"slices"

	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

var mistakeOf = map[simplex.Fault]Mistake{
	simplex.Worsens: ObjectiveSign, simplex.NoGain: ObjectiveSign, simplex.WrongSignEntry: RatioSign,
	simplex.NotLeastRatio: NotLeastRatio, simplex.SkipsZeroRatio: ZeroRatioSkipped, simplex.ZeroEntry: ZeroPivot,
	simplex.NotX0: InfeasibleStart, simplex.NotMostNegative: InfeasibleStart, simplex.RowNotNegative: DualChoice, simplex.NotHelper: PhaseChange,
}

func classify(s *simplex.Step, fault simplex.Fault) Mistake {
	if s.Task() == simplex.Repair {
		return DualChoice
	}
	return mistakeOf[fault]
}

// options offers each variable among which a beat chooses, and "none".
func options(show *view.Display, m simplex.Moment, best linear.Var, judge func(linear.Var) Feedback) *Question {
	q := &Question{Prompt: explain.Question(show, m)}
	for k, v := range append(slices.Clone(show.Choices(m)), simplex.None) {
		label := Words("none")
		if v != simplex.None {
			label = show.Var(v)
		}
		if v == best {
			q.Best = k
		}
		q.Options = append(q.Options, Option{label, v, func() Feedback { return judge(v) }})
	}
	return q
}

// First asks for the first choice of a pivot at a step that CanPivot. With
// strict, only the rule's own choice is right.
func First(show *view.Display, s *simplex.Step, rule simplex.Rule, strict bool) *Question {
	m := simplex.At(s, rule)
	m.Beat = simplex.FirstChoice
	best := s.First(rule)
	reason := func(v linear.Var) Text {
		chosen := m
		chosen.First = v
		return explain.Moment(show, chosen).Main
	}
	q := options(show, m, best, func(v linear.Var) Feedback {
		switch {
		case v == simplex.None && best == simplex.None:
			return Feedback{Text: explain.NothingImproves(show, s)}
		case v == simplex.None:
			return Feedback{cmp.Or(classify(s, simplex.Sound), stoppingMistake(s)), Sentences(Words("The walk is not over."), explain.WhyGoOn(show, s))}
		case s.JudgeFirst(v) != simplex.Sound:
			return Feedback{classify(s, s.JudgeFirst(v)), explain.FirstFault(show, s, v)}
		case best == simplex.None:
			return Feedback{ObjectiveSign, Sentences(reason(v), Words("That would gain nothing, so no pivot is needed."))}
		case strict && v != best:
			return Feedback{NotTheRule, F("{} would be valid, but not under {}, where {}.", show.Var(v), explain.RuleName(s, rule), explain.RuleTakes(s, rule))}
		}
		return Feedback{Text: reason(v)}
	})
	q.Hints = []Text{explain.Hint(show, m)}
	if strict {
		q.Prompt = Sentences(q.Prompt, F("Use {}.", explain.RuleName(s, rule)))
	}
	return q
}

func stoppingMistake(s *simplex.Step) Mistake {
	return map[simplex.Task]Mistake{simplex.Improve: ObjectiveSign, simplex.Lift: InfeasibleStart, simplex.DriveOut: PhaseChange}[s.Task()]
}

// Second asks for the second choice, after a valid first.
func Second(show *view.Display, s *simplex.Step, first linear.Var, rule simplex.Rule, strict bool) *Question {
	m := simplex.At(s, rule)
	m.Beat, m.First = simplex.SecondChoice, first
	best := s.Second(first, rule)
	q := options(show, m, best, func(v linear.Var) Feedback {
		chosen := m
		chosen.Second = v
		switch {
		case v == simplex.None && best != simplex.None:
			return Feedback{cmp.Or(classify(s, simplex.Sound), MissedRay), Sentences(Words("There is a variable to take."), explain.Hint(show, m))}
		case v != simplex.None && s.Judge(chosen.Move()) != simplex.Sound:
			mistake := classify(s, s.Judge(chosen.Move()))
			if best == simplex.None {
				mistake = MissedRay
			}
			return Feedback{mistake, explain.Fault(show, s, chosen.Move())}
		case strict && v != best && s.Perturbed(rule):
			return Feedback{NotTheRule, F("{} ties while the tiny amounts are left out. Divide those as well: another ratio is then less.", show.Var(v))}
		case strict && v != best:
			return Feedback{NotTheRule, F("{} ties in the ratio test, so it would be valid, but {} breaks the tie another way.", show.Var(v), explain.RuleName(s, rule))}
		}
		return Feedback{Text: explain.Moment(show, chosen).Main}
	})
	q.Hints = []Text{explain.Hint(show, m)}
	if strict {
		q.Prompt = Sentences(q.Prompt, F("Use {}.", explain.RuleName(s, rule)))
	}
	return q
}

// Verdict asks what a step's dictionary shows.
func Verdict(show *view.Display, s *simplex.Step) *Question {
	end, shown := s.Conclusion(), simplex.Stopped
	if end != nil {
		shown = end.Kind
	}
	q := &Question{Prompt: F("What does this {} show?", Words(show.Terms(s).Table)), Hints: []Text{
		Words("First look for negative values. Then see which objective this is, whether any variable improves it, and whether some row limits that variable."),
	}}
	labels := []string{"the point is optimal", "the problem is infeasible", "the problem is unbounded", "no verdict yet"}
	endsPhaseOne := s.InPhaseOne() && s.Dict.Feasible() && s.Task() != simplex.Improve
	if endsPhaseOne {
		labels[len(labels)-1] = "the problem is feasible, so go on"
	}
	for k, kind := range []simplex.Kind{simplex.Optimal, simplex.Infeasible, simplex.Unbounded, simplex.Stopped} {
		right := kind == shown
		if right {
			q.Best = k
		}
		q.Options = append(q.Options, Option{Words(labels[k]), simplex.None, func() Feedback {
			switch {
			case right && end == nil:
				return Feedback{Text: explain.WhyGoOn(show, s)}
			case right:
				return Feedback{Text: explain.Moment(show, simplex.At(end, simplex.Dantzig)).Main}
			case kind == simplex.Stopped && endsPhaseOne && shown == simplex.Infeasible:
				return Feedback{PhaseChange, Sentences(explain.WhyNot(show, s, kind), Words("Phase 1 ends here without reaching 0, so it has found no feasible point."))}
			case s.NextPhase() == 1 && kind == simplex.Optimal:
				return Feedback{PhaseChange, explain.WhyNot(show, s, kind)}
			case kind == simplex.Unbounded || shown == simplex.Unbounded:
				return Feedback{MissedRay, explain.WhyNot(show, s, kind)}
			}
			return Feedback{WrongVerdict, explain.WhyNot(show, s, kind)}
		}})
	}
	return q
}
