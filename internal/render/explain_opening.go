package render

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

func (r *Renderer) explainStated(s *simplex.Step) []Text {
	p := s.Statement()
	switch {
	case !p.IsLinear():
		return []Text{Story(p, NamingOf(p)), Words("As it stands this is not a linear program, but the next steps make it one.")}
	case p.Story != "":
		return []Text{Story(p, r.Original)}
	}
	return []Text{F("The problem has {} and {}. The aim is the {} value of {} that they allow.",
		Counted(len(p.Variables), "variable"), Counted(len(p.Rows), "row"), bySense(p.Sense, "largest", "smallest"), r.Z())}
}

func (r *Renderer) explainReplaced(*simplex.Step) []Text {
	const most = 4
	paragraphs := []Text{Words("The simplex method works with variables that are ≥ 0, so the others are replaced.")}
	more := 0
	for j, replacement := range r.form.Replacements {
		if replacement.Change == lp.Kept {
			continue
		}
		if len(paragraphs) > most {
			more++
			continue
		}
		v := linear.Var(j)
		was, now := r.Within(r.Original(v), r.form.Original.Variables[j].Interval), F("{} = {}", r.Original(v), r.Expr(replacement.Expr, r.Var))
		switch replacement.Change {
		case lp.Split:
			paragraphs = append(paragraphs, F("{} is free, and any number is a difference of two that are ≥ 0: {}.", r.Original(v), now))
		case lp.Shifted:
			paragraphs = append(paragraphs, F("{} is measured up from its lower bound: {}.", was, now))
		case lp.Mirrored:
			paragraphs = append(paragraphs, F("{} is measured down from its upper bound: {}.", was, now))
		default:
			paragraphs = append(paragraphs, F("{} is fixed, so that number takes its place.", was))
		}
	}
	if more > 0 {
		paragraphs = append(paragraphs, F("Likewise for {} more.", Count(more)))
	}
	return paragraphs
}

func (r *Renderer) explainBounded(*simplex.Step) []Text {
	var ranges, bounds []int
	for i := len(r.form.Original.Rows); i < len(r.form.RowOrigin); i++ {
		if origin := r.form.RowOrigin[i]; origin >= 0 {
			ranges = append(ranges, origin)
		} else {
			bounds = append(bounds, i)
		}
	}
	var paragraphs []Text
	if len(ranges) > 0 {
		paragraphs = append(paragraphs, F("A range is two inequalities in one. The lower end of {} becomes a row of its own.", r.rowNames(ranges)))
	}
	if len(bounds) > 0 {
		paragraphs = append(paragraphs, F("The method builds in only the bound ≥ 0, so an upper bound becomes a row: {}.",
			List(len(bounds), 4, func(k int) Text { return r.Row(r.form.OneSided.Rows[bounds[k]], r.Var) })))
	}
	return paragraphs
}

func (r *Renderer) withRole(role simplex.Role) []linear.Var {
	return slices.DeleteFunc(r.form.Vars(), func(v linear.Var) bool { return r.form.Variable(v).Role != role })
}

func (r *Renderer) explainSlacked(*simplex.Step) []Text {
	paragraphs := []Text{Words("Each inequality becomes an equation, with a new variable ≥ 0 for the gap between its two sides.")}
	if slacks := r.withRole(simplex.Slack); len(slacks) > 0 {
		paragraphs = append(paragraphs, F("A ≤ row adds a slack, which is what it leaves unused: {}.", r.vars(slacks)))
	}
	if surpluses := r.withRole(simplex.Surplus); len(surpluses) > 0 {
		paragraphs = append(paragraphs, F("A ≥ row subtracts its slack, which is a surplus over the minimum: {}.", r.vars(surpluses)))
	}
	return paragraphs
}

func (r *Renderer) explainNegated(*simplex.Step) []Text {
	rows := r.form.Negated
	return []Text{F("The right-hand sides will be the values of the first basic variables, so none may be negative. {} {} {} multiplied by −1.",
		pick(len(rows), "Row", "Rows"), r.rowNames(rows), pick(len(rows), "is", "are"))}
}

func (r *Renderer) explainArtificials(*simplex.Step) []Text {
	artificials := r.form.Artificials()
	var rows []int
	for _, a := range artificials {
		rows = append(rows, r.form.Variable(a).Row)
	}
	why := F("{} {} {} neither a slack with coefficient +1 nor a variable of {} own to start basic, so {} an artificial variable: {}. The equations are true to the problem only where every artificial is 0.",
		pick(len(rows), "Row", "Rows"), r.rowNames(rows), pick(len(rows), "has", "have"), pick(len(rows), "its", "their"),
		pick(len(rows), "it gets", "each gets"), r.vars(artificials))
	goal := r.objectiveExpr(r.form.FirstGoal(), r.Var)
	if r.form.Start == simplex.TwoPhase {
		return []Text{why, F("Phase 1 sets {} aside and minimises {}.", r.Z(), Either(ifShort(F("{} = {}", Name(r.helper, 0), goal)), Words("their sum")))}
	}
	return []Text{why, Sentences(Words("Each unit of an artificial costs M, which stands for a number larger than any other."),
		ifShort(F("The objective becomes {}.", F("{} = {}", r.Z(), goal))))}
}

func (r *Renderer) explainArranged(*simplex.Step) []Text {
	mark := `"0 = …"`
	if r.View == TableauView {
		mark = `with a "?"`
	}
	return []Text{F("Every row needs a basic variable. A slack serves for an inequality, and so does a variable that occurs in one equality alone, with coefficient 1. The other equalities are written {}, and each will be solved for one of its variables.", Words(mark))}
}

func (r *Renderer) explainRowSolved(s *simplex.Step) []Text {
	v := s.Move.Enter
	return []Text{
		F("The equality {} is solved for {}, which becomes basic and is eliminated from the other rows and the objective. Any variable in that row would have served.", r.rowNames([]int{s.Equation}), r.Var(v)),
	}
}

func (r *Renderer) explainRowDropped(s *simplex.Step) []Text {
	row := r.rowNames([]int{s.Equation})
	if s.Stage() == simplex.Opening {
		return []Text{F("After the substitutions, the equality {} reads 0 = 0. It says nothing that the others do not, so it is dropped.", row)}
	}
	return []Text{F("{} was still basic at 0, and its row held no variable but artificials, so nothing could replace it. That shows that the equality {} follows from the others. The row is dropped.", r.Var(s.Move.Leave), row)}
}

func (r *Renderer) explainBasisSplit(*simplex.Step) []Text {
	basis, _ := r.form.GivenBasis()
	chosen := F("The basis is {}. Its columns in the equations form the square matrix B, and the other columns form N, so the equations read B·(basic) + N·(nonbasic) = b.", Either(r.vars(basis), Words("empty")))
	if dropped := len(r.form.System.Rows) - len(basis); dropped > 0 {
		return []Text{chosen, F("Left out: {} that the other equalities already imply.", Counted(dropped, "row"))}
	}
	return []Text{chosen}
}

func (r *Renderer) explainBasisInverted(*simplex.Step) []Text {
	return []Text{Words("The columns of B are independent, so B has an inverse. Multiplying the equations by it solves them for the basic variables: (basic) = B⁻¹b − B⁻¹N·(nonbasic). Substituting that into the objective completes the dictionary.")}
}

func (r *Renderer) explainStarted(s *simplex.Step) []Text {
	d := s.Dict
	var reading Text
	switch r.View {
	case DictionaryView:
		reading = Words("The variables on the left are basic. Those on the right are nonbasic and stay at 0, so each basic variable equals its row's constant.")
	case TableauView:
		reading = F("Each row names its basic variable, whose value is the right-hand side; the others are 0. {} {}.", RowLabel(objectiveRow), r.objectiveRowMeaning(s))
	case RevisedView:
		reading = Words("B holds the columns of the basic variables, whose values are B⁻¹b. Their costs c, times B⁻¹, give the multipliers y.")
	}
	return []Text{Sentences(reading, r.pricing(s)), Sentences(r.feasibility(s), r.dualIntroduction(d.Sense(), s))}
}

func (r *Renderer) objectiveRowMeaning(s *simplex.Step) Text {
	z, sense := r.Objective(s), s.Dict.Sense()
	switch {
	case r.convention == tableau.NegatedCosts:
		return F("is {} − (costs) = value, so its signs are reversed", z)
	case sense == linear.Maximize:
		return F("holds the reduced costs of minimising −{}", z)
	}
	return F("holds the reduced costs, and −{}", z)
}

// pricing tells how the basic variables were taken out of the objective.
func (r *Renderer) pricing(s *simplex.Step) Text {
	priced, goal := s.Priced(), s.Goal()
	switch {
	case len(priced) == 0 || r.View == RevisedView:
		return nil
	case r.View == DictionaryView:
		return F("{} may hold only nonbasic variables, so {} {} replaced by {}.", r.Objective(s), r.vars(priced),
			pick(len(priced), "is", "are"), pick(len(priced), "its row", "their rows"))
	}
	terms := []term{{plain(rational.Int(1)), RowLabel(objectiveRow)}}
	for _, v := range priced {
		terms = append(terms, term{goal.Coefficient(v).Scale(r.convention.Factor(goal.Sense).Neg()), RowLabel(s.Dict.Row(v))})
	}
	return F("Pricing out puts 0 under each basic variable: {}.",
		Either(ifShort(F("{} ← {}", RowLabel(objectiveRow), r.sum(terms))), Words("a multiple of its row is added")))
}

func (r *Renderer) feasibility(s *simplex.Step) Text {
	if bad := s.Dict.Negative(); len(bad) > 0 {
		return F("Here {}, so it is not feasible, and a start is needed.", r.values(s.Dict, bad))
	}
	if len(s.BasicHelpers()) > 0 {
		return Words("No value is negative, so pivoting can begin.")
	}
	return Words("No value is negative, so this point is feasible.")
}

func (r *Renderer) dualIntroduction(sense linear.Sense, s *simplex.Step) Text {
	switch {
	case r.View != DictionaryView || r.withoutDual:
		return nil
	case sense == linear.Minimize:
		return F("The dual is the negative transpose of the dictionary that maximises −{}.", r.Objective(s))
	}
	return Words("The dual is the negative transpose: rows become columns and signs change.")
}
