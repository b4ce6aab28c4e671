package analysis_test

import (
	"fmt"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
)

// A single optimum that is not degenerate has one basis, and so one set of ranges.
func TestRangesDoNotDependOnHowFreeVariablesAreTreated(t *testing.T) {
	compared := 0
	for seed := range 1500 {
		p := fixtures.RandomWithFree(seed)
		last := simplex.Begin(p.WithFree(lp.EliminateFree), simplex.Starts()[seed%4]).Solve(simplex.Dantzig)
		if last.Kind != simplex.Optimal || len(last.Form.Eliminations) == 0 {
			continue
		}
		got, want := analysis.NewSensitivity(last), analysis.NewSensitivity(simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig))
		if want.Optimum.Dict.Degenerate() || last.Verdict.Another != nil || len(want.Optimum.Redundant()) > 0 {
			continue
		}
		compared++
		if fmt.Sprint(got.Rows, got.Variables) != fmt.Sprint(want.Rows, want.Variables) {
			t.Fatalf("seed %d: got %+v, want %+v", seed, got, want)
		}
	}
	if compared < 50 {
		t.Errorf("only %d problems were compared", compared)
	}
}
