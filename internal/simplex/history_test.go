package simplex_test

import (
	"runtime"
	"slices"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/simplex"
)

func TestALongWalkLetsItsStepsGoAndFindsThemAgain(t *testing.T) {
	first := simplex.Begin(fixtures.Problem(t, "klee-minty-13"), simplex.X0Start)
	root := simplex.NewHistory(first, simplex.Dantzig)
	node, steps := root, []*simplex.Step{first}
	for !node.Step.Kind.IsFinal() {
		node = node.Follow(node.Step.Next(simplex.Dantzig), simplex.Dantzig)
		steps = append(steps, node.Step)
	}
	check := func(depth int) {
		if depth%1000 == 0 {
			runtime.GC()
		}
		if node.Depth() != depth || !slices.Equal(node.Step.Dict.Basic(), steps[depth].Dict.Basic()) {
			t.Fatalf("step %d is not the one that was taken", depth)
		}
		if kept := len(root.RecentTip().Kept()); kept > 2500 {
			t.Fatalf("at step %d, %d steps are kept", depth, kept)
		}
	}
	for depth := len(steps) - 1; depth > 5; depth-- {
		check(depth)
		node = node.Parent()
	}
	for depth := 5; depth < len(steps); depth++ {
		check(depth)
		node = node.Recent()
	}
}

func TestABranchFromAStepThatWasLetGoIsKept(t *testing.T) {
	first := simplex.Begin(fixtures.Problem(t, "klee-minty-17"), simplex.X0Start) // its gaps need checkpoints
	root := simplex.NewHistory(first, simplex.Dantzig)
	node := root.Extend(first.RunOn(t.Context(), simplex.Dantzig, func(*simplex.Step) {}))
	back := func(steps int) {
		for range steps {
			want := node.Step.Pivots - 1
			if node = node.Parent(); node.Step.Pivots < want || node.Step.Pivots > want+1 {
				t.Fatalf("going back reached pivot %d, want %d", node.Step.Pivots, want)
			}
		}
	}
	back(100)
	held, depth := node, node.Depth()
	back(3000)
	branch := held.Follow(held.Step.Next(simplex.Bland), simplex.Bland)
	back(3000)
	if tips := root.Tips(); len(tips) != 2 || tips[1] != branch || branch.Depth() != depth+1 {
		t.Errorf("there are %d branches, and the new one is at step %d, want %d", len(tips), branch.Depth(), depth+1)
	}
}
