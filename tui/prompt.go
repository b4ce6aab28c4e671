package tui

import (
	"strings"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
)

// A field is one line of typed text.
type field struct {
	*buffer
	x int // of the cursor, as of the last drawing
}

func newField(text string) *field {
	f := &field{buffer: newBuffer("")}
	f.oneLine = true
	f.insert(text)
	return f
}

func (f *field) answer() string { return strings.TrimSpace(f.text()) }

func (f *field) draw(g Glyphs, width int) Text {
	lead := Words("  › ").In(Accent)
	line, x := f.cursorLine(g, width-g.Width(lead)-1)
	f.x = g.Width(lead) + x
	return Cat(lead, line)
}

// A prompt asks for one line. The text stays if it is refused.
type prompt struct {
	*app
	title    Text
	question []Text
	field    *field
	// accept runs with the prompt already gone; an error brings it back.
	accept  func(text string) error
	refusal Text
	y       int
}

func (a *app) ask(title string, initial string, accept func(string) error, question ...Text) {
	a.push(&prompt{app: a, title: Words(title), question: question, field: newField(initial), accept: accept})
}

func (p *prompt) update(msg tea.Msg) bool {
	return perform([]action{{keyTake, p.submit}}, msg) || p.field.update(msg)
}

func (p *prompt) submit() {
	p.pop()
	if err := p.accept(p.field.answer()); err != nil {
		p.refusal = render.Safe(err.Error()).In(Bad)
		p.push(p)
	}
}

func (p *prompt) draw() []Text {
	lines := append([]Text{p.header(p.title, nil)}, p.prose(p.question, p.width, p.room()/2)...)
	lines = append(lines[:min(len(lines), p.room()/2)], nil)
	p.y = len(lines)
	return append(append(lines, p.field.draw(p.glyphs, p.width)), p.prose([]Text{p.refusal}, p.width, p.room()-p.y-1)...)
}

func (p *prompt) cursor() (x, y int, typing bool) { return p.field.x, p.y, true }

func (p *prompt) keys() (bar, more []key.Binding) {
	return []key.Binding{described(keyTake, "done")}, nil
}

// A confirmation asks before something is lost. Only y says yes.
type confirmation struct {
	*app
	question      Text
	yes           func()
	aboutQuitting bool // so that quitting once more does quit
}

var keyYes, keyNo = bind("y", "yes", "y", "Y"), bind("n", "no", "n", "N", "enter")

func (c *confirmation) update(msg tea.Msg) bool {
	return perform([]action{{keyYes, func() { c.pop(); c.yes() }}, {keyNo, c.pop}}, msg)
}

func (c *confirmation) draw() []Text {
	how := "Press y for yes or n for no."
	if c.aboutQuitting {
		how = "Press y or q for yes, or n for no."
	}
	return append([]Text{c.header(Words("Are you sure?"), nil)}, c.prose([]Text{c.question, Words(how).In(Muted)}, c.width, c.room()-1)...)
}

func (c *confirmation) keys() (bar, more []key.Binding) { return []key.Binding{keyYes, keyNo}, nil }
