package linearize_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

func solve(t *testing.T, problem string) *simplex.Step {
	t.Helper()
	last := simplex.Begin(fixtures.Problem(t, problem), simplex.X0Start).Solve(simplex.Dantzig)
	if !last.Verdict.Proven {
		t.Fatalf("%s: not proven", problem)
	}
	return last
}

// bestOnGrid tries every point whose coordinates are multiples of 1/parts from low to high.
func bestOnGrid(m lp.Model, low, high, parts int64) (best lp.Bound) {
	point := make(lp.Point, len(m.Variables))
	var try func(j int)
	try = func(j int) {
		if j < len(point) {
			for k := low * parts; k <= high*parts; k++ {
				point[j] = rational.New(k, parts)
				try(j + 1)
			}
		} else if m.Allows(point) {
			if value := m.Value(m.Objective, point); !best.Finite || value.Cmp(best.Value) == m.Sense.Sign() {
				best = lp.At(value)
			}
		}
	}
	try(0)
	return best
}

func TestExamplesAgreeWithEnumeration(t *testing.T) {
	for name, grid := range map[string][3]int64{
		"min-max": {0, 8, 4}, "min-min": {0, 8, 4}, "fit-l1": {-5, 10, 4}, "fit-linf": {-5, 10, 4}, "portfolio": {0, 1, 60},
		"control": {-1, 1, 4}, "filter": {0, 1, 36}, "ratio": {0, 2, 12}, "assignment": {0, 1, 1}, "max-flow": {0, 5, 1},
	} {
		last := solve(t, name)
		model := lp.Model{Problem: last.Form.Original}
		if model.Origin != nil {
			model = model.Origin.Model
		}
		if want := bestOnGrid(model, grid[0], grid[1], grid[2]); !want.Finite || !last.Verdict.Objective.Equal(want.Value) {
			t.Errorf("%s: %v, but enumeration finds %v", name, last.Verdict.Objective, want.Value)
		}
	}
}

func TestTheDualOfTheFlowMarksTheKnownCut(t *testing.T) {
	// The pipes sv, uv and ut part {s, u} from {v, t}, and carry 2 + 1 + 3.
	if v := solve(t, "max-flow").Verdict; fmt.Sprint(v.Objective, v.Multipliers[2:]) != "6 [0 1 1 1 0]" {
		t.Errorf("got %+v", v)
	}
}

func TestKnownAnswers(t *testing.T) {
	const rows = "\nx1 + x2 <= 2\n-x1 + x2 <= 1"
	for problem, want := range map[string]string{
		"min |x - 1| + |x - 4| + abs(x - 9)":            "8 at [4]", // the median
		"min |x - 1| + |x - 4|":                         "3 and another",
		"max min(x, 6 - x)":                             "3 at [3]",
		"max x1\n|x1 - x2| <= 2\nx2 <= 1":               "3 at [3 1]",
		"max x\nx <= 1\n|x| <= 5":                       "1 at [1]", // the new variable can move, but x cannot
		"max max(x, 4 - x)\nx <= 4":                     "4 and another",
		"min 2 - min(x, 1)\nx <= 1\nend":                "1 at [1]",
		"max (x1 + 2x2)/(4x1 + 3x2 + 3)" + rows:         "7/19 at [1/2 3/2]",
		"min (x1 + 2x2)/(4x1 + 3x2 + 3)" + rows:         "0 at [0 0]",
		"min 1 + x/(-x - 1)\nx <= 3":                    "1/4 at [3]",
		"max x/(x + 1)":                                 "1 unattained",
		"max (2x + 2)/(x + 1)":                          "2 and another",
		"max (x + 1)/(x + y + 1)\n|x - 2| <= 1\ny >= 1": "4/5 at [3 1]",
		"max x/(y + 1)":                                 "unbounded",
		"max max(x, -x)":                                "unbounded",
		"max x/y\nx + y <= -1":                          "infeasible",
	} {
		last := solve(t, problem)
		got, a := last.Kind.String(), last.Verdict.Answer
		switch {
		case last.Kind != simplex.Optimal:
		case a.Unattained:
			got = fmt.Sprint(last.Verdict.Objective, " unattained")
		case a.Another != nil:
			got = fmt.Sprint(last.Verdict.Objective, " and another")
		default:
			got = fmt.Sprint(last.Verdict.Objective, " at ", a.Point)
		}
		if got != want {
			t.Errorf("%q: %s, want %s", problem, got, want)
		}
	}
}

func TestRefusalsTeachWhy(t *testing.T) {
	for problem, want := range map[string]string{
		"max x1\n|x1 - x2| >= 2":      "f:2:1: asking an absolute value to be large is not convex",
		"max x1\nmin(x1, x2) <= 2":    "f:2:1: asking a minimum to be small is not convex",
		"max x1\nmax(x1, x2) = 2":     "f:2:1: holding a maximum from both sides is not convex",
		"max |x1 - x2|":               "f:1:5: rewarding a large absolute value is not convex",
		"min ||x| - 1|":               "not convex",
		"min min(x, y) + min(x, 1)":   "only one term of the objective",
		"max 1/(x - 1)":               "f:1:7: this denominator reaches 0",
		"max x/y\nx <= 1":             "reaches 0",
		"max x + x/(y + 1)":           "only if it is the whole objective",
		"min max(x + 1,2y)":           "put a blank after it",
		"min |x - 1":                  `"|" is missing`,
		"max x\nst\nabs(x) >= 2\nend": "not convex",
	} {
		if _, err := lpfile.Read("f", []byte(problem), lpfile.Auto); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", problem, err, want)
		}
	}
}

// A formula is text with its own way to evaluate it, apart from the program's.
type formula struct {
	text string
	at   func(x, y rational.Number) rational.Number
}

func randomLinear(r *rand.Rand) formula {
	a, b, c := rational.Int(1+r.Int64N(3)), fixtures.Small(r), fixtures.Small(r)
	return formula{fmt.Sprintf("%v x + %v y + %v", a, b, c), func(x, y rational.Number) rational.Number { return a.Mul(x).Add(b.Mul(y)).Add(c) }}
}

func combine(template string, f, g formula, op func(a, b rational.Number) rational.Number) formula {
	return formula{fmt.Sprintf(template, f.text, g.text), func(x, y rational.Number) rational.Number { return op(f.at(x, y), g.at(x, y)) }}
}

func larger(a, b rational.Number) rational.Number {
	return slices.MaxFunc([]rational.Number{a, b}, rational.Number.Cmp)
}

func smaller(a, b rational.Number) rational.Number { return larger(a.Neg(), b.Neg()).Neg() }

func randomConvex(r *rand.Rand, depth int) formula {
	switch choice := r.IntN(4); {
	case depth == 0 || choice == 0:
		return combine("|%s - (%s)|", randomLinear(r), randomLinear(r), func(a, b rational.Number) rational.Number { return a.Sub(b).Abs() })
	case choice == 1:
		return combine("max(%s, %s)", randomConvex(r, depth-1), randomLinear(r), larger)
	case choice == 2:
		return combine("-min(%s, %s)", randomLinear(r), randomLinear(r), func(a, b rational.Number) rational.Number { return smaller(a, b).Neg() })
	}
	return combine("%s + (%s)", randomConvex(r, depth-1), randomConvex(r, depth-1), rational.Number.Add)
}

func TestTheObjectiveAtTheReturnedPointIsTheOptimum(t *testing.T) {
	solved := 0
	for seed := range 900 {
		r := fixtures.Seeded(seed)
		objective, row := []formula{
			randomConvex(r, 2), combine("min(%s, %s)", randomConvex(r, 1), randomLinear(r), smaller),
			combine("(%s)/(%s + 40)", randomLinear(r), randomLinear(r), func(a, b rational.Number) rational.Number { return a.Div(b.Add(rational.Int(40))) }),
		}[seed%3], randomConvex(r, 1)
		text := fmt.Sprintf("min %s\n%s <= 6\n-3 <= x <= 3\n-3 <= y <= 3", objective.text, row.text)
		last := solve(t, text)
		if last.Kind != simplex.Optimal || last.Verdict.Answer == nil {
			continue
		}
		solved++
		at, optimum := last.Verdict.Answer.Point, last.Verdict.Objective
		if last.Form.Original.Origin.Model.Variables[0].Name == "y" {
			slices.Reverse(at)
		}
		if !objective.at(at[0], at[1]).Equal(optimum) || row.at(at[0], at[1]).Cmp(rational.Int(6)) > 0 {
			t.Fatalf("%s\nhas the optimum %v, but not at %v", text, optimum, at)
		}
		for k := range int64(49) {
			if x, y := rational.Int(k/7-3), rational.Int(k%7-3); row.at(x, y).Cmp(rational.Int(6)) <= 0 && objective.at(x, y).Cmp(optimum) < 0 {
				t.Fatalf("%s\nis better than %v at (%v, %v)", text, optimum, x, y)
			}
		}
	}
	if solved < 800 {
		t.Errorf("only %d problems had an optimum", solved)
	}
}
