package tui

import (
	"strings"

	. "pivotlab/internal/markup"
)

// proseWidth is the widest that prose is set, however wide the window.
const proseWidth = 96

// fill cuts or pads a list of lines to a height.
func fill(lines []Text, height int) []Text {
	filled := make([]Text, max(height, 0))
	copy(filled, lines)
	return filled
}

func indented(lines []Text, by int) []Text {
	moved := make([]Text, len(lines))
	for y, line := range lines {
		moved[y] = Cat(Space(by), line)
	}
	return moved
}

// beside sets one block of lines to the right of another of the given width.
func (a *app) beside(left []Text, width int, right []Text) []Text {
	height := max(len(left), len(right))
	lines, right := fill(left, height), fill(right, height)
	for y := range lines {
		lines[y] = a.glyphs.FitBetween(nil, lines[y], width, right[y])
	}
	return lines
}

func (a *app) header(title, right Text) Text {
	return Cat(Space(1), a.glyphs.Spread(title.In(Strong), right, a.width-2))
}

func dotted(parts ...Text) Text { return Join(Words(" ∙ ").In(Muted), parts...) }

// border draws a horizontal edge with a label at either end.
func (a *app) border(corners string, width int, left, right Text) Text {
	ends := []rune(corners)
	pad := func(t Text) Text {
		if len(t) == 0 {
			return nil
		}
		return F(" {} ", t)
	}
	right = pad(a.glyphs.Cut(right, width/2))
	left = pad(a.glyphs.Cut(left, width-4-a.glyphs.Width(right)))
	line := strings.Repeat("─", max(width-2-a.glyphs.Width(left)-a.glyphs.Width(right), 0))
	return Cat(Words(string(ends[0])).In(Muted), left, Words(line).In(Muted), right, Words(string(ends[1])).In(Muted))
}

// walled puts a wall on both sides of each line.
func (a *app) walled(lines []Text, width int) []Text {
	wall, walled := Words("│").In(Muted), make([]Text, len(lines))
	for y, line := range lines {
		walled[y] = a.glyphs.FitBetween(wall, line, width-2, wall)
	}
	return walled
}

// box frames lines at a given outer size.
func (a *app) box(title Text, lines []Text, width, height int) []Text {
	framed := append([]Text{a.border("╭╮", width, title, nil)}, a.walled(fill(lines, height-2), width)...)
	return append(framed, a.border("╰╯", width, nil, nil))
}

// wrapped wraps paragraphs with nothing between them.
func (a *app) wrapped(paragraphs []Text, width int) []Text {
	var lines []Text
	for _, p := range paragraphs {
		lines = append(lines, a.glyphs.Wrap(p, width)...)
	}
	return lines
}

// prose wraps paragraphs, with blank lines around them if there is room.
func (a *app) prose(paragraphs []Text, width, room int) []Text {
	var tight, airy []Text
	for _, p := range paragraphs {
		lines := indented(a.glyphs.Wrap(p, min(width-3, proseWidth)), 2)
		tight, airy = append(tight, lines...), append(append(airy, nil), lines...)
	}
	switch {
	case len(airy) < room:
		return airy
	case len(tight) < room:
		return append([]Text{nil}, tight...)
	}
	return tight
}

// document lays out blocks for the window.
func (a *app) document(blocks []Block, width int) []Text {
	return indented(a.glyphs.Flow(blocks, Margins{Prose: min(width-3, proseWidth), Tables: width - 3}), 2)
}
