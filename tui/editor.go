package tui

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/store"
	"pivotlab/internal/walk"
)

// The editor takes a problem, and shows at once how it was understood.
type editor struct {
	*app
	*buffer
	name   string
	method walk.Setup
	saved  string // the text as it was opened or last saved
	own    string // the file that this editor last wrote

	checked string
	file    *lpfile.File
	mistake *lpfile.Error

	top, x, y, gutter, rows int // the first line in sight, the cursor, and the text's place
}

// liveLimit is the size above which a text is read only on request.
const liveLimit = 200 << 10

func newEditor(a *app, name, text string) *editor {
	e := &editor{app: a, buffer: newBuffer(text), name: name, saved: text, method: a.Defaults}
	e.check()
	return e
}

func (e *editor) check() {
	var err error
	e.checked = e.text()
	e.file, err = lpfile.Read("text", []byte(e.checked), lpfile.Auto)
	e.mistake, _ = errors.AsType[*lpfile.Error](err)
}

func (e *editor) actions() []action {
	return []action{
		{bind("ctrl+r", "step through", "ctrl+r", "f5"), e.run},
		{bind("ctrl+s", "save", "ctrl+s"), e.save},
		{bind("ctrl+z", "undo", "ctrl+z"), e.undo},
	}
}

func (e *editor) keys() (bar, more []key.Binding) { return bindingsOf(e.actions()), nil }

func (e *editor) update(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case tea.MouseClickMsg:
		if y := msg.Y - 2; 0 <= y && y < e.rows {
			e.moveTo(e.top+y, msg.X-e.gutter)
		}
	case tea.MouseWheelMsg:
		e.moveTo(e.row+wheel(msg), e.column)
	}
	handled := perform(e.actions(), msg) || e.buffer.update(msg)
	if text := e.text(); text != e.checked && len(text) <= liveLimit {
		e.check()
	}
	return handled
}

func (e *editor) run() {
	if e.check(); e.mistake != nil {
		e.moveTo(e.mistake.Line-1, e.mistake.Column-1)
		e.say(Words("Mend this first; the cursor is at the place."))
		return
	}
	setup := e.method
	setup.Name, setup.File, setup.Basis, setup.Pivots = cmp.Or(e.name, "your problem"), e.file, nil, nil
	if err := e.open(setup); err != nil {
		e.warn(err.Error())
	}
}

func (e *editor) save() {
	text, suggestion := e.text(), cmp.Or(e.name, "problem")
	if filepath.Ext(suggestion) == "" {
		suggestion += ".lp"
	}
	e.askToSave("Save the problem", suggestion, e.own, store.Text(strings.TrimSuffix(text, "\n")+"\n"),
		func(path string) { e.name, e.own, e.saved = path, path, text })
}

func (e *editor) beforeLeaving() Text {
	if e.text() == e.saved {
		return nil
	}
	return Words("The problem that you typed is not saved. Leave it and lose the text?")
}

func (e *editor) cursor() (x, y int, typing bool) { return e.x, e.y, true }

func (e *editor) draw() []Text {
	room, title := e.room()-1, render.Safe(cmp.Or(e.name, "A new problem"))
	if e.text() != e.saved {
		title = dotted(title, Words("not saved"))
	}
	lines := []Text{e.header(title, nil)}
	if e.width >= 110 {
		half := e.width / 2
		return append(lines, e.beside(e.drawText(half, room), half, e.drawReading(e.width-half, room))...)
	}
	upper := (room + 1) / 2
	return append(append(lines, e.drawText(e.width, upper)...), e.drawReading(e.width, room-upper)...)
}

func (e *editor) drawText(width, height int) []Text {
	e.rows = height - 2
	e.top = min(max(e.top, e.row-e.rows+1), e.row)
	digits := max(len(strconv.Itoa(len(e.lines))), 2)
	e.gutter = digits + 4
	var lines []Text
	for row := e.top; row < min(e.top+e.rows, len(e.lines)); row++ {
		number, text := Words(fmt.Sprintf(" %*d  ", digits, row+1)).In(Muted), e.lines[row]
		line := typed([]rune(text[:min(len(text), 4*width)]))
		if row == e.row {
			line, e.x = e.cursorLine(e.glyphs, width-e.gutter-2)
			e.x, e.y = e.x+e.gutter, row-e.top+2
		}
		if e.mistake != nil && e.mistake.Line == row+1 && strings.TrimSpace(e.checked) != "" {
			number = Words(fmt.Sprintf("✗%*d  ", digits, row+1)).In(Bad)
		}
		lines = append(lines, Cat(number, line))
	}
	return e.box(dotted(Words("Type or paste").In(Strong), F("line {} of {}", Count(e.row+1), Count(len(e.lines))).In(Muted)), lines, width, height)
}

func (e *editor) drawReading(width, height int) []Text {
	wrap := func(t Text) []Text { return indented(e.glyphs.Wrap(t, width-4), 1) }
	var lines []Text
	title := Words("How it is understood").In(Strong)
	switch {
	case e.text() != e.checked:
		lines = wrap(Words("This text is long, so it is read only when you press ctrl+r."))
	case strings.TrimSpace(e.checked) == "":
		lines = wrap(Words("Write the objective, then one row to a line. Variables are ≥ 0 unless you say otherwise."))
		for _, line := range []string{"max 3x1 + 2x2", "x1 + x2 <= 80", "paint: 2x1 + x2 <= 100", "x2 free"} {
			lines = append(lines, Cat(Space(3), Words(line).In(Muted)))
		}
	case e.mistake != nil:
		title, lines = F("Line {}, column {}", Count(e.mistake.Line), Count(e.mistake.Column)).In(Bad), wrap(User(e.mistake.Message))
		before, from := e.mistake.Excerpt()
		if extra := len([]rune(before)) - (width - 12); extra > 0 {
			before = "…" + string([]rune(before)[extra:])
		}
		lines = append(lines, Cat(Space(3), User(before+from)), Cat(Space(3+e.glyphs.Width(User(before))), Words("^").In(Bad)))
	default:
		title = F("{} {}", Words("✓").In(Good), F("Read as {}", Words(e.file.Format.Title())).In(Strong))
		for _, note := range noteTexts(e.file.Notes) {
			lines = append(lines, wrap(note)...)
		}
		statement := render.Numbers{}.Overview(e.file.Problem)
		sheet := e.glyphs.Lay(statement.Grid, Window{Width: width - 2, Height: height})
		lines = append(append(lines, sheet.Lines...), indented(e.wrapped(statement.Footer, width-4), 1)...)
	}
	if len(lines) > height-2 {
		lines = append(lines[:height-3], Words(" ▼ more; ctrl+r shows it all").In(Accent))
	}
	return e.box(title, lines, width, height)
}
