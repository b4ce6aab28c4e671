package widget

import (
	"slices"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
)

// leastRows is what an answer of several lines keeps when room is short.
const leastRows = 3

// hasLines reports whether there is a question, and its answer has several lines.
func (a *Asker) hasLines() bool { return a != nil && a.Question.Lines > 1 }

func (a *Asker) wantedRows() int {
	if a.settled {
		return len(strings.Split(strings.TrimRight(a.field.Text(), " \n"), "\n"))
	}
	return max(a.Question.Lines, len(a.field.Lines()))
}

func (a *Asker) linesActions() []keys.Action {
	check := keys.Action{Keys: keys.Of("ctrl+r", "f5"), Bar: keys.Urgent.Hint("check"), Do: a.submit}
	enter := keys.Action{Keys: keys.Take, Bar: keys.Usual.Hint("new line"), Do: func() { a.field.insert("\n") }}
	row, _ := a.field.Cursor()
	lines, isForm := a.field.Lines(), strings.Contains(a.Question.Start, "\n")
	switch isLast := row == len(lines)-1; {
	case isLast && strings.TrimSpace(lines[row]) == "" && !a.isBlank():
		enter.Bar, enter.Do = keys.Usual.Hint("check"), a.submit
	case !isLast && isForm: // its lines are there already, to be filled in
		enter.Bar, enter.Do = keys.Usual.Hint("next line"), func() { a.field.MoveTo(row+1, Unlimited) }
	}
	return []keys.Action{check, enter, {Keys: keys.Of("ctrl+z"), Do: a.field.Undo}}
}

// drawRevealedLines sets the learner's own lines beside the right ones, if there is room.
func (a *Asker) drawRevealedLines(width int) []Text {
	g, widest := a.win.Glyphs, 0
	var right, own []Text
	for line := range strings.SplitSeq(strings.TrimRight(a.Question.Answer, "\n"), "\n") {
		pieces := []Text{Typed([]rune(line))}
		if g.Width(pieces[0]) > width-5 {
			pieces = g.Wrap(pieces[0], width-5)
		}
		right = append(right, layout.Indented(pieces, 4)...)
	}
	for _, line := range right {
		widest = max(widest, g.Width(line))
	}
	lead := Words("    You wrote: ")
	for _, line := range a.field.Lines()[:a.wantedRows()] {
		own = append(own, Cat(lead, Typed([]rune(line))).In(Muted))
		if a.isBlank() || widest+g.Width(own[len(own)-1]) >= width {
			return right
		}
		lead = Space(g.Width(lead))
	}
	return layout.Beside(g, right, widest, own)
}

// firstUnfinishedLine passes over what is given in full, such as the heads of a table.
func firstUnfinishedLine(start, answer string) int {
	given, wanted := strings.Split(start, "\n"), strings.Split(answer, "\n")
	for k := range min(len(given), len(wanted)) {
		if !slices.Equal(strings.Fields(given[k]), strings.Fields(wanted[k])) {
			return k
		}
	}
	return len(given) - 1
}

// newLinesField returns a field of several lines, with the cursor at the end of its text.
func newLinesField(text string) *field {
	f := &field{Buffer: NewBuffer(text)}
	f.MoveTo(Unlimited, Unlimited)
	return f
}

// drawLines returns so many numbered rows, with the cursor's among them. An arrow marks that there are more.
func (f *field) drawLines(g Glyphs, width, rows int) []Text {
	text := f.Lines()
	f.top = max(min(f.top, f.row, len(text)-rows), f.row-rows+1, 0)
	f.y = f.row - f.top
	var lines []Text
	for k := f.top; k < f.top+rows; k++ {
		number, edge := When(k < len(text), Count(k+1)), "│"
		if k == f.top && k > 0 {
			edge = "▲"
		} else if k == f.top+rows-1 && k+1 < len(text) {
			edge = "▼"
		}
		line := Cat(Space(max(3-g.Width(number), 0)), number.In(Muted), Words(" "+edge+" ").In(Accent))
		gutter := g.Width(line)
		if k == f.row {
			typed, x := f.CursorLine(g, width-gutter-1)
			line, f.x = Cat(line, typed), gutter+x
		} else if k < len(text) {
			line = g.Cut(Cat(line, Typed([]rune(text[k]))), width-1)
		}
		lines = append(lines, line)
	}
	return lines
}
