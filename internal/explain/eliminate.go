package explain

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// FreeSummary tells in a line how a method treats a free variable.
func FreeSummary(method lp.FreeMethod) string {
	if method == lp.EliminateFree {
		return "solve an equality for it, where there is one"
	}
	return "a difference of two variables that are ≥ 0"
}

func eliminatedTitle(show *view.Display, s *simplex.Step) Text {
	return F("Eliminate {}", show.Original(s.Elimination().Variable))
}

func eliminated(show *view.Display, s *simplex.Step) Explanation {
	const most = 4
	e := s.Elimination()
	x, value := show.Original(e.Variable), show.Expr(e.Value, show.Original)
	withValue := func(v linear.Var) Text {
		if v == e.Variable {
			return F("({})", value)
		}
		return show.Original(v)
	}
	var working []Text
	if !e.Before.Objective.Coefficient(e.Variable).IsZero() {
		substituted, result := show.Expr(e.Before.Objective, withValue), show.Expr(e.Result.Objective, show.Original)
		if substituted.String() != withValue(e.Variable).String() {
			result = F("{} = {}", substituted, result)
		}
		working = append(working, F("The objective is {} = {}.", show.Z(), result))
	}
	for _, row := range e.Changed[:min(len(e.Changed), most)] {
		negated := When(row.Negated, F(", or {}", show.Row(row.After.Scaled(rational.Int(-1)), show.Original)))
		working = append(working, F("In {}, {} becomes {}{}.", User(row.Before.Name), show.Row(row.Before, withValue), show.Row(row.After, show.Original), negated))
	}
	if more := len(e.Changed) - most; more > 0 {
		working = append(working, F("Likewise for {} more.", Count(more)))
	}
	elsewhere := Words("Neither the objective nor a remaining row holds it.")
	if len(working) > 0 {
		elsewhere = Words("Substitute it in what remains.")
	}
	return said(Sentences(
		F("The equality {} gives {}.", User(s.Form.Original.Rows[e.Row].Name), notation.Equation(x, value)),
		F("As {} is free, any such value will do, so the row is set aside until {} is wanted.", x, x),
		elsewhere), working...)
}

// usedUpDualValues tells how the equalities that have no place in the dual dictionary get their dual values.
func usedUpDualValues(show *view.Display, s *simplex.Step) Text {
	all := s.Form.Eliminations
	if len(all) == 0 {
		return nil
	}
	values := List(len(all), 4, func(k int) Text {
		return F("{} for {}", show.Num(s.Verdict.Multipliers[all[k].Row]), User(s.Form.Original.Rows[all[k].Row].Name))
	})
	return Sentences(
		Words("A row that was set aside has no variable in the dual dictionary."),
		F("At the dual values, each free variable's column must add up to exactly its cost, which gives {}.", values))
}
