package rational

import (
	"math/big"
	"math/bits"
)

// A double is a magnitude of up to two words. Most greatest common divisors that one
// word cannot hold are of that size, and math/big would allocate for each of them.
type double struct{ high, low uint }

func (a double) trailingZeros() uint {
	if a.low == 0 {
		return bits.UintSize + uint(bits.TrailingZeros(a.high))
	}
	return uint(bits.TrailingZeros(a.low))
}

// oddPart returns a without its factors of 2. It must not be 0.
func (a double) oddPart() double {
	if a.low == 0 {
		a = double{0, a.high}
	}
	n := uint(bits.TrailingZeros(a.low))
	return double{a.high >> n, a.low>>n | a.high<<(bits.UintSize-n)}
}

// residue returns a number that is at most the odd a, and has the same common divisors with a as x has.
// Word by word, it adds the multiple of a that clears the lowest word, and drops that word.
func (a double) residue(x limbs) double {
	var r double
	inverse := inverseOfOdd(a.low)
	for _, word := range x {
		lowest, carry := bits.Add(r.low, uint(word), 0)
		middle, top := bits.Add(r.high, 0, carry)
		multiple := -lowest * inverse
		lowHigh, lowLow := bits.Mul(multiple, a.low)
		highHigh, highLow := bits.Mul(multiple, a.high)
		_, carry = bits.Add(lowest, lowLow, 0)
		middle, carry = bits.Add(middle, lowHigh, carry)
		top += carry
		r.low, carry = bits.Add(middle, highLow, 0)
		r.high = top + highHigh + carry
	}
	return r
}

// gcdWith returns the greatest common divisor of a and x, neither of which is 0.
func (a double) gcdWith(x limbs) *big.Int {
	twos := min(a.trailingZeros(), new(big.Int).SetBits(x).TrailingZeroBits())
	a = a.oddPart()
	for b := a.residue(x); b != (double{}); {
		if b = b.oddPart(); b.high < a.high || b.high == a.high && b.low < a.low {
			a, b = b, a
		}
		var borrow uint
		b.low, borrow = bits.Sub(b.low, a.low, 0)
		b.high, _ = bits.Sub(b.high, a.high, borrow)
	}
	odd := new(big.Int).SetBits(append(make(limbs, 0, 4), big.Word(a.low), big.Word(a.high)))
	return odd.Lsh(odd, twos)
}
