package dictionary

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

func (d *Dictionary) mapRows(change func(rational.Row) rational.Row) []rational.Row {
	rows := make([]rational.Row, len(d.rows))
	for i, r := range d.rows {
		if !r.IsEmpty() {
			rows[i] = change(r)
		}
	}
	return rows
}

// WithAddedToRows returns d with the new nonbasic variable v added to every row.
func (d *Dictionary) WithAddedToRows(v linear.Var) *Dictionary {
	d = d.eager().compact()
	next := d.mapObjective(func(r rational.Row) rational.Row { return r.AppendWhole(0) })
	next.rows = d.mapRows(func(r rational.Row) rational.Row { return r.AppendWhole(1) })
	next.nonbasic = append(slices.Clone(d.nonbasic), v)
	return next
}

// WithColumns returns d with just these nonbasic variables, in this order.
// The others are fixed at 0.
func (d *Dictionary) WithColumns(nonbasic []linear.Var) *Dictionary {
	places := make([]int, 1, 1+len(nonbasic))
	for _, v := range nonbasic {
		places = append(places, d.place(d.Column(v)))
	}
	pick := func(r rational.Row) rational.Row { return r.Pick(places) }
	next := d.mapObjective(pick)
	next.rows, next.nonbasic, next.places = d.mapRows(pick), slices.Clone(nonbasic), nil
	if d.lazy != nil {
		next.forgetRows()
	}
	return next
}

// WithRows returns d with just the rows of these basic variables, in this order.
func (d *Dictionary) WithRows(basic []linear.Var) *Dictionary {
	d = d.eager()
	next := *d
	next.basic, next.rows = slices.Clone(basic), make([]rational.Row, len(basic))
	rows := make(map[linear.Var]rational.Row, len(d.basic))
	for i, v := range d.basic {
		rows[v] = d.rows[i]
	}
	for i, v := range basic {
		next.rows[i] = rows[v]
	}
	return &next
}

// WithRow returns d with one more row, which gives the new basic variable v. Basic variables in e are replaced by their rows.
func (d *Dictionary) WithRow(v linear.Var, e linear.Expr) *Dictionary {
	next := *d.eager().compact()
	next.basic, next.rows = slices.Concat(d.basic, []linear.Var{v}), slices.Concat(next.rows, []rational.Row{next.priceOut(e)})
	return &next
}
