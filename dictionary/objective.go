package dictionary

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

// An Objective is Plain + M × Penalty, where M is larger than any number.
type Objective struct {
	Sense   linear.Sense
	Plain   linear.Expr
	Penalty linear.Expr
}

// Constant returns the term without a variable.
func (o Objective) Constant() Amount { return Amount{Plain: o.Plain.Constant, M: o.Penalty.Constant} }

// Coefficient returns the objective's coefficient of v.
func (o Objective) Coefficient(v linear.Var) Amount {
	return Amount{o.Plain.Coefficient(v), o.Penalty.Coefficient(v)}
}

// WithObjective returns d with a new objective. Basic variables in it are
// replaced by their rows, which is called pricing out.
func (d *Dictionary) WithObjective(o Objective) *Dictionary {
	d = d.compact()
	next := *d
	next.sense, next.objective, next.penalty = o.Sense, d.priceOut(o.Plain), nil
	if !o.Penalty.IsZero() {
		penalty := d.priceOut(o.Penalty)
		next.penalty = &penalty
	}
	return &next
}

func (d *Dictionary) priceOut(e linear.Expr) rational.Row {
	if d.lazy != nil {
		return d.updated(d.lazy.origin.priceOut(e))
	}
	direct := slices.DeleteFunc(slices.Clone(e.Terms), func(t linear.Term) bool { return d.Column(t.Var) < 0 })
	row := d.pack(linear.Expr{Constant: e.Constant, Terms: direct}, make([]rational.Number, 1+len(d.nonbasic)))
	for i, v := range d.basic {
		if cost := e.Coefficient(v); !cost.IsZero() {
			row = row.Plus(cost, d.rows[i])
		}
	}
	return row
}

// Objective returns the objective row, in terms of the nonbasic variables.
func (d *Dictionary) Objective() Objective {
	o := Objective{Sense: d.sense, Plain: d.unpack(d.objective)}
	if d.penalty != nil {
		o.Penalty = d.unpack(*d.penalty)
	}
	return o
}

// Value returns the objective's value when every nonbasic variable is 0.
func (d *Dictionary) Value() Amount { return d.objectiveAt(0) }

// Cost returns the objective's coefficient in column j.
func (d *Dictionary) Cost(j int) Amount { return d.objectiveAt(d.place(j)) }

func (d *Dictionary) objectiveAt(place int) Amount {
	entry := Amount{Plain: d.objective.At(place)}
	if d.penalty != nil {
		entry.M = d.penalty.At(place)
	}
	return entry
}

// Gain returns 1, 0 or -1 as raising column j's variable improves the
// objective, leaves it alone or worsens it.
func (d *Dictionary) Gain(j int) int {
	if d.penalty != nil && d.penalty.Sign(d.place(j)) != 0 {
		return d.sense.Sign() * d.penalty.Sign(d.place(j))
	}
	return d.sense.Sign() * d.objective.Sign(d.place(j))
}

// CmpGain is positive if a unit of column j improves the objective more than a
// unit of column k, and 0 if they tie.
func (d *Dictionary) CmpGain(j, k int) int {
	if d.penalty != nil {
		if order := d.penalty.Cmp(d.place(j), d.place(k)); order != 0 {
			return d.sense.Sign() * order
		}
	}
	return d.sense.Sign() * d.objective.Cmp(d.place(j), d.place(k))
}

// DualFeasible reports whether no variable improves the objective.
func (d *Dictionary) DualFeasible() bool {
	for j := range d.nonbasic {
		if d.Gain(j) > 0 {
			return false
		}
	}
	return true
}
