package rational

import (
	"math/big"
	"slices"
	"sync"
)

// Substitute replaces v[j] in r by a row that [Row.SolveFor] solved for it.
// A row that does not hold v[j] is returned as it is, sharing its storage.
func (r Row) Substitute(j int, solved Row) Row {
	if r.nums[j].size == 0 {
		return r
	}
	coefficient, den := r.integer(r.nums[j]), solved.integer(solved.den)
	common := coefficient.gcd(den)
	// solved is in lowest terms and the two factors are coprime, so no divisor of
	// the first divides every entry: only the old denominator can hold a common factor.
	return r.combine(den.quo(common), solved, coefficient.quo(common), j, r.integer(r.den))
}

// Plus returns r + factor × s.
func (r Row) Plus(factor Number, s Row) Row {
	mine, theirs := r.integer(r.den), s.integer(s.den).mul(factor.denominator())
	common := mine.gcd(theirs)
	keep := theirs.quo(common)
	return r.combine(keep, s, factor.num.mul(mine.quo(common)), -1, mine.mul(keep))
}

// drafts holds storage for rows on their way to lowest terms.
var drafts = sync.Pool{New: func() any { return new(Row) }}

func newDraft(entries int) *Row {
	draft := drafts.Get().(*Row)
	draft.nums, draft.limbs = slices.Grow(draft.nums[:0], entries)[:entries], draft.limbs[:0]
	return draft
}

// spare returns room for n more limbs in a draft.
func (r *Row) spare(n int) limbs {
	r.limbs = slices.Grow(r.limbs, n)
	return r.limbs[len(r.limbs):][:n]
}

// keep takes the first limbs of the spare room as an integer.
func (r *Row) keep(length int, negative bool) span {
	s := span{int32(len(r.limbs)), int32(length)}
	if r.limbs = r.limbs[:len(r.limbs)+length]; negative {
		return s.neg()
	}
	return s
}

// combine returns the integers keep × r + take × s over keep × r's denominator,
// with r's entry at skip counted as 0. Their common factor must divide within.
func (r Row) combine(keep integer, s Row, take integer, skip int, within integer) Row {
	sum := newDraft(len(r.nums))
	defer drafts.Put(sum)
	var room [2][2]big.Word
	kept, taken, flip := keep.appendTo(room[0][:0]), take.appendTo(room[1][:0]), take.sign() < 0
	entry := func(mine, theirs span) span {
		x, y := r.magnitude(mine), s.magnitude(theirs)
		z := sum.spare(productLength(x, kept, y, taken))
		negative := combineInto(z, x, kept, y, taken, (mine.size < 0) != ((theirs.size < 0) != flip)) != (mine.size < 0)
		return sum.keep(len(trimmed(z)), negative)
	}
	sum.den = entry(r.den, span{})
	for k, mine := range r.nums {
		if k == skip {
			mine = span{}
		}
		if sum.nums[k] = (span{}); mine.size|s.nums[k].size != 0 {
			sum.nums[k] = entry(mine, s.nums[k])
		}
	}
	return sum.lowestTerms(within)
}

// lowestTerms returns a copy of r without its common factor, which must divide within.
func (r Row) lowestTerms(within integer) Row {
	if within != unit {
		within = within.gcd(r.mixture())
	}
	for within != unit {
		quotient := newDraft(len(r.nums))
		spoiler, exact := r.divideInto(quotient, newExactDivisor(within))
		if exact {
			defer drafts.Put(quotient)
			return quotient.clone()
		}
		drafts.Put(quotient)
		within = within.gcd(r.integer(spoiler))
	}
	return r.clone()
}

func (r Row) clone() Row { return Row{slices.Clone(r.nums), r.den, slices.Clone(r.limbs)} }

// mixture returns a sum of multiples of the entries. Whatever divides them all
// divides it, and seldom much else, so one gcd nearly always finds the common factor.
func (r Row) mixture() integer {
	longest := 0
	for _, s := range r.nums {
		longest = max(longest, s.length())
	}
	sum := make(limbs, longest+2)
	for k, s := range r.nums {
		if s.size != 0 {
			carryInto(sum[s.length():], addMultiple(sum, r.magnitude(s), uint(uint32(k+1)*0x9e3779b1>>16|1)))
		}
	}
	return fromBig(new(big.Int).SetBits(sum))
}

// divideInto divides every integer of r, or returns the first that leaves a remainder.
func (r Row) divideInto(quotient *Row, divisor exactDivisor) (spoiler span, exact bool) {
	for k := -1; k < len(r.nums); k++ {
		from, to := r.den, &quotient.den
		if k >= 0 {
			from, to = r.nums[k], &quotient.nums[k]
		}
		if *to = (span{}); from.size != 0 {
			q, exact := divisor.divide(quotient.spare(from.length()), r.magnitude(from))
			if !exact {
				return from, false
			}
			*to = quotient.keep(len(q), from.size < 0)
		}
	}
	return span{}, true
}
