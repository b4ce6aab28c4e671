package linearize_test

import (
	"fmt"
	"slices"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/linearize"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
)

func randomModels() []string {
	problems := []string{"fit-l1", "fit-linf", "control", "portfolio", "filter", "max max(|x - 1|, 2)\nx <= 5", "min |x| + |y| - 3x\n|x - y| <= 1"}
	for seed := range 150 {
		r := fixtures.Seeded(seed)
		objective := []string{
			randomConvex(r, 2).text, fmt.Sprintf("min(%s, %s)", randomConvex(r, 1).text, randomLinear(r).text),
			fmt.Sprintf("(%s)/(x + 40)", randomLinear(r).text), randomConvex(r, 0).text + " + " + randomLinear(r).text,
		}[seed%4]
		problems = append(problems, fmt.Sprintf("min %s\n%s <= %d\n-3 <= x <= 3\ny free", objective, randomConvex(r, 1).text, seed%7-1))
	}
	return problems
}

func allParts(p *lp.Problem) (all []lp.Parts) {
	if p.Origin == nil {
		return nil
	}
	for _, rewrite := range p.Origin.Rewrites {
		all = append(all, rewrite.Parts...)
	}
	return all
}

func TestSplittingAgreesWithBounding(t *testing.T) {
	seen := map[simplex.Kind]int{}
	for k, text := range randomModels() {
		want := solve(t, text)
		p := linearize.Again(want.Form.Original, lp.SplitAbs).WithFree(lp.FreeMethods()[k/4%2])
		if splits := len(allParts(p)) > 0; splits != linearize.CanSplit(want.Form.Original) {
			t.Fatalf("%s\nsplits: %v, but CanSplit says otherwise", text, splits)
		}
		for _, start := range simplex.Starts() {
			got := simplex.Begin(p, start).Solve(simplex.Dantzig)
			seen[got.Kind]++
			sameOptimum := got.Kind != simplex.Optimal || got.Verdict.Objective.Equal(want.Verdict.Objective)
			if !got.Verdict.Proven || got.Kind != want.Kind || !sameOptimum {
				t.Fatalf("%s\n%v: %v %+v, want %v %+v", text, start, got.Kind, got.Verdict, want.Kind, want.Verdict)
			}
		}
	}
	if min(seen[simplex.Optimal], seen[simplex.Infeasible], seen[simplex.Unbounded]) == 0 {
		t.Errorf("only %v; the problems are too tame", seen)
	}
}

func TestNoBasisHoldsBothPartsUnlessTheyStandInARow(t *testing.T) {
	checked := 0
	for k, text := range randomModels() {
		p := linearize.Again(fixtures.Problem(t, text), lp.SplitAbs).WithFree(lp.FreeMethods()[k/4%2])
		opposite := slices.DeleteFunc(allParts(p), func(parts lp.Parts) bool { return parts.InRow })
		for _, start := range simplex.Starts() {
			for s := simplex.Begin(p, start).FirstDictionary(); s != nil; s = s.Next(simplex.Dantzig) {
				for _, parts := range opposite {
					checked++
					if point := s.Form.Point(s.Dict); !point[parts.Positive].IsZero() && !point[parts.Negative].IsZero() {
						t.Fatalf("%s\n%v: neither part is 0 at %v", text, start, point)
					}
				}
			}
		}
	}
	if checked < 1000 {
		t.Errorf("only %d pairs were checked", checked)
	}
}
