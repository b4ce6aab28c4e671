package plot

import (
	"cmp"
	"math"
	"slices"

	. "pivotlab/internal/markup"
)

// Lines draws the scene in characters, in at most the given room.
func (s *Scene) Lines(g Glyphs, width, height int) []Text {
	if !s.drawable() {
		return g.Wrap(Words("These numbers are too large or too small to draw."), width)
	}
	legend := s.legendLines(g, width)
	if height-len(legend) < 9 {
		legend = nil
	}
	height -= len(legend)
	if height < 4 || width < 16 {
		return nil
	}
	if s.across == nil {
		columns := min(width, int(2*float64(height)*(s.high.x-s.low.x)/(s.high.y-s.low.y))+8)
		rows := min(height, int(float64(columns)/2*(s.high.y-s.low.y)/(s.high.x-s.low.x))+2)
		c, lines := s.paint(g, columns, rows), make([]Text, (height-rows)/2)
		for y := range rows {
			lines = append(lines, Cat(Space((width-columns)/2), c.row(y)))
		}
		return append(append(lines, make([]Text, height-len(lines))...), legend...)
	}
	return append(s.withAxes(g, width, height), legend...)
}

func (s *Scene) legendLines(g Glyphs, width int) []Text {
	var lines []Text
	for _, entry := range s.legend {
		if last := len(lines) - 1; last >= 0 && g.Width(lines[last])+2+g.Width(entry) <= width {
			lines[last] = Cat(lines[last], Space(2), entry)
		} else {
			lines = append(lines, g.Cut(Cat(Space(1), entry), width))
		}
	}
	return lines
}

func (s *Scene) withAxes(g Glyphs, width, height int) []Text {
	rows := height - 2
	upTicks, gutter := ticks(s.low.y, s.high.y, max(rows/3, 2), s.wholeUp), 1
	for _, t := range upTicks {
		gutter = max(gutter, min(g.Width(t.label), width/3))
	}
	gutter = cmp.Or(s.gutter, gutter+1)
	c := s.paint(g, width-gutter-1, rows)
	numbers := make([]Text, rows)
	for _, t := range upTicks {
		_, y := c.cellOf(point{0, t.place})
		numbers[y] = g.Cut(t.label, gutter).In(Muted)
	}
	lines := []Text{g.Cut(Cat(Space(gutter-1), s.up.In(Strong)), width)}
	for y, number := range numbers {
		lines = append(lines, Cat(Space(gutter-g.Width(number)), number, Space(1), c.row(y)))
	}
	var below Text
	name := g.Cut(s.across.In(Strong), width/3)
	room := width - g.Width(name) - 1
	for _, t := range ticks(s.low.x, s.high.x, max(c.width/(3+len(tickLabel(math.Round(s.high.x)))+2), 2), s.wholeAcross) {
		x, _ := c.cellOf(point{t.place, 0})
		if start := gutter + 1 + x - (g.Width(t.label)-1)/2; start > g.Width(below) && start+g.Width(t.label) <= room {
			below = Cat(below, Space(start-g.Width(below)), t.label.In(Muted))
		}
	}
	return append(lines, Cat(g.Fit(below, room+1), name))
}

func (s *Scene) paint(g Glyphs, width, height int) *canvas {
	c := &canvas{glyphs: g, width: width, height: height, cells: make([]cell, width*height), texts: map[int]Text{}}
	c.isDotted = len(s.pieces) == 0
	for _, polygon := range s.shadedPolygons() {
		c.shade(polygon)
	}
	for k, placed := range s.lattice {
		x, y := c.cellOf(s.unit(placed.at))
		c.cells[y*width+x].wholePoint = &s.lattice[k].symbol
	}
	for _, l := range s.lines {
		if from, to, visible := s.clip(l); visible {
			c.draw(from, to, l)
		}
	}
	for _, m := range s.marks {
		if at := s.unit(m.at); inUnitSquare(at) && m.glyph != "" {
			x, y := c.cellOf(at)
			c.write(x, y, looking(m.glyph, m.look))
		}
	}
	for _, m := range slices.Backward(s.marks) {
		if at := s.unit(m.at); !inUnitSquare(at) {
			continue
		} else if x, y := c.cellOf(at); !m.onSpot {
			c.label(m.label, []point{at})
		} else if c.cost(x, y, g.Width(m.label), 0) >= 0 {
			c.write(x, y, m.label)
		}
	}
	for _, l := range s.lines {
		switch from, to, visible := s.clip(l); {
		case !visible || len(l.label) == 0:
		case l.isSlice && from.y == to.y: // between two branches, a label could be either's
			_, y := c.cellOf(from)
			c.labelInRow(Cat(Space(1), l.label, Space(1)), y)
		default:
			c.label(l.label, s.labelSpots(l, from, to, alongALine))
		}
	}
	return c
}
