package tui

import (
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
)

// help lists the keys of the screen below it. Pressing one of them uses it.
type help struct {
	*app
	bindings []key.Binding
	text     scroller
}

func newHelp(a *app, of screen) *help {
	bar, all := of.keys()
	if len(all) == 0 {
		all = bar
	}
	return &help{app: a, bindings: slices.Concat(all, []key.Binding{keyBack, keyQuit})}
}

func (h *help) update(msg tea.Msg) bool {
	if h.text.overflows() && h.text.update(msg) {
		return true
	}
	press, isKey := msg.(tea.KeyPressMsg)
	if isKey {
		if h.pop(); !key.Matches(press, keyBack, keyHelp, keyTake) {
			h.press(press)
		}
	}
	return isKey
}

func (h *help) draw() []Text {
	columns := 1
	if h.width >= 78 {
		columns = 2
	}
	height, width := (len(h.bindings)+columns-1)/columns, min((h.width-2)/columns, 50)
	lines := make([]Text, height)
	for column := range slices.Chunk(h.bindings, height) {
		labels := 0
		for _, b := range column {
			labels = max(labels, h.glyphs.Width(Words(b.Help().Key)))
		}
		for y, b := range column {
			entry := Cat(h.glyphs.Fit(Words(b.Help().Key).In(Accent), labels+2), Words(b.Help().Desc))
			lines[y] = Cat(lines[y], Space(1), h.glyphs.Fit(entry, width-1))
		}
	}
	return append([]Text{h.header(Words("Keys"), nil), nil}, h.text.window(lines, h.room()-2)...)
}

func (h *help) keys() (bar, more []key.Binding) { return []key.Binding{keyBack}, nil }
