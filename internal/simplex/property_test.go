package simplex_test

import (
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// checkProof runs the checker again, so that the test does not rest on Verdict.Proven.
func checkProof(t *testing.T, seed int, p *lp.Problem, last *simplex.Step) {
	t.Helper()
	var flaw *lp.Flaw
	switch v := last.Verdict; last.Kind {
	case simplex.Optimal:
		flaw = p.CheckOptimal(v.Point, v.Multipliers)
	case simplex.Infeasible:
		flaw = p.CheckInfeasible(v.Multipliers)
	case simplex.Unbounded:
		flaw = p.CheckUnbounded(v.Point, v.Ray)
	default:
		t.Fatalf("seed %d: the walk ended with %v", seed, last.Kind)
	}
	if flaw != nil || !last.Verdict.Proven {
		t.Fatalf("seed %d, %v: %v has the flaw %+v", seed, last.Form.Start, last.Kind, flaw)
	}
}

func checkAgrees(t *testing.T, seed int, got, want *simplex.Step) {
	t.Helper()
	if got.Kind != want.Kind || got.Kind == simplex.Optimal &&
		(!got.Verdict.Objective.Equal(want.Verdict.Objective) || (got.Verdict.Another == nil) != (want.Verdict.Another == nil)) {
		t.Fatalf("seed %d, %v: %v %+v, but also %v %+v", seed, got.Form.Start, got.Kind, got.Verdict, want.Kind, want.Verdict)
	}
}

func TestEveryStartAndRuleAgreeWithValidProofs(t *testing.T) {
	seen := map[simplex.Kind]int{}
	for seed := range 3000 {
		p := fixtures.Random(seed)
		want := simplex.Begin(p, simplex.X0Start).Solve(simplex.Bland)
		for _, start := range simplex.Starts() {
			for _, rule := range simplex.Rules() {
				steps := walk(t, simplex.Begin(p, start), rule, "")
				checkProof(t, seed, p, steps[len(steps)-1])
				checkAgrees(t, seed, steps[len(steps)-1], want)
				for k, s := range steps {
					seen[s.Kind]++
					if s.Kind == simplex.Pivoted && steps[k-1].Judge(s.Move) != simplex.Sound {
						t.Fatalf("seed %d: %v under %v made a pivot that it calls faulty", seed, start, rule)
					}
				}
			}
		}
	}
	for _, kind := range []simplex.Kind{simplex.Optimal, simplex.Infeasible, simplex.Unbounded, simplex.RowDropped, simplex.RaySetAside} {
		if seen[kind] < 100 {
			t.Errorf("only %d steps of kind %v; the random problems are too tame", seen[kind], kind)
		}
	}
}

func TestAnyPivotsAtAllStillLeadToTheVerdict(t *testing.T) {
	for seed := range 4000 {
		p, r := fixtures.Random(seed), fixtures.Seeded(seed)
		s := simplex.Begin(p, simplex.Starts()[seed%4])
		for range 6 {
			if s = s.ToChoice(); !s.CanPivot() || len(s.Dict.Basic()) == 0 || len(s.Dict.Nonbasic()) == 0 {
				break
			}
			m := simplex.Move{Enter: s.Dict.Nonbasic()[r.IntN(len(s.Dict.Nonbasic()))], Leave: s.Dict.Basic()[r.IntN(len(s.Dict.Basic()))]}
			if !s.Judge(m).Impossible() {
				s = s.Make(m, simplex.Dantzig)
			}
		}
		last := s.Solve(simplex.Rules()[seed%5])
		checkProof(t, seed, p, last)
		checkAgrees(t, seed, last, simplex.Begin(p, simplex.X0Start).Solve(simplex.Bland))
	}
}

// An optimum is the only one exactly when no variable can move while the objective stays put.
func TestAnotherOptimumAgreesWithSolvingOverTheOptimalFace(t *testing.T) {
	for seed := range 3000 {
		p := fixtures.Random(seed)
		last := simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig)
		if last.Kind != simplex.Optimal {
			continue
		}
		face, moves := p.Clone(), false
		face.Rows = append(face.Rows, lp.Row{Left: p.Objective.Homogeneous(), Relation: lp.Equal, RHS: last.Verdict.Objective.Sub(p.Objective.Constant)})
		for j := range 2 * len(p.Variables) {
			face.Objective, face.Sense = linear.Of(linear.Var(j/2)), linear.Sense(j%2)
			end := simplex.Begin(face, simplex.X0Start).Solve(simplex.Bland)
			moves = moves || end.Kind == simplex.Unbounded || !end.Verdict.Objective.Equal(last.Verdict.Point[j/2])
		}
		if moves != (last.Verdict.Another != nil) {
			t.Fatalf("seed %d: another optimum exists: %v, but the verdict has %+v", seed, moves, last.Verdict.Another)
		}
	}
}

func TestHistoryRecomputesTheStepsThatALongRunLeftOut(t *testing.T) {
	first := simplex.Begin(fixtures.Problem(t, "klee-minty-12"), simplex.X0Start)
	root := simplex.NewHistory(first, simplex.Dantzig)
	node := root.Extend(first.RunOn(t.Context(), simplex.Dantzig, func(*simplex.Step) {}))
	if kept := len(node.Kept()); kept > 400 || node.Step.Pivots != 1<<12-1 {
		t.Fatalf("kept %d steps of %d pivots", kept, node.Step.Pivots)
	}
	for want := 1<<12 - 1; want > 0; want-- {
		child := node
		if node = node.Parent(); node.Step.Pivots != want || node.Recent() != child {
			t.Fatalf("going back reached pivot %d, want %d", node.Step.Pivots, want)
		}
	}
}
