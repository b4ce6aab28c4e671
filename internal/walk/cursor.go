package walk

import (
	"slices"

	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// A Cursor moves beat by beat through a tree of walks, and grows the tree as it goes.
// Two cursors are equal if they stand at the same place.
type Cursor struct {
	Node *simplex.Node
	Rule simplex.Rule
	Beat simplex.Beat
	// First and Second are the highlighted choices, or simplex.None.
	First, Second linear.Var
	// HeldBack tells that the beat's choice is not yet shown to the class. Arriving at a step clears it.
	HeldBack bool
}

// NewCursor returns a cursor at the arrival of a node's step.
func NewCursor(node *simplex.Node, rule simplex.Rule) Cursor {
	return Cursor{Node: node, Rule: rule, First: simplex.None, Second: simplex.None}
}

// Step returns the step at which the cursor stands.
func (c *Cursor) Step() *simplex.Step { return c.Node.Step }

// Moment returns the step with the choices so far.
func (c *Cursor) Moment() simplex.Moment {
	return simplex.Moment{Step: c.Step(), Rule: c.Rule, Beat: c.Beat, First: c.First, Second: c.Second}
}

// Choosing reports whether the beat is one of a pivot's two choices.
func (c *Cursor) Choosing() bool { return c.Moment().Choosing() }

// Arrive goes to a node.
func (c *Cursor) Arrive(node *simplex.Node) { *c = NewCursor(node, c.Rule) }

// Follow goes to a step that comes next, on a new branch if need be.
func (c *Cursor) Follow(step *simplex.Step) { c.Arrive(c.Node.Follow(step, c.Rule)) }

// SetRule changes the rule from here on.
func (c *Cursor) SetRule(rule simplex.Rule) {
	if rule != c.Rule {
		c.Node.Retreat() // what lay ahead was the old rule's way
	}
	c.Rule = rule
	if c.Choosing() {
		c.ChooseFirst(simplex.None)
	}
}

// earlierChoices returns the choices that were last made here, if any.
func (c *Cursor) earlierChoices() (simplex.Moment, bool) {
	if recent := c.Node.Recent(); recent != nil {
		return simplex.Between(c.Step(), recent.Step, c.Rule)
	}
	return simplex.Moment{}, false
}

// ChooseFirst goes to the first beat of a pivot; simplex.None proposes a choice.
func (c *Cursor) ChooseFirst(first linear.Var) {
	if first == simplex.None {
		first = c.proposedFirst()
	}
	c.Beat, c.First, c.Second = simplex.FirstChoice, first, simplex.None
}

func (c *Cursor) proposedFirst() linear.Var {
	if m, found := c.earlierChoices(); found {
		return m.First
	}
	if first := c.Step().First(c.Rule); first != simplex.None {
		return first
	}
	return c.Step().Dict.Nonbasic()[0]
}

// ChooseSecond goes to the second beat; simplex.None proposes a choice, if any is possible.
func (c *Cursor) ChooseSecond(second linear.Var) {
	if second == simplex.None {
		second = c.proposedSecond()
	}
	c.Beat, c.Second = simplex.SecondChoice, second
}

func (c *Cursor) proposedSecond() linear.Var {
	if m, found := c.earlierChoices(); found && m.First == c.First {
		return m.Second
	}
	return c.Step().Second(c.First, c.Rule)
}

// CanChoose reports whether there is anything to choose at this step.
func (c *Cursor) CanChoose() bool {
	s := c.Step()
	if s.Task().LeavesFirst() {
		return true
	}
	return s.CanPivot() && len(s.Dict.Nonbasic()) > 0
}

// Shift moves the highlight among the options, round and round.
func (c *Cursor) Shift(by int, options []linear.Var) {
	choice := &c.First
	if c.Beat == simplex.SecondChoice {
		choice = &c.Second
		if c.Step().Second(c.First, c.Rule) == simplex.None { // "nothing limits it" is an option too
			options = append(slices.Clone(options), simplex.None)
		}
	}
	shift(choice, options, by)
}

// Fault tells what is wrong with the highlighted choice.
func (c *Cursor) Fault() simplex.Fault {
	s := c.Step()
	switch {
	case !c.Choosing():
		return simplex.Sound
	case c.Beat == simplex.FirstChoice:
		return s.JudgeFirst(c.First)
	case c.Second != simplex.None:
		return s.Judge(c.Moment().Move())
	case !slices.Contains(s.Firsts(), c.First):
		return simplex.ZeroEntry // no pivot and no verdict follows
	}
	return simplex.Sound
}

// chosenBefore reports whether the highlighted choice is the one last made here.
func (c *Cursor) chosenBefore() bool {
	m, found := c.earlierChoices()
	if !found || m.First != c.First {
		return false
	}
	return c.Beat == simplex.FirstChoice || m.Second == c.Second
}

// AtNewFault reports whether the highlighted choice is bad, and was not insisted on before.
func (c *Cursor) AtNewFault() bool { return c.Fault() != simplex.Sound && !c.chosenBefore() }

// DropNewFault gives up the highlighted choice if it is bad and new.
func (c *Cursor) DropNewFault() {
	if c.AtNewFault() {
		c.Arrive(c.Node)
	}
}

// Forward goes to the next beat, taking the highlighted choice unless it is
// impossible. It reports whether it moved.
func (c *Cursor) Forward() bool {
	s := c.Step()
	_, wasChosen := c.earlierChoices()
	switch {
	case c.Fault().Impossible():
		return false
	case c.Beat == simplex.FirstChoice:
		c.ChooseSecond(simplex.None)
	case c.Beat == simplex.SecondChoice && c.chosenBefore():
		c.Arrive(c.Node.Recent())
	case c.Beat == simplex.SecondChoice && c.Second == simplex.None:
		c.Follow(s.Unlimited(c.First))
	case c.Beat == simplex.SecondChoice:
		c.Follow(s.Make(c.Moment().Move(), c.Rule))
	case s.Kind.IsFinal() && c.Beat == simplex.Arrival:
		c.Beat = simplex.Proof
	case s.Task() != simplex.NoTask || wasChosen:
		c.ChooseFirst(simplex.None)
	default:
		return c.nextStep()
	}
	return true
}

// nextStep goes on by the branch last taken, or else by the rule. It reports whether it moved.
func (c *Cursor) nextStep() bool {
	switch {
	case c.Step().Kind.IsFinal():
		return false
	case c.Node.Recent() != nil:
		c.Arrive(c.Node.Recent())
	default:
		c.Follow(c.Step().Next(c.Rule))
	}
	return true
}

// ForwardUntil goes on until done holds or the walk ends.
func (c *Cursor) ForwardUntil(done func(*Cursor) bool) {
	for !done(c) {
		if !c.Forward() {
			return
		}
	}
}

// Back undoes Forward, and reports whether it moved.
func (c *Cursor) Back() bool {
	switch {
	case c.Beat == simplex.SecondChoice:
		c.ChooseFirst(c.First)
	case c.Beat == simplex.FirstChoice && c.Step().Kind.IsFinal():
		c.Beat = simplex.Proof
	case c.Beat != simplex.Arrival:
		c.Arrive(c.Node)
	case c.Node.Parent() == nil:
		return false
	default:
		child := c.Step()
		c.Arrive(c.Node.Parent())
		if m, chosen := simplex.Between(c.Step(), child, c.Rule); chosen {
			c.Beat, c.First, c.Second = m.Beat, m.First, m.Second
		}
	}
	return true
}

// atPivotStop reports whether moving by pivots stops here: at the first dictionary, a pivot or a cycle.
func (c *Cursor) atPivotStop() bool {
	stops := []simplex.Kind{simplex.Started, simplex.Pivoted, simplex.Cycled, simplex.Returned}
	return c.Beat == simplex.Arrival && slices.Contains(stops, c.Step().Kind)
}

// NextPivot goes to the end of the next pivot.
func (c *Cursor) NextPivot() {
	c.DropNewFault()
	if c.Forward() {
		c.ForwardUntil((*Cursor).atPivotStop)
	}
}

// PreviousPivot goes to the end of the pivot before.
func (c *Cursor) PreviousPivot() {
	for c.Back() {
		if c.atPivotStop() {
			return
		}
	}
}

// ToFirstDictionary passes over the opening steps.
func (c *Cursor) ToFirstDictionary() {
	c.ForwardUntil(func(c *Cursor) bool { return c.Step().Stage() != simplex.Opening })
}

// Undo takes back the last pivot, and proposes the rule's choice in its place.
// It reports whether there was one.
func (c *Cursor) Undo() bool {
	node := c.Node
	for node != nil && node.Step.Kind != simplex.Pivoted {
		node = node.Parent()
	}
	if node == nil {
		return false
	}
	c.Arrive(node.Parent())
	c.Node.Retreat()
	if c.Step().Task() != simplex.NoTask {
		c.ChooseFirst(simplex.None)
	}
	return true
}

// AtCycleChoice reports whether a basis has just repeated, so that Bland's rule is on offer.
func (c *Cursor) AtCycleChoice() bool {
	return c.Beat == simplex.Arrival && c.Step().Kind == simplex.Cycled && c.Step().Rule != simplex.Bland
}

// ToggleCycleChoice switches between going round again and taking Bland's rule.
func (c *Cursor) ToggleCycleChoice() {
	parent := c.Node.Parent()
	step := parent.Step.Next(c.Rule)
	if c.Step().SwitchesToBland() {
		step = step.RoundAgain()
	}
	c.Arrive(parent.Follow(step, c.Rule))
}

// Place tells where the cursor stands, for a saved walk.
func (c *Cursor) Place() Place {
	place, form := Place{Step: c.Node.Depth(), Beat: c.Beat}, c.Step().Form
	if c.First != simplex.None {
		place.First = form.Name(c.First)
	}
	if c.Second != simplex.None {
		place.Second = form.Name(c.Second)
	}
	return place
}

// GoTo goes from the first step as near to a saved place as the walk allows. r knows the variables' names.
func (c *Cursor) GoTo(place Place, show *view.Display) {
	for range min(place.Step, 3*MostSaved) {
		if recent := c.Node.Recent(); recent != nil { // the script may go on past an optimum
			c.Arrive(recent)
		} else {
			c.nextStep()
		}
	}
	choice := func(beat simplex.Beat, name string) linear.Var {
		m := c.Moment()
		m.Beat = beat
		if v := show.LookupStored(name); slices.Contains(show.Choices(m), v) {
			return v
		}
		return simplex.None
	}
	switch {
	case place.Beat == simplex.Proof:
		if c.Step().Kind.IsFinal() {
			c.Beat = simplex.Proof
		}
	case place.Beat != simplex.Arrival && c.CanChoose():
		c.ChooseFirst(choice(simplex.FirstChoice, place.First))
		if place.Beat == simplex.SecondChoice {
			c.ChooseSecond(choice(simplex.SecondChoice, place.Second))
		}
	}
}
