package graphical_test

import (
	"strings"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/graphical"
	"pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

func TestEveryWorkingEndsWithTheSimplexVerdict(t *testing.T) {
	for seed := range 400 {
		p := fixtures.Random(seed)
		plane, err := graphical.PlaneOf(p)
		if err != nil {
			continue
		}
		end := simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig)
		slides := graphical.Work(view.New(end.Form, view.Options{}), analysis.SolveGraphically(plane))
		for _, slide := range slides {
			if figure, isFigure := slide.Exhibit.(markup.Figure); isFigure && len(figure.Lines(markup.Plain, 40, 20)) != 20 {
				t.Fatalf("seed %d: the picture of %q is not drawn", seed, slide.Title)
			}
		}
		want := end.Kind.String() + ":"
		if end.Kind == simplex.Optimal {
			want += " z = " + end.Verdict.Objective.String()
		}
		answer := markup.Text(slides[len(slides)-1].Body[0].(markup.Paragraph)).String()
		if !strings.HasPrefix(strings.ToLower(answer), want) {
			t.Fatalf("seed %d: the answer is %q, not %q", seed, answer, want)
		}
	}
}
