package integer

import (
	"fmt"
	"slices"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/rational"
)

func TestTheExamplesAgreeWithEnumeration(t *testing.T) {
	for name, want := range map[string]string{"knapsack": "[0 1 1 0]", "far-from-rounded": "[5 0]", "two-cuts": "[1 2]"} {
		p := fixtures.Problem(t, name)
		if !slices.Equal(p.Whole, p.VariableNames()) {
			t.Errorf("%s marks only %v", name, p.Whole)
		}
		points := feasibleUpTo(p, 9)
		for _, method := range []Method{BranchAndBound, Gomory} {
			s, v := search(t, p, method, usualPlan)
			checkAgainst(t, 0, p, v, points)
			checkCuts(t, 0, s, points)
			if got := fmt.Sprint(v.Point); got != want {
				t.Errorf("%s by %v ends at %s, want %s", name, method, got, want)
			}
		}
	}
}

func feasibleUpTo(p *lp.Problem, high int64) []lp.Point {
	n := len(p.Variables)
	return slices.DeleteFunc(latticeBetween(n, n, 0, high), func(x lp.Point) bool { return p.CheckPoint(x) != nil })
}

func TestTheKnapsackClosesNodesForEveryReasonAndBeatsGreed(t *testing.T) {
	p := fixtures.Problem(t, "knapsack")
	s, v := search(t, p, BranchAndBound, usualPlan)
	for _, fate := range []Fate{Whole, Infeasible, NoBetter} {
		if !slices.ContainsFunc(s.nodes, func(n Node) bool { return n.Fate == fate }) {
			t.Errorf("no node has the fate %d", fate)
		}
	}
	byPricePerKilo := fixtures.Numbers(t, "1", "0", "1", "0")
	if s.Visits() != 7 || p.Objective.At(byPricePerKilo).Cmp(v.Objective) >= 0 {
		t.Errorf("%v after %d nodes", v.Objective, s.Visits())
	}
}

func TestRoundingLandsFarFromTheBest(t *testing.T) {
	p := fixtures.Problem(t, "far-from-rounded")
	_, v := search(t, p, BranchAndBound, usualPlan)
	var rounded lp.Point
	for j, x := range v.Relaxation.Verdict.Point {
		rounded = append(rounded, x.Add(rational.New(1, 2)).Floor())
		if rounded[j].Sub(v.Point[j]).Abs().Cmp(rational.Int(3)) < 0 {
			t.Errorf("%v rounds to %v, which is near %v", x, rounded[j], v.Point[j])
		}
	}
	if p.CheckPoint(rounded) != nil || p.Objective.At(rounded).Cmp(v.Objective) >= 0 {
		t.Errorf("%v should be feasible, and worse than %v", rounded, v.Point)
	}
}

func TestTwoCutsNeedsTwoTidyCuts(t *testing.T) {
	s, _ := search(t, fixtures.Problem(t, "two-cuts"), Gomory, usualPlan)
	want := fixtures.Problem(t, "max x1 + x2\n2x1 + 3x2 <= 8\nx1 + x2 <= 3").Rows
	isSame := func(a, b lp.Row) bool { return a.Left.Minus(b.Left).IsZero() && a.RHS.Equal(b.RHS) }
	if !slices.EqualFunc(s.Cuts(), want, isSame) {
		t.Errorf("the cuts are %+v", s.Cuts())
	}
}
