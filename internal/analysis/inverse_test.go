package analysis_test

import (
	"context"
	"errors"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/tableau"
)

func TestTheColumnsThatAreReadAreThoseOfTheInverse(t *testing.T) {
	eachOptimum(800, func(seed int, _ *lp.Problem, last *simplex.Step) {
		table := analysis.NewSensitivity(last).Table
		want, err := tableau.NewRevised(table.Equations(), table.Form.RealObjective(), table.Dict.Basic())
		if err != nil {
			t.Fatal(err)
		}
		for k, c := range table.Inverse {
			for i, x := range c.Entries {
				if !c.AsWalked(x).Equal(want.Inverse[i][k]) {
					t.Fatalf("seed %d: entry %d, %d is %v, want %v", seed, i, k, c.AsWalked(x), want.Inverse[i][k])
				}
			}
			if price := table.Form.AsWritten(c.AsWalked(want.Multipliers[k].Plain)); !c.Price.Equal(price) {
				t.Fatalf("seed %d: price %d is %v, want %v", seed, k, c.Price, price)
			}
		}
	})
}

func TestSensitivityStopsWhenItsContextEnds(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	calls := 0
	_, err := analysis.FindSensitivity(ctx, solve(fixtures.Problem(t, "chemicals")), func(int) { calls++; cancel() })
	if !errors.Is(err, context.Canceled) || calls != 1 {
		t.Errorf("got %v after %d ranges", err, calls)
	}
}
