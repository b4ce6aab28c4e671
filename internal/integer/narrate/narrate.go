// Package narrate puts a search for whole numbers into words: the plan, each
// node's fate, each branching and cut, the verdict, and the whole as a document.
package narrate

import (
	"errors"

	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// A Narrator tells of one search in one look.
type Narrator struct {
	*integer.Search
	// Show writes the relaxation's variables, which every node shares.
	Show *view.Display
}

// Of returns the display of a visited node's walk.
func (n Narrator) Of(id integer.ID) *view.Display {
	return view.New(n.Walk(id).Step.Form, n.Show.Options)
}

// MethodName names a method in a title.
func MethodName(method integer.Method) Text {
	if method == integer.Gomory {
		return Words("Gomory's cuts")
	}
	return Words("branch and bound")
}

// Refusal says why a method does not suit a problem, and what to use instead.
func Refusal(r *integer.Refusal) error {
	names := List(len(r.Variables), 5, func(k int) Text { return User(r.Variables[k]) })
	const useBranching = "use branch and bound (--integer branch)"
	switch r.Obstacle {
	case integer.Mixed:
		return errors.New(F("Gomory's cut needs every variable to be whole, and {} need not be; {}", names, Words(useBranching)).String())
	case integer.NoBound:
		return errors.New(F("Gomory's cut needs a bound on each variable, and {} has none, above or below; {}", names, Words(useBranching)).String())
	case integer.NotLinear:
		return errors.New("making this problem linear brings in variables that need not be whole, so Gomory's cut does not apply; " + useBranching)
	default:
		return errors.New("the linear program that stands for a ratio, or for the best of several pieces, does not keep the whole points; solve it without --integer, or each piece by itself")
	}
}

func (n Narrator) originals(vars []linear.Var) Text {
	return List(len(vars), 5, func(k int) Text { return n.Show.Original(vars[k]) })
}

// Plan tells which variables must be whole, and what is done about it.
func (n Narrator) Plan() Slide {
	then := Words("Branch and bound then splits its region, until each part is settled.")
	if n.Method == integer.Gomory {
		then = Words("Each cut then removes a fractional optimum, and no whole point.")
	}
	return Slide{Title: Words("Whole numbers"), Body: Paragraphs(
		Sentences(n.demand(), Words("The simplex method cannot ask for that, so it first solves the relaxation, in which fractions are allowed."), then),
		n.preparation())}
}

func (n Narrator) demand() Text {
	demand := F("{} must be {}.", n.originals(n.Whole), Plural(len(n.Whole), "a whole number", "whole numbers"))
	if n.isMixed() {
		demand = Sentences(demand, Words("A point is called whole here if that holds; the other variables may be fractions."))
	}
	return demand
}

func (n Narrator) isMixed() bool {
	p := n.Written
	if p.Origin != nil {
		p = p.Origin.Model.Problem
	}
	return len(n.Whole) < len(p.Variables)
}

// preparation tells how the problem was rewritten so that all its standard variables are whole.
func (n Narrator) preparation() Text {
	show, p := n.Show, n.Program
	bounds := List(len(n.Rebounded), 3, func(k int) Text {
		v := n.Rebounded[k]
		return show.Within(show.Original(v), p.Variables[v].Interval)
	})
	scaled := List(len(n.Scaled), 3, func(k int) Text {
		row := p.Rows[n.Scaled[k]]
		return F("{} is multiplied by {}{}", User(row.Name), show.Num(n.Factors[k]), IfShort(F(" to give {}", show.Row(row, show.Original))))
	})
	return Sentences(
		When(len(n.Rebounded) > 0, F("A cut needs a whole bound on each variable, so the walk takes {}, which changes no feasible point.", bounds)),
		When(len(p.Rows) > len(n.Written.Rows), Words("A fractional bound becomes a row.")),
		When(len(n.Scaled) > 0, F("A cut needs whole slacks, so {}.", scaled)))
}

// Name names a node in a title: by its number and its row, once it has a number.
func (n Narrator) Name(id integer.ID) Text {
	switch node := n.Node(id); node.Origin {
	case integer.Relaxation:
		return Words("the relaxation")
	case integer.AnyPoint:
		return Words("any whole point")
	case integer.Cut:
		return F("cut {}", Count(n.Rank(id)))
	default:
		return F("node {}", Count(node.Number))
	}
}

// Row writes the row that a node adds.
func (n Narrator) Row(id integer.ID) Text { return n.Show.Row(n.Node(id).Row, n.Show.Original) }

// BestSoFar gives the objective of the best whole point at a moment.
func (n Narrator) BestSoFar(m integer.Moment) Text {
	if n.Method == integer.Gomory || n.SeeksAnyPoint() { // the first whole point ends those searches
		return nil
	}
	if best := m.Best(); best != integer.NoNode {
		return F("best so far: {}", notation.Equation(n.Show.Z(), n.Show.Num(n.Node(best).Bound)))
	}
	return Words("no whole point yet")
}
