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
)

// demandRecipe has rows that the origin breaks.
func demandRecipe(sense linear.Sense, rows ...lp.Relation) recipe {
	return recipe{sense, 2, rows, positiveCosts, []int64{-1, 1, 1, 1, 2, 2, 3}, positiveSides}
}

func x0Drill(r *rand.Rand, look view.Options) []Task {
	lifting := onFirstTable(r, demandRecipe(linear.Maximize, lp.AtLeast, lp.AtMost, lp.AtLeast), look, func(_ *rand.Rand, c scene) []Task {
		next := pivoted(c.step)
		if next == nil || next.Dict.Degenerate() {
			return nil
		}
		other := allBut(c.step.Dict.Negative(), next.Move.Leave)[0]
		return []Task{c.leastX0Task(next), c.pivotTask(next, quiz.Row(c.Display, next, other))}
	})
	return slices.Concat(lifting, phaseOneVerdict(r, simplex.X0Start, look), restoring(r, simplex.X0Start, look))
}

func (c scene) leastX0Task(lifted *simplex.Step) Task {
	d, x0, worst := c.step.Dict, c.Var(simplex.X0), lifted.Move.Leave
	other := allBut(d.Negative(), worst)[0]
	n := numberQuestion{
		prompt: F("What is the least {} that makes every basic variable ≥ 0?", x0), answer: lifted.Dict.ValueOf(simplex.X0),
		why:   F("That lifts the most negative variable, {}, to 0. So {} enters and {} leaves.", c.Var(worst), x0, c.Var(worst)),
		hints: []Text{Words("Look at the negative values. How much does each lack?"), F("The same {} is added to each of them.", x0)},
		slips: []quiz.Slip{
			slipTo(d.ValueOf(other).Neg(), F("That lifts {} to 0, but leaves {} negative.", c.Var(other), c.Var(worst))),
			slipTo(d.ValueOf(other).Add(d.ValueOf(worst)).Neg(), F("The same {} is added to each row, so it need only cover the worst one.", x0)),
		},
	}
	return c.task(n.question(), F("Phase 1 begins. {} stay at 0.", c.Vars(allBut(d.Nonbasic(), simplex.X0))))
}

// endOfPhaseOne returns the last table of phase 1, or nil if the way there is awkward or degenerate.
func endOfPhaseOne(s *simplex.Step) *simplex.Step {
	for s != nil && s.Task() != simplex.NoTask {
		s = pivoted(s)
		if s != nil && s.Dict.Degenerate() {
			return nil
		}
	}
	return s
}

// phaseOneVerdict asks what the end of phase 1 shows.
func phaseOneVerdict(r *rand.Rand, start simplex.Start, look view.Options) []Task {
	wanted := anyOf(r, simplex.Infeasible, simplex.Stopped)
	return firstSuitable(r, func(r *rand.Rand) []Task {
		s := endOfPhaseOne(firstChoice(demandRecipe(linear.Maximize, lp.AtMost, lp.AtLeast).draw(r), start, look))
		if s == nil || shownVerdict(s) != wanted {
			return nil
		}
		c := sceneOf(s, look)
		task := c.verdictTask(Words("This is phase 1 of another problem."), c.aim())
		task.Question.Prompt = F("What does this {} show about the problem itself?", c.table())
		task.Question.Hints = []Text{
			F("Can {} still be improved? If not, has it reached 0?", c.objective()),
			Words("Phase 1 only looks for a feasible point. It proves that there is none if it ends with some cheating left."),
		}
		return []Task{task}
	})
}

// restoring asks for the first objective row of phase 2.
func restoring(r *rand.Rand, start simplex.Start, look view.Options) []Task {
	if look.Notation.Style().KeepsObjective { // its table would hold the answer
		look.Notation = notation.Notation{}
	}
	problems := demandRecipe(anySense(r), lp.AtMost, lp.AtLeast)
	return firstSuitable(r, func(r *rand.Rand) []Task {
		s := endOfPhaseOne(firstChoice(problems.draw(r), start, look))
		if s == nil || !s.IsFeasible() {
			return nil
		}
		dropped := s.Next(simplex.Dantzig)
		restored := dropped.Next(simplex.Dantzig)
		if !hasPleasantNumbers(restored.Dict) {
			return nil
		}
		c := sceneOf(dropped, look)
		q := quiz.Row(c.Display, restored, simplex.None)
		for _, v := range restored.Priced() {
			q.Hints = append(q.Hints, F("The row of {} says {}.", c.Var(v), c.equation(v)))
		}
		goal := restored.Goal()
		return []Task{c.task(q, F("Phase 1 has found a vertex of another problem. Phase 2 {} {} = {}, which must be written without basic variables.",
			BySign(goal.Sense.Sign(), "maximises", "minimises"), c.Objective(restored), c.Expr(goal.Plain, c.Var)))}
	})
}

func twoPhasesDrill(r *rand.Rand, look view.Options) []Task {
	problems := demandRecipe(anySense(r), lp.AtLeast, lp.AtMost, anyOf(r, lp.AtLeast, lp.Equal))
	opening := firstSuitable(r, func(r *rand.Rand) []Task {
		c := sceneOf(firstChoice(problems.draw(r), simplex.TwoPhase, look), look)
		next := pivoted(c.step)
		if next == nil || next.Dict.Degenerate() || len(c.step.Favourites(simplex.Dantzig)) != 1 {
			return nil
		}
		v := next.Move.Enter
		n := c.objectiveAlong(v, reach(c.step, v))
		n.prompt = F("What is {} after that pivot?", c.objective())
		n.hints = append([]Text{F("Do the ratio test, to see how far {} rises.", c.Var(v))}, n.hints...)
		phase := Sentences(Words("This is phase 1."), c.aim())
		return []Task{c.firstTask(simplex.Dantzig, true, phase), c.task(n.question(), phase, F("{} enters.", c.Var(v)))}
	})
	return slices.Concat(opening, phaseOneVerdict(r, simplex.TwoPhase, look), restoring(r, simplex.TwoPhase, look))
}
