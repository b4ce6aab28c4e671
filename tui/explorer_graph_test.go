package tui

import (
	"testing"

	"pivotlab/examples"
	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/graphical"
	"pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/layout"
)

func TestTheGraphicalMethodNeedsNoScrollingOnTheExamples(t *testing.T) {
	const width, room = 80, 21
	for _, example := range examples.All() {
		p := fixtures.Problem(t, example.Name)
		plane, err := graphical.PlaneOf(p)
		if err != nil {
			continue
		}
		show := view.New(simplex.NewForm(p, simplex.X0Start), view.Options{})
		for _, slide := range graphical.Work(show, analysis.SolveGraphically(plane)) {
			var text layout.Scroller
			layout.SlideLines(markup.Typeset, slide, &text, width, room)
			if text.Overflows() {
				t.Errorf("%s: %q does not fit", example.Name, slide.Title)
			}
		}
	}
}
