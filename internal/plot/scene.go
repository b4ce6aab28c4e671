// Package plot draws regions, paths and curves, on a canvas of characters and
// as TikZ. What is drawn is computed exactly elsewhere; floats only place the dots.
package plot

import (
	"math"
	"strconv"
	"strings"

	. "pivotlab/internal/markup"
)

type point struct{ x, y float64 }

func (p point) toward(q point, t float64) point { return point{p.x + t*(q.x-p.x), p.y + t*(q.y-p.y)} }

// A stroke is a way to draw a line. A later one covers an earlier one.
type stroke int8

const (
	faint stroke = iota + 1 // hidden edges and axes
	level                   // the objective's level line
	solid                   // boundaries and edges
	ahead                   // where the entering variable would lead
	heavy                   // the path
)

type line struct {
	from, to point
	stroke   stroke
	look     Span // its colour
	label    Text
	isSlice  bool // a branch or a cut through a lattice
}

type mark struct {
	at     point
	glyph  string
	look   Span
	label  Text
	onSpot bool // the label stands on the point, not beside it
}

// A Scene is a picture apart from its medium.
type Scene struct {
	low, high   point
	across, up  Text // the names of the axes; a scene without them keeps its proportions
	wholeAcross bool // the horizontal axis counts
	wholeUp     bool
	gutter      int // if not 0, the columns for the numbers of the vertical axis
	region      []point
	pieces      [][]point // shaded like the region, but without dots, which would hide a lattice
	lattice     []placedSymbol
	noted       []placedSymbol // on paper, above the lattice and the labels
	keys        []key          // explain the lattice on paper
	lines       []line
	marks       []mark
	legend      []Text
	caption     []Text // takes the legend's place on paper
}

func (s *Scene) join(from, to point, how stroke, look Span) {
	s.lines = append(s.lines, line{from: from, to: to, stroke: how, look: look})
}

// include widens the scene to hold a point.
func (s *Scene) include(p point) {
	s.low, s.high = point{min(s.low.x, p.x), min(s.low.y, p.y)}, point{max(s.high.x, p.x), max(s.high.y, p.y)}
}

// pad adds a margin, in parts of the scene's size.
func (s *Scene) pad(before, after float64) {
	size := point{s.high.x - s.low.x, s.high.y - s.low.y}
	for _, extent := range []*float64{&size.x, &size.y} {
		if *extent == 0 {
			*extent = 4
		}
	}
	s.low, s.high = point{s.low.x - before*size.x, s.low.y - before*size.y}, point{s.high.x + after*size.x, s.high.y + after*size.y}
}

// drawable reports whether floats can tell the scene's edges apart.
func (s *Scene) drawable() bool {
	const leastSide = 1e-300 // much below this, the step between two ticks rounds to 0
	width, height := s.high.x-s.low.x, s.high.y-s.low.y
	return min(width, height) > leastSide && width*height > 0 && !math.IsInf(width*height, 0)
}

// unit maps a point to the unit square.
func (s *Scene) unit(p point) point {
	return point{(p.x - s.low.x) / (s.high.x - s.low.x), (p.y - s.low.y) / (s.high.y - s.low.y)}
}

func inUnitSquare(p point) bool { return min(p.x, p.y) >= 0 && max(p.x, p.y) <= 1 }

// clip returns the part of a line that lies in the unit square.
func (s *Scene) clip(l line) (from, to point, visible bool) {
	from, to = s.unit(l.from), s.unit(l.to)
	first, last := 0.0, 1.0
	for _, axis := range [][2]float64{{from.x, to.x - from.x}, {from.y, to.y - from.y}} {
		if start, change := axis[0], axis[1]; change != 0 {
			a, b := -start/change, (1-start)/change
			first, last = max(first, min(a, b)), min(last, max(a, b))
		} else if start < 0 || start > 1 {
			return from, to, false
		}
	}
	return from.toward(to, first), from.toward(to, last), first <= last && !math.IsNaN(from.x+from.y+to.x+to.y) && !math.IsInf(from.x+from.y+to.x+to.y, 0)
}

// A tick is a round number on an axis, and its place between 0 and 1.
type tick struct {
	place float64
	label Text
}

func ticks(low, high float64, most int, whole bool) []tick {
	step := math.Pow(10, math.Floor(math.Log10((high-low)/float64(max(most, 1)))))
	if whole {
		step = max(step, 1)
	}
	for k := 0; (high-low)/step > float64(max(most, 1)); k++ {
		step *= [...]float64{2, 2.5, 2}[k%3]
	}
	var list []tick
	for n := range most + 1 {
		if value := (math.Ceil(low/step) + float64(n)) * step; value <= high {
			list = append(list, tick{(value - low) / (high - low), Number(tickLabel(value))})
		}
	}
	return list
}

func tickLabel(value float64) string {
	if value == 0 {
		return "0"
	}
	if size := math.Abs(value); size >= 1e7 || size < 1e-4 {
		return strings.Replace(strings.Replace(strconv.FormatFloat(value, 'g', 6, 64), "e+0", "e", 1), "e+", "e", 1)
	}
	return strconv.FormatFloat(value, 'g', 9, 64)
}

func looking(text string, look Span) Text {
	look.Text = text
	return Text{look}
}

func (s *Scene) explain(glyph string, look Span, meaning Text) {
	s.legend = append(s.legend, F("{} {}", looking(glyph, look), meaning.In(Muted)))
}

// shadedPolygons returns the region and the pieces that have an area, in the unit square.
func (s *Scene) shadedPolygons() [][]point {
	var polygons [][]point
	for _, corners := range append([][]point{s.region}, s.pieces...) {
		var polygon []point
		for _, p := range corners {
			polygon = append(polygon, s.unit(p))
		}
		if len(polygon) > 2 {
			polygons = append(polygons, polygon)
		}
	}
	return polygons
}
