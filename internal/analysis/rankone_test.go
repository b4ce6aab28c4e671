package analysis_test

import (
	"context"
	"slices"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
	"pivotlab/tableau"
)

func TestTheRankOneUpdateOfTheLecture(t *testing.T) {
	first, fault := simplex.BeginAt(fixtures.Problem(t, "revised"), simplex.X0Start, []string{"x3", "x6", "x7", "x8"})
	if fault != nil {
		t.Fatal(fault)
	}
	f := first.Form
	r := analysis.NewRankOneUpdate(first.FirstDictionary().Make(simplex.Move{Enter: f.Find("x4", f.Name), Leave: f.Find("x8", f.Name)}, simplex.Dantzig))
	if !slices.EqualFunc(r.U, fixtures.Numbers(t, "-15", "6", "-2", "-1"), rational.Number.Equal) {
		t.Errorf("u is %v", r.U)
	}
	if !slices.EqualFunc(r.Eta, fixtures.Numbers(t, "1", "6/5", "-1/15", "7/15"), rational.Number.Equal) {
		t.Errorf("the eta column is %v", r.Eta)
	}
}

func eachPivot(seeds int, check func(seed int, r analysis.RankOneUpdate)) {
	for seed := range seeds {
		first := simplex.Begin(fixtures.Random(seed), simplex.Starts()[seed%len(simplex.Starts())])
		for s := range first.Steps(context.Background(), simplex.Plan{MaxPivots: 100}) {
			if s.Kind == simplex.Pivoted {
				check(seed, analysis.NewRankOneUpdate(s))
			}
		}
	}
}

func TestShermanMorrisonGivesTheEtaMatrixOfThePivot(t *testing.T) {
	eachPivot(400, func(seed int, r analysis.RankOneUpdate) {
		eta := tableau.Of(r.Pivot.Before, tableau.NegatedCosts).Eta(r.Row, r.Pivot.Move.Enter)
		for i, x := range r.Eta {
			if !x.Equal(eta[i][r.Row]) || !r.Before.B[i][r.Row].Add(r.U[i]).Equal(r.After.B[i][r.Row]) {
				t.Fatalf("seed %d, pivot %d: row %d", seed, r.Pivot.Pivots, i)
			}
		}
	})
}

func TestAnEntryThatIsNotTouchedKeepsItsValue(t *testing.T) {
	eachPivot(400, func(seed int, r analysis.RankOneUpdate) {
		cost, before, after := r.Cost(), r.Pivot.Before, r.Pivot.Dict
		check := func(fate analysis.Fate, was, is rational.Number) {
			isKept := fate == analysis.Untouched || fate == analysis.StaysZero
			if isKept && !was.Equal(is) || (fate == analysis.FilledIn) != (was.IsZero() && !is.IsZero()) {
				t.Fatalf("seed %d, pivot %d: fate %d, but %v becomes %v", seed, r.Pivot.Pivots, fate, was, is)
			}
		}
		inColumn, inRow := 0, 0
		for i := range before.Basic() {
			check(cost.Dictionary[i][0], before.Constant(i).Plain, after.Constant(i).Plain)
			for j := range before.Nonbasic() {
				check(cost.Dictionary[i][1+j], before.Coefficient(i, j), after.Coefficient(i, j))
			}
			for k := range before.Basic() {
				check(cost.Inverse[i][k], r.Before.Inverse[i][k], r.After.Inverse[i][k])
			}
			inColumn += abs(before.CoefficientSign(i, before.Column(r.Pivot.Move.Enter)))
		}
		for j := range before.Nonbasic() {
			inRow += abs(before.CoefficientSign(r.Row, j))
		}
		inColumn, inRow = inColumn+abs(before.Gain(before.Column(r.Pivot.Move.Enter))), inRow+abs(before.ConstantSign(r.Row))
		if got := cost.Dictionary.Touched(); got != inRow*inColumn {
			t.Fatalf("seed %d, pivot %d: %d touched, not %d × %d", seed, r.Pivot.Pivots, got, inRow, inColumn)
		}
	})
}

func abs(sign int) int { return sign * sign }
