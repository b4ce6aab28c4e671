package plot

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
)

// A Diagram is a drawing of the plane, described exactly: a region, lines and points.
// Nothing is computed until it is drawn.
type Diagram struct {
	Frame      Frame
	Across, Up Text
	// Region is shaded, or drawn thick if it has no area. Nil shades the whole plane.
	Region []analysis.Boundary
	// Stressed, if not nil, is a region without area that is drawn in the path's colour.
	Stressed []analysis.Boundary
	Borders  []Border
	Spots    []Spot
	Legend   []Text // on screen and on paper alike
}

// A Border is the line of a boundary, across the whole frame.
type Border struct {
	analysis.Boundary
	Label  Text // gives the line its colour too
	Style  BorderStyle
	Arrows bool // point to the side that the boundary allows
}

// A BorderStyle is how a border is drawn.
type BorderStyle int8

// The styles.
const (
	Solid BorderStyle = iota
	Dashed
	Dotted
)

var borderStrokes = [...]stroke{Solid: solid, Dashed: level, Dotted: faint}

// A Spot is a marked point.
type Spot struct {
	At       lp.Point
	Label    Text
	Stressed bool
}

// Lines is part of [Drawing].
func (d Diagram) Lines(g Glyphs, width, height int) []Text { return d.scene().Lines(g, width, height) }

// TikZ is part of [Drawing].
func (d Diagram) TikZ() string { return d.scene().TikZ() }

func (d Diagram) scene() *Scene {
	s := d.Frame.flatScene(d.Across, d.Up)
	s.region, s.legend = outline(d.Frame.cut(d.Region)), slices.Clone(d.Legend)
	var unseen []Text
	for _, b := range d.Borders {
		l, inSight := d.Frame.across(b.Gap)
		if !inSight {
			unseen = append(unseen, b.Label)
			continue
		}
		l.stroke, l.label, l.look = borderStrokes[b.Style], b.Label, plainLook
		if len(b.Label) > 0 {
			l.look = Span{Hue: b.Label[0].Hue, Tone: b.Label[0].Tone}
		}
		s.lines = append(s.lines, l)
		if b.Arrows {
			s.pointInward(l, b.Gap)
		}
	}
	if len(s.region) == 2 {
		s.join(s.region[0], s.region[1], ahead, Span{})
	}
	if d.Stressed != nil {
		if ends := outline(d.Frame.cut(d.Stressed)); len(ends) == 2 {
			s.join(ends[0], ends[1], heavy, pathLook)
		}
	}
	for _, spot := range d.Spots {
		m := mark{at: flat(spot.At), glyph: "○", label: spot.Label.In(Strong)}
		if spot.Stressed {
			m.glyph, m.look = "●", pathLook
		}
		s.marks = append(s.marks, m)
	}
	if unseen = NonEmpty(unseen...); len(unseen) > 0 {
		s.legend = append(s.legend, F("Beyond the picture: {}.", List(len(unseen), 3, func(k int) Text { return unseen[k] })).In(Muted))
	}
	s.caption = s.legend
	return s
}
