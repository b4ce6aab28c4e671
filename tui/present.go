package tui

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
)

var keyPresent = bind("P", "present, for a projector", "P")

// setPresenting switches between the ordinary look and the one for a projector.
func (a *app) setPresenting(on bool) {
	a.Present, a.glyphs, a.theme = on, Typeset, newTheme(a.dark, on)
	if a.ASCII {
		a.glyphs = ASCII
	} else if on {
		a.glyphs = FullSize
	}
}

// presenterActions come before the others. Besides the paging keys, a clicker
// sends b or a full stop to blank the screen, and F5 and esc from its start button.
func (s *stepper) presenterActions() []action {
	if !s.Present {
		return nil
	}
	return []action{
		{bind("b", "blank the screen", "b", "."), func() { s.blank = true }},
		{bind("", "", "f5", "shift+f5", "esc"), func() { s.bigPicture = false }},
	}
}

func (s *stepper) togglePresenting() {
	if s.setPresenting(!s.Present); s.Present {
		s.say(Words("Each choice is held back until the next key. P leaves."))
	}
	s.asking, s.reserved = false, reservation{}
}

// shown returns the moment with whatever the class is to be asked about held back.
func (s *stepper) shown() render.Moment {
	m := s.moment()
	switch {
	case s.asking && m.Beat == render.FirstChoice:
		m.First = simplex.None
	case s.asking:
		m.Second = simplex.None
	}
	m.Unaided = s.asking || s.Present && m.Beat == render.Arrival && !m.Step.Kind.IsFinal()
	return m
}

// turnLecture goes to the problem before or after this one on the command line.
func (s *stepper) turnLecture(by int) {
	if k := slices.Index(s.lecture, s); k >= 0 && 0 <= k+by && k+by < len(s.lecture) {
		s.stack[len(s.stack)-1] = s.lecture[k+by]
	}
}

func (s *stepper) lecturePlace() Text {
	if k := slices.Index(s.lecture, s); k >= 0 && len(s.lecture) > 1 {
		return F("{}/{}", Count(k+1), Count(len(s.lecture)))
	}
	return nil
}

// sparse keeps what matters most.
func sparse(m render.Moment, paragraphs []Text) []Text {
	switch kind := m.Step.Kind; {
	case m.Beat == render.Arrival && (kind == simplex.Pivoted || kind == simplex.Started):
		return paragraphs[len(paragraphs)-1:]
	case kind == simplex.Slacked:
		return paragraphs[1:] // which sign each slack takes
	}
	return paragraphs[:min(len(paragraphs), 1)]
}
