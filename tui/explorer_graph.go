package tui

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/graphical"
	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
)

func (e *explorer) graphAction() keys.Action {
	action := keys.Action{Does: "the graphical method", Detail: "lines, corners and the objective's line"}
	plane, err := graphical.PlaneOf(e.problem())
	if err != nil {
		action.Unavailable = Capitalised(Words(err.Error())).String() + "."
	}
	action.Do = func() {
		widget.ShowSlides(e.win, "The graphical method", graphical.Work(e.r, analysis.SolveGraphically(plane)))
	}
	return action
}
