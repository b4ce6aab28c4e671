package lp

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

// A Failure is the way in which a claim about a problem is wrong.
type Failure int8

// The failures.
const (
	BreaksBound     Failure = iota // variable Index has the value Got, past Want
	BreaksRow                      // row Index has the left side Got, past Want
	WrongSign                      // row Index has the multiplier Got, which turns it the wrong way
	Uncovered                      // variable Index has the coefficient Got in the sum, against the cost Want
	Gap                            // the point is worth Got, but the bound is Want
	NoContradiction                // the summed left side can be Got, which the right side Want allows
	NoImprovement                  // the objective changes by Got along the ray
)

// A Flaw is the first thing that is wrong with a proof.
type Flaw struct {
	Failure   Failure
	Index     int
	Got, Want rational.Number
}

// CheckPoint returns nil if the point satisfies every bound and row.
func (p *Problem) CheckPoint(point Point) *Flaw {
	return p.checkWithin(point, func(r Interval) Interval { return r })
}

func (p *Problem) checkWithin(point Point, allowed func(Interval) Interval) *Flaw {
	for j, v := range p.Variables {
		if side := allowed(v.Interval).Side(point[j]); side != 0 {
			return &Flaw{BreaksBound, j, point[j], v.End(side).Value}
		}
	}
	for i, row := range p.Rows {
		left := row.Left.At(point)
		if side := allowed(row.Interval()).Side(left); side != 0 {
			return &Flaw{BreaksRow, i, left, row.Interval().End(side).Value}
		}
	}
	return nil
}

// Combine multiplies each row by its multiplier and adds them up. The sum is
// a ≤ row for Maximize and a ≥ row for Minimize.
func (p *Problem) Combine(multipliers []rational.Number, sense linear.Sense) (Row, *Flaw) {
	sum := Row{Relation: Natural(sense)}
	var terms []linear.Term
	for i, y := range multipliers {
		if y.IsZero() {
			continue
		}
		end := p.Rows[i].Interval().End(y.Sign() * sense.Sign())
		if !end.Finite {
			return Row{}, &Flaw{Failure: WrongSign, Index: i, Got: y}
		}
		terms = append(terms, p.Rows[i].Left.Scale(y).Terms...)
		sum.RHS = sum.RHS.Add(y.Mul(end.Value))
	}
	sum.Left = linear.Sum(rational.Number{}, terms...)
	return sum, nil
}

// Extreme returns the best value of e within the variables' bounds alone.
// If there is none, it names a variable that runs off.
func (p *Problem) Extreme(e linear.Expr, sense linear.Sense) (best Bound, runaway linear.Var) {
	value := e.Constant
	for _, t := range e.Terms {
		end := p.Variables[t.Var].End(t.Coefficient.Sign() * sense.Sign())
		if !end.Finite {
			return Bound{}, t.Var
		}
		value = value.Add(t.Coefficient.Mul(end.Value))
	}
	return At(value), 0
}

// ProvenBound returns the bound on the objective that the multipliers prove.
func (p *Problem) ProvenBound(multipliers []rational.Number) (rational.Number, *Flaw) {
	sum, flaw := p.Combine(multipliers, p.Sense)
	if flaw != nil {
		return rational.Number{}, flaw
	}
	rest, v := p.Extreme(p.Objective.Minus(sum.Left), p.Sense)
	if !rest.Finite {
		return rational.Number{}, &Flaw{Uncovered, int(v), sum.Left.Coefficient(v), p.Objective.Coefficient(v)}
	}
	return sum.RHS.Add(rest.Value), nil
}

// CheckOptimal returns nil if the point is feasible and reaches the bound that
// the duals prove.
func (p *Problem) CheckOptimal(point Point, duals []rational.Number) *Flaw {
	if flaw := p.CheckPoint(point); flaw != nil {
		return flaw
	}
	bound, flaw := p.ProvenBound(duals)
	if flaw != nil {
		return flaw
	}
	if value := p.Objective.At(point); !value.Equal(bound) {
		return &Flaw{Failure: Gap, Got: value, Want: bound}
	}
	return nil
}

// EmptyVariable returns a variable whose own bounds contradict each other, or -1.
func (p *Problem) EmptyVariable() int {
	return slices.IndexFunc(p.Variables, func(v Variable) bool { return v.IsEmpty() })
}

// CheckInfeasible returns nil if the multiplied rows add up to a ≤ row that no
// point within the variables' bounds satisfies.
func (p *Problem) CheckInfeasible(farkas []rational.Number) *Flaw {
	sum, flaw := p.Combine(farkas, linear.Maximize)
	if flaw != nil || p.EmptyVariable() >= 0 {
		return flaw
	}
	least, v := p.Extreme(sum.Left, linear.Minimize)
	if !least.Finite {
		return &Flaw{Failure: Uncovered, Index: int(v), Got: sum.Left.Coefficient(v)}
	}
	if least.Value.Cmp(sum.RHS) <= 0 {
		return &Flaw{Failure: NoContradiction, Got: least.Value, Want: sum.RHS}
	}
	return nil
}

// CheckUnbounded returns nil if the point is feasible, stays so along the ray,
// and improves as it goes.
func (p *Problem) CheckUnbounded(point, ray Point) *Flaw {
	if flaw := p.CheckPoint(point); flaw != nil {
		return flaw
	}
	return p.CheckDirection(ray)
}

// CheckDirection returns nil if a feasible point would stay so along the ray, and improve as it goes.
func (p *Problem) CheckDirection(ray Point) *Flaw {
	if flaw := p.checkWithin(ray, Interval.Recession); flaw != nil {
		return flaw
	}
	if rate := p.Objective.Homogeneous().At(ray); rate.Sign() != p.Sense.Sign() {
		return &Flaw{Failure: NoImprovement, Got: rate}
	}
	return nil
}

// ReducedCosts returns the objective less each row's left side times its multiplier.
func (p *Problem) ReducedCosts(multipliers []rational.Number) linear.Expr {
	terms := slices.Clone(p.Objective.Terms)
	for i, y := range multipliers {
		terms = append(terms, p.Rows[i].Left.Scale(y.Neg()).Terms...)
	}
	return linear.Sum(rational.Number{}, terms...)
}

// Recession returns the rates at which a number can move for ever and stay within the interval.
func (r Interval) Recession() Interval {
	return Interval{Bound{Finite: r.Low.Finite}, Bound{Finite: r.High.Finite}}
}
