package report_test

import (
	"strings"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

func plain(slides markup.Slides) string {
	return markup.Sentences(markup.Plain.Flow(slides.Blocks(), markup.Margins{Prose: 1000, Tables: 1000})...).String()
}

// TestWorkingOfAnyClaim words claims about every kind of problem, from each step of a walk.
func TestWorkingOfAnyClaim(t *testing.T) {
	for seed := range 400 {
		p, notations := fixtures.Random(seed).WithFree(lp.FreeMethods()[seed%2]), notation.All()
		first := simplex.Begin(p, simplex.X0Start)
		show, last := view.New(first.Form, view.Options{Notation: notations[seed%len(notations)]}), first.Solve(simplex.Bland)
		for _, s := range []*simplex.Step{first.FirstDictionary(), last} {
			if !s.HasDictionary() {
				continue
			}
			point, multipliers := s.Form.Point(s.Dict), s.RowMultipliers()
			alone := plain(report.ClaimWorking(show, analysis.Check(s.Form, point, nil)))
			mirror := plain(report.ClaimWorking(show, analysis.Check(s.Form, nil, multipliers)))
			pair := plain(report.ClaimWorking(show, analysis.Check(s.Form, point, multipliers)))
			report.RayWorking(show, analysis.CheckRay(s.Form, point, analysis.WithSlacks(s.Form).Rates(point)))
			if strings.Contains(mirror, "remainder") {
				t.Errorf("seed %d: with the signs, the sum must be the objective:\n%s", seed, mirror)
			}
			isProved := strings.Contains(alone, "point is optimal ") && strings.Contains(mirror, "multipliers are optimal ") && strings.Contains(pair, "which is 0.")
			if s.Kind == simplex.Optimal && !isProved {
				t.Errorf("seed %d: the optimum is not proved:\n%s\n%s\n%s", seed, alone, mirror, pair)
			}
		}
	}
}
