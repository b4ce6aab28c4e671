package tui

import (
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/ranging"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/layout"
)

// isTooWide reports whether a table has to continue below, which may leave no room for the text.
func isTooWide(exhibit markup.Block, width int) bool {
	table, isTable := exhibit.(markup.Table)
	return isTable && !markup.Typeset.Measure(table.Grid, markup.Window{Width: width - 3, Height: markup.Unlimited}).Whole()
}

func TestSensitivitySlidesFitASmallWindow(t *testing.T) {
	const width, room = 80, 21 // of 24 lines, less the header, a blank line and the key bar
	for _, name := range []string{"chemicals", "furniture", "dorian", "mixed-rows", "two-phase", "canonical", "auxiliary", "revised", "crude-oil", "diet"} {
		for _, n := range notation.All() {
			first, _ := simplex.Beginning{Start: n.Start(), Conventions: n.Style().Conventions}.Of(fixtures.Problem(t, name))
			sensitivity := analysis.NewSensitivity(first.Solve(simplex.Dantzig))
			for _, mode := range []view.Mode{view.ModeOf(n), view.Revised} {
				for k, slide := range ranging.New(sensitivity, view.Options{Notation: n, View: mode}).All() {
					var text layout.Scroller
					layout.SlideLines(markup.Typeset, slide, &text, width, room)
					if text.Overflows() && !isTooWide(slide.Exhibit, width) {
						t.Errorf("%s, %v, %v: slide %d needs scrolling", name, n, mode, k+1)
					}
				}
			}
		}
	}
}
