package analysis

import (
	"context"
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Condition is what one entry of the final table asks of a change Δ: that Value + Rate × Δ
// stands in Relation to 0. The entry is the value of a basic variable, or the reduced cost of
// a nonbasic one in the objective as written.
type Condition struct {
	Var         linear.Var
	Value, Rate rational.Number
	Relation    lp.Relation
	// Waived marks a part of a free variable, which may pass through 0.
	Waived bool
}

// WithSign returns the same condition as a table shows it that multiplies its entries by sign, 1 or -1.
func (c Condition) WithSign(sign int) Condition {
	if sign < 0 {
		c.Value, c.Rate, c.Relation = c.Value.Neg(), c.Rate.Neg(), c.Relation.Reversed()
	}
	return c
}

// Allows returns the changes that meet the condition.
func (c Condition) Allows() lp.Interval {
	if c.Waived || c.Rate.IsZero() {
		return lp.Interval{}
	}
	end := lp.At(c.Value.Div(c.Rate).Neg())
	if (c.Rate.Sign() > 0) == (c.Relation == lp.AtLeast) {
		return lp.Interval{Low: end}
	}
	return lp.Interval{High: end}
}

// A Ranging derives the range of one right-hand side or cost, by adding Δ to it.
type Ranging struct {
	Now        rational.Number
	Conditions []Condition
	Slope      rational.Number // what the optimum gains for each unit of Δ
	// Dependent marks an equality that cannot change alone, since others imply it.
	Dependent bool
}

// Change returns the values of Δ that meet every condition.
func (r Ranging) Change() lp.Interval {
	if r.Dependent {
		return lp.Interval{Low: lp.At(rational.Number{}), High: lp.At(rational.Number{})}
	}
	var all lp.Interval
	for _, c := range r.Conditions {
		one := c.Allows()
		if one.Low.Finite && all.Side(one.Low.Value) >= 0 {
			all.Low = one.Low
		}
		if one.High.Finite && all.Side(one.High.Value) <= 0 {
			all.High = one.High
		}
	}
	return all
}

// Range returns the values of the number itself at which the basis stays optimal.
func (r Ranging) Range() lp.Interval {
	values := r.Change()
	for _, end := range []*lp.Bound{&values.Low, &values.High} {
		if end.Finite {
			end.Value = end.Value.Add(r.Now)
		}
	}
	return values
}

// Allowed returns how far the number may fall and rise.
func (r Ranging) Allowed() (decrease, increase lp.Bound) {
	change := r.Change()
	change.Low.Value = change.Low.Value.Neg()
	return change.Low, change.High
}

// Limits returns the variables whose conditions end the range: above for a positive sign, and otherwise below.
func (r Ranging) Limits(sign int) []linear.Var {
	var vars []linear.Var
	end := r.Change().End(sign)
	for _, c := range r.Conditions {
		if own := c.Allows().End(sign); own.Finite && own.Value.Equal(end.Value) {
			vars = append(vars, c.Var)
		}
	}
	return vars
}

// A FinalTable is an Optimal step in which no helper is basic, read for its ranges.
type FinalTable struct {
	*simplex.Step
	// Inverse describes B⁻¹, column by column. Redundant equations have none.
	Inverse []InverseColumn

	values, costs []rational.Number // by row; by column, in the objective as written
}

// An InverseColumn is the column of B⁻¹ that belongs to one equation, as that was before any negation.
type InverseColumn struct {
	Equation int
	Entries  []rational.Number // by row of the dictionary
	Price    rational.Number   // in the objective as written
	// Under is the variable whose tableau column, times Sign, is this one, or simplex.None.
	Under   linear.Var
	Sign    int
	Negated bool // the walk multiplied the equation by -1
}

// AsWalked turns a number of this column into one for the equation as the walk has it, or back.
func (c InverseColumn) AsWalked(x rational.Number) rational.Number {
	if c.Negated {
		return x.Neg()
	}
	return x
}

func newFinalTable(ctx context.Context, s *simplex.Step) (*FinalTable, error) {
	f, d, t := s.Form, s.Dict, &FinalTable{Step: s}
	objective := f.RealObjective().Plain
	var basicCosts []rational.Number
	for i, v := range d.Basic() {
		t.values = append(t.values, d.Constant(i).Plain)
		basicCosts = append(basicCosts, objective.Coefficient(v))
	}
	for j := range d.Nonbasic() {
		t.costs = append(t.costs, f.AsWritten(d.Cost(j).Plain))
	}
	inverse := newInverseReader(s)
	for _, e := range inverse.equations {
		entries, err := inverse.column(ctx, e)
		if err != nil {
			return nil, err
		}
		c := InverseColumn{Equation: e, Entries: entries, Under: unitVariable(f, d, e), Negated: slices.Contains(f.Negated, e)}
		for i, x := range entries {
			if !x.IsZero() {
				entries[i] = c.AsWalked(x)
				c.Price = c.Price.Add(basicCosts[i].Mul(entries[i]))
			}
		}
		c.Price = f.AsWritten(c.Price)
		c.Sign = c.AsWalked(f.System.Rows[e].Left.Coefficient(c.Under)).Sign()
		t.Inverse = append(t.Inverse, c)
	}
	return t, nil
}

// unitVariable returns a variable of the dictionary that began in one equation alone, or simplex.None.
func unitVariable(f *simplex.Form, d *dictionary.Dictionary, equation int) linear.Var {
	if v, found := f.RowVariable(equation); found {
		return v
	}
	for _, v := range f.Artificials() {
		if f.Variable(v).Row == equation && d.Column(v) >= 0 {
			return v
		}
	}
	return simplex.None
}

// ColumnsOf returns the columns of B⁻¹ that belong to a row of the problem: two if it has two ends.
func (t *FinalTable) ColumnsOf(row int) []InverseColumn {
	var columns []InverseColumn
	for _, c := range t.Inverse {
		if t.Form.RowOrigin[c.Equation] == row {
			columns = append(columns, c)
		}
	}
	return columns
}

// RangeRHS derives the range of a row's right-hand side.
func (t *FinalTable) RangeRHS(row int) Ranging { return t.rangeRHS(row, everyCondition) }

// A detail tells which conditions a Ranging lists. Those without Δ limit nothing, and in a sparse problem they are most.
type detail int8

const (
	everyCondition detail = iota
	conditionsWithDelta
)

func (t *FinalTable) rangeRHS(row int, wanted detail) Ranging {
	f, columns := t.Form, t.ColumnsOf(row)
	r := Ranging{Now: f.Original.Rows[row].RHS, Slope: t.Verdict.Multipliers[row], Dependent: len(columns) == 0}
	rates := make(lp.Point, len(f.Equations.Variables))
	for i, v := range t.Dict.Basic() {
		for _, c := range columns {
			if !c.Entries[i].IsZero() {
				rates[v] = rates[v].Add(c.Entries[i])
			}
		}
		if wanted == conditionsWithDelta && rates[v].IsZero() {
			continue
		}
		r.Conditions = append(r.Conditions, Condition{
			Var: v, Value: t.values[i], Rate: rates[v], Relation: lp.AtLeast, Waived: f.IsHalfOfFree(v),
		})
	}
	for _, e := range t.Redundant() {
		r.Dependent = r.Dependent || !f.Equations.Rows[e].Left.At(rates).IsZero()
	}
	if r.Dependent {
		r.Conditions = nil
	}
	return r
}

// InNonbasic returns one of the problem's variables in terms of the nonbasic ones, with the helpers at 0.
func (t *FinalTable) InNonbasic(x linear.Var) linear.Expr {
	e := t.Form.InStandard(x).Substitute(t.Dict.Expr)
	e.Terms = slices.DeleteFunc(slices.Clone(e.Terms), func(term linear.Term) bool { return t.Form.IsHelper(term.Var) })
	return e
}

// RangeCost derives the range of the cost of one of the problem's variables.
func (t *FinalTable) RangeCost(x linear.Var) Ranging { return t.rangeCost(x, everyCondition) }

func (t *FinalTable) rangeCost(x linear.Var, wanted detail) Ranging {
	f, rates := t.Form, t.InNonbasic(x)
	r := Ranging{Now: f.Original.Objective.Coefficient(x), Slope: rates.Constant}
	for j, v := range t.Dict.Nonbasic() {
		rate := rates.Coefficient(v)
		if wanted == conditionsWithDelta && rate.IsZero() {
			continue
		}
		if !f.IsHelper(v) {
			r.Conditions = append(r.Conditions, Condition{Var: v, Value: t.costs[j], Rate: rate, Relation: lp.Natural(f.Original.Sense)})
		}
	}
	return r
}
