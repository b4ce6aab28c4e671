package explain

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

func stated(show *view.Display, s *simplex.Step) Explanation {
	p := s.Statement()
	switch {
	case !p.IsLinear():
		const notLinear = "As it stands this is not a linear program, but the next steps make it one."
		if p.Story == "" {
			return said(Words(notLinear))
		}
		return said(view.Story(p, notation.NamingOf(p)), Words(notLinear))
	case s.Form.Pasted:
		return said(F("Your {} belongs to this problem, which has {} and {}. The next steps lead up to it.",
			Words(show.Terms(s).Table), Counted(len(p.Variables), "variable"), Counted(len(p.Rows), "row")))
	case p.Story != "":
		return said(view.Story(p, show.Original))
	}
	return said(F("The problem has {} and {}. The aim is the {} value of {} that they allow.",
		Counted(len(p.Variables), "variable"), Counted(len(p.Rows), "row"), notation.BySense(p.Sense, "largest", "smallest"), show.Z()))
}

func replaced(show *view.Display, s *simplex.Step) Explanation {
	const most = 4
	e := said(Words("The simplex method works with variables that are ≥ 0, so the others are replaced."))
	more := 0
	for j, r := range s.Form.Replacements {
		switch {
		case !r.IsForSign():
		case len(e.Details) == most:
			more++
		default:
			e.Details = append(e.Details, replacement(show, linear.Var(j), r))
		}
	}
	e.Details = append(e.Details, When(more > 0, F("Likewise for {} more.", Count(more))))
	return e
}

func replacement(show *view.Display, v linear.Var, r lp.Replacement) Text {
	name := show.Original(v)
	was, now := show.Within(name, show.Form.Original.Variables[v].Interval), notation.Equation(name, show.Expr(r.Expr, show.Var))
	switch r.Change {
	case lp.Split:
		if show.Form.Original.Free == lp.EliminateFree {
			return F("{} is free, but no equality is left that could be solved for it, so it is split: {}.", name, now)
		}
		return F("{} is free, and any number is a difference of two that are ≥ 0: {}.", name, now)
	case lp.Shifted:
		return F("{} is measured up from its lower bound: {}.", was, now)
	case lp.Mirrored:
		return F("{} is measured down from its upper bound: {}.", was, now)
	default:
		return F("{} is fixed, so that number takes its place.", was)
	}
}

func bounded(show *view.Display, s *simplex.Step) Explanation {
	f := s.Form
	var ranges []int
	var bounds []lp.Row
	for i := len(f.NonNegative.Rows); i < len(f.RowOrigin); i++ {
		if origin := f.RowOrigin[i]; origin >= 0 {
			ranges = append(ranges, origin)
		} else {
			bounds = append(bounds, f.OneSided.Rows[i])
		}
	}
	ofBounds := When(len(bounds) > 0, F("The method builds in only the bound ≥ 0, so an upper bound becomes a row: {}.",
		List(len(bounds), 4, func(k int) Text { return show.Row(bounds[k], show.Var) })))
	if len(ranges) == 0 {
		return said(ofBounds)
	}
	return said(F("A range is two inequalities in one. The lower end of {} becomes a row of its own.", show.Equations(ranges...)), ofBounds)
}

func flipped(show *view.Display, s *simplex.Step) Explanation {
	return said(F("This notation always minimises. {} is largest where its negative is smallest, so the walk minimises {}, and changes the sign back at the end.",
		show.Z(), F("{} = −{}", show.Objective(s), show.Z())))
}

func slacked(show *view.Display, s *simplex.Step) Explanation {
	slacks, surpluses := s.Form.WithRole(simplex.Slack), s.Form.WithRole(simplex.Surplus)
	return Explanation{
		Main: Words("Each inequality becomes an equation, with a new variable ≥ 0 for the gap between its two sides."),
		Details: []Text{
			When(len(slacks) > 0, F("A ≤ row adds a slack, which is what it leaves unused: {}.", show.Vars(slacks))),
			When(len(surpluses) > 0, F("A ≥ row subtracts its slack, which is a surplus over the minimum: {}.", show.Vars(surpluses))),
		},
		mainIsPreamble: true,
	}
}

func negated(show *view.Display, s *simplex.Step) Explanation {
	rows := s.Form.Negated
	return said(F("The right-hand sides will be the values of the first basic variables, so none may be negative. {} {} {} multiplied by −1.",
		Plural(len(rows), "Row", "Rows"), show.Equations(rows...), Plural(len(rows), "is", "are")))
}

func arranged(show *view.Display, s *simplex.Step) Explanation {
	return said(Sentences(
		Words("Every row needs a basic variable. An inequality has its slack. An equality may have a variable that occurs nowhere else, has coefficient 1 and was ≥ 0 from the start."),
		F("The other equalities are written {}, and each will be solved for one of its variables.", Words(show.Terms(s).UnsolvedMark))))
}

func rowSolved(show *view.Display, s *simplex.Step) Explanation {
	return said(F("The equality {} is solved for {}, which becomes basic and is eliminated from the other rows and the objective. Any variable in that row would have served.",
		show.Equations(s.Equation), show.Var(s.Move.Enter)))
}

func rowDropped(show *view.Display, s *simplex.Step) Explanation {
	row := show.Equations(s.Equation)
	if !s.HasDictionary() {
		return said(F("After the substitutions, the equality {} reads 0 = 0. It says nothing that the others do not, so it is dropped.", row))
	}
	return said(Sentences(
		F("{} was still basic at 0, and its row held no variable but artificials, so nothing could replace it.", show.Var(s.Move.Leave)),
		F("That shows that the equality {} follows from the others. The row is dropped.", row)))
}

func basisSplit(show *view.Display, s *simplex.Step) Explanation {
	basis, _ := s.Form.GivenBasis()
	dropped := len(s.Form.System.Rows) - len(basis)
	return said(
		F("The basis is {}. Its columns in the equations form the square matrix B, and the other columns form N, so the equations read B·(basic) + N·(nonbasic) = b.",
			Either(show.Vars(basis), Words("empty"))),
		When(dropped > 0, F("Left out: {} that the other equalities already imply.", Counted(dropped, "row"))))
}

func basisInverted(*view.Display, *simplex.Step) Explanation {
	return said(Sentences(
		Words("The columns of B are independent, so B has an inverse."),
		Words("Multiplying the equations by it solves them for the basic variables: (basic) = B⁻¹b − B⁻¹N·(nonbasic)."),
		Words("Substituting that into the objective completes the dictionary.")))
}

func started(show *view.Display, s *simplex.Step) Explanation {
	return Explanation{
		Main:    Sentences(show.HowToRead(s), pricingOut(show, s)),
		Outcome: firstFeasibility(show, s),
		Dual:    When(show.Terms(s).IsTransposed, dualIntroduction(show, s)),
	}
}

func pricingOut(show *view.Display, s *simplex.Step) Text {
	if len(s.Priced()) == 0 {
		return nil
	}
	return show.PricingOut(s)
}

func firstFeasibility(show *view.Display, s *simplex.Step) Text {
	if negative := s.Dict.Negative(); len(negative) > 0 {
		return Sentences(F("Here {}, so this {} is not feasible, and that must be repaired first.", show.Values(s.Dict, negative...), Words(show.Terms(s).Table)),
			feasibleAllTheSame(show, s))
	}
	if len(s.BasicHelpers()) > 0 {
		return Words("No value is negative, so pivoting can begin.")
	}
	return Words("No value is negative, so this point is feasible.")
}

func dualIntroduction(show *view.Display, s *simplex.Step) Text {
	if s.Sense() == linear.Minimize {
		return F("The dual is the negative transpose of the dictionary that maximises −{}.", show.Objective(s))
	}
	return Words("The dual is the negative transpose: rows become columns and signs change.")
}
