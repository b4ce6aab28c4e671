package render

import (
	"slices"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

func (r *Renderer) explainSecond(m Moment) []Text {
	s, move := m.Step, m.Move()
	switch {
	case m.Second == simplex.None:
		return []Text{r.noSecond(m)}
	case s.Judge(move) != simplex.Sound:
		return []Text{r.Fault(s, move)}
	}
	inDual := r.onDual(F("In the dual, {} leaves and {} enters, by the same ratios.", r.Partner(move.Enter), r.Partner(move.Leave)))
	switch s.Task() {
	case simplex.Lift:
		return []Text{r.liftReason(s, move)}
	case simplex.DriveOut:
		return []Text{F("Any variable of the problem that occurs in that row can replace {}, whatever its sign: the row's value is 0, so no value changes. {} enters.",
			r.Var(move.Leave), r.Var(move.Enter).In(Strong))}
	case simplex.Repair:
		return []Text{Sentences(r.dualRatioReason(m), r.tie(m), r.forecast(m)), inDual}
	default:
		return []Text{Sentences(r.ratioReason(m), r.tie(m), r.forecast(m)), inDual}
	}
}

func (r *Renderer) noSecond(m Moment) Text {
	if m.Step.Task() == simplex.Repair {
		return F("Only a variable with a {} in the row of {} could raise it, and there is none. Nothing can enter.", r.limitingEntry(-1), r.Var(m.First))
	}
	return F("Only a row with a {} for {} could limit it, and there is none. No basic variable falls as {} grows, so nothing has to leave.",
		r.limitingEntry(1), r.Var(m.First), r.Var(m.First))
}

func (r *Renderer) liftReason(s *simplex.Step, move simplex.Move) Text {
	if move.Enter != simplex.X0 {
		return F("This pivot happens to make every value ≥ 0 without {}, so it is valid.", r.Var(simplex.X0))
	}
	return F("{} is the most negative, so {} must rise to {}. That brings {} to 0, so it leaves, and every other value to 0 or more.",
		r.values(s.Dict, []linear.Var{move.Leave}), r.Var(simplex.X0), r.Num(s.Dict.ValueOf(move.Leave).Neg()), r.Var(move.Leave))
}

// limiting returns the second choices that have a ratio.
func limiting(m Moment, among []linear.Var) []linear.Var {
	d := m.Step.Dict
	return slices.DeleteFunc(slices.Clone(among), func(v linear.Var) bool {
		move := m.Step.Task().Move(m.First, v)
		sign := d.CoefficientSign(d.Row(move.Leave), d.Column(move.Enter))
		return sign == 0 || (sign > 0) != (m.Step.Task() == simplex.Repair)
	})
}

func ratioOf(m Moment, second linear.Var) dictionary.Amount {
	ratio, _ := m.Step.Ratio(m.First, second)
	return ratio
}

func (r *Renderer) ratioReason(m Moment) Text {
	d, enter := m.Step.Dict, r.Var(m.First)
	rows := limiting(m, d.Basic())
	falls := F("As {} grows, only rows with a {} for it fall", enter, r.limitingEntry(1))
	if r.View == RevisedView {
		falls = F("As {} grows, only rows with a positive entry in B⁻¹a fall", enter)
	}
	var worked Text
	if len(rows) <= 3 {
		worked = ifShort(List(len(rows), 3, func(k int) Text {
			rate := d.Coefficient(d.Row(rows[k]), d.Column(m.First)).Neg()
			division := F("{} ÷ {} = {}", r.Num(d.ValueOf(rows[k])), r.divisor(rate), r.Amount(ratioOf(m, rows[k])))
			return F("{} {}at {}", r.Var(rows[k]), pick(k+1, "reaches 0 ", ""), division)
		}))
	}
	test := F("{}: {}.", falls, Either(worked, Words("each reaches 0 at its ratio")))
	switch {
	case len(m.Step.Seconds(m.First)) > 1:
		return test
	case len(rows) == 1:
		return Sentences(test, F("So {} leaves.", r.Var(m.Second)).In(Strong))
	}
	return Sentences(test, F("{} gets there first, so it leaves.", r.Var(m.Second)).In(Strong))
}

func (r *Renderer) dualRatioReason(m Moment) Text {
	s := m.Step
	test := F("Only a variable with a {} in the row of {} can raise it. Its ratio is how much {} worsens for each unit that {} gains.",
		r.limitingEntry(-1), r.Var(m.First), r.Objective(s), r.Var(m.First))
	if len(s.Seconds(m.First)) > 1 {
		return test
	}
	return Sentences(test, F("{} has the least, {}, so it enters and the dual stays feasible.", r.Var(m.Second).In(Strong), r.Amount(ratioOf(m, m.Second))))
}

// tie tells how a tie in the ratio test is broken.
func (r *Renderer) tie(m Moment) Text {
	s := m.Step
	tied, usual := s.Seconds(m.First), s.Second(m.First, m.Rule)
	if len(tied) < 2 {
		return nil
	}
	goes := pick(boolCount(s.Task().LeavesFirst()), "enters", "leaves")
	var how Text
	switch {
	case m.Second != usual && usual == simplex.X0:
		how = F("{} may leave, but {} would end phase 1 at once; this way it stays basic at 0.", r.Var(m.Second), r.Var(usual))
	case m.Second != usual:
		how = F("{} is a valid choice, though the rule would take {}.", r.Var(m.Second), r.Var(usual))
	case usual == simplex.X0:
		how = F("{} leaves whenever it ties, since that ends phase 1.", r.Var(usual))
	case s.Perturbed(m.Rule):
		how = r.perturbedTie(m, tied)
	default:
		how = F("{}, the first in order, {}.", r.Var(usual), goes).In(Strong)
	}
	return Sentences(F("{} tie.", r.vars(tied)), how)
}

func (r *Renderer) perturbedTie(m Moment, tied []linear.Var) Text {
	ratios := ifShort(List(len(tied), 3, func(k int) Text {
		terms := []term{{coefficient: ratioOf(m, tied[k])}}
		for e, multiple := range m.Step.PerturbedRatio(tied[k], m.First) {
			terms = append(terms, term{plain(multiple), r.epsilonName(e)})
		}
		return r.sum(terms)
	}))
	return F("Counting the tiny amounts, each far smaller than the one before, the ratios {}, and {} has the least.",
		Sentences(pick(min(len(ratios), 1), "are", "differ"), ratios), r.Var(m.Second).In(Strong))
}

// forecast tells what the pivot will do to the objective.
func (r *Renderer) forecast(m Moment) Text {
	s := m.Step
	ratio, z := ratioOf(m, m.Second), r.Objective(s)
	switch {
	case s.Task() == simplex.Repair && ratio.Sign() == 0:
		return F("A ratio of 0 makes the pivot degenerate in the dual: {} will not change.", z)
	case s.Task() == simplex.Repair:
		return nil
	case ratio.Sign() == 0:
		return F("A ratio of 0 counts too: this pivot is degenerate, and {} will not change.", z)
	}
	cost := s.Dict.Cost(s.Dict.Column(m.First))
	if cost.Sign() == 0 {
		return F("The point will move, but {} will stay the same.", z)
	}
	gain := r.Amount(cost.Abs().Scale(ratio.Plain))
	return F("{} will {} by {}.", z, pick(cost.Sign(), "rise", "fall"), Either(ifShort(F("{} × {} = {}", r.amountFactor(cost.Abs()), r.Amount(ratio), gain)), gain))
}
