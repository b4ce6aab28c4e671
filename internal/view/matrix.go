package view

import (
	"slices"
	"sync"

	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

// InverseName is B⁻¹.
var InverseName = Cat(Name("B", 0), Symbol("⁻¹"))

// A gridColumn is a column of a grid that is built column by column.
type gridColumn struct {
	Column
	head, foot Cell
	cell       func(i int) Cell
}

func columnGrid(rows int, withFoot bool, columns []gridColumn) Grid {
	grid := Grid{Rows: 1 + rows, Columns: len(columns), Heads: 1, Top: 1}
	if withFoot {
		grid.Rows, grid.Bottom, grid.RuleAbove = grid.Rows+1, 1, []int{1 + rows}
	}
	grid.Column = func(c int) Column { return columns[c].Column }
	grid.Cell = func(row, c int) Cell {
		switch {
		case row == 0:
			return columns[c].head
		case row > rows:
			return columns[c].foot
		case columns[c].cell == nil:
			return Cell{}
		}
		return columns[c].cell(row - 1)
	}
	return grid
}

func numberCell(n notation.Numbers, x rational.Number) Cell {
	return Cell{Text: n.FaintZero(notation.WithoutM(x))}
}

// matrixColumns shows a matrix behind a rule, under one caption.
func matrixColumns(n notation.Numbers, title Text, m tableau.Matrix) []gridColumn {
	if len(m) == 0 {
		return nil
	}
	return columnsOfEntries(n, title, len(m[0]), func(i, k int) rational.Number { return m[i][k] })
}

// columnsOfEntries is matrixColumns for a matrix of so many columns, whose entries are worked out as they are shown.
func columnsOfEntries(n notation.Numbers, title Text, count int, entry func(i, k int) rational.Number) []gridColumn {
	columns := make([]gridColumn, count)
	for k := range columns {
		columns[k] = gridColumn{Column: Column{Gap: 1}, cell: func(i int) Cell { return numberCell(n, entry(i, k)) }}
		if k == 0 {
			columns[k].Column, columns[k].head = Column{Bar: true}, muted(title)
		}
	}
	return columns
}

// A Matrix is a matrix or a column, under its name.
type Matrix struct {
	Name    Text
	Entries tableau.Matrix
	Marked  int // the column that stands out, counted from 1; 0 for none
}

// ColumnMatrix returns the matrix with one column.
func ColumnMatrix(name Text, column []rational.Number) Matrix {
	return Matrix{Name: name, Entries: slices.Collect(slices.Chunk(column, 1))}
}

// Matrices sets matrices of one height side by side.
func (show *Display) Matrices(matrices ...Matrix) Table {
	var columns []gridColumn
	for _, m := range matrices {
		columns = append(columns, matrixColumns(show.Numbers, m.Name, m.Entries)...)
		if m.Marked > 0 {
			columns[len(columns)-len(m.Entries[0])+m.Marked-1].cell = func(i int) Cell { return bandedIf(true, show.Num(m.Entries[i][m.Marked-1])) }
		}
	}
	return Table{Grid: columnGrid(len(matrices[0].Entries), false, columns)}
}

// equationColumns shows the original columns of some variables.
func equationColumns(names *notation.Names, title Text, columnOf func(linear.Var) []rational.Number, vars []linear.Var) []gridColumn {
	columns := []gridColumn{{head: muted(title)}}
	for k, v := range vars {
		column := sync.OnceValue(func() []rational.Number { return columnOf(v) })
		columns = append(columns, gridColumn{
			Column: Column{Gap: min(k, 1)}, head: Cell{Text: names.Var(v)},
			cell: func(i int) Cell { return numberCell(names.Numbers, column()[i]) },
		})
	}
	return columns
}

// basisPanel shows how a dictionary is rebuilt from a given basis.
func basisPanel(names *notation.Names, s *simplex.Step) Panel {
	basis, _ := s.Form.GivenBasis()
	revised := s.Matrices(basis)
	columns := equationColumns(names, Name("B", 0), revised.Column, basis)
	title, values, status := Name("b", 0), revised.RHS, "split into B and N"
	if s.Kind == simplex.BasisSplit {
		nonbasic := slices.DeleteFunc(s.Form.Vars()[1:], func(v linear.Var) bool { return slices.Contains(basis, v) })
		rest := equationColumns(names, Name("N", 0), revised.Column, nonbasic)
		rest[0].Bar = true
		columns = append(columns, rest...)
	} else {
		columns = append(columns, matrixColumns(names.Numbers, InverseName, revised.Inverse)...)
		title, values, status = Cat(InverseName, title), revised.Values, "B and its inverse"
	}
	columns = append(columns, gridColumn{
		Column: Column{Bar: true}, head: muted(title),
		cell: func(i int) Cell { return Cell{Text: names.Num(values[i])} },
	})
	return Panel{Title: Words("Basis"), Status: Words(status), Grid: columnGrid(len(basis), false, columns)}
}
