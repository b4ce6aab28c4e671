package quiz

import (
	"strings"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/rational"
)

// A rounding tells how a typed decimal stands to the exact number.
type rounding int8

const (
	notRounded      rounding = iota // it is exact, or wrong
	closelyRounded                  // it is accepted
	coarselyRounded                 // it is right as far as it goes
)

// roundingOf judges a number that was read from a text. A decimal that ends is wanted in full, since rounding is then the matter at hand or needless.
func roundingOf(typed string, got, want dictionary.Amount) rounding {
	if got.Cmp(want) == 0 || !got.M.Equal(want.M) || got.Plain.Sign() != want.Plain.Sign() {
		return notRounded
	}
	for _, parts := range decimals().FindAllStringSubmatch(plainNumbers(typed), -1) {
		decimal, places := parts[2], len(parts[3])
		value, err := rational.Parse("0" + decimal)
		if err != nil || !value.Equal(got.Plain.Abs()) {
			continue
		}
		if got.Plain.Sub(want.Plain).Abs().Mul(rational.PowerOfTen(places)).Cmp(rational.New(1, 2)) > 0 {
			return notRounded
		}
		digits := len(strings.TrimLeft(strings.Replace(decimal, ".", "", 1), "0"))
		if _, ends := want.Plain.ExactDecimal(); ends || digits < 2 || digits+places < 4 {
			return coarselyRounded
		}
		return closelyRounded
	}
	return notRounded
}

func askForDigits(subject Text) Feedback {
	return Feedback{Unreadable, F("{} is right as far as it goes, but rounded. Give more digits, or the exact fraction.", Capitalised(subject))}
}

// isLongDecimal reports whether a typed decimal would be unrecognisable as a fraction.
func isLongDecimal(typed string, x dictionary.Amount) bool {
	_, ends := x.Plain.ExactDecimal()
	return ends && x.Plain.Denominator().Cmp(rational.Int(20)) > 0 && decimals().MatchString(plainNumbers(typed))
}
