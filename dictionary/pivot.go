package dictionary

import (
	"slices"

	"pivotlab/rational"
)

// Pivot exchanges the variables of row i and column j: the entering variable
// takes the row and the leaving variable the column. It panics if their
// coefficient is 0.
func (d *Dictionary) Pivot(i, j int) *Dictionary {
	next := d.substitute(i, j, d.row(i).SolveFor(d.place(j)))
	next.nonbasic = slices.Clone(d.nonbasic)
	next.nonbasic[j] = d.basic[i]
	return next
}

// Eliminate pivots on row i and column j, and fixes the leaving variable at 0,
// so that the column goes.
func (d *Dictionary) Eliminate(i, j int) *Dictionary {
	d = d.eager()
	next := d.substitute(i, j, d.rows[i].SolveFor(d.place(j)).WithZeroAt(d.place(j)))
	next.nonbasic, next.places = slices.Delete(slices.Clone(d.nonbasic), j, j+1), make([]int, 0, len(d.nonbasic))
	for k := range d.nonbasic {
		if k != j {
			next.places = append(next.places, d.place(k))
		}
	}
	return next
}

// substitute makes solved the row i of column j's variable, and puts it into the other rows.
func (d *Dictionary) substitute(i, j int, solved rational.Row) *Dictionary {
	place := d.place(j)
	next := d.mapObjective(func(r rational.Row) rational.Row { return r.Substitute(place, solved) })
	next.basic, next.rows = slices.Clone(d.basic), slices.Clone(d.rows)
	next.basic[i], next.rows[i] = d.nonbasic[j], solved
	touched, work := make([]int, 0, len(d.rows)), 0
	for k := range d.rows {
		if k != i && !d.rows[k].IsEmpty() && d.rows[k].Sign(place) != 0 {
			touched, work = append(touched, k), work+d.rows[k].Size()+solved.Size()
		}
	}
	forEach(len(touched), work, func(t int) { next.rows[touched[t]] = d.rows[touched[t]].Substitute(place, solved) })
	if d.lazy != nil || d.origin != nil && d.isDear(work) {
		next.forgetRows()
	}
	return next
}

func (d *Dictionary) mapObjective(change func(rational.Row) rational.Row) *Dictionary {
	next := *d
	next.objective = change(d.objective)
	if d.penalty != nil {
		penalty := change(*d.penalty)
		next.penalty = &penalty
	}
	return &next
}
