package render

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

func (r *Renderer) explainArrival(m Moment) []Text {
	return [...]func(*simplex.Step) []Text{
		simplex.Stated: r.explainStated, simplex.Linearized: r.explainLinearized,
		simplex.Replaced: r.explainReplaced, simplex.Bounded: r.explainBounded,
		simplex.Slacked: r.explainSlacked, simplex.Negated: r.explainNegated, simplex.ArtificialsAdded: r.explainArtificials,
		simplex.Arranged: r.explainArranged, simplex.RowSolved: r.explainRowSolved, simplex.RowDropped: r.explainRowDropped,
		simplex.BasisSplit: r.explainBasisSplit, simplex.BasisInverted: r.explainBasisInverted, simplex.Started: r.explainStarted,
		simplex.X0Added: r.explainX0Added, simplex.DualBegun: r.explainDualBegun, simplex.Pivoted: r.explainRewrite,
		simplex.Cycled: r.explainCycled, simplex.HelpersDropped: r.explainHelpersDropped, simplex.Restored: r.explainRestored,
		simplex.RaySetAside: r.explainRaySetAside, simplex.Optimal: r.explainOptimal, simplex.Infeasible: r.explainInfeasible,
		simplex.Unbounded: r.explainUnbounded, simplex.Stopped: r.explainStopped,
	}[m.Step.Kind](m.Step)
}

func (r *Renderer) explainX0Added(s *simplex.Step) []Text {
	x0, how := r.Var(simplex.X0), "is added to the value of every basic variable"
	if r.View == DictionaryView {
		how = "is added to every row"
	}
	return []Text{
		F("A helper {} ≥ 0 {}, so a large enough {} makes them all ≥ 0. The rows are true to the problem only when {} = 0.", x0, Words(how), x0, x0),
		F("Phase 1 therefore sets {} aside and maximises {}. The problem is feasible exactly if {} can reach 0.", r.Z(), F("{} = −{}", r.Objective(s), x0), r.Objective(s)),
	}
}

func (r *Renderer) explainDualBegun(s *simplex.Step) []Text {
	method := Words("The dual simplex method keeps the dual feasible while it repairs the negative rows. The leaving variable is chosen first.")
	if !s.HasStandIn() {
		return []Text{F("Some values are negative, but no variable improves {}, so the dual dictionary is feasible.", r.Objective(s)), method}
	}
	return []Text{
		F("Some values are negative, and this start needs an objective that no variable improves. For the time being it maximises {}, minus the sum of the nonbasic variables.", r.Objective(s)),
		method,
	}
}

func (r *Renderer) explainCycled(s *simplex.Step) []Text {
	when := F("after pivot {}", Count(s.FirstSeen))
	if s.FirstSeen == 0 {
		when = Words("at the start")
	}
	repeat := F("This basis was first seen {}: {} led back to it. The same choices would go round for ever, which is called cycling.",
		when, Counted(s.Pivots-s.FirstSeen, "pivot")).In(Strong)
	if !s.SwitchesToBland() {
		return []Text{repeat, F("The walk keeps to {}.", RuleName(s.Rule))}
	}
	return []Text{repeat, Words("Bland's rule, which always takes the first variable that will do, never cycles. It is used for the rest of this phase.")}
}

func (r *Renderer) explainHelpersDropped(s *simplex.Step) []Text {
	if s.Before.Column(simplex.X0) >= 0 {
		x0 := r.Var(simplex.X0)
		return []Text{F("{} is nonbasic, so it is 0 and the point is feasible for the problem itself. Phase 1 is over: the column of {} is dropped, and nothing is left of {}.", x0, x0, r.Objective(s))}
	}
	return []Text{F("No artificial is basic, so all are 0 and the point is feasible for the problem itself. Phase 1 is over: their columns are dropped, and nothing is left of {}.", r.Objective(s))}
}

func (r *Renderer) explainRestored(s *simplex.Step) []Text {
	objective := ifShort(F(": {} {}", bySense(s.Dict.Sense(), "maximise", "minimise"), F("{} = {}", r.Objective(s), r.objectiveExpr(s.Goal(), r.Var))))
	begins := F("Phase {} goes on from this point, where {}.", Count(s.Phase), r.Value(s))
	if s.Phase == 2 {
		begins = F("Phase 2 begins at this point, where {}.", r.Value(s))
	}
	return []Text{Sentences(F("The objective that was set aside returns{}.", objective), r.pricing(s)), begins}
}

func (r *Renderer) explainRaySetAside(s *simplex.Step) []Text {
	return []Text{
		F("No row limits {}, but an artificial is still positive. This point is not feasible for the problem itself, so a ray from it does not show that the problem is unbounded.", r.Var(s.Move.Enter)),
		Words("Feasibility comes first: for now only a variable that improves the M part may enter."),
	}
}

func (r *Renderer) explainOptimal(s *simplex.Step) []Text {
	d := s.Dict
	why := F("No {}{} is {}, so no variable can {} {} and {} is the optimum.", r.costWord(1), r.costPlace(s), r.improvingSign(d.Sense()),
		bySense(d.Sense(), "raise", "lower"), r.Z(), r.Value(s).In(Strong))
	if len(d.Nonbasic()) == 0 {
		why = F("No variable is nonbasic, so the equations have just this one solution, and {} is the optimum.", r.Value(s).In(Strong))
	}
	if a := s.Verdict.Answer; a != nil && a.Unattained {
		why = Sentences(why, Words("That holds for the linear program; the ratio itself only approaches this value."))
	}
	if s.Stage() == simplex.PenaltyStage {
		why = Sentences(why, Words("Every artificial is 0, so the point is feasible."))
	}
	agrees := F("The dual dictionary is feasible too, and its value agrees: {}.", F("{} = {}", Name(r.form.DualObjective, 0), r.Amount(d.Value())))
	for i, row := range r.form.Original.Rows {
		if (row.Relation == lp.AtMost || row.Relation == lp.AtLeast) && s.Verdict.Multipliers[i].Sign() < 0 {
			agrees = Sentences(agrees, F("Its variables are all ≥ 0, so it shows the negative dual value of {} without its sign.", User(row.Name)))
			break
		}
	}
	return []Text{why, r.onDual(agrees)}
}

func (r *Renderer) explainInfeasible(s *simplex.Step) []Text {
	d, dead := s.Dict, s.Move.Leave
	conclusion := Words("The problem has no feasible point.").In(Strong)
	switch {
	case s.Stage() == simplex.Opening:
		return []Text{Sentences(F("After the substitutions, the equality {} reads {}, which is false.",
			r.rowNames([]int{r.form.Variable(dead).Row}), F("{} = {}", Number("0"), r.Num(d.ValueOf(dead)))), conclusion)}
	case dead != simplex.None:
		return []Text{
			Sentences(F("{} is negative, and its row has no {}, so no variable can raise it.", r.values(d, []linear.Var{dead}), r.limitingEntry(-1)), conclusion),
			r.onDual(F("In the dual, {} meets no limit: that dictionary's objective improves without end.", r.Partner(dead))),
		}
	case s.Stage() == simplex.X0Stage:
		return []Text{Sentences(F("No variable can raise {}, so {} cannot get below {}. Only {} = 0 would satisfy the rows as written.",
			r.Objective(s), r.Var(simplex.X0), r.Num(d.ValueOf(simplex.X0)), r.Var(simplex.X0)), conclusion)}
	}
	var sum rational.Number
	for _, a := range s.BasicHelpers() {
		sum = sum.Add(d.ValueOf(a))
	}
	return []Text{Sentences(F("No variable can lower the sum of the artificials, which is still {}. Only a sum of 0 would satisfy the rows as written.", r.Num(sum)), conclusion)}
}

func (r *Renderer) explainUnbounded(s *simplex.Step) []Text {
	v, sense := s.Move.Enter, s.Dict.Sense()
	return []Text{
		Sentences(F("{} can grow for ever without making any variable negative, and each unit of it {} {} by {}.",
			r.Var(v), bySense(sense, "raises", "lowers"), r.Z(), r.Amount(s.Dict.Cost(s.Dict.Column(v)).Abs())), Words("The problem is unbounded.").In(Strong)),
		r.onDual(F("In the dual, {} is negative and nothing can raise it: the dual is infeasible.", r.Partner(v))),
	}
}

func (r *Renderer) explainStopped(s *simplex.Step) []Text {
	return []Text{F("The walk was stopped after {}, before any verdict.", Counted(s.Pivots, "pivot"))}
}
