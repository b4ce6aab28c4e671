package draw

import (
	"context"
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	"pivotlab/internal/plot"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// The sides of a frame, in units. The usual one leaves a line for each unit in a small terminal.
const leastSide, usualSide = 3, 12

// frame returns the whole corners of the box in which a search happens. It looks at the beginning
// of a default search, not at the student's, so that it stays the same whatever is chosen.
func frame(p *integer.Prepared, feasible []analysis.Boundary) (low, high lp.Point) {
	const visits, pivots = 24, 500
	trial := integer.NewSearch(p, simplex.NewHistory(simplex.Begin(p.Program, simplex.X0Start), simplex.Dantzig))
	trial.Run(context.Background(), integer.Plan{Plan: simplex.Plan{MaxPivots: pivots}, MaxNodes: visits}, func(int) {})
	end := trial.End()
	var needed, optima, corners []lp.Point
	for number := 1; number <= trial.Visits(); number++ {
		id := trial.Visited(number)
		if at := optimumOf(end, id); at != nil {
			optima = append(optima, at)
			if len(needed) == 0 || id == end.Best() {
				needed = append(needed, at)
			}
		}
	}
	if len(feasible) <= plot.MostRows {
		for _, corner := range analysis.Vertices(analysis.Corners(feasible, 2)) {
			corners = append(corners, corner.Point)
		}
	}
	origin := []lp.Point{analysis.Origin()}
	if len(needed) == 0 {
		needed = origin
	}
	for _, at := range optima {
		needed = withIfNear(needed, at)
	}
	needed = withIfNear(withIfNear(needed, corners...), origin...)
	return boxAround(needed)
}

// withIfNear adds all the further points, or none if they would stretch a side beyond the usual.
func withIfNear(points []lp.Point, further ...lp.Point) []lp.Point {
	all := slices.Concat(points, further)
	oldLow, oldHigh := boxAround(points)
	low, high := boxAround(all)
	for j := range low {
		side := high[j].Sub(low[j])
		if side.Cmp(rational.Int(usualSide)) > 0 && side.Cmp(oldHigh[j].Sub(oldLow[j])) > 0 {
			return points
		}
	}
	return all
}

// boxAround leaves a unit around the points, but does not cross an axis for it.
func boxAround(points []lp.Point) (low, high lp.Point) {
	one := rational.Int(1)
	for j := range 2 {
		byCoordinate := func(a, b lp.Point) int { return a[j].Cmp(b[j]) }
		from, to := slices.MinFunc(points, byCoordinate)[j].Floor(), slices.MaxFunc(points, byCoordinate)[j].Floor().Add(one)
		if !from.IsZero() {
			from = from.Sub(one)
		}
		if least := from.Add(rational.Int(leastSide)); to.Cmp(least) < 0 {
			to = least
		}
		low, high = append(low, from), append(high, to)
	}
	return low, high
}
