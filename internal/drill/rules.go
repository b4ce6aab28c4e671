package drill

import (
	"math/rand/v2"
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// gainOf asks by how much the objective improves if a variable enters. Some row must limit it.
func (c scene) gainOf(v linear.Var) numberQuestion {
	distance, rate := c.howFar(v), costOf(c.step, v).Abs()
	n := numberQuestion{
		prompt: F("By how much does {} {} if {} enters?", c.objective(), BySign(c.step.Sense().Sign(), "rise", "fall"), c.Var(v)),
		answer: rate.Mul(distance.answer),
		why: Sentences(distance.why, F("Each unit gains {}, which makes {}.", c.Num(rate), c.times(rate, distance.answer)),
			When(distance.answer.IsZero(), Words("This pivot is degenerate."))),
		hints: []Text{F("Do the ratio test for {}. The gain is how far it rises, times what each unit gains.", c.Var(v)), distance.hints[1]},
	}
	for _, s := range distance.slips {
		n.slips = append(n.slips, slipTo(rate.Mul(s.Value.Plain), F("That takes {} to {}. Do the ratio test again: only rows that fall count, and the least ratio wins.", c.Var(v), c.Amount(s.Value))))
	}
	n.slips = append(n.slips,
		slipTo(rate, F("That is the gain for one unit. How far can {} rise?", c.Var(v))),
		slipTo(distance.answer, F("That is how far {} rises. What does each unit gain?", c.Var(v))))
	return n
}

func degeneracyDrill(r *rand.Rand, look view.Options) []Task {
	var tasks []Task
	stallsFirst := r.IntN(2) == 0
	for _, stalls := range []bool{stallsFirst, !stallsFirst} {
		problems := mixedRecipe(anySense(r), 2, 3)
		problems.sides = sidesWithZero
		tasks = append(tasks, onFirstTable(r, problems, look, func(_ *rand.Rand, c scene) []Task {
			v, found := enteringWithTrap(c.step)
			if !found || !c.step.Dict.Degenerate() || reach(c.step, v).IsZero() != stalls {
				return nil
			}
			return []Task{c.task(c.gainOf(v).question(), c.aim(), F("The {} is degenerate.", c.table()))}
		})...)
	}
	entering := onSecondTable(r, mixedRecipe(anySense(r), 4, 2), look, func(_ *rand.Rand, c scene) []Task {
		if slices.Contains(c.step.Favourites(simplex.Dantzig), c.step.First(simplex.Bland)) || c.step.Task() != simplex.Improve {
			return nil
		}
		task := c.firstTask(simplex.Bland, true, c.aim(), c.blandOrder())
		task.Question.Hints = append(task.Question.Hints, Words("Of the variables that improve it, take the first in order, whatever the sizes."))
		return []Task{task}
	})
	tied := mixedRecipe(anySense(r), 3, 3)
	tied.sides = []int64{2, 4, 6, 12}
	return slices.Concat(tasks, entering, onSecondTable(r, tied, look, func(_ *rand.Rand, c scene) []Task {
		v := c.step.First(simplex.Bland)
		if v == simplex.None || len(c.step.Seconds(v)) != 2 {
			return nil
		}
		task := c.secondTask(v, simplex.Bland, true, c.aim(), c.blandOrder())
		task.Question.Hints = append(task.Question.Hints, Words("A tie goes to the variable that is first in order, wherever its row stands."))
		return []Task{task}
	}))
}

// blandOrder spells out what "lowest subscript" means, since a book may number its slacks afresh.
func (c scene) blandOrder() Text {
	var names []Text
	for _, v := range slices.Sorted(slices.Values(slices.Concat(c.step.Dict.Basic(), c.step.Dict.Nonbasic()))) {
		names = append(names, c.Var(v))
	}
	return F("The variables are in the order {}.", Commas(names...))
}

func rulesDrill(r *rand.Rand, look view.Options) []Task {
	problems, rulesAgree := mixedRecipe(anySense(r), 3, 2), r.IntN(4) == 0
	problems.entries = positiveEntries
	tasks := onFirstTable(r, problems, look, func(r *rand.Rand, c scene) []Task {
		tempting, best := c.step.Favourites(simplex.Dantzig), c.step.Favourites(simplex.GreatestImprovement)
		if len(c.step.Firsts()) != 3 || len(tempting) != 1 || len(best) != 1 {
			return nil
		}
		if (tempting[0] == best[0]) != rulesAgree {
			return nil
		}
		wiser := c.firstTask(simplex.GreatestImprovement, true, c.aim())
		wiser.Question.Hints = []Text{
			F("Do a ratio test for every variable that improves {}.", c.objective()),
			Words("Multiply how far each can rise by its gain for each unit, and take the largest product."),
		}
		gain := c.gainOf(anyOf(r, c.step.Firsts()...))
		return []Task{c.firstTask(simplex.Dantzig, true, c.aim()), c.task(gain.question(), c.aim()), wiser}
	})
	return append(tasks, cubeTask(anyOf(r, 5, 7, 9, 10, 11))) // the lesson has 3, 6 and 8
}

func cubeTask(variables int) Task {
	vertices := int64(1) << variables
	n := numberQuestion{
		prompt: Words("How many pivots does the largest-coefficient rule make on it?"), answer: rational.Int(vertices - 1),
		why:   F("The rule visits all {} vertices, and each but the first costs a pivot.", Count(int(vertices))),
		hints: []Text{Words("The rule visits every vertex."), Words("Three variables give 8 vertices, and each further one doubles that. Count the moves between them.")},
		slips: []quiz.Slip{
			slipTo(rational.Int(vertices), Words("That counts the vertices. The first one costs no pivot.")),
			slipTo(rational.Int(int64(2*variables-1)), Words("2ⁿ is not 2 × n. Double once for each variable.")),
		},
	}
	return Task{Prose: []Text{F("A Klee-Minty cube has {}.", Counted(variables, "variable"))}, Question: n.question()}
}
