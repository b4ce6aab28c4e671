package plot

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/rational"
)

// Lines is part of [Drawing]. The legend and the numbers of the axis have a fixed room, so
// that the picture stands still while they change.
func (l Lattice) Lines(g Glyphs, width, height int) []Text {
	legendRoom := 3
	if height < 12 {
		legendRoom = 0
	}
	gutter := min(max(len(l.Low[1].String()), len(l.High[1].String()), 2), 9) + 1
	columns, rows := width-gutter-1, height-legendRoom-2
	if rows < 2 || columns < 12 {
		return nil
	}
	f := Frame{make(lp.Point, 2), make(lp.Point, 2)}
	f.low[0], f.high[0] = l.alignedToCells(0, columns, 2)
	f.low[1], f.high[1] = l.alignedToCells(1, rows, 4)
	s, keys := l.scene(f, l.fitsIn([2]int{(columns - 1) / 2, rows - 1}))
	if !s.drawable() {
		return s.Lines(g, width, height)
	}
	for _, p := range l.pointsFromBelow() {
		look := pointSymbols[p.Kind]
		s.marks = append(s.marks, mark{at: flat(p.At), glyph: look.glyph, look: Span{Tone: look.tone}})
	}
	for _, k := range keys {
		switch meaning := k.meaning.In(Muted); {
		case k.symbol == shadeSymbol:
			s.legend = append(s.legend, F("shaded: {}", meaning).In(Muted).Lit(Band))
		case k.glyph == "":
			s.legend = append(s.legend, meaning)
		default:
			s.legend = append(s.legend, Sentences(k.text(), meaning))
		}
	}
	s.gutter = gutter
	legend := s.legendLines(g, width)
	if len(legend) > legendRoom { // the noted points come last, and matter most
		legend = legend[len(legend)-legendRoom:]
	}
	return append(s.withAxes(g, width, rows+2), legend...)
}

// alignedToCells returns the ends of an axis on which whole numbers fall in the middles
// of evenly spaced cells, if there are cells enough. Each cell has so many dots.
func (l Lattice) alignedToCells(axis, cells, dots int) (low, high rational.Number) {
	whole := func(n int) rational.Number { return rational.Int(int64(n)) }
	perUnit := whole(cells - 1).Div(l.side(axis))
	if l.IsWhole[axis] && perUnit.Floor().Sign() > 0 {
		perUnit = perUnit.Floor()
	}
	before := whole(cells - 1).Sub(perUnit.Mul(l.side(axis))).Div(whole(3)).Floor()
	if l.Low[axis].IsZero() {
		before = whole(min(before.Sign(), 1))
	}
	low = l.Low[axis].Sub(before.Add(whole(dots - 1).Div(whole(2 * dots))).Div(perUnit))
	return low, low.Add(whole(dots*cells - 1).Div(whole(dots)).Div(perUnit))
}

// TikZ is part of [Drawing].
func (l Lattice) TikZ() string {
	f := Frame{slices.Clone(l.Low), slices.Clone(l.High)}
	f.pad(rational.New(1, 12), rational.New(1, 12))
	s, keys := l.scene(f, l.fitsIn([2]int{50, 40}))
	for _, p := range l.pointsFromBelow() {
		s.noted = append(s.noted, placedSymbol{pointSymbols[p.Kind], flat(p.At)})
	}
	s.keys = keys
	return s.TikZ()
}

func (s symbol) writeTikZ(b *strings.Builder, at string) {
	fmt.Fprintf(b, "\\begin{scope}[shift={%s}]%s\\end{scope}\n", at, s.tikz)
}

func (s *Scene) tikzSymbols(b *strings.Builder, symbols []placedSymbol) {
	for _, placed := range symbols {
		if at := s.unit(placed.at); inUnitSquare(at) {
			placed.writeTikZ(b, onPaper(at))
		}
	}
}

// tikzKeys sets the keys in two columns below the picture.
func (s *Scene) tikzKeys(b *strings.Builder) {
	for n, k := range s.keys {
		at := fmt.Sprintf("(%.2f,%.2f)", 0.2+float64(n%2)*paperWidth/2, -1.1-0.55*float64(n/2))
		k.writeTikZ(b, at)
		fmt.Fprintf(b, "\\node[right=10pt] at %s {%s};\n", at, LaTeX(k.meaning))
	}
}
