package markup

import "slices"

// A Cell is an entry of a grid.
type Cell struct {
	Sign      Text // stands at the left edge, so that the signs of a column line up
	Text      Text
	Left      bool      // aligns Text to the left, not the right
	Highlight Highlight // Selected also puts the cell in brackets
	Hidden    bool      // takes its room but is not shown yet
}

// A Column is how a column of a grid stands beside the one before it.
type Column struct {
	Bar bool // a vertical rule comes first
	Gap int  // blanks beyond the one that every column has
}

// A Grid is a table, tableau or dictionary. Its cells are made on demand, so
// that only those in sight cost anything.
type Grid struct {
	Rows, Columns int
	Cell          func(row, column int) Cell
	Column        func(column int) Column // may be nil

	Formulas  bool  // the rows read as formulas, so cells must not be set apart
	Heads     int   // rows at the top that name or point at the columns
	RuleAbove []int // rows with a horizontal rule above them

	// So many rows and columns at each edge stay in sight when the rest scrolls.
	Top, Bottom, Left, Right int
	// The window follows this cell.
	FocusRow, FocusColumn int
}

func (g Grid) column(c int) Column {
	if g.Column == nil {
		return Column{}
	}
	return g.Column(c)
}

// Listing returns a grid with a row of heads, if any are given, and its first
// column aligned to the left. So are those listed in left.
func Listing(heads []Text, rows [][]Text, left ...int) Grid {
	grid := Grid{Left: 1, Column: func(c int) Column { return Column{Gap: 2 * min(c, 1)} }}
	if len(heads) > 0 {
		muted := make([]Text, len(heads))
		for c, head := range heads {
			muted[c] = head.In(Muted)
		}
		rows = append([][]Text{muted}, rows...)
		grid.Heads, grid.Top, grid.RuleAbove = 1, 1, []int{1}
	}
	grid.Rows = len(rows)
	for _, row := range rows {
		grid.Columns = max(grid.Columns, len(row))
	}
	grid.Cell = func(r, c int) Cell {
		if c >= len(rows[r]) {
			return Cell{}
		}
		return Cell{Text: rows[r][c], Left: c == 0 || slices.Contains(left, c)}
	}
	return grid
}
