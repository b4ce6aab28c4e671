package tui

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/linear"
	"pivotlab/tui/internal/keys"
)

// The editor takes a problem, and shows at once how it was understood.
type editor struct {
	textPane
	app    *app
	method walk.Setup
	runs   editorRun

	checked    string
	file       *lpfile.File
	mistake    *lpfile.Error
	undirected bool // the text states no direction, and none was given
}

// An editorRun is what is done with the problem once it reads well, and the key bar's words for that.
type editorRun struct {
	hint string
	do   func(*lpfile.File)
}

func newEditor(a *app, name, text string) *editor {
	e := &editor{textPane: newTextPane(a.win, textKind{"problem", "A new problem", ".lp"}, name, text), app: a, method: a.Defaults}
	e.runs = editorRun{"step through", e.stepThrough}
	e.check()
	return e
}

func (e *editor) check() { e.checkWith(e.method.Hints) }

func (e *editor) checkWith(hints lpfile.Hints) {
	e.checked, e.file = e.buffer.Text(), nil
	doc, err := lpfile.NewDocument("text", []byte(e.checked))
	if err == nil {
		e.file, err = readDirected(doc, hints)
	}
	e.mistake, _ = errors.AsType[*lpfile.Error](err)
	e.undirected = leavesDirectionOpen(e.file, err)
}

func (e *editor) Actions() []keys.Action {
	return append([]keys.Action{{Keys: keys.Of("ctrl+r", "f5"), Bar: keys.Usual.Hint(e.runs.hint), Do: e.run}}, e.textActions()...)
}

func (e *editor) Update(msg tea.Msg) bool {
	handled := e.handle(msg, e.Actions())
	if text := e.buffer.Text(); text != e.checked && len(text) <= liveLimit {
		e.check()
	}
	return handled
}

func (e *editor) run() {
	e.check()
	if !e.undirected {
		e.open()
		return
	}
	e.app.askDirection(func(sense linear.Sense) {
		e.checkWith(lpfile.Hints{Sense: &sense, Habits: e.method.Hints.Habits})
		e.open()
	})
}

func (e *editor) open() {
	if e.mistake != nil {
		e.buffer.MoveTo(e.mistake.Line-1, e.mistake.Column-1)
		e.win.Say(Words("Correct the mistake first. The cursor is on it."))
		return
	}
	e.runs.do(e.file)
}

func (e *editor) stepThrough(file *lpfile.File) {
	e.win.Warn(e.app.stepThrough(e.app.withFile(e.method, cmp.Or(e.name, "your problem"), file)))
}

func (e *editor) isBlank() bool { return strings.TrimSpace(e.checked) == "" }

func (e *editor) Draw() []Text {
	marks := map[int]lineMark{}
	if e.mistake != nil && !e.isBlank() {
		marks[e.mistake.Line] = lineMark{sign: crossMark}
	}
	return e.drawWith(marks, e.drawReading)
}

func (e *editor) drawReading(width, height int) []Text {
	g := e.win.Glyphs
	wrap := func(paragraphs ...Text) []Text { return wrapInBox(g, width, paragraphs...) }
	var lines []Text
	title := Words("How it is understood").In(Strong)
	switch {
	case e.buffer.Text() != e.checked:
		lines = wrap(readOnRequest("ctrl+r"))
	case e.isBlank():
		lines = wrap(Words("Write the objective, then one row to a line. Variables are ≥ 0 unless you say otherwise."))
		lines = append(lines, sampleLines("max 3x1 + 2x2", "x1 + x2 <= 80", "paint: 2x1 + x2 <= 100", "x2 free")...)
	case e.undirected && e.mistake == nil:
		title = F("{} {}", Words("✓").In(Good), Words("Read as a tableau").In(Strong))
		lines = wrap(Words("The text states no direction, so ctrl+r asks whether to maximise or minimise."))
	case e.mistake != nil:
		title = F("Line {}, column {}", Count(e.mistake.Line), Count(e.mistake.Column)).In(Bad)
		lines = append(wrap(User(e.mistake.Message)), pointAtMistake(g, e.mistake, width)...)
	default:
		title = F("{} {}", Words("✓").In(Good), F("Read as {}", Words(e.file.Format.Title())).In(Strong))
		statement := view.Overview(notation.Numbers{}, e.file.Problem)
		sheet := g.Lay(statement.Grid, Window{Width: width - 2, Height: height})
		lines = slices.Concat(wrap(noteTexts(e.file.Notes)...), sheet.Lines, wrap(statement.Footer...))
	}
	return responseBox(g, title, lines, "ctrl+r", width, height)
}

// pointAtMistake returns the mistake's line, and a pointer below it.
func pointAtMistake(g Glyphs, mistake *lpfile.Error, width int) []Text {
	before, from := mistake.Excerpt()
	if extra := len([]rune(before)) - (width - 12); extra > 0 {
		before = "…" + string([]rune(before)[extra:])
	}
	return []Text{Cat(Space(3), User(before+from)), Cat(Space(3+g.Width(User(before))), Words("^").In(Bad))}
}
