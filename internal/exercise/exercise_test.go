package exercise

import (
	"os"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/lpfile"
	"pivotlab/internal/simplex"
)

func TestEachKindIsWhatItSays(t *testing.T) {
	for _, kind := range Kinds() {
		problems, err := Generate(Request{Seed: 3, Kind: kind, Vars: DefaultVars, Rows: DefaultRows, Count: 40})
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range problems {
			steps := slices.Collect(simplex.Begin(p, simplex.X0Start).Steps(t.Context(), simplex.Plan{MaxPivots: 100}))
			last := steps[len(steps)-1]
			needsX0 := slices.ContainsFunc(steps, func(s *simplex.Step) bool { return s.Kind == simplex.X0Added })
			holds := map[Kind]bool{
				Optimal: !needsX0, PhaseOne: needsX0, Degenerate: slices.ContainsFunc(steps, func(s *simplex.Step) bool { return s.Degenerate }),
				ManyOptima: last.Verdict.Another != nil && !last.Verdict.Another.OnRay,
				Unbounded:  last.Kind == simplex.Unbounded, Infeasible: last.Kind == simplex.Infeasible,
			}[kind]
			if !holds || kind < Unbounded && last.Kind != simplex.Optimal || last.Pivots < 2 || last.Pivots > 5 {
				t.Errorf("not %v: %v after %d pivots\n%s", kind, last.Kind, last.Pivots, lpfile.FileOf(p).Text)
			}
		}
	}
}

// Printed homework depends on these, so the file must never be regenerated.
func TestASeedAlwaysGivesTheSameProblem(t *testing.T) {
	var got strings.Builder
	for _, kind := range Kinds() {
		for _, size := range [][2]int{{2, 3}, {5, 4}} {
			problems, err := Generate(Request{Seed: 7, Kind: kind, Vars: size[0], Rows: size[1], Count: 2})
			if err != nil {
				t.Fatal(err)
			}
			got.WriteString(lpfile.FileOf(problems[1]).Text)
		}
	}
	if want, err := os.ReadFile("testdata/seed7.txt"); err != nil || got.String() != string(want) {
		t.Errorf("%v, got\n%s", err, got.String())
	}
}

func TestASizeThatCannotBeHadIsRefused(t *testing.T) {
	for _, r := range []Request{{Kind: Infeasible, Vars: 1, Rows: 1, Count: 1}, {Vars: 50, Rows: 3, Count: 1}, {Vars: 2, Rows: 3}} {
		if _, err := Generate(r); err == nil {
			t.Errorf("%+v was not refused", r)
		}
	}
}
