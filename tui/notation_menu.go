package tui

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/widget"
)

// offerNotations lets the user choose a notation by sight: below the list stands the
// moment that sample gives for the highlighted one, in the setup's other options.
func (a *app) offerNotations(setup walk.Setup, sample func(notation.Notation) simplex.Moment, chosen func(notation.Notation)) {
	if !setup.Notation.IsBuiltIn() {
		a.custom = setup.Notation
	}
	offered := notation.All()
	if !a.custom.IsBuiltIn() {
		offered = slices.Insert(offered, 0, a.custom)
	}
	m := widget.Offer(a.win, "Notation", offered, setup.Notation, notation.Notation.Summary, func(n notation.Notation) {
		a.adoptNotation(n)
		chosen(n)
	})
	m.Aside = Words("Pick the one that looks like your book").In(Muted)
	m.Sample = func(item, room int) []Text {
		moment := sample(offered[item])
		panel := view.New(moment.Step.Form, setup.InNotation(offered[item]).Options).LonePanel(moment)
		panel.Status, panel.Footer = User(offered[item].String()), nil
		board := layout.Board{Panes: []*layout.Pane{{Panel: panel}}}
		return board.Draw(a.win.Glyphs, a.win.Width, room)
	}
}

// firstTable returns the first table of a setup's problem in a notation.
func firstTable(setup walk.Setup, n notation.Notation) simplex.Moment {
	beginning := simplex.Beginning{Start: setup.Start, Conventions: n.Style().Conventions}
	first, _ := beginning.Of(setup.Program()) // only a basis can be at fault
	return withNextPivot(first.FirstDictionary(), setup.Rule)
}

// withNextPivot marks the rule's pivot, if there is one, so that the ratios stand where a book has them.
func withNextPivot(s *simplex.Step, rule simplex.Rule) simplex.Moment {
	if s.Task() == simplex.NoTask {
		return simplex.At(s, rule)
	}
	m, _ := simplex.Between(s, s.Next(rule), rule)
	return m
}
