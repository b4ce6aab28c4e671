package widget

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

// A field is typed text, mostly of one line.
type field struct {
	*Buffer
	x, y int // of the cursor, as of the last drawing
	top  int // the first line in sight
}

func newField(text string) *field {
	f := &field{Buffer: NewBuffer("")}
	f.oneLine = true
	f.insert(text)
	return f
}

func (f *field) answer() string { return strings.TrimSpace(f.Text()) }

func (f *field) draw(g Glyphs, width int) Text {
	lead := Words("  › ").In(Accent)
	line, x := f.CursorLine(g, width-g.Width(lead)-1)
	f.x = g.Width(lead) + x
	return Cat(lead, line)
}

// A Prompt asks for one line. The text stays if it is refused.
type Prompt struct {
	win             *window.Model
	title, question Text
	field           *field
	accept          func(text string) error
	refusal         Text
	y               int
}

// Ask opens a prompt. accept runs with the prompt already gone; an error brings it back.
func Ask(win *window.Model, title, initial string, question Text, accept func(string) error) *Prompt {
	p := &Prompt{win: win, title: Words(title), question: question, field: newField(initial), accept: accept}
	win.Push(p)
	return p
}

// Answer returns what has been typed.
func (p *Prompt) Answer() string { return p.field.answer() }

// Update is part of [window.Screen].
func (p *Prompt) Update(msg tea.Msg) bool {
	return p.win.Perform(msg, p.Actions()) || p.field.Update(msg)
}

func (p *Prompt) submit() {
	p.win.Pop()
	if err := p.accept(p.Answer()); err != nil {
		p.refuse(err.Error())
		p.win.Push(p)
	}
}

func (p *Prompt) refuse(reason string) { p.refusal = Safe(reason).In(Bad) }

// Draw is part of [window.Screen].
func (p *Prompt) Draw() []Text {
	g, width, room := p.win.Glyphs, p.win.Width, p.win.Room()
	lines := append([]Text{p.win.Header(p.title, nil)}, layout.Prose(g, []Text{p.question}, width, room/2)...)
	lines = append(lines[:min(len(lines), room/2)], nil)
	p.y = len(lines)
	lines = append(lines, p.field.draw(g, width))
	return append(lines, layout.Prose(g, []Text{p.refusal}, width, room-p.y-1)...)
}

// Caret is part of [window.TypingScreen].
func (p *Prompt) Caret() (x, y int, typing bool) { return p.field.x, p.y, true }

// Actions is part of [window.Screen].
func (p *Prompt) Actions() []keys.Action {
	return []keys.Action{{Keys: keys.Take, Bar: keys.Usual.Hint("done"), Do: p.submit}}
}
