package integer

import (
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// An ID is a node's place in its search. A node's children have consecutive ones.
type ID int

// The relaxation's ID, and that of no node.
const (
	Root   ID = 0
	NoNode ID = -1
)

// An Origin is how a node differs from its parent.
type Origin int8

// The origins.
const (
	Relaxation Origin = iota
	Down              // one variable is at most the whole number below its value
	Up                // or at least the one above
	Cut
	AnyPoint // the relaxation is unbounded, so it is left to look for any whole point
)

// A Fate is what a node's walk found.
type Fate int8

// The fates.
const (
	Open       Fate = iota // it has not been visited
	Split                  // its optimum is not whole, so it has two branches or a cut below it
	Whole                  // its optimum is whole
	Infeasible             // it has no point
	NoBetter               // no whole point of it can beat the best so far
	Unbounded              // only the relaxation can be
)

// A Node is a linear program of the search.
type Node struct {
	Parent ID
	Depth  int
	Origin Origin
	Row    lp.Row // that it adds, in the author's variables

	// The rest is known once it has been visited.
	Number int // in the order of the visits, from 1
	Fate   Fate
	Bound  rational.Number // its optimum
	Point  lp.Point        // Whole
	Pivots int
	Rule   simplex.Rule
	// IsScripted tells that a student made its pivots.
	IsScripted bool
	Best       ID // the node with the best whole point after this visit
	// On is the author's variable that it branches on, or the basic variable or Objective whose row gives its cut.
	On         linear.Var
	firstChild ID

	proven bool
	walk   *simplex.Node // its last step, unless that has been let go
	isKept bool          // its walk is never let go
}

// Objective stands for the objective among the rows that can give a cut.
const Objective = simplex.None

// HasBound reports whether the node's walk ended at an optimum.
func (n *Node) HasBound() bool { return n.Fate == Split || n.Fate == Whole || n.Fate == NoBetter }
