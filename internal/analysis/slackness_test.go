package analysis_test

import (
	"fmt"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// trialPoints returns a problem's optimum or the start of its ray, and some small points, which are often degenerate.
func trialPoints(p *lp.Problem, seed int) []lp.Point {
	var points []lp.Point
	if v := solve(p).Verdict; v.Point != nil {
		points = append(points, v.Point)
	}
	r := fixtures.Seeded(seed)
	for range 12 {
		point := make(lp.Point, len(p.Variables))
		for j := range point {
			point[j] = rational.Int(r.Int64N(4) - 1)
		}
		points = append(points, point)
	}
	return points
}

// endings counts the ways in which complementary slackness ends, and checks the reason that each gives.
type endings map[string]int

func (seen endings) add(t *testing.T, seed int, s *analysis.Slackness) {
	t.Helper()
	switch f := s.Freedom; {
	case s.Inconsistent:
		seen["inconsistent"]++
	case f == nil:
		seen[fmt.Sprint("settled by the equations: ", s.IsOptimal())]++
	case len(s.Open) == 1 && f.Range.IsEmpty() == s.IsOptimal():
		t.Errorf("seed %d: the range %v does not agree with the verdict", seed, f.Range)
	case !s.IsOptimal() && f.Problem.CheckInfeasible(f.Farkas) != nil:
		t.Errorf("seed %d: the conditions do not add up to a contradiction", seed)
	default:
		seen[fmt.Sprint("settled by a choice: ", s.IsOptimal())]++
	}
}

func (seen endings) requireAll(t *testing.T) {
	t.Helper()
	if len(seen) != 5 {
		t.Errorf("some ending never came up: %v", seen)
	}
}

func TestSlacknessTellsWhetherAPointIsOptimal(t *testing.T) {
	seen := endings{}
	for seed := range 1500 {
		p := fixtures.Random(seed)
		form := simplex.NewForm(p, simplex.X0Start)
		for _, point := range trialPoints(p, seed) {
			s := analysis.Check(form, point, nil).Slackness
			if s == nil {
				continue
			}
			seen.add(t, seed, s)
			if s.IsOptimal() != hasOptimum(p, p.Objective.At(point)) {
				t.Fatalf("seed %d: at %v, optimal is %v", seed, point, s.IsOptimal())
			}
			if s.IsOptimal() && p.CheckOptimal(point, p.RowMultipliers(s.Partner)) != nil {
				t.Fatalf("seed %d: %v does not prove %v optimal", seed, s.Partner, point)
			}
		}
	}
	seen.requireAll(t)
}

func TestSlacknessTellsWhetherMultipliersAreOptimal(t *testing.T) {
	seen := endings{}
	for seed := range 1500 {
		p := fixtures.Random(seed)
		form, dual := simplex.NewForm(p, simplex.X0Start), p.Dual()
		for _, trial := range trialPoints(dual, seed) {
			multipliers := p.RowMultipliers(trial)
			c, point := analysis.Check(form, nil, multipliers), p.DualPoint(multipliers)
			if (c.Bound != nil) != (dual.CheckPoint(point) == nil) {
				t.Fatalf("seed %d: %v must prove a bound exactly if %v is feasible in the dual", seed, multipliers, point)
			}
			if c.Bound == nil {
				continue
			}
			seen.add(t, seed, c.Slackness)
			if !dual.Objective.At(point).Equal(*c.Bound) || c.Slackness.IsOptimal() != hasOptimum(p, *c.Bound) {
				t.Fatalf("seed %d: with %v, the bound is %v and optimal is %v", seed, multipliers, c.Bound, c.Slackness.IsOptimal())
			}
			if c.Slackness.IsOptimal() && p.CheckOptimal(c.Slackness.Partner, multipliers) != nil {
				t.Fatalf("seed %d: %v does not reach the bound", seed, c.Slackness.Partner)
			}
		}
	}
	seen.requireAll(t)
}

func TestARayHoldsExactlyIfFarPointsAreFeasibleAndBetter(t *testing.T) {
	held := 0
	for seed := range 1500 {
		p := fixtures.Random(seed).WithFree(lp.FreeMethods()[seed%2])
		last := solve(p)
		if last.Kind == simplex.Infeasible {
			continue
		}
		from, directions := last.Verdict.Point, trialPoints(p, seed)
		if last.Kind == simplex.Unbounded {
			directions = append(directions, last.Verdict.Ray)
		}
		for _, direction := range directions {
			far := lp.Along(from, direction, rational.PowerOfTen(12))
			want := p.CheckPoint(far) == nil && p.Objective.At(far).Cmp(p.Objective.At(from)) == p.Sense.Sign()
			ray := analysis.CheckRay(last.Form, from, analysis.WithSlacks(last.Form).Rates(direction))
			if ray.ProvesUnbounded() != want || want && last.Kind != simplex.Unbounded {
				t.Fatalf("seed %d: along %v the check says %v, and the problem is %v", seed, direction, ray.ProvesUnbounded(), last.Kind)
			}
			if want {
				held++
			}
		}
	}
	if held < 100 {
		t.Errorf("only %d rays held", held)
	}
}
