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
	solved := d.rows[i].SolveFor(1 + j)
	next := d.mapObjective(func(r rational.Row) rational.Row { return r.Substitute(1+j, solved) })
	next.rows = slices.Clone(d.rows)
	work := 0
	for k, r := range d.rows {
		if r.Sign(1+j) != 0 && k != i {
			work += r.Size() + solved.Size()
		}
	}
	forEach(len(d.rows), work, func(k int) {
		if k != i {
			next.rows[k] = d.rows[k].Substitute(1+j, solved)
		}
	})
	next.rows[i] = solved
	next.basic, next.nonbasic = slices.Clone(d.basic), slices.Clone(d.nonbasic)
	next.basic[i], next.nonbasic[j] = d.nonbasic[j], d.basic[i]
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
		places = append(places, 1+d.Column(v))
	}
	pick := func(r rational.Row) rational.Row { return r.Pick(places) }
	next := d.mapObjective(pick)
	next.rows, next.nonbasic = d.mapRows(pick), slices.Clone(nonbasic)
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
