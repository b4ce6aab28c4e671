package drill

import (
	"math/rand/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

func dualSimplexDrill(r *rand.Rand, look view.Options) []Task {
	problems := positiveRecipe(linear.Minimize, 3, 2)
	problems.entries = mixedEntries
	pivot := firstSuitable(r, func(r *rand.Rand) []Task {
		c := sceneOf(firstChoice(problems.draw(r), simplex.DualStart, look), look)
		next := pivoted(c.step)
		if next == nil {
			return nil
		}
		leave, enter := next.Move.Leave, next.Move.Enter
		hasTrap := len(c.step.Ratios(leave)) == 2 && len(c.step.Dict.Expr(leave).Terms) == 3
		if !hasTrap || len(c.step.Seconds(leave)) != 1 || rateOf(c.step, leave, enter).IsOne() {
			return nil
		}
		method := Sentences(c.aim(), Words("Use the dual simplex method."))
		n := c.objectiveAlong(enter, next.Dict.ValueOf(enter))
		n.prompt = F("What is {} after this pivot?", c.objective())
		n.hints = append([]Text{F("How far must {} rise to bring {} up to 0?", c.Var(enter), c.Var(leave))}, n.hints...)
		return []Task{c.leastDualRatioTask(leave, enter, method), c.secondTask(leave, simplex.Dantzig, false, method), c.pivotTask(next, n.question(), c.aim())}
	})
	wanted := anyOf(r, simplex.Optimal, simplex.Infeasible, simplex.Stopped)
	problems.vars = 2
	return append(pivot, firstSuitable(r, func(r *rand.Rand) []Task {
		s := pivoted(firstChoice(problems.draw(r), simplex.DualStart, look))
		if s == nil || shownVerdict(s) != wanted {
			return nil
		}
		c := sceneOf(s, look)
		task := c.verdictTask(Words("The dual simplex method has made one pivot on another problem."), c.aim())
		task.Question.Hints = []Text{Words("Is any value negative? If none is, the point is optimal."), Words("If one is, see whether any variable raises it.")}
		return []Task{task}
	})...)
}

func (c scene) leastDualRatioTask(leave, enter linear.Var, method Text) Task {
	least, _ := c.step.Ratio(leave, enter)
	n := numberQuestion{
		prompt: Words("What is the least ratio in the dual ratio test?"), answer: least.Plain,
		why: F("A unit of {} costs {} and raises {} by {}.", c.Var(enter), c.Num(costOf(c.step, enter)), c.Var(leave), c.Num(rateOf(c.step, leave, enter))),
		hints: []Text{
			F("Only a variable that raises {} can repair it. Its row says {}.", c.Var(leave), c.equation(leave)),
			Words("For each of those, divide its cost by the repair that one unit makes."),
		},
		slips: []quiz.Slip{slipTo(least.Plain.Inv(), Words("That is upside down. We want the cost for each unit of repair."))},
	}
	for _, v := range allBut(c.step.Dict.Nonbasic(), enter) {
		if ratio, raises := c.step.Ratio(leave, v); raises {
			n.slips = append(n.slips, slipTo(ratio.Plain, F("That is the ratio of {}. Another variable repairs more cheaply.", c.Var(v))))
			continue
		}
		ratio, reason := costOf(c.step, v).Div(rateOf(c.step, leave, v)), F("That comes from {}, which lowers {} and so cannot repair it.", c.Var(v), c.Var(leave))
		n.slips = append(n.slips, slipTo(ratio, reason), slipTo(ratio.Neg(), reason))
	}
	return c.task(n.question(), method, F("{} leaves.", c.Var(leave)))
}
