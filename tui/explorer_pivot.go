package tui

import (
	"context"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// pivotActions take the latest pivot apart.
func (e *explorer) pivotActions() []keys.Action {
	unavailable := unless(e.node.Step.Pivots > 0, "No pivot has been made yet. Press n to make one.")
	return []keys.Action{
		{
			Does: "the Sherman–Morrison step", Detail: "how the last pivot updates the inverse: eta", Unavailable: unavailable,
			Do: func() { e.takePivotApart("The update", report.RankOneUpdate) },
		},
		{
			Does: "the cost of the last pivot", Detail: "entries touched, and fill-in", Unavailable: unavailable,
			Do: func() { e.takePivotApart("The cost", report.PivotCost) },
		},
	}
}

func (e *explorer) takePivotApart(title string, work func(*view.Display, analysis.RankOneUpdate) Slides) {
	node := e.node
	for node.Step.Kind != simplex.Pivoted {
		node = node.Parent()
	}
	e.win.Work("steps", func(context.Context, func(int)) window.Outcome {
		update := analysis.NewRankOneUpdate(node.Step)
		return func() { widget.ShowSlides(e.win, title, work(e.r, update)) }
	})
}
