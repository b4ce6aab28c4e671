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

// carryInto adds a word to z, which has room for it.
func carryInto(z limbs, carry uint) {
	for i := 0; carry != 0 && i < len(z); i++ {
		var sum uint
		sum, carry = bits.Add(uint(z[i]), carry, 0)
		z[i] = big.Word(sum)
	}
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

// multiplyInto writes x × y, neither of them 0, at the start of z and returns its length.
func multiplyInto(z, x, y limbs) int {
	if len(x) < len(y) {
		x, y = y, x
	}
	z = z[:len(x)+len(y)]
	var carry uint
	for i, word := range x {
		high, low := bits.Mul(uint(word), uint(y[0]))
		low, c := bits.Add(low, carry, 0)
		carry, _ = bits.Add(high, 0, c)
		z[i] = big.Word(low)
	}
	z[len(x)] = big.Word(carry)
	for i := 1; i < len(y); i++ {
		z[i+len(x)] = big.Word(addMultiple(z[i:], x, uint(y[i])))
	}
	if z[len(z)-1] == 0 {
		return len(z) - 1
	}
	return len(z)
}

func productLength(a, b, c, d limbs) int { return max(len(a)+len(b), len(c)+len(d)) + 1 }

// combineInto writes |a×b + c×d|, or with subtract |a×b - c×d|, at the start of z. It returns the
// length and whether the difference was negative. No factor is 0, and z has room for productLength.
func combineInto(z, a, b, c, d limbs, subtract bool) (length int, negative bool) {
	z = z[:productLength(a, b, c, d)]
	z[len(z)-1] = 0
	for i := multiplyInto(z, a, b); i < len(z)-1; i++ {
		z[i] = 0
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
		negate(z)
	}
	return len(trimmed(z)), negative
}

// negate turns z into its two's complement.
func negate(z limbs) {
	var borrow uint
	for i, word := range z {
		var negated uint
		negated, borrow = bits.Sub(0, uint(word), borrow)
		z[i] = big.Word(negated)
	}
}

// combineWords is combineInto for factors of one word.
func combineWords(z *[3]big.Word, a, b, c, d big.Word, subtract bool) (length int, negative bool) {
	high, low := bits.Mul(uint(a), uint(b))
	otherHigh, otherLow := bits.Mul(uint(c), uint(d))
	var carry uint
	if subtract {
		negative = high < otherHigh || high == otherHigh && low < otherLow
		if negative {
			high, low, otherHigh, otherLow = otherHigh, otherLow, high, low
		}
		low, carry = bits.Sub(low, otherLow, 0)
		high, carry = bits.Sub(high, otherHigh, carry)
	} else {
		low, carry = bits.Add(low, otherLow, 0)
		high, carry = bits.Add(high, otherHigh, carry)
	}
	z[0], z[1], z[2] = big.Word(low), big.Word(high), big.Word(carry)
	return len(trimmed(z[:])), negative
}

// shiftInto writes x, which is not empty, shifted right by less than a word at the start of z.
func shiftInto(z, x limbs, shift uint) limbs {
	z, shift = z[:len(x)], shift%bits.UintSize
	low := x[0] >> shift
	for i, word := range x[1:] {
		z[i], low = low|word<<1<<(bits.UintSize-1-shift), word>>shift
	}
	z[len(z)-1] = low
	return z
}

// An exactDivisor divides numbers that it is hoped to divide, from the lowest
// word up (Hensel's division), which needs no division instruction.
type exactDivisor struct {
	odd       limbs
	zeroWords int
	zeroBits  uint // the divisor is odd, shifted left by these words and bits
	inverse   uint // of odd[0], modulo the word size
}

// newExactDivisor takes ownership of divisor, which is not 0.
func newExactDivisor(divisor limbs) exactDivisor {
	var d exactDivisor
	for divisor[d.zeroWords] == 0 {
		d.zeroWords++
	}
	d.zeroBits = uint(bits.TrailingZeros(uint(divisor[d.zeroWords])))
	d.odd = trimmed(shiftInto(divisor, divisor[d.zeroWords:], d.zeroBits))
	d.inverse = inverseOfOdd(uint(d.odd[0]))
	return d
}

// inverseOfOdd returns the inverse modulo the word size.
func inverseOfOdd(odd uint) uint {
	inverse := odd
	for range 5 { // each round doubles the correct bits, from 3
		inverse *= 2 - odd*inverse
	}
	return inverse
}

// divide writes x over the divisor at the start of z, which has room for x, and
// returns its length. That is 0 if there is a remainder; x itself is not 0.
func (d *exactDivisor) divide(z, x limbs) int {
	if len(x) <= 2 && len(d.odd) == 1 && d.zeroWords == 0 {
		return d.divideShort(z, x)
	}
	if len(x) <= d.zeroWords || len(trimmed(x[:d.zeroWords])) > 0 || x[d.zeroWords]&(1<<d.zeroBits-1) != 0 {
		return 0
	}
	z = shiftInto(z, x[d.zeroWords:], d.zeroBits)
	if len(d.odd) == 1 {
		return d.divideByWord(z)
	}
	length := len(z) - len(d.odd) + 1
	for i := range length {
		digit := uint(z[i]) * d.inverse
		if borrowFrom(z[i+len(d.odd):], subMultiple(z[i:], d.odd, digit)) {
			return 0
		}
		z[i] = big.Word(digit) // in the word that has just become 0
	}
	if length < 1 || len(trimmed(z[length:])) > 0 {
		return 0
	}
	return len(trimmed(z[:length]))
}

// divideShort is divide for the commonest sizes: one word or two, by one.
func (d *exactDivisor) divideShort(z, x limbs) int {
	low, high, odd := uint(x[0]), uint(0), uint(d.odd[0])
	if len(x) == 2 {
		high = uint(x[1])
	}
	if low&(1<<d.zeroBits-1) != 0 {
		return 0
	}
	low, high = low>>d.zeroBits|high<<(bits.UintSize-d.zeroBits), high>>d.zeroBits
	z[0] = big.Word(low * d.inverse)
	owed, _ := bits.Mul(uint(z[0]), odd)
	if high == owed {
		return 1
	}
	digit := (high - owed) * d.inverse
	if over, _ := bits.Mul(digit, odd); over != 0 || high < owed {
		return 0
	}
	z[1] = big.Word(digit)
	return 2
}

func (d *exactDivisor) divideByWord(z limbs) int {
	var owed uint
	for i, word := range z {
		rest, borrow := bits.Sub(uint(word), owed, 0)
		digit := rest * d.inverse
		high, _ := bits.Mul(digit, uint(d.odd[0]))
		z[i], owed = big.Word(digit), high+borrow
	}
	if owed != 0 {
		return 0
	}
	return len(trimmed(z))
}
