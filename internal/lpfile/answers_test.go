package lpfile_test

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/simplex"
)

func checkAnswer(t *testing.T, last *simplex.Step, want fixtures.Answer) {
	t.Helper()
	if last.Kind.String() != want.Status || !last.Verdict.Proven {
		t.Fatalf("%s, %v: %v, want %s", want.File, last.Form.Start, last.Kind, want.Status)
	}
	got := last.Verdict.Objective
	if rounded, isRounded := strings.CutPrefix(want.Objective, "~"); isRounded {
		if x, err := strconv.ParseFloat(rounded, 64); err != nil || math.Abs(got.Float()/x-1) > 1e-9 {
			t.Errorf("%s: objective %v, want about %s", want.File, got.Float(), rounded)
		}
	} else if last.Kind == simplex.Optimal && got.String() != want.Objective {
		t.Errorf("%s, %v: objective %v, want %s", want.File, last.Form.Start, got, want.Objective)
	}
}

func TestReportedProblemsUnderEveryStartAndRule(t *testing.T) {
	for _, want := range fixtures.Reported(t) {
		for _, start := range simplex.Starts() {
			for _, rule := range simplex.Rules() {
				checkAnswer(t, simplex.Begin(fixtures.Problem(t, string(want.Data)), start).Solve(rule), want)
			}
		}
	}
}

func TestCorpus(t *testing.T) {
	for _, want := range fixtures.Corpus(t) {
		t.Run(want.File, func(t *testing.T) {
			t.Parallel()
			file, err := lpfile.Read(want.File, want.Data, lpfile.Auto)
			mistake, refused := errors.AsType[*lpfile.Error](err)
			switch {
			case want.Must == "refuse" && refused && strings.Contains(mistake.Message, "no direction"):
				return
			case want.Must == "read-or-refuse" && refused && mistake.Line > 0:
				t.Log(err)
				return
			case refused || want.Must == "refuse":
				t.Fatalf("must %s, got %v", want.Must, err)
			}
			checkAnswer(t, simplex.Begin(file.Problem, simplex.X0Start).Solve(simplex.Dantzig), want)
			if want.BlandPivots != "" {
				if got := simplex.Begin(file.Problem, simplex.X0Start).Solve(simplex.Bland).Pivots; strconv.Itoa(got) != want.BlandPivots {
					t.Errorf("%d pivots under Bland's rule, want %s", got, want.BlandPivots)
				}
			}
			for _, target := range lpfile.Targets() {
				text, _ := lpfile.Write(file.Problem, target)
				if again := fixtures.Problem(t, text); len(want.Data) < 12000 {
					checkAnswer(t, simplex.Begin(again, simplex.X0Start).Solve(simplex.Dantzig), want)
				}
			}
		})
	}
}

// BenchmarkNetlib is for profiling the engine; tools/bench times whole runs.
func BenchmarkNetlib(b *testing.B) {
	for _, want := range fixtures.Corpus(b) {
		if name, found := strings.CutPrefix(want.File, "netlib/"); found {
			b.Run(name, func(b *testing.B) {
				p := fixtures.Problem(b, string(want.Data))
				for b.Loop() {
					b.ReportMetric(float64(simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig).Pivots), "pivots")
				}
			})
		}
	}
}
