package simplex_test

import (
	"fmt"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

func TestTheLectureEliminatesAFreeVariable(t *testing.T) {
	p := fixtures.Problem(t, "min x1 + 3x2 + 4x3\nx1 + 2x2 + x3 = 5\n2x1 + 3x2 + x3 = 6\nx1 free\nx2, x3 >= 0")
	first := simplex.Begin(p.WithFree(lp.EliminateFree), simplex.X0Start)
	got, want := first.Form.Equations, fixtures.Problem(t, "min 5 + x2 + 3x3\nx2 + x3 = 4")
	spelt := func(q *lp.Problem) string {
		return fmt.Sprint(q.VariableNames(), q.Objective, len(q.Rows), q.Rows[0].Left, q.Rows[0].RHS)
	}
	if spelt(got) != spelt(want) {
		t.Errorf("got %s, want %s", spelt(got), spelt(want))
	}
	// The columns of x1 and x2 give y1 + 2y2 = 1 and 2y1 + 3y2 = 3.
	if v := first.Solve(simplex.Dantzig).Verdict; fmt.Sprint(v.Objective, v.Point, v.Multipliers) != "9 [-3 4 0] [3 -1]" {
		t.Errorf("got %+v", v)
	}
}

func TestEliminatingAgreesWithSplitting(t *testing.T) {
	seen, several := map[simplex.Kind]int{}, 0
	for seed := range 1500 {
		p := fixtures.RandomWithFree(seed)
		want := simplex.Begin(p, simplex.X0Start).Solve(simplex.Bland)
		for _, start := range simplex.Starts() {
			beginning := simplex.Beginning{Start: start, Conventions: simplex.Conventions{MinimizeOnly: seed%3 == 0}}
			first, _ := beginning.Of(p.WithFree(lp.EliminateFree))
			last := first.Solve(simplex.Rules()[seed%5])
			checkProof(t, seed, p, last)
			checkAgrees(t, seed, last, want)
			checkPartners(t, seed, last.Form)
			if n := len(last.Form.Eliminations); n > 0 {
				seen[last.Kind]++
				several += min(n-1, 1)
			}
		}
	}
	if min(seen[simplex.Optimal], seen[simplex.Infeasible], seen[simplex.Unbounded], several) < 100 {
		t.Errorf("only %v, and %d with several eliminations; the random problems are too tame", seen, several)
	}
}

// checkPartners holds the dual's names to the author's rows and variables, whichever of them are gone.
func checkPartners(t *testing.T, seed int, f *simplex.Form) {
	t.Helper()
	for i := range f.Original.Rows {
		if v, found := f.RowVariable(f.EquationOf(i)); found && f.Variable(v).Partner != i+1 {
			t.Fatalf("seed %d: row %d has the partner %s", seed, i+1, f.PartnerName(v))
		}
	}
	for j, r := range f.Replacements {
		if r.Change != lp.Shifted {
			continue
		}
		if v := f.InStandard(linear.Var(j)).Terms[0].Var; f.Variable(v).Partner != len(f.Original.Rows)+j+1 {
			t.Fatalf("seed %d: %s has the partner %s", seed, f.Name(v), f.PartnerName(v))
		}
	}
}
