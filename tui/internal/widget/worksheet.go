package widget

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

// A Worksheet is the page that lessons and practice share: panes, prose, and a question below.
type Worksheet struct {
	Asker *Asker // nil if nothing is asked
	Text  layout.Scroller

	win      *window.Model // as of the last drawing
	board    layout.Board
	askerTop int
	cramped  bool
}

// Cramped reports whether something was out of sight at the last drawing.
func (w *Worksheet) Cramped() bool { return w.cramped }

// Draw returns the lines below a one-line header. Prose gives way to a response if both do not fit.
func (w *Worksheet) Draw(win *window.Model, panels []view.Panel, prose []Text, width int) []Text {
	w.win = win
	room := win.Room() - 1
	var question []Text
	if w.Asker != nil {
		question = w.Asker.draw(width, leastRows)
	}
	panes := w.drawPanes(win.Glyphs, panels, width, max(room-max(len(question), 7), room/3))
	room -= len(panes)
	proseRoom := room - len(question)
	body := w.drawProse(win.Glyphs, prose, width, proseRoom)
	if w.Asker.hasLines() {
		question = w.Asker.draw(width, leastRows+max(proseRoom-len(body), 0))
	}
	if w.Asker.Open() && len(body) > proseRoom && proseRoom >= 2 { // the question stays in sight, and the prose scrolls
		body = w.Text.Window(body, proseRoom)
		w.askerTop, w.cramped = 1+len(panes)+len(body), len(w.Asker.response) == 0
		return slices.Concat(panes, body, question)
	}
	lines := w.Text.Window(slices.Concat(body, question), room)
	w.askerTop = 1 + len(panes) + len(body) - w.Text.Offset()
	paneHidden := len(panels) == 2 && w.board.ShowsOne()
	w.cramped = w.Text.Overflows() || w.board.Scrolls() || paneHidden
	return append(panes, lines...)
}

func (w *Worksheet) drawPanes(g Glyphs, panels []view.Panel, width, room int) []Text {
	w.board.Panes = nil
	if len(panels) == 0 {
		return nil
	}
	for k, panel := range panels {
		w.board.Panes = append(w.board.Panes, &layout.Pane{Panel: panel, Active: k == 0})
	}
	return w.board.Draw(g, width, room)
}

// drawProse leaves a blank line before any question, if there is room.
func (w *Worksheet) drawProse(g Glyphs, prose []Text, width, room int) []Text {
	if w.Asker == nil {
		return layout.Prose(g, prose, width, room)
	}
	body := layout.Prose(g, prose, width, room-1)
	isStillNeeded := w.Asker.hasLines() && w.Asker.Open() && room >= 2 // to mend the answer by
	if len(w.Asker.response) > 0 && len(body) > room && !isStillNeeded {
		body = nil
	}
	if len(body) < room {
		body = append(body, nil)
	}
	return body
}

// Update takes the clicks, the wheel and the keys of the question.
func (w *Worksheet) Update(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case tea.MouseWheelMsg:
		w.Text.By(keys.Wheel(msg))
	case tea.MouseClickMsg:
		w.click(msg.X, msg.Y)
	}
	return w.Asker.update(msg) || w.Asker.Open() && w.Asker.win.Perform(msg, w.proseActions())
}

// proseActions turns the pages of prose that does not fit above an open question.
func (w *Worksheet) proseActions() []keys.Action {
	if !w.Asker.Open() || !w.Text.Overflows() {
		return nil
	}
	var actions []keys.Action
	if ahead := w.Text; ahead.ByPages(1) {
		actions = append(actions, keys.Action{Keys: keys.Of("pgdown"), Bar: keys.Urgent.Hint("read on"), Do: func() { w.Text.ByPages(1) }})
	}
	if w.Text.Offset() > 0 {
		actions = append(actions, keys.Action{Keys: keys.Of("pgup"), Bar: keys.Urgent.Hint("read back"), Do: func() { w.Text.ByPages(-1) }})
	}
	return actions
}

// Actions returns the keys of the question, then a screen's own actions, then the keys that scroll.
func (w *Worksheet) Actions(own []keys.Action) []keys.Action {
	var scrolling []keys.Action
	if len(w.board.Panes) > 0 {
		scrolling = w.board.Actions()
	}
	if w.Text.Overflows() && !w.Asker.Open() {
		scrolling = append(scrolling, keys.UpDown("scroll the text", keys.Timely.Hint("scroll"), func(by int) { w.Text.By(by) })...)
	}
	if w.win != nil {
		beforeLeaving := max(slices.IndexFunc(own, func(a keys.Action) bool { return a.Purpose == window.General }), 0)
		own = slices.Insert(slices.Clone(own), beforeLeaving, w.win.GlossaryAction(keys.Timely.Hint("glossary")))
	}
	return slices.Concat(w.Asker.actions(), w.proseActions(), own, keys.For("Scroll", scrolling...))
}

func (w *Worksheet) click(x, y int) {
	if !w.Asker.Open() {
		return
	}
	if move, pane := w.board.Pick(x, y-1); pane != nil {
		w.Asker.clickPane(move)
	} else {
		w.Asker.click(x, y-w.askerTop)
	}
}

// Caret serves [window.TypingScreen].
func (w *Worksheet) Caret() (x, y int, typing bool) {
	if !w.Asker.Typing() {
		return 0, 0, false
	}
	return w.Asker.field.x, max(w.askerTop+w.Asker.fieldY+w.Asker.field.y, 0), true
}
