package rational

import (
	"math"
	"math/big"
)

// A Number is an exact fraction. The zero value is 0.
// Compare numbers with [Number.Equal] or [Number.Cmp], not with ==.
type Number struct {
	num integer
	den integer // left at zero for a whole number
}

// Int returns the whole number n.
func Int(n int64) Number {
	if n == math.MinInt64 {
		return Number{num: integer{wide: big.NewInt(n)}}
	}
	return Number{num: integer{word: n}}
}

// New returns num/den. It panics if den is 0.
func New(num, den int64) Number { return Int(num).Div(Int(den)) }

func reduced(num, den integer) Number {
	if num.isZero() || den == unit {
		return Number{num: num}
	}
	common := num.gcd(den)
	return coprime(num.quo(common), den.quo(common))
}

func coprime(num, den integer) Number {
	if den.sign() < 0 {
		num, den = num.neg(), den.neg()
	}
	if den == unit || num.isZero() {
		return Number{num: num}
	}
	return Number{num, den}
}

func (x Number) denominator() integer {
	if x.den.isZero() {
		return unit
	}
	return x.den
}

// Denominator returns the positive denominator of x in lowest terms.
func (x Number) Denominator() Number { return Number{num: x.denominator()} }

// Floor returns the largest whole number that is not above x.
func (x Number) Floor() Number {
	if x.IsInt() {
		return x
	}
	return Number{num: fromBig(new(big.Int).Div(x.num.toBig(), x.den.toBig()))}
}

// Sign returns -1, 0 or 1.
func (x Number) Sign() int { return x.num.sign() }

// IsZero reports whether x is 0.
func (x Number) IsZero() bool { return x.num.isZero() }

// IsOne reports whether x is 1.
func (x Number) IsOne() bool { return x.num == unit && x.IsInt() }

// IsInt reports whether x is a whole number.
func (x Number) IsInt() bool { return x.den.isZero() }

// Neg returns -x.
func (x Number) Neg() Number { return Number{x.num.neg(), x.den} }

// Abs returns x without its sign.
func (x Number) Abs() Number {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	switch {
	case x.IsZero():
		return y
	case y.IsZero():
		return x
	case x.IsInt() && y.IsInt():
		return Number{num: x.num.add(y.num)}
	}
	common := x.denominator().gcd(y.denominator())
	xRest, yRest := x.denominator().quo(common), y.denominator().quo(common)
	num := x.num.mul(yRest).add(y.num.mul(xRest))
	shared := num.gcd(common)
	return coprime(num.quo(shared), xRest.mul(y.denominator().quo(shared)))
}

// Sub returns x - y.
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }

// Mul returns x × y.
func (x Number) Mul(y Number) Number {
	if x.IsZero() || y.IsZero() {
		return Number{}
	}
	if x.IsInt() && y.IsInt() {
		return Number{num: x.num.mul(y.num)}
	}
	a, b := x.num.gcd(y.denominator()), y.num.gcd(x.denominator())
	return coprime(x.num.quo(a).mul(y.num.quo(b)), x.denominator().quo(b).mul(y.denominator().quo(a)))
}

// Inv returns 1/x. It panics if x is 0.
func (x Number) Inv() Number {
	if x.IsZero() {
		panic("rational: division by zero")
	}
	return coprime(x.denominator(), x.num)
}

// Div returns x/y. It panics if y is 0.
func (x Number) Div(y Number) Number { return x.Mul(y.Inv()) }

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Number) Cmp(y Number) int {
	if x.IsInt() && y.IsInt() {
		return x.num.cmp(y.num)
	}
	return x.num.mul(y.denominator()).cmp(y.num.mul(x.denominator()))
}

// Equal reports whether x and y are the same number.
func (x Number) Equal(y Number) bool { return x.num.cmp(y.num) == 0 && x.den.cmp(y.den) == 0 }

// Float returns the nearest float64, for placing dots in a picture.
func (x Number) Float() float64 {
	f, _ := x.toRat().Float64()
	return f
}

// CommonDenominator returns the least positive whole number that makes every
// one of the numbers whole.
func CommonDenominator(numbers []Number) Number {
	multiple := unit
	for _, x := range numbers {
		if !x.IsInt() {
			multiple = multiple.mul(x.den.quo(multiple.gcd(x.den)))
		}
	}
	return Number{num: multiple}
}

// Bits returns the length in bits of the numerator or the denominator, whichever is longer.
func (x Number) Bits() int { return max(x.num.bitLen(), x.den.bitLen()) }
