package analysis_test

import (
	"fmt"
	"slices"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

func solve(p *lp.Problem) *simplex.Step {
	return simplex.Begin(p, simplex.X0Start).Solve(simplex.Bland)
}

func hasOptimum(p *lp.Problem, want rational.Number) bool {
	last := solve(p)
	return last.Kind == simplex.Optimal && last.Verdict.Objective.Equal(want)
}

func ignore(int) {}

// eachOptimum visits the random problems that have one, solved under every start in turn.
func eachOptimum(count int, visit func(seed int, p *lp.Problem, last *simplex.Step)) {
	for seed := range count {
		p := fixtures.Random(seed)
		if last := simplex.Begin(p, simplex.Starts()[seed%4]).Solve(simplex.Dantzig); last.Kind == simplex.Optimal {
			visit(seed, p, last)
		}
	}
}

// ends returns both ends of an interval, with a far point in place of an infinite one.
func ends(r lp.Interval, near rational.Number) []rational.Number {
	points := []rational.Number{near.Sub(rational.Int(1000)), near.Add(rational.Int(1000))}
	for k, end := range []lp.Bound{r.Low, r.High} {
		if end.Finite {
			points[k] = end.Value
		}
	}
	return points
}

func TestAProblemAndItsDualAgree(t *testing.T) {
	for seed := range 3000 {
		p := fixtures.Random(seed)
		for _, pair := range [][2]*lp.Problem{{p, p.Dual()}, {p.Dual(), p.Dual().Dual()}} {
			switch primal, dual := solve(pair[0]), solve(pair[1]); {
			case primal.Kind == simplex.Optimal && !hasOptimum(pair[1], primal.Verdict.Objective),
				primal.Kind == simplex.Unbounded && dual.Kind != simplex.Infeasible,
				primal.Kind == simplex.Infeasible && dual.Kind == simplex.Optimal:
				t.Fatalf("seed %d: %v %+v, but the dual is %v %+v", seed, primal.Kind, primal.Verdict, dual.Kind, dual.Verdict)
			}
		}
	}
	if got := solve(fixtures.Problem(t, "general-dual").Dual()).Kind; got != simplex.Unbounded {
		t.Errorf("the dual of general-dual is %v", got)
	}
}

func TestSolvingAgainAtEachEndOfARangeGivesThePredictedObjective(t *testing.T) {
	eachOptimum(2500, func(seed int, p *lp.Problem, last *simplex.Step) {
		s := analysis.NewSensitivity(last)
		v := s.Optimum.Verdict
		for i, r := range s.Rows {
			now := p.Rows[i].RHS
			for _, rhs := range ends(r.Interval, now) {
				if r.Side(now) != 0 || !hasOptimum(analysis.WithRHS(p, i, rhs), v.Objective.Add(r.Price.Mul(rhs.Sub(now)))) {
					t.Fatalf("seed %d: row %d at %v, range %+v", seed, i, rhs, r)
				}
			}
			// Off a degenerate vertex, the basis stops being feasible just past an end.
			if beyond := r.High.Value.Add(rational.New(1, 1000)); r.High.Finite && len(p.Variables) == len(s.Optimum.Form.OneSided.Variables) {
				changed := analysis.WithRHS(p, i, beyond)
				if first, fault := simplex.BeginAt(changed, simplex.X0Start, s.Optimum.Form.Names(s.Optimum.Dict.Basic())); fault == nil &&
					first.FirstDictionary().Dict.Feasible() && !slices.ContainsFunc(p.Variables, lp.Variable.IsFree) {
					t.Fatalf("seed %d: the range of row %d ends too soon", seed, i)
				}
			}
		}
		for j, r := range s.Variables {
			now := p.Objective.Coefficient(linear.Var(j))
			for _, cost := range ends(r.Interval, now) {
				if r.Side(now) != 0 || !hasOptimum(analysis.WithCost(p, linear.Var(j), cost), v.Objective.Add(v.Point[j].Mul(cost.Sub(now)))) {
					t.Fatalf("seed %d: variable %d at %v, range %+v", seed, j, cost, r)
				}
			}
		}
	})
}

func TestTheValueFunctionAgreesWithSolving(t *testing.T) {
	eachOptimum(600, func(seed int, p *lp.Problem, _ *simplex.Step) {
		for i := range p.Rows {
			f, err := analysis.NewValueFunction(t.Context(), p, i, ignore)
			if err != nil {
				t.Fatal(err)
			}
			for k, piece := range f.Pieces {
				if k > 0 && (!f.Pieces[k-1].High.Value.Equal(piece.Low.Value) || f.Pieces[k-1].Slope.Equal(piece.Slope)) {
					t.Fatalf("seed %d, row %d: the pieces do not meet at a true breakpoint: %+v", seed, i, f.Pieces)
				}
				for _, rhs := range ends(piece.Interval, p.Rows[i].RHS) {
					if !hasOptimum(analysis.WithRHS(p, i, rhs), piece.At(rhs)) {
						t.Fatalf("seed %d, row %d: wrong at %v", seed, i, rhs)
					}
				}
			}
			if low := f.Pieces[0].Low; low.Finite && solve(analysis.WithRHS(p, i, low.Value.Sub(rational.New(1, 100)))).Kind != simplex.Infeasible {
				t.Fatalf("seed %d, row %d: feasible before the first piece", seed, i)
			}
		}
	})
}

func TestChemicals(t *testing.T) {
	p := fixtures.Problem(t, "chemicals")
	f, _ := analysis.NewValueFunction(t.Context(), p, 0, ignore)
	if sides, optima := f.Breakpoints(); fmt.Sprint(sides, optima, f.Pieces[1].Slope) != "[0 6 38/3] [0 6 26/3] 2/5" {
		t.Errorf("breakpoints %v, %v", sides, optima)
	}
	_, bases, _ := analysis.AllBases(t.Context(), p, ignore)
	counts := map[analysis.State]int{}
	for _, b := range bases {
		counts[b.State]++
	}
	if len(bases) != 10 || counts[analysis.Feasible] != 5 || counts[analysis.Singular] != 1 {
		t.Errorf("bases: %v", counts)
	}
	if vertices := analysis.Vertices(analysis.Corners(analysis.Boundaries(simplex.NewForm(p, simplex.X0Start)), 2)); len(vertices) != 5 || len(analysis.Edges(vertices)) != 5 {
		t.Errorf("vertices: %v", vertices)
	}
}

func TestTheCubeHasEightVerticesAndTwelveEdges(t *testing.T) {
	form := simplex.NewForm(fixtures.Problem(t, "klee-minty"), simplex.X0Start)
	if vertices := analysis.Vertices(analysis.Corners(analysis.Boundaries(form), 3)); len(vertices) != 8 || len(analysis.Edges(vertices)) != 12 {
		t.Errorf("vertices: %v", vertices)
	}
}

func TestSomeBasisIsOptimalAndNoneIsBetter(t *testing.T) {
	eachOptimum(300, func(seed int, p *lp.Problem, last *simplex.Step) {
		_, bases, err := analysis.AllBases(t.Context(), p, ignore)
		if err != nil || !slices.ContainsFunc(bases, func(b analysis.Basis) bool { return b.Optimal }) {
			t.Fatalf("seed %d: no optimal basis, %v", seed, err)
		}
		for _, b := range bases {
			if b.State == analysis.Feasible && (p.CheckPoint(b.Point) != nil || b.Objective.Cmp(last.Verdict.Objective) == p.Sense.Sign()) {
				t.Fatalf("seed %d: %+v", seed, b)
			}
		}
	})
}

func TestAFeasiblePointSlidesToAVertexThatIsNoWorse(t *testing.T) {
	eachOptimum(1500, func(seed int, p *lp.Problem, last *simplex.Step) {
		other := p.Clone()
		other.Sense = p.Sense.Opposite()
		far, half := solve(other).Verdict.Point, rational.New(1, 2)
		point := lp.Along(lp.Along(far, far, half.Neg()), last.Verdict.Point, half)
		descent := analysis.ToVertex(last.Form, point)
		for _, slide := range descent.Slides {
			if p.CheckPoint(slide.Reached) != nil || p.Objective.At(point).Cmp(p.Objective.At(slide.Reached)) == p.Sense.Sign() {
				t.Fatalf("seed %d: %+v", seed, slide)
			}
			point = slide.Reached
		}
		vertices := analysis.Vertices(analysis.Corners(analysis.Boundaries(last.Form), len(point)))
		isThere := slices.ContainsFunc(vertices, func(c analysis.Corner) bool { return slices.EqualFunc(c.Point, point, rational.Number.Equal) })
		if isThere != (descent.Ending == analysis.AtVertex) || descent.Ending == analysis.OnRay || descent.Ending == analysis.OnLine && len(vertices) > 0 {
			t.Fatalf("seed %d: ended at %v with %d", seed, point, descent.Ending)
		}
	})
}
