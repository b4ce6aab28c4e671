package plot

import (
	"math"
	"unicode/utf8"

	. "pivotlab/internal/markup"
)

// A cell is one character of a canvas: two by four braille dots, or text.
type cell struct {
	wholePoint *symbol // of a lattice
	hue        int32   // with tone, the colour of the stroke
	tone       Tone
	dots       uint8
	stroke     stroke
	slant      byte // how ASCII shows the line
	shaded     bool
	taken      bool // by text that begins here or to the left
}

func (c cell) hasFeasiblePoint() bool { return c.wholePoint != nil && *c.wholePoint == feasibleSymbol }

type canvas struct {
	glyphs        Glyphs
	width, height int
	isDotted      bool // shading has dots as well as a background
	cells         []cell
	texts         map[int]Text // by the cell at which each begins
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

// isIndex reports whether k is an index of n things.
func isIndex(k, n int) bool { return 0 <= k && k < n }

func (c *canvas) set(x, y int, l line, slant byte) {
	if !isIndex(x, 2*c.width) || !isIndex(y, 4*c.height) {
		return
	}
	cell := &c.cells[y/4*c.width+x/2]
	cell.dots |= dotBits[y%4][x%2]
	if l.stroke >= cell.stroke {
		cell.stroke, cell.tone, cell.hue, cell.slant = l.stroke, l.look.Tone, int32(l.look.Hue), slant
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

// hasGapAt reports whether a dotted or dashed line leaves out its k-th dot.
func (how stroke) hasGapAt(k int) bool {
	switch how {
	case faint:
		return k%3 != 0
	case level:
		return k%6 > 2
	default:
		return false
	}
}

func (c *canvas) draw(from, to point, l line) {
	a, b := c.dot(from), c.dot(to)
	dx, dy := b.x-a.x, b.y-a.y
	steps, slant := int(max(math.Abs(dx), math.Abs(dy)))+1, slantOf(l.stroke, dx, dy)
	for k := 0; k <= steps; k++ {
		if l.stroke.hasGapAt(k) {
			continue
		}
		p := a.toward(b, float64(k)/float64(steps))
		x, y := int(math.Round(p.x)), int(math.Round(p.y))
		c.set(x, y, l, slant)
		if l.stroke < ahead || c.glyphs == ASCII {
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
	for y := range c.height {
		up := 1 - (float64(4*y)+1.5)/float64(4*c.height-1)
		for x := range c.width {
			if encloses(polygon, point{(float64(2*x) + 0.5) / float64(2*c.width-1), up}) {
				c.cells[y*c.width+x].shaded = true
			}
		}
	}
}

// encloses reports whether p lies in a convex polygon that runs anticlockwise.
func encloses(polygon []point, p point) bool {
	a := polygon[len(polygon)-1]
	for _, b := range polygon {
		if (b.x-a.x)*(p.y-a.y) < (b.y-a.y)*(p.x-a.x) {
			return false
		}
		a = b
	}
	return true
}

// cost rates a place for text: the more it would hide, the higher. It is -1 if the text cannot go there.
func (c *canvas) cost(x, y, width, hue int) int {
	if !isIndex(x, c.width-width+1) || !isIndex(y, c.height) {
		return -1
	}
	cost := 0
	for k := max(x-1, 0); k < min(x+width+1, c.width); k++ {
		switch cell := c.cells[y*c.width+k]; {
		case cell.taken:
			return -1
		case k < x || k == x+width:
		case cell.stroke >= ahead || cell.hasFeasiblePoint():
			cost += 20
		case cell.dots != 0:
			cost += 4
		case cell.shaded:
			cost++
		}
		// A label beside another boundary could be taken for that one's.
		for row := max(y-1, 0); row < min(y+2, c.height) && hue != 0; row++ {
			if near := c.cells[row*c.width+k]; near.stroke == solid && int(near.hue) != hue {
				cost += 2
			}
		}
	}
	return cost
}

func (c *canvas) write(x, y int, text Text) {
	for k := range c.glyphs.Width(text) {
		c.cells[y*c.width+x+k].taken = true
		delete(c.texts, y*c.width+x+k)
	}
	c.texts[y*c.width+x] = text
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

// labelInRow writes text where it hides least of a row, and as far right as that allows.
func (c *canvas) labelInRow(text Text, y int) {
	bestX, best := 0, -1
	for x := range c.width {
		if cost := c.cost(x, y, c.glyphs.Width(text), 0); cost >= 0 && (best < 0 || cost <= best) {
			bestX, best = x, cost
		}
	}
	if best >= 0 {
		c.write(bestX, y, text)
	}
}

// character returns what a cell without text shows, and in which look.
func (c *canvas) character(x, y int) (rune, Span) {
	cell := c.cells[y*c.width+x]
	char, look := ' ', Span{Tone: cell.tone, Hue: int(cell.hue)}
	switch {
	case cell.hasFeasiblePoint() || cell.wholePoint != nil && cell.dots == 0:
		char, _ = utf8.DecodeRuneInString(c.glyphs.Spell(Span{Text: cell.wholePoint.glyph}))
		if cell.tone != pathLook.Tone { // a point on a slice keeps the colour of the line that it hides
			look = Span{Tone: cell.wholePoint.tone}
		}
	case cell.dots != 0 && c.glyphs == ASCII:
		char = rune(cell.slant)
	case cell.dots != 0:
		char = 0x2800 + rune(cell.dots)
	case cell.shaded && c.isDotted && (x+y)%2 == 0:
		char, look.Tone = '.', Muted
	}
	if cell.shaded {
		look.Highlight = Band
	}
	return char, look
}

// row joins characters of one look in one span. A blank takes the look of the words before it.
func (c *canvas) row(y int) Text {
	text, run := make(Text, 0, 12), make([]byte, 0, 256) // run is still to be added to the last span
	flush := func() {
		if len(run) > 0 {
			text[len(text)-1].Text += string(run)
			run = run[:0]
		}
	}
	for x := range c.width {
		if c.cells[y*c.width+x].taken {
			flush()
			text = append(text, c.texts[y*c.width+x]...)
			continue
		}
		char, look := c.character(x, y)
		if len(text) == 0 || !continues(text[len(text)-1], char, look) {
			flush()
			text = append(text, look)
		}
		run = utf8.AppendRune(run, char)
	}
	flush()
	return text
}

func continues(last Span, char rune, look Span) bool {
	sameGround := last.Kind == WordsKind && last.Highlight == look.Highlight
	sameInk := last.Tone == look.Tone && last.Hue == look.Hue
	return sameGround && (char == ' ' || sameInk)
}
