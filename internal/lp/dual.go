package lp

import (
	"strconv"

	"pivotlab/linear"
	"pivotlab/rational"
)

// SignsOnly returns p with ranges split, and every bound other than a sign as a further row.
func (p *Problem) SignsOnly() *Problem {
	q, _ := p.SplitRanges()
	namer := NewNamer(q.RowNames()...)
	for j := range q.Variables {
		v := &q.Variables[j]
		toRow := func(end *Bound, relation Relation, suffix string) {
			q.Rows = append(q.Rows, Row{
				Name: namer.Name(v.Name + suffix), Labelled: true,
				Left: linear.Of(linear.Var(j)), Relation: relation, RHS: end.Value,
			})
			*end = Bound{}
		}
		highIsSign := v.High.IsZero() && !v.Low.IsZero()
		if v.High.Finite && !highIsSign {
			toRow(&v.High, AtMost, "_max")
		}
		if v.Low.Finite && !v.Low.IsZero() {
			toRow(&v.Low, AtLeast, "_min")
		}
	}
	return q
}

// Natural returns the relation of a row whose dual variable is ≥ 0.
func Natural(sense linear.Sense) Relation {
	if sense == linear.Maximize {
		return AtMost
	}
	return AtLeast
}

// Dual returns the dual of p.SignsOnly(): variable i belongs to its row i, and row j to its variable j.
func (p *Problem) Dual() *Problem {
	p = p.SignsOnly()
	d := &Problem{Sense: p.Sense.Opposite()}
	stem := NewNamer(p.VariableNames()...).Stem("y", "x", "u")
	var costs []linear.Term
	for i, row := range p.Rows {
		var values Interval
		switch row.Relation {
		case Natural(p.Sense):
			values = NonNegative()
		case Natural(p.Sense).Reversed():
			values.High = At(rational.Number{})
		default:
		}
		costs = append(costs, linear.Term{Var: d.AddVariable(stem+strconv.Itoa(i+1), values), Coefficient: row.RHS})
	}
	d.Objective = linear.Sum(p.Objective.Constant, costs...)
	for j, column := range p.Columns() {
		v := p.Variables[j]
		row := Row{Name: v.Name, Labelled: true, Left: column, Relation: Equal, RHS: p.Objective.Coefficient(linear.Var(j))}
		if v.Low.Finite {
			row.Relation = Natural(d.Sense)
		} else if v.High.Finite {
			row.Relation = Natural(d.Sense).Reversed()
		}
		d.Rows = append(d.Rows, row)
	}
	d.ObjectiveName = d.Namer().Name("d", "h", "D")
	if p.ObjectiveName == "d" {
		d.ObjectiveName = ""
	}
	return d
}

// DualPoint returns the point of p.Dual() that multipliers of p's rows stand for. A range's multiplier
// goes to the end that its sign suits, and a bound that has become a row takes its variable's reduced cost.
func (p *Problem) DualPoint(multipliers []rational.Number) Point {
	base, reduced := p.SignsOnly(), p.ReducedCosts(multipliers)
	_, origin := p.SplitRanges()
	point := make(Point, len(base.Rows))
	copy(point, multipliers)
	for i := len(p.Rows); i < len(point); i++ {
		row := base.Rows[i]
		suits := func(y rational.Number) bool { return row.Interval().End(y.Sign() * p.Sense.Sign()).Finite }
		if i >= len(origin) {
			if cost := reduced.Coefficient(row.Left.Terms[0].Var); suits(cost) {
				point[i] = cost
			}
		} else if suits(point[origin[i]]) {
			point[i], point[origin[i]] = point[origin[i]], rational.Number{}
		}
	}
	return point
}

// RowMultipliers returns the multipliers of p's rows at a point of p.Dual(). It undoes [Problem.DualPoint].
func (p *Problem) RowMultipliers(point Point) []rational.Number {
	_, origin := p.SplitRanges()
	multipliers := make([]rational.Number, len(p.Rows))
	for i, row := range origin {
		multipliers[row] = multipliers[row].Add(point[i])
	}
	return multipliers
}
