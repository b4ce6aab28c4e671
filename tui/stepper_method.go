package tui

import (
	"slices"

	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/plot"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
)

// This file changes how the problem is solved and written.

func (s *stepper) offerRules() {
	widget.Offer(s.win, "Rule", simplex.Rules(), s.cursor.Rule, explain.RuleSummary, s.cursor.SetRule)
}

func (s *stepper) offerStarts() {
	widget.Offer(s.win, "Start", simplex.Starts(), s.setup.Start, explain.StartSummary, func(start simplex.Start) {
		s.branchAfresh(func(setup *walk.Setup) { setup.Start = start })
	})
}

// branchAfresh opens a new walk with a changed method, from its usual first basis.
func (s *stepper) branchAfresh(change func(*walk.Setup)) {
	setup := s.variant()
	setup.Basis = nil
	change(&setup)
	_, err := s.branchOff(setup)
	s.win.Warn(err)
}

func (s *stepper) offerNotations() { s.app.offerNotations(s.setup, s.sampleIn, s.useNotation) }

// sampleIn returns the present table as it would be in a notation, or before there is one the first.
func (s *stepper) sampleIn(n notation.Notation) simplex.Moment {
	m := s.cursor.Moment()
	if s.takesStartOf(n) {
		return firstTable(s.setup.InNotation(n), n)
	}
	if !m.Choosing() {
		m = withNextPivot(m.Step.FirstDictionary(), m.Rule)
	}
	m.Step = m.Step.Under(n.Style().Conventions)
	return m
}

func (s *stepper) startIsFixed() bool { return s.app.KeepStart || s.setup.GivenBasis() != nil }

// takesStartOf reports whether the walk can change to a notation's start with no work lost.
func (s *stepper) takesStartOf(n notation.Notation) bool {
	hasPivots := func(tip *simplex.Node) bool { return tip.Step.Pivots > 0 }
	return s.setup.Start != n.Start() && !s.startIsFixed() && !slices.ContainsFunc(s.cursor.Node.Root().Tips(), hasPivots)
}

func (s *stepper) useNotation(n notation.Notation) {
	c, setup := s.cursor, s.setup
	setup.Notation, setup.View = n, view.ModeOf(n)
	var err error
	switch {
	case s.takesStartOf(n):
		setup.Start = n.Start()
		err = s.beginAgain(setup)
	case n.Style().Conventions != c.Step().Form.Conventions:
		*c, err = c.Transplant(setup)
	}
	if err != nil {
		s.win.Warn(err)
		return
	}
	s.setup, s.scene.picture = setup, plot.NewPicture(c.Node.Root().Step)
	s.restyle()
	if setup.Start != n.Start() && !s.startIsFixed() {
		s.win.Say(F("That textbook uses the {} start. Press s to begin again with it.", Words(n.Start().String())))
	}
}

// beginAgain replaces the walk with that of another setup, at its first table if this one had come so far.
func (s *stepper) beginAgain(setup walk.Setup) error {
	first, err := setup.Begin()
	if err != nil {
		return err
	}
	begun := s.cursor.Step().HasDictionary()
	s.cursor.Arrive(simplex.NewHistory(first, s.cursor.Rule))
	if begun {
		s.cursor.ToFirstDictionary()
	}
	return nil
}

// restyle follows a change of the setup's options.
func (s *stepper) restyle() { s.scene.r = view.New(s.cursor.Step().Form, s.setup.Options) }

func (s *stepper) nextView() {
	s.setup.View = s.setup.View.Next()
	s.restyle()
}

func (s *stepper) toggleDecimals() {
	s.setup.Decimal = !s.setup.Decimal
	s.restyle()
}

func (s *stepper) toggleMatrix() {
	wasOn := s.setup.Matrix && s.setup.View == view.Tableau
	s.setup.Matrix, s.setup.View = !wasOn, view.Tableau
	s.restyle()
	if _, shown := s.scene.r.Working(s.cursor.Moment()); shown {
		s.scene.panes = workingActive
	} else if s.setup.Matrix {
		s.win.Say(Words("Each rewrite will show the matrix that multiplies the tableau from the left."))
	}
}
