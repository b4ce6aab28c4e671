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
	"pivotlab/tableau"
)

// A revisedScene shows only the equations and B⁻¹, for a basis of two of the three variables.
type revisedScene struct {
	scene
	matrices    *tableau.Revised
	multipliers []rational.Number
	outside     linear.Var
}

func revisedDrill(r *rand.Rand, look view.Options) []Task {
	problems := positiveRecipe(linear.Maximize, 3, 2)
	return firstSuitable(r, func(r *rand.Rand) []Task {
		p, outside := problems.draw(r), linear.Var(r.IntN(3))
		var basis []string
		for _, v := range allBut([]linear.Var{0, 1, 2}, outside) {
			basis = append(basis, p.Variables[v].Name)
		}
		first, err := simplex.BeginAt(p, simplex.X0Start, basis)
		if err != nil {
			return nil
		}
		s := first.FirstDictionary()
		if !s.Dict.Feasible() || s.Dict.Degenerate() || !hasPleasantNumbers(s.Dict) {
			return nil
		}
		c := revisedScene{scene: sceneOf(s, look), matrices: s.Matrices(s.Dict.Basic()), outside: outside}
		for _, y := range c.matrices.Multipliers {
			c.multipliers = append(c.multipliers, y.Plain)
		}
		if slices.ContainsFunc(slices.Concat(c.multipliers, c.matrices.Direction(outside)), rational.Number.IsZero) { // a 0 tests no sign
			return nil
		}
		return []Task{c.valueTask(r.IntN(2)), c.multiplierTask(r.IntN(2)), c.reducedCostTask(), c.columnTask(r.IntN(2))}
	})
}

func (c revisedScene) ask(n numberQuestion, prose ...Text) Task {
	var rows [][]Text
	for i, v := range c.step.Dict.Basic() {
		rows = append(rows, append([]Text{c.Var(v)}, c.Nums(c.matrices.Inverse[i])...))
	}
	panels := []view.Panel{c.equationsPanel(), {Title: view.InverseName, Grid: Listing(nil, rows)}}
	return taskBelow(panels, n.question(), append([]Text{F("The basis is {}.", c.Vars(c.step.Dict.Basic()))}, prose...)...)
}

func (c revisedScene) inverseColumn(k int) []rational.Number {
	return []rational.Number{c.matrices.Inverse[0][k], c.matrices.Inverse[1][k]}
}

func dot(a, b []rational.Number) rational.Number { return tableau.Matrix{a}.Apply(b)[0] }

func (c revisedScene) valueTask(i int) Task {
	v, b := c.Var(c.step.Dict.Basic()[i]), c.matrices.RHS
	return c.ask(numberQuestion{
		prompt: F("What is the value of {}?", v), answer: c.matrices.Values[i],
		why:   F("Its row of B⁻¹ times b is {}.", c.Products(c.matrices.Inverse[i], b)),
		hints: []Text{F("The values are B⁻¹b, and b = {}.", c.Tuple(b)), F("Multiply the row of {} by b, term by term, and add up.", v)},
		slips: []quiz.Slip{
			slipTo(dot(c.inverseColumn(i), b), Words("That uses a column of B⁻¹. Go along the row.")),
			slipTo(c.matrices.Values[1-i], F("That is {}.", c.Var(c.step.Dict.Basic()[1-i]))),
		},
	})
}

func (c revisedScene) multiplierTask(k int) Task {
	var costs []rational.Number
	for _, v := range c.step.Dict.Basic() {
		costs = append(costs, c.step.Goal().Plain.Coefficient(v))
	}
	place := Words([]string{"first", "second"}[k])
	return c.ask(numberQuestion{
		prompt: F("What is the {} of the multipliers y?", place), answer: c.multipliers[k],
		why: F("The basic costs times the {} column of B⁻¹ give {}.", place, c.Products(costs, c.inverseColumn(k))),
		hints: []Text{
			F("The basic variables have the costs c = {}.", c.Tuple(costs)),
			F("Go down the {} column of B⁻¹. Multiply each entry by its cost, and add.", place),
		},
		slips: []quiz.Slip{
			slipTo(dot(costs, c.matrices.Inverse[k]), Words("That uses a row of B⁻¹. Go down the column.")),
			slipTo(c.multipliers[1-k], Words("That is the other multiplier.")),
		},
	})
}

func (c revisedScene) reducedCostTask() Task {
	v, a := c.outside, c.matrices.Column(c.outside)
	cost, price := c.step.Goal().Plain.Coefficient(v), c.matrices.Price(v).Plain
	return c.ask(numberQuestion{
		prompt: F("What is the reduced cost c − y·a of {}?", c.Var(v)), answer: c.matrices.ReducedCost(v).Plain,
		why:   F("y·a = {} = {}, and c = {}.", c.Products(c.multipliers, a), c.Num(price), c.Num(cost)),
		hints: []Text{F("Its cost is c = {}, and its column is a = {}.", c.Num(cost), c.Tuple(a)), F("y·a is {}.", c.Products(c.multipliers, a))},
		slips: []quiz.Slip{slipTo(price, Words("That is y·a. Subtract it from c.")), slipTo(cost.Add(price), Words("That adds y·a. Subtract it."))},
	}, F("The multipliers are y = {}.", c.Tuple(c.multipliers)))
}

func (c revisedScene) columnTask(i int) Task {
	basic, a := c.step.Dict.Basic()[i], c.matrices.Column(c.outside)
	rate := rateOf(c.step, basic, c.outside)
	return c.ask(numberQuestion{
		prompt: F("By how much does {} change for each unit of {}? A fall is negative.", c.Var(basic), c.Var(c.outside)), answer: rate,
		why: F("Its entry in B⁻¹a is {}, and the change is minus that.", c.Products(c.matrices.Inverse[i], a)),
		hints: []Text{
			F("The changes are −B⁻¹a, where a = {} is the column of {}.", c.Tuple(a), c.Var(c.outside)),
			F("Multiply the row of {} by a, add up, and change the sign.", c.Var(basic)),
		},
		slips: []quiz.Slip{
			slipTo(rate.Neg(), Words("That is its entry in B⁻¹a. The changes are −B⁻¹a, so take the other sign.")),
			slipTo(dot(c.inverseColumn(i), a).Neg(), Words("That uses a column of B⁻¹. Go along the row.")),
		},
	})
}
