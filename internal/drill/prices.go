package drill

import (
	"math/rand/v2"
	"slices"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

func pricesDrill(r *rand.Rand, look view.Options) []Task {
	return onOptimum(r, positiveRecipe(anySense(r), 3, 2), look, func(r *rand.Rand, c scene) []Task {
		s, row, change := analysis.NewSensitivity(c.step), r.IntN(2), rational.Int(anyOf[int64](r, -3, -2, 2, 3))
		if s.Rows[row].Side(c.step.Form.Original.Rows[row].RHS.Add(change)) != 0 {
			return nil
		}
		unused := linear.Var(slices.IndexFunc(c.step.Verdict.Point, rational.Number.IsZero))
		return []Task{c.shadowPriceTask(s, 1-row), c.changedSideTask(s, row, change), c.breakEvenTask(s, unused)}
	})
}

// oneMoreUnit tells how to read the shadow price of a row.
func (c scene) oneMoreUnit(row int) Text {
	return F("One more unit on the right of {} is like {} = {} in {}.",
		c.rowName(row), c.Var(c.slackOf(row)), c.Num(c.step.Sense().Factor().Neg()), c.equation(simplex.None))
}

func (c scene) shadowPriceTask(s *analysis.Sensitivity, row int) Task {
	n := numberQuestion{
		prompt: F("What is the shadow price of {}?", c.rowName(row)), answer: s.Rows[row].Price, why: c.oneMoreUnit(row),
		hints: []Text{F("It is the change in {} for each unit more of that right-hand side.", c.objective()), c.oneMoreUnit(row)},
		slips: []quiz.Slip{
			slipTo(s.Rows[row].Price.Neg(), F("Mind the sign: {}.", BySign(c.step.Sense().Sign(), "a larger supply cannot lower the profit", "a larger demand cannot lower the cost"))),
			slipTo(s.Rows[1-row].Price, F("That is for {}. Look at {}.", c.rowName(1-row), c.Var(c.slackOf(row)))),
		},
	}
	return c.task(n.question(), c.aim(), c.slacksInOrder())
}

func (c scene) changedSideTask(s *analysis.Sensitivity, row int, change rational.Number) Task {
	now, price, side := c.step.Verdict.Objective, s.Rows[row].Price, c.step.Form.Original.Rows[row].RHS
	best := func(rhs rational.Number) rational.Number { return s.Tangent(row).Intercept.Add(price.Mul(rhs)) }
	n := numberQuestion{
		prompt: F("What is the best {} then?", c.objective()), answer: best(side.Add(change)),
		why:   F("The shadow price is {}, so {} = {} + {}.", c.Num(price), c.objective(), c.Num(now), c.times(price, change)),
		hints: []Text{c.oneMoreUnit(row), F("Multiply the shadow price by the change, {}, and add that to the present {}.", c.Num(change), c.objective())},
		slips: []quiz.Slip{
			slipTo(price.Mul(change), F("That is the change. Add it to the present {}.", c.objective())),
			slipTo(best(side.Sub(change)), F("That moves {} the wrong way.", c.objective())),
			slipTo(now.Add(price), Words("That is for one unit more. By how much does the right-hand side change?")),
		},
	}
	return c.task(n.question(), c.aim(), c.slacksInOrder(),
		F("The right-hand side of {} goes from {} to {}, which is within its range.", c.rowName(row), c.Num(side), c.Num(side.Add(change))))
}

func (c scene) breakEvenTask(s *analysis.Sensitivity, v linear.Var) Task {
	sign, cost, reduced := c.step.Sense().Sign(), c.step.Form.Original.Objective.Coefficient(v), s.Variables[v].Price
	verb, move := BySign(sign, "earns", "costs"), BySign(sign, "rise", "fall")
	n := numberQuestion{
		prompt: F("To what must that {} before {} can be part of a best plan?", move, c.Var(v)), answer: s.Variables[v].End(sign).Value,
		why: F("Its reduced cost is {}, so what a unit {} must {} by {}, from {}.", c.Num(reduced), verb, move, c.Num(reduced.Abs()), c.Num(cost)),
		hints: []Text{
			F("Its reduced cost is its coefficient in {}.", c.equation(simplex.None)),
			F("What a unit {} must {} until the reduced cost is 0.", verb, move),
		},
		slips: []quiz.Slip{
			slipTo(reduced.Abs(), F("That is by how much it must {}, from {}.", move, c.Num(cost))),
			slipTo(cost.Add(reduced), F("That makes {} still less attractive.", c.Var(v))),
		},
	}
	return c.task(n.question(), c.aim(), F("This {} is optimal. In the problem, each unit of {} {} {}.", c.table(), c.Var(v), verb, c.Num(cost)))
}
