package markup

import (
	"iter"
	"strings"
)

// A Block is a part of a document: a Heading, Paragraph, Table, Figure or PageBreak.
type Block interface{ block() }

// A Heading begins a section.
type Heading Text

// A Paragraph is prose.
type Paragraph Text

// A Table is a grid, with a caption that may be empty.
type Table struct {
	Caption Text
	Grid    Grid
	// Narrow, if not nil, says the same in less detail, for when Grid is wider than the prose.
	Narrow *Grid
	// Beside sets it next to the table just before it, on a LaTeX page that is wide enough.
	Beside bool
}

func (t Table) gridFor(g Glyphs, width int) Grid {
	if t.Narrow != nil && !g.Lay(t.Grid, Window{Width: width, Height: Unlimited}).Whole() {
		return *t.Narrow
	}
	return t.Grid
}

// A Figure is a picture.
type Figure struct {
	Drawing
	// Beside sets it smaller in LaTeX, and next to the table just before it if the page is wide enough.
	Beside bool
}

// A Drawing can be drawn in characters and in TikZ.
type Drawing interface {
	Lines(g Glyphs, width, height int) []Text
	TikZ() string
}

// A PageBreak begins a new page in LaTeX, unless the page is still empty. Other media have no pages.
type PageBreak struct{}

// keep and release stand around blocks that belong on one page.
type (
	keep    struct{}
	release struct{}
)

func (keep) block()      {}
func (release) block()   {}
func (PageBreak) block() {}
func (Heading) block()   {}
func (Paragraph) block() {}
func (Table) block()     {}
func (Figure) block()    {}

// Paragraphs makes a block of each text that is not empty.
func Paragraphs(texts ...Text) []Block {
	var blocks []Block
	for _, t := range texts {
		if len(t) > 0 {
			blocks = append(blocks, Paragraph(t))
		}
	}
	return blocks
}

// Margins are the room for a document.
type Margins struct {
	Prose  int // the width of paragraphs and figures
	Tables int // the width beyond which a table continues below
}

// Lines lays out a block for a terminal.
func (g Glyphs) Lines(b Block, room Margins) []Text {
	switch b := b.(type) {
	case Heading:
		return g.Wrap(Text(b).In(Strong), room.Prose)
	case Paragraph:
		return g.Wrap(Text(b), room.Prose)
	case Table:
		return g.FirstLines(b, room, Unlimited)
	case Figure:
		return b.Lines(g, min(room.Prose, 72), 20)
	}
	return nil
}

// FirstLines is [Glyphs.Lines] for a table, but it lays out no further strip of columns once it has enough lines.
func (g Glyphs) FirstLines(t Table, room Margins, enough int) []Text {
	lines := g.Wrap(t.Caption.In(Muted), room.Prose)
	for sheet := range g.strips(t.gridFor(g, room.Prose), room.Tables) {
		if sheet.Before > 0 {
			lines = append(lines, nil)
		}
		for y, line := range sheet.Lines {
			if sheet.rows[y] != 0 || strings.TrimSpace(g.String(line)) != "" {
				lines = append(lines, line)
			}
		}
		if len(lines) >= enough {
			break
		}
	}
	return lines
}

// strips lays out a wide grid in pieces, each of which repeats the row names.
func (g Glyphs) strips(grid Grid, width int) iter.Seq[Sheet] {
	grid.FocusColumn, grid.Right = 0, 0
	return func(yield func(Sheet) bool) {
		for across := 0; ; {
			sheet := g.Lay(grid, Window{Width: width, Height: Unlimited, Across: across, mayEndShort: true})
			if !yield(sheet) || sheet.After == 0 {
				return
			}
			across = grid.Columns - grid.Left - sheet.After
		}
	}
}

// Flow lays out blocks one after another, with a blank line between them.
func (g Glyphs) Flow(blocks []Block, room Margins) []Text {
	var lines []Text
	for _, b := range blocks {
		if len(lines) > 0 {
			lines = append(lines, nil)
		}
		lines = append(lines, g.Lines(b, room)...)
	}
	return lines
}
