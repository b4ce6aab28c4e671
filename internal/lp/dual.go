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
		for relation, end := range []*Bound{AtMost: &v.High, AtLeast: &v.Low} {
			isSign := end.IsZero() && (Relation(relation) == AtLeast || !v.Low.IsZero())
			if end.Finite && !isSign {
				q.Rows = append(q.Rows, Row{
					Name: namer.Name(v.Name + [...]string{AtMost: "_max", AtLeast: "_min"}[relation]), Labelled: true,
					Left: linear.Of(linear.Var(j)), Relation: Relation(relation), RHS: end.Value,
				})
				*end = Bound{}
			}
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
