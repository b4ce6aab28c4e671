package exercise

import (
	"slices"
	"testing"

	"pivotlab/internal/simplex"
)

func TestAChosenSeedHasAPivotRowToDivideAndIsOfItsKind(t *testing.T) {
	for _, kind := range Kinds() {
		for n, start := range simplex.Starts() {
			r := Request{Seed: int64(1000 * n), Kind: kind, Vars: DefaultVars, Rows: DefaultRows, Count: 1}
			r.Seed = SeedWithDivisions(r, start)
			problems, err := Generate(r)
			if err != nil {
				t.Fatal(err)
			}
			if r.divisions(problems[0], start) == 0 {
				t.Errorf("%+v has only pivot elements 1 and -1 under %v", r, start)
			}
			steps := slices.Collect(simplex.Begin(problems[0], simplex.X0Start).Steps(t.Context(), simplex.Plan{MaxPivots: 100}))
			if got := KindOf(steps); got != kind {
				t.Errorf("%+v is taken for %v", r, got)
			}
		}
	}
}
