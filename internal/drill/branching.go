package drill

import (
	"context"
	"math/rand/v2"
	"slices"

	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A branchScene is a finished search in which the first two branches settle the problem.
type branchScene struct {
	scene
	search   *integer.Search
	on       linear.Var
	branches []integer.ID // down, then up
}

func branchingDrill(r *rand.Rand, look view.Options) []Task {
	side := r.IntN(2)
	return slices.Concat(
		onShortSearch(r, look, func(c branchScene) []Task { return []Task{c.newRowTask(side), c.boundTask(1 - side)} }),
		onShortSearch(r, look, func(c branchScene) []Task { return c.settleTasks(side) }))
}

func onShortSearch(r *rand.Rand, look view.Options, ask func(branchScene) []Task) []Task {
	problems := positiveRecipe(anySense(r), 2, 2)
	problems.entries = []int64{1, 1, 2, 2, 3, 4}
	return onOptimum(r, problems, look, func(_ *rand.Rand, c scene) []Task {
		prepared, refusal := integer.Prepare(c.step.Form.Original, integer.BranchAndBound)
		if refusal != nil || allWhole(c.step.Verdict.Point) {
			return nil
		}
		search := integer.NewSearch(prepared, simplex.NewHistory(simplex.Begin(prepared.Program, simplex.X0Start), simplex.Dantzig))
		search.Run(context.Background(), integer.Plan{Plan: simplex.Plan{MaxPivots: 100}, MaxNodes: 3}, func(int) {})
		branches := search.Children(integer.Root)
		if search.Next() != integer.NoNode || len(branches) != 2 {
			return nil
		}
		if slices.ContainsFunc(branches, func(id integer.ID) bool { return !search.Node(id).HasBound() }) {
			return nil
		}
		return ask(branchScene{c, search, search.Node(integer.Root).On, branches})
	})
}

func (c branchScene) relaxation() Text {
	return F("{} and {} must be whole numbers. With fractions allowed, the optimum is at {}.", c.Original(0), c.Original(1), c.Tuple(c.step.Verdict.Point))
}

// limit returns the whole number to which a branch holds its variable.
func (c branchScene) limit(side int) rational.Number {
	row := c.search.Node(c.branches[side]).Row
	return row.RHS.Div(row.Left.Coefficient(c.on))
}

func (c branchScene) addedRow(side int) Text {
	return c.Row(lp.Row{Left: linear.Of(c.on), Relation: []lp.Relation{lp.AtMost, lp.AtLeast}[side], RHS: c.limit(side)}, c.Original)
}

func (c branchScene) point(side int) lp.Point {
	return c.search.Walk(c.branches[side]).Step.Verdict.Point
}

func (c branchScene) bound(side int) rational.Number { return c.search.Node(c.branches[side]).Bound }

func (c branchScene) newRowTask(side int) Task {
	n := numberQuestion{
		prompt: F("One branch adds the row {} {} n. What is n?", c.Original(c.on), Symbol([]string{"≤", "≥"}[side])), answer: c.limit(side),
		why: F("The branches {} and {} keep every whole point, and neither allows {}.", c.addedRow(0), c.addedRow(1), c.Num(c.step.Verdict.Point[c.on])),
		hints: []Text{
			F("Between which two whole numbers does {} lie?", c.Original(c.on)),
			Words("One branch stays at or below the lower of them, and the other at or above the higher."),
		},
		slips: []quiz.Slip{slipTo(c.limit(1-side), Words("That would still allow the point with the fraction."))},
	}
	return c.problemTask(n.question(), c.relaxation(), F("We branch on {}.", c.Original(c.on)))
}

func (c branchScene) boundTask(side int) Task {
	point, other := c.point(side), 1-c.on
	n := numberQuestion{
		prompt: F("What is the best {} in that branch, with fractions still allowed?", c.Z()), answer: c.bound(side),
		why: F("The branch has its optimum at {}.", c.Tuple(point)),
		hints: []Text{
			F("The old optimum breaks the new row, so the new one lies on its line: {} = {}.", c.Original(c.on), c.Num(c.limit(side))),
			F("Put that into both rows, and take the {} {} that they allow.", BySign(c.step.Sense().Sign(), "largest", "smallest"), c.Original(other)),
		},
		slips: []quiz.Slip{
			slipTo(c.step.Verdict.Objective, Words("That is the old optimum, which the new row cuts off.")),
			slipTo(point[other], F("That is {}. Put the point into {}.", c.Original(other), c.Z())),
		},
	}
	return c.problemTask(n.question(), c.relaxation(), F("One branch adds {}.", c.addedRow(side)))
}

// settleTasks gives the optimum of one branch, and leaves the other and the conclusion to the learner.
// It returns nil unless one branch has a plainly worse bound.
func (c branchScene) settleTasks(unsolved int) []Task {
	verdict, solved := c.search.Verdict(), 1-unsolved
	loser := 0
	if slices.EqualFunc(c.point(0), verdict.Point, rational.Number.Equal) {
		loser = 1
	}
	if verdict.Objective.Cmp(c.bound(loser)) != c.step.Sense().Sign() {
		return nil
	}
	n := numberQuestion{
		prompt: F("Finish the search. What is the best {} in whole numbers?", c.Z()), answer: verdict.Objective,
		why: F("{} is whole. The branch {} has the bound {}, so no whole point in it does better.", c.Tuple(verdict.Point), c.addedRow(loser), c.Num(c.bound(loser))),
		hints: []Text{
			F("Solve the other branch, {}.", c.addedRow(unsolved)),
			F("Its optimum is at {}. No whole point in a branch beats that branch's optimum.", c.Tuple(c.point(unsolved))),
		},
		slips: []quiz.Slip{slipTo(c.step.Verdict.Objective, Words("That is the optimum with fractions allowed."))},
	}
	reason := "That is the bound of the branch {}, at a point that is not whole."
	if allWhole(c.point(loser)) {
		reason = "That is the best in the branch {}. The other branch does better."
	}
	n.slips = append(n.slips, slipTo(c.bound(loser), F(reason, c.addedRow(loser))))
	known := F("The branch {} has its optimum at {}.", c.addedRow(solved), c.Tuple(c.point(solved)))
	return []Task{c.problemTask(n.question(), Words("This is another problem."), c.relaxation(), known)}
}
