package rational

import (
	"math/big"
	"math/bits"
)

// The numbers of a dictionary are mostly a few words long. At that size
// math/big spends more time on allocating and dispatching than on arithmetic,
// so the inner loops of a pivot work on words directly.

// limbs is a magnitude, lowest word first, without leading zeros.
type limbs = []big.Word

func trimmed(x limbs) limbs {
	for len(x) > 0 && x[len(x)-1] == 0 {
		x = x[:len(x)-1]
	}
	return x
}

// addMultiple adds x × y to z, which is as long as x, and returns the carry.
func addMultiple(z, x limbs, y uint) (carry uint) {
	z = z[:len(x)]
	for i, word := range x {
		high, low := bits.Mul(uint(word), y)
		low, c := bits.Add(low, uint(z[i]), 0)
		high, _ = bits.Add(high, 0, c)
		low, c = bits.Add(low, carry, 0)
		carry, _ = bits.Add(high, 0, c)
		z[i] = big.Word(low)
	}
	return carry
}

// subMultiple subtracts x × y from z, which is as long as x, and returns the borrow.
func subMultiple(z, x limbs, y uint) (borrow uint) {
	z = z[:len(x)]
	for i, word := range x {
		high, low := bits.Mul(uint(word), y)
		low, c := bits.Add(low, borrow, 0)
		high, _ = bits.Add(high, 0, c)
		low, c = bits.Sub(uint(z[i]), low, 0)
		borrow, _ = bits.Add(high, 0, c)
		z[i] = big.Word(low)
	}
	return borrow
}

// carryInto adds a word to z and reports whether that overflows.
func carryInto(z limbs, carry uint) bool {
	for i := 0; carry != 0 && i < len(z); i++ {
		var sum uint
		sum, carry = bits.Add(uint(z[i]), carry, 0)
		z[i] = big.Word(sum)
	}
	return carry != 0
}

// borrowFrom subtracts a word from z and reports whether that goes below 0.
func borrowFrom(z limbs, borrow uint) bool {
	for i := 0; borrow != 0 && i < len(z); i++ {
		var difference uint
		difference, borrow = bits.Sub(uint(z[i]), borrow, 0)
		z[i] = big.Word(difference)
	}
	return borrow != 0
}

// combineInto sets z to |a×b + c×d|, or with subtract to |a×b - c×d|, and reports
// whether the difference was negative. z must be a word longer than either product.
func combineInto(z, a, b, c, d limbs, subtract bool) (negative bool) {
	clear(z)
	if len(a) > len(b) {
		a, b = b, a
	}
	for i, word := range a {
		z[i+len(b)] = big.Word(addMultiple(z[i:], b, uint(word)))
	}
	if len(c) > len(d) {
		c, d = d, c
	}
	for i, word := range c {
		if !subtract {
			carryInto(z[i+len(d):], addMultiple(z[i:], d, uint(word)))
		} else if borrowFrom(z[i+len(d):], subMultiple(z[i:], d, uint(word))) {
			negative = true
		}
	}
	if negative {
		for i := range z {
			z[i] = ^z[i]
		}
		carryInto(z, 1)
	}
	return negative
}

// An exactDivisor divides numbers that it is hoped to divide, from the lowest
// word up (Hensel's division), which needs no division instruction.
type exactDivisor struct {
	odd     limbs
	twos    uint
	inverse uint // of odd[0], modulo the word size
}

func newExactDivisor(divisor integer) exactDivisor {
	odd := divisor.toBig()
	d := exactDivisor{twos: odd.TrailingZeroBits()}
	d.odd = new(big.Int).Rsh(odd, d.twos).Bits()
	d.inverse = uint(d.odd[0])
	for range 5 { // each round doubles the correct bits, from 3
		d.inverse *= 2 - uint(d.odd[0])*d.inverse
	}
	return d
}

// divide sets z, which is as long as x, to x over the divisor, and returns the
// quotient. It reports false if there is a remainder.
func (d exactDivisor) divide(z, x limbs) (limbs, bool) {
	words, shift := int(d.twos/bits.UintSize), d.twos%bits.UintSize
	if len(x) <= words || len(trimmed(x[:words])) > 0 || x[words]&(1<<shift-1) != 0 {
		return nil, false
	}
	x = x[words:]
	z = z[:len(x)]
	for i := range len(x) - 1 {
		z[i] = x[i]>>shift | x[i+1]<<(bits.UintSize-shift)
	}
	z[len(x)-1] = x[len(x)-1] >> shift

	length := len(z) - len(d.odd) + 1
	for i := range length {
		digit := uint(z[i]) * d.inverse
		if borrowFrom(z[i+len(d.odd):], subMultiple(z[i:], d.odd, digit)) {
			return nil, false
		}
		z[i] = big.Word(digit) // in the word that has just become 0
	}
	if length < 1 || len(trimmed(z[length:])) > 0 {
		return nil, false
	}
	return trimmed(z[:length]), true
}
