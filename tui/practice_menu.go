package tui

import (
	"slices"

	"pivotlab/internal/exercise"
	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/tui/internal/widget"
)

// sampleExample is shown in each notation where no problem is open.
const sampleExample = "first-tableau"

func newPracticeMenu(a *app) *widget.Menu {
	counts := "Any valid pivot counts."
	if a.Strict {
		counts = "Only the rule's own counts."
	}
	m := widget.NewMenu(a.win, "Practice", "You choose every pivot and declare the verdict. "+counts)
	m.Searchable = true
	generated := func(label, detail string, kinds ...exercise.Kind) widget.Item {
		item := widget.Entry(label, detail, func() { a.win.Warn(a.practiseNew(seriesOf(kinds...))) })
		item.Preview = func() []Block { return Paragraphs(Words("A small problem is made up for you, a new one each time.")) }
		return item
	}
	chooseNotation := func() {
		setup := a.withDefaults(sampleExample, readExample(sampleExample))
		sample := func(n notation.Notation) simplex.Moment { return firstTable(setup, n) }
		a.offerNotations(setup, sample, func(notation.Notation) { m.Refresh() })
	}
	chooseStart := func() {
		widget.Offer(a.win, "Start", simplex.Starts(), a.Defaults.Start, explain.StartSummary, func(s simplex.Start) {
			a.Defaults.Start = s
			m.Refresh()
		})
	}
	m.Refresh = func() {
		level := "choose the pivots"
		if a.Hard {
			level = "write the whole solution"
		}
		exercises := []widget.Item{
			{Label: Words("A new exercise")},
			generated("optimal", "It starts feasible and has one optimum", exercise.Optimal),
			generated("phase-one", "Its origin is not feasible", exercise.PhaseOne),
			generated("any kind", "It may be degenerate, unbounded or infeasible", exercise.Kinds()...),
		}
		settings := []widget.Item{
			{Label: Words("Settings")},
			m.Setting("Level", level, func() { a.Hard = !a.Hard }),
			m.Setting("Notation", a.Defaults.Notation.String(), chooseNotation),
			m.Setting("Start", a.Defaults.Start.String(), chooseStart),
		}
		m.Items = slices.Concat(exercises, drillItems(a), settings, exampleItems(a, a.practise))
	}
	m.Refresh()
	return m
}
