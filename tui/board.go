package tui

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
)

// A size is the room that a panel needs inside its frame, without horizontal rules.
type size struct{ width, height int }

func (s size) union(t size) size { return size{max(s.width, t.width), max(s.height, t.height)} }

// A pane is a panel on the screen.
type pane struct {
	render.Panel
	isDual, active bool
	reserve        size // the most it will need later in the walk, so that the frames need not jump

	sheet Sheet
	x, y  int // of the sheet, within the board
}

// An arrangement is how two panes share the room.
type arrangement int8

const (
	alone arrangement = iota
	sideBySide
	stacked
)

// A board lays out one or two panes and finds the cell under a click.
type board struct {
	panes        []*pane
	arrangement  arrangement
	down, across int // how far the active pane has been scrolled
	footer       Text
}

// measure returns the size of a panel, or something larger than the window if it does not fit.
func (a *app) measure(p render.Panel, limit size) size {
	sheet := a.glyphs.Measure(p.Grid, Window{Width: limit.width, Height: limit.height, Compact: true})
	need := size{sheet.Width, p.Grid.Rows}
	if sheet.Before+sheet.After > 0 || sheet.Shortened {
		need.width = limit.width + 1
	}
	need.height += len(a.wrapped(p.Footer, limit.width-2))
	return need
}

func arrange(first, second size, width, room int) arrangement {
	switch {
	case first.width+second.width+4 <= width && max(first.height, second.height)+2 <= room:
		return sideBySide
	case first.height+second.height+3 <= room:
		return stacked
	}
	return alone
}

// draw lays the panes out in at most room lines.
func (b *board) draw(a *app, width, room int) []Text {
	sizes, reserved := make([]size, len(b.panes)), make([]size, len(b.panes))
	for k, p := range b.panes {
		sizes[k] = size{width, p.Grid.Rows}
		if p.Grid.Rows <= room || len(p.Footer) > 0 {
			sizes[k] = a.measure(p.Panel, size{width - 2, room})
		}
		reserved[k] = sizes[k].union(p.reserve)
	}
	if b.arrangement = alone; len(b.panes) == 2 {
		if b.arrangement = arrange(reserved[0], reserved[1], width, room); b.arrangement == alone {
			b.arrangement, reserved = arrange(sizes[0], sizes[1], width, room), sizes
		}
	}
	switch b.arrangement {
	case sideBySide:
		height := min(max(reserved[0].height, reserved[1].height)+1, room-2)
		left := reserved[0].width + 2 + (width-reserved[0].width-reserved[1].width-4)/2
		if max(reserved[0].width, reserved[1].width)+2 <= width/2 {
			left = width / 2
		}
		one, other := b.framed(a, 0, 0, size{left, height}, b.footer), b.framed(a, 1, left, size{width - left, height}, nil)
		return a.beside(one, left, other)
	case stacked:
		ruled := boolToInt(reserved[0].height+reserved[1].height+5 < room)
		upper := b.framed(a, 0, 0, size{width, reserved[0].height + ruled}, nil)
		lower := b.framed(a, 1, 0, size{width, reserved[1].height + ruled}, b.footer)
		lower[0] = a.border("├┤", width, b.title(1), outOfSight(b.panes[1].sheet))
		b.panes[1].y += len(upper) - 1
		return slices.Concat(upper[:len(upper)-1], lower)
	default:
		k := max(slices.IndexFunc(b.panes, func(p *pane) bool { return p.active }), 0)
		return b.framed(a, k, 0, size{width, max(min(reserved[k].height+1, room-2), 1)}, b.footer)
	}
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (b *board) title(k int) Text {
	p := b.panes[k]
	title := p.Title.In(Strong)
	if p.active && k > 0 {
		title = F("● {}", p.Title).In(Accent)
	}
	return dotted(title, p.Status)
}

// framed draws a pane with the given outer width and inner height.
func (b *board) framed(a *app, k, x int, s size, footer Text) []Text {
	p := b.panes[k]
	below := indented(a.wrapped(p.Footer, s.width-4), 1)
	if most := max(s.height/3, s.height-p.Grid.Rows, 1); len(below) > most {
		from := 0
		if p.Grid.Rows == 0 { // there is no grid to scroll, so the text does
			from = min(max(b.down, 0), len(below)-most)
			b.down = from
		}
		hidden := len(below) - from - most
		if below = below[from : from+most]; hidden > 0 {
			below[most-1] = Cat(a.glyphs.Cut(below[most-1], s.width-14), Words(" … ▼ more").In(Accent))
		}
	}
	window := Window{Width: s.width - 2, Height: s.height - len(below)}
	if p.active {
		window.Down, window.Across = b.down, b.across
	}
	p.sheet = a.glyphs.Lay(p.Grid, window)
	if p.active && p.Grid.Rows > 0 {
		b.down, b.across = p.sheet.Down, p.sheet.Across
	}
	margin := boolToInt(max(p.sheet.Width, p.reserve.width)+3 <= s.width)
	p.x, p.y = x+1+margin, 1
	lines := []Text{a.border("╭╮", s.width, b.title(k), outOfSight(p.sheet))}
	lines = append(lines, a.walled(fill(indented(slices.Concat(p.sheet.Lines, below), margin), s.height), s.width)...)
	return append(lines, a.border("╰╯", s.width, footer, nil))
}

// outOfSight counts the rows and columns that a sheet leaves out.
func outOfSight(s Sheet) Text {
	var counts []Text
	for k, n := range []int{s.Before, s.After, s.Above, s.Below} {
		if n > 0 {
			counts = append(counts, F([...]string{"‹ {} more", "{} more ›", "▲ {}", "▼ {}"}[k], Count(n)))
		}
	}
	return Join(Space(2), counts...).In(Accent)
}

// scrolls reports whether some pane has more than it shows.
func (b *board) scrolls() bool {
	return slices.ContainsFunc(b.panes, func(p *pane) bool { return !p.sheet.Whole() })
}

// pick returns the variables of the cell at a place on the board.
func (b *board) pick(x, y int) (move simplex.Move, in *pane) {
	for _, p := range b.panes {
		if row, column, found := p.sheet.At(x-p.x, y-p.y); found && x >= p.x && p.Pick != nil {
			return p.Pick(row, column), p
		}
	}
	return simplex.Move{}, nil
}

func (b *board) scrollActions() []action {
	return []action{
		{keyScroll, func() { b.across-- }},
		{keyScrollRight, func() { b.across++ }},
		{bind("", "", "shift+up", "K"), func() { b.down-- }},
		{bind("", "", "shift+down", "J"), func() { b.down++ }},
	}
}
