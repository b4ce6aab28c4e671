package view

import (
	"slices"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A tableauGrid lays a moment out in the rows and columns that the notation asks for.
type tableauGrid struct {
	marks
	view    tableauView
	rows    []tableauRow
	columns []tableauColumn
	kept    *dictionary.Dictionary // with the objective of keptRow, if there is that row
}

type rowKind int8

const (
	pointerLine  rowKind = iota
	cjLine               // the costs
	headingLine          // the names of the columns
	unpricedLine         // the objective before pricing out
	numberLine           // a row of the tableau itself
	zjLine
	netLine   // Cj − Zj or Zj − Cj
	ratioLine // of the dual simplex method, below a Cj layout
)

type tableauRow struct {
	kind   rowKind
	i      int  // of a numberLine: the dictionary's row, objectiveRow or keptRow
	isRest bool // it holds what a folded tableau moves out of the line above
}

// Beside those that a notation names, a tableau has these columns.
const (
	pointers notation.Content = -1 - iota
	epsilons
)

type tableauColumn struct {
	notation.TableauColumn
	variable linear.Var // of Variables
	index    int        // which ε, or whose ObjectiveColumn
}

func (c tableauColumn) isLabel() bool {
	return slices.Contains([]notation.Content{pointers, notation.Labels, notation.EquationNo, notation.BasicNames}, c.Holds)
}

func (c tableauColumn) isBody() bool {
	return c.Holds == notation.Variables || c.Holds == notation.ObjectiveColumn
}

func (c tableauColumn) holdsNumbers() bool {
	return c.Holds == notation.Variables || c.Holds == notation.Constants
}

func (v tableauView) newGrid(m simplex.Moment) *tableauGrid {
	g := &tableauGrid{marks: newMarks(v.names, m), view: v}
	if v.keepsObjective(m.Step) {
		g.kept = withKeptObjective(m.Step, m.Step.Dict)
	}
	g.listRows()
	g.listColumns()
	return g
}

func (v tableauView) Table(m simplex.Moment) Panel {
	g := v.newGrid(m)
	panel := g.panel(g.build())
	panel.Folded = g.foldedPanel
	return panel
}

func (g *tableauGrid) panel(grid Grid) Panel {
	return Panel{
		Title: Words("Primal"), Status: primalStatus(g.names, g.Moment), Grid: grid,
		Pick: func(row, column int) simplex.Move {
			return simplex.Move{Enter: g.nonbasicOf(g.columns[column]), Leave: g.basicOf(g.rows[row])}
		},
		under: func(column int) linear.Var {
			if c := g.columns[column]; c.Holds == notation.Variables {
				return c.variable
			}
			return simplex.None
		},
	}
}

func (g *tableauGrid) hasCjRow() bool { return g.view.style.Signs.HasCjRow() }

func (g *tableauGrid) listRows() {
	g.rows = []tableauRow{{kind: pointerLine}}
	if g.hasCjRow() {
		g.rows = append(g.rows, tableauRow{kind: cjLine})
	}
	g.rows = append(g.rows, tableauRow{kind: headingLine})
	var below []tableauRow
	if g.hasCjRow() {
		below = []tableauRow{{kind: zjLine}, {kind: netLine}}
		if g.ratiosOnColumns() {
			below = append(below, tableauRow{kind: ratioLine})
		}
	}
	var numbers []tableauRow
	for _, i := range g.view.operatedRows(g.Step) {
		if i == objectiveRow && g.Beat == simplex.Arrival && len(g.view.pricing(g.Step)) > 0 {
			numbers = append(numbers, tableauRow{kind: unpricedLine})
		}
		numbers = append(numbers, tableauRow{kind: numberLine, i: i})
	}
	if g.view.style.ObjectiveAtFoot {
		g.rows = slices.Concat(g.rows, numbers, below)
	} else {
		g.rows = slices.Concat(g.rows, below, numbers)
	}
}

func (g *tableauGrid) listColumns() {
	g.columns = []tableauColumn{{TableauColumn: notation.TableauColumn{Holds: pointers}}}
	for _, c := range g.view.style.Columns {
		switch c.Holds {
		case notation.Variables:
			for _, x := range g.view.variables(g.Step.Dict) {
				g.columns = append(g.columns, tableauColumn{TableauColumn: c, variable: x})
			}
		case notation.ObjectiveColumn:
			if g.kept != nil {
				g.columns = append(g.columns, tableauColumn{TableauColumn: c, index: keptRow})
			}
			g.columns = append(g.columns, tableauColumn{TableauColumn: c, index: objectiveRow})
		case notation.Constants:
			g.columns = append(g.columns, tableauColumn{TableauColumn: c})
			for k := range g.epsilonCount() {
				g.columns = append(g.columns, tableauColumn{TableauColumn: notation.TableauColumn{Holds: epsilons}, index: k})
			}
		default:
			if c.Holds != notation.Ratios || g.ratiosOnRows() {
				g.columns = append(g.columns, tableauColumn{TableauColumn: c})
			}
		}
	}
}

func (g *tableauGrid) build() Grid {
	isConstraint := func(r tableauRow) bool { return g.basicOf(r) != simplex.None }
	grid := Grid{Rows: len(g.rows), Columns: len(g.columns), Cell: g.cell, Column: g.spacing, Heads: 2}
	first, count := slices.IndexFunc(g.rows, isConstraint), len(g.Step.Dict.Basic())
	grid.Top = len(g.rows)
	switch {
	case count == 0:
	case g.view.style.ObjectiveAtFoot:
		grid.Top, grid.Bottom, grid.RuleAbove = first, len(g.rows)-first-count, []int{first + count}
	default:
		grid.Top, grid.RuleAbove = first, []int{first}
	}
	grid.FocusRow = grid.Top + g.focus(g.Step.Dict.Basic())
	grid.FocusColumn = slices.IndexFunc(g.columns, g.isPivotColumn)
	scrolls := func(c tableauColumn) bool { return c.isBody() || c.Holds == epsilons }
	grid.Left = max(slices.IndexFunc(g.columns, scrolls), 0)
	for _, c := range slices.Backward(g.columns[grid.Left:]) {
		if scrolls(c) {
			break
		}
		grid.Right++
	}
	return grid
}

func (g *tableauGrid) spacing(column int) Column {
	c := g.columns[column]
	if c.Holds == pointers {
		return Column{Gap: -1}
	}
	switch before := g.columns[column-1]; {
	case before.Holds == pointers && c.isBody():
		return Column{Gap: 1}
	case before.Holds == pointers:
		return Column{}
	case c.Holds == notation.Constants, c.isBody() && !before.isBody():
		return Column{Bar: true}
	case c.isLabel() && c.Heading == "":
		return Column{}
	}
	return Column{Gap: 1}
}

// isPivotColumn reports whether c belongs to the variable that is entering or has just entered.
func (g *tableauGrid) isPivotColumn(c tableauColumn) bool {
	isNonbasic := g.nonbasicOf(c) != simplex.None
	return c.Holds == notation.Variables && g.inFocus(c.variable) && isNonbasic == g.Choosing()
}

func (g *tableauGrid) nonbasicOf(c tableauColumn) linear.Var {
	if c.Holds == notation.Variables && g.Step.Dict.Column(c.variable) >= 0 {
		return c.variable
	}
	return simplex.None
}

func (g *tableauGrid) basicOf(r tableauRow) linear.Var {
	if r.kind == numberLine && r.i >= 0 {
		return g.Step.Dict.Basic()[r.i]
	}
	return simplex.None
}
