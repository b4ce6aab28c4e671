package rational

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
)

// An integer uses wide only if its magnitude exceeds math.MaxInt64.
type integer struct {
	word int64
	wide *big.Int
}

var unit = integer{word: 1}

// fromBig takes ownership of z.
func fromBig(z *big.Int) integer {
	if z.BitLen() < 64 {
		return integer{word: z.Int64()}
	}
	return integer{wide: z}
}

// toBig returns a value that the caller must not change.
func (a integer) toBig() *big.Int {
	if a.wide != nil {
		return a.wide
	}
	return big.NewInt(a.word)
}

func (a integer) isZero() bool { return a == integer{} }

func (a integer) sign() int {
	if a.wide != nil {
		return a.wide.Sign()
	}
	return cmp.Compare(a.word, 0)
}

func (a integer) neg() integer {
	if a.wide != nil {
		return integer{wide: new(big.Int).Neg(a.wide)}
	}
	return integer{word: -a.word}
}

func (a integer) cmp(b integer) int {
	if a.wide == nil && b.wide == nil {
		return cmp.Compare(a.word, b.word)
	}
	return a.toBig().Cmp(b.toBig())
}

func (a integer) add(b integer) integer {
	if a.wide == nil && b.wide == nil {
		if sum, ok := addWords(a.word, b.word); ok {
			return integer{word: sum}
		}
	}
	return fromBig(new(big.Int).Add(a.toBig(), b.toBig()))
}

func (a integer) mul(b integer) integer {
	switch {
	case a == unit || b.isZero():
		return b
	case b == unit || a.isZero():
		return a
	case a.wide == nil && b.wide == nil:
		if product, ok := mulWords(a.word, b.word); ok {
			return integer{word: product}
		}
	}
	return fromBig(new(big.Int).Mul(a.toBig(), b.toBig()))
}

// quo divides by a b that is known to divide a.
func (a integer) quo(b integer) integer {
	switch {
	case b == unit || a.isZero():
		return a
	case a.wide == nil && b.wide == nil:
		return integer{word: a.word / b.word}
	}
	return fromBig(new(big.Int).Quo(a.toBig(), b.toBig()))
}

func (a integer) gcd(b integer) integer {
	switch {
	case a == unit || b == unit:
		return unit
	case a.wide == nil && b.wide == nil:
		return integer{word: int64(gcdWords(magnitude(a.word), magnitude(b.word)))}
	case b.bitLen() >= a.bitLen():
		return a.gcdWith(b.wide.Bits())
	}
	return b.gcdWith(a.wide.Bits())
}

// gcdWith spares math/big, and its allocations, whenever a is one word or two.
func (a integer) gcdWith(x limbs) integer {
	if a.wide != nil && len(a.wide.Bits()) <= 2 && len(x) > 0 {
		var words [2]big.Word
		copy(words[:], a.wide.Bits())
		return fromBig(double{uint(words[1]), uint(words[0])}.gcdWith(x))
	}
	word := magnitude(a.word)
	if word == 0 || word > math.MaxUint {
		return fromBig(new(big.Int).GCD(nil, nil, a.toBig(), new(big.Int).SetBits(x)))
	}
	var rest uint
	for _, limb := range slices.Backward(x) {
		_, rest = bits.Div(rest, uint(limb), uint(word))
	}
	return integer{word: int64(gcdWords(word, uint64(rest)))}
}

func (a integer) String() string {
	if a.wide != nil {
		return a.wide.String()
	}
	return strconv.FormatInt(a.word, 10)
}

func magnitude(a int64) uint64 {
	if a < 0 {
		return uint64(-a)
	}
	return uint64(a)
}

func addWords(a, b int64) (sum int64, ok bool) {
	sum = a + b
	return sum, (sum^a)&(sum^b) >= 0 && sum != math.MinInt64
}

func mulWords(a, b int64) (product int64, ok bool) {
	high, low := bits.Mul64(magnitude(a), magnitude(b))
	return a * b, high == 0 && low <= math.MaxInt64
}

func gcdWords(a, b uint64) uint64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func (a integer) bitLen() int {
	if a.wide != nil {
		return a.wide.BitLen()
	}
	return bits.Len64(magnitude(a.word))
}
