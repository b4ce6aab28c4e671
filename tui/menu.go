package tui

import (
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
)

// An item is a line of a menu. One that does nothing is a heading.
type item struct {
	label, detail Text
	do            func()
	preview       func() []Block
}

// A menu is a list to choose from, with a preview of the chosen item where there is room.
type menu struct {
	*app
	title, aside Text
	intro        Text
	items        []item
	actions      []action
	chosen       int
	refresh      func() // brings the items up to date when the menu comes back into sight

	first, top, height int // the first item in sight, and where the list stands
}

func (m *menu) move(by int) {
	if len(m.items) == 0 {
		return
	}
	target, step := min(max(m.chosen+by, 0), len(m.items)-1), 1
	if by < 0 {
		step = -1
	}
	for _, direction := range []int{step, -step} {
		for k := target; 0 <= k && k < len(m.items); k += direction {
			if m.items[k].do != nil {
				m.chosen = k
				return
			}
		}
	}
}

func (m *menu) take() {
	if m.chosen < len(m.items) && m.items[m.chosen].do != nil {
		m.items[m.chosen].do()
	}
}

func (m *menu) update(msg tea.Msg) bool {
	if click, ok := msg.(tea.MouseClickMsg); ok {
		if k := m.first + click.Y - m.top; click.Y >= m.top && click.Y < m.top+m.height && k < len(m.items) && m.items[k].do != nil {
			m.chosen = k
			m.take()
		}
		return true
	}
	if by, moves := movement(msg, m.height); moves {
		m.move(by)
		return true
	}
	return perform(append([]action{{keyTake, m.take}}, m.actions...), msg)
}

func (m *menu) draw() []Text {
	const listWidth, previewHeight = 76, 5
	m.move(0)
	lines := []Text{m.header(m.title, m.aside)}
	if m.room() >= 16 {
		lines = append(lines, indented(m.glyphs.Wrap(m.intro, min(m.width-2, proseWidth)), 1)...)
	}
	lines = append(lines, nil)
	m.top, m.height = len(lines), max(m.room()-len(lines), 2)
	hasPreview := slices.ContainsFunc(m.items, func(i item) bool { return i.preview != nil })
	var preview []Block
	if hasPreview && m.items[m.chosen].preview != nil {
		preview = m.items[m.chosen].preview()
	}
	switch {
	case hasPreview && m.width >= listWidth+44:
		side := m.box(m.items[m.chosen].label, append([]Text{nil}, m.document(preview, m.width-listWidth-3)...), m.width-listWidth-1, m.height)
		return append(lines, m.beside(m.list(listWidth), listWidth, side)...)
	case hasPreview && m.height >= 10+previewHeight:
		m.height -= previewHeight + 1
		below := m.document(preview[:min(len(preview), 1)], m.width)
		if len(below) > previewHeight {
			below[previewHeight-1] = Cat(Space(2), Words("…").In(Muted))
		}
		return slices.Concat(lines, fill(m.list(m.width), m.height), []Text{m.border("──", m.width, nil, nil)}, below)
	}
	return append(lines, m.list(m.width)...)
}

// list draws the items in sight, and keeps the chosen one among them.
func (m *menu) list(width int) []Text {
	room := m.height
	if len(m.items) > room {
		room--
	}
	m.first = max(min(m.first, m.chosen-1, len(m.items)-room), m.chosen-room+1, 0)
	shown := m.items[m.first:min(m.first+room, len(m.items))]
	measured := m.items
	if len(measured) > 200 {
		measured = shown
	}
	labels := 0
	for _, i := range measured {
		if i.do != nil && len(i.detail) > 0 {
			labels = max(labels, m.glyphs.Width(i.label))
		}
	}
	var lines []Text
	for k, i := range shown {
		line := i.label
		if len(i.detail) > 0 {
			line = Cat(m.glyphs.Fit(i.label, min(labels, width*2/3)), Space(2), i.detail)
		}
		switch {
		case i.do == nil:
			line = Cat(Space(1), i.label.In(Accent))
		case m.first+k == m.chosen:
			line = Cat(Words(" ▶").In(Accent), m.glyphs.Fit(Cat(Space(1), line), min(width, proseWidth+20)-3).Lit(Selected))
		default:
			line = Cat(Space(3), line)
		}
		lines = append(lines, m.glyphs.Cut(line, width))
	}
	if below := len(m.items) - m.first - len(shown); below > 0 {
		lines = append(lines, F("   ▼ {} more", Count(below)).In(Muted))
	} else if m.first > 0 {
		lines = append(lines, F("   ▲ {} above", Count(m.first)).In(Muted))
	}
	return lines
}

func (m *menu) keys() (bar, more []key.Binding) {
	bar = append([]key.Binding{keyUp, described(keyTake, "open")}, bindingsOf(m.actions)...)
	if len(m.stack) > 1 {
		bar = append(bar, keyBack)
	}
	return bar, nil
}

// offer lets the user pick one of a set of values, and then goes back.
func offer[T interface {
	comparable
	String() string
}](a *app, title string, values []T, current T, summary func(T) string, chosen func(T)) {
	m := &menu{app: a, title: Words(title), chosen: max(slices.Index(values, current), 0)}
	for _, value := range values {
		mark := Space(1)
		if value == current {
			mark = Words("✓").In(Good)
		}
		m.items = append(m.items, item{
			label: F("{} {}", mark, Words(value.String())), detail: Words(summary(value)).In(Muted),
			do: func() { a.pop(); chosen(value) },
		})
	}
	a.push(m)
}
