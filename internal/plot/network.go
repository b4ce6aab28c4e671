package plot

import (
	"math"
	"slices"

	. "pivotlab/internal/markup"
)

// A Network is a drawing of nodes and arcs, for a terminal. Its layers stand side by side, from left to right.
type Network struct {
	Layers [][]Node // at least two
	Arcs   []Arc
	Legend []Text
}

// A Node has a name, and may have a note that stands on its outer side.
type Node struct {
	Name string
	Note Text
}

// An Arc joins the nodes of two names.
type Arc struct {
	From, To string
	Label    Text
	Stressed bool
}

// A spot is a cell of a canvas.
type spot struct{ x, y int }

// middle returns the point of the unit square in the middle of a cell.
func (c *canvas) middle(s spot) point {
	return point{(float64(2*s.x) + 0.5) / float64(2*c.width-1), 1 - (float64(4*s.y)+1.5)/float64(4*c.height-1)}
}

// Lines draws the network in characters, in at most the given room.
func (n Network) Lines(g Glyphs, width, height int) []Text {
	legend := (&Scene{legend: n.Legend}).legendLines(g, width)
	rows := height - len(legend) - 1
	c := &canvas{glyphs: g, width: width, height: max(rows, 0), cells: make([]cell, width*max(rows, 0)), texts: map[int]Text{}}
	places, fits := n.placeNodes(c)
	for _, arc := range n.Arcs {
		fits = fits && n.drawArc(c, arc, places[arc.From], places[arc.To])
	}
	if !fits {
		return g.Wrap(Words("This network is too large to draw here."), width)
	}
	var lines []Text
	for y := range rows {
		lines = append(lines, c.row(y))
	}
	return slices.Concat(lines, []Text{nil}, legend)
}

// placeNodes writes the nodes, and returns the middle of each. It reports false if one has no room.
func (n Network) placeNodes(c *canvas) (map[string]spot, bool) {
	g, places := c.glyphs, map[string]spot{}
	margin, tallest, last := 0, 2, len(n.Layers)-1
	for _, layer := range n.Layers {
		tallest = max(tallest, len(layer))
		for _, node := range layer {
			margin = max(margin, len(node.Name)/2+2+g.Width(node.Note))
		}
	}
	rowsApart := (c.height - 1) / (tallest - 1) / 2 * 2
	top := (c.height - 1 - rowsApart*(tallest-1)) / 2
	for k, layer := range n.Layers {
		for i, node := range layer {
			at := spot{margin + k*(c.width-1-2*margin)/last, top + (2*i+tallest-len(layer))*rowsApart/2}
			text := F("({})", User(node.Name)).In(Strong)
			start := at.x - g.Width(text)/2
			if k == 0 && len(node.Note) > 0 {
				text, start = Cat(node.Note, Space(1), text), start-g.Width(node.Note)-1
			} else {
				text = Join(Space(1), text, node.Note)
			}
			if c.cost(start, at.y, g.Width(text), 0) < 0 {
				return nil, false
			}
			c.write(start, at.y, text)
			places[node.Name] = at
		}
	}
	return places, true
}

// drawArc draws a line with its head and its label. It reports false if the label has no room.
func (n Network) drawArc(c *canvas, arc Arc, from, to spot) bool {
	l := line{stroke: solid, look: Span{Tone: Muted}}
	if arc.Stressed {
		l = line{stroke: heavy, look: pathLook}
	}
	a, b := c.middle(from), c.middle(to)
	dx, dy := to.x-from.x, to.y-from.y
	gap := 1 / math.Max(math.Abs(float64(dx))/2.4, math.Abs(float64(dy))) // the part of the line that a node takes
	tip := a.toward(b, 1-gap)
	c.draw(a.toward(b, gap), tip, l)
	if x, y := c.cellOf(tip); !c.cells[y*c.width+x].taken {
		c.write(x, y, looking(arrowhead(dx, dy), Span{Tone: l.look.Tone, Hue: l.look.Hue}))
	}
	shares := []float64{0.5, 0.35, 0.65}
	if len(n.Layers) == 2 { // arcs cross in the middle
		shares = []float64{0.25, 0.18, 0.32}
	}
	label := Cat(Space(1), arc.Label, Space(1))
	width := c.glyphs.Width(label)
	for _, share := range shares {
		if x, y := c.cellOf(a.toward(b, share)); c.cost(x-width/2, y, width, 0) >= 0 {
			c.write(x-width/2, y, label)
			return true
		}
	}
	return false
}

func arrowhead(dx, dy int) string {
	switch {
	case dx > 0:
		return "▶"
	case dx < 0:
		return "◀"
	case dy > 0:
		return "▼"
	}
	return "▲"
}
