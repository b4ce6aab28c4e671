package render

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

func (r *Renderer) explainFirst(m Moment) []Text {
	s := m.Step
	if fault := s.JudgeFirst(m.First); fault != simplex.Sound {
		return []Text{r.FirstFault(s, m.First), r.validFirsts(s)}
	}
	switch s.Task() {
	case simplex.Lift:
		return []Text{F("The first pivot of phase 1 is special. {} enters although that lowers {}: the aim is only to make every value ≥ 0.", r.Var(simplex.X0), r.Objective(s))}
	case simplex.DriveOut:
		return []Text{F("{} is 0, so phase 1 has reached its goal. But it is still basic, and it must give up its row before its column can be dropped.", r.Var(m.First))}
	case simplex.Repair:
		return []Text{
			Sentences(r.validFirsts(s), r.rulesChoice(m)),
			r.onDual(F("In the dual this is an ordinary pivot: {} has a positive coefficient in the objective, and enters.", r.Partner(m.First))),
		}
	case simplex.NoTask:
		return []Text{F("The {} of {}{} is 0, so it can enter without changing {}.", r.costWord(1), r.Var(m.First), r.costPlace(s), r.Objective(s))}
	default:
		return []Text{
			Sentences(r.workedReducedCost(m), r.validFirsts(s), r.rulesChoice(m)),
			r.onDual(F("In the dual, its partner {} is negative, and leaves.", r.Partner(m.First))),
		}
	}
}

// validFirsts tells which first choices are valid, and why.
func (r *Renderer) validFirsts(s *simplex.Step) Text {
	firsts, sense := s.Firsts(), s.Dict.Sense()
	n := len(firsts)
	which := Words([...]string{"", "it", "either", "any of them"}[min(n, 3)])
	switch s.Task() {
	case simplex.Repair:
		if n == 1 {
			return F("Only {} is negative.", r.vars(firsts))
		}
		return F("{} are negative, so {} may leave.", r.vars(firsts), which)
	case simplex.Improve:
		if s.ChasingM() {
			return F("{} {} the M part of {}, so {} may enter.", r.vars(firsts), pick(n, "improves", "improve"), r.Objective(s), which)
		}
		return F("{}{} {} {} {}{}, so each unit of {} {} {}.", pick(n, "Only ", ""), r.vars(firsts), pick(n, "has a", "have"),
			r.improvingSign(sense), r.costWord(n), r.costPlace(s), which, bySense(sense, "raises", "lowers"), r.Objective(s))
	default:
		return nil
	}
}

// workedReducedCost shows where the revised method gets a reduced cost from.
func (r *Renderer) workedReducedCost(m Moment) Text {
	if r.View != RevisedView {
		return nil
	}
	revised := r.revisedAt(m.Step)
	return ifShort(F("With its column a = {}, {} has c − y·a = {}.", r.Tuple(revised.Column(m.First)), r.Var(m.First),
		F("{} − {} = {}", r.Amount(m.Step.Goal().Coefficient(m.First)), r.amountFactor(revised.Price(m.First)), r.Amount(revised.ReducedCost(m.First)))))
}

// rulesChoice gives the rule's reason, and sets a different valid choice beside it.
func (r *Renderer) rulesChoice(m Moment) Text {
	s := m.Step
	rule, favourites := s.InForce(m.Rule), s.Favourites(m.Rule)
	name := RuleName(rule)
	switch {
	case len(s.Firsts()) == 1:
		return F("So {} {}.", r.Var(m.First), pick(boolCount(s.Task().LeavesFirst()), "leaves", "enters")).In(Strong)
	case s.Task() == simplex.Repair && rule != simplex.Bland:
		name = Words("the usual rule")
	}
	if m.First != favourites[0] {
		return F("{} is a valid choice, though {} would take {}.", r.Var(m.First), name, r.Var(favourites[0]))
	}
	if len(favourites) > 1 {
		return F("Under {}, {} tie, so it takes {}, the first in order.", name, r.vars(favourites), r.Var(m.First).In(Strong))
	}
	return F("{} takes {}, {}.", capitalised(name), r.Var(m.First).In(Strong), r.merit(s, rule, m.First))
}

func boolCount(one bool) int {
	if one {
		return 1
	}
	return 0
}

func (r *Renderer) merit(s *simplex.Step, rule simplex.Rule, v linear.Var) Text {
	switch {
	case rule == simplex.Bland:
		return Words("the first of them in order")
	case s.Task() == simplex.Repair:
		return Words("the most negative")
	case rule == simplex.SteepestEdge:
		return F("whose edge gains most for its length{}", r.scores(s, rule, ": c²/(1 + Σa²) is "))
	case rule == simplex.GreatestImprovement:
		return F("whose whole pivot gains most{}", r.scores(s, rule, ": "))
	}
	return F("which gains most for each unit: {}", r.Amount(s.Dict.Cost(s.Dict.Column(v)).Abs()))
}

// scores lists how a rule rates the candidates, if that is short.
func (r *Renderer) scores(s *simplex.Step, rule simplex.Rule, lead string) Text {
	firsts := s.Firsts()
	holdsM := slices.ContainsFunc(firsts, func(v linear.Var) bool { return !s.Dict.Cost(s.Dict.Column(v)).M.IsZero() })
	if len(firsts) > 4 || holdsM && rule == simplex.SteepestEdge {
		return nil
	}
	return ifShort(Cat(Words(lead), List(len(firsts), 4, func(k int) Text {
		score := s.Score(firsts[k], rule)
		if score.Infinite {
			return F("no limit for {}", r.Var(firsts[k]))
		}
		return F("{} for {}", r.Amount(score.Value), r.Var(firsts[k]))
	})))
}
