package notation

import (
	"slices"
	"strings"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Numbers writes numbers and formulas, with fractions or with decimals.
type Numbers struct {
	AsDecimals bool
	MFirst     bool // writes 19M − 1, not −1 + 19M
	InFull     bool // with AsDecimals, writes every place of a decimal that ends
	morePlaces int
}

const usualPlaces = 3

// Apart returns numbers with enough places that unequal amounts look unequal, or fractions if that takes too many.
func (n Numbers) Apart(amounts ...dictionary.Amount) Numbers {
	const mostPlaces = 12
	if !n.AsDecimals {
		return n
	}
	sorted := slices.SortedFunc(slices.Values(amounts), dictionary.Amount.Cmp)
	sorted = slices.CompactFunc(sorted, func(a, b dictionary.Amount) bool { return a.Cmp(b) == 0 })
	for ; usualPlaces+n.morePlaces <= mostPlaces; n.morePlaces++ {
		if len(slices.CompactFunc(slices.Clone(sorted), n.lookAlike)) == len(sorted) {
			return n
		}
	}
	return Numbers{}
}

// NumbersApart is [Numbers.Apart] for numbers without M.
func (n Numbers) NumbersApart(numbers ...rational.Number) Numbers {
	amounts := make([]dictionary.Amount, len(numbers))
	for k, x := range numbers {
		amounts[k] = WithoutM(x)
	}
	return n.Apart(amounts...)
}

// lookAlike reports whether rounding hides the part in which two amounts differ.
func (n Numbers) lookAlike(a, b dictionary.Amount) bool {
	rounded := func(x rational.Number) string {
		text, _ := x.Decimal(usualPlaces + n.morePlaces)
		if strings.Contains(text, ".") {
			return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
		}
		return text
	}
	if !a.M.Equal(b.M) {
		return rounded(a.M) == rounded(b.M)
	}
	return rounded(a.Plain) == rounded(b.Plain)
}

// Num writes a number. A rounded decimal begins with ≈.
func (n Numbers) Num(x rational.Number) Text {
	if !n.AsDecimals || x.IsInt() {
		return Number(x.String())
	}
	if n.InFull {
		if text, ends := x.ExactDecimal(); ends {
			return Number(text)
		}
	}
	text, exact := x.Decimal(usualPlaces + n.morePlaces)
	if !exact {
		text = "≈" + text
	}
	return Number(text)
}

// Nums writes each number.
func (n Numbers) Nums(numbers []rational.Number) []Text {
	texts := make([]Text, len(numbers))
	for k, x := range numbers {
		texts[k] = n.Num(x)
	}
	return texts
}

// Divisor writes a number, in brackets if it is negative or a fraction.
func (n Numbers) Divisor(x rational.Number) Text {
	isFraction := !x.IsInt() && !n.AsDecimals
	if isFraction || x.Sign() < 0 {
		return F("({})", n.Num(x))
	}
	return n.Num(x)
}

// WithoutM returns a number as an amount.
func WithoutM(x rational.Number) dictionary.Amount { return dictionary.Amount{Plain: x} }

// HasTwoParts reports whether an amount is written as a sum, like 50 − 9M.
func HasTwoParts(a dictionary.Amount) bool { return !a.M.IsZero() && !a.Plain.IsZero() }

// Amount writes a number that may hold M.
func (n Numbers) Amount(a dictionary.Amount) Text {
	if a.M.IsZero() {
		return n.Num(a.Plain)
	}
	if n.MFirst && !a.Plain.IsZero() {
		return Cat(n.Amount(dictionary.Amount{M: a.M}), Symbol(" "+signGlyph(a.Plain.Sign())+" "), n.Num(a.Plain.Abs()))
	}
	return n.Sum([]Term{{Coefficient: WithoutM(a.Plain)}, {WithoutM(a.M), Name("M", 0)}})
}

// Factor writes an amount so that it can be multiplied.
func (n Numbers) Factor(a dictionary.Amount) Text {
	if a.Sign() < 0 || HasTwoParts(a) {
		return F("({})", n.Amount(a))
	}
	return n.Amount(a)
}

// FaintZero writes an amount, muted if it is 0.
func (n Numbers) FaintZero(a dictionary.Amount) Text {
	if a.Sign() == 0 {
		return Number("0").In(Muted)
	}
	return n.Amount(a)
}

// Tuple writes numbers as (1, 2, 3), and of a long list only the first few.
func (n Numbers) Tuple(numbers []rational.Number) Text {
	return TupleOf(len(numbers), func(k int) Text { return n.Num(numbers[k]) })
}

// TupleOf is [Numbers.Tuple] for any items.
func TupleOf(count int, item func(int) Text) Text {
	const most, widestUnbroken = 8, 24
	var parts []Text
	for k := range min(count, most) {
		parts = append(parts, item(k))
	}
	if count > most {
		parts = append(parts, Symbol("…"))
	}
	if whole := F("({})", Join(Symbol(", "), parts...)); Plain.Width(whole) <= widestUnbroken {
		return whole
	}
	return F("({})", Commas(parts...))
}

// Point writes "x1 = 3, x2 = 5". Of more than most variables it names those
// that are not 0, and no more than most of them.
func (n Numbers) Point(point lp.Point, name Naming, most int) Text {
	var parts []Text
	zeros, unnamed := 0, 0
	for j, x := range point {
		switch {
		case x.IsZero() && len(point) > most:
			zeros++
		case len(parts) == most:
			unnamed++
		default:
			parts = append(parts, Equation(name(linear.Var(j)), n.Num(x)))
		}
	}
	switch {
	case unnamed > 0:
		parts = append(parts, Words("…"))
	case zeros > 0 && len(parts) == 0:
		return Words("the origin")
	case zeros > 0:
		parts = append(parts, Words("the rest 0"))
	}
	return Commas(parts...)
}
