package integer

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

var usualPlan = Plan{Plan: simplex.Plan{MaxPivots: simplex.DefaultMaxPivots}, MaxNodes: DefaultMaxNodes}

func begin(t testing.TB, p *lp.Problem, method Method, how simplex.Beginning) *Search {
	t.Helper()
	prepared, refusal := Prepare(p, method)
	if refusal != nil {
		t.Fatalf("refused: %+v", refusal)
	}
	first, _ := how.Of(prepared.Program)
	return NewSearch(prepared, simplex.NewHistory(first, simplex.Dantzig))
}

func search(t testing.TB, p *lp.Problem, method Method, plan Plan) (*Search, Verdict) {
	t.Helper()
	s := begin(t, p, method, simplex.Beginning{})
	s.Run(context.Background(), plan, func(int) {})
	return s, s.Verdict()
}

const boxLow, boxHigh = -2, 4

// boxed returns a small problem whose variables lie between boxLow and boxHigh, by their bounds or by rows.
func boxed(seed int) *lp.Problem {
	r := fixtures.Seeded(seed)
	p, n := &lp.Problem{Sense: linear.Sense(r.IntN(2))}, 1+r.IntN(3)
	number := func(most int) rational.Number {
		return rational.New(int64(r.IntN(2*most+1)-most), []int64{1, 1, 1, 1, 2, 3}[r.IntN(6)])
	}
	low, high := lp.At(rational.Int(boxLow)), lp.At(rational.Int(boxHigh))
	half := func(n int64) lp.Bound { return lp.At(rational.New(n, 2)) }
	zero, unit := lp.At(rational.Int(0)), lp.At(one)
	kinds := []lp.Interval{{Low: zero}, {Low: zero}, {Low: zero, High: high}, {Low: zero, High: unit}, {}, {High: half(5)}, {Low: half(-3), High: half(7)}, {Low: unit, High: unit}, {Low: half(1)}}
	inside := make(lp.Point, n)
	for j := range n {
		v := p.AddVariable(fmt.Sprintf("x%d", j+1), kinds[r.IntN(len(kinds))])
		if values := p.Variables[j]; !values.Low.Finite || !values.High.Finite {
			p.Rows = append(p.Rows, lp.Row{Left: linear.Of(v), Relation: lp.Between, Low: low.Value, RHS: high.Value})
		}
		p.Objective, inside[j] = p.Objective.Plus(linear.Of(v).Scale(number(5))), rational.New(int64(1+r.IntN(3)), 2)
	}
	p.Objective.Constant = number(2)
	for range 1 + r.IntN(3) {
		row := lp.Row{Relation: []lp.Relation{lp.AtMost, lp.AtMost, lp.AtMost, lp.AtLeast, lp.AtLeast, lp.Equal}[r.IntN(6)]}
		for j := range n {
			row.Left = row.Left.Plus(linear.Of(linear.Var(j)).Scale(number(7)))
		}
		room := [...]int64{lp.AtMost: 1, lp.AtLeast: -1, lp.Equal: 0}[row.Relation]
		row.RHS = row.Left.At(inside).Add(number(6).Abs().Mul(rational.Int(room)))
		p.Rows = append(p.Rows, row)
	}
	p.NameRows()
	return p
}

// lattice returns every point of the box whose first so many variables are whole, and whose others are 0.
func lattice(variables, whole int) []lp.Point {
	return latticeBetween(variables, whole, boxLow, boxHigh)
}

func latticeBetween(variables, whole int, low, high int64) []lp.Point {
	points := []lp.Point{make(lp.Point, variables)}
	for j := range whole {
		var next []lp.Point
		for _, point := range points {
			for x := low; x <= high; x++ {
				next = append(next, slices.Replace(slices.Clone(point), j, j+1, rational.Int(x)))
			}
		}
		points = next
	}
	return points
}

func wholePoints(p *lp.Problem) []lp.Point {
	return slices.DeleteFunc(lattice(len(p.Variables), len(p.Variables)), func(x lp.Point) bool { return p.CheckPoint(x) != nil })
}

func checkAgainst(t *testing.T, seed int, p *lp.Problem, v Verdict, points []lp.Point) {
	t.Helper()
	if len(points) == 0 {
		if v.Kind != simplex.Infeasible || !v.Proven {
			t.Fatalf("seed %d: %+v, but there is no whole point", seed, v)
		}
		return
	}
	best := p.Objective.At(slices.MaxFunc(points, func(a, b lp.Point) int { return p.Objective.At(a).Cmp(p.Objective.At(b)) * p.Sense.Sign() }))
	if v.Kind != simplex.Optimal || !v.Proven || !v.Objective.Equal(best) {
		t.Fatalf("seed %d: %v %v (proven: %v), but enumeration gives %v", seed, v.Kind, v.Objective, v.Proven, best)
	}
}

func checkCuts(t *testing.T, seed int, s *Search, points []lp.Point) {
	t.Helper()
	for _, cut := range s.Cuts() {
		if slices.ContainsFunc(points, func(x lp.Point) bool { return cut.Interval().Side(cut.Left.At(x)) != 0 }) {
			t.Fatalf("seed %d: the cut %+v removes a whole point", seed, cut)
		}
	}
}

func TestBothMethodsAgreeWithEnumeration(t *testing.T) {
	mostCuts, searched := 0, 0
	for seed := range 3000 {
		p := boxed(seed)
		points := wholePoints(p)
		how := simplex.Beginning{Start: simplex.Starts()[seed%4], Conventions: simplex.Conventions{MinimizeOnly: seed%3 == 0}}
		plan := usualPlan
		plan.Rule, p.Free = simplex.Rules()[seed%5], lp.FreeMethods()[seed/4%2]
		for _, method := range []Method{BranchAndBound, Gomory} {
			s := begin(t, p, method, how)
			s.Run(context.Background(), plan, func(int) {})
			checkAgainst(t, seed, p, s.Verdict(), points)
			checkCuts(t, seed, s, points)
			mostCuts, searched = max(mostCuts, len(s.Cuts())), searched+min(s.Visits()-1, 1)
		}
	}
	t.Logf("%d searches went past the relaxation; the longest made %d cuts", searched, mostCuts)
	if mostCuts <= TextbookCuts || searched < 3000 {
		t.Errorf("the problems are too easy: %d searched, at most %d cuts", searched, mostCuts)
	}
}

func TestAnyChoicesReachTheSameOptimum(t *testing.T) {
	for seed := range 600 {
		p, r := boxed(seed), fixtures.Seeded(-seed)
		s := begin(t, p, Methods()[1+seed%2], simplex.Beginning{})
		s.Visit(context.Background(), Root, usualPlan.Plan)
		for range 12 {
			chooseAtRandom(r, s)
		}
		s.Run(context.Background(), usualPlan, func(int) {})
		checkAgainst(t, seed, p, s.Verdict(), wholePoints(p))
		checkCuts(t, seed, s, wholePoints(p))
	}
}

func chooseAtRandom(r *rand.Rand, s *Search) {
	if r.IntN(4) == 0 {
		s.Forget(1 + r.IntN(s.Visits()))
	}
	if id := s.Visited(s.Visits()); s.Node(id).Fate == Split {
		sources := s.Sources(id)
		s.SplitOn(id, sources[r.IntN(len(sources))])
	}
	if open := s.OpenAfter(s.Visits()); len(open) > 0 {
		if open[0] != s.Next() {
			panic("the first open node is not the next")
		}
		s.Visit(context.Background(), open[r.IntN(len(open))], usualPlan.Plan)
	}
}

func TestAMixedProblemAgreesWithSolvingForEachWholePart(t *testing.T) {
	for seed := range 600 {
		p := boxed(seed)
		whole := len(p.Variables) - 1
		if whole == 0 {
			continue
		}
		var optima []lp.Point
		for _, point := range lattice(len(p.Variables), whole) {
			fixed := p.Clone()
			for j := range whole {
				fixed.Rows = append(fixed.Rows, lp.Row{Left: linear.Of(linear.Var(j)), Relation: lp.Equal, RHS: point[j]})
			}
			if last := simplex.Begin(fixed, simplex.X0Start).Solve(simplex.Bland); last.Kind == simplex.Optimal {
				optima = append(optima, last.Verdict.Point)
			}
		}
		p.Whole = p.VariableNames()[:whole]
		_, v := search(t, p, BranchAndBound, usualPlan)
		checkAgainst(t, seed, p, v, optima)
	}
}

func TestKnownVerdicts(t *testing.T) {
	for problem, want := range map[string]string{
		"dorian":                                "optimal 400",
		"max x1 + x2\n1 <= 3x1 <= 2\nx2 <= 1":   "infeasible",
		"unbounded":                             "unbounded",
		"max x1\n7x1 - 5x2 = 1":                 "unbounded",
		"max x1\n3x1 - 2x2 <= 1\n2 <= 5x3 <= 4": "infeasible",
		"max x1 - x2\n2x1 - 2x2 <= 1":           "optimal 0",
		"infeasible":                            "infeasible",
	} {
		for _, method := range []Method{BranchAndBound, Gomory} {
			_, v := search(t, fixtures.Problem(t, problem), method, usualPlan)
			if got := fmt.Sprint(v.Kind, " ", v.Objective); !strings.HasPrefix(got, want) || !v.Proven {
				t.Errorf("%q by %v: got %s, proven: %v; want %s", problem, method, got, v.Proven, want)
			}
		}
	}
}

func TestAnEndlessSearchStopsAndKeepsFewWalks(t *testing.T) {
	plan := usualPlan
	plan.MaxNodes = 3000
	s, v := search(t, fixtures.Problem(t, "max x1\n2x1 - 2x2 = 1"), BranchAndBound, plan)
	kept := 0
	for _, n := range s.nodes {
		if n.walk != nil {
			kept++
		}
	}
	if v.Kind != simplex.Stopped || s.Visits() != plan.MaxNodes || kept > 250 {
		t.Errorf("%v after %d nodes, with %d walks kept", v.Kind, s.Visits(), kept)
	}
	for _, number := range []int{2999, 1500, 201} {
		n := *s.Node(s.Visited(number))
		last := s.Walk(s.Visited(number)).Step
		if n.HasBound() != (last.Kind == simplex.Optimal) || !last.Verdict.Objective.Equal(n.Bound) || len(last.Dict.Basic()) > 12 {
			t.Errorf("node %d was %+v, and is made again as %+v", number, n, last.Verdict)
		}
	}
}

// A premium is how much more an item is worth than it weighs.
type premium func(*rand.Rand) int

func loose(r *rand.Rand) int { return r.IntN(40) }

// correlated makes all items about equally good, so that bounds close few nodes.
func correlated(*rand.Rand) int { return 10 }

// knapsack has room for half of its items' weight.
func knapsack(seed, items int, extra premium) (p *lp.Problem, best int) {
	r := fixtures.Seeded(seed)
	p = &lp.Problem{Rows: []lp.Row{{Name: "room"}}}
	weights, values, room := make([]int, items), make([]int, items), 0
	for j := range items {
		weights[j] = 10 + r.IntN(90)
		values[j], room = weights[j]+extra(r), room+weights[j]/2
		x := linear.Of(p.AddVariable(fmt.Sprintf("x%d", j+1), lp.Interval{Low: lp.At(rational.Int(0)), High: lp.At(one)}))
		p.Objective, p.Rows[0].Left = p.Objective.Plus(x.Scale(rational.Int(int64(values[j])))), p.Rows[0].Left.Plus(x.Scale(rational.Int(int64(weights[j]))))
	}
	p.Rows[0].RHS = rational.Int(int64(room))
	byRoom := make([]int, room+1)
	for j, weight := range weights {
		for left := room; left >= weight; left-- {
			byRoom[left] = max(byRoom[left], byRoom[left-weight]+values[j])
		}
	}
	return p, byRoom[room]
}

func TestAStoppedSearchBracketsTheOptimum(t *testing.T) {
	p, best := knapsack(1, 20, loose)
	want, plan := rational.Int(int64(best)), usualPlan
	for plan.MaxNodes = 1; ; plan.MaxNodes *= 2 {
		_, v := search(t, p, BranchAndBound, plan)
		if v.Kind == simplex.Optimal && v.Objective.Equal(want) {
			return
		}
		if v.Kind != simplex.Stopped || !v.Proven || v.Bound.Value.Cmp(want) < 0 || v.Objective.Cmp(want) > 0 {
			t.Fatalf("after %d nodes: %+v, but the optimum is %v", plan.MaxNodes, v, want)
		}
	}
}

func TestTheCheckNoticesALostPoint(t *testing.T) {
	for name, spoil := range map[string]func(s *Search){
		"a gap between the branches": func(s *Search) { s.Node(2).Row.RHS = s.Node(2).Row.RHS.Add(one) },
		"a better closed node":       func(s *Search) { s.Node(s.Visited(s.Visits())).Bound = rational.Int(350) },
		"a point that breaks a row":  func(s *Search) { s.Node(s.BestAfter(s.Visits())).Point = fixtures.Numbers(t, "4", "1") },
	} {
		s, _ := search(t, fixtures.Problem(t, "dorian"), BranchAndBound, usualPlan)
		spoil(s)
		if s.Verdict().Proven {
			t.Errorf("%s passed", name)
		}
	}
}

func BenchmarkKnapsack20(b *testing.B) {
	run := func(name string, seed int, extra premium) {
		b.Run(fmt.Sprint(name, "/seed=", seed), func(b *testing.B) {
			p, best := knapsack(seed, 20, extra)
			for b.Loop() {
				s, v := search(b, p, BranchAndBound, usualPlan)
				if !v.Proven || !v.Objective.Equal(rational.Int(int64(best))) {
					b.Fatalf("%+v, but the optimum is %d", v, best)
				}
				b.ReportMetric(float64(s.Visits()), "nodes")
			}
		})
	}
	for seed := range 3 {
		run("loose", seed, loose)
	}
	run("correlated", 0, correlated)
}
