package lp_test

import (
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/rational"
)

// The checker guards every verdict, so it must refuse false proofs and not only accept true ones.
func TestFalseProofsAreRefused(t *testing.T) {
	n := func(list string) []rational.Number { return fixtures.Numbers(t, strings.Fields(list)...) }
	bounded, infeasible, unbounded := fixtures.Problem(t, "upper-bounds"), fixtures.Problem(t, "infeasible"), fixtures.Problem(t, "unbounded")
	for k, c := range []struct {
		flaw *lp.Flaw
		want lp.Failure
	}{
		{bounded.CheckOptimal(n("-1 300"), n("0 5 1")), lp.BreaksBound},
		{bounded.CheckOptimal(n("200 300"), n("0 5 1")), lp.BreaksRow},
		{bounded.CheckOptimal(n("100 300"), n("-1 4 2")), lp.WrongSign},
		{bounded.CheckOptimal(n("100 300"), n("0 4 1")), lp.Uncovered},
		{bounded.CheckOptimal(n("100 300"), n("1 6 0")), lp.Gap},
		{infeasible.CheckInfeasible(n("0 0 0 0")), lp.NoContradiction},
		{infeasible.CheckInfeasible(n("0 0 0 1")), lp.Uncovered},
		{unbounded.CheckUnbounded(n("2 0"), n("1 0")), lp.BreaksRow},
		{unbounded.CheckUnbounded(n("2 0"), n("0 0")), lp.NoImprovement},
	} {
		if c.flaw == nil || c.flaw.Failure != c.want {
			t.Errorf("case %d: got %+v, want failure %d", k, c.flaw, c.want)
		}
	}
	for multipliers, want := range map[string]string{"1 6 0": "2000", "0 5 1": "1900"} {
		if got, flaw := bounded.ProvenBound(n(multipliers)); flaw != nil || got.String() != want {
			t.Errorf("%s prove %v, %+v; want %s", multipliers, got, flaw, want)
		}
	}
}
