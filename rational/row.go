package rational

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// A Row is a list of numbers kept as integers over one denominator.
type Row struct {
	nums  []span
	den   span
	limbs limbs // of all the integers, so that the garbage collector has nothing to follow
}

// A span finds an integer among a row's limbs. The sign of size is the integer's.
type span struct{ start, size int32 }

func (s span) length() int { return int(max(s.size, -s.size)) }

func (s span) neg() span { return span{s.start, -s.size} }

func (r *Row) magnitude(s span) limbs {
	end := int(s.start) + s.length()
	return r.limbs[s.start:end:end]
}

// integer returns a value that may share the row's storage.
func (r *Row) integer(s span) integer {
	x := r.magnitude(s)
	switch {
	case len(x) == 0:
		return integer{}
	case len(x) == 1 && uint64(x[0]) <= math.MaxInt64:
		return integer{word: int64(x[0]) * int64(s.size)}
	}
	z := new(big.Int).SetBits(x)
	if s.size < 0 {
		z.Neg(z)
	}
	return fromBig(z)
}

// appendTo adds the integer's magnitude to x.
func (a integer) appendTo(x limbs) limbs {
	if a.wide != nil {
		return append(x, a.wide.Bits()...)
	}
	for rest := magnitude(a.word); rest != 0; rest = rest >> (bits.UintSize - 1) >> 1 {
		x = append(x, big.Word(rest))
	}
	return x
}

// store adds an integer to a row that is being built.
func (r *Row) store(a integer) span {
	start := len(r.limbs)
	r.limbs = a.appendTo(r.limbs)
	return span{int32(start), int32((len(r.limbs) - start) * a.sign())}
}

// NewRow returns the row that holds the given numbers.
func NewRow(numbers []Number) Row {
	r, den := Row{nums: make([]span, len(numbers))}, CommonDenominator(numbers).num
	r.den = r.store(den)
	for j, x := range numbers {
		if !x.IsZero() {
			r.nums[j] = r.store(x.num.mul(den.quo(x.denominator())))
		}
	}
	return r
}

// IsEmpty reports whether r is the zero value, which has no entries.
func (r Row) IsEmpty() bool { return len(r.nums) == 0 }

// Size measures the work that arithmetic on the row takes.
func (r Row) Size() int { return len(r.limbs) }

// At returns entry j.
func (r Row) At(j int) Number {
	if r.nums[j].size == 0 {
		return Number{}
	}
	return reduced(r.integer(r.nums[j]), r.integer(r.den))
}

// Sign returns the sign of entry j.
func (r Row) Sign(j int) int { return int(min(max(r.nums[j].size, -1), 1)) }

// Cmp compares entry j with entry k.
func (r Row) Cmp(j, k int) int {
	if a, b := r.nums[j].size, r.nums[k].size; a != b {
		return cmp.Compare(a, b)
	}
	x, y := r.magnitude(r.nums[j]), r.magnitude(r.nums[k])
	for i := len(x) - 1; i >= 0; i-- {
		if x[i] != y[i] {
			return r.Sign(j) * cmp.Compare(x[i], y[i])
		}
	}
	return 0
}

// CmpRatio returns the sign of r[j]·s[k] − s[j]·r[k]. That compares r[j]/r[k]
// with s[j]/s[k], if the two divisors are nonzero and of one sign.
func (r Row) CmpRatio(s Row, j, k int) int {
	left, right := r.Sign(j)*s.Sign(k), s.Sign(j)*r.Sign(k)
	if left != right || left == 0 {
		return cmp.Compare(left, right)
	}
	a, b, c, d := r.magnitude(r.nums[j]), s.magnitude(s.nums[k]), s.magnitude(s.nums[j]), r.magnitude(r.nums[k])
	length, negative := combineInto(slices.Grow(make(limbs, 0, 32), productLength(a, b, c, d)), a, b, c, d, true)
	if negative {
		return -left
	}
	return left * min(length, 1)
}

// AppendWhole returns r with the whole number n as a further entry.
func (r Row) AppendWhole(n int64) Row {
	r.limbs = slices.Clip(r.limbs)
	r.nums = append(slices.Clip(r.nums), r.store(r.integer(r.den).mul(Int(n).num)))
	return r
}

// Pick returns the entries at the given places, in that order. No place may come twice.
func (r Row) Pick(places []int) Row {
	picked, left := Row{make([]span, len(places)), r.den, r.limbs}, 0
	for _, s := range r.nums {
		left += s.length()
	}
	for k, j := range places {
		picked.nums[k] = r.nums[j]
		left -= r.nums[j].length()
	}
	if left == 0 { // only zeros went, so it is still in lowest terms
		return picked
	}
	return picked.lowestTerms(r.integer(r.den))
}

// SolveFor reads r as the equation u = Σ r[k]·v[k] and solves it for v[j],
// with u taking the place of v[j]. It panics if entry j is 0.
func (r Row) SolveFor(j int) Row {
	pivot := r.nums[j]
	if pivot.size == 0 {
		panic("rational: division by zero")
	}
	solved := Row{slices.Clone(r.nums), pivot.neg(), r.limbs}
	solved.nums[j] = r.den.neg()
	if pivot.size > 0 {
		solved.den = pivot
		for k, s := range solved.nums {
			solved.nums[k] = s.neg()
		}
	}
	return solved
}

// WithZeroAt returns r with 0 as entry j.
func (r Row) WithZeroAt(j int) Row {
	r.nums = slices.Clone(r.nums)
	r.nums[j] = span{}
	return r.lowestTerms(r.integer(r.den))
}
