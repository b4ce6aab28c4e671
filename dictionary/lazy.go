package dictionary

import (
	"slices"
	"sync"

	"pivotlab/linear"
	"pivotlab/rational"
)

// Lazy returns the same dictionary, for a run that looks at little but the ratio test. Once its pivots have
// become dear, they rewrite only the objective and the rows of the variables that are nonbasic now. Any
// other row is worked out from its present form when it is asked for, which is dearer than having kept it.
func (d *Dictionary) Lazy() *Dictionary {
	d = d.eager().compact()
	next := *d
	next.origin = sync.OnceValue(func() *origin { return newOrigin(d) })
	return &next
}

// isDear reports whether a pivot's work, in words, is more than it would cost to work out the ratio test from the origin.
func (d *Dictionary) isDear(work int) bool {
	const least, perVariable = 1500, 12
	return work >= max(least, perVariable*(len(d.basic)+len(d.nonbasic)))
}

// An origin is the dictionary that Lazy was given. Its rows hold at every later one.
type origin struct {
	*Dictionary
	matrix *rational.Matrix
	index  map[linear.Var]int // of each variable's row in matrix
}

func newOrigin(d *Dictionary) *origin {
	o := &origin{Dictionary: d, matrix: rational.NewMatrix(d.rows, 1+len(d.nonbasic)), index: map[linear.Var]int{}}
	for i, v := range d.basic {
		o.index[v] = i
	}
	for j, v := range d.nonbasic {
		o.index[v] = len(d.basic) + 1 + j
	}
	return o
}

// placeOf returns the place of a variable in the origin's rows, or a negative number if it has a row there.
func (o *origin) placeOf(v linear.Var) int { return o.index[v] - len(o.basic) }

// lazyRows stands in for the rows that a dictionary has left empty.
type lazyRows struct {
	origin *origin

	once    sync.Once
	kept    *rational.Stack // the rows of the origin's nonbasic variables, by their places there
	indices []int           // of the basic variables in the origin's matrix
	values  rational.Product

	lock sync.Mutex
	made map[int]rational.Row
}

// forgetRows finishes a new dictionary by emptying the rows that follow from its origin.
func (d *Dictionary) forgetRows() {
	o := d.origin()
	d.lazy = &lazyRows{origin: o}
	for i, v := range d.basic {
		if !d.rows[i].IsEmpty() && o.placeOf(v) < 0 {
			d.rows[i] = rational.Row{}
		}
	}
}

func (d *Dictionary) prepared() *lazyRows {
	l, o := d.lazy, d.lazy.origin
	l.once.Do(func() {
		rows := make([]rational.Row, 1+len(o.nonbasic))
		l.indices = make([]int, len(d.basic))
		for i, v := range d.basic {
			l.indices[i] = o.index[v]
			if !d.rows[i].IsEmpty() {
				rows[o.placeOf(v)] = d.rows[i]
			}
		}
		l.kept = rational.NewStack(rows)
		l.values = o.matrix.Times(l.kept, 0, 0)
	})
	return l
}

// row returns row i, whether or not it was kept.
func (d *Dictionary) row(i int) rational.Row {
	if !d.rows[i].IsEmpty() {
		return d.rows[i]
	}
	l := d.prepared()
	l.lock.Lock()
	defer l.lock.Unlock()
	if l.made == nil {
		l.made = map[int]rational.Row{}
	}
	if l.made[i].IsEmpty() {
		l.made[i] = d.updated(l.origin.rows[l.indices[i]])
	}
	return l.made[i]
}

// updated turns a row in the origin's nonbasic variables into one in d's.
func (d *Dictionary) updated(old rational.Row) rational.Row {
	l := d.prepared()
	direct := make([]rational.Number, 1+len(d.nonbasic))
	direct[0] = old.At(0)
	for j, v := range d.nonbasic {
		if place := l.origin.placeOf(v); place > 0 {
			direct[1+j] = old.At(place)
		}
	}
	return l.kept.Combine(old, len(direct)).Plus(rational.Int(1), rational.NewRow(direct))
}

func (d *Dictionary) lazyRatioTest(j int) []int {
	l := d.prepared()
	rates := l.origin.matrix.Times(l.kept, d.place(j), l.origin.placeOf(d.nonbasic[j]))
	return Least(len(d.rows),
		func(i int) bool { return rates.Sign(l.indices[i]) < 0 },
		func(i, k int) int { return l.values.CmpRatio(rates, l.indices[k], l.indices[i]) })
}

// eager returns d with all its rows, and no origin.
func (d *Dictionary) eager() *Dictionary {
	if d.origin == nil {
		return d
	}
	next := *d
	next.origin, next.lazy, next.rows = nil, nil, slices.Clone(d.rows)
	for i := range d.rows {
		next.rows[i] = d.row(i)
	}
	return &next
}
