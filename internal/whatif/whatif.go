// Package whatif tells what differs between two problems, and carries the first
// one's optimal basis over to the second, from which an ordinary walk goes on.
package whatif

import (
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// A Case is an optimum and a change to its problem.
type Case struct {
	Optimum *simplex.Step
	// Walk is that of the changed problem. It goes on from Resumed, its dictionary at the
	// old basis, or its statement if the standing is NoBasis.
	Walk     *walk.Walk
	Resumed  *simplex.Step
	Standing Standing

	old     *view.Display
	match   *match
	forms   formMatch
	carried carriedBasis
}

// New carries an Optimal step's basis over to a changed problem, in the rule and look of a setup.
func New(optimum *simplex.Step, setup walk.Setup, name string, changed *lpfile.File) (*Case, error) {
	optimum = optimum.InPlainEquations()
	c := &Case{Optimum: optimum, Standing: NoBasis, old: view.New(optimum.Form, setup.Options)}
	bare := *changed
	bare.Table = nil // only its problem counts
	next := walk.Setup{Name: name, File: &bare, Options: setup.Options, Rule: setup.Rule, Abs: setup.Abs, Start: simplex.DualStart}
	first, err := next.Begin()
	if err != nil {
		return nil, err
	}
	c.match = newMatch(optimum.Form.Original, first.Form.Original)
	first = first.FirstDictionary()
	if first.Kind == simplex.Started {
		c.forms = c.match.ofForms(optimum.Form, first.Form)
		c.carried = carry(c.forms, optimum.Dict.Basic(), first.Dict)
		next.Basis = first.Form.Names(c.carried.basis)
	}
	if c.Walk, err = next.Prepare(); err != nil {
		return nil, err
	}
	c.Resumed = c.Walk.First
	if next.Basis != nil {
		c.Resumed = c.Resumed.FirstDictionary()
		c.Standing = standingOf(c.Resumed.Dict)
	}
	return c, nil
}

// IsCompleted reports whether the old basis was no basis any more, and was completed.
func (c *Case) IsCompleted() bool { return !c.carried.isWhole() }

// Note tells that the old basis could not be used as it was, or is empty.
func (c *Case) Note() Text {
	if c.Standing == NoBasis {
		return Words("The changed equalities contradict each other, so there is no basis at all, and the walk starts afresh.")
	}
	show, b := c.Walk.Display, c.carried
	return When(c.IsCompleted(), Sentences(
		Words("The old basis is no basis of the changed problem, which needs one independent column for each equation."),
		When(len(b.gone) > 0, F("The old {} {} no longer there.", c.old.Vars(b.gone), Plural(len(b.gone), "is", "are"))),
		When(len(b.left) > 0, F("{} {} left out.", show.Vars(b.left), Plural(len(b.left), "is", "are"))),
		When(len(b.joined) > 0, F("{} {} taken in.", show.Vars(b.joined), Plural(len(b.joined), "is", "are"))),
		F("That gives the basis {}, and is not counted as a pivot.", Either(show.Vars(b.basis), Words("with no variable")))))
}

// NoOptimum says why a problem with this verdict has no basis to go on from.
func NoOptimum(last *simplex.Step) Text {
	return F("The problem is {}, so there is no optimal basis to go on from.", Words(last.Kind.String()))
}
