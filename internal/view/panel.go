package view

import (
	"slices"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A Panel is a grid with a title.
type Panel struct {
	Title, Status Text
	Grid          Grid
	Footer        []Text // paragraphs below the grid
	// Pick returns the variables of a cell's column and row as a primal move;
	// either may be simplex.None. It is nil if nothing can be picked.
	Pick func(row, column int) simplex.Move
	// Folded, if not nil, returns the same panel in fewer columns and perhaps more lines.
	Folded func() Panel
	// under returns the variable of a column, in a table where the basic ones have columns too.
	under func(column int) linear.Var
}

// Table returns the panel as one block. It has the footer only if there is no grid.
func (p Panel) Table() Table {
	table := Table{Caption: Join(Words(": "), p.Title, p.Status), Grid: p.Grid}
	if p.Grid.Rows == 0 {
		table.Grid = Listing(nil, slices.Collect(slices.Chunk(p.Footer, 1)))
	}
	return table
}

// Blocks returns the panel as part of a document.
func (p Panel) Blocks() []Block {
	if p.Grid.Rows == 0 {
		return []Block{p.Table()}
	}
	return append([]Block{p.Table()}, Paragraphs(p.Footer...)...)
}

func primalStatus(names *notation.Names, m simplex.Moment) Text {
	s := m.Step
	if !s.HasDictionary() {
		return Words("being set up")
	}
	if helpers := s.PositiveHelpers(); len(helpers) > 0 && s.Dict.Feasible() && !m.Unaided {
		return F("feasible only with {}", List(len(helpers), 3, func(k int) Text { return names.Var(helpers[k]) }))
	}
	return status(m, s.Dict.Feasible(), s.Dict.DualFeasible())
}

func status(m simplex.Moment, feasible, otherFeasible bool) Text {
	switch {
	case m.Unaided:
		return nil
	case !feasible:
		return Words("not feasible")
	case m.Step.NextPhase() == 1 || !otherFeasible:
		return Words("feasible")
	}
	return Words("optimal")
}

const objectiveRow = notation.ObjectiveRow

// A rowPlan places a grid's heads, its objective and its other rows.
type rowPlan struct {
	heads, rows    int
	objectiveOnTop bool
}

// index returns the dictionary's row, or objectiveRow, for a grid row below the heads.
func (p rowPlan) index(row int) int {
	row -= p.heads
	switch {
	case p.objectiveOnTop:
		return row - 1
	case row == p.rows:
		return objectiveRow
	}
	return row
}

// grid returns a grid without columns, whose window follows the dictionary's row focus.
func (p rowPlan) grid(focus int) Grid {
	g := Grid{Rows: p.heads + p.rows + 1, Heads: p.heads, Top: p.heads, Bottom: 1, RuleAbove: []int{p.heads + p.rows}}
	if p.objectiveOnTop {
		g.Top, g.Bottom, g.RuleAbove = p.heads+1, 0, []int{p.heads + 1}
	}
	if p.rows == 0 {
		g.RuleAbove = nil
	}
	g.FocusRow = g.Top + focus
	return g
}

// variable returns the basic variable of a grid row, or simplex.None.
func (p rowPlan) variable(row int, basic []linear.Var) linear.Var {
	if row < p.heads || p.index(row) == objectiveRow {
		return simplex.None
	}
	return basic[p.index(row)]
}

func muted(t Text) Cell { return Cell{Text: t.In(Muted)} }

func bandedIf(banded bool, t Text) Cell {
	if banded {
		return Cell{Text: t, Highlight: Band}
	}
	return Cell{Text: t}
}

func inOrder(vars []linear.Var) []linear.Var { return slices.Sorted(slices.Values(vars)) }

// basicOf returns the variable of row i, or simplex.None for the objective.
func basicOf(d dictionary.Equations, i int) linear.Var {
	if i == objectiveRow {
		return simplex.None
	}
	return d.Basic()[i]
}
