package dictionary_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pivotlab/dictionary"
	"pivotlab/internal/fixtures"
	"pivotlab/linear"
	"pivotlab/rational"
)

// wide returns a dictionary with some zeros, whose numbers have either sign and are long enough to make its pivots dear.
func wide(r *rand.Rand, size int) *dictionary.Dictionary {
	number := func() rational.Number {
		x := rational.New(r.Int64N(7)-3, 1+r.Int64N(3))
		for r.IntN(2) == 0 {
			x = x.Mul(rational.Int(r.Int64()))
		}
		return x
	}
	var basic, nonbasic []linear.Var
	var rows []linear.Expr
	for i := range size {
		terms := make([]linear.Term, size)
		for j := range terms {
			terms[j] = linear.Term{Var: linear.Var(j), Coefficient: number()}
		}
		nonbasic, basic = append(nonbasic, linear.Var(i)), append(basic, linear.Var(size+i))
		rows = append(rows, linear.Sum(number(), terms...))
	}
	return dictionary.New(basic, nonbasic, rows)
}

// reading spells all that can be read from a dictionary, for one of its rows and one of its columns.
func reading(d *dictionary.Dictionary, i, j int) string {
	ratio, limits := d.Ratio(i, j)
	return fmt.Sprint(d.Basic(), d.Nonbasic(), d.Objective(), d.Feasible(), d.Degenerate(), d.Negative(),
		d.Expr(d.Basic()[i]), d.Constant(i), d.Coefficient(i, j), ratio, limits, d.RatioTest(j), d.DualRatioTest(i))
}

func TestALazyDictionaryReadsAsAnyOther(t *testing.T) {
	const size = 24
	for seed := range 12 {
		r := fixtures.Seeded(seed)
		plain := wide(r, size)
		lazy := plain.Lazy()
		both := func(change func(*dictionary.Dictionary) *dictionary.Dictionary) {
			plain, lazy = change(plain), change(lazy)
			i, j := r.IntN(len(plain.Basic())), r.IntN(len(plain.Nonbasic()))
			if got, want := reading(lazy, i, j), reading(plain, i, j); got != want {
				t.Fatalf("seed %d: the lazy one reads\n%s\nand not\n%s", seed, got, want)
			}
		}
		pivots := func(pivot func(d *dictionary.Dictionary, i, j int) *dictionary.Dictionary, count int) {
			for range count {
				// In so few places, variables leave and come back.
				if i, j := r.IntN(5), r.IntN(5); plain.CoefficientSign(i, j) != 0 {
					both(func(d *dictionary.Dictionary) *dictionary.Dictionary { return pivot(d, i, j) })
				}
			}
		}
		e, rest := fixtures.Expr(r, 2*size), func(vars []linear.Var) []linear.Var { return slices.Clone(vars[1:]) }
		pivots((*dictionary.Dictionary).Pivot, 10)
		both(func(d *dictionary.Dictionary) *dictionary.Dictionary { return d.WithColumns(rest(d.Nonbasic())) })
		both(func(d *dictionary.Dictionary) *dictionary.Dictionary {
			return d.WithObjective(dictionary.Objective{Plain: e})
		})
		pivots((*dictionary.Dictionary).Pivot, 5)
		switch seed % 4 {
		case 0:
			both(func(d *dictionary.Dictionary) *dictionary.Dictionary { return d.WithRow(2*size, e) })
		case 1:
			both(func(d *dictionary.Dictionary) *dictionary.Dictionary { return d.WithRows(rest(d.Basic())) })
		case 2:
			both(func(d *dictionary.Dictionary) *dictionary.Dictionary { return d.WithAddedToRows(2 * size) })
		default:
			pivots((*dictionary.Dictionary).Eliminate, 2)
		}
		pivots((*dictionary.Dictionary).Pivot, 3)
	}
}
