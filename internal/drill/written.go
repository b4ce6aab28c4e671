package drill

import (
	"math/rand/v2"
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

func everyRelation(r *rand.Rand) []lp.Relation { return shuffled(r, lp.AtMost, lp.AtLeast, lp.Equal) }

func shuffled(r *rand.Rand, rows ...lp.Relation) []lp.Relation {
	r.Shuffle(len(rows), func(i, k int) { rows[i], rows[k] = rows[k], rows[i] })
	return rows
}

// withFreeVariable draws a problem in which one variable is free.
func withFreeVariable(r *rand.Rand, vars int, rows []lp.Relation) *lp.Problem {
	problems := demandRecipe(anySense(r), rows...)
	problems.vars = vars
	p := problems.draw(r)
	p.Variables[r.IntN(problems.vars)].Interval = lp.Interval{}
	return p
}

// statedTask shows a problem as written.
func statedTask(p *lp.Problem, look view.Options, q *quiz.Question) Task {
	return sceneOf(simplex.Begin(p, simplex.X0Start), look).problemTask(q)
}

func standardFormDrill(r *rand.Rand, look view.Options) []Task {
	return firstSuitable(r, func(r *rand.Rand) []Task {
		p := withFreeVariable(r, 2, shuffled(r, lp.AtMost, lp.AtLeast))
		if isWorthWriting(p) {
			return []Task{statedTask(p, look, quiz.StandardForm(p))}
		}
		return nil
	})
}

func dualDrill(r *rand.Rand, look view.Options) []Task {
	dualOf := func(draw func(*rand.Rand) *lp.Problem) []Task {
		return firstSuitable(r, func(r *rand.Rand) []Task {
			if p := draw(r); isWorthWriting(p.Dual()) {
				return []Task{statedTask(p, look, quiz.Dual(p))}
			}
			return nil
		})
	}
	mixed := func(r *rand.Rand) *lp.Problem { return withFreeVariable(r, 3, everyRelation(r)) }
	return slices.Concat(dualOf(positiveRecipe(linear.Maximize, 2, 3).draw), dualOf(mixed))
}

func firstTableDrill(r *rand.Rand, look view.Options) []Task {
	start := anyOf(r, simplex.TwoPhase, simplex.BigM)
	return firstSuitable(r, func(r *rand.Rand) []Task {
		p := demandRecipe(anySense(r), everyRelation(r)...).draw(r)
		if solved(p).Kind != simplex.Optimal {
			return nil
		}
		first, _ := simplex.Beginning{Start: start, Conventions: look.Notation.Style().Conventions}.Of(p) // only a named basis can fail
		c := sceneOf(first.FirstDictionary(), look)
		method := F("Begin phase 1, which minimises the sum of the artificials {}.", c.Vars(c.step.Form.Artificials()))
		if start == simplex.BigM {
			method = F("Use the big M, with the artificials {}.", c.Vars(c.step.Form.Artificials()))
			method = Sentences(method, When(c.step.Sense() == linear.Maximize, Words("In a maximisation, M times each is subtracted.")))
		}
		var slacks []Text
		for i, row := range p.Rows {
			if row.Relation != lp.Equal {
				slacks = append(slacks, F("{} for {}", c.Var(c.slackOf(i)), c.rowName(i)))
			}
		}
		q := quiz.FirstTable(c.Display, first)
		q.Prompt = F("Write the first {}, priced out.", c.table())
		return []Task{c.problemTask(q, method, F("The slacks are {} and {}.", slacks...),
			When(c.step.IsFlipped() && start == simplex.BigM, Words("Minimise the negative of the objective.")))}
	})
}

func rangesDrill(r *rand.Rand, look view.Options) []Task {
	problems := positiveRecipe(linear.Maximize, 2, 2+r.IntN(2))
	return onOptimum(r, problems, look, func(r *rand.Rand, c scene) []Task {
		p, s := c.step.Form.Original, analysis.NewSensitivity(c.step)
		row, v := anyOf(r, nonZero(c.step.Verdict.Multipliers)...), linear.Var(r.IntN(problems.vars))
		if !hasPleasantEnds(s.Rows[row].Interval) || !hasPleasantEnds(s.Variables[v].Interval) {
			return nil
		}
		return []Task{
			c.task(quiz.Range(c.Display, c.step, p.Rows[row].Name),
				c.slacksInOrder(), F("The right side of {} is {}.", c.rowName(row), c.Num(p.Rows[row].RHS))),
			c.task(quiz.Range(c.Display, c.step, p.Variables[v].Name),
				F("This {} is optimal. The problem maximises {}.", c.table(), notation.Equation(c.Z(), c.Expr(p.Objective, c.Original)))),
		}
	})
}

func hasPleasantEnds(values lp.Interval) bool {
	return isPleasant(values.Low.Value) && isPleasant(values.High.Value)
}

func cutsDrill(r *rand.Rand, look view.Options) []Task {
	return onOptimum(r, positiveRecipe(linear.Maximize, 2, 2), look, func(r *rand.Rand, c scene) []Task {
		v := linear.Var(r.IntN(2))
		// With halves, rounding a negative entry the wrong way would go unnoticed.
		isTelling := func(t linear.Term) bool { return t.Coefficient.Sign() > 0 && !t.Coefficient.Add(t.Coefficient).IsInt() }
		if !slices.ContainsFunc(c.step.Dict.Expr(v).Terms, isTelling) {
			return nil
		}
		q, err := quiz.Cut(c.Display, c.step, v)
		if err != nil {
			return nil
		}
		return []Task{c.task(q, F("This {} is optimal with fractions allowed, but every variable must be a whole number, the slacks too.", c.table()))}
	})
}
