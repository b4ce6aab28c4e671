package walk

import (
	"context"
	"slices"

	"pivotlab/internal/integer"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// cutParts is the number of steps in which a cut is derived.
const cutParts = 3

// A SearchCursor moves through a search for whole numbers: beat by beat through each
// node's walk, and then through what follows from it. Going back forgets nothing;
// a different choice forgets the visits that came after the old one.
type SearchCursor struct {
	integer.Moment
	// Walk stands in the current node's walk, at its verdict once the node is judged.
	Walk *Cursor
	Part int // of a cut's derivation
	// On and Proposed are the highlighted choices: how to divide the node, and which node comes next.
	On       linear.Var
	Proposed integer.ID

	statement    *simplex.Node
	skippedSteps bool // the relaxation was solved at one stroke, and going back undoes that at one stroke too
}

// NewSearchCursor returns a cursor at the statement of the problem, which moves walk.
func NewSearchCursor(w *Walk, walk *Cursor) *SearchCursor {
	written, _ := simplex.Beginning{Start: w.Start}.Of(w.Search.Written)
	c := &SearchCursor{Moment: integer.Moment{Search: w.Search}, Walk: walk, statement: simplex.NewHistory(written, w.Rule)}
	c.ToStatement()
	return c
}

// ToStatement goes to the beginning.
func (c *SearchCursor) ToStatement() {
	c.Visit, c.Stage, c.Part, c.Proposed = 0, integer.Posed, 0, integer.NoNode
	c.Walk.Arrive(c.statement)
}

// Begin goes from the statement to the relaxation, which must have been visited: to its first step, or else to its verdict.
func (c *SearchCursor) Begin(stepByStep bool) {
	c.skippedSteps = !stepByStep
	if stepByStep {
		c.toWalk(1)
	} else {
		c.ToFate(1)
	}
}

func (c *SearchCursor) toWalk(visit int) {
	c.Visit, c.Stage, c.Part, c.Proposed = visit, integer.Solving, 0, integer.NoNode
	tip := c.Search.Walk(c.Current())
	tip.Prefer()
	c.Walk.Arrive(tip.Root())
	if c.Walk.Step().Kind == simplex.Stated {
		c.Walk.Forward()
	}
	c.Sync()
}

// ToFate goes to the moment at which a visit's node is judged.
func (c *SearchCursor) ToFate(visit int) {
	c.Visit, c.Part = visit, 0
	c.Walk.Arrive(c.Search.Walk(c.Current()))
	c.On = c.Node(c.Current()).On
	c.enter(integer.Judged)
}

// Conclude goes to the verdict of the visits so far.
func (c *SearchCursor) Conclude() {
	if c.Visits() > 0 {
		c.ToFate(c.Visits())
		c.enter(integer.Concluded)
	}
}

// enter proposes the next node, if the stage is the last of its visit: the one taken before, or else the default.
func (c *SearchCursor) enter(stage integer.Stage) {
	c.Stage, c.Proposed = stage, integer.NoNode
	switch open := c.OpenChoices(); {
	case len(open) == 0:
	case c.Visit < c.Visits():
		c.Proposed = c.Visited(c.Visit + 1)
	default:
		c.Proposed = open[0]
	}
}

// ChoosesSource reports whether the student chooses how the node is divided.
func (c *SearchCursor) ChoosesSource() bool {
	return c.Stage == integer.Judged && c.Node(c.Current()).Fate == integer.Split
}

// OpenChoices returns the nodes among which the student chooses now, if any.
func (c *SearchCursor) OpenChoices() []integer.ID {
	if c.Stage == integer.Divided || c.Stage == integer.Judged && !c.ChoosesSource() {
		return c.OpenAfter(c.Visit)
	}
	return nil
}

// Shift moves the highlight among the choices, round and round. It reports whether there are several.
func (c *SearchCursor) Shift(by int) bool {
	if c.ChoosesSource() {
		return shift(&c.On, c.Sources(c.Current()), by)
	}
	return shift(&c.Proposed, c.OpenChoices(), by)
}

func shift[T comparable](choice *T, options []T, by int) bool {
	if len(options) > 0 {
		*choice = options[(slices.Index(options, *choice)+by+len(options))%len(options)]
	}
	return len(options) > 1
}

// Sync follows a move of Walk. A walk that has reached a verdict is judged, and one that has left its verdict is under way again.
func (c *SearchCursor) Sync() {
	hasEnded := c.Walk.Step().Kind.IsFinal() && !c.Walk.Choosing()
	switch {
	case c.Stage == integer.Posed:
	case c.Walk.Step().Kind == simplex.Stated && c.Visit == 1:
		c.ToStatement()
	case c.Walk.Step().Kind == simplex.Stated:
		c.toEndOf(c.Visit - 1)
	case !hasEnded:
		c.Stage, c.Part, c.Proposed = integer.Solving, 0, integer.NoNode
		c.skippedSteps = c.skippedSteps && c.Visit > 1
	case c.Stage == integer.Solving:
		if id := c.Current(); c.Walk.Node != c.Search.Walk(id) {
			c.Forget(c.Visit - 1)
			c.VisitBy(id, c.Walk.Node)
		}
		c.ToFate(c.Visit)
	}
}

// Forward takes the highlighted choice, once the node is judged. It reports whether it moved.
func (c *SearchCursor) Forward() bool {
	switch id := c.Current(); {
	case c.Stage == integer.Posed || c.Stage == integer.Concluded:
		return false
	case c.Stage == integer.Solving:
		c.ToFate(c.Visit)
	case c.ChoosesSource():
		if c.On != c.Node(id).On {
			c.SplitOn(id, c.On)
		}
		c.enter(integer.Divided)
	case c.Stage == integer.Divided && c.Part < c.lastPart():
		c.Part++
	case c.Proposed == integer.NoNode:
		c.Conclude()
	default:
		return c.visitProposed()
	}
	return true
}

func (c *SearchCursor) lastPart() int {
	if c.Method == integer.Gomory {
		return cutParts - 1
	}
	return 0
}

func (c *SearchCursor) visitProposed() bool {
	if c.Visit == c.Visits() || c.Visited(c.Visit+1) != c.Proposed {
		c.Forget(c.Visit)
		plan := simplex.Plan{Rule: c.Walk.Rule, MaxPivots: c.Pivots() + simplex.DefaultMaxPivots}
		if !c.Search.Visit(context.Background(), c.Proposed, plan) {
			return false
		}
	}
	c.toWalk(c.Visit + 1)
	return true
}

// Back undoes Forward, or a beat of the walk. It reports whether it moved.
func (c *SearchCursor) Back() bool {
	switch {
	case c.Stage == integer.Posed:
		return false
	case c.Stage == integer.Concluded:
		c.toEndOf(c.Visit)
	case c.Stage == integer.Divided && c.Part > 0:
		c.Part--
	case c.Stage == integer.Divided:
		c.ToFate(c.Visit)
	case c.Stage == integer.Judged && c.Visit == 1 && c.skippedSteps:
		c.ToStatement()
	case c.Walk.Back():
		c.Sync()
	default:
		c.toEndOf(c.Visit - 1)
	}
	return true
}

func (c *SearchCursor) toEndOf(visit int) {
	c.ToFate(visit)
	if c.ChoosesSource() {
		c.enter(integer.Divided)
		c.Part = c.lastPart()
	}
}

// NextFate goes on to where the next node is judged, or to the verdict.
func (c *SearchCursor) NextFate() {
	for c.Forward() && c.Stage != integer.Judged {
	}
}

// PreviousFate goes back to where a node was last judged, or to the statement.
func (c *SearchCursor) PreviousFate() {
	switch {
	case c.Stage > integer.Judged:
		c.ToFate(c.Visit)
	case c.Visit > 1:
		c.ToFate(c.Visit - 1)
	default:
		c.ToStatement()
	}
}

// Undo takes back the last choice: a pivot, the choice of a node, or a division. It proposes the default in its place.
func (c *SearchCursor) Undo() {
	switch {
	case c.Stage == integer.Solving && c.Walk.Undo():
	case c.Stage == integer.Divided:
		c.SplitOn(c.Current(), c.Sources(c.Current())[0])
		c.ToFate(c.Visit)
	case c.Visit > 1:
		c.Forget(c.Visit - 1)
		c.toEndOf(c.Visit - 1)
	default:
		c.ToStatement()
	}
}

// Place tells where the cursor stands, for a saved walk.
func (c *SearchCursor) Place() Place {
	place := Place{Step: c.Part}
	if c.Stage == integer.Solving {
		place = c.Walk.Place()
	}
	place.Visit, place.Stage = c.Visit, c.Stage
	return place
}

// GoTo goes as near to a saved place as the search allows.
func (c *SearchCursor) GoTo(place Place, look view.Options) {
	visit := min(place.Visit, c.Visits())
	switch {
	case visit <= 0 || place.Stage == integer.Posed:
	case place.Stage == integer.Concluded:
		c.Conclude()
	case place.Stage == integer.Solving:
		c.toWalk(visit)
		c.Walk.Arrive(c.Walk.Node.Root())
		c.Walk.GoTo(place, view.New(c.Walk.Step().Form, look))
		c.Sync()
	default:
		c.ToFate(visit)
		if place.Stage == integer.Divided && c.ChoosesSource() {
			c.enter(integer.Divided)
			c.Part = min(max(place.Step, 0), c.lastPart())
		}
	}
}
