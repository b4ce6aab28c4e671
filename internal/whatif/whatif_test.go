package whatif

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

// edits each make one kind of change to a problem.
var edits = []func(*rand.Rand, *lp.Problem) *lp.Problem{
	func(r *rand.Rand, p *lp.Problem) *lp.Problem {
		return analysis.WithCost(p, linear.Var(r.IntN(len(p.Variables))), fixtures.Small(r))
	},
	editRow(func(r *rand.Rand, _ *lp.Problem, row *lp.Row) { *row = row.Shifted(fixtures.Small(r)) }),
	editRow(func(r *rand.Rand, p *lp.Problem, row *lp.Row) {
		row.Left = row.Left.Plus(linear.Of(linear.Var(r.IntN(len(p.Variables)))).Scale(fixtures.Small(r)))
	}),
	editRow(func(r *rand.Rand, _ *lp.Problem, row *lp.Row) {
		row.Relation, row.Low = lp.Relation(r.IntN(3)), number{}
	}),
	func(r *rand.Rand, p *lp.Problem) *lp.Problem {
		row := lp.Row{Name: "new" + strconv.Itoa(r.Int()), Left: fixtures.Expr(r, len(p.Variables)), Relation: lp.Relation(r.IntN(3)), RHS: fixtures.Small(r)}
		p.Rows = slices.Insert(p.Rows, r.IntN(len(p.Rows)+1), row)
		return p
	},
	func(r *rand.Rand, p *lp.Problem) *lp.Problem {
		if len(p.Rows) > 0 {
			i := r.IntN(len(p.Rows))
			p.Rows = slices.Delete(p.Rows, i, i+1)
		}
		return p
	},
	func(r *rand.Rand, p *lp.Problem) *lp.Problem {
		v := linear.Of(p.AddVariable(p.Namer().Name("x"+strconv.Itoa(len(p.Variables)+1)), lp.NonNegative()))
		p.Objective = p.Objective.Plus(v.Scale(fixtures.Small(r)))
		for i := range p.Rows {
			p.Rows[i].Left = p.Rows[i].Left.Plus(v.Scale(fixtures.Small(r)))
		}
		return p
	},
	func(_ *rand.Rand, p *lp.Problem) *lp.Problem {
		if last := len(p.Variables) - 1; last > 0 {
			p.Substitute(func(v linear.Var) linear.Expr {
				if int(v) == last {
					return linear.Expr{}
				}
				return linear.Of(v)
			})
			p.Variables = p.Variables[:last]
		}
		return p
	},
	func(r *rand.Rand, p *lp.Problem) *lp.Problem {
		low := fixtures.Small(r)
		values := []lp.Interval{{}, lp.NonNegative(), {Low: lp.At(low)}, {Low: lp.At(low), High: lp.At(low.Add(fixtures.Small(r).Abs()))}}
		p.Variables[r.IntN(len(p.Variables))].Interval = values[r.IntN(len(values))]
		return p
	},
	func(_ *rand.Rand, p *lp.Problem) *lp.Problem {
		p.Sense = p.Sense.Opposite()
		return p
	},
}

func editRow(edit func(*rand.Rand, *lp.Problem, *lp.Row)) func(*rand.Rand, *lp.Problem) *lp.Problem {
	return func(r *rand.Rand, p *lp.Problem) *lp.Problem {
		if len(p.Rows) > 0 {
			edit(r, p, &p.Rows[r.IntN(len(p.Rows))])
		}
		return p
	}
}

// eachCase changes seeded problems that have an optimum in up to three ways, under every notation and start.
func eachCase(t *testing.T, seeds int, check func(seed int, c *Case)) {
	t.Helper()
	notations, starts := notation.All(), simplex.Starts()
	for seed := range seeds {
		p, r := fixtures.Random(seed), fixtures.Seeded(-seed)
		setup := walk.Setup{File: &lpfile.File{Problem: p}}.InNotation(notations[seed%len(notations)])
		setup.Start, setup.Free = starts[seed%len(starts)], lp.FreeMethods()[seed/7%2]
		first, err := setup.Begin()
		if err != nil {
			t.Fatal(err)
		}
		last := first.Solve(simplex.Dantzig)
		if last.Kind != simplex.Optimal {
			continue
		}
		changed := p.Clone()
		for range r.IntN(4) {
			changed = edits[r.IntN(len(edits))](r, changed)
		}
		c, err := New(last, setup, "changed", &lpfile.File{Problem: changed})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		check(seed, c)
	}
}

func TestGoingOnFromTheOldBasisEqualsSolvingAfresh(t *testing.T) {
	seen := map[Standing]int{}
	eachCase(t, 1500, func(seed int, c *Case) {
		seen[c.Standing]++
		got, want := c.Resumed.Solve(simplex.Dantzig), simplex.Begin(c.Walk.Problem(), simplex.X0Start).Solve(simplex.Bland)
		if got.Kind != want.Kind || !got.Verdict.Proven {
			t.Fatalf("seed %d: %v, but afresh %v", seed, got.Kind, want.Kind)
		}
		if got.Kind == simplex.Optimal && !got.Verdict.Objective.Equal(want.Verdict.Objective) {
			t.Fatalf("seed %d: %v, but afresh %v", seed, got.Verdict.Objective, want.Verdict.Objective)
		}
		if isUnchanged := len(c.Changes()) == 0; isUnchanged && (c.Standing != StillOptimal || c.IsCompleted()) {
			t.Fatalf("seed %d: nothing is said to change, but the standing is %d", seed, c.Standing)
		}
		if c.Standing == StillOptimal && got.Pivots > 0 {
			t.Fatalf("seed %d: %d pivots from an optimal basis", seed, got.Pivots)
		}
		markup.Plain.Flow(append(c.Summary(), c.Slides().Blocks()...), markup.Margins{Prose: 80, Tables: 80})
	})
	if len(seen) != int(NoBasis)+1 {
		t.Errorf("some standing was never met: %v", seen)
	}
}

func TestTheWorkingGivesTheNewTableAndLeavesOutOnlyWhatStaysTheSame(t *testing.T) {
	eachCase(t, 1500, func(seed int, c *Case) {
		if c.Standing == NoBasis {
			return
		}
		k, d, old := c.core(), c.Resumed.Dict, c.Optimum.Dict
		r, was := c.reach(k), c.forms.oldVariable
		for i, v := range k.basis {
			if !k.Values[i].Equal(d.ValueOf(v)) || !r.values && !old.ValueOf(was[v]).Equal(d.ValueOf(v)) {
				t.Fatalf("seed %d: the value of %d", seed, v)
			}
		}
		for j, v := range d.Nonbasic() {
			isKept := !slices.Contains(r.costs, v)
			if k.ReducedCost(v).Cmp(d.Cost(j)) != 0 || isKept && old.Cost(old.Column(was[v])).Cmp(d.Cost(j)) != 0 {
				t.Fatalf("seed %d: the cost of %d", seed, v)
			}
			for i, basic := range k.basis {
				entry, isKept := d.Coefficient(d.Row(basic), j), !slices.Contains(r.columns, v)
				if !k.Direction(v)[i].Equal(entry.Neg()) || isKept && !old.Expr(was[basic]).Coefficient(was[v]).Equal(entry) {
					t.Fatalf("seed %d: the column of %d", seed, v)
				}
			}
		}
	})
}

func TestRowsWithoutLabelsAreMatchedByLikeness(t *testing.T) {
	before := fixtures.Problem(t, "max x + y\nx + 2y <= 4\n3x + y <= 6\ny <= 9")
	after := fixtures.Problem(t, "max x + y + w\nx - y >= 1\n3x + y + w <= 7\nx + 2y <= 4\ny <= 9")
	if got, want := newMatch(before, after).oldRow, []int{unmatched, 1, 0, 2}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
