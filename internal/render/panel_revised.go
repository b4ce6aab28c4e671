package render

import (
	"slices"
	"strconv"
	"sync"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

var inverseName = Cat(Name("B", 0), Symbol("⁻¹"))

func (r *Renderer) isRevised(s *simplex.Step) bool { return r.View == RevisedView && HasDual(s) }

// revisedAt returns the revised method's matrices, which are kept for the latest step.
func (r *Renderer) revisedAt(s *simplex.Step) *tableau.Revised {
	if r.revisedFor != s {
		basis, _ := r.form.GivenBasis()
		if s.Dict != nil {
			basis = s.Dict.Basic()
		}
		revised, err := tableau.NewRevised(s.Equations(), s.Goal(), basis)
		if err != nil {
			panic("render: the basis of a dictionary is singular")
		}
		r.revisedFor, r.revised = s, revised
	}
	return r.revised
}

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

func caption(t Text) Cell { return Cell{Text: t.In(Muted)} }

// matrixColumns shows a matrix behind a rule, under one caption.
func (n Numbers) matrixColumns(title Text, m tableau.Matrix) []gridColumn {
	columns := make([]gridColumn, len(m))
	for k := range columns {
		columns[k] = gridColumn{Column: Column{Gap: 1}, cell: func(i int) Cell { return Cell{Text: n.faintZero(plain(m[i][k]))} }}
		if k == 0 {
			columns[k].Column, columns[k].head = Column{Bar: true}, caption(title)
		}
	}
	return columns
}

// equationColumns shows the original columns of some variables.
func (r *Renderer) equationColumns(title Text, revised *tableau.Revised, vars []linear.Var) []gridColumn {
	columns := []gridColumn{{head: caption(title)}}
	for _, v := range vars {
		column := sync.OnceValue(func() []rational.Number { return revised.Column(v) })
		columns = append(columns, gridColumn{
			Column: Column{Gap: min(len(columns)-1, 1)}, head: Cell{Text: r.Var(v)},
			cell: func(i int) Cell { return Cell{Text: r.faintZero(plain(column()[i]))} },
		})
	}
	return columns
}

func (r *Renderer) revisedPanel(m Moment) Panel {
	k, d, revised := r.marks(m), m.Step.Dict, r.revisedAt(m.Step)
	basis := d.Basic()
	columns := r.equationColumns(Name("B", 0), revised, basis)
	columns[0].foot = caption(Name("c", 0))
	inverse := r.matrixColumns(inverseName, revised.Inverse)
	for i, v := range basis {
		columns[1+i].foot = Cell{Text: r.faintZero(m.Step.Goal().Coefficient(v))}
		inverse[i].foot = Cell{Text: r.Amount(revised.Multipliers[i]).In(Strong)}
	}
	if len(basis) > 0 {
		inverse[0].foot.Sign = F("{} ", Name("y", 0)).In(Muted)
	}
	columns = append(columns, inverse...)
	scrolling := len(columns)
	columns = append(columns,
		gridColumn{Column: Column{Bar: true}, cell: func(i int) Cell { return k.rowPointer(basis[i]) }},
		gridColumn{cell: func(i int) Cell { return Cell{Text: r.Var(basis[i]), Left: true} }, foot: Cell{Text: r.Objective(m.Step).In(Strong), Left: true}},
		gridColumn{
			head: caption(Cat(inverseName, Name("b", 0))), foot: Cell{Text: r.Amount(d.Value()).In(Strong)},
			cell: func(i int) Cell { return bandedIf(k.chosen(basis[i]), k.constant(plain(revised.Values[i]))) },
		})
	columns = append(columns, r.enteringColumns(k, revised)...)
	grid := columnGrid(len(basis), true, columns)
	grid.Right, grid.FocusRow, grid.FocusColumn = len(columns)-scrolling, 1+k.focus(basis), scrolling-1
	return Panel{
		Title: Words("Primal"), Status: r.primalStatus(m), Grid: grid,
		Pick: func(row, _ int) simplex.Move {
			return simplex.Move{Enter: simplex.None, Leave: rowPlan{heads: 1, m: len(basis)}.variable(row, basis)}
		},
	}
}

// enteringColumns shows B⁻¹a for the entering variable, and the ratios.
func (r *Renderer) enteringColumns(k marks, revised *tableau.Revised) []gridColumn {
	enter, basis := k.Move().Enter, k.Step.Dict.Basic()
	hidden := k.Beat != SecondChoice || enter == simplex.None
	if enter == simplex.None {
		if enter = k.ratiosFor; !k.ratiosOnRows() {
			return nil
		}
	}
	direction := revised.Direction(enter)
	columns := []gridColumn{{
		Column: Column{Gap: 1}, head: Cell{Text: Cat(inverseName, Name("a", 0)).In(Muted), Hidden: hidden},
		cell: func(i int) Cell {
			cell := Cell{Text: r.faintZero(plain(direction[i])), Hidden: hidden}
			if !hidden {
				cell.Highlight = k.highlight(basis[i], enter)
			}
			return cell
		},
	}}
	if k.ratiosOnRows() {
		columns = append(columns, gridColumn{Column: Column{Gap: 1}, head: k.ratioHead(), cell: func(i int) Cell { return k.ratio(basis[i]) }})
	}
	return columns
}

func (r *Renderer) pricingPanel(m Moment) Panel {
	k, d, revised := r.marks(m), m.Step.Dict, r.revisedAt(m.Step)
	price := F("{}·{}", Name("y", 0), Name("a", 0))
	labels := []Cell{caption(Name("c", 0)), caption(price), caption(F("{} − {}", Name("c", 0), price))}
	leaving := m.Step.Task().LeavesFirst() && m.Choosing() && m.First != simplex.None
	if leaving {
		labels = append(labels, caption(F("row of {}", r.Var(m.First))), k.ratioHead())
	}
	columns := []gridColumn{{cell: func(i int) Cell { return labels[i] }}}
	vars := slices.Sorted(slices.Values(d.Nonbasic()))
	for _, v := range vars {
		columns = append(columns, gridColumn{
			Column: Column{Gap: 1}, head: Cell{Text: Cat(k.pointer(v, "▼", "▽", " "), r.Var(v))},
			cell: func(i int) Cell {
				switch i {
				case 0:
					return bandedIf(k.chosen(v), r.faintZero(m.Step.Goal().Coefficient(v)))
				case 1:
					return bandedIf(k.chosen(v), r.faintZero(revised.Price(v)))
				case 2:
					return bandedIf(k.chosen(v), r.Amount(revised.ReducedCost(v)).In(k.costTone(d.Gain(d.Column(v)) > 0)))
				case 3:
					return bandedIf(k.chosen(v), r.faintZero(plain(revised.Direction(v)[d.Row(m.First)])))
				}
				if !k.ratiosOnColumns() {
					return Cell{}
				}
				return k.ratio(v)
			},
		})
	}
	if leaving && !k.ratiosOnColumns() {
		labels = labels[:4]
	}
	grid := columnGrid(len(labels), false, columns)
	grid.Left, grid.FocusColumn = 1, 1+k.focus(vars)
	return Panel{
		Title: Words("Reduced costs"), Grid: grid,
		Pick: func(_, column int) simplex.Move {
			return simplex.Move{Enter: rowPlan{heads: 1, m: len(vars)}.variable(column, vars), Leave: simplex.None}
		},
	}
}

func etaName(k int) Text { return Name("E"+strconv.Itoa(k), 0) }

// etaPanel shows the latest eta matrix, and the one column that matters of each so far.
func (r *Renderer) etaPanel(s *simplex.Step) Panel {
	file := s.EtaFile()
	var filed []gridColumn
	var latest tableau.Matrix
	for k, eta := range file {
		place := eta.Before.Row(eta.Move.Leave)
		matrix := r.Tableau(eta.Before).Eta(place, eta.Move.Enter)
		filed = append(filed, gridColumn{
			Column: Column{Bar: k == 0, Gap: min(k, 1)}, head: caption(etaName(k + 1)),
			cell: func(i int) Cell {
				if i == place {
					return Cell{Text: r.Num(matrix[i][place]), Highlight: Selected}
				}
				return Cell{Text: r.faintZero(plain(matrix[i][place]))}
			},
		})
		latest = matrix
	}
	columns := r.matrixColumns(etaName(len(file)), latest)
	columns[0].Bar = false
	return Panel{Title: Words("Eta matrix and file"), Grid: columnGrid(len(latest), false, append(columns, filed...))}
}

// basisPanel shows how a dictionary is rebuilt from a given basis.
func (r *Renderer) basisPanel(s *simplex.Step) Panel {
	revised := r.revisedAt(s)
	basis, _ := r.form.GivenBasis()
	columns := r.equationColumns(Name("B", 0), revised, basis)
	title, values, status := Name("b", 0), revised.RHS, "split into B and N"
	if s.Kind == simplex.BasisSplit {
		nonbasic := slices.DeleteFunc(r.form.Vars()[1:], func(v linear.Var) bool { return slices.Contains(basis, v) })
		rest := r.equationColumns(Name("N", 0), revised, nonbasic)
		rest[0].Bar = true
		columns = append(columns, rest...)
	} else {
		columns = append(columns, r.matrixColumns(inverseName, revised.Inverse)...)
		title, values, status = Cat(inverseName, title), revised.Values, "B and its inverse"
	}
	columns = append(columns, gridColumn{Column: Column{Bar: true}, head: caption(title), cell: func(i int) Cell { return Cell{Text: r.Num(values[i])} }})
	return Panel{Title: Words("Basis"), Status: Words(status), Grid: columnGrid(len(basis), false, columns)}
}
