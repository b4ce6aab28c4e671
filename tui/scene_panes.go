package tui

import (
	"context"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/layout"
)

// A paneChoice is which panes the student wants to see, and which one has the keys.
type paneChoice int8

const (
	primalActive paneChoice = iota
	workingActive
	dualActive
	primalOnly
)

func (s *scene) cyclePanes() {
	_, hasWorking := s.r.Working(s.cursor.Moment())
	cramped := s.board.ShowsOne()
	s.board.Unscroll()
	switch {
	case s.panes == primalActive && hasWorking && (cramped || s.search != nil):
		s.panes = workingActive
	case s.panes == primalActive || s.panes == workingActive:
		s.panes = dualActive
	case s.panes == dualActive && !cramped && s.search == nil:
		s.panes = primalOnly
	default:
		s.panes = primalActive
	}
}

// offersDualStart reports whether pivots in the active dual pane can take the place of the usual start.
func (s *scene) offersDualStart() bool {
	return s.panes == dualActive && s.cursor.Step().FromDual() != nil
}

// fillBoard puts the moment's panes on the board.
func (s *scene) fillBoard() {
	m := s.moment()
	main := &layout.Pane{Panel: s.r.Panel(m), Active: true}
	s.board.Panes, s.board.Footer = []*layout.Pane{main}, nil
	if !m.Step.HasDictionary() {
		return
	}
	reserved := s.reserve()
	main.Reserve, s.board.Footer = reserved.main, F("at {}", s.r.Where(m.Step))
	if s.panes == primalOnly {
		return
	}
	var second *layout.Pane
	if s.search.showsTree() {
		second = s.search.treePane(main)
	} else if working, found := s.r.Working(m); found && s.panes != dualActive {
		second = &layout.Pane{Panel: working, Reserve: reserved.working, Active: s.panes == workingActive}
	} else {
		second = &layout.Pane{Panel: s.r.DualPanel(m), Reserve: reserved.dual, IsDual: true, Active: s.panes == dualActive}
	}
	main.Active = !second.Active
	s.board.Panes = append(s.board.Panes, second)
}

// A reservation is the most room that the panes need anywhere along the rule's walk.
type reservation struct {
	madeFor             reservationKey
	main, working, dual layout.Size
}

type reservationKey struct {
	r      *view.Display
	rule   simplex.Rule
	glyphs Glyphs
}

// reserve looks ahead through a small problem, so that the frames keep one size.
func (s *scene) reserve() reservation {
	const mostCells, mostPivots = 200, 16
	key := reservationKey{s.r, s.cursor.Rule, s.win.Glyphs}
	if s.reserved.madeFor == key {
		return s.reserved
	}
	s.reserved = reservation{madeFor: key}
	first := s.cursor.Node.Root().Step
	if system := first.Form.System; len(system.Rows)*len(system.Variables) > mostCells {
		return s.reserved
	}
	grow := func(size *layout.Size, panel view.Panel) {
		*size = size.Union(layout.Measure(key.glyphs, panel, layout.Size{Width: Unlimited / 2, Height: Unlimited / 2}))
	}
	for step := range first.Steps(context.Background(), simplex.Plan{Rule: key.rule, MaxPivots: mostPivots}) {
		if !step.HasDictionary() {
			continue
		}
		m := simplex.At(step, key.rule)
		grow(&s.reserved.main, s.r.Panel(m))
		grow(&s.reserved.dual, s.r.DualPanel(m))
		if working, found := s.r.Working(m); found {
			grow(&s.reserved.working, working)
		}
	}
	return s.reserved
}
