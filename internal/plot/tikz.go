package plot

import (
	"fmt"
	"math"
	"slices"
	"strings"

	. "pivotlab/internal/markup"
)

// The size of a picture on paper, in centimetres.
const paperWidth, paperHeight = 11, 8

var tikzStrokes = [...]string{
	faint: "gray, dotted", level: "dashed", solid: "semithick", ahead: "line width=1.6pt, green!50!black", heavy: "line width=1.8pt, orange!80!black",
}

func onPaper(p point) string { return fmt.Sprintf("(%.3f,%.3f)", p.x*paperWidth, p.y*paperHeight) }

// TikZ draws the scene for LaTeX.
func (s *Scene) TikZ() string {
	if !s.drawable() {
		return ""
	}
	var b strings.Builder
	b.WriteString("\\begin{tikzpicture}[font=\\small]\n")
	for _, polygon := range s.shadedPolygons() {
		b.WriteString(`\fill[blue!10] `)
		for _, p := range polygon {
			b.WriteString(onPaper(p) + " -- ")
		}
		b.WriteString("cycle;\n")
	}
	for _, l := range s.lines {
		if from, to, visible := s.clip(l); visible {
			style := tikzStrokes[l.stroke]
			if l.isSlice {
				style += ", thick, orange!80!black"
			}
			fmt.Fprintf(&b, "\\draw[%s] %s -- %s;\n", style, onPaper(from), onPaper(to))
		}
	}
	s.tikzSymbols(&b, s.lattice)
	s.tikzLabels(&b)
	s.tikzSymbols(&b, s.noted)
	s.tikzKeys(&b)
	s.tikzAxes(&b)
	if len(s.caption) > 0 {
		fmt.Fprintf(&b, "\\node[below=0.7cm, text width=%dcm, align=flush center] at %s {%s};\n", paperWidth, onPaper(point{0.5, 0}), LaTeX(Sentences(s.caption...)))
	}
	b.WriteString("\\end{tikzpicture}\n")
	return b.String()
}

// tikzLabels keeps each label clear of the ones before it.
func (s *Scene) tikzLabels(b *strings.Builder) {
	var used []point
	node := func(at point, style string, text Text) {
		used = append(used, at)
		fmt.Fprintf(b, "\\node[fill=white, inner sep=1pt%s] at %s {%s};\n", style, onPaper(at), LaTeX(Plain.Cut(text, 26)))
	}
	for _, m := range s.marks {
		at := s.unit(m.at)
		if !inUnitSquare(at) {
			continue
		}
		if m.onSpot {
			node(at, "", m.label)
			continue
		}
		fill, side := "white", ", above right=4pt"
		if m.glyph == "●" {
			fill = "black"
		}
		if at.x > 0.7 {
			side = ", above left=4pt"
		}
		fmt.Fprintf(b, "\\filldraw[fill=%s] %s circle (2.5pt);\n", fill, onPaper(at))
		if len(m.label) > 0 {
			node(at, side, m.label)
		}
	}
	for _, l := range s.lines {
		from, to, visible := s.clip(l)
		if !visible || len(l.label) == 0 {
			continue
		}
		spots := s.labelSpots(l, from, to, alongALine[2:]) // the first two would cover the frame
		free := slices.IndexFunc(spots, func(p point) bool {
			return !slices.ContainsFunc(used, func(q point) bool { return math.Abs(p.x-q.x) < 0.14 && math.Abs(p.y-q.y) < 0.08 })
		})
		node(spots[max(free, 0)], "", l.label)
	}
}

func (s *Scene) tikzAxes(b *strings.Builder) {
	fmt.Fprintf(b, "\\draw[gray] (0,0) rectangle %s;\n", onPaper(point{1, 1}))
	for _, t := range ticks(s.low.x, s.high.x, 7, s.wholeAcross) {
		fmt.Fprintf(b, "\\draw[gray] %s -- +(0,-0.1) node[below, black] {%s};\n", onPaper(point{t.place, 0}), LaTeX(t.label))
	}
	for _, t := range ticks(s.low.y, s.high.y, 7, s.wholeUp) {
		fmt.Fprintf(b, "\\draw[gray] %s -- +(-0.1,0) node[left, black] {%s};\n", onPaper(point{0, t.place}), LaTeX(t.label))
	}
	fmt.Fprintf(b, "\\node[above right] at %s {%s};\n", onPaper(point{1, 0}), LaTeX(Plain.Cut(s.across, 12)))
	fmt.Fprintf(b, "\\node[above] at %s {%s};\n", onPaper(point{0, 1}), LaTeX(Plain.Cut(s.up, 12)))
}
