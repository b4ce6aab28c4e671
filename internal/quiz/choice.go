package quiz

import (
	"cmp"
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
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
func options(r *render.Renderer, m render.Moment, best linear.Var, judge func(linear.Var) Feedback) *Question {
	q := &Question{Prompt: r.Question(m)}
	for k, v := range append(slices.Clone(r.Choices(m)), simplex.None) {
		label := Words("none")
		if v != simplex.None {
			label = r.Var(v)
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
func First(r *render.Renderer, s *simplex.Step, rule simplex.Rule, strict bool) *Question {
	m := render.At(s, rule)
	m.Beat = render.FirstChoice
	best := s.First(rule)
	reason := func(v linear.Var) Text {
		chosen := m
		chosen.First = v
		return r.Explain(chosen)[0]
	}
	q := options(r, m, best, func(v linear.Var) Feedback {
		switch {
		case v == simplex.None && best == simplex.None:
			return Feedback{Text: r.NothingImproves(s)}
		case v == simplex.None:
			return Feedback{cmp.Or(classify(s, simplex.Sound), stoppingMistake(s)), Sentences(Words("The walk is not over."), r.WhyGoOn(s))}
		case s.JudgeFirst(v) != simplex.Sound:
			return Feedback{classify(s, s.JudgeFirst(v)), r.FirstFault(s, v)}
		case best == simplex.None:
			return Feedback{ObjectiveSign, Sentences(reason(v), Words("It would gain nothing, so no pivot is needed."))}
		case strict && v != best:
			return Feedback{NotTheRule, F("{} would be valid, but it is not what {} takes: there {}.", r.Var(v), render.RuleName(s.InForce(rule)), r.RuleTakes(s, rule))}
		}
		return Feedback{Text: reason(v)}
	})
	if q.Hints = []Text{r.Hint(m)}; strict {
		q.Prompt = Sentences(q.Prompt, F("Use {}.", render.RuleName(s.InForce(rule))))
	}
	return q
}

func stoppingMistake(s *simplex.Step) Mistake {
	return map[simplex.Task]Mistake{simplex.Improve: ObjectiveSign, simplex.Lift: InfeasibleStart, simplex.DriveOut: PhaseChange}[s.Task()]
}

// Second asks for the second choice, after a valid first.
func Second(r *render.Renderer, s *simplex.Step, first linear.Var, rule simplex.Rule, strict bool) *Question {
	m := render.At(s, rule)
	m.Beat, m.First = render.SecondChoice, first
	best := s.Second(first, rule)
	q := options(r, m, best, func(v linear.Var) Feedback {
		chosen := m
		chosen.Second = v
		switch {
		case v == simplex.None && best != simplex.None:
			return Feedback{cmp.Or(classify(s, simplex.Sound), MissedRay), Sentences(Words("There is a variable to take."), r.Hint(m))}
		case v != simplex.None && s.Judge(chosen.Move()) != simplex.Sound:
			mistake := classify(s, s.Judge(chosen.Move()))
			if best == simplex.None {
				mistake = MissedRay
			}
			return Feedback{mistake, r.Fault(s, chosen.Move())}
		case strict && v != best:
			return Feedback{NotTheRule, F("{} ties in the ratio test, so it would be valid, but {} breaks the tie another way.", r.Var(v), render.RuleName(s.InForce(rule)))}
		}
		return Feedback{Text: r.Explain(chosen)[0]}
	})
	if q.Hints = []Text{r.Hint(m)}; strict {
		q.Prompt = Sentences(q.Prompt, F("Use {}.", render.RuleName(s.InForce(rule))))
	}
	return q
}

// Verdict asks what a step's dictionary shows.
func Verdict(r *render.Renderer, s *simplex.Step) *Question {
	end := s.Conclusion()
	q := &Question{Prompt: F("What does this {} show?", r.Table()), Hints: []Text{
		Words("First look for negative values. Then see which objective this is, whether any variable improves it, and whether some row limits that variable."),
	}}
	labels := []string{"the point is optimal", "the problem is infeasible", "the problem is unbounded", "no verdict yet"}
	for k, kind := range []simplex.Kind{simplex.Optimal, simplex.Infeasible, simplex.Unbounded, simplex.Stopped} {
		right := end == nil && kind == simplex.Stopped || end != nil && end.Kind == kind
		if right {
			q.Best = k
		}
		q.Options = append(q.Options, Option{Words(labels[k]), simplex.None, func() Feedback {
			switch {
			case right && end == nil:
				return Feedback{Text: r.WhyGoOn(s)}
			case right:
				return Feedback{Text: r.Explain(render.At(end, simplex.Dantzig))[0]}
			case s.NextPhase() == 1 && kind == simplex.Optimal:
				return Feedback{PhaseChange, r.WhyNot(s, kind)}
			case kind == simplex.Unbounded || end != nil && end.Kind == simplex.Unbounded:
				return Feedback{MissedRay, r.WhyNot(s, kind)}
			}
			return Feedback{WrongVerdict, r.WhyNot(s, kind)}
		}})
	}
	return q
}
