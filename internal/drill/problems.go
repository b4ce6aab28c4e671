package drill

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// firstSuitable returns the first tasks that try makes; it returns nil for numbers that do not suit.
// The candidates form a ring that is entered at a random place, so the search ends if any one of them suits.
func firstSuitable(r *rand.Rand, try func(*rand.Rand) []Task) []Task {
	const candidates = 1 << 24
	for k := r.Uint64N(candidates); ; k = (k + 1) % candidates {
		if tasks := try(rand.New(rand.NewPCG(k, k*0x9e3779b97f4a7c15))); tasks != nil {
			return tasks
		}
	}
}

func anyOf[T any](r *rand.Rand, values ...T) T { return values[r.IntN(len(values))] }

func anySense(r *rand.Rand) linear.Sense { return anyOf(r, linear.Maximize, linear.Minimize) }

func wholeFrom(r *rand.Rand, low, high int64) rational.Number {
	return rational.Int(low + r.Int64N(high-low+1))
}

// A recipe tells how to draw a problem in variables that are all ≥ 0.
type recipe struct {
	sense linear.Sense
	vars  int
	rows  []lp.Relation
	// The coefficients and right-hand sides are drawn from these.
	costs, entries, sides []int64
}

var (
	positiveCosts   = []int64{1, 2, 3, 4, 5, 6, 7}
	mixedCosts      = []int64{-6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6}
	positiveEntries = []int64{1, 1, 2, 2, 3, 4}
	mixedEntries    = []int64{-2, -1, -1, 0, 1, 1, 2, 2, 3, 4}
	positiveSides   = []int64{2, 3, 4, 5, 6, 8, 9, 10, 12, 14, 15, 16, 18}
	sidesWithZero   = []int64{0, 0, 2, 4, 6, 8, 9, 12}
)

func rowsOf(relation lp.Relation, count int) []lp.Relation {
	return slices.Repeat([]lp.Relation{relation}, count)
}

// mixedRecipe has numbers of both signs, and a feasible origin.
func mixedRecipe(sense linear.Sense, vars, rows int) recipe {
	return recipe{sense, vars, rowsOf(lp.AtMost, rows), mixedCosts, mixedEntries, positiveSides}
}

// positiveRecipe maximises a profit within supplies, or minimises a cost above demands. It has an optimum.
func positiveRecipe(sense linear.Sense, vars, rows int) recipe {
	return recipe{sense, vars, rowsOf(lp.Natural(sense), rows), positiveCosts, positiveEntries, positiveSides}
}

func (c recipe) draw(r *rand.Rand) *lp.Problem {
	p := &lp.Problem{Sense: c.sense}
	for j := range c.vars {
		p.AddVariable("x"+strconv.Itoa(j+1), lp.NonNegative())
	}
	expr := func(values []int64) (e linear.Expr) {
		for j := range c.vars {
			e = e.Plus(linear.Of(linear.Var(j)).Scale(rational.Int(anyOf(r, values...))))
		}
		return e
	}
	p.Objective = expr(c.costs)
	for _, relation := range c.rows {
		row := lp.Row{Left: expr(c.entries), Relation: relation, RHS: rational.Int(anyOf(r, c.sides...))}
		if row.Left.IsZero() {
			row.Left = linear.Of(0)
		}
		p.Rows = append(p.Rows, row)
	}
	p.NameRows()
	return p
}

func isPleasant(x rational.Number) bool {
	return x.Denominator().Cmp(rational.Int(5)) <= 0 && x.Mul(x.Denominator()).Abs().Cmp(rational.Int(60)) <= 0
}

// hasPleasantNumbers reports whether a dictionary suits calculation by hand.
func hasPleasantNumbers(d *dictionary.Dictionary) bool {
	rows := []linear.Expr{d.Objective().Plain}
	for _, v := range d.Basic() {
		rows = append(rows, d.Expr(v))
	}
	return !slices.ContainsFunc(rows, func(e linear.Expr) bool {
		return !isPleasant(e.Constant) || slices.ContainsFunc(e.Terms, func(t linear.Term) bool { return !isPleasant(t.Coefficient) })
	})
}

// pivoted makes the rule's pivot. It returns nil if there is none, or if its numbers are awkward.
func pivoted(s *simplex.Step) *simplex.Step {
	if s == nil || s.Task() == simplex.NoTask {
		return nil
	}
	next := s.Next(simplex.Dantzig)
	if next.Kind != simplex.Pivoted || !hasPleasantNumbers(next.Dict) {
		return nil
	}
	return next
}

// plainOptimum solves a problem. It returns nil unless there is one optimum, with one basis and pleasant numbers.
func plainOptimum(p *lp.Problem) *simplex.Step {
	last := simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig)
	if last.Kind != simplex.Optimal || last.Dict.Degenerate() {
		return nil
	}
	if len(last.Costless()) > 0 || !hasPleasantNumbers(last.Dict) {
		return nil
	}
	return last
}

func allWhole(numbers []rational.Number) bool { return rational.CommonDenominator(numbers).IsOne() }

func costOf(s *simplex.Step, v linear.Var) rational.Number {
	return s.Dict.Cost(s.Dict.Column(v)).Plain
}

// rateOf returns the change in a basic variable for each unit of a nonbasic one.
func rateOf(s *simplex.Step, basic, v linear.Var) rational.Number {
	return s.Dict.Expr(basic).Coefficient(v)
}

// valueAlong returns the value of a row where the nonbasic variable v has risen to t.
func valueAlong(row linear.Expr, v linear.Var, t rational.Number) rational.Number {
	return row.Constant.Add(row.Coefficient(v).Mul(t))
}

func allBut(vars []linear.Var, unwanted ...linear.Var) []linear.Var {
	return slices.DeleteFunc(slices.Clone(vars), func(v linear.Var) bool { return slices.Contains(unwanted, v) })
}
