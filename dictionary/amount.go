package dictionary

import (
	"cmp"

	"pivotlab/rational"
)

// An Amount is Plain + M × (a symbol larger than any number). Outside the
// big-M method its M part is 0.
type Amount struct {
	Plain, M rational.Number
}

// Sign returns -1, 0 or 1.
func (a Amount) Sign() int { return cmp.Or(a.M.Sign(), a.Plain.Sign()) }

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Amount) Cmp(b Amount) int { return cmp.Or(a.M.Cmp(b.M), a.Plain.Cmp(b.Plain)) }

// Add returns a + b.
func (a Amount) Add(b Amount) Amount { return Amount{a.Plain.Add(b.Plain), a.M.Add(b.M)} }

// Scale returns factor × a.
func (a Amount) Scale(factor rational.Number) Amount {
	return Amount{a.Plain.Mul(factor), a.M.Mul(factor)}
}

// Neg returns -a.
func (a Amount) Neg() Amount { return Amount{a.Plain.Neg(), a.M.Neg()} }

// Abs returns a without its sign.
func (a Amount) Abs() Amount {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// String returns a in the form "56-4/5M", "3" or "-M".
func (a Amount) String() string {
	if a.M.IsZero() {
		return a.Plain.String()
	}
	text := "M"
	if !a.M.Abs().IsOne() {
		text = a.M.Abs().String() + text
	}
	switch {
	case a.M.Sign() < 0:
		text = "-" + text
	case !a.Plain.IsZero():
		text = "+" + text
	}
	if a.Plain.IsZero() {
		return text
	}
	return a.Plain.String() + text
}

// MarshalText writes a as [Amount.String] does.
func (a Amount) MarshalText() ([]byte, error) { return []byte(a.String()), nil }
