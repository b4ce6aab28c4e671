package plot

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Lattice is a drawing of the whole points of the plane, with a region and the lines that slice it.
type Lattice struct {
	Low, High  lp.Point // whole corners of a box that is shown, with some margin
	Across, Up Text
	IsWhole    [2]bool // with only one whole axis, the lattice is made of lines
	// Feasible is outlined, and its whole points stand out.
	Feasible   []analysis.Boundary
	Shaded     [][]analysis.Boundary
	ShadedName Text
	Slices     []Border
	Points     []NotedPoint
}

// A NotedPoint is a point that the legend explains.
type NotedPoint struct {
	At      lp.Point
	Kind    PointKind
	Meaning Text
}

// A PointKind is how a noted point is marked.
type PointKind int8

// The kinds. A later one covers an earlier one.
const (
	Optimum PointKind = iota
	Candidate
	Failing
	Best
)

// A symbol is a mark in both media.
type symbol struct {
	glyph string
	tone  Tone
	tikz  string // draws it at the origin
}

var (
	pointSymbols = [...]symbol{
		Optimum:   {"●", Accent, `\filldraw[fill=orange!90!black] (0,0) circle (3pt);`},
		Best:      {"★", Good, `\filldraw[fill=green!60!black] (90:6pt) \foreach \a in {90,162,...,378} {-- (\a:6pt) -- (\a+36:2.6pt)} -- cycle;`},
		Candidate: {"◆", Strong, `\filldraw[fill=white, thick] (4pt,0) -- (0,4pt) -- (-4pt,0) -- (0,-4pt) -- cycle;`},
		Failing:   {"✗", Bad, `\draw[red!80!black, line width=1.4pt] (-3.5pt,-3.5pt) -- (3.5pt,3.5pt) (-3.5pt,3.5pt) -- (3.5pt,-3.5pt);`},
	}
	feasibleSymbol   = symbol{"○", Strong, `\fill[blue!55!black] (0,0) circle (1.9pt);`}
	infeasibleSymbol = symbol{".", Muted, `\fill[black!30] (0,0) circle (0.9pt);`}
	wholeLineSymbol  = symbol{"▬▬", Good, `\draw[` + tikzStrokes[ahead] + `] (0,0) -- (10pt,0);`}
	shadeSymbol      = symbol{tikz: `\fill[blue!10] (-5pt,-4pt) rectangle (5pt,4pt);`}
)

func (s symbol) text() Text { return Words(s.glyph).In(s.tone) }

// A placedSymbol is a symbol at a point of a scene.
type placedSymbol struct {
	symbol
	at point
}

// A key is an entry of a lattice's legend. A remark has no symbol.
type key struct {
	symbol
	meaning Text
}

func (l Lattice) pointsFromBelow() []NotedPoint {
	return slices.SortedStableFunc(slices.Values(l.Points), func(a, b NotedPoint) int { return int(a.Kind - b.Kind) })
}

func (l Lattice) side(axis int) rational.Number { return l.High[axis].Sub(l.Low[axis]) }

// fitsIn reports whether each whole axis has at most so many units.
func (l Lattice) fitsIn(units [2]int) bool {
	for axis, isWhole := range l.IsWhole {
		if isWhole && l.side(axis).Cmp(rational.Int(int64(units[axis]))) > 0 {
			return false
		}
	}
	return true
}

// scene draws all but the noted points and the legend, whose entries it returns.
func (l Lattice) scene(f Frame, withLattice bool) (*Scene, []key) {
	s := &Scene{low: flat(f.low), high: flat(f.high), across: l.Across, up: l.Up, wholeAcross: l.IsWhole[0], wholeUp: l.IsWhole[1]}
	var keys []key
	switch {
	case withLattice && l.IsWhole[0] && l.IsWhole[1]:
		l.addWholePoints(s, f)
		keys = append(keys, key{feasibleSymbol, Words("whole, feasible")})
	case withLattice:
		l.addWholeLines(s, f)
		keys = append(keys, key{wholeLineSymbol, Words("whole, feasible")})
	}
	l.addOutline(s, f)
	keys = append(keys, l.addShading(s, f)...)
	for _, slice := range l.Slices {
		if drawn, inSight := f.across(slice.Gap); inSight {
			drawn.stroke, drawn.label, drawn.look = borderStrokes[slice.Style], slice.Label, pathLook
			drawn.isSlice = true
			s.lines = append(s.lines, drawn)
		}
	}
	for _, p := range l.Points {
		keys = append(keys, key{pointSymbols[p.Kind], Sentences(p.Meaning, When(f.misses(p.At), Words("(out of sight)")))})
	}
	if !withLattice {
		keys = append(keys, key{meaning: Words("(whole points too dense to draw)")})
	}
	return s, keys
}

// addOutline draws the sides of the feasible region, but not those where the frame cuts it off.
func (l Lattice) addOutline(s *Scene, f Frame) {
	corners := f.polygon(l.Feasible)
	for k, from := range corners {
		to := corners[(k+1)%len(corners)]
		holdsSide := func(b analysis.Boundary) bool { return b.Gap.At(from).IsZero() && b.Gap.At(to).IsZero() }
		if slices.ContainsFunc(l.Feasible, holdsSide) {
			s.join(flat(from), flat(to), solid, plainLook)
		}
	}
}

// addShading shades the pieces, or draws them thick if they have no area, and returns their keys.
func (l Lattice) addShading(s *Scene, f Frame) []key {
	isThin := false
	for _, piece := range l.Shaded {
		var corners []point
		for _, corner := range f.polygon(piece) {
			corners = append(corners, flat(corner))
		}
		if len(corners) > 2 {
			s.pieces = append(s.pieces, corners)
		} else if len(corners) > 0 {
			s.join(corners[0], corners[len(corners)-1], heavy, pathLook)
			isThin = true
		}
	}
	switch {
	case len(s.pieces) > 0:
		return []key{{shadeSymbol, l.ShadedName}}
	case isThin:
		return []key{{meaning: F("thick: {}", l.ShadedName)}}
	}
	return []key{{meaning: F("{}: no point in sight", l.ShadedName)}}
}

// wholeNumbers lists those of one axis that lie in the frame.
func (f *Frame) wholeNumbers(axis int) []rational.Number {
	var numbers []rational.Number
	for x := f.low[axis].Neg().Floor().Neg(); x.Cmp(f.high[axis]) <= 0; x = x.Add(rational.Int(1)) {
		numbers = append(numbers, x)
	}
	return numbers
}

func (l Lattice) addWholePoints(s *Scene, f Frame) {
	for _, x := range f.wholeNumbers(0) {
		for _, y := range f.wholeNumbers(1) {
			at, look := lp.Point{x, y}, feasibleSymbol
			excludes := func(b analysis.Boundary) bool {
				sign := b.Gap.At(at).Sign()
				return sign < 0 || b.Equality && sign > 0
			}
			if slices.ContainsFunc(l.Feasible, excludes) {
				look = infeasibleSymbol
			}
			s.lattice = append(s.lattice, placedSymbol{look, flat(at)})
		}
	}
}

func (l Lattice) addWholeLines(s *Scene, f Frame) {
	axis := slices.Index(l.IsWhole[:], true)
	for _, x := range f.wholeNumbers(axis) {
		on := analysis.Boundary{Gap: linear.Of(linear.Var(axis)).Minus(linear.Expr{Constant: x}), Equality: true}
		if whole, inSight := f.across(on.Gap); inSight {
			s.join(whole.from, whole.to, faint, plainLook)
		}
		if ends := f.polygon(append(slices.Clone(l.Feasible), on)); len(ends) > 0 {
			s.join(flat(ends[0]), flat(ends[len(ends)-1]), ahead, aheadLook)
		}
	}
}
