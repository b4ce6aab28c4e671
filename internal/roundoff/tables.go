package roundoff

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

// largestDrawn is the most rows or nonbasic columns of a table that is drawn.
const largestDrawn = 12

func isDrawn(s *simplex.Step) bool {
	return max(len(s.Dict.Basic()), len(s.Dict.Nonbasic())) <= largestDrawn
}

// Unmarked lays out a step's table without pointers, ratios or a status.
func Unmarked(show *view.Display, s *simplex.Step) Grid {
	m := simplex.At(s, simplex.Dantzig)
	m.Beat, m.Settled = simplex.Proof, true
	return show.Table(m).Grid
}

// exhibit returns both tables as one, or nil if they are too large. Long fractions give way to decimals.
func (n narrator) exhibit(t Tables) Block {
	if !isDrawn(t.Exact) {
		return nil
	}
	exact := Unmarked(n.exact, t.Exact)
	if t.Worst().Error().Sign() == 0 {
		return Table{Grid: exact}
	}
	heads := exact.Heads
	if n.exact.Options.View == view.Tableau && n.exact.Style.Signs.HasCjRow() {
		heads++ // the costs stand above the names
	}
	rounded := Unmarked(n.rounded, t.Rounded)
	return Table{
		Caption: Words("Each exact row, and below it the rounded walk's, marked *"),
		Grid:    interleaved(exact, rounded, heads),
		Narrow:  new(interleaved(Unmarked(n.inDecimals, t.Exact), rounded, heads)),
	}
}

// interleaved sets each row of the rounded grid, after the heads, below that of
// the exact one, and marks it in the column that is kept for pointers.
func interleaved(exact, rounded Grid, heads int) Grid {
	place := func(row int) int { return row + max(row-heads, 0) }
	both := exact
	both.Rows, both.Top, both.Bottom = place(exact.Rows), place(exact.Top), 2*exact.Bottom
	both.FocusRow, both.RuleAbove = place(exact.FocusRow), nil
	for _, row := range exact.RuleAbove {
		both.RuleAbove = append(both.RuleAbove, place(row))
	}
	both.Cell = func(row, column int) Cell {
		below := row - heads
		switch {
		case below < 0:
			return exact.Cell(row, column)
		case below%2 == 0:
			return exact.Cell(heads+below/2, column)
		case column == 0:
			return Cell{Text: Words("*").In(Accent)}
		}
		cell := rounded.Cell(heads+below/2, column)
		cell.Highlight = Band
		return cell
	}
	return both
}
