package dictionary_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"pivotlab/dictionary"
	"pivotlab/internal/fixtures"
	"pivotlab/linear"
	"pivotlab/rational"
)

func random(r *rand.Rand) *dictionary.Dictionary {
	var basic, nonbasic []linear.Var
	var rows []linear.Expr
	for j := range 1 + r.IntN(4) {
		nonbasic = append(nonbasic, linear.Var(j))
	}
	expr := func() linear.Expr {
		return fixtures.Expr(r, len(nonbasic)).Plus(linear.Expr{Constant: fixtures.Small(r)})
	}
	for i := range 1 + r.IntN(4) {
		basic, rows = append(basic, linear.Var(10+i)), append(rows, expr())
	}
	return dictionary.New(basic, nonbasic, rows).WithObjective(dictionary.Objective{Sense: linear.Sense(r.IntN(2)), Plain: expr()})
}

func spell(e dictionary.Equations) string {
	text := fmt.Sprint(e.Sense(), e.Basic(), e.Nonbasic(), e.Value())
	for j := range e.Nonbasic() {
		text += fmt.Sprint(" | ", e.Cost(j))
		for i := range e.Basic() {
			text += fmt.Sprint(" ", e.Constant(i), ":", e.Coefficient(i, j))
		}
	}
	return text
}

// materialize copies equations into a dictionary that can be pivoted.
func materialize(e dictionary.Equations) *dictionary.Dictionary {
	expr := func(constant dictionary.Amount, coefficient func(j int) rational.Number) linear.Expr {
		var terms []linear.Term
		for j, v := range e.Nonbasic() {
			terms = append(terms, linear.Term{Var: v, Coefficient: coefficient(j)})
		}
		return linear.Sum(constant.Plain, terms...)
	}
	var rows []linear.Expr
	for i := range e.Basic() {
		rows = append(rows, expr(e.Constant(i), func(j int) rational.Number { return e.Coefficient(i, j) }))
	}
	objective := expr(e.Value(), func(j int) rational.Number { return e.Cost(j).Plain })
	return dictionary.New(e.Basic(), e.Nonbasic(), rows).WithObjective(dictionary.Objective{Sense: e.Sense(), Plain: objective})
}

func TestPivotIdentities(t *testing.T) {
	for seed := range 3000 {
		r := fixtures.Seeded(seed)
		first := random(r)
		d := first
		for range 4 {
			i, j := r.IntN(len(d.Basic())), r.IntN(len(d.Nonbasic()))
			if d.CoefficientSign(i, j) == 0 {
				continue
			}
			before, next := spell(d), d.Pivot(i, j)
			if spell(next.Pivot(i, j)) != before || spell(d) != before {
				t.Fatalf("seed %d: pivoting back does not restore %s", seed, before)
			}
			if got, want := spell(next.Dual()), spell(materialize(d.Dual()).Pivot(j, i)); got != want {
				t.Fatalf("seed %d: the dual of the pivoted dictionary is %s, the pivoted dual %s", seed, got, want)
			}
			d = next
		}
		if rebuilt, err := d.Rebuild(first.Basic()); err != nil || spell(rebuilt) != spell(first) {
			t.Fatalf("seed %d: rebuilding the first basis failed: %v", seed, err)
		}
	}
}

func TestRebuildNamesTheDependence(t *testing.T) {
	// Column 1 is twice column 0.
	row := linear.Of(0).Plus(linear.Of(1).Scale(rational.Int(2)))
	_, err := dictionary.New([]linear.Var{2, 3}, []linear.Var{0, 1}, []linear.Expr{row, row.Neg()}).Rebuild([]linear.Var{0, 1})
	singular, ok := errors.AsType[*dictionary.SingularError](err)
	if !ok || singular.Var != 1 || !singular.Of.Minus(linear.Of(0).Scale(rational.Int(2))).IsZero() {
		t.Errorf("got %+v", err)
	}
}

func TestAmountText(t *testing.T) {
	for want, parts := range map[string][]string{"56-4/5M": {"56", "-4/5"}, "M": {"0", "1"}, "-3+M": {"-3", "1"}, "-2M": {"0", "-2"}, "0": {"0", "0"}} {
		n := fixtures.Numbers(t, parts...)
		if got := (dictionary.Amount{Plain: n[0], M: n[1]}).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
