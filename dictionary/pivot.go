package dictionary

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"pivotlab/linear"
	"pivotlab/rational"
)

// Pivot exchanges the variables of row i and column j: the entering variable
// takes the row and the leaving variable the column. It panics if their
// coefficient is 0.
func (d *Dictionary) Pivot(i, j int) *Dictionary {
	next := d.substitute(i, j, d.rows[i].SolveFor(d.place(j)))
	next.nonbasic = slices.Clone(d.nonbasic)
	next.nonbasic[j] = d.basic[i]
	return next
}

// Eliminate pivots on row i and column j, and fixes the leaving variable at 0,
// so that the column goes.
func (d *Dictionary) Eliminate(i, j int) *Dictionary {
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
		if d.rows[k].Sign(place) != 0 && k != i {
			touched, work = append(touched, k), work+d.rows[k].Size()+solved.Size()
		}
	}
	forEach(len(touched), work, func(t int) { next.rows[touched[t]] = d.rows[touched[t]].Substitute(place, solved) })
	return next
}

// forEach calls do for each index below n, on every core if the work, in words, repays that.
func forEach(n, work int, do func(int)) {
	const workPerCore = 2000
	cores := min(work/workPerCore, n)
	if cores < 2 {
		for k := range n {
			do(k)
		}
		return
	}
	var taken atomic.Int64
	var group sync.WaitGroup
	share := func() {
		for k := int(taken.Add(1)) - 1; k < n; k = int(taken.Add(1)) - 1 {
			do(k)
		}
	}
	for range min(cores, runtime.GOMAXPROCS(0)) - 1 {
		group.Go(share)
	}
	share()
	group.Wait()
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

func (d *Dictionary) mapRows(change func(rational.Row) rational.Row) []rational.Row {
	rows := make([]rational.Row, len(d.rows))
	for i, r := range d.rows {
		rows[i] = change(r)
	}
	return rows
}

// WithAddedToRows returns d with the new nonbasic variable v added to every row.
func (d *Dictionary) WithAddedToRows(v linear.Var) *Dictionary {
	d = d.compact()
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
	return next
}

// WithRows returns d with just the rows of these basic variables, in this order.
func (d *Dictionary) WithRows(basic []linear.Var) *Dictionary {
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
