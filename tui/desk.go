package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
)

// A desk is the layout that lessons and practice share: panes, prose, and a question below.
type desk struct {
	*app
	board    board
	asker    *asker // nil if nothing is asked
	text     scroller
	askerTop int
	cramped  bool // something was out of sight at the last drawing
}

// lay draws below a one-line header. Prose gives way to a response if both do not fit.
func (d *desk) lay(panels []render.Panel, prose []Text, width int) []Text {
	room := d.room() - 1
	var question []Text
	if d.asker != nil {
		question = d.asker.draw(width)
	}
	d.board.panes = nil
	for k, panel := range panels {
		d.board.panes = append(d.board.panes, &pane{Panel: panel, active: k == 0})
	}
	var panes []Text
	if len(panels) > 0 {
		panes = d.board.draw(d.app, width, max(room-max(len(question), 7), room/3))
	}
	room -= len(panes)
	body := d.prose(prose, width, room-len(question)-boolToInt(len(question) > 0))
	if d.asker != nil && len(d.asker.response) > 0 && len(body)+len(question) > room {
		body = nil
	}
	if len(body)+len(question) < room && len(question) > 0 {
		body = append(body, nil)
	}
	if d.asker.open() && len(body)+len(question) > room && len(question)+2 <= room { // the question stays in sight, and the prose scrolls
		body = d.text.window(body, room-len(question))
		d.askerTop, d.cramped = 1+len(panes)+len(body), true
		return slices.Concat(panes, body, question)
	}
	lines := d.text.window(slices.Concat(body, question), room)
	d.askerTop = 1 + len(panes) + len(body) - d.text.offset
	d.cramped = d.text.overflows() || d.board.scrolls() || len(panels) == 2 && d.board.arrangement == alone
	return append(panes, lines...)
}

// update takes the clicks, the wheel and the keys of the question.
func (d *desk) update(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case tea.MouseWheelMsg:
		d.text.by(wheel(msg))
	case tea.MouseClickMsg:
		if move, in := d.board.pick(msg.X, msg.Y-1); in != nil && d.asker.open() {
			d.asker.clickPane(move)
		} else if d.asker.open() {
			d.asker.click(msg.X, msg.Y-d.askerTop)
		}
	}
	return d.asker.update(msg) || perform(append(d.board.scrollActions(),
		action{keyUp, func() { d.text.by(-1) }}, action{keyDown, func() { d.text.by(1) }}), msg)
}

func (d *desk) cursor() (x, y int, typing bool) {
	if !d.asker.typing() {
		return 0, 0, false
	}
	return d.asker.field.x, max(d.askerTop+d.asker.fieldY, 0), true
}
