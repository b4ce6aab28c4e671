package drill

import (
	"math/rand/v2"
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

func cornersDrill(r *rand.Rand, look view.Options) []Task {
	sense := anySense(r)
	return firstSuitable(r, func(r *rand.Rand) []Task {
		p := positiveRecipe(sense, 2, 2).draw(r)
		plane, _ := analysis.NewPlane(p)
		g := analysis.SolveGraphically(plane)
		inner := slices.IndexFunc(g.Corners, func(x lp.Point) bool { return !x[0].IsZero() && !x[1].IsZero() })
		if inner < 0 || g.Ending != analysis.OptimalCorner || !allWhole(slices.Concat(g.Corners...)) {
			return nil
		}
		c := sceneOf(simplex.Begin(p, simplex.X0Start), look)
		return []Task{c.axisTask(g, linear.Var(r.IntN(2))), c.crossingTask(g, g.Corners[inner]), c.bestCornerTask(g)}
	})
}

func (c scene) axisTask(g *analysis.Graphical, v linear.Var) Task {
	corner := g.Corners[slices.IndexFunc(g.Corners, func(x lp.Point) bool { return !x[v].IsZero() && x[1-v].IsZero() })]
	n := numberQuestion{prompt: F("What is {} there?", c.Original(v)), answer: corner[v]}
	var limits []Text
	for i, row := range g.Problem.Rows {
		meets := row.RHS.Div(row.Left.Coefficient(v))
		limits = append(limits, notation.Relate(c.Original(v), row.Relation, c.Num(meets)))
		n.slips = append(n.slips, slipTo(meets, F("The line of {} meets the axis there, but that point breaks {}.", c.rowName(i), c.rowName(1-i))))
	}
	n.hints = []Text{F("Put {} = 0 into each row. What does each then say about {}?", c.Original(1-v), c.Original(v)), Words("A vertex satisfies both rows.")}
	n.why = F("On that axis the rows say {} and {}, and both must hold.", limits...)
	return c.problemTask(n.question(), F("One vertex of the feasible region has {} = 0 and {} above 0.", c.Original(1-v), c.Original(v)))
}

func (c scene) crossingTask(g *analysis.Graphical, corner lp.Point) Task {
	x := g.Intersect(corner)
	n := numberQuestion{
		prompt: F("What is {} there?", c.Original(1)), answer: corner[1],
		why: F("The point {} meets both rows exactly.", c.Tuple(corner)),
		hints: []Text{
			Words("On its line a row holds with =. Solve the two rows as equations."),
			F("Taking a multiple of one from a multiple of the other leaves {}.", c.Row(x.Single, c.Original)),
		},
		slips: []quiz.Slip{slipTo(corner[0], F("That is {}. Put it into either row to find {}.", c.Original(0), c.Original(1)))},
	}
	return c.problemTask(n.question(), F("The lines of {} and {} cross at a vertex.", c.rowName(0), c.rowName(1)))
}

func (c scene) bestCornerTask(g *analysis.Graphical) Task {
	best := notation.BySense(g.Problem.Sense, "largest", "smallest")
	n := numberQuestion{
		prompt: F("What is the {} {} in the region?", best, c.Z()), answer: g.Optimum,
		why:   F("The optimum is at {}.", c.Tuple(g.Corners[g.Best[0]])),
		hints: []Text{Words("If there is an optimum, it can be found at a vertex."), F("Put each vertex into {}, and take the {} result.", c.Z(), best)},
	}
	for _, x := range g.Corners {
		n.slips = append(n.slips, slipTo(g.Value(x), F("That is {} at {}. Another vertex is better.", c.Z(), c.Tuple(x))))
	}
	corners := List(len(g.Corners), len(g.Corners), func(k int) Text { return c.Tuple(g.Corners[k]) })
	return c.problemTask(n.question(), F("The vertices are {}.", corners))
}

func basicSolutionDrill(r *rand.Rand, look view.Options) []Task {
	problems := positiveRecipe(linear.Maximize, 2, 3)
	problems.entries = []int64{-1, 0, 1, 1, 2, 2, 3}
	values := firstSuitable(r, func(r *rand.Rand) []Task {
		c := sceneOf(simplex.Begin(problems.draw(r), simplex.X0Start).FirstDictionary(), look)
		slack := anyOf(r, c.step.Dict.Basic()...)
		d, err := c.step.Dict.Rebuild([]linear.Var{0, 1, slack})
		if err != nil || d.Degenerate() || !allWhole(c.step.Form.Point(d)) {
			return nil
		}
		if slices.ContainsFunc(d.Basic(), func(v linear.Var) bool { return d.ValueOf(v).Abs().Cmp(rational.Int(12)) > 0 }) {
			return nil
		}
		if len(allBut(d.Negative(), slack)) > 0 {
			return nil
		}
		// The variable that is asked for occurs in both equations, so that it cannot just be read off.
		if slices.ContainsFunc(d.Nonbasic(), func(v linear.Var) bool { return rateOf(c.step, v, 0).IsZero() }) {
			return nil
		}
		return []Task{c.basicValueTask(d), c.slackValueTask(d, slack)}
	})
	state := anyOf(r, feasibleBasis, infeasibleBasis, singularBasis)
	return append(values, firstSuitable(r, func(r *rand.Rand) []Task {
		c := sceneOf(simplex.Begin(problems.draw(r), simplex.X0Start).FirstDictionary(), look)
		return c.basisStateTasks([]linear.Var{linear.Var(r.IntN(2)), anyOf(r, c.step.Dict.Basic()...)}, state)
	})...)
}

func (c scene) basicValueTask(d *dictionary.Dictionary) Task {
	n := numberQuestion{
		prompt: F("What is {}?", c.Var(0)), answer: d.ValueOf(0),
		why: F("The two equations without their slacks give {}.", c.Values(d, 0, 1)),
		hints: []Text{
			F("Set {} to 0. Two equations then hold only {} and {}.", c.Vars(d.Nonbasic()), c.Var(0), c.Var(1)),
			F("Solve those two together. They give {}.", c.Values(d, 1)),
		},
		slips: []quiz.Slip{
			slipTo(rational.Number{}, F("{} is basic. It is the nonbasic variables that are set to 0.", c.Var(0))),
			slipTo(d.ValueOf(1), F("That is {}.", c.Var(1))),
		},
	}
	return taskBelow([]view.Panel{c.equationsPanel()}, n.question(), F("Take the basis {}.", c.Vars(d.Basic())))
}

func (c scene) slackValueTask(d *dictionary.Dictionary, slack linear.Var) Task {
	row := c.step.Form.Original.Rows[c.step.Form.Variable(slack).Row]
	left := row.Left.At(c.step.Form.Point(d))
	n := numberQuestion{
		prompt: F("What is {}?", c.Var(slack)), answer: d.ValueOf(slack),
		why: Sentences(F("Its equation gives {} − {}.", c.Num(row.RHS), c.Divisor(left)),
			When(d.ValueOf(slack).Sign() < 0, Words("A negative value makes this basis infeasible."))),
		hints: []Text{F("Only one equation holds {}. Put the two values into it.", c.Var(slack)), F("Its other terms come to {}.", c.Num(left))},
		slips: []quiz.Slip{slipTo(left, F("That is the sum of the other terms. The slack is what is left of the {}.", c.Num(row.RHS)))},
	}
	return taskBelow([]view.Panel{c.equationsPanel()}, n.question(), F("The basis {} gives {}.", c.Vars(d.Basic()), c.Values(d, 0, 1)))
}

// The states of a choice of basis, in the order in which they are offered.
const (
	feasibleBasis = iota
	infeasibleBasis
	singularBasis
)

// basisStateTasks asks about the basis without the nonbasic variables, if it is in the wanted state.
func (c scene) basisStateTasks(nonbasic []linear.Var, wanted int) []Task {
	basis := allBut(slices.Concat(c.step.Dict.Nonbasic(), c.step.Dict.Basic()), nonbasic...)
	d, err := c.step.Dict.Rebuild(basis)
	state, why := singularBasis, F("With {} at 0, one equation has no variable left, and it cannot hold.", c.Vars(nonbasic))
	if err == nil {
		state, why = infeasibleBasis, F("The equations give {}.", c.Values(d, basis...))
		if d.Feasible() {
			state = feasibleBasis
		}
	}
	if state != wanted || err == nil && !hasPleasantNumbers(d) {
		return nil
	}
	replies := []reply{
		{Words("feasible"), Words("That needs one solution, with no value below 0. Work out all three values.")},
		{Words("infeasible"), Words("That needs one solution, with some value below 0. Work out all three values.")},
		{Words("singular"), Words("That would mean that the equations fix no point. These can be solved.")},
	}
	replies[state].reason = why
	q := choiceAmong(Words("What kind of choice is that?"), replies, state,
		F("Set {} to 0, and begin with the equation of {}.", c.Vars(nonbasic), c.Var(nonbasic[1])),
		Words("If the equations fix no point, it is singular. Otherwise look for a negative value."))
	return []Task{taskBelow([]view.Panel{c.equationsPanel()}, q, F("Here is another problem. Try {} as its basis.", c.Vars(basis)))}
}
