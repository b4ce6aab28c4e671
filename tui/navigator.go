package tui

import (
	"slices"

	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A navigator moves beat by beat through a tree of walks.
type navigator struct {
	node          *simplex.Node
	rule          simplex.Rule
	beat          render.Beat
	first, second linear.Var
	asking        bool // when presenting: the beat's choice is still held back
}

func (n *navigator) step() *simplex.Step { return n.node.Step }

func (n *navigator) moment() render.Moment {
	return render.Moment{Step: n.step(), Rule: n.rule, Beat: n.beat, First: n.first, Second: n.second}
}

func (n *navigator) choosing() bool { return n.moment().Choosing() }

func (n *navigator) arrive(node *simplex.Node) {
	*n = navigator{node: node, rule: n.rule, first: simplex.None, second: simplex.None}
}

func (n *navigator) follow(step *simplex.Step) { n.arrive(n.node.Follow(step, n.rule)) }

// intended returns the choices that were last made here, if any.
func (n *navigator) intended() (render.Moment, bool) {
	if recent := n.node.Recent(); recent != nil {
		return render.Before(n.step(), recent.Step, n.rule)
	}
	return render.Moment{}, false
}

// chooseFirst goes to the first beat of a pivot; None proposes a choice.
func (n *navigator) chooseFirst(first linear.Var) {
	n.beat, n.first, n.second = render.FirstChoice, first, simplex.None
	if first != simplex.None {
		return
	}
	if m, found := n.intended(); found {
		n.first = m.First
	} else if n.first = n.step().First(n.rule); n.first == simplex.None {
		n.first = n.step().Dict.Nonbasic()[0]
	}
}

// chooseSecond goes to the second beat; None proposes a choice, if any is possible.
func (n *navigator) chooseSecond(second linear.Var) {
	n.beat, n.second = render.SecondChoice, second
	if second != simplex.None {
		return
	}
	if m, found := n.intended(); found && m.First == n.first {
		n.second = m.Second
	} else {
		n.second = n.step().Second(n.first, n.rule)
	}
}

// canChoose reports whether there is anything to choose at this step.
func (n *navigator) canChoose() bool {
	return n.step().CanPivot() && len(n.step().Dict.Nonbasic()) > 0 || n.step().Task().LeavesFirst()
}

// shift moves the highlight among the options.
func (n *navigator) shift(by int, options []linear.Var) {
	choice := &n.first
	if n.beat == render.SecondChoice {
		if choice = &n.second; n.step().Second(n.first, n.rule) == simplex.None {
			options = append(slices.Clone(options), simplex.None)
		}
	}
	*choice = options[(slices.Index(options, *choice)+by+len(options))%len(options)]
}

// fault tells what is wrong with the highlighted choice.
func (n *navigator) fault() simplex.Fault {
	s := n.step()
	switch {
	case !n.choosing():
		return simplex.Sound
	case n.beat == render.FirstChoice:
		return s.JudgeFirst(n.first)
	case n.second != simplex.None:
		return s.Judge(n.moment().Move())
	case !slices.Contains(s.Firsts(), n.first):
		return simplex.ZeroEntry // no pivot and no verdict follows
	}
	return simplex.Sound
}

// repeatsItself reports whether the highlighted choice has been made here before.
func (n *navigator) repeatsItself() bool {
	m, found := n.intended()
	return found && m.First == n.first && (n.beat == render.FirstChoice || m.Second == n.second)
}

// forward goes to the next beat, taking the highlighted choice unless it is
// impossible. It reports whether it moved.
func (n *navigator) forward() bool {
	s := n.step()
	_, wasChosen := n.intended()
	switch {
	case n.fault().Impossible():
		return false
	case n.beat == render.FirstChoice:
		n.chooseSecond(simplex.None)
	case n.beat == render.SecondChoice && n.repeatsItself():
		n.arrive(n.node.Recent())
	case n.beat == render.SecondChoice && n.second == simplex.None:
		n.follow(s.Unlimited(n.first))
	case n.beat == render.SecondChoice:
		n.follow(s.Make(n.moment().Move(), n.rule))
	case s.Kind.IsFinal() && n.beat == render.Arrival:
		n.beat = render.Proof
	case s.Task() != simplex.NoTask || wasChosen:
		n.chooseFirst(simplex.None)
	case s.Kind.IsFinal():
		return false
	case n.node.Recent() != nil:
		n.arrive(n.node.Recent())
	default:
		n.follow(s.Next(n.rule))
	}
	return true
}

// back undoes forward, and reports whether it moved.
func (n *navigator) back() bool {
	switch {
	case n.beat == render.SecondChoice:
		n.chooseFirst(n.first)
	case n.beat == render.FirstChoice && n.step().Kind.IsFinal():
		n.beat = render.Proof
	case n.beat != render.Arrival:
		n.arrive(n.node)
	case n.node.Parent() == nil:
		return false
	default:
		child := n.step()
		n.arrive(n.node.Parent())
		if m, chosen := render.Before(n.step(), child, n.rule); chosen {
			n.beat, n.first, n.second = m.Beat, m.First, m.Second
		}
	}
	return true
}

// dropFaultyChoice returns to the rule's choice if the highlighted one is bad and new.
func (n *navigator) dropFaultyChoice() {
	if n.fault() != simplex.Sound && !n.repeatsItself() {
		n.arrive(n.node)
	}
}

// atLandmark reports whether n and p stop here: at the first dictionary, a pivot or a cycle.
func (n *navigator) atLandmark() bool {
	kind := n.step().Kind
	return n.beat == render.Arrival && (kind == simplex.Pivoted || kind == simplex.Started || kind == simplex.Cycled)
}

func (n *navigator) nextPivot() {
	n.dropFaultyChoice()
	for n.forward() && !n.atLandmark() {
	}
}

func (n *navigator) previousPivot() {
	for n.back() && !n.atLandmark() {
	}
}

// undo takes back the last pivot, and proposes the rule's choice in its place.
func (n *navigator) undo() bool {
	node := n.node
	for node != nil && node.Step.Kind != simplex.Pivoted {
		node = node.Parent()
	}
	if node == nil {
		return false
	}
	n.arrive(node.Parent())
	if n.node.Retreat(); n.step().Task() != simplex.NoTask {
		n.chooseFirst(simplex.None)
	}
	return true
}

// toggleCycleChoice switches between going round again and taking Bland's rule.
func (n *navigator) toggleCycleChoice() {
	parent := n.node.Parent()
	step := parent.Step.Next(n.rule)
	if n.step().SwitchesToBland() {
		step = step.RoundAgain()
	}
	n.arrive(parent.Follow(step, n.rule))
}
