package integer

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Verdict is where a search stands, in the author's variables.
type Verdict struct {
	Kind simplex.Kind // Optimal, Infeasible, Unbounded or Stopped
	// Point is the best whole point, or where Ray begins. It is nil if none was found.
	Point, Ray lp.Point
	Objective  rational.Number // at Point
	// Bound is the best that a whole point of an open node could do, for a search that was Stopped.
	Bound lp.Bound
	// Relaxation is the last step of a walk of the problem as written, or nil if that was stopped.
	Relaxation *simplex.Step
	// Proven tells that the verdict passed its check. It is false only through a defect here.
	Proven bool
}

// Gap returns how much better than Point a whole point could be.
func (v Verdict) Gap() (gap rational.Number, isKnown bool) {
	return v.Bound.Value.Sub(v.Objective).Abs(), v.Bound.Finite && v.Point != nil
}

// Verdict concludes from the visits so far, and checks the conclusion against the problem as written.
func (s *Search) Verdict() Verdict {
	v, p := Verdict{Kind: simplex.Stopped}, s.Written
	if s.Visits() == 0 {
		return Verdict{Kind: simplex.Stopped, Proven: true}
	}
	v.Relaxation = s.Walk(Root).Step
	if v.Relaxation.Kind == simplex.Infeasible && s.Program != p { // the multipliers must be those of the author's rows
		v.Relaxation = simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig)
	}
	best := s.BestAfter(s.Visits())
	if best != NoNode {
		v.Point = s.Node(best).Point
		v.Objective = p.Objective.At(v.Point)
	}
	switch {
	case s.Next() != NoNode:
		v.Bound = s.openBound()
	case best == NoNode:
		v.Kind = simplex.Infeasible
	case s.SeeksAnyPoint():
		v.Kind, v.Ray = simplex.Unbounded, wholeMultiple(v.Relaxation.Verdict.Ray)
	default:
		v.Kind = simplex.Optimal
	}
	v.Proven = s.isProven(v)
	return v
}

func wholeMultiple(ray lp.Point) lp.Point {
	return lp.Along(make(lp.Point, len(ray)), ray, rational.CommonDenominator(ray))
}

// openBound returns the best that the open nodes' parents and the best point allow.
func (s *Search) openBound() lp.Bound {
	if s.SeeksAnyPoint() {
		return lp.Bound{}
	}
	var values []rational.Number
	for _, id := range s.OpenAfter(s.Visits()) {
		values = append(values, s.Node(s.Node(id).Parent).Bound)
	}
	if best := s.BestAfter(s.Visits()); best != NoNode {
		values = append(values, s.Node(best).Bound)
	}
	better := func(a, b rational.Number) int { return a.Cmp(b) * s.Program.Sense.Sign() }
	return lp.At(s.Attainable(slices.MaxFunc(values, better)))
}

func (s *Search) isProven(v Verdict) bool {
	p := s.Written
	if v.Point != nil && (p.CheckPoint(v.Point) != nil || len(Fractional(s.Whole, v.Point)) > 0) {
		return false
	}
	if v.Kind == simplex.Unbounded {
		return p.CheckUnbounded(v.Point, v.Ray) == nil && len(Fractional(s.Whole, v.Ray)) == 0
	}
	return !slices.ContainsFunc(s.visits, func(id ID) bool { return !s.leavesNothingBetter(id, v) })
}

// leavesNothingBetter checks a visited node. Its walk's proof and its cut's were checked when they were made, against the
// problem and the rows that the node adds. It remains that its branches lose no whole point, and that a closed one has no better.
func (s *Search) leavesNothingBetter(id ID, v Verdict) bool {
	n := s.Node(id)
	switch {
	case !n.proven:
		return false
	case n.Fate == Whole && s.SeeksAnyPoint():
		return true
	case n.Fate == Whole || n.Fate == NoBetter:
		return v.Point != nil && s.Attainable(n.Bound).Cmp(v.Objective) != s.Program.Sense.Sign()
	case n.Fate == Split && s.Method == BranchAndBound:
		return s.partsWholeNumbers(n.On, s.Node(n.firstChild).Row, s.Node(n.firstChild+1).Row)
	}
	return true
}

func (s *Search) partsWholeNumbers(x linear.Var, down, up lp.Row) bool {
	bounds := func(row lp.Row, relation lp.Relation) bool {
		return row.Relation == relation && row.Left.Minus(linear.Of(x)).IsZero() && row.RHS.IsInt()
	}
	return slices.Contains(s.Whole, x) && bounds(down, lp.AtMost) && bounds(up, lp.AtLeast) && up.RHS.Sub(down.RHS).IsOne()
}

// Cuts returns the cuts that have been made, in order.
func (s *Search) Cuts() []lp.Row {
	var cuts []lp.Row
	for _, id := range s.visits {
		if n := s.Node(id); n.Origin == Cut {
			cuts = append(cuts, n.Row)
		}
	}
	return cuts
}
