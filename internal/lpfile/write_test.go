package lpfile_test

import (
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// withThirds makes some problems need more than decimals.
func withThirds(seed int) *lp.Problem {
	p, third := fixtures.Random(seed), rational.New(1, 3)
	if seed%3 == 0 {
		p.Objective, p.Variables[0].High.Value = p.Objective.Scale(third), p.Variables[0].High.Value.Add(third)
		for i, row := range p.Rows {
			p.Rows[i] = row.Scaled(third)
		}
	}
	return p
}

func solved(p *lp.Problem) *simplex.Step {
	return simplex.Begin(p, simplex.X0Start).Solve(simplex.Bland)
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	for seed := range 1000 {
		p := withThirds(seed)
		want := solved(p)
		for _, target := range lpfile.Targets() {
			text, notes := lpfile.Write(p, target)
			again := fixtures.Problem(t, text)
			if got := solved(again); got.Kind != want.Kind || got.Kind == simplex.Optimal && !got.Verdict.Objective.Equal(want.Verdict.Objective) {
				t.Fatalf("seed %d: %s has another answer as\n%s", seed, summary(p), text)
			}
			for i := range again.Rows {
				again.Rows[i].Labelled = false
				if r := again.Rows[i].Relation; target == lpfile.ToInequalities && r != lp.AtMost || target == lpfile.ToEquations && r != lp.Equal {
					t.Fatalf("seed %d: not in standard form:\n%s", seed, text)
				}
			}
			if target <= lpfile.ToMPS && len(notes) == 0 && (summary(again) != summary(p) || !slices.Equal(again.RowNames(), p.RowNames())) {
				t.Fatalf("seed %d: %s became %s without a note", seed, summary(p), summary(again))
			}
		}
	}
}

func TestGLPKReadsWhatIsWritten(t *testing.T) {
	if _, err := exec.LookPath("glpsol"); err != nil {
		t.Skip("glpsol is not installed")
	}
	problem, report := filepath.Join(t.TempDir(), "problem"), filepath.Join(t.TempDir(), "report")
	for seed := range 150 {
		p := withThirds(seed)
		p.Objective.Constant, p.Variables[0].Name = rational.Number{}, []string{"x1", "buy[milk]", "größe", "end", "my x"}[seed%5]
		want := solved(p)
		for target, flags := range map[lpfile.Target][]string{lpfile.ToCPLEX: {"--lp"}, lpfile.ToMPS: {"--" + p.Sense.String(), "--freemps"}} {
			text, _ := lpfile.Write(p, target)
			if err := os.WriteFile(problem, []byte(strings.Replace(text, "OBJSENSE\n    MAX\n", "", 1)), 0o644); err != nil {
				t.Fatal(err)
			}
			output, err := exec.Command("glpsol", append(flags, problem, "--tmlim", "10", "-o", report)...).CombinedOutput()
			if err != nil {
				t.Fatalf("seed %d: %s\n%s", seed, output, text)
			}
			result, _ := os.ReadFile(report)
			got, _ := strconv.ParseFloat(string(regexp.MustCompile(`Objective: .* = (\S+)`).FindSubmatch(result)[1]), 64)
			if want.Kind == simplex.Optimal && math.Abs(got-want.Verdict.Objective.Float()) > 1e-6 {
				t.Errorf("seed %d: GLPK finds %v, not %v, for\n%s", seed, got, want.Verdict.Objective, text)
			}
		}
	}
}
