package drill

import (
	"math/rand/v2"
	"slices"

	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// onFirstTable asks about the first table of a problem that suits.
func onFirstTable(r *rand.Rand, problems recipe, look view.Options, ask func(*rand.Rand, scene) []Task) []Task {
	return firstSuitable(r, func(r *rand.Rand) []Task {
		return ask(r, sceneOf(firstChoice(problems.draw(r), simplex.X0Start, look), look))
	})
}

// onSecondTable is onFirstTable after one pivot, when the objective has a value and the variables are out of order.
func onSecondTable(r *rand.Rand, problems recipe, look view.Options, ask func(*rand.Rand, scene) []Task) []Task {
	return firstSuitable(r, func(r *rand.Rand) []Task {
		s := pivoted(firstChoice(problems.draw(r), simplex.X0Start, look))
		if s == nil {
			return nil
		}
		return ask(r, sceneOf(s, look))
	})
}

// soleEntering returns the one variable that improves the objective, if there is just one and a row limits it.
func soleEntering(s *simplex.Step) (linear.Var, bool) {
	if s.Task() != simplex.Improve || len(s.Firsts()) != 1 {
		return simplex.None, false
	}
	return s.Firsts()[0], !s.IsUnlimited(s.Firsts()[0])
}

// reach returns how far a variable can rise. Some row must limit it.
func reach(s *simplex.Step, v linear.Var) rational.Number {
	ratio, _ := s.Ratio(v, s.Second(v, simplex.Dantzig))
	return ratio.Plain
}

func enteringDrill(r *rand.Rand, look view.Options) []Task {
	sense := anySense(r)
	choose := func(_ *rand.Rand, c scene) []Task {
		if _, found := soleEntering(c.step); !found || c.step.Dict.Degenerate() {
			return nil
		}
		return []Task{c.firstTask(simplex.Dantzig, false, c.aim())}
	}
	return slices.Concat(
		onFirstTable(r, mixedRecipe(sense, 4, 2), look, choose),
		onSecondTable(r, mixedRecipe(sense.Opposite(), 3, 2), look, choose),
		onSecondTable(r, mixedRecipe(anySense(r), 3, 2), look, func(r *rand.Rand, c scene) []Task {
			v, found := soleEntering(c.step)
			t := wholeFrom(r, 2, 4)
			if !found || reach(c.step, v).Cmp(t) < 0 {
				return nil
			}
			n := c.objectiveAlong(v, t)
			n.hints = append([]Text{explain.Hint(c.Display, simplex.Moment{Step: c.step, Beat: simplex.FirstChoice})}, n.hints...)
			return []Task{c.task(n.question(), c.aim(), F("Just one variable improves it. Raise that one to {}, and keep the other nonbasic variables at 0.", c.Num(t)))}
		}))
}

// objectiveAlong asks for the objective where a nonbasic variable has risen to t.
func (c scene) objectiveAlong(v linear.Var, t rational.Number) numberQuestion {
	z, cost := c.step.Dict.Objective().Plain, costOf(c.step, v)
	return numberQuestion{
		prompt: F("What is {} then?", c.objective()), answer: valueAlong(z, v, t),
		why:   F("With {} = {}, {} = {} + {}.", c.Var(v), c.Num(t), c.objective(), c.Num(z.Constant), c.times(cost, t)),
		hints: []Text{F("Put {} = {} into {}.", c.Var(v), c.Num(t), c.equation(simplex.None))},
		slips: []quiz.Slip{
			slipTo(cost.Mul(t), F("That is the change. {} does not start from 0.", c.objective())),
			slipTo(valueAlong(z, v, t.Neg()), F("That moves {} the wrong way. Mind the sign of its change.", c.objective())),
			slipTo(z.Constant, F("That is {} now, before anything rises.", c.objective())),
		},
	}
}

func ratioTestDrill(r *rand.Rand, look view.Options) []Task {
	problems, withZero := mixedRecipe(anySense(r), 2, 4), r.IntN(3) == 0
	distances := problems
	if withZero {
		distances.sides = sidesWithZero
	}
	distance := onFirstTable(r, distances, look, func(_ *rand.Rand, c scene) []Task {
		v, found := enteringWithTrap(c.step)
		if !found || c.step.Dict.Degenerate() != withZero {
			return nil
		}
		n := c.howFar(v)
		n.prompt = F("How far can {} rise?", c.Var(v))
		return []Task{c.task(n.question(), c.aim(), F("{} enters, and the other nonbasic variable stays at 0.", c.Var(v)))}
	})
	return append(distance, onFirstTable(r, problems, look, func(r *rand.Rand, c scene) []Task {
		v, found := enteringWithTrap(c.step)
		if !found {
			return nil
		}
		leaving := c.step.Second(v, simplex.Dantzig)
		other := anyOf(r, allBut(c.step.Dict.Basic(), leaving)...)
		if rateOf(c.step, other, v).IsZero() {
			return nil
		}
		return []Task{c.secondTask(v, simplex.Dantzig, false, Words("This is another problem."), c.aim()), c.valueAfterTask(v, leaving, other)}
	})...)
}

// enteringWithTrap returns the rule's entering variable, if several rows limit it without a tie and another row rises with it.
func enteringWithTrap(s *simplex.Step) (linear.Var, bool) {
	v := s.First(simplex.Dantzig)
	if v == simplex.None || len(s.Ratios(v)) < 2 || len(s.Seconds(v)) != 1 {
		return v, false
	}
	rises := slices.ContainsFunc(s.Dict.Basic(), func(basic linear.Var) bool { return rateOf(s, basic, v).Sign() > 0 })
	return v, rises && !rateOf(s, s.Seconds(v)[0], v).Neg().IsOne()
}

// howFar has the least ratio of a variable that some row limits as its answer. It has no prompt yet.
func (c scene) howFar(v linear.Var) numberQuestion {
	s, leaving := c.step, c.step.Second(v, simplex.Dantzig)
	n := numberQuestion{answer: reach(s, v)}
	n.why = F("The least ratio is that of {}: {} ÷ {}.", c.Var(leaving), c.Num(s.Dict.ValueOf(leaving)), c.Divisor(rateOf(s, leaving, v).Abs()))
	n.hints = []Text{
		F("Which basic variables fall as {} rises? None may go below 0.", c.Var(v)),
		explain.Hint(c.Display, simplex.Moment{Step: s, Beat: simplex.SecondChoice, First: v}),
	}
	var rising []quiz.Slip
	for _, basic := range s.Dict.Basic() {
		if ratio, limits := s.Ratio(v, basic); limits {
			n.slips = append(n.slips, slipTo(ratio.Plain, F("That is where {} reaches 0. By then another variable is negative.", c.Var(basic))))
		} else if rate := rateOf(s, basic, v); !rate.IsZero() {
			size, reason := s.Dict.ValueOf(basic).Div(rate), F("That comes from the row of {}, which rises with {} and so sets no limit.", c.Var(basic), c.Var(v))
			rising = append(rising, slipTo(size, reason), slipTo(size.Neg(), reason))
		}
	}
	n.slips = append(n.slips, rising...)
	return n
}

func (c scene) valueAfterTask(v, leaving, basic linear.Var) Task {
	row, t := c.step.Dict.Expr(basic), reach(c.step, v)
	n := numberQuestion{
		prompt: F("What is {} then?", c.Var(basic)), answer: valueAlong(row, v, t),
		why: F("{} stops at {}, so {} = {} + {}.", c.Var(v), c.Num(t), c.Var(basic), c.Num(row.Constant), c.times(row.Coefficient(v), t)),
		hints: []Text{
			F("The ratio of {} tells how far {} rises.", c.Var(leaving), c.Var(v)),
			F("Put {} = {} into {}.", c.Var(v), c.Num(t), c.equation(basic)),
		},
		slips: []quiz.Slip{
			slipTo(valueAlong(row, v, t.Neg()), F("Mind the sign: {} {} as {} rises.", c.Var(basic), BySign(row.Coefficient(v).Sign(), "rises", "falls"), c.Var(v))),
			slipTo(t, F("That is {}. Now put it into the row of {}.", c.Var(v), c.Var(basic))),
			slipTo(row.Constant, F("That is its value before {} rises.", c.Var(v))),
		},
	}
	return c.task(n.question(), F("{} rises until {} reaches 0.", c.Var(v), c.Var(leaving)))
}

func rewritingDrill(r *rand.Rand, look view.Options) []Task {
	look.View = view.Dictionary
	return wholePivot(r, look)
}

func tableauPivotDrill(r *rand.Rand, look view.Options) []Task {
	look.View = view.Tableau
	return wholePivot(r, look)
}

// wholePivot asks for the pivot row, the other row and the objective, on a pivot element that is not 1.
func wholePivot(r *rand.Rand, look view.Options) []Task {
	return onFirstTable(r, mixedRecipe(anySense(r), 2, 2), look, func(_ *rand.Rand, c scene) []Task {
		next := pivoted(c.step)
		if next == nil || next.Dict.Degenerate() {
			return nil
		}
		enter, leave := next.Move.Enter, next.Move.Leave
		other := allBut(c.step.Dict.Basic(), leave)[0]
		isFull := len(c.step.Dict.Expr(leave).Terms) == 2 && !rateOf(c.step, other, enter).IsZero()
		if !isFull || rateOf(c.step, leave, enter).Neg().IsOne() {
			return nil
		}
		pivotRow := scene{c.Display, next}.newRow(enter)
		return []Task{
			c.pivotTask(next, quiz.Row(c.Display, next, enter), c.aim()),
			c.pivotTask(next, quiz.Row(c.Display, next, other), pivotRow),
			c.pivotTask(next, quiz.Row(c.Display, next, simplex.None), pivotRow),
		}
	})
}

// newRow tells the row of the variable that has just entered.
func (c scene) newRow(entered linear.Var) Text {
	i := c.step.Dict.Row(entered)
	var numbers []Text
	for _, cell := range c.Cells(c.step.Dict, i) {
		numbers = append(numbers, c.Amount(cell.Value))
	}
	if numbers == nil {
		return F("The pivot row becomes {}.", c.equation(entered))
	}
	return F("The new {} is {}.", c.RowName(c.step, i), Commas(numbers...))
}
