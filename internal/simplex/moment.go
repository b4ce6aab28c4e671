package simplex

import (
	"slices"

	"pivotlab/linear"
)

// A Beat is a part of a step.
type Beat int8

// The beats. A pivot has three: the two choices, then the arrival of the next step.
const (
	Arrival Beat = iota
	FirstChoice
	SecondChoice
	Proof // follows the arrival of a verdict
)

var beatNames = [...]string{Arrival: "arrival", FirstChoice: "first", SecondChoice: "second", Proof: "proof"}

// Beats returns every beat, in order.
func Beats() []Beat { return upTo[Beat](len(beatNames)) }

// String returns the beat's name in a saved walk.
func (b Beat) String() string { return beatNames[b] }

// A Moment is a step, and how far the pivot after it has been chosen.
type Moment struct {
	Step *Step
	Rule Rule
	Beat Beat
	// First and Second are the choices so far; None stands for a choice that is still open.
	First, Second linear.Var
	// Unaided hides the candidates and ratios, so that the student must find them.
	Unaided bool
	// Settled tells that the pivot has been made, so that no ratio is wanted.
	Settled bool
}

// At returns the moment at which a step arrives.
func At(s *Step, rule Rule) Moment { return Moment{Step: s, Rule: rule, First: None, Second: None} }

// Unmarked returns a moment that shows a step's dictionary without the marks of any pivot or pricing.
func Unmarked(s *Step) Moment {
	return Moment{Step: s, Beat: Proof, First: None, Second: None, Settled: true}
}

// Between returns the moment at which both choices that lead from s to next are
// made, and reports whether any choice leads there.
func Between(s, next *Step, rule Rule) (Moment, bool) {
	m := At(s, rule)
	if !s.HasDictionary() || !s.CanPivot() || next.Move == (Move{None, None}) {
		return m, false
	}
	m.Beat = SecondChoice
	m.First, m.Second = s.Task().Choices(next.Move)
	return m, true
}

// Move returns the pivot that the choices make.
func (m Moment) Move() Move { return m.Step.Task().Move(m.First, m.Second) }

// Choosing reports whether the beat is one of the two choices.
func (m Moment) Choosing() bool { return m.Beat == FirstChoice || m.Beat == SecondChoice }

// Rewriting reports whether this is the third beat of a pivot.
func (m Moment) Rewriting() bool { return m.Beat == Arrival && m.Step.Kind == Pivoted }

// ChoosesRow reports whether the beat's choice is among the basic variables.
func (m Moment) ChoosesRow() bool { return (m.Beat == SecondChoice) != m.Step.Task().LeavesFirst() }

// Limiting returns the basic variables that fall as the first choice grows, in the order of their rows.
func (m Moment) Limiting() []linear.Var {
	d := m.Step.Dict
	j := d.Column(m.First)
	return slices.DeleteFunc(slices.Clone(d.Basic()), func(v linear.Var) bool { return d.CoefficientSign(d.Row(v), j) >= 0 })
}
