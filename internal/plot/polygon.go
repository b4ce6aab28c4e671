package plot

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// polygon returns the corners of the part of a flat region that lies in the box, anticlockwise.
// Unlike [Frame.cut] it takes one boundary at a time, so there may be thousands.
func (f *Frame) polygon(region []analysis.Boundary) []lp.Point {
	corners := []lp.Point{f.low, {f.high[0], f.low[1]}, f.high, {f.low[0], f.high[1]}}
	for _, b := range region {
		corners = keepSide(corners, b.Gap)
		if b.Equality {
			corners = keepSide(corners, b.Gap.Neg())
		}
	}
	return corners
}

// keepSide returns the part of a convex polygon on which a gap is at least 0.
func keepSide(corners []lp.Point, gap linear.Expr) []lp.Point {
	var kept []lp.Point
	keep := func(p lp.Point) {
		if !slices.ContainsFunc(kept, func(q lp.Point) bool { return slices.EqualFunc(p, q, rational.Number.Equal) }) {
			kept = append(kept, p)
		}
	}
	for k, from := range corners {
		to := corners[(k+1)%len(corners)]
		here, there := gap.At(from), gap.At(to)
		if here.Sign() >= 0 {
			keep(from)
		}
		if here.Sign()*there.Sign() < 0 {
			keep(lp.Along(from, lp.Point{to[0].Sub(from[0]), to[1].Sub(from[1])}, here.Div(here.Sub(there))))
		}
	}
	return kept
}
