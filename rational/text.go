package rational

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// maxDigits limits both the digits and the exponent of a written number.
const maxDigits = 400

var (
	errSyntax   = errors.New("this is not a number; write one like 3, -0.25 or 7/5")
	errZero     = errors.New("this divides by zero; change the denominator")
	errDigits   = fmt.Errorf("this number is past the limit of %d digits; shorten it", maxDigits)
	errExponent = fmt.Errorf("this exponent is past the limit of ±%d; use other units", maxDigits)
)

// Parse reads a base-10 number such as 3, -0.25, 1.5e3 or 7/5, exactly.
// It refuses more than 400 digits and exponents beyond ±400.
func Parse(text string) (Number, error) {
	top, bottom, isFraction := strings.Cut(text, "/")
	x, err := parseDecimal(top)
	if err != nil || !isFraction {
		return x, err
	}
	y, err := parseDecimal(bottom)
	if err != nil {
		return Number{}, err
	}
	if y.IsZero() {
		return Number{}, errZero
	}
	return x.Div(y), nil
}

func parseDecimal(text string) (Number, error) {
	text, negative := strings.CutPrefix(text, "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	exponent := 0
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		var err error
		exponent, err = strconv.Atoi(text[at+1:])
		if errors.Is(err, strconv.ErrSyntax) {
			return Number{}, errSyntax
		}
		if exponent > maxDigits || exponent < -maxDigits {
			return Number{}, errExponent
		}
		text = text[:at]
	}
	whole, fraction, _ := strings.Cut(text, ".")
	digits := whole + fraction
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return Number{}, errSyntax
	}
	if len(digits) > maxDigits {
		return Number{}, errDigits
	}
	x := Number{num: parseDigits(digits)}.Mul(PowerOfTen(exponent - len(fraction)))
	if negative {
		return x.Neg(), nil
	}
	return x, nil
}

func parseDigits(digits string) integer {
	if word, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return integer{word: word}
	}
	wide, _ := new(big.Int).SetString(digits, 10)
	return fromBig(wide)
}

// PowerOfTen returns 10 to the power n.
func PowerOfTen(n int) Number {
	if n < 0 {
		return PowerOfTen(-n).Inv()
	}
	power := unit
	for square := (integer{word: 10}); n > 0; n /= 2 {
		if n%2 == 1 {
			power = power.mul(square)
		}
		square = square.mul(square)
	}
	return Number{num: power}
}

// String returns x in lowest terms, such as "-7/5" or "3".
func (x Number) String() string {
	if x.IsInt() {
		return x.num.String()
	}
	return x.num.String() + "/" + x.den.String()
}

// MarshalText writes x as [Number.String] does.
func (x Number) MarshalText() ([]byte, error) { return []byte(x.String()), nil }

func (x Number) toRat() *big.Rat { return new(big.Rat).SetFrac(x.num.toBig(), x.denominator().toBig()) }

// ExactDecimal returns x as a decimal, if one that ends is equal to it.
func (x Number) ExactDecimal() (text string, ok bool) {
	r := x.toRat()
	places, ok := r.FloatPrec()
	if !ok {
		return "", false
	}
	return r.FloatString(places), true
}

// Decimal rounds x to the given number of places, or to more where that is
// needed to show as many significant digits, and reports whether it is exact.
func (x Number) Decimal(places int) (text string, exact bool) {
	tenth := New(1, 10)
	for size := x.Abs(); !size.IsZero() && size.Cmp(tenth) < 0; size = size.Div(tenth) {
		places++
	}
	r := x.toRat()
	if needed, ends := r.FloatPrec(); ends && needed <= places {
		return r.FloatString(needed), true
	}
	return r.FloatString(places), false
}
