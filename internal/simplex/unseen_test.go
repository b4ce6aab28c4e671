package simplex_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	. "pivotlab/internal/simplex"
)

// dearProblem has long enough numbers for a run to keep fewer rows, and rows of each kind.
func dearProblem(seed int) string {
	const size = 30
	r := fixtures.Seeded(seed)
	sum := func() string {
		terms := make([]string, size)
		for j := range terms {
			terms[j] = fmt.Sprintf("%d x%d", r.IntN(100_000)-10_000, j+1)
		}
		return strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
	}
	lines := []string{"max " + sum()}
	for i := range size {
		relation := []string{"<= 900000", "<= 800000", "<= 700000", "<= 950000", ">= 300000", "= 500000"}[i%6]
		lines = append(lines, sum()+" "+relation)
	}
	return strings.Join(lines, "\n")
}

func TestAnUnseenRunMakesTheSamePivots(t *testing.T) {
	for seed := range 8 {
		first := Begin(fixtures.Problem(t, dearProblem(seed)), Starts()[seed%len(Starts())])
		record := func(unseen bool) (pivots []Move, verdict string) {
			for s := range first.Steps(context.Background(), Plan{MaxPivots: DefaultMaxPivots, Unseen: unseen}) {
				pivots = append(pivots, s.Move)
				if v := s.Verdict; v != nil {
					verdict = fmt.Sprint(s.Kind, v.Proven, v.Objective, v.Point, v.Multipliers, v.Ray)
				}
			}
			return pivots, verdict
		}
		if got, want := fmt.Sprint(record(true)), fmt.Sprint(record(false)); got != want {
			t.Errorf("seed %d: unseen, the run is\n%s\nand not\n%s", seed, got, want)
		}
	}
}
