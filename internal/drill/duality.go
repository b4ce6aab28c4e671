package drill

import (
	"math/rand/v2"
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// onOptimum asks about a problem whose optimum has one basis, with two of its own variables in it.
func onOptimum(r *rand.Rand, problems recipe, look view.Options, ask func(*rand.Rand, scene) []Task) []Task {
	return firstSuitable(r, func(r *rand.Rand) []Task {
		last := plainOptimum(problems.draw(r))
		if last == nil || len(nonZero(last.Verdict.Point)) != 2 {
			return nil
		}
		return ask(r, sceneOf(last, look))
	})
}

// nonZero returns the places of the numbers that are not 0.
func nonZero(numbers []rational.Number) (places []int) {
	for k, x := range numbers {
		if !x.IsZero() {
			places = append(places, k)
		}
	}
	return places
}

func (c scene) slackOf(row int) linear.Var { return c.step.Form.Slacks[row] }

func (c scene) multiplier(row int) Text { return c.Partner(c.slackOf(row)) }

func (c scene) multiplierOfVar(v linear.Var) Text { return c.multiplier(int(v)) }

// slacksInOrder introduces the slacks of a table whose problem is out of sight.
func (c scene) slacksInOrder() Text {
	var slacks []linear.Var
	for i := range c.step.Form.Original.Rows {
		slacks = append(slacks, c.slackOf(i))
	}
	return F("This {} is optimal. The problem's {} rows {} have the {} {}.", c.table(), Symbol(notation.RelationGlyph(lp.Natural(c.step.Sense()))),
		List(len(slacks), len(slacks), c.rowName), BySign(c.step.Sense().Sign(), "slacks", "surpluses"), c.Vars(slacks))
}

func dualValuesDrill(r *rand.Rand, look view.Options) []Task {
	problems := positiveRecipe(linear.Maximize, 2, 3)
	reading := onOptimum(r, problems, look, func(r *rand.Rand, c scene) []Task {
		rows := r.Perm(3)
		return []Task{c.readMultiplierTask(rows[0]), c.readMultiplierTask(rows[1])}
	})
	return append(reading, onOptimum(r, problems, look, func(_ *rand.Rand, c scene) []Task { return []Task{c.ceilingTask()} })...)
}

func (c scene) readMultiplierTask(row int) Task {
	y, slack := c.step.Verdict.Multipliers, c.slackOf(row)
	n := numberQuestion{
		prompt: F("What is {}, the multiplier of {}, at the dual's optimum?", c.multiplier(row), c.rowName(row)), answer: y[row],
		why: F("Its partner {} is basic, so it is nonbasic in the dual.", c.Var(slack)),
		hints: []Text{
			F("Its partner is the slack {}. Is that basic?", c.Var(slack)),
			F("Take the coefficient of {} in {}, and change its sign. A variable that is missing has 0.", c.Var(slack), c.equation(simplex.None)),
		},
		slips: []quiz.Slip{slipTo(y[row].Neg(), Words("The multiplier of a ≤ row in a maximisation is never negative."))},
	}
	if y[row].IsZero() {
		n.slips = append(n.slips, slipTo(c.step.Dict.ValueOf(slack), F("That is the slack {}. What must its partner be?", c.Var(slack))))
	} else {
		n.why = F("Each unit of its partner {} would take {} from {}.", c.Var(slack), c.Num(y[row]), c.objective())
	}
	for _, i := range nonZero(y) {
		n.slips = append(n.slips, slipTo(y[i], F("That is {}, the partner of {}.", c.multiplier(i), c.Var(c.slackOf(i)))))
	}
	return c.task(n.question(), c.aim(), c.slacksInOrder())
}

func (c scene) ceilingTask() Task {
	var sides []rational.Number
	for _, row := range c.step.Form.Original.Rows {
		sides = append(sides, row.RHS)
	}
	y := c.step.Verdict.Multipliers
	n := numberQuestion{
		prompt: F("What is the largest {}?", c.Z()), answer: c.step.Verdict.Objective,
		why: F("The lowest ceiling is {}, and by strong duality the two optima are equal.", c.Products(y, sides)),
		hints: []Text{
			Words("There is no need to pivot. How do the optima of a problem and its dual compare?"),
			Words("Multiply each right-hand side by its multiplier, and add up."),
		},
	}
	return c.problemTask(n.question(), F("The dual of this problem has its optimum at the multipliers {}.", c.Tuple(y)))
}

func slacknessDrill(r *rand.Rand, look view.Options) []Task {
	return onOptimum(r, positiveRecipe(anySense(r), 2, 3), look, func(_ *rand.Rand, c scene) []Task {
		y := c.step.Verdict.Multipliers
		tight, loose := nonZero(y), slices.IndexFunc(y, rational.Number.IsZero)
		if !allWhole(c.step.Verdict.Point) || y[tight[0]].Equal(y[tight[1]]) {
			return nil
		}
		return []Task{c.looseRowTask(loose), c.solveMultiplierTask(tight[0], tight[1], loose), c.solveMultiplierTask(tight[1], tight[0], loose)}
	})
}

func (c scene) optimumIsAt() Text { return F("The optimum is at {}.", c.Tuple(c.step.Verdict.Point)) }

func (c scene) looseRowTask(loose int) Task {
	var replies []reply
	for i, row := range c.step.Form.Original.Rows {
		reason := F("{} is tight: its left side is exactly {}. So its multiplier may be positive.", c.rowName(i), c.Num(row.RHS))
		if i == loose {
			reason = F("The left side of {} is {}, not {}. A row with room to spare has the multiplier 0.",
				c.rowName(i), c.Num(row.Left.At(c.step.Verdict.Point)), c.Num(row.RHS))
		}
		replies = append(replies, reply{c.rowName(i), reason})
	}
	q := choiceAmong(Words("By complementary slackness, which row must have the multiplier 0?"), replies, loose,
		Words("Put the point into each row."), Words("A row's slack and its multiplier cannot both be positive."))
	return c.problemTask(q, c.optimumIsAt())
}

// solveMultiplierTask asks for the multiplier of a tight row.
func (c scene) solveMultiplierTask(row, other, loose int) Task {
	y := c.step.Verdict.Multipliers
	var equations []Text
	for _, dualRow := range c.step.Form.Original.Dual().Rows {
		dualRow.Relation = lp.Equal
		dualRow.Left.Terms = slices.DeleteFunc(slices.Clone(dualRow.Left.Terms), func(t linear.Term) bool { return int(t.Var) == loose })
		equations = append(equations, c.Row(dualRow, c.multiplierOfVar))
	}
	n := numberQuestion{
		prompt: F("What is {}, the multiplier of {}?", c.multiplier(row), c.rowName(row)), answer: y[row],
		why: F("The dual rows are tight: {} and {}.", equations...),
		hints: []Text{
			F("{} and {} are positive, so their dual rows are tight. Each comes from a column of the problem.", c.Original(0), c.Original(1)),
			F("Solve {} and {}.", equations...),
		},
		slips: []quiz.Slip{
			slipTo(y[other], F("That is {}.", c.multiplier(other))),
			slipTo(rational.Number{}, F("It is the slack of {} that is 0. Use the dual rows to find its multiplier.", c.rowName(row))),
		},
	}
	return c.problemTask(n.question(), c.optimumIsAt(), F("The dual's optimum has {} = 0.", c.multiplier(loose)))
}
