package tui

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/integer"
	"pivotlab/internal/integer/draw"
	"pivotlab/internal/integer/narrate"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/plot"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/store"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// The searcher steps through a search for whole numbers. Its stepper moves through the
// present node's walk, and it adds what comes between the walks. Its keys are in searcher_keys.go.
type searcher struct {
	*stepper
	at *walk.SearchCursor
}

func newSearcher(a *app, w *walk.Walk) *searcher {
	place, relaxation := w.Place, *w
	relaxation.Place = walk.Place{}
	s := &searcher{stepper: newStepper(a, &relaxation)}
	s.at = walk.NewSearchCursor(w, s.cursor)
	s.scene.search = &searchScene{scene: &s.scene, at: s.at, relaxation: w.First.Form}
	s.scene.panes = primalActive
	s.at.GoTo(place, w.Options)
	s.follow()
	return s
}

func (s *searcher) Update(msg tea.Msg) bool {
	handled := s.respond(msg, s.Actions, s.play)
	s.at.Sync()
	s.follow()
	return handled
}

// follow gives the scene the names and the picture of the node that the cursor has come to.
func (s *searcher) follow() {
	if step := s.cursor.Step(); step.Form != s.scene.r.Form {
		s.restyle()
		s.scene.picture = plot.NewPicture(s.cursor.Node.Root().Step)
	}
}

func (s *searcher) next() {
	switch {
	case s.at.Stage == integer.Solving:
		s.stepper.next()
	case s.scene.text.ByPages(1):
	case s.at.Stage == integer.Posed:
		s.solveRelaxation(func() { s.at.Begin(false) })
	case s.scene.search.isHeldBack():
		s.scene.search.reveal()
	case !s.at.Forward():
		s.turnLecture(1)
	}
}

func (s *searcher) previous() {
	isAtStart := s.cursor.Node.Parent() == nil && s.cursor.Beat == simplex.Arrival
	switch {
	case s.at.Stage == integer.Solving && !isAtStart:
		s.stepper.previous()
	case s.scene.text.ByPages(-1):
	case s.at.Back():
		s.scene.text.ToEnd()
	default:
		s.turnLecture(-1)
	}
}

func (s *searcher) take() {
	switch s.at.Stage {
	case integer.Posed:
		s.solveRelaxation(func() { s.at.Begin(true) })
	case integer.Solving:
		s.stepper.take()
	default:
		s.at.Forward()
	}
}

func (s *searcher) moveHighlight(by int) {
	switch {
	case s.at.Stage == integer.Solving:
		s.stepper.moveHighlight(by)
	case s.scene.search.isHeldBack():
		s.scene.search.reveal()
	case !s.at.Shift(by):
		s.scroll(by)
	}
}

func (s *searcher) nextNode() {
	if s.at.Stage == integer.Posed {
		s.solveRelaxation(func() { s.at.Begin(false) })
		return
	}
	s.at.NextFate()
}

func (s *searcher) play() {
	s.cursor.DropNewFault()
	switch s.at.Stage {
	case integer.Posed:
		s.nextNode()
	case integer.Solving:
		s.cursor.Forward()
		s.at.Sync()
	default:
		s.at.Forward()
	}
	s.playOn(s.at.Stage != integer.Concluded && s.at.Stage != integer.Posed)
}

// searchOn lets a copy of the search go on in the background, up to so many nodes, and then takes its place.
func (s *searcher) searchOn(maxNodes int, then func()) {
	search := s.at.Clone()
	plan := integer.Plan{Plan: simplex.Plan{Rule: s.cursor.Rule, MaxPivots: search.Pivots() + simplex.DefaultMaxPivots}, MaxNodes: maxNodes}
	s.win.Work("nodes", func(ctx context.Context, progress func(int)) window.Outcome {
		search.Run(ctx, plan, progress)
		return func() {
			s.at.Search = search
			if search.Visits() == 0 {
				s.win.Say(Words("The relaxation was stopped before it was solved."))
				return
			}
			then()
			s.follow()
		}
	})
}

func (s *searcher) solveRelaxation(then func()) { s.searchOn(1, then) }

func (s *searcher) finish() {
	s.searchOn(integer.DefaultMaxNodes, func() {
		s.at.Conclude()
		if s.at.Visits() >= integer.DefaultMaxNodes {
			s.win.Say(F("The screen follows at most {}. The solve command takes --max-nodes.", Counted(integer.DefaultMaxNodes, "node")))
		}
	})
}

// saved returns the setup that opens at this place, or false if the search is too long for that.
func (s *searcher) saved() (walk.Setup, bool) {
	setup := s.setup.WithSearch(s.at.Search, min(s.at.Visits(), walk.MostSaved))
	setup.Place, setup.Saved = s.at.Place(), true
	return setup, s.at.Visit <= walk.MostSaved && len(setup.Pivots) <= walk.MostSaved
}

func (s *searcher) export() {
	save := func() {
		setup, fits := s.saved()
		if !fits {
			s.win.Alert("A saved search holds at most 10,000 nodes, and as many pivots in its relaxation. This one has more.")
			return
		}
		widget.Save{Title: "Save the walk", Suggestion: fileName(setup, ".walk"), Write: store.Text(setup.Text())}.Ask(s.win)
	}
	offerExport(s.win, exportable{s.setup, save, func(medium walk.Medium, parts report.Parts) func(*Writer) error {
		search := s.at.Clone()
		narrator := narrate.Narrator{Search: search, Show: view.New(s.scene.search.relaxation, s.setup.Options)}
		plan := integer.Plan{Plan: simplex.Plan{Rule: s.cursor.Rule, MaxPivots: simplex.DefaultMaxPivots}, MaxNodes: integer.DefaultMaxNodes}
		return func(doc *Writer) error {
			_, err := narrator.Transcript(doc, walk.Visits(context.Background(), search, plan), parts, medium != walk.PlainText)
			return err
		}
	}})
}

func (s *searcher) offerNotations() {
	sample := func(n notation.Notation) simplex.Moment {
		m := withNextPivot(s.cursor.Step().FirstDictionary(), s.cursor.Rule)
		m.Step = m.Step.Under(n.Style().Conventions)
		return m
	}
	s.app.offerNotations(s.setup, sample, s.useNotation)
}

// useNotation makes the search again, since a notation may change the objective that is worked on.
func (s *searcher) useNotation(n notation.Notation) {
	setup, _ := s.saved()
	setup.Notation, setup.View = n, view.ModeOf(n)
	if s.at.Visits() == 0 && !s.startIsFixed() && len(setup.Pivots) == 0 {
		setup.Start = n.Start()
	}
	s.reopen(setup)
}

func (s *searcher) useMethod(method integer.Method) {
	s.win.Warn(s.app.stepThrough(s.variant().WithInteger(method)))
}

func (s *searcher) reopen(setup walk.Setup) {
	w, err := setup.Prepare()
	if err != nil {
		s.win.Warn(err)
		return
	}
	other := newSearcher(s.app, w)
	if k := slices.Index(s.app.lecture, window.Screen(s)); k >= 0 {
		s.app.lecture[k] = other
	}
	s.win.Replace(other)
}

func (s *searcher) tryRounding() {
	s.solveRelaxation(func() {
		m := s.at.Moment
		if m.JudgedVisits() == 0 {
			m.Visit, m.Stage = 1, integer.Judged
		}
		if blocks := draw.WhyRoundingFails(s.scene.search.narrator().Show, m); len(blocks) > 0 {
			widget.Show(s.win, "Why not round?", blocks)
		} else {
			s.win.Say(Words("The relaxation has no fractional optimum, so there is nothing to round."))
		}
	})
}
