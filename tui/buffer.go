package tui

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
)

// A buffer is text being edited. The text widgets of bubbles would not do: they
// turn tabs into blanks, which loses a table's empty cells, and they cut long
// files short without a word.
type buffer struct {
	snapshot
	oneLine bool
	history []snapshot
}

// A snapshot shares its strings with earlier ones, so keeping many is cheap.
type snapshot struct {
	lines       []string
	row, column int // of the cursor; the column counts runes
}

const undoDepth = 500

func newBuffer(text string) *buffer {
	return &buffer{snapshot: snapshot{lines: strings.Split(text, "\n")}}
}

func (b *buffer) text() string { return strings.Join(b.lines, "\n") }

func (b *buffer) line() []rune { return []rune(b.lines[b.row]) }

func (b *buffer) moveTo(row, column int) {
	b.row = min(max(row, 0), len(b.lines)-1)
	b.column = min(max(column, 0), len(b.line()))
}

// step moves the cursor by one character, across line ends too.
func (b *buffer) step(by int) {
	switch {
	case by < 0 && b.column == 0 && b.row > 0:
		b.moveTo(b.row-1, Unlimited)
	case by > 0 && b.column == len(b.line()) && b.row+1 < len(b.lines):
		b.moveTo(b.row+1, 0)
	default:
		b.moveTo(b.row, b.column+by)
	}
}

// replace puts text in place of what lies between the cursor and where move takes it.
func (b *buffer) replace(move func(), text string) {
	from := b.snapshot
	b.history = append(b.history[max(len(b.history)-undoDepth, 0):], from)
	move()
	to := b.snapshot
	if to.row < from.row || to.row == from.row && to.column < from.column {
		from, to = to, from
	}
	typed := strings.Split(string([]rune(b.lines[from.row])[:from.column])+text, "\n")
	last := len(typed) - 1
	b.row, b.column = from.row+last, len([]rune(typed[last]))
	typed[last] += string([]rune(b.lines[to.row])[to.column:])
	b.lines = slices.Concat(b.lines[:from.row], typed, b.lines[to.row+1:])
}

func (b *buffer) insert(text string) {
	if text = lpfile.Clean(text); b.oneLine {
		text = strings.ReplaceAll(text, "\n", " ")
	}
	b.replace(func() {}, text)
}

func (b *buffer) undo() {
	if last := len(b.history) - 1; last >= 0 {
		b.snapshot, b.history = b.history[last], b.history[:last]
	}
}

// update takes typing, pasting and the editing keys, and reports whether the message was one of them.
func (b *buffer) update(msg tea.Msg) bool {
	const page = 10
	if paste, ok := msg.(tea.PasteMsg); ok {
		b.insert(paste.Content)
		return true
	}
	press, isKey := msg.(tea.KeyPressMsg)
	if !isKey {
		return false
	}
	toStart, toEnd := func() { b.moveTo(b.row, 0) }, func() { b.moveTo(b.row, Unlimited) }
	edit := map[string]func(){
		"left": func() { b.step(-1) }, "right": func() { b.step(1) },
		"up": func() { b.moveTo(b.row-1, b.column) }, "down": func() { b.moveTo(b.row+1, b.column) },
		"pgup": func() { b.moveTo(b.row-page, b.column) }, "pgdown": func() { b.moveTo(b.row+page, b.column) },
		"home": toStart, "ctrl+a": toStart, "end": toEnd, "ctrl+e": toEnd,
		"backspace": func() { b.replace(func() { b.step(-1) }, "") }, "ctrl+h": func() { b.replace(func() { b.step(-1) }, "") },
		"delete": func() { b.replace(func() { b.step(1) }, "") },
		"ctrl+u": func() { b.replace(toStart, "") }, "ctrl+k": func() { b.replace(toEnd, "") }, "ctrl+z": b.undo,
		"enter": func() { b.insert("\n") }, "ctrl+j": func() { b.insert("\n") }, "tab": func() { b.insert("\t") },
		"space": func() { b.insert(" ") },
	}[press.String()]
	switch {
	case edit != nil:
		edit()
	case press.Text != "":
		b.insert(press.Text)
	default:
		return false
	}
	return true
}

func typed(runes []rune) Text { return User(strings.ReplaceAll(string(runes), "\t", "  ")) }

// cursorLine returns the part of the cursor's line that keeps it in sight, and the cursor's column.
func (b *buffer) cursorLine(g Glyphs, width int) (Text, int) {
	line, from := b.line(), max(b.column-width, 0)
	upTo := func(end int) Text { // in one span, since the cursor may stand inside an emoji
		if from == 0 {
			return typed(line[:end])
		}
		return Cat(Words("…").In(Muted), typed(line[from:end]))
	}
	for from < b.column && g.Width(upTo(b.column)) >= width {
		from++
	}
	return g.Cut(upTo(min(len(line), b.column+width+1)), width), g.Width(upTo(b.column))
}
