package rational

import "slices"

// A Row is a list of numbers kept as integers over one denominator.
type Row struct {
	nums []integer
	den  integer
}

// NewRow returns the row that holds the given numbers.
func NewRow(numbers []Number) Row {
	r := Row{make([]integer, len(numbers)), CommonDenominator(numbers).num}
	for j, x := range numbers {
		if !x.IsZero() {
			r.nums[j] = x.num.mul(r.den.quo(x.denominator()))
		}
	}
	return r
}

// Len returns the number of entries.
func (r Row) Len() int { return len(r.nums) }

// At returns entry j.
func (r Row) At(j int) Number { return reduced(r.nums[j], r.den) }

// Sign returns the sign of entry j.
func (r Row) Sign(j int) int { return r.nums[j].sign() }

// Cmp compares entry j with entry k.
func (r Row) Cmp(j, k int) int { return r.nums[j].cmp(r.nums[k]) }

// CmpRatio compares r[j]/r[k] with s[j]/s[k]. The two divisors must be
// nonzero and of one sign.
func (r Row) CmpRatio(s Row, j, k int) int {
	return r.nums[j].mul(s.nums[k]).cmp(s.nums[j].mul(r.nums[k]))
}

// Append returns r with x as a further entry.
func (r Row) Append(x Number) Row {
	factor := x.denominator().quo(x.denominator().gcd(r.den))
	longer := Row{make([]integer, len(r.nums)+1), r.den.mul(factor)}
	for j, n := range r.nums {
		longer.nums[j] = n.mul(factor)
	}
	longer.nums[len(r.nums)] = x.num.mul(longer.den.quo(x.denominator()))
	return longer
}

// Pick returns the entries at the given places, in that order.
func (r Row) Pick(places []int) Row {
	picked := Row{make([]integer, len(places)), r.den}
	for k, j := range places {
		picked.nums[k] = r.nums[j]
	}
	return picked.reduce(r.den)
}

// SolveFor reads r as the equation u = Σ r[k]·v[k] and solves it for v[j],
// with u taking the place of v[j]. It panics if entry j is 0.
func (r Row) SolveFor(j int) Row {
	pivot := r.nums[j]
	if pivot.isZero() {
		panic("rational: division by zero")
	}
	solved := Row{slices.Clone(r.nums), pivot.neg()}
	solved.nums[j] = r.den.neg()
	if pivot.sign() > 0 {
		solved.den = pivot
		for k, n := range solved.nums {
			solved.nums[k] = n.neg()
		}
	}
	return solved
}

// Substitute replaces v[j] in r by a row that [Row.SolveFor] solved for it.
// A row that does not hold v[j] is returned as it is, sharing its storage.
func (r Row) Substitute(j int, solved Row) Row {
	if r.nums[j].isZero() {
		return r
	}
	common := r.nums[j].gcd(solved.den)
	keep, take := solved.den.quo(common), r.nums[j].quo(common)
	sum := Row{make([]integer, len(r.nums)), r.den.mul(keep)}
	for k, n := range r.nums {
		if k == j {
			n = integer{}
		}
		sum.nums[k] = n.mul(keep).add(solved.nums[k].mul(take))
	}
	// solved is in lowest terms and keep is prime to take, so no factor of keep
	// divides every entry: only the old denominator can hold a common factor.
	return sum.reduce(r.den)
}

// reduce divides out the entries' common factor, which must divide within.
// It works in place, on a row that is not yet shared.
func (r Row) reduce(within integer) Row {
	for _, n := range r.nums {
		if within == unit {
			return r
		}
		if !n.isZero() {
			within = within.gcd(n)
		}
	}
	for j, n := range r.nums {
		r.nums[j] = n.quo(within)
	}
	return Row{r.nums, r.den.quo(within)}
}
