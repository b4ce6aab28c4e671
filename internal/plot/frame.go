package plot

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Frame is the box that a picture shows. It always holds the origin.
type Frame struct{ low, high lp.Point }

// NewFrame frames points of the plane: all that are needed, and those of the wanted
// that are within so many times the size of the needed ones' box.
func NewFrame(needed, wanted []lp.Point, reach int64) Frame {
	f := Frame{analysis.Origin(), analysis.Origin()}
	for _, point := range needed {
		f.stretch(point)
	}
	for _, point := range slices.DeleteFunc(slices.Clone(wanted), func(p lp.Point) bool { return f.isDwarfedBy(p, reach) }) {
		f.stretch(point)
	}
	f.pad(rational.New(1, 8), rational.New(1, 6))
	return f
}

// Equal reports whether two frames are the same box.
func (f *Frame) Equal(g Frame) bool {
	return slices.EqualFunc(f.low, g.low, rational.Number.Equal) && slices.EqualFunc(f.high, g.high, rational.Number.Equal)
}

// isDwarfedBy reports whether a point lies more than so many times the box's size from the origin.
func (f *Frame) isDwarfedBy(point lp.Point, times int64) bool {
	for j, x := range point {
		reach := f.high[j].Sub(f.low[j]).Mul(rational.Int(times))
		if !reach.IsZero() && x.Abs().Cmp(reach) > 0 {
			return true
		}
	}
	return false
}

// pad enlarges the box by parts of its size.
func (f *Frame) pad(before, after rational.Number) {
	for j := range f.low {
		size := f.high[j].Sub(f.low[j])
		if size.IsZero() {
			size, f.high[j] = rational.Int(4), f.high[j].Add(rational.Int(4))
		}
		f.low[j], f.high[j] = f.low[j].Sub(size.Mul(before)), f.high[j].Add(size.Mul(after))
	}
}

// cut returns the vertices of the part of a region that lies in the box.
func (f *Frame) cut(region []analysis.Boundary) []analysis.Corner {
	return analysis.Vertices(analysis.Corners(slices.Concat(region, analysis.Box(f.low, f.high)), len(f.low)))
}

func (f *Frame) stretch(point lp.Point) {
	for j, x := range point {
		if x.Cmp(f.low[j]) < 0 {
			f.low[j] = x
		} else if x.Cmp(f.high[j]) > 0 {
			f.high[j] = x
		}
	}
}

// within reports whether a point lies in the box, when that is enlarged by a factor of its size.
func (f *Frame) within(point lp.Point, factor rational.Number) bool {
	for j, x := range point {
		reach := f.high[j].Sub(f.low[j]).Mul(factor)
		if !reach.IsZero() && (lp.Interval{Low: lp.At(f.low[j].Sub(reach.Div(rational.Int(4)))), High: lp.At(f.high[j].Add(reach))}).Side(x) != 0 {
			return false
		}
	}
	return true
}

func (f *Frame) misses(point lp.Point) bool {
	for j, x := range point {
		if x.Cmp(f.low[j]) < 0 || x.Cmp(f.high[j]) > 0 {
			return true
		}
	}
	return false
}

// reach returns how far a point can move along a direction within the box.
func (f *Frame) reach(from, direction lp.Point) rational.Number {
	var distances []rational.Number
	for j, rate := range direction {
		if !rate.IsZero() {
			wall := lp.Interval{Low: lp.At(f.low[j]), High: lp.At(f.high[j])}.End(rate.Sign())
			distances = append(distances, wall.Value.Sub(from[j]).Div(rate))
		}
	}
	return slices.MinFunc(distances, rational.Number.Cmp)
}

// across returns the part of the line e = 0 that crosses the box.
func (f *Frame) across(e linear.Expr) (line, bool) {
	if len(e.Terms) == 0 {
		return line{}, false
	}
	ends := analysis.Vertices(analysis.Corners(append(analysis.Box(f.low, f.high), analysis.Boundary{Gap: e, Equality: true}), 2))
	if len(ends) < 2 {
		return line{}, false
	}
	return line{from: flat(ends[0].Point), to: flat(ends[1].Point)}, true
}
