package tui

import (
	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
)

// An action is a key and what it does.
type action struct {
	key.Binding
	do func()
}

func perform(actions []action, msg tea.Msg) bool {
	press, isKey := msg.(tea.KeyPressMsg)
	for _, a := range actions {
		if isKey && key.Matches(press, a.Binding) {
			a.do()
			return true
		}
	}
	return false
}

func bindingsOf(actions []action) []key.Binding {
	var bindings []key.Binding
	for _, a := range actions {
		bindings = append(bindings, a.Binding)
	}
	return bindings
}

// A pager shows a document.
type pager struct {
	*app
	title   Text
	blocks  []Block
	actions []action

	lines   []Text
	laidFor int // the width
	text    scroller
}

func (a *app) show(title Text, blocks []Block, actions ...action) {
	a.push(&pager{app: a, title: title, blocks: blocks, actions: actions})
}

func (p *pager) update(msg tea.Msg) bool { return perform(p.actions, msg) || p.text.update(msg) }

func (p *pager) draw() []Text {
	if p.laidFor != p.width {
		p.lines, p.laidFor = p.document(p.blocks, p.width), p.width
	}
	return append([]Text{p.header(p.title, nil), nil}, p.text.window(p.lines, p.room()-2)...)
}

func (p *pager) keys() (bar, more []key.Binding) {
	if p.text.overflows() {
		bar = []key.Binding{described(keyUp, "scroll")}
	}
	return append(append(bar, bindingsOf(p.actions)...), keyBack), nil
}
