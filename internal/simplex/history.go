package simplex

import (
	"context"
	"iter"
	"slices"
	"weak"
)

// A Node is a step in a tree of walks: every branch that was tried is kept.
// Long runs keep only some of their steps and recompute the rest when asked.
type Node struct {
	Step *Step
	Rule Rule // the rule that was chosen when the step was taken
	// Scripted tells that the step was asked for in advance, so that it counts even if it is faulty.
	Scripted bool

	parent   *Node
	skipped  int // steps between parent and this one that are not kept
	children []*Node
	recent   *Node

	open    *openStretches        // shared by the whole tree
	within  *stretch              // set if the node can be let go
	letGo   weak.Pointer[stretch] // the skipped steps, for as long as anyone holds one of them
	byRule  int                   // how many steps in a row, up to this one, were followed the rule's way
	follows int                   // how many steps in a row were followed one by one
}

// NewHistory returns the root of a tree.
func NewHistory(first *Step, rule Rule) *Node {
	return &Node{Step: first, Rule: rule, open: &openStretches{}}
}

// Parent returns the step before, or nil at the root.
func (n *Node) Parent() *Node {
	n.use()
	if n.skipped > 0 {
		n.recompute()
	}
	return n.parent
}

// Root returns the first step.
func (n *Node) Root() *Node {
	for n.parent != nil {
		n = n.parent
	}
	return n
}

// Kept returns the steps from the root to n that are at hand without recomputing.
func (n *Node) Kept() []*Node {
	var path []*Node
	for ; n != nil; n = n.parent {
		path = append(path, n)
	}
	slices.Reverse(path)
	return path
}

// Children returns the steps that have been taken from here, oldest first.
func (n *Node) Children() []*Node {
	n.use()
	for k := range n.children {
		n.child(k)
	}
	return n.children
}

// child returns the first step of branch k.
func (n *Node) child(k int) *Node {
	for n.children[k].skipped > 0 {
		n.children[k].recompute()
	}
	return n.children[k]
}

// Recent returns the step last taken from here, or nil.
func (n *Node) Recent() *Node {
	n.use()
	for n.recent != nil && n.recent.skipped > 0 {
		n.recent.recompute()
	}
	return n.recent
}

// SoundTip follows the recent steps up to any faulty pivot that is not Scripted.
func (n *Node) SoundTip() *Node {
	for n.recent != nil && (n.recent.Step.Fault == Sound || n.recent.Scripted) {
		n = n.recent
	}
	return n
}

// RecentTip follows the recent steps to the end of their branch.
func (n *Node) RecentTip() *Node {
	for n.recent != nil {
		n = n.recent
	}
	return n
}

// Depth returns how many steps lie before n.
func (n *Node) Depth() int {
	depth := 0
	for ; n.parent != nil; n = n.parent {
		depth += 1 + n.skipped
	}
	return depth
}

func (n *Node) adopt(child *Node) *Node {
	child.open = n.open
	child.parent, n.children, n.recent = n, append(n.children, child), child
	return child
}

// Follow records a step taken from here, or returns to its branch if it has been taken before.
func (n *Node) Follow(step *Step, rule Rule) *Node {
	n.use()
	for k := range n.children {
		if child := n.child(k); child.Rule == rule && sameTurn(child.Step, step) {
			n.recent = child
			return child
		}
	}
	child := n.adopt(&Node{Step: step, Rule: rule, follows: n.follows + 1})
	child.gatherStretch()
	return child
}

// sameTurn reports whether two steps from one place do the same.
func sameTurn(a, b *Step) bool {
	return a.Kind == b.Kind && a.Move == b.Move && a.SwitchesToBland() == b.SwitchesToBland()
}

// A Run is the rule's way from some step onward, thinned out to save memory.
type Run struct {
	rule Rule
	kept []numbered
}

type numbered struct {
	step     *Step
	distance int
}

const (
	runEnds        = 32  // steps kept in full at each end of a run
	runCheckpoints = 256 // the most that are kept in between
)

// RunOn follows the rule from s to the end, or until the context ends. It
// touches no Node, so it may work in the background.
func (s *Step) RunOn(ctx context.Context, rule Rule, progress func(*Step)) Run {
	var kept, tail []numbered
	spacing, distance := 8, 0
	isKept := func(n numbered) bool { return n.distance <= runEnds || n.distance%spacing == 0 }
	for step := range s.Steps(ctx, Plan{Rule: rule, MaxPivots: s.Pivots + DefaultMaxPivots}) {
		if step == s || step.Kind == Stopped {
			continue
		}
		progress(step)
		distance++
		tail = append(tail, numbered{step, distance})
		if len(tail) <= runEnds {
			continue
		}
		if isKept(tail[0]) {
			kept = append(kept, tail[0])
		}
		tail = tail[1:]
		if len(kept) > runEnds+runCheckpoints {
			spacing *= 2
			kept = slices.DeleteFunc(kept, func(n numbered) bool { return !isKept(n) })
		}
	}
	return Run{rule, append(kept, tail...)}
}

// Extend records a run that began at n's step, and returns its last node.
func (n *Node) Extend(run Run) *Node {
	n.use()
	distance := 0
	for _, k := range run.kept {
		if skipped := k.distance - distance - 1; skipped > 0 {
			n = n.adopt(&Node{Step: k.step, Rule: run.rule, skipped: skipped})
		} else {
			n = n.Follow(k.step, run.rule)
		}
		distance = k.distance
	}
	return n
}

// LastPivots returns up to most of the pivots that led here, oldest first,
// as far as they are at hand.
func (n *Node) LastPivots(most int) []*Step {
	var pivots []*Step
	for ; n != nil && len(pivots) < most; n = n.parent {
		if n.Step.Kind == Pivoted {
			pivots = append(pivots, n.Step)
		}
		if n.skipped > 0 {
			break
		}
	}
	slices.Reverse(pivots)
	return pivots
}

// Tips returns the last step of every branch from here.
func (n *Node) Tips() []*Node {
	for len(n.children) == 1 {
		n = n.children[0]
	}
	if len(n.children) == 0 {
		return []*Node{n}
	}
	var tips []*Node
	for _, child := range n.children {
		tips = append(tips, child.Tips()...)
	}
	return tips
}

// Prefer makes the way to n the recent one all along.
func (n *Node) Prefer() {
	n.use()
	for ; n.parent != nil; n = n.parent {
		n.parent.recent = n
	}
}

// Retreat keeps the branches from here but no longer prefers one.
func (n *Node) Retreat() {
	n.use()
	n.recent = nil
}

// Path yields every step from the root to n with its rule, recomputing those that were not
// kept. It touches no Node once it has returned, so it may be read in the background.
func (n *Node) Path() iter.Seq2[*Step, Rule] {
	var kept []Node
	for _, node := range n.Kept() {
		kept = append(kept, Node{Step: node.Step, Rule: node.Rule, skipped: node.skipped})
	}
	return func(yield func(*Step, Rule) bool) {
		var s *Step
		for _, node := range kept {
			for range node.skipped {
				s = s.Next(node.Rule)
				if !yield(s, node.Rule) {
					return
				}
			}
			s = node.Step
			if !yield(s, node.Rule) {
				return
			}
		}
	}
}

const (
	longestStretch = 256 // a longer gap gets checkpoints of its own
	stretchesOpen  = 4
	followsKept    = 1000 // a walk that is made step by step is thinned only beyond so many
)

// A stretch is steps in a row that the rule takes from the one before them, so that they can be let go
// and computed again. While it is closed, the tree leads past it, straight to end.
type stretch struct {
	nodes []*Node
	end   *Node
}

// openStretches are those that were used last, the latest at the end.
type openStretches struct{ list []*stretch }

// add makes s the latest, and closes the one that has been idle for longest.
func (o *openStretches) add(s *stretch) {
	o.list = append(slices.DeleteFunc(o.list, func(other *stretch) bool { return other == s }), s)
	if len(o.list) > stretchesOpen {
		o.list[0].close()
		o.list = slices.Delete(o.list, 0, 1)
	}
}

// use keeps n in the tree, or puts it back if it was let go while someone held it.
func (n *Node) use() {
	if n.within != nil {
		n.within.reopen()
	}
}

func (n *Node) replaceChild(old, child *Node) {
	n.children[slices.Index(n.children, old)] = child
	if n.recent == old {
		n.recent = child
	}
}

// recompute brings back the skipped steps just before n.
func (n *Node) recompute() {
	if held := n.letGo.Value(); held != nil {
		held.reopen()
		return
	}
	for n.skipped > longestStretch {
		step := n.parent.Step
		for range longestStretch {
			step = step.Next(n.Rule)
		}
		checkpoint := &Node{Step: step, Rule: n.Rule, parent: n.parent, skipped: longestStretch - 1, open: n.open}
		n.parent.replaceChild(n, checkpoint)
		checkpoint.adopt(n).skipped -= longestStretch
	}
	s := &stretch{end: n}
	last := &Node{Step: n.parent.Step.Next(n.Rule), Rule: n.Rule, parent: n.parent, open: n.open, within: s}
	for s.nodes = []*Node{last}; len(s.nodes) < n.skipped; s.nodes = append(s.nodes, last) {
		last = last.adopt(&Node{Step: last.Step.Next(n.Rule), Rule: n.Rule, within: s})
	}
	last.children, last.recent = []*Node{n}, n
	s.reopen()
}

func (s *stretch) reopen() {
	if end := s.end; end.skipped > 0 {
		end.parent.replaceChild(end, s.nodes[0])
		end.parent, end.skipped = s.nodes[len(s.nodes)-1], 0
	}
	s.end.open.add(s)
}

// close lets the steps go, unless a branch or an undo among them would be lost. Then they stay for good.
func (s *stretch) close() {
	if slices.ContainsFunc(s.nodes, func(n *Node) bool { return len(n.children) > 1 || n.recent == nil }) {
		for _, n := range s.nodes {
			n.within = nil
		}
		return
	}
	from := s.nodes[0].parent
	from.replaceChild(s.nodes[0], s.end)
	s.end.parent, s.end.skipped, s.end.letGo = from, len(s.nodes), weak.Make(s)
}

// gatherStretch makes a stretch of the steps before a new node, once enough of them went the rule's way.
func (n *Node) gatherStretch() {
	from := n.parent
	if n.follows <= followsKept || len(from.children) > 1 || from.Step.Kind.IsFinal() {
		return
	}
	if from.Rule != n.Rule || !sameTurn(from.Step.Next(n.Rule), n.Step) {
		return
	}
	n.byRule = from.byRule + 1
	if n.byRule < longestStretch {
		return
	}
	s := &stretch{end: n}
	for at := from; at.byRule > 0; at = at.parent {
		at.within, at.byRule = s, 0
		s.nodes = append(s.nodes, at)
	}
	slices.Reverse(s.nodes)
	n.byRule = 0
	n.open.add(s)
}
