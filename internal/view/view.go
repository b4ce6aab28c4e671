// Package view shows a step as a dictionary, a tableau, equations or the
// matrices of the revised method. It reads facts from the engine and decides nothing itself.
package view

import (
	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A View is one way to look at a dictionary: what is drawn, and the words and arithmetic that go with it.
type View interface {
	// Table lays out the dictionary of a moment.
	Table(m simplex.Moment) Panel
	// Working returns the panel that the view needs beside that, if any.
	Working(m simplex.Moment) (Panel, bool)
	// Rows returns the basic variables from top to bottom.
	Rows(d *dictionary.Dictionary) []linear.Var
	// Columns returns the nonbasic variables from left to right.
	Columns(d *dictionary.Dictionary) []linear.Var
	// Cells returns row i from left to right, or nil if the view's rows are formulas.
	Cells(d *dictionary.Dictionary, i int) []Entry
	// RowName names row i of a step in a sentence.
	RowName(s *simplex.Step, i int) Text

	// Terms returns the words for a step's numbers, and the signs that they are shown with.
	Terms(s *simplex.Step) Terms
	// HowToRead introduces the first table.
	HowToRead(s *simplex.Step) Text
	// PricingOut tells how a step took the basic variables out of the objective.
	PricingOut(s *simplex.Step) Text
	// WorkedCost tells where the cost of a variable comes from, if the table does not hold it.
	WorkedCost(s *simplex.Step, v linear.Var) Text
	// Rewrite tells in short how a pivot made the new table.
	Rewrite(s *simplex.Step) Text
	// Calculations works each row that a step made by a pivot, by solving an equality or by pricing out.
	Calculations(s *simplex.Step) []Calculation
	// PivotHint tells how a pivot makes the row of a basic variable, or with simplex.None the objective.
	PivotHint(s *simplex.Step, basic linear.Var) Text
}

// An Entry is a number of a row, and the words for its place.
type Entry struct {
	Place Text
	Value dictionary.Amount
	Under linear.Var // in a tableau; simplex.None if its column is no variable's
}

// Terms are the words in which a view speaks of its numbers.
type Terms struct {
	Table       string // what is shown
	Cost, Costs string // a number of the objective row
	CostPlace   Text   // where those stand, with a blank before it
	Entry       string // any other number
	EntryHolder string // what holds the numbers that the ratio test reads
	EntryPlace  string // where those stand; {} is the entering variable
	// CostSign and EntrySign are 1 where the view shows a dictionary's signs, and -1 where it reverses them.
	CostSign, EntrySign int

	// PivotElement is the book's word for it. Each choice is named in the other two only if PivotColumn is given.
	PivotColumn, PivotRow, PivotElement string

	UnsolvedMark string // how an equality without a basic variable is written
	AddsX0To     string // where x0 is seen to go
	// IsTransposed tells that the dual dictionary can be seen to be this table's negative transpose.
	IsTransposed bool
	// KeepsObjective tells that phase 1 carries the row of the problem's own objective along.
	KeepsObjective bool
}

// Options are the reader's choices of how things look.
type Options struct {
	Notation notation.Notation
	View     Mode
	Decimal  bool
	Matrix   bool // show a tableau's pivot also as a matrix that multiplies from the left
}

// A Display shows the steps of one problem, in one notation and view. It is not safe for concurrent use.
type Display struct {
	*notation.Names
	View
	Options Options
}

// New returns the display for the steps that share a form.
func New(form *simplex.Form, o Options) *Display {
	names := notation.NewNames(form, o.Notation, notation.Numbers{AsDecimals: o.Decimal})
	return &Display{Names: names, View: modes[o.View].build(names, o), Options: o}
}

// WrittenCostSign returns what a step's table multiplies the reduced costs of the objective as written by.
func (show *Display) WrittenCostSign(s *simplex.Step) int {
	if s.Form.IsFlipped() {
		return -show.Terms(s).CostSign
	}
	return show.Terms(s).CostSign
}

// Panel returns the main thing to look at: the problem, or the dictionary in the chosen view.
func (show *Display) Panel(m simplex.Moment) Panel {
	switch s := m.Step; {
	case s.Kind == simplex.BasisSplit || s.Kind == simplex.BasisInverted:
		return basisPanel(show.Names, s)
	case s.Dict == nil:
		return statementPanel(show.Names, s)
	}
	return show.Table(m)
}

// LonePanel is [Display.Panel] for a screen without the dual, where "Primal" would puzzle.
func (show *Display) LonePanel(m simplex.Moment) Panel {
	panel := show.Panel(m)
	if m.Step.Dict != nil {
		panel.Title = Capitalised(Words(show.Terms(m.Step).Table))
	}
	return panel
}

// Choices returns the variables among which a beat chooses, in the order of the view.
func (show *Display) Choices(m simplex.Moment) []linear.Var {
	if m.ChoosesRow() {
		return show.Rows(m.Step.Dict)
	}
	return show.Columns(m.Step.Dict)
}
