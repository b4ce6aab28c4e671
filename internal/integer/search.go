package integer

import (
	"context"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// DefaultMaxNodes is the number of nodes at which a search stops unless another is given.
const DefaultMaxNodes = 100_000

// layerDepth is how deep the search goes before it turns to shallower nodes. In an
// unbounded region one branch may go on for ever, with the answer in another.
const layerDepth = 128

// A Search is a tree of nodes and the order in which they were visited. A visit
// solves a node, judges it, and gives it the default children if it needs any.
type Search struct {
	*Prepared
	nodes   []Node
	visits  []ID
	open    [][]ID // by layer; the last of the first layer that has any is next
	from    *simplex.Node
	pivots  int
	spacing rational.Number
	// checkpoints counts the walks that are kept so that others can be made again quickly.
	checkpoints int
}

// NewSearch returns a search that has visited nothing. The relaxation's walk goes on from a step of a walk of the program.
func NewSearch(p *Prepared, from *simplex.Node) *Search {
	return &Search{
		Prepared: p, from: from, nodes: []Node{{Parent: NoNode}}, open: [][]ID{{Root}},
		spacing: spacing(p.Program.Objective, p.Whole),
	}
}

// Clone returns a search that can go on in the background while this one is looked at.
func (s *Search) Clone() *Search {
	t := *s
	t.nodes, t.visits, t.open = slices.Clone(s.nodes), slices.Clone(s.visits), nil
	for _, layer := range s.open {
		t.open = append(t.open, slices.Clone(layer))
	}
	return &t
}

// Node returns a node, which the caller must not change or keep.
func (s *Search) Node(id ID) *Node { return &s.nodes[id] }

// Visits returns how many nodes have been visited.
func (s *Search) Visits() int { return len(s.visits) }

// Visited returns the node with a number.
func (s *Search) Visited(number int) ID { return s.visits[number-1] }

// Pivots returns the number made in all the nodes.
func (s *Search) Pivots() int { return s.pivots }

// Children returns a node's children, the down branch first.
func (s *Search) Children(id ID) []ID {
	switch n := s.Node(id); {
	case n.Fate == Split && s.Method == BranchAndBound:
		return []ID{n.firstChild, n.firstChild + 1}
	case n.Fate == Split || n.Fate == Unbounded:
		return []ID{n.firstChild}
	}
	return nil
}

// BestAfter returns the node with the best whole point after so many visits, or NoNode.
func (s *Search) BestAfter(visits int) ID {
	if visits == 0 {
		return NoNode
	}
	return s.Node(s.Visited(visits)).Best
}

// SeeksAnyPoint reports whether the relaxation is unbounded, so that the first whole point ends the search.
func (s *Search) SeeksAnyPoint() bool { return s.Node(Root).Fate == Unbounded }

// OpenAfter returns the nodes that are left to visit after so many visits, the default first.
func (s *Search) OpenAfter(visits int) []ID {
	if s.SeeksAnyPoint() && s.BestAfter(visits) != NoNode {
		return nil
	}
	var open []ID
	for _, parent := range slices.Backward(s.visits[:visits]) {
		for _, id := range s.Children(parent) {
			if n := s.Node(id); n.Fate == Open || n.Number > visits {
				open = append(open, id)
			}
		}
	}
	slices.SortStableFunc(open, func(a, b ID) int { return s.layer(a) - s.layer(b) })
	return open
}

func (s *Search) layer(id ID) int { return s.Node(id).Depth / layerDepth }

// Next returns the node that is visited by default, depth first and down before up, or NoNode if the search is over.
func (s *Search) Next() ID {
	if s.SeeksAnyPoint() && s.BestAfter(s.Visits()) != NoNode {
		return NoNode
	}
	for _, layer := range s.open {
		if len(layer) > 0 {
			return layer[len(layer)-1]
		}
	}
	return NoNode
}

// A Plan tells how a search goes on when nobody is choosing. MaxPivots is for all its nodes together.
type Plan struct {
	simplex.Plan
	MaxNodes int
}

// Advance makes the default visit. It reports false if the search is over, a limit is reached or the context has ended.
func (s *Search) Advance(ctx context.Context, plan Plan) bool {
	return s.Next() != NoNode && s.Visits() < plan.MaxNodes && s.Visit(ctx, s.Next(), plan.Plan)
}

// Run advances for as long as it can.
func (s *Search) Run(ctx context.Context, plan Plan, progress func(visits int)) {
	for s.Advance(ctx, plan) {
		progress(s.Visits())
	}
}

// Visit solves an open node by the rule. It reports false, and changes nothing, if it was stopped.
func (s *Search) Visit(ctx context.Context, id ID, plan simplex.Plan) bool {
	plan.MaxPivots -= s.pivots
	tip := s.solve(ctx, id, plan)
	if tip != nil {
		s.record(id, tip, plan.Rule)
	}
	return tip != nil
}

// VisitBy is Visit for a node whose walk the caller has taken from [Search.Begin] to a verdict.
func (s *Search) VisitBy(id ID, tip *simplex.Node) {
	s.Node(id).IsScripted, s.Node(id).isKept = true, true
	s.record(id, tip, tip.Rule)
}

func (s *Search) record(id ID, tip *simplex.Node, rule simplex.Rule) {
	layer := &s.open[s.layer(id)]
	*layer = slices.DeleteFunc(*layer, func(other ID) bool { return other == id })
	best := s.BestAfter(s.Visits())
	s.visits = append(s.visits, id)
	n, last := s.Node(id), tip.Step
	n.Number, n.Best, n.Pivots, n.Rule, n.walk, n.proven = s.Visits(), best, last.Pivots, rule, tip, last.Verdict.Proven
	s.pivots += n.Pivots
	s.judge(id, last)
	switch n.Fate {
	case Split:
		s.split(id, s.Sources(id)[0])
	case Unbounded:
		s.adopt(id, Node{Origin: AnyPoint})
	default:
	}
	s.letGo(id)
}

func (s *Search) judge(id ID, last *simplex.Step) {
	n, v := s.Node(id), last.Verdict
	if last.Kind == simplex.Optimal {
		n.Bound = v.Objective
	}
	switch {
	case last.Kind == simplex.Infeasible:
		n.Fate = Infeasible
	case last.Kind == simplex.Unbounded:
		n.Fate = Unbounded
	case len(Fractional(s.Whole, v.Point)) == 0:
		n.Fate, n.Point = Whole, v.Point
		if s.beats(n.Bound, n.Best) {
			n.Best = id
		}
	case !s.beats(s.Attainable(n.Bound), n.Best):
		n.Fate = NoBetter
	default:
		n.Fate = Split
	}
}

// beats reports whether a value of the objective is better than that of a node, if there is one.
func (s *Search) beats(value rational.Number, best ID) bool {
	return best == NoNode || value.Cmp(s.Node(best).Bound) == s.Program.Sense.Sign()
}

// Spacing returns the distance between the values that the objective can have at whole points, or 0 if there is no such distance.
func (s *Search) Spacing() rational.Number { return s.spacing }

// Attainable rounds a bound to the best value that a whole point could have within it.
func (s *Search) Attainable(bound rational.Number) rational.Number {
	step, constant := s.Spacing().Mul(s.Program.Sense.Factor()), s.Program.Objective.Constant
	if step.IsZero() {
		return bound
	}
	return bound.Sub(constant).Div(step).Floor().Mul(step).Add(constant)
}

// Sources returns what a Split node can branch on or cut from, the default first.
func (s *Search) Sources(id ID) []linear.Var {
	last := s.Walk(id).Step
	if s.Method == Gomory {
		return s.cutSources(last.InPlainEquations(), s.IsLexicographic(id))
	}
	return Fractional(s.Whole, last.Verdict.Point)
}

func (s *Search) split(id ID, on linear.Var) {
	last := s.Walk(id).Step
	s.Node(id).On = on
	if s.Method == Gomory {
		cut := s.Derive(id, on)
		s.Node(id).proven = s.Node(id).proven && cut.isProven()
		s.adopt(id, Node{Origin: Cut, Row: cut.Tidied()})
		return
	}
	below := last.Verdict.Point[on].Floor()
	s.adopt(id,
		Node{Origin: Down, Row: lp.Row{Left: linear.Of(on), Relation: lp.AtMost, RHS: below}},
		Node{Origin: Up, Row: lp.Row{Left: linear.Of(on), Relation: lp.AtLeast, RHS: below.Add(one)}})
}

func (s *Search) adopt(id ID, children ...Node) {
	s.Node(id).firstChild = ID(len(s.nodes))
	for _, child := range children {
		child.Parent, child.Depth = id, s.Node(id).Depth+1
		s.nodes = append(s.nodes, child)
	}
	for _, child := range slices.Backward(s.Children(id)) {
		s.push(child)
	}
}

func (s *Search) push(id ID) {
	for len(s.open) <= s.layer(id) {
		s.open = append(s.open, nil)
	}
	s.open[s.layer(id)] = append(s.open[s.layer(id)], id)
}

// Forget takes back all but so many visits.
func (s *Search) Forget(visits int) {
	open := []ID{Root}
	if visits > 0 {
		open = s.OpenAfter(visits)
	}
	for _, id := range slices.Backward(s.visits[visits:]) {
		n := s.Node(id)
		s.pivots -= n.Pivots
		if len(s.Children(id)) > 0 {
			s.nodes = s.nodes[:n.firstChild]
		}
		*n = Node{Parent: n.Parent, Depth: n.Depth, Origin: n.Origin, Row: n.Row}
	}
	s.visits, s.open = s.visits[:visits], nil
	for _, id := range slices.Backward(open) {
		s.push(id)
	}
}

// SplitOn gives a Split node the children of another of its sources, and takes back the later visits.
func (s *Search) SplitOn(id ID, on linear.Var) {
	n := s.Node(id)
	s.Forget(n.Number)
	layer := &s.open[s.layer(n.firstChild)]
	*layer = slices.DeleteFunc(*layer, func(other ID) bool { return other >= n.firstChild })
	s.nodes = s.nodes[:n.firstChild]
	s.split(id, on)
}
