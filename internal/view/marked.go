package view

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A Marking is what a worked answer points at in a table.
type Marking struct {
	Rows, Columns []linear.Var
	Inverse       []int // columns of B⁻¹, in the view that shows it as a matrix
}

// Marked returns a step's table with some of its rows and columns pointed at.
func (show *Display) Marked(s *simplex.Step, marking Marking) Table {
	panel := show.LonePanel(simplex.At(s, simplex.Dantzig))
	if show.Options.View.HasRows() {
		return marking.apply(panel, true)
	}
	table := marking.apply(panel, false)
	firstOfInverse := 1 + len(s.Dict.Basic()) // after the caption and B
	table.Grid = banded(table.Grid, func(row, column int) bool {
		return row > 0 && slices.Contains(marking.Inverse, column-firstOfInverse)
	})
	return table
}

// MarkedCosts is [Display.Marked] for the table that holds the reduced costs.
func (show *Display) MarkedCosts(s *simplex.Step, marking Marking) Table {
	if panel, isApart := show.Working(simplex.At(s, simplex.Dantzig)); isApart && !show.Options.View.HasRows() {
		return marking.apply(panel, false)
	}
	return show.Marked(s, marking)
}

// apply bands the marked cells. Arrows, which show without colour too, need a spare first row and column.
func (m Marking) apply(panel Panel, withArrows bool) Table {
	marksRow := func(row int) bool { return slices.Contains(m.Rows, panel.Pick(row, 0).Leave) }
	marksColumn := func(column int) bool {
		if panel.under != nil {
			return slices.Contains(m.Columns, panel.under(column))
		}
		return slices.Contains(m.Columns, panel.Pick(0, column).Enter)
	}
	grid := banded(panel.Grid, func(row, column int) bool {
		return row > 0 && column > 0 && (marksRow(row) || marksColumn(column))
	})
	cell := grid.Cell
	grid.Cell = func(row, column int) Cell {
		switch {
		case withArrows && row == 0 && marksColumn(column):
			return Cell{Text: Words("▼").In(Accent)}
		case withArrows && column == 0 && marksRow(row):
			return Cell{Text: Words("▶").In(Accent)}
		}
		return cell(row, column)
	}
	return Table{Grid: grid}
}

func banded(grid Grid, isMarked func(row, column int) bool) Grid {
	plain := grid.Cell
	grid.Cell = func(row, column int) Cell {
		cell := plain(row, column)
		if isMarked(row, column) {
			cell.Highlight = Band
		}
		return cell
	}
	return grid
}
