package tui

import (
	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
)

// A gridMenu is a table, of any length, in which a row below the heads can be chosen.
type gridMenu struct {
	*app
	title, intro Text
	grid         Grid
	open         func(k int)
	chosen       int

	sheet       Sheet
	top, across int
}

func (m *gridMenu) count() int { return m.grid.Rows - m.grid.Heads }

func (m *gridMenu) take() {
	if m.count() > 0 {
		m.open(m.chosen)
	}
}

func (m *gridMenu) update(msg tea.Msg) bool {
	if click, ok := msg.(tea.MouseClickMsg); ok {
		if row, _, found := m.sheet.At(0, click.Y-m.top); found && row >= m.grid.Heads {
			m.chosen = row - m.grid.Heads
			m.take()
		}
	}
	by, moves := movement(msg, m.room()-m.top-2)
	m.chosen = max(min(m.chosen+by, m.count()-1), 0)
	return moves || perform([]action{{keyTake, m.take}, {keyScroll, func() { m.across-- }}, {keyScrollRight, func() { m.across++ }}}, msg)
}

func (m *gridMenu) draw() []Text {
	lines := append([]Text{m.header(m.title, F("{} of {}", Count(min(m.chosen+1, m.count())), Count(m.count())).In(Muted))}, indented(m.glyphs.Wrap(m.intro, m.width-2), 1)...)
	lines = append(lines, nil)
	grid := m.grid
	grid.FocusRow, m.top = m.chosen+grid.Heads, len(lines)
	m.sheet = m.glyphs.Lay(grid, Window{Width: m.width - 2, Height: m.room() - m.top, Across: m.across})
	m.across = m.sheet.Across
	for y, line := range m.sheet.Lines {
		if row, _, found := m.sheet.At(0, y); found && row == grid.FocusRow {
			lines = append(lines, Cat(Words(" ▶").In(Accent), line.Lit(Selected)))
		} else {
			lines = append(lines, Cat(Space(2), line))
		}
	}
	return lines
}

func (m *gridMenu) keys() (bar, more []key.Binding) {
	bar = []key.Binding{keyUp, described(keyTake, "go there"), keyBack}
	if m.sheet.Before+m.sheet.After > 0 {
		bar = append(bar, bind("H L", "scroll"))
	}
	return bar, nil
}
