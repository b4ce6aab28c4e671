package analysis_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

func graphically(t *testing.T, p *lp.Problem) *analysis.Graphical {
	t.Helper()
	plane, isFlat := analysis.NewPlane(p)
	if !isFlat {
		t.Fatal("the problem is not read as one in two variables")
	}
	return analysis.SolveGraphically(plane)
}

func TestGraphicalMethodOnTheLectures(t *testing.T) {
	for _, c := range []struct {
		problem, optimum, points string
		ending                   analysis.GraphEnding
	}{
		{"dorian", "320", "[[18/5 7/5]]", analysis.OptimalCorner},
		{"chemicals", "8", "[[3 5]]", analysis.OptimalCorner},
		{"trucks-cars", "120", "[[40 0] [20 30]]", analysis.OptimalEdge},
		{"both-infeasible", "0", "[]", analysis.NoPoint},
		{"unbounded", "0", "[]", analysis.NoBound},
		{"min -x1 - 3x2\n2x1 + x2 + s1 = 4\nx1 + 2x2 + s2 = 4", "-6", "[[0 2 2 0]]", analysis.OptimalCorner},
	} {
		g := graphically(t, fixtures.Problem(t, c.problem))
		var points []lp.Point
		for _, k := range g.Best {
			points = append(points, g.Lift(g.Corners[k]))
		}
		if g.Ending != c.ending || g.Optimum.String() != c.optimum || fmt.Sprint(points) != c.points {
			t.Errorf("%s: ending %d with %v at %v", c.problem, g.Ending, g.Optimum, points)
		}
	}
}

// withTypedSlacks writes a problem's inequalities as equations, with slacks of several sizes.
func withTypedSlacks(p *lp.Problem) {
	for i, row := range p.Rows {
		if row.Relation == lp.AtMost || row.Relation == lp.AtLeast {
			size := rational.Int(int64(1 + i%2))
			if row.Relation == lp.AtLeast {
				size = size.Neg()
			}
			slack := p.AddVariable("s"+strconv.Itoa(i+1), lp.NonNegative())
			p.Rows[i].Left, p.Rows[i].Relation = row.Left.Plus(linear.Of(slack).Scale(size)), lp.Equal
		}
	}
}

func TestGraphicalMethodAgreesWithTheSimplexMethod(t *testing.T) {
	met := map[analysis.GraphEnding]int{}
	for seed := range 2000 {
		p := fixtures.Random(seed)
		if len(p.Variables) != 2 {
			continue
		}
		if seed%3 == 0 {
			withTypedSlacks(p)
		}
		g := graphically(t, p)
		met[g.Ending]++
		if !agreesWithSimplex(p, g) {
			t.Fatalf("seed %d: the ending %d is not the simplex method's", seed, g.Ending)
		}
		checkCorners(t, seed, p, g)
	}
	if len(met) != int(analysis.OptimalLine)+1 {
		t.Errorf("some endings were never met: %v", met)
	}
}

func agreesWithSimplex(p *lp.Problem, g *analysis.Graphical) bool {
	end := simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig)
	switch g.Ending {
	case analysis.NoPoint:
		conflict := g.Conflict()
		return end.Kind == simplex.Infeasible && analysis.NewRegion(g.Pick(conflict)).IsEmpty()
	case analysis.NoBound:
		return end.Kind == simplex.Unbounded && g.Problem.CheckUnbounded(g.Anchors[g.Ray.Anchor], g.Ray.Direction) == nil
	default:
		if end.Kind != simplex.Optimal || p.CheckOptimal(g.Lift(g.Anchors[g.Best[0]]), end.Verdict.Multipliers) != nil {
			return false
		}
		isUnique := g.Ending == analysis.OptimalCorner
		if g.Ending == analysis.EveryPoint {
			isUnique = len(g.Anchors) == 1 && len(g.Rays()) == 0
		}
		return g.Optimum.Equal(end.Verdict.Objective) && isUnique == (end.Verdict.Another == nil)
	}
}

// checkCorners holds each corner to its working, and all of them to the feasible bases.
func checkCorners(t *testing.T, seed int, p *lp.Problem, g *analysis.Graphical) {
	t.Helper()
	var corners, ofBases []string
	for _, corner := range g.Corners {
		corners = append(corners, fmt.Sprint(g.Lift(corner)))
		if single := g.Intersect(corner).Single; len(single.Left.Terms) != 1 || !single.Left.At(corner).Equal(single.RHS) {
			t.Fatalf("seed %d: the corner %v does not solve %v", seed, corner, single)
		}
	}
	if slices.ContainsFunc(p.Variables, func(v lp.Variable) bool { return v.IsFree() }) {
		return // splitting a free variable makes bases that are no corners
	}
	_, bases, err := analysis.AllBases(t.Context(), p, func(int) {})
	for _, b := range bases {
		if b.State == analysis.Feasible {
			ofBases = append(ofBases, fmt.Sprint(b.Point))
		}
	}
	slices.Sort(corners)
	slices.Sort(ofBases)
	if err != nil || !slices.Equal(corners, slices.Compact(ofBases)) {
		t.Fatalf("seed %d: the corners are %v, but the feasible bases give %v (%v)", seed, corners, ofBases, err)
	}
}
