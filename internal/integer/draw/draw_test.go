package draw

import (
	"fmt"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

const (
	twoCuts    = "max x2\n3x1 + 2x2 <= 6\n-3x1 + 2x2 <= 0"
	farOff     = "max 5x1 + 8x2\nx1 + x2 <= 6\n5x1 + 9x2 <= 45"
	mixed      = farOff + "\nint x2"
	noPoint    = "max x1 + x2\n2x1 + 2x2 = 3"
	unbounded  = "max x1 + x2\n2x1 - 2x2 <= 1\n2x1 >= 1"
	longSearch = "min x1 + x2\n2x1 - 2x2 = 1"
	dense      = "max x1\nx1 - 100.5x2 <= 0\nx2 <= 1.5"
	worse      = "max 3x1 + 4x2\n5x1 + 7x2 <= 12"
	lucky      = "max x1 + x2\nx1 <= 2.25\nx2 <= 1.25"
	longCut    = "max 3apples + 4bananas\n2apples + 2bananas <= 7\n3apples + 5bananas <= 14"
)

func searched(t testing.TB, problem string, method integer.Method, nodes int) (*view.Display, *integer.Search) {
	t.Helper()
	prepared, refusal := integer.Prepare(fixtures.Problem(t, problem), method)
	if refusal != nil {
		t.Fatalf("refused: %+v", refusal)
	}
	first := simplex.Begin(prepared.Program, simplex.X0Start)
	s := integer.NewSearch(prepared, simplex.NewHistory(first, simplex.Dantzig))
	s.Run(t.Context(), integer.Plan{Plan: simplex.Plan{MaxPivots: 1_000_000}, MaxNodes: nodes}, func(int) {})
	return view.New(first.Form, view.Options{}), s
}

// A scene is a moment of a default search of at most 60 nodes.
type scene struct {
	problem string
	method  integer.Method
	visit   int
	stage   integer.Stage
}

func branching(problem string, visit int, stage integer.Stage) scene {
	return scene{problem, integer.BranchAndBound, visit, stage}
}

func ended(problem string) scene { return branching(problem, 0, integer.Concluded) }

func checkScenes(t *testing.T, name string, draw func(*view.Display, integer.Moment) []Text, scenes ...scene) {
	t.Helper()
	var out strings.Builder
	for _, c := range scenes {
		show, s := searched(t, c.problem, c.method, 60)
		m := integer.Moment{Search: s, Visit: c.visit, Stage: c.stage}
		if c.stage == integer.Concluded {
			m = s.End()
		}
		fmt.Fprintf(&out, "===== %s: %v, visit %d, %v\n", strings.ReplaceAll(c.problem, "\n", "; "), c.method, m.Visit, m.Stage)
		for _, line := range draw(show, m) {
			fmt.Fprintln(&out, strings.TrimRight(line.String(), " "))
		}
	}
	golden.Check(t, name, out.String())
}

func flowed(blocks func(*view.Display, integer.Moment) []Block) func(*view.Display, integer.Moment) []Text {
	return func(show *view.Display, m integer.Moment) []Text {
		return Plain.Flow(blocks(show, m), Margins{Prose: 80, Tables: 80})
	}
}

func TestGoldenPanels(t *testing.T) {
	panel := func(show *view.Display, m integer.Moment) []Block {
		proposed := integer.NoNode
		if m.Stage == integer.Divided {
			proposed = m.OpenAfter(m.Visit)[0]
		}
		return []Block{TreePanel(show, m, proposed, 9).Table()}
	}
	checkScenes(t, "panels", flowed(panel), branching("dorian", 0, integer.Posed), branching("dorian", 1, integer.Judged),
		branching("dorian", 2, integer.Divided), branching("dorian", 3, integer.Solving), ended("dorian"), ended(unbounded),
		branching(longSearch, 40, integer.Judged), scene{"dorian", integer.Gomory, 0, integer.Concluded},
		scene{longCut, integer.Gomory, 0, integer.Concluded})
}

func TestGoldenTrees(t *testing.T) {
	checkScenes(t, "trees", flowed(Tree), ended("dorian"), ended("max 5a + 4b + 3c\n4a + 3b + 3c <= 8"), ended(worse), ended(unbounded), ended(longSearch), scene{twoCuts, integer.Gomory, 0, integer.Concluded})
}

func TestGoldenPictures(t *testing.T) {
	lines := func(show *view.Display, m integer.Moment) []Text {
		drawing, _ := Picture(show, m)
		return drawing.Lines(Plain, 44, 18)
	}
	checkScenes(t, "pictures", lines, branching("dorian", 0, integer.Posed), branching("dorian", 1, integer.Judged),
		branching("dorian", 1, integer.Divided), branching("dorian", 3, integer.Judged), ended("dorian"),
		scene{twoCuts, integer.Gomory, 2, integer.Divided}, branching(mixed, 1, integer.Divided), ended(unbounded), branching(unbounded, 2, integer.Judged),
		ended(dense), ended(noPoint), branching(longSearch, 39, integer.Judged), branching(lucky, 1, integer.Judged), ended(lucky), ended(worse))
}

func TestGoldenRounding(t *testing.T) {
	const four = "max a + b + c + d\n4a <= 5\n4b <= 5\n4c <= 5\n"
	checkScenes(t, "rounding", flowed(WhyRoundingFails), branching("dorian", 1, integer.Solving), branching("dorian", 1, integer.Judged),
		ended("dorian"), ended(farOff), ended(worse), ended(mixed), ended(noPoint), ended(four+"4d <= 5"), ended(four+"4d <= 7"),
		ended("max x1 + x2\nx1 + 2x2 <= 4\n0 <= x1 <= 2.5"), ended("max x1\n2x1 + x2 <= 3\nint x1"), ended("max x1\n2x1 + 3x2 = 3"), ended(twoCuts))
}

func TestGoldenTikZ(t *testing.T) {
	tikz := func(show *view.Display, m integer.Moment) []Text {
		drawing, _ := Picture(show, m)
		return []Text{Words(Tree(show, m)[0].(Figure).TikZ()), Words(drawing.TikZ())}
	}
	checkScenes(t, "tikz", tikz, branching(twoCuts, 2, integer.Divided), ended(worse))
}

// What is drawn at a moment must not depend on how far the search has gone since.
func TestLaterVisitsChangeNothing(t *testing.T) {
	drawn := func(show *view.Display, m integer.Moment) string {
		drawing, _ := Picture(show, m)
		blocks := append(Tree(show, m), TreePanel(show, m, integer.NoNode, 9).Table(), Figure{Drawing: drawing})
		return fmt.Sprint(Plain.Flow(append(blocks, WhyRoundingFails(show, m)...), Margins{Prose: 80, Tables: 80}))
	}
	for _, problem := range []string{"dorian", twoCuts, farOff, noPoint, unbounded, "max x1 + x2\nx1 + x2 <= -1", "max x1 + x2\n2x1 + 2x2 <= 1e400 + 1"} {
		for _, method := range []integer.Method{integer.BranchAndBound, integer.Gomory} {
			show, whole := searched(t, problem, method, 12)
			for visit := 1; visit <= whole.Visits(); visit++ {
				_, part := searched(t, problem, method, visit)
				for _, stage := range []integer.Stage{integer.Solving, integer.Judged, integer.Divided} {
					early, late := integer.Moment{Search: part, Visit: visit, Stage: stage}, integer.Moment{Search: whole, Visit: visit, Stage: stage}
					if drawn(show, early) != drawn(show, late) {
						t.Errorf("%q, %v: visit %d, %v, shows what comes later", problem, method, visit, stage)
					}
				}
			}
		}
	}
}

func BenchmarkDeepTree(b *testing.B) {
	show, s := searched(b, longSearch, integer.BranchAndBound, integer.DefaultMaxNodes)
	b.Run("panel", func(b *testing.B) {
		for b.Loop() {
			TreePanel(show, s.End(), integer.NoNode, 9)
		}
	})
	b.Run("picture", func(b *testing.B) {
		for b.Loop() {
			drawing, _ := Picture(show, integer.Moment{Search: s, Visit: s.Visits(), Stage: integer.Judged})
			drawing.Lines(Plain, 44, 18)
		}
	})
}
