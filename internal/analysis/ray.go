package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Slacked is a problem with a slack in each inequality, and its own variables as they are.
type Slacked struct {
	*lp.Problem
	Own    int          // how many variables come before the slacks
	RowOf  []int        // the row of each slack
	Slacks []linear.Var // each slack as the form numbers it
}

// WithSlacks turns the rows of a form's problem into equations. The slack of a range has an upper bound.
func WithSlacks(f *simplex.Form) Slacked {
	s := Slacked{Problem: f.Original.Clone(), Own: len(f.Original.Variables)}
	for i, row := range f.Original.Rows {
		if row.Relation == lp.Equal {
			continue
		}
		values, inForm := lp.NonNegative(), f.Slacks[f.EquationOf(i)]
		if row.Relation == lp.Between {
			values.High = lp.At(row.RHS.Sub(row.Low))
		}
		slack := linear.Of(s.AddVariable(f.Name(inForm), values))
		if row.Relation == lp.AtLeast {
			slack = slack.Neg()
		}
		s.Rows[i] = lp.Row{Name: row.Name, Left: row.Left.Plus(slack), Relation: lp.Equal, RHS: row.RHS}
		s.RowOf, s.Slacks = append(s.RowOf, i), append(s.Slacks, inForm)
	}
	return s
}

// Rates appends to the rates of the problem's own variables those of the slacks.
func (s Slacked) Rates(rates lp.Point) lp.Point {
	return s.complete(rates, func(lp.Row) rational.Number { return rational.Number{} })
}

// Point appends to a point the values of the slacks.
func (s Slacked) Point(point lp.Point) lp.Point {
	return s.complete(point, func(row lp.Row) rational.Number { return row.RHS })
}

func (s Slacked) complete(own lp.Point, rightSide func(lp.Row) rational.Number) lp.Point {
	all := slices.Concat(own, make(lp.Point, len(s.Slacks)))
	for k, i := range s.RowOf {
		row, slack := s.Rows[i], linear.Var(s.Own+k)
		all[slack] = rightSide(row).Sub(row.Left.At(all)).Div(row.Left.Coefficient(slack))
	}
	return all
}

// A RayClaim is a claimed direction of endless improvement, and what came of checking it.
type RayClaim struct {
	Slacked
	Direction lp.Point // with the slacks
	// From is where it begins, without the slacks: the point that was given, or else the origin if that is feasible, or else nil.
	From          lp.Point
	PointFlaw     *lp.Flaw // about the problem as written
	DirectionFlaw *lp.Flaw // about Slacked
}

// CheckRay judges a direction, which includes the slacks, from a point that may be nil.
func CheckRay(f *simplex.Form, from, direction lp.Point) RayClaim {
	r := RayClaim{Slacked: WithSlacks(f), Direction: direction, From: from}
	r.DirectionFlaw = r.CheckDirection(direction)
	if from != nil {
		r.PointFlaw = f.Original.CheckPoint(from)
	} else if origin := make(lp.Point, r.Own); f.Original.CheckPoint(origin) == nil {
		r.From = origin
	}
	return r
}

// Holds reports whether nothing is wrong with the claim.
func (r RayClaim) Holds() bool { return r.PointFlaw == nil && r.DirectionFlaw == nil }

// ProvesUnbounded reports whether the claim holds, and has a feasible point to begin at.
func (r RayClaim) ProvesUnbounded() bool { return r.Holds() && r.From != nil }
