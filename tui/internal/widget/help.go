package widget

import (
	"cmp"
	"slices"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

type help struct {
	win    *window.Model
	groups [][]keys.Action
	text   layout.Scroller
}

// NewHelp lists the keys of the screen in sight, by purpose. Pressing one of them uses it.
func NewHelp(win *window.Model) window.Screen {
	explained := slices.DeleteFunc(win.Actions(), func(a keys.Action) bool {
		isKnown := slices.Equal(a.Keys, keys.Help) || slices.Equal(a.Keys, keys.Quit) // just pressed, or on this screen's bar
		return a.Does == "" || len(a.Keys) == 0 || isKnown
	})
	return &help{win: win, groups: byPurpose(explained)}
}

// byPurpose groups actions in the order in which their purposes first occur, but with the general ones last.
func byPurpose(actions []keys.Action) [][]keys.Action {
	var groups [][]keys.Action
	var general []keys.Action
	for _, a := range actions {
		k := slices.IndexFunc(groups, func(group []keys.Action) bool { return group[0].Purpose == a.Purpose })
		switch {
		case a.Purpose == window.General:
			general = append(general, a)
		case k < 0:
			groups = append(groups, []keys.Action{a})
		default:
			groups[k] = append(groups[k], a)
		}
	}
	if len(general) > 0 {
		groups = append(groups, general)
	}
	return groups
}

func heading(group []keys.Action) Text { return Words(cmp.Or(group[0].Purpose, "Here")) }

func (h *help) Actions() []keys.Action {
	actions := []keys.Action{
		{Keys: keys.Back, Bar: keys.Usual.Hint("back"), Do: h.win.Pop},
		{Keys: keys.List, Bar: keys.More.Hint("search"), Do: h.win.PopAnd(func() { h.win.Push(h.win.List()) })},
		{Keys: slices.Concat(keys.Help, keys.Take), Do: h.win.Pop},
	}
	return append(h.text.Actions(), actions...)
}

func (h *help) Update(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case tea.MouseWheelMsg:
		h.text.By(keys.Wheel(msg))
	case tea.KeyPressMsg:
		if !h.win.Perform(msg, h.Actions()) {
			h.win.Pop()
			h.win.Press(msg)
		}
	}
	return true
}

// Draw uses the fewest columns that need no scrolling, if the window is wide enough for them.
func (h *help) Draw() []Text {
	const leastWidth, mostWidth = 39, 50
	room, most := h.win.Room()-1, max((h.win.Width-2)/leastWidth, 1)
	var lines []Text
	for columns := 1; columns <= most; columns++ {
		lines = h.inColumns(columns, min((h.win.Width-1)/columns, mostWidth))
		if len(lines) < room {
			lines = append([]Text{nil}, lines...)
			break
		}
	}
	header := h.win.Header(Words("Keys"), Words("press one to use it").In(Muted))
	return append([]Text{header}, h.text.Window(lines, room)...)
}

// inColumns sets whole groups in columns that are as short as can be.
func (h *help) inColumns(count, width int) []Text {
	var blocks [][]Text
	for _, group := range h.groups {
		blocks = append(blocks, h.drawGroup(group, width))
	}
	for height := 1; ; height++ {
		columns := pack(blocks, height)
		if len(columns) > count {
			continue
		}
		var lines []Text
		for k, column := range columns {
			lines = layout.Beside(h.win.Glyphs, lines, k*width, column)
		}
		return lines
	}
}

// pack stacks blocks with a blank line between them, and begins a new column where one would pass the height.
func pack(blocks [][]Text, height int) [][]Text {
	var columns [][]Text
	for _, block := range blocks {
		last := len(columns) - 1
		if last >= 0 && len(columns[last])+1+len(block) <= height {
			columns[last] = slices.Concat(columns[last], []Text{nil}, block)
		} else {
			columns = append(columns, block)
		}
	}
	return columns
}

// drawGroup wraps what is too long for the width.
func (h *help) drawGroup(group []keys.Action, width int) []Text {
	const leastLabel = 6 // so that most groups line up
	g, labels := h.win.Glyphs, leastLabel
	for _, a := range group {
		labels = max(labels, g.Width(Words(a.Label())))
	}
	lines := []Text{Cat(Space(1), heading(group).In(Accent))}
	for _, a := range group {
		label := Words(a.Label()).In(Strong)
		for _, line := range g.Wrap(Words(a.Does), width-labels-4) {
			lines = append(lines, Cat(Space(2), g.Fit(label, labels+2), line))
			label = nil
		}
	}
	return lines
}
