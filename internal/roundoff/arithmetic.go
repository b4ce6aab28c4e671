// Package roundoff makes a walk in rounded arithmetic beside the exact one.
//
// A rounded step is the engine's exact step followed by rounding. [Compare]
// measures what comes of that and holds no sentences; [Explain] puts it into words.
package roundoff

import (
	"errors"
	"fmt"
	"strconv"

	"pivotlab/dictionary"
	"pivotlab/linear"
	"pivotlab/rational"
)

// The usual and the largest number of significant digits.
const (
	DefaultDigits = 3
	MostDigits    = 50
)

// An Arithmetic tells how a walk is rounded.
type Arithmetic struct {
	Digits    int             // significant digits of each entry
	Tolerance rational.Number // an entry smaller than this in size becomes 0
	Refresh   int             // the table is computed afresh from the basis after every so many pivots; 0 for never
}

// SetDigits reads the number of digits.
func (a *Arithmetic) SetDigits(text string) error {
	digits, err := strconv.Atoi(text)
	if err != nil || digits < 1 || digits > MostDigits {
		return fmt.Errorf("give a whole number of digits from 1 to %d", MostDigits)
	}
	a.Digits = digits
	return nil
}

// SetTolerance reads the tolerance. One of 1 or more would wipe out the ones of x0 and the artificials.
func (a *Arithmetic) SetTolerance(text string) error {
	tolerance, err := rational.Parse(text)
	if err != nil || tolerance.Sign() < 0 || tolerance.Cmp(rational.Int(1)) >= 0 {
		return errors.New("give a tolerance between 0 and 1, like 0.01 or 1e-6, or 0 for none")
	}
	a.Tolerance = tolerance
	return nil
}

// SetRefresh reads the number of pivots between fresh starts.
func (a *Arithmetic) SetRefresh(text string) error {
	pivots, err := strconv.Atoi(text)
	if err != nil || pivots < 0 {
		return errors.New("give a whole number of pivots, like 2, or 0 for never")
	}
	a.Refresh = pivots
	return nil
}

// Round returns x to so many significant digits, with halves away from zero.
func Round(x rational.Number, digits int) rational.Number {
	if x.IsZero() {
		return x
	}
	scale := rational.PowerOfTen(digits - 1 - exponent(x.Abs()))
	scaled := x.Mul(scale)
	if scaled.IsInt() {
		return x
	}
	text, _ := scaled.Decimal(0)
	whole, _ := rational.Parse(text) // it has at most digits + 1 digits
	return whole.Div(scale)
}

// exponent returns the e for which 10^e ≤ x < 10^(e+1).
func exponent(x rational.Number) int {
	denominator := x.Denominator()
	e := len(x.Mul(denominator).String()) - len(denominator.String())
	if x.Cmp(rational.PowerOfTen(e)) < 0 {
		return e - 1
	}
	return e
}

func (a Arithmetic) number(x rational.Number) rational.Number {
	x = Round(x, a.Digits)
	if x.Abs().Cmp(a.Tolerance) < 0 {
		return rational.Number{}
	}
	return x
}

func (a Arithmetic) expr(e linear.Expr) linear.Expr {
	terms := make([]linear.Term, len(e.Terms))
	for k, t := range e.Terms {
		terms[k] = linear.Term{Var: t.Var, Coefficient: a.number(t.Coefficient)}
	}
	return linear.Sum(a.number(e.Constant), terms...)
}

// table rounds every entry. The two parts of an amount with M are rounded apart.
func (a Arithmetic) table(d *dictionary.Dictionary) *dictionary.Dictionary {
	rows := make([]linear.Expr, len(d.Basic()))
	for i, v := range d.Basic() {
		rows[i] = a.expr(d.Expr(v))
	}
	objective := d.Objective()
	objective.Plain, objective.Penalty = a.expr(objective.Plain), a.expr(objective.Penalty)
	return dictionary.New(d.Basic(), d.Nonbasic(), rows).WithObjective(objective)
}
