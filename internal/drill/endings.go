package drill

import (
	"math/rand/v2"
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// shownVerdict returns what a step's table shows, or Stopped if it shows no verdict.
func shownVerdict(s *simplex.Step) simplex.Kind {
	if end := s.Conclusion(); end != nil {
		return end.Kind
	}
	return simplex.Stopped
}

func (c scene) verdictTask(prose ...Text) Task {
	return c.task(quiz.Verdict(c.Display, c.step), prose...)
}

func verdictDrill(r *rand.Rand, look view.Options) []Task {
	var tasks []Task
	for range 2 {
		wanted := anyOf(r, simplex.Optimal, simplex.Unbounded, simplex.Stopped)
		tasks = append(tasks, onSecondTable(r, mixedRecipe(anySense(r), 3, 2), look, func(_ *rand.Rand, c scene) []Task {
			if c.step.Dict.Degenerate() || shownVerdict(c.step) != wanted {
				return nil
			}
			task := c.verdictTask(c.aim())
			task.Question.Hints = []Text{
				F("Does any variable improve {}? If none does, the point is optimal.", c.objective()),
				Words("Look at every variable that does. One that no row limits is enough for a verdict."),
			}
			return []Task{task}
		})...)
	}
	return slices.Concat(tasks,
		onSecondTable(r, mixedRecipe(anySense(r), 2, 3), look, rayTasks),
		onSecondTable(r, mixedRecipe(anySense(r), 2, 3), look, otherOptimumTasks))
}

func rayTasks(r *rand.Rand, c scene) []Task {
	if len(c.step.Firsts()) != 1 || shownVerdict(c.step) != simplex.Unbounded {
		return nil
	}
	t := rational.Int(anyOf[int64](r, 10, 20, 30, 100))
	n := c.objectiveAlong(c.step.Firsts()[0], t)
	n.hints = append([]Text{F("The ray follows a variable that improves {} and that no row limits.", c.objective())}, n.hints...)
	return []Task{c.task(n.question(), c.aim(), F("The problem is unbounded. Follow the ray until its nonbasic variable is {}.", c.Num(t)))}
}

func otherOptimumTasks(_ *rand.Rand, c scene) []Task {
	costless := c.step.Costless()
	if len(costless) != 1 || !c.step.Dict.DualFeasible() || len(c.step.Ratios(costless[0])) == 0 {
		return nil
	}
	n := c.howFar(costless[0])
	n.prompt = F("How far can a nonbasic variable rise without changing {}?", c.objective())
	n.hints = append([]Text{F("Look for a nonbasic variable whose coefficient in {} is 0.", c.objective())}, n.hints...)
	n.why = Sentences(F("{} leaves {} as it is.", c.Var(costless[0]), c.objective()), n.why,
		BySign(n.answer.Sign(), "Every point on the way is optimal too.", "So there is no other optimal point."))
	return []Task{c.task(n.question(), c.aim(), F("This {} is optimal.", c.table()))}
}
