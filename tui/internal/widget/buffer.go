package widget

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
)

// A Buffer is text being edited. The text widgets of bubbles would not do: they
// turn tabs into blanks, which loses a table's empty cells, and they cut long
// files short without a word.
type Buffer struct {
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

// NewBuffer returns a buffer with the cursor at the start of a text.
func NewBuffer(text string) *Buffer {
	return &Buffer{snapshot: snapshot{lines: strings.Split(text, "\n")}}
}

// Lines returns the text's lines, which must not be changed.
func (b *Buffer) Lines() []string { return b.lines }

// Cursor returns the cursor's line and column, from 0.
func (b *Buffer) Cursor() (row, column int) { return b.row, b.column }

// Text returns the whole text.
func (b *Buffer) Text() string { return strings.Join(b.lines, "\n") }

func (b *Buffer) line() []rune { return []rune(b.lines[b.row]) }

// MoveTo puts the cursor as near to a place as the text allows.
func (b *Buffer) MoveTo(row, column int) {
	b.row = min(max(row, 0), len(b.lines)-1)
	b.column = min(max(column, 0), len(b.line()))
}

// step moves the cursor by one character, across line ends too.
func (b *Buffer) step(by int) {
	switch {
	case by < 0 && b.column == 0 && b.row > 0:
		b.MoveTo(b.row-1, Unlimited)
	case by > 0 && b.column == len(b.line()) && b.row+1 < len(b.lines):
		b.MoveTo(b.row+1, 0)
	default:
		b.MoveTo(b.row, b.column+by)
	}
}

// replace puts text in place of what lies between the cursor and where move takes it.
func (b *Buffer) replace(move func(), text string) {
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

func (b *Buffer) insert(text string) {
	text = lpfile.Clean(text)
	if b.oneLine {
		text = strings.ReplaceAll(text, "\n", " ")
	}
	b.replace(func() {}, text)
}

// Undo takes back the last change.
func (b *Buffer) Undo() {
	if last := len(b.history) - 1; last >= 0 {
		b.snapshot, b.history = b.history[last], b.history[:last]
	}
}

// Update takes typing, pasting and the editing keys, and reports whether the message was one of them.
func (b *Buffer) Update(msg tea.Msg) bool {
	if paste, ok := msg.(tea.PasteMsg); ok {
		b.insert(paste.Content)
		return true
	}
	press, isKey := msg.(tea.KeyPressMsg)
	if !isKey {
		return false
	}
	return b.press(press)
}

func (b *Buffer) press(msg tea.KeyPressMsg) bool {
	const page = 10
	toStart := func() { b.MoveTo(b.row, 0) }
	toEnd := func() { b.MoveTo(b.row, Unlimited) }
	switch msg.String() {
	case "left":
		b.step(-1)
	case "right":
		b.step(1)
	case "up":
		b.MoveTo(b.row-1, b.column)
	case "down":
		b.MoveTo(b.row+1, b.column)
	case "pgup":
		b.MoveTo(b.row-page, b.column)
	case "pgdown":
		b.MoveTo(b.row+page, b.column)
	case "home", "ctrl+a":
		toStart()
	case "end", "ctrl+e":
		toEnd()
	case "backspace", "ctrl+h":
		b.replace(func() { b.step(-1) }, "")
	case "delete":
		b.replace(func() { b.step(1) }, "")
	case "ctrl+u":
		b.replace(toStart, "")
	case "ctrl+k":
		b.replace(toEnd, "")
	case "enter", "ctrl+j":
		b.insert("\n")
	case "tab":
		b.insert("\t")
	case "space":
		b.insert(" ")
	default:
		if msg.Text == "" {
			return false
		}
		b.insert(msg.Text)
	}
	return true
}

// Typed returns a part of a line as it is shown while being edited.
func Typed(runes []rune) Text { return User(strings.ReplaceAll(string(runes), "\t", "  ")) }

// CursorLine returns the part of the cursor's line that keeps it in sight, and the cursor's column.
func (b *Buffer) CursorLine(g Glyphs, width int) (Text, int) {
	line, from := b.line(), max(b.column-width, 0)
	upTo := func(end int) Text { // in one span, since the cursor may stand inside an emoji
		if from == 0 {
			return Typed(line[:end])
		}
		return Cat(Words("…").In(Muted), Typed(line[from:end]))
	}
	for from < b.column && g.Width(upTo(b.column)) >= width {
		from++
	}
	return g.Cut(upTo(min(len(line), b.column+width+1)), width), g.Width(upTo(b.column))
}
