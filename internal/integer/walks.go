package integer

import (
	"context"
	"slices"
	"strconv"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// Begin returns the step from which a node's walk goes on. Its parent must have been visited.
func (s *Search) Begin(id ID, rule simplex.Rule) *simplex.Node {
	n := s.Node(id)
	switch n.Origin {
	case Relaxation:
		return s.from
	case AnyPoint:
		f := s.from.Step.Form
		first, _ := simplex.Beginning{Start: f.Start, Conventions: f.Conventions}.Of(s.NearestPoint())
		return simplex.NewHistory(first, rule)
	default:
		last, row := s.Walk(n.Parent).Step, n.Row
		row.Name = lp.NewNamer(s.Program.RowNames()...).Name(s.rowStem() + strconv.Itoa(s.Rank(id)))
		return simplex.NewHistory(last.WithRow(row, spareRow(last, n)), rule)
	}
}

func (s *Search) rowStem() string {
	if s.Method == Gomory {
		return "cut"
	}
	return "branch"
}

// Rank returns how many branches or cuts lead to a node.
func (s *Search) Rank(id ID) int {
	if s.SeeksAnyPoint() {
		return max(s.Node(id).Depth-1, 0)
	}
	return s.Node(id).Depth
}

// spareRow returns the slack of an added row whose place a node's row takes, or simplex.None. A few
// rows are all kept, as on paper. After that a cut replaces a slack one, and a branch one that it implies.
func spareRow(last *simplex.Step, n *Node) linear.Var {
	const allKept = 8
	f := last.Form
	if len(f.Added) < allKept {
		return simplex.None
	}
	for k, slack := range f.AddedSlacks() {
		row := f.Added[k]
		isImplied := row.Relation == n.Row.Relation && row.Left.Minus(n.Row.Left).IsZero()
		if last.Dict.ValueOf(slack).Sign() > 0 && (n.Origin == Cut || isImplied) {
			return slack
		}
	}
	return simplex.None
}

// solve returns the end of a node's walk under a rule, or nil if it was stopped.
func (s *Search) solve(ctx context.Context, id ID, plan simplex.Plan) *simplex.Node {
	tip := s.Begin(id, plan.Rule)
	if s.Rank(id) == 0 {
		return solveAfresh(ctx, tip, plan)
	}
	for !tip.Step.Kind.IsFinal() {
		if ctx.Err() != nil || tip.Step.Pivots > plan.MaxPivots {
			return nil
		}
		if move, isDue := s.lexicographicMove(id, tip.Step); isDue {
			tip = tip.Follow(tip.Step.Make(move, plan.Rule), plan.Rule)
		} else {
			tip = tip.Follow(tip.Step.Next(plan.Rule), plan.Rule)
		}
	}
	return tip
}

// solveAfresh keeps only some of the steps, since a whole walk may be long.
func solveAfresh(ctx context.Context, from *simplex.Node, plan simplex.Plan) *simplex.Node {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	tip := from.Extend(from.Step.RunOn(ctx, plan.Rule, func(step *simplex.Step) {
		if step.Pivots > plan.MaxPivots {
			stop()
		}
	}))
	if tip.Step.Verdict == nil || tip.Step.Pivots > plan.MaxPivots {
		return nil
	}
	return tip
}

// Walk returns the last step of a visited node. One that was let go is made again from its nearest ancestor's.
func (s *Search) Walk(id ID) *simplex.Node {
	var lost []ID
	for at := id; s.Node(at).walk == nil; at = s.Node(at).Parent {
		lost = append(lost, at)
	}
	for _, at := range slices.Backward(lost) {
		s.Node(at).walk = s.solve(context.Background(), at, simplex.Plan{Rule: s.Node(at).Rule, MaxPivots: simplex.DefaultMaxPivots})
	}
	return s.Node(id).walk
}

// letGo bounds the memory: it drops the walks of a visited node and of its ancestors, unless a child will soon need them.
func (s *Search) letGo(id ID) {
	const firstKept, mostCheckpoints = 200, 1000
	isWaiting := func(child ID) bool {
		return s.Node(child).Fate == Open && s.layer(child) == s.layer(s.Node(child).Parent)
	}
	for at := id; s.Node(at).walk != nil; at = s.Node(at).Parent {
		n := s.Node(at)
		if n.Fate == Split && (n.Depth+1)%layerDepth == 0 && !n.isKept && s.checkpoints < mostCheckpoints {
			n.isKept = true
			s.checkpoints++
		}
		isNeeded := slices.ContainsFunc(s.Children(at), isWaiting)
		if at == Root || at != id && isNeeded {
			return
		}
		if !isNeeded && !n.isKept && n.Number > firstKept {
			n.walk = nil
		} else if at != id {
			return
		}
	}
}
