package plot

import (
	"cmp"
	"math"
	"slices"
)

var alongALine = []float64{0.04, 0.96, 0.1, 0.9, 0.18, 0.82, 0.3, 0.7, 0.4, 0.6, 0.5}

// labelSpots lists places along the visible part of a line, from the end that is further from
// the origin. Those where a label could be taken for another line's come last.
func (s *Scene) labelSpots(l line, from, to point, fractions []float64) []point {
	const clearance = 0.1
	if from.x+from.y < to.x+to.y {
		from, to = to, from
	}
	var spots []point
	room := map[point]float64{}
	for _, t := range fractions {
		spot := from.toward(to, t)
		spots, room[spot] = append(spots, spot), clearance
		for _, other := range s.lines {
			standsOut := len(other.label) > 0 || other.stroke == heavy || other.stroke == solid
			isSame := other.from == l.from && other.to == l.to
			if standsOut && !isSame && other.from != other.to {
				room[spot] = min(room[spot], spot.distanceTo(s.unit(other.from), s.unit(other.to)))
			}
		}
	}
	slices.SortStableFunc(spots, func(a, b point) int { return cmp.Compare(room[b], room[a]) })
	return spots
}

// distanceTo returns the distance to the segment between two different points.
func (p point) distanceTo(from, to point) float64 {
	dx, dy := to.x-from.x, to.y-from.y
	nearest := from.toward(to, min(max(((p.x-from.x)*dx+(p.y-from.y)*dy)/(dx*dx+dy*dy), 0), 1))
	return math.Hypot(p.x-nearest.x, p.y-nearest.y)
}
