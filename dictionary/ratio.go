package dictionary

import (
	"cmp"

	"pivotlab/rational"
)

// Ratio returns how far column j's variable can rise before row i's variable
// reaches 0. It reports false if the row's variable does not fall.
func (d *Dictionary) Ratio(i, j int) (rational.Number, bool) {
	if d.CoefficientSign(i, j) >= 0 {
		return rational.Number{}, false
	}
	return d.Constant(i).Plain.Div(d.Coefficient(i, j)).Neg(), true
}

// RatioTest returns the rows that share the least [Dictionary.Ratio] for
// column j. There are none if no row limits that variable.
func (d *Dictionary) RatioTest(j int) []int {
	if d.lazy != nil {
		return d.lazyRatioTest(j)
	}
	return Least(len(d.rows),
		func(i int) bool { return d.CoefficientSign(i, j) < 0 },
		func(i, k int) int { return d.rows[k].CmpRatio(d.rows[i], 0, d.place(j)) })
}

// DualRatio returns what column j costs the objective for each unit by which
// it raises row i's variable. It reports false if it does not raise it.
func (d *Dictionary) DualRatio(i, j int) (Amount, bool) {
	if d.CoefficientSign(i, j) <= 0 {
		return Amount{}, false
	}
	return d.Cost(j).Scale(d.sense.Factor().Neg().Div(d.Coefficient(i, j))), true
}

// DualRatioTest returns the columns that share the least
// [Dictionary.DualRatio] for row i. There are none if nothing raises its variable.
func (d *Dictionary) DualRatioTest(i int) []int {
	// The ratios are compared by cross-multiplying, which needs no lowest terms.
	compare := func(costs rational.Row, j, k int) int {
		return -d.sense.Sign() * costs.CmpRatio(d.row(i), d.place(j), d.place(k))
	}
	return Least(len(d.nonbasic),
		func(j int) bool { return d.CoefficientSign(i, j) > 0 },
		func(j, k int) int {
			if d.penalty != nil {
				return cmp.Or(compare(*d.penalty, j, k), compare(d.objective, j, k))
			}
			return compare(d.objective, j, k)
		})
}

// Least returns all the eligible indices below n that tie for least under compare.
func Least(n int, eligible func(int) bool, compare func(int, int) int) []int {
	var least []int
	for k := range n {
		if !eligible(k) {
			continue
		}
		order := -1
		if len(least) > 0 {
			order = compare(k, least[0])
		}
		if order < 0 {
			least = least[:0]
		}
		if order <= 0 {
			least = append(least, k)
		}
	}
	return least
}
