// Package widget holds what screens are built from: menus, prompts, a pager, a
// text buffer, a question with its hints, and the help and the : list for any screen.
package widget

import (
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

// A Menu is a list to choose from, with a preview of the chosen item where there is room.
type Menu struct {
	Choices
	Title, Aside, Intro Text
	Extra               []keys.Action
	Refresh             func() // brings the items up to date when the menu comes back into sight
	// Sample draws what an item stands for below the list, in at most room lines.
	Sample     func(item, room int) []Text
	Searchable bool // the : list offers the items too

	win  *window.Model
	verb string // what enter does
}

// NewMenu returns a menu without items. The intro may be empty.
func NewMenu(win *window.Model, title, intro string) *Menu {
	m := &Menu{win: win, Title: Words(title), verb: "open"}
	if intro != "" {
		m.Intro = Words(intro)
	}
	return m
}

// Setting returns an item that shows a value and changes it. The menu needs a Refresh.
func (m *Menu) Setting(label, value string, change func()) Item {
	return Item{Label: Words(label), Detail: Words(value), Do: func() {
		change()
		m.Refresh()
	}}
}

// Resume is part of [window.ResumingScreen].
func (m *Menu) Resume() {
	if m.Refresh != nil {
		m.Refresh()
	}
}

// Update is part of [window.Screen].
func (m *Menu) Update(msg tea.Msg) bool {
	if m.Searchable && keys.Of("right").Match(msg) { // whoever comes from pressing → on a lesson's pages expects it to go on
		m.take(m.Chosen)
		return true
	}
	return m.point(msg) || m.win.Perform(msg, m.Actions())
}

// Draw is part of [window.Screen].
func (m *Menu) Draw() []Text {
	const listWidth, previewHeight = 76, 5
	const leastBesideSample, leastSample, usualSample = 4, 7, 13
	g, width := m.win.Glyphs, m.win.Width
	m.Move(0)
	lines := []Text{m.win.Header(m.Title, m.Aside)}
	if m.win.Room() >= 16 {
		lines = append(lines, layout.Indented(g.Wrap(m.Intro, min(width-2, layout.ProseWidth)), 1)...)
	}
	lines = append(lines, nil)
	m.top, m.height = len(lines), max(m.win.Room()-len(lines), 2)
	hasPreview := slices.ContainsFunc(m.Items, func(i Item) bool { return i.Preview != nil })
	var preview []Block
	if hasPreview && m.Items[m.Chosen].Preview != nil {
		preview = m.Items[m.Chosen].Preview()
	}
	switch {
	case m.Sample != nil && m.height >= leastBesideSample+leastSample:
		room := m.height
		m.height = min(max(room-usualSample, leastBesideSample), len(m.Items)+1)
		return slices.Concat(lines, layout.Fill(m.draw(g, width), m.height), m.Sample(m.Chosen, room-m.height))
	case hasPreview && width >= listWidth+44:
		text := append([]Text{nil}, layout.Document(g, preview, width-listWidth-3)...)
		side := layout.Box(g, m.Items[m.Chosen].Label, text, width-listWidth-1, m.height)
		return append(lines, layout.Beside(g, m.draw(g, listWidth), listWidth, side)...)
	case hasPreview && m.height >= 10+previewHeight:
		m.height -= previewHeight + 1
		below := layout.Document(g, preview[:min(len(preview), 1)], width)
		if len(below) > previewHeight {
			below[previewHeight-1] = Cat(Space(2), Words("…").In(Muted))
		}
		rule := layout.Border(g, "──", width, nil, nil)
		return slices.Concat(lines, layout.Fill(m.draw(g, width), m.height), []Text{rule}, below)
	}
	return append(lines, m.draw(g, width)...)
}

// Actions is part of [window.Screen].
func (m *Menu) Actions() []keys.Action {
	take := keys.Action{Keys: keys.Take, Family: "enter", Does: m.verb + " (or click)", Bar: keys.Usual.Hint(m.verb), Do: func() { m.take(m.Chosen) }}
	actions := append(keys.Paging("choose", keys.Usual.Hint("choose"), m.height, m.Move), take)
	if m.Searchable {
		actions = append(actions, m.itemActions()...)
	}
	return append(actions, m.Extra...)
}

func (m *Menu) itemActions() []keys.Action {
	var actions []keys.Action
	heading := m.Title.String()
	for k, item := range m.Items {
		name := item.Label.String()
		if item.Do == nil {
			heading = name
			continue
		}
		actions = append(actions, keys.Action{Does: name, Detail: item.Detail.String(), Purpose: heading, Do: func() { m.take(k) }})
	}
	return actions
}

// Named is a value that can be offered by its name.
type Named interface {
	comparable
	fmt.Stringer
}

// Offer lets the user pick one of a set of values, and then goes back.
func Offer[T Named](win *window.Model, title string, values []T, current T, summary func(T) string, chosen func(T)) *Menu {
	m := NewMenu(win, title, "")
	m.Chosen, m.verb = max(slices.Index(values, current), 0), "use it"
	for _, value := range values {
		item := Entry(value.String(), summary(value), win.PopAnd(func() { chosen(value) }))
		item.Label = F("{} {}", Tick(value == current), item.Label)
		m.Items = append(m.Items, item)
	}
	win.Push(m)
	return m
}

// Tick returns a tick, or the blank that takes its place.
func Tick(ticked bool) Text {
	if ticked {
		return Words("✓").In(Good)
	}
	return Space(1)
}
