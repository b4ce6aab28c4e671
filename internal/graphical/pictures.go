package graphical

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/rational"
)

// How far a frame reaches for intercepts, in sizes of the region: while lines are drawn, and after that.
const wideReach, closeReach = 5, 2

// frameOfRegion holds the corners, the start of each edge that never ends, and the objective's stops.
func (w *working) frameOfRegion(reach int64) plot.Frame {
	needed, wanted := slices.Concat(w.Anchors, w.Stops()), landmarks(w.Constraints)
	for _, ray := range w.Rays() {
		wanted = append(wanted, lp.Along(w.Anchors[ray.Anchor], ray.Direction, rational.Int(2)))
	}
	return plot.NewFrame(needed, wanted, reach)
}

// zoomIn leaves far intercepts out of the pictures that follow. The first of them says so.
func (w *working) zoomIn() {
	closer := w.frameOfRegion(closeReach)
	w.frame, w.hasZoomed = closer, !closer.Equal(w.frame)
}

// frameOfConflict holds the lines that conflict, and the points where they cross.
func frameOfConflict(drawn, conflict []analysis.Constraint) plot.Frame {
	needed := landmarks(conflict)
	for _, corner := range analysis.Corners(analysis.BoundariesOf(conflict), 2) {
		needed = append(needed, corner.Point)
	}
	return plot.NewFrame(needed, landmarks(drawn), wideReach)
}

// landmarks returns the points that are marked while the constraints are drawn.
func landmarks(constraints []analysis.Constraint) []lp.Point {
	var points []lp.Point
	for _, c := range constraints {
		if !c.IsSign() {
			points = append(append(points, c.Landmarks()...), c.TestPoint())
		}
	}
	return points
}

// picture shades the points that satisfy some constraints, and draws their lines. The axes need no label.
func (w *working) picture(constraints []analysis.Constraint) plot.Diagram {
	d := plot.Diagram{Frame: w.frame, Across: w.axis(0), Up: w.axis(1), Region: analysis.BoundariesOf(constraints)}
	for _, c := range constraints {
		if c.HasLine() {
			d.Borders = append(d.Borders, plot.Border{Boundary: c.Boundary(), Label: When(!c.IsSign(), w.lineName(c))})
		}
	}
	return d
}

// regionPicture is the finished region with its corners named, and some of them stressed.
func (w *working) regionPicture(stressed ...int) plot.Diagram {
	d := w.picture(w.Constraints)
	for k, corner := range w.Corners {
		d.Spots = append(d.Spots, plot.Spot{At: corner, Label: w.cornerName(k), Stressed: slices.Contains(stressed, k)})
	}
	return d
}

// spot marks a point with its coordinates, if they are short.
func (w *working) spot(point lp.Point) plot.Spot {
	label := w.show.Tuple(point)
	return plot.Spot{At: point, Label: When(Plain.Width(label) <= 20, label), Stressed: true}
}

// levelBorder is the objective's line through a point.
func (w *working) levelBorder(point lp.Point, style plot.BorderStyle) plot.Border {
	return plot.Border{Boundary: w.Level(w.Value(point)).Boundary(), Style: style}
}
