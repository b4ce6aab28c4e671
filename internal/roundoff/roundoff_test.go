package roundoff

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pivotlab/dictionary"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/linear"
	"pivotlab/rational"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func example(name string, start simplex.Start) *walk.Walk {
	return must(must(walk.Read(name, must(walk.Fetch(name)), lpfile.Formats()[0], walk.Setup{Start: start})).Prepare())
}

func compare(w *walk.Walk, a Arithmetic) *Comparison {
	return must(Compare(context.Background(), w, a, func(int) {}))
}

// randomCase goes through every start and rule, with so few digits that much goes wrong.
func randomCase(seed int) (*walk.Walk, Arithmetic) {
	r := fixtures.Seeded(-seed)
	setup := walk.Setup{File: lpfile.FileOf(fixtures.Random(seed)), Start: simplex.Starts()[seed%4], Rule: simplex.Rules()[seed%5]}
	a := Arithmetic{Digits: 1 + r.IntN(2), Refresh: r.IntN(4), Tolerance: rational.New(r.Int64N(2)*r.Int64N(7), 10)}
	return must(setup.Prepare()), a
}

func roundedSteps(w *walk.Walk, a Arithmetic) []*simplex.Step {
	if !w.First.FirstDictionary().HasDictionary() {
		return nil
	}
	return slices.Collect(newRoundedWalk(w, a, 0).steps(context.Background()))
}

func eachPlace(d *dictionary.Dictionary, visit func(row, column linear.Var)) {
	for _, row := range append(slices.Clone(d.Basic()), simplex.None) {
		for _, column := range append(slices.Clone(d.Nonbasic()), simplex.None) {
			visit(row, column)
		}
	}
}

func TestRound(t *testing.T) {
	for _, c := range []struct {
		x      string
		digits int
		want   string
	}{
		{"2/3", 3, "0.667"}, {"4935", 3, "4940"}, {"-4925", 3, "-4930"}, {"0.9995", 3, "1"}, {"0.99949", 3, "0.999"},
		{"1000", 1, "1000"}, {"1/7000", 2, "0.00014"}, {"0", 3, "0"}, {"0.25", 1, "0.3"}, {"1e40/3", 2, "3.3e39"},
	} {
		if got := Round(must(rational.Parse(c.x)), c.digits); !got.Equal(must(rational.Parse(c.want))) {
			t.Errorf("%s to %d digits is %s, want %s", c.x, c.digits, got, c.want)
		}
	}
}

// isRounding reports whether got has at most so many digits, and is within half a unit of x's last one.
func isRounding(got, x rational.Number, digits int) bool {
	text, ends := got.Abs().ExactDecimal()
	if !ends || len(strings.Trim(strings.ReplaceAll(text, ".", ""), "0")) > digits {
		return false
	}
	exact, _ := new(big.Rat).SetString(x.String())
	_, power, _ := strings.Cut(new(big.Float).SetPrec(300).SetRat(exact).Text('e', 40), "e")
	halfUnit := must(rational.Parse("5e" + power)).Mul(rational.PowerOfTen(-digits))
	return got.Sub(x).Abs().Cmp(halfUnit) <= 0
}

func TestEachTableIsTheRoundedExactPivot(t *testing.T) {
	for seed := range 400 {
		w, a := randomCase(seed)
		steps := roundedSteps(w, Arithmetic{Digits: a.Digits})
		for k, s := range steps {
			want := s.Dict // any other table must at least have no more digits
			if s.Kind == simplex.Pivoted {
				before := steps[k-1].Dict
				want = before.Pivot(before.Row(s.Move.Leave), before.Column(s.Move.Enter))
			}
			eachPlace(want, func(row, column linear.Var) {
				got, x := numberAt(s.Dict, row, column), numberAt(want, row, column)
				if !isRounding(got.Plain, x.Plain, a.Digits) || !isRounding(got.M, x.M, a.Digits) {
					t.Fatalf("seed %d, step %d: %s is not %s to %d digits", seed, k, got, x, a.Digits)
				}
			})
		}
	}
}

func terminates(w *walk.Walk) bool {
	all := true
	for s := range w.Steps(context.Background()) {
		if s.HasDictionary() {
			eachPlace(s.Dict, func(row, column linear.Var) {
				_, plainEnds := numberAt(s.Dict, row, column).Plain.ExactDecimal()
				_, penaltyEnds := numberAt(s.Dict, row, column).M.ExactDecimal()
				all = all && plainEnds && penaltyEnds
			})
		}
	}
	return all
}

func TestEnoughDigitsChangeNothing(t *testing.T) {
	tried := 0
	for seed := range 600 {
		w, a := randomCase(seed)
		if !terminates(w) {
			continue
		}
		tried++
		c := compare(w, Arithmetic{Digits: 30, Refresh: a.Refresh})
		last := c.Rounded.Last
		if c.Parting != nil || last.Kind != c.Exact.Kind || !c.Miss(c.Rounded).IsZero() {
			t.Fatalf("seed %d: the walks differ", seed)
		}
		for _, p := range c.Pivots {
			if p.Worst.Error().Sign() != 0 || !p.Residual.Value.IsZero() {
				t.Fatalf("seed %d: pivot %d has an error or a residual", seed, p.Number)
			}
		}
	}
	if tried < 200 {
		t.Errorf("only %d problems were tried", tried)
	}
}

func TestResidualComesFromTheProblem(t *testing.T) {
	for seed := range 400 {
		for _, s := range roundedSteps(randomCase(seed)) {
			if s.Stage() == simplex.X0Stage {
				continue // x0 is no variable of the system; TestEnoughDigitsChangeNothing has that case
			}
			point := make(lp.Point, len(s.Form.System.Variables))
			for v := range point {
				point[v] = s.Dict.ValueOf(linear.Var(v))
			}
			for _, r := range Residuals(s) {
				row := s.Form.System.Rows[r.Equation]
				if want := row.Left.At(point).Sub(row.RHS); !r.Value.Equal(want) {
					t.Fatalf("seed %d: the residual of %s is %s, want %s", seed, row.Name, r.Value, want)
				}
			}
		}
	}
}

func TestAfreshIsTheExactTable(t *testing.T) {
	for seed := range 400 {
		w, _ := randomCase(seed)
		for s := range w.Steps(context.Background()) {
			if s.Kind != simplex.Pivoted {
				continue
			}
			fresh := must(afresh(s))
			eachPlace(fresh, func(row, column linear.Var) {
				if got, want := numberAt(fresh, row, column), numberAt(s.Dict, row, column); got.Cmp(want) != 0 {
					t.Fatalf("seed %d, pivot %d: %s, want %s", seed, s.Pivots, got, want)
				}
			})
		}
	}
}

func moves(steps []*simplex.Step) (made []simplex.Move) {
	for _, s := range steps {
		if s.Kind == simplex.Pivoted {
			made = append(made, s.Move)
		}
	}
	return made
}

func firstDifference(a, b []simplex.Move) int {
	for k := range max(len(a), len(b)) {
		if k >= min(len(a), len(b)) || a[k] != b[k] {
			return k + 1
		}
	}
	return 0
}

func TestComparisonHoldsUnderEveryStartAndRule(t *testing.T) {
	notations := notation.All()
	for seed := range 1200 {
		w, a := randomCase(seed)
		c := compare(w, a)
		fresh := simplex.Begin(w.Problem(), simplex.X0Start).Solve(simplex.Bland)
		if c.Exact.Kind != fresh.Kind || !c.Exact.Verdict.Proven {
			t.Fatalf("seed %d: the exact walk is %s, want %s", seed, c.Exact.Kind, fresh.Kind)
		}
		if value, isOptimal := Objective(c.Exact); isOptimal && !value.Equal(fresh.Verdict.Objective) {
			t.Fatalf("seed %d: the optimum is %s, want %s", seed, value, fresh.Verdict.Objective)
		}
		if c.First != nil && c.Rounded.Last.Verdict != nil {
			t.Fatalf("seed %d: a rounded walk carries a verdict", seed)
		}
		if want := firstDifference(moves(slices.Collect(w.Steps(t.Context()))), moves(roundedSteps(w, a))); c.PartedAt != want {
			t.Fatalf("seed %d: parted at %d, want %d", seed, c.PartedAt, want)
		}
		checkParting(t, seed, c.Parting)
		look := view.Options{Notation: notations[seed%len(notations)], View: view.Modes()[seed/4%4]}
		markup.Plain.Flow(Explain(c, look).Blocks(), markup.Margins{Prose: 80, Tables: 80}) // must not panic
	}
}

// checkParting holds a cause to its entries.
func checkParting(t *testing.T, seed int, p *Parting) {
	if p == nil || p.Cause == Cycling {
		return
	}
	if len(p.Entries) == 0 && p.Cause != RatioTest { // a perturbation may break a tie differently
		t.Fatalf("seed %d: no entry explains a parting by %s", seed, p.Cause)
	}
	if p.Cause == Pricing && len(p.improving()) == 1 && p.Entries[0].signChange() == 0 {
		t.Fatalf("seed %d: the walks agree on the sign of the cost", seed)
	}
}

func TestErrorGrowsOnDiet(t *testing.T) {
	c := compare(example("diet", simplex.X0Start), Arithmetic{Digits: 3})
	if optimum, _ := Objective(c.Exact); !optimum.Equal(rational.Int(325)) || c.Miss(c.Rounded).IsZero() {
		t.Errorf("the optimum is %s, and is missed by %s", optimum, c.Miss(c.Rounded))
	}
	for k, p := range c.Pivots[1:] {
		if p.Worst.Error().Cmp(c.Pivots[k].Worst.Error()) <= 0 {
			t.Errorf("the error does not grow in pivot %d", p.Number)
		}
	}
}

func TestBothRemediesMendJustEnough(t *testing.T) {
	for _, start := range simplex.Starts() {
		c := compare(example("just-enough", start), Arithmetic{Digits: 3})
		var got []simplex.Kind
		for _, trial := range c.Trials {
			got = append(got, trial.Last.Kind)
		}
		want := []simplex.Kind{simplex.Infeasible, simplex.Optimal, simplex.Optimal, simplex.Optimal}
		if c.Exact.Kind != simplex.Optimal || !slices.Equal(got, want) {
			t.Errorf("%s: exact %s, trials %v", start, c.Exact.Kind, got)
		}
	}
}

func TestCompareStopsWheneverItIsTold(t *testing.T) {
	for _, name := range []string{"diet", "just-enough"} {
		for after := 1; after < 15; after++ {
			ctx, cancel := context.WithCancel(t.Context())
			_, err := Compare(ctx, example(name, simplex.X0Start), Arithmetic{Digits: 3}, func(pivots int) {
				if pivots == after {
					cancel()
				}
			})
			cancel()
			if !errors.Is(err, context.Canceled) {
				t.Errorf("%s, stopped after %d pivots: %v", name, after, err)
			}
		}
	}
}
