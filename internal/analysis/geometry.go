package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A Boundary is one side of the feasible region, in the author's variables.
type Boundary struct {
	Gap      linear.Expr // ≥ 0 on the feasible side
	Equality bool        // the gap must be 0
	Row      int         // the row it comes from, or -1
	Bounds   linear.Var  // the variable that it bounds, if Row is -1
	Zero     linear.Var  // the variable of the equations that is 0 on it, or simplex.None
}

// Boundaries returns the sides that a problem's rows and bounds make.
func Boundaries(f *simplex.Form) []Boundary {
	var all []Boundary
	add := func(b Boundary, left linear.Expr, r lp.Interval, zeroAtLow, zeroAtHigh linear.Var) {
		b.Equality = r.IsFixed()
		if r.Low.Finite {
			b.Gap, b.Zero = left.Minus(linear.Expr{Constant: r.Low.Value}), zeroAtLow
			all = append(all, b)
		}
		if r.High.Finite && !b.Equality {
			b.Gap, b.Zero = linear.Expr{Constant: r.High.Value}.Minus(left), zeroAtHigh
			all = append(all, b)
		}
	}
	slack := func(equation int) linear.Var {
		if v, found := f.Slacks[equation]; found {
			return v
		}
		return simplex.None
	}
	further := len(f.NonNegative.Rows) // the next of the equations that ranges and bounds have added
	for i, row := range f.Original.Rows {
		high := slack(f.EquationOf(i))
		low := high
		if row.Relation == lp.Between {
			low, further = slack(further), further+1
		}
		add(Boundary{Row: i}, row.Left, row.Interval(), low, high)
	}
	for j, v := range f.Original.Variables {
		low := simplex.None
		if terms := f.Replacements[j].Expr.Terms; len(terms) == 1 {
			low = terms[0].Var
		}
		high := low
		if v.Low.Finite && v.High.Finite && !v.IsFixed() {
			high, further = slack(further), further+1
		}
		add(Boundary{Row: -1, Bounds: linear.Var(j)}, linear.Of(linear.Var(j)), v.Interval, low, high)
	}
	return all
}

// A Corner is a point at which as many boundaries meet as there are variables.
type Corner struct {
	Point    lp.Point
	Tight    []int // every boundary through it
	Feasible bool  // so that it is a vertex
}

// Corners returns every corner in n variables, each once.
func Corners(boundaries []Boundary, n int) []Corner {
	var corners []Corner
	for chosen := range combinations(len(boundaries), n) {
		gaps := gapsOf(boundaries, chosen)
		point, meet := linear.Solve(gaps, n)
		if !meet || freeDirection(gaps, n) != nil {
			continue
		}
		c := cornerAt(boundaries, point)
		if !slices.ContainsFunc(corners, func(old Corner) bool { return slices.Equal(old.Tight, c.Tight) }) {
			corners = append(corners, c)
		}
	}
	return corners
}

func cornerAt(boundaries []Boundary, point lp.Point) Corner {
	c := Corner{Point: point, Feasible: true}
	for k, b := range boundaries {
		switch sign := b.Gap.At(point).Sign(); {
		case sign == 0:
			c.Tight = append(c.Tight, k)
		case sign < 0 || b.Equality:
			c.Feasible = false
		}
	}
	return c
}

func gapsOf(boundaries []Boundary, chosen []int) []linear.Expr {
	gaps := make([]linear.Expr, len(chosen))
	for k, index := range chosen {
		gaps[k] = boundaries[index].Gap
	}
	return gaps
}

// freeDirection returns a direction along which none of the gaps changes, or nil if there is none.
func freeDirection(gaps []linear.Expr, n int) lp.Point {
	var steady []linear.Expr
	for _, gap := range gaps {
		steady = append(steady, gap.Homogeneous())
	}
	return linear.Kernel(steady, n)
}

// Vertices returns the feasible corners.
func Vertices(corners []Corner) []Corner {
	return slices.DeleteFunc(slices.Clone(corners), func(c Corner) bool { return !c.Feasible })
}

// An Edge joins two vertices along the boundaries that they share.
type Edge struct {
	From, To lp.Point
	Along    []int
}

// Edges returns the edges of a bounded region: the pairs of vertices whose
// common boundaries hold no third vertex.
func Edges(vertices []Corner) []Edge {
	var edges []Edge
	for pair := range combinations(len(vertices), 2) {
		a, b := vertices[pair[0]], vertices[pair[1]]
		common := slices.DeleteFunc(slices.Clone(a.Tight), func(k int) bool { return !slices.Contains(b.Tight, k) })
		holders := 0
		for _, v := range vertices {
			if !slices.ContainsFunc(common, func(k int) bool { return !slices.Contains(v.Tight, k) }) {
				holders++
			}
		}
		if holders == 2 {
			edges = append(edges, Edge{a.Point, b.Point, common})
		}
	}
	return edges
}

// Box returns the boundaries of the box between two points.
func Box(low, high lp.Point) []Boundary {
	var box []Boundary
	for j := range low {
		x := linear.Of(linear.Var(j))
		box = append(box, Boundary{Gap: x.Minus(linear.Expr{Constant: low[j]})}, Boundary{Gap: linear.Expr{Constant: high[j]}.Minus(x)})
	}
	return box
}
