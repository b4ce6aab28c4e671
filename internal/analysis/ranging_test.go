package analysis_test

import (
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// hasOneOptimalBasis reports whether no value and no reduced cost is 0, but for the parts of free variables.
func hasOneOptimalBasis(s *analysis.Sensitivity) bool {
	d, f := s.Optimum.Dict, s.Optimum.Form
	for j, v := range d.Nonbasic() {
		if other, isHalf := f.OtherHalf(v); d.Gain(j) == 0 && (!isHalf || d.Row(other) < 0) {
			return false
		}
	}
	return !s.Degenerate
}

func TestAWorkedRangeIsWhereSolvingAfreshStaysOnItsLine(t *testing.T) {
	endsPassed := 0
	eachOptimum(800, func(seed int, p *lp.Problem, last *simplex.Step) {
		s := analysis.NewSensitivity(last)
		check := func(r analysis.Ranging, with func(rational.Number) *lp.Problem) {
			isOnLine := func(delta rational.Number) bool {
				return hasOptimum(with(r.Now.Add(delta)), last.Verdict.Objective.Add(r.Slope.Mul(delta)))
			}
			within := ends(r.Change(), rational.Number{})
			for _, delta := range append(within, within[0].Add(within[1]).Div(rational.Int(2))) {
				if !isOnLine(delta) {
					t.Fatalf("seed %d: wrong at a change of %v: %+v", seed, delta, r)
				}
			}
			for _, sign := range []int{-1, 1} {
				if end := r.Change().End(sign); end.Finite && hasOneOptimalBasis(s) {
					endsPassed++
					if isOnLine(end.Value.Add(rational.New(int64(sign), 1000))) {
						t.Fatalf("seed %d: the range ends too soon, at a change of %v: %+v", seed, end.Value, r)
					}
				}
			}
		}
		for i := range p.Rows {
			check(s.Table.RangeRHS(i), func(x rational.Number) *lp.Problem { return analysis.WithRHS(p, i, x) })
		}
		for j := range p.Variables {
			v := linear.Var(j)
			check(s.Table.RangeCost(v), func(x rational.Number) *lp.Problem { return analysis.WithCost(p, v, x) })
		}
	})
	if endsPassed < 200 {
		t.Errorf("only %d ends were passed", endsPassed)
	}
}

func TestTheCostFunctionAgreesWithSolving(t *testing.T) {
	eachOptimum(400, func(seed int, p *lp.Problem, _ *simplex.Step) {
		for j := range p.Variables {
			x := linear.Var(j)
			f, err := analysis.NewCostFunction(t.Context(), p, x, ignore)
			if err != nil {
				t.Fatal(err)
			}
			for k, piece := range f.Pieces {
				for _, cost := range ends(piece.Interval, p.Objective.Coefficient(x)) {
					q, want := analysis.WithCost(p, x, cost), piece.At(cost)
					if !hasOptimum(q, want) || q.CheckPoint(f.Points[k]) != nil || !q.Objective.At(f.Points[k]).Equal(want) {
						t.Fatalf("seed %d, variable %d: wrong at %v", seed, j, cost)
					}
				}
			}
			all := lp.Interval{Low: f.Pieces[0].Low, High: f.Pieces[len(f.Pieces)-1].High}
			for _, sign := range []int{-1, 1} {
				beyond := all.End(sign).Value.Add(rational.New(int64(sign), 1000))
				if all.End(sign).Finite && solve(analysis.WithCost(p, x, beyond)).Kind != simplex.Unbounded {
					t.Fatalf("seed %d, variable %d: not unbounded at %v", seed, j, beyond)
				}
			}
		}
	})
}

func TestATangentBoundsTheOptimumEverywhere(t *testing.T) {
	eachOptimum(300, func(seed int, p *lp.Problem, last *simplex.Step) {
		s := analysis.NewSensitivity(last)
		for i, row := range p.Rows {
			for _, change := range fixtures.Numbers(t, "-50", "-2", "-1/3", "1/3", "2", "50") {
				rhs := row.RHS.Add(change)
				other := solve(analysis.WithRHS(p, i, rhs))
				if other.Kind == simplex.Optimal && other.Verdict.Objective.Cmp(s.Tangent(i).At(rhs)) == p.Sense.Sign() {
					t.Fatalf("seed %d, row %d: the optimum beats the tangent at %v", seed, i, rhs)
				}
			}
		}
	})
}

func TestTheTangentOfChemicalsTouchesFromSixTo38Thirds(t *testing.T) {
	s := analysis.NewSensitivity(solve(fixtures.Problem(t, "chemicals")))
	want := fixtures.Numbers(t, "6", "38/3", "26/3")
	values, tangent := s.Table.RangeRHS(0).Range(), s.Tangent(0)
	if !values.Low.Value.Equal(want[0]) || !values.High.Value.Equal(want[1]) {
		t.Errorf("the range is %+v", values)
	}
	if !tangent.At(want[0]).Equal(want[0]) || !tangent.At(want[1]).Equal(want[2]) {
		t.Errorf("the tangent is %+v", tangent)
	}
}
