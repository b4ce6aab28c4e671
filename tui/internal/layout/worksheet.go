package layout

import (
	"slices"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/view"
)

// A Worksheet shows as many calculations as fit, from a chosen one on, in as many columns as fit.
type Worksheet struct {
	first, down int // the chosen calculation, and how far it has been scrolled if it is too tall

	calculations []view.Calculation
	laidOut      map[int]block
	glyphs       Glyphs
	most         Size // that it may be given

	whole int // how many were in sight at the last drawing
	cutAt int // the lines in sight of the chosen one, if those were not all
}

// A Filling tells how well a worksheet fits its room.
type Filling int8

// The fillings, from the worst.
const (
	Cramped Filling = iota // some calculation does not fit even alone
	Partial
	Complete
)

// Load gives the worksheet its calculations, and the most room that they may get.
func (w *Worksheet) Load(g Glyphs, calculations []view.Calculation, most Size) {
	w.calculations, w.laidOut, w.glyphs, w.most = calculations, map[int]block{}, g, Size{most.Width - 2, most.Height}
	w.first, w.whole, w.cutAt = max(min(w.first, len(calculations)-1), 0), 0, 0
}

// Unload takes the worksheet off the screen.
func (w *Worksheet) Unload() { w.Load(w.glyphs, nil, Size{}) }

// block lays out a calculation, as far as it takes to fill the room and to know that there is more.
func (w *Worksheet) block(k int) block {
	if _, isLaidOut := w.laidOut[k]; !isLaidOut {
		w.laidOut[k] = newBlock(w.glyphs, calculationLines(w.glyphs, w.calculations[k], Size{w.most.Width, w.down + w.most.Height + 2}))
	}
	return w.laidOut[k]
}

// Filling tells how the worksheet would fit so many lines, whichever calculation is chosen.
// The pinned lines, if any, stay in sight before the calculations.
func (w *Worksheet) Filling(pinned []Text, room int) Filling {
	const mostMeasured = 8
	total := len(w.calculations)
	if _, count := w.pack(pinned, 0, total, room); count == total {
		return Complete
	}
	for k := range total {
		if isMeasured := k < mostMeasured || k == total-1; !isMeasured {
			continue
		}
		if _, count := w.pack(pinned, k, k+1, room-1); count == 0 {
			return Cramped
		}
	}
	return Partial
}

// Draw lays out the pinned lines and the calculations in at most room lines.
func (w *Worksheet) Draw(pinned []Text, room int) []Text {
	var packed packing
	total := len(w.calculations)
	packed, w.whole = w.pack(pinned, 0, total, room)
	if w.whole == total {
		return Indented(packed.lines(), 1)
	}
	room = max(room-1, 1)
	packed, w.whole = w.pack(pinned, w.first, total, room)
	lines := packed.lines()
	if w.whole == 0 {
		lines, w.whole = w.page(room), 1
	}
	return append(Indented(lines, 1), w.footer())
}

// page returns the part of the chosen calculation that is in sight. It keeps the
// caption, and ends where a strip of columns does, so that the next page begins with their heads.
func (w *Worksheet) page(room int) []Text {
	lines := w.block(w.first).lines
	caption := lines[:min(room-1, 1)]
	rest, room := lines[min(len(caption)+w.down, len(lines)):], room-len(caption)
	if len(rest) <= room {
		return slices.Concat(caption, rest)
	}
	w.cutAt = room
	for k := 1; k <= room; k++ {
		if strings.TrimSpace(rest[k].String()) == "" {
			w.cutAt = k + 1
		}
	}
	return slices.Concat(caption, rest[:min(w.cutAt, room)])
}

// pack tries each way to place a range of calculations, and returns that which holds the most.
func (w *Worksheet) pack(pinned []Text, from, to, room int) (best packing, most int) {
	first := newBlock(w.glyphs, pinned)
	for _, p := range packings(w.glyphs, Size{w.most.Width, room}) {
		if pinned != nil && !p.place(first) {
			return best, 0
		}
		count := 0
		for from+count < to && p.place(w.block(from+count)) {
			count++
		}
		if count > most {
			best, most = p, count
		}
	}
	return best, most
}

func calculationLines(g Glyphs, c view.Calculation, enough Size) []Text {
	table, width := c(), enough.Width
	caption := g.Wrap(table.Caption.In(Muted), width-1)
	if table.Grid.Rows == 0 {
		return Indented(caption, 1)
	}
	table.Caption = nil
	return append(Indented(caption, 1), Indented(g.FirstLines(table, Margins{Prose: width - 1, Tables: width - 1}, enough.Height), 1)...)
}

func (w *Worksheet) footer() Text {
	below := len(w.calculations) - w.first - w.whole
	var more Text
	switch {
	case w.cutAt > 0:
		more = Words("▼ this goes on")
	case below > 0:
		more = F("▼ {} more", Count(below))
	}
	return Cat(Space(2), Join(Space(3), When(w.first > 0, F("▲ {} above", Count(w.first))), more)).In(Accent)
}

// Overflows reports whether some of the working was out of sight.
func (w *Worksheet) Overflows() bool {
	return w.whole < len(w.calculations) || w.cutAt > 0 || w.down > 0
}

// Move chooses the next calculation or the one before, having first scrolled through one that is too tall.
func (w *Worksheet) Move(by int) {
	switch {
	case by > 0 && w.cutAt > 0:
		w.down += w.cutAt
	case by > 0 && w.first+w.whole < len(w.calculations):
		w.first, w.down = w.first+1, 0
	case by < 0 && w.down > 0:
		w.down = 0
	case by < 0:
		w.first = max(w.first-1, 0)
	}
}

// Reset goes back to the first calculation.
func (w *Worksheet) Reset() { w.first, w.down = 0, 0 }
