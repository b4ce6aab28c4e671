package render

import (
	"slices"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// Choices returns the variables among which a beat chooses, in the order of the view.
func (r *Renderer) Choices(m Moment) []linear.Var {
	d := m.Step.Dict
	switch {
	case (m.Beat == SecondChoice) != m.Step.Task().LeavesFirst():
		return d.Basic()
	case r.View == DictionaryView:
		return d.Nonbasic()
	}
	return slices.Sorted(slices.Values(d.Nonbasic()))
}

// Hint tells how to make the open choice, without making it.
func (r *Renderer) Hint(m Moment) Text {
	s, first := m.Step, m.Beat == FirstChoice
	switch task := s.Task(); {
	case task == simplex.Lift && first:
		return Words("Some values are negative. Look for the one variable that raises every row.")
	case task == simplex.Lift:
		return F("{} must rise until even the most negative row reaches 0.", r.Var(m.First))
	case task == simplex.DriveOut && first:
		return Words("Phase 1 has reached its goal, but a helper is still basic.")
	case task == simplex.DriveOut:
		return Words("Any variable of the problem itself that occurs in that row will do.")
	case task == simplex.Repair && first:
		return Words("In the dual simplex method a variable with a negative value leaves.")
	case task == simplex.Repair:
		return F("Look for each {} in the row of {}. Divide the size of that column's {} by its size, and take the least.", r.limitingEntry(-1), r.Var(m.First), r.costWord(1))
	case first:
		return F("{} is {}, so look for a {} {}{}.", r.Objective(s), bySense(s.Dict.Sense(), "maximised", "minimised"), r.improvingSign(s.Dict.Sense()), r.costWord(1), r.costPlace(s))
	}
	return F("Look for each row with a {} for {}. Divide the row's value by the size of that number, and take the least. A ratio of 0 counts.", r.limitingEntry(1), r.Var(m.First))
}

// RowHint tells how to get a row of a step's dictionary; simplex.None names the objective.
func (r *Renderer) RowHint(s *simplex.Step, basic linear.Var) Text {
	inTableau := r.View == TableauView
	switch {
	case s.Kind != simplex.Pivoted && basic == simplex.None:
		return Words("Start from the objective, and use the rows to take every basic variable out of it.")
	case s.Kind != simplex.Pivoted:
		return F("Solve the equation that holds {} for it.", r.Var(basic))
	case basic == s.Move.Enter && inTableau:
		return Words("Divide the pivot row by the pivot element.")
	case basic == s.Move.Enter:
		return F("Take the row of {}. Move {} to the left and {} to the right, then divide.", r.Var(s.Move.Leave), r.Var(basic), r.Var(s.Move.Leave))
	case inTableau:
		return F("Add the multiple of the new pivot row that puts a 0 under {}.", r.Var(s.Move.Enter))
	}
	return F("Put {} into the old row, and collect the terms.", F("{} = {}", r.Var(s.Move.Enter), r.DictionaryRow(s.Dict, s.Dict.Row(s.Move.Enter), r.Var)))
}

// RuleTakes says in general what a rule takes.
func (r *Renderer) RuleTakes(s *simplex.Step, rule simplex.Rule) Text {
	switch rule = s.InForce(rule); {
	case rule == simplex.Bland:
		return Words("the first valid variable in order is taken")
	case s.Task() != simplex.Improve:
		return Words("the most negative value is taken, and the first in order of any that tie")
	case rule == simplex.Lexicographic:
		rule = simplex.Dantzig
	}
	return F("{} counts, and a tie goes to the first in order", Words(strings.TrimSuffix(RuleSummary(rule), " enters")))
}

// NothingImproves says why no pivot is due.
func (r *Renderer) NothingImproves(s *simplex.Step) Text {
	return F("No {}{} is {}, so no variable can improve {}.", r.costWord(1), r.costPlace(s), r.improvingSign(s.Dict.Sense()), r.Objective(s))
}

// WhyGoOn says what is left to do at a step that shows no verdict.
func (r *Renderer) WhyGoOn(s *simplex.Step) Text {
	switch bad := s.Dict.Negative(); {
	case len(bad) > 0:
		return F("{} is negative, and that has still to be repaired.", r.values(s.Dict, bad[:1]))
	case s.Task() == simplex.Improve:
		return F("Some {}{} is still {}, so a variable can enter.", r.costWord(1), r.costPlace(s), r.improvingSign(s.Dict.Sense()))
	case s.Task() == simplex.DriveOut:
		return F("{} is still basic, and must be pivoted out before phase 2.", r.vars(s.Firsts()))
	}
	return F("Phase 1 has found a feasible point, and that is all it does. {} has yet to be restored.", r.Z())
}

// WhyNot says why a step's dictionary does not show a verdict; Stopped stands for none.
func (r *Renderer) WhyNot(s *simplex.Step, claimed simplex.Kind) Text {
	end := s.Conclusion()
	switch {
	case claimed == simplex.Optimal && !s.Dict.Feasible():
		return F("An optimum must be feasible, but {}.", r.values(s.Dict, s.Dict.Negative()))
	case claimed == simplex.Optimal && s.NextPhase() == 1:
		return F("This is still the search for a feasible point. It says nothing yet about the best {}.", r.Z())
	case claimed == simplex.Optimal:
		return F("A variable with a {} {}{} can still enter.", r.improvingSign(s.Dict.Sense()), r.costWord(1), r.costPlace(s))
	case claimed == simplex.Infeasible && s.IsFeasible():
		return F("The present point, {}, satisfies every constraint.", r.Where(s))
	case claimed == simplex.Infeasible:
		return Words("This point is not feasible, but another may be. It takes a proof that no pivot can repair it.")
	case claimed == simplex.Unbounded && !s.IsFeasible():
		return Words("Unbounded needs a feasible point to start from, and this point is not one.")
	case claimed == simplex.Unbounded:
		return F("That needs a variable that improves {} and that no row limits. There is none here.", r.Objective(s))
	case end.Kind == simplex.Unbounded:
		return F("Try to pivot: which row would limit {}?", r.Var(end.Move.Enter))
	case end.Move.Leave != simplex.None:
		return F("Try to pivot: which variable could raise {}?", r.Var(end.Move.Leave))
	}
	return r.NothingImproves(s)
}
