package rational

import "math/big"

// A Stack is rows of one length that have been brought over a common
// denominator, so that many of them can be added up without a gcd for each.
type Stack struct {
	rows    []Row
	factors []big.Int // by which each row's denominator falls short
	den     *big.Int
}

// NewStack stacks the rows. An empty one counts as all zeros.
func NewStack(rows []Row) *Stack {
	s := &Stack{rows, make([]big.Int, len(rows)), big.NewInt(1)}
	var den, rest, common big.Int
	for _, r := range rows {
		if r.IsEmpty() {
			continue
		}
		if common.QuoRem(s.den, den.SetBits(r.magnitude(r.den)), &rest); rest.Sign() != 0 {
			s.den.Mul(s.den, rest.Quo(&den, common.GCD(nil, nil, &den, &rest)))
		}
	}
	for k, r := range rows {
		if !r.IsEmpty() {
			s.factors[k].Quo(s.den, den.SetBits(r.magnitude(r.den)))
		}
	}
	return s
}

// Combine returns the sum of weights[k] × row k, which has so many entries.
func (s *Stack) Combine(weights Row, entries int) Row {
	longest := 0
	for k := range s.rows {
		if weights.Sign(k) != 0 {
			longest = max(longest, s.rows[k].longest()+len(s.factors[k].Bits()))
		}
	}
	total := newSums(entries, longest+weights.longest())
	var factor big.Int
	for k, r := range s.rows {
		if weights.Sign(k) == 0 {
			continue
		}
		factor.Mul(&s.factors[k], weights.integer(weights.nums[k]).toBig())
		for j, entry := range r.nums {
			if entry.size != 0 {
				total.addProduct(j, factor.Bits(), r.magnitude(entry), entry.size < 0 != (factor.Sign() < 0))
			}
		}
	}
	sum := total.over(new(big.Int).Mul(s.den, weights.integer(weights.den).toBig()))
	return sum.lowestTerms(sum.integer(sum.den))
}

// column returns entry j of each row, and 1 for the empty row one, if there is such a row. It is not in lowest terms.
func (s *Stack) column(j, one int) Row {
	column := Row{nums: make([]span, len(s.rows))}
	column.den = column.store(fromBig(s.den))
	for k := range s.rows {
		r := &s.rows[k]
		if k == one {
			column.nums[k] = column.den
		} else if !r.IsEmpty() && r.nums[j].size != 0 {
			x, y, start := r.magnitude(r.nums[j]), s.factors[k].Bits(), len(column.limbs)
			column.limbs = append(column.limbs, make(limbs, len(x)+len(y))...)
			column.nums[k] = newSpan(start, multiplyInto(column.limbs[start:], x, y), r.nums[j].size < 0)
		}
	}
	return column
}
