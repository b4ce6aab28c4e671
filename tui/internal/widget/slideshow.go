package widget

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

type slideshow struct {
	win    *window.Model
	title  Text
	slides Slides
	extra  []keys.Action
	onward func() // may be nil

	at   int
	text layout.Scroller
}

// ShowSlides opens a worked answer, to be gone through a step at a time, with any further keys. It needs at least one slide.
func ShowSlides(win *window.Model, title string, slides Slides, extra ...keys.Action) {
	win.Push(&slideshow{win: win, title: Words(title), slides: slides, extra: extra})
}

// ShowSlidesBefore opens slides that lead up to something else, which → reaches from the last of them, and Enter from any.
func ShowSlidesBefore(win *window.Model, title string, slides Slides, what string, onward func()) {
	onward = win.PopAnd(onward)
	skip := keys.Action{Keys: keys.Take, Does: "go on to " + what, Bar: keys.Timely.Hint("skip to " + what), Do: onward}
	win.Push(&slideshow{win: win, title: Words(title), slides: slides, extra: []keys.Action{skip}, onward: onward})
}

func (s *slideshow) Actions() []keys.Action {
	last := len(s.slides) - 1
	hasPrevious := s.at > 0 || s.text.Offset() > 0
	return slices.Concat([]keys.Action{
		{Keys: keys.Next, Does: "next step", Bar: keys.Usual.Hint("next").If(s.at < last || s.onward != nil), Do: s.next},
		{Keys: keys.Previous, Does: "previous step", Bar: keys.Usual.Hint("previous").If(hasPrevious), Do: s.previous},
		{Keys: keys.First, Does: "first step", Do: func() { s.turnTo(0) }},
		{Keys: keys.Last, Does: "last step", Bar: keys.Spare.Hint("last step").If(s.at < last), Do: func() { s.turnTo(last) }},
	}, keys.UpDown("scroll", keys.Urgent.Hint("scroll").If(s.text.Overflows()), func(by int) { s.text.By(by) }), s.extra)
}

func (s *slideshow) turnTo(k int) {
	s.at = k
	s.text.Reset()
}

func (s *slideshow) next() {
	switch {
	case s.text.ByPages(1):
	case s.at+1 < len(s.slides):
		s.turnTo(s.at + 1)
	case s.onward != nil:
		s.onward()
	}
}

func (s *slideshow) previous() {
	if !s.text.ByPages(-1) && s.at > 0 {
		s.turnTo(s.at - 1)
		s.text.ToEnd() // which is where → left it
	}
}

func (s *slideshow) Update(msg tea.Msg) bool {
	if wheel, ok := msg.(tea.MouseWheelMsg); ok {
		s.text.By(keys.Wheel(wheel))
	}
	return s.win.Perform(msg, s.Actions())
}

func (s *slideshow) Draw() []Text {
	g, width, slide := s.win.Glyphs, s.win.Width, s.slides[s.at]
	place := F("{} of {}", Count(s.at+1), Count(len(s.slides))).In(Muted)
	title, titleRoom := layout.Dotted(s.title.In(Muted), slide.Title.In(Strong)), width-g.Width(place)-4
	if g.Width(title) > titleRoom {
		title = g.Cut(Either(slide.Title, s.title).In(Strong), titleRoom)
	}
	return append([]Text{layout.Header(g, width, title, place), nil}, layout.SlideLines(g, slide, &s.text, width, s.win.Room()-2)...)
}
