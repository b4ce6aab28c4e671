package plot

import (
	"math"

	. "pivotlab/internal/markup"
)

// A cell is one character of a canvas: two by four braille dots, or text.
type cell struct {
	dots   uint8
	stroke stroke
	look   Span
	slant  byte // how ASCII shows the line
	shaded bool
	text   Text
	taken  bool // by text that begins here or to the left
}

type canvas struct {
	glyphs        Glyphs
	width, height int
	cells         []cell
}

var dotBits = [4][2]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// dot returns where a point of the unit square falls among the dots.
func (c *canvas) dot(p point) point {
	return point{p.x * float64(2*c.width-1), (1 - p.y) * float64(4*c.height-1)}
}

func (c *canvas) cellOf(p point) (x, y int) {
	d := c.dot(p)
	return int(math.Round(d.x)) / 2, int(math.Round(d.y)) / 4
}

func (c *canvas) set(x, y int, l line, slant byte) {
	if x < 0 || y < 0 || x >= 2*c.width || y >= 4*c.height {
		return
	}
	cell := &c.cells[y/4*c.width+x/2]
	if cell.dots |= dotBits[y%4][x%2]; l.stroke >= cell.stroke {
		cell.stroke, cell.look, cell.slant = l.stroke, l.look, slant
	}
}

func slantOf(how stroke, dx, dy float64) byte {
	switch {
	case how != solid:
		return [...]byte{faint: '\'', level: '~', ahead: '*', heavy: '#'}[how]
	case math.Abs(dy) < 0.6*math.Abs(dx):
		return '-'
	case math.Abs(dx) < 0.25*math.Abs(dy):
		return '|'
	case dx*dy < 0:
		return '/'
	}
	return '\\'
}

func (c *canvas) draw(from, to point, l line) {
	a, b := c.dot(from), c.dot(to)
	dx, dy := b.x-a.x, b.y-a.y
	steps, slant := int(max(math.Abs(dx), math.Abs(dy)))+1, slantOf(l.stroke, dx, dy)
	for k := 0; k <= steps; k++ {
		if l.stroke == faint && k%3 != 0 || l.stroke == level && k%6 > 2 {
			continue
		}
		p := a.toward(b, float64(k)/float64(steps))
		x, y := int(math.Round(p.x)), int(math.Round(p.y))
		if c.set(x, y, l, slant); l.stroke < ahead || c.glyphs == ASCII {
			continue
		}
		if math.Abs(dx) > math.Abs(dy) {
			c.set(x, y+1, l, slant)
		} else {
			c.set(x+1, y, l, slant)
		}
	}
}

// shade marks the cells whose middles lie in a convex polygon of the unit square.
func (c *canvas) shade(polygon []point) {
	if len(polygon) < 3 {
		return
	}
	for k := range c.cells {
		p := point{(float64(k%c.width*2) + 0.5) / float64(2*c.width-1), 1 - (float64(k/c.width*4)+1.5)/float64(4*c.height-1)}
		c.cells[k].shaded = true
		for n, a := range polygon {
			if b := polygon[(n+1)%len(polygon)]; (b.x-a.x)*(p.y-a.y) < (b.y-a.y)*(p.x-a.x) {
				c.cells[k].shaded = false
				break
			}
		}
	}
}

// cost rates a place for text: the more it would hide, the higher. It is -1 if the text cannot go there.
func (c *canvas) cost(x, y, width, hue int) int {
	if x < 0 || y < 0 || x+width > c.width || y >= c.height {
		return -1
	}
	cost := 0
	for k := max(x-1, 0); k < min(x+width+1, c.width); k++ {
		switch cell := c.cells[y*c.width+k]; {
		case cell.taken:
			return -1
		case k < x || k == x+width:
		case cell.stroke >= ahead:
			cost += 20
		case cell.dots != 0:
			cost += 4
		case cell.shaded:
			cost++
		}
		// A label beside another boundary could be taken for that one's.
		for row := max(y-1, 0); row < min(y+2, c.height) && hue != 0; row++ {
			if near := c.cells[row*c.width+k]; near.stroke == solid && near.look.Hue != hue {
				cost += 2
			}
		}
	}
	return cost
}

func (c *canvas) write(x, y int, text Text) {
	for k := range c.glyphs.Width(text) {
		c.cells[y*c.width+x+k].taken, c.cells[y*c.width+x+k].text = true, nil
	}
	c.cells[y*c.width+x].text = text
}

// label writes text beside one of the points, where it hides least. The earlier points are preferred.
func (c *canvas) label(text Text, beside []point) {
	width := c.glyphs.Width(text)
	if width == 0 {
		return
	}
	bestX, bestY, best := 0, 0, -1
	for rank, p := range beside {
		x, y := c.cellOf(p)
		for _, spot := range [][2]int{{x + 2, y}, {x - width - 1, y}, {x - width/2, y - 1}, {x - width/2, y + 1}, {x + 1, y - 1}, {x - width, y + 1}} {
			if cost := c.cost(spot[0], spot[1], width, text[0].Hue); cost >= 0 && (best < 0 || 2*cost+rank < best) {
				bestX, bestY, best = spot[0], spot[1], 2*cost+rank
			}
		}
	}
	if best >= 0 {
		c.write(bestX, bestY, text)
	}
}

func (c *canvas) row(y int) Text {
	var text Text
	for x, cell := range c.cells[y*c.width : (y+1)*c.width] {
		span := cell.look
		switch {
		case cell.taken:
			text = append(text, cell.text...)
			continue
		case cell.dots != 0 && c.glyphs == ASCII:
			span.Text = string(rune(cell.slant))
		case cell.dots != 0:
			span.Text = string(0x2800 + rune(cell.dots))
		case cell.shaded && (x+y)%2 == 0:
			span = Span{Text: ".", Tone: Muted}
		default:
			span = Span{Text: " "}
		}
		if cell.shaded {
			span.Highlight = Band
		}
		if last := len(text) - 1; span.Text == " " && last >= 0 && text[last].Highlight == span.Highlight && text[last].Kind == WordsKind {
			text[last].Text += " "
		} else {
			text = append(text, span)
		}
	}
	return text
}
