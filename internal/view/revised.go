package view

import (
	"slices"
	"strconv"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

// revisedView shows B⁻¹, and computes a column or a cost only when it is wanted.
// Before there is a basis, and for a row that a lesson asks for, it is a dictionary.
type revisedView struct {
	dictionaryView
	// Both are dear for a large problem, and the screen asks for them again and again.
	matrices [2]*basisMatrices // of the last two steps that were shown, the latest first
	etas     etaColumns
}

// etaColumns holds the one column that matters of each eta matrix in a step's file.
type etaColumns struct {
	step    *simplex.Step
	columns []etaColumn
}

type etaColumn struct {
	place   int
	entries []rational.Number
}

func newRevisedView(names *notation.Names, _ Options) View {
	return &revisedView{dictionaryView: dictionaryView{names}}
}

func (v *revisedView) at(s *simplex.Step) *basisMatrices {
	for _, known := range v.matrices {
		if known != nil && known.step == s {
			return known
		}
	}
	v.matrices = [2]*basisMatrices{newBasisMatrices(s), v.matrices[0]}
	return v.matrices[0]
}

func newEtaColumn(eta simplex.Eta) etaColumn {
	column := etaColumn{place: eta.Before.Row(eta.Move.Leave)}
	for _, row := range tableau.Of(eta.Before, tableau.NegatedCosts).Eta(column.place, eta.Move.Enter) {
		column.entries = append(column.entries, row[column.place])
	}
	return column
}

// matrixEntry returns an entry of the whole eta matrix.
func (c etaColumn) matrixEntry(i, k int) rational.Number {
	switch k {
	case c.place:
		return c.entries[i]
	case i:
		return rational.Int(1)
	}
	return rational.Number{}
}

// etaFile returns the columns of a Pivoted step's file.
func (v *revisedView) etaFile(s *simplex.Step) []etaColumn {
	switch known := v.etas; {
	case known.step == s:
	case known.step != nil && known.step.Dict == s.Before && len(known.columns)+1 == s.EtaCount():
		v.etas = etaColumns{s, append(slices.Clip(known.columns), newEtaColumn(simplex.Eta{Before: s.Before, Move: s.Move}))}
	default:
		v.etas = etaColumns{step: s}
		for _, eta := range s.EtaFile() {
			v.etas.columns = append(v.etas.columns, newEtaColumn(eta))
		}
	}
	return v.etas.columns
}

// enteringColumn returns the name of the entering column and its entries for a
// variable. A dictionary notation shows it with a dictionary's signs.
func enteringColumn(names *notation.Names, d *dictionary.Dictionary, x linear.Var) (Text, func(row int) rational.Number) {
	name, t := Cat(InverseName, Name("a", 0)), tableau.Of(d, tableau.NegatedCosts)
	if names.Style.UsesRowOperations() {
		return name, func(i int) rational.Number { return t.Entry(i, x) }
	}
	return F("−{}", name), func(i int) rational.Number { return t.Entry(i, x).Neg() }
}

func (v *revisedView) Terms(*simplex.Step) Terms {
	place, sign := "in −B⁻¹a", 1
	if v.names.Style.UsesRowOperations() {
		place, sign = "in B⁻¹a", -1
	}
	return Terms{
		Table: "basis", Cost: "reduced cost", Costs: "reduced costs",
		Entry: "entry", EntryHolder: "this column", EntryPlace: place, CostSign: 1, EntrySign: sign,
		UnsolvedMark: `"0 = …"`, AddsX0To: "the value of every basic variable", PivotElement: v.names.Style.Words.PivotElement,
	}
}

func (*revisedView) HowToRead(*simplex.Step) Text {
	return Words("B holds the columns of the basic variables, whose values are B⁻¹b. Their costs c, times B⁻¹, give the multipliers y.")
}

func (*revisedView) PricingOut(*simplex.Step) Text { return nil }

func (v *revisedView) WorkedCost(s *simplex.Step, x linear.Var) Text {
	names, revised := v.names, v.at(s)
	difference := F("{} − {} = {}", names.Amount(s.Goal().Coefficient(x)), names.Factor(revised.price(x)), names.Amount(revised.reducedCost(x)))
	return F("With its column a = {}, {} has c − y·a = {}.", names.Tuple(revised.column(x)), names.Var(x), difference)
}

func etaName(k int) Text { return Name("E"+strconv.Itoa(k), 0) }

// etaProduct writes the eta matrices from the latest to the first.
func etaProduct(length int) Text {
	if length > 4 {
		return Cat(etaName(length), Symbol("…"), etaName(1))
	}
	var product Text
	for k := length; k > 0; k-- {
		product = append(product, etaName(k)...)
	}
	return product
}

func (v *revisedView) Rewrite(s *simplex.Step) Text {
	length, since := s.EtaCount(), "the first B⁻¹"
	if length < s.Pivots {
		since = "the B⁻¹ that was last computed afresh"
	}
	return Sentences(
		F("The column of {} replaces that of {} in B.", v.names.Var(s.Move.Enter), v.names.Var(s.Move.Leave)),
		F("The new B⁻¹ is {} times the old one: {} is the identity with column {} changed, so that it turns B⁻¹a into a unit column.",
			etaName(length), etaName(length), Count(s.Dict.Row(s.Move.Enter)+1)),
		F("So B⁻¹ is {} times {}.", etaProduct(length), Words(since)))
}

func (*revisedView) Rows(d *dictionary.Dictionary) []linear.Var { return d.Basic() }

func (*revisedView) Columns(d *dictionary.Dictionary) []linear.Var { return inOrder(d.Nonbasic()) }

func (v *revisedView) Table(m simplex.Moment) Panel {
	if !m.Step.HasDictionary() {
		return v.dictionaryView.Table(m)
	}
	k, revised, basis := newMarks(v.names, m), v.at(m.Step), m.Step.Dict.Basic()
	names := k.names
	columns := equationColumns(names, Name("B", 0), revised.column, basis)
	columns[0].foot = muted(Name("c", 0))
	inverse := columnsOfEntries(names.Numbers, InverseName, len(basis), revised.inverse)
	for i, x := range basis {
		columns[1+i].foot = Cell{Text: names.FaintZero(m.Step.Goal().Coefficient(x))}
		inverse[i].foot = Cell{Text: names.Amount(revised.multiplier(i)).In(Strong)}
	}
	if len(basis) > 0 {
		inverse[0].foot.Sign = F("{} ", Name("y", 0)).In(Muted)
	}
	columns = append(columns, inverse...)
	scrolling := len(columns)
	columns = append(columns, valueColumns(k)...)
	columns = append(columns, enteringColumns(k)...)
	grid := columnGrid(len(basis), true, columns)
	grid.Right, grid.FocusRow, grid.FocusColumn = len(columns)-scrolling, 1+k.focus(basis), scrolling-1
	return Panel{
		Title: Words("Primal"), Status: primalStatus(names, m), Grid: grid,
		Pick: func(row, _ int) simplex.Move {
			return simplex.Move{Enter: simplex.None, Leave: rowPlan{heads: 1, rows: len(basis)}.variable(row, basis)}
		},
	}
}

// valueColumns shows the basic variables and B⁻¹b.
func valueColumns(k marks) []gridColumn {
	basis := k.Step.Dict.Basic()
	return []gridColumn{
		{Column: Column{Bar: true}, cell: func(i int) Cell { return k.rowPointer(basis[i]) }},
		{
			cell: func(i int) Cell { return Cell{Text: k.names.Var(basis[i]), Left: true} },
			foot: Cell{Text: k.names.Objective(k.Step).In(Strong), Left: true},
		},
		{
			head: muted(Cat(InverseName, Name("b", 0))),
			cell: func(i int) Cell {
				return bandedIf(k.chosen(basis[i]), k.constant(k.Step.Dict.Constant(i)))
			},
			foot: Cell{Text: k.names.Amount(k.Step.Dict.Value()).In(Strong)},
		},
	}
}

// enteringColumns shows B⁻¹a for the entering variable, and the ratios.
func enteringColumns(k marks) []gridColumn {
	enter, basis := k.Move().Enter, k.Step.Dict.Basic()
	hidden := k.Beat != simplex.SecondChoice || enter == simplex.None
	if enter == simplex.None {
		if !k.ratiosOnRows() {
			return nil
		}
		enter = k.ratiosFor
	}
	name, direction := enteringColumn(k.names, k.Step.Dict, enter)
	columns := []gridColumn{{
		Column: Column{Gap: 1}, head: Cell{Text: name.In(Muted), Hidden: hidden},
		cell: func(i int) Cell {
			cell := numberCell(k.names.Numbers, direction(i))
			cell.Hidden = hidden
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

func (v *revisedView) Working(m simplex.Moment) (Panel, bool) {
	switch {
	case !m.Step.HasDictionary():
		return Panel{}, false
	case m.Rewriting():
		return v.etaPanel(m.Step), true
	}
	return v.pricingPanel(m), true
}

// A pricingRow is a line of the pricing panel: its label, and its cell under each nonbasic variable.
type pricingRow struct {
	label Cell
	cell  func(linear.Var) Cell
}

func (v *revisedView) pricingRows(k marks) []pricingRow {
	names, d, revised := k.names, k.Step.Dict, v.at(k.Step)
	row := func(label Text, value func(linear.Var) Text) pricingRow {
		return pricingRow{muted(label), func(x linear.Var) Cell { return bandedIf(k.chosen(x), value(x)) }}
	}
	price := F("{}·{}", Name("y", 0), Name("a", 0))
	rows := []pricingRow{
		row(Name("c", 0), func(x linear.Var) Text { return names.FaintZero(k.Step.Goal().Coefficient(x)) }),
		row(price, func(x linear.Var) Text { return names.FaintZero(revised.price(x)) }),
		row(F("{} − {}", Name("c", 0), price), func(x linear.Var) Text {
			return names.Amount(revised.reducedCost(x)).In(k.costTone(d.Gain(d.Column(x)) > 0))
		}),
	}
	if !k.Step.Task().LeavesFirst() || k.First == simplex.None {
		return rows
	}
	rows = append(rows, row(F("row of {}", names.Var(k.First)), func(x linear.Var) Text {
		_, column := enteringColumn(names, d, x)
		return names.FaintZero(notation.WithoutM(column(d.Row(k.First))))
	}))
	if k.ratiosOnColumns() {
		rows = append(rows, pricingRow{k.ratioHead(), k.ratio})
	}
	return rows
}

func (v *revisedView) pricingPanel(m simplex.Moment) Panel {
	k, vars := newMarks(v.names, m), v.Columns(m.Step.Dict)
	rows := v.pricingRows(k)
	columns := []gridColumn{{cell: func(i int) Cell { return rows[i].label }}}
	for _, x := range vars {
		columns = append(columns, gridColumn{
			Column: Column{Gap: 1}, head: Cell{Text: Cat(k.columnPointer(x, false).Text, v.names.Var(x))},
			cell: func(i int) Cell { return rows[i].cell(x) },
		})
	}
	grid := columnGrid(len(rows), false, columns)
	grid.Left, grid.FocusColumn = 1, 1+k.focus(vars)
	return Panel{
		Title: Words("Reduced costs"), Grid: grid,
		Pick: func(_, column int) simplex.Move {
			return simplex.Move{Enter: rowPlan{heads: 1, rows: len(vars)}.variable(column, vars), Leave: simplex.None}
		},
	}
}

// etaPanel shows the latest eta matrix, and the one column that matters of each so far.
func (v *revisedView) etaPanel(s *simplex.Step) Panel {
	file, numbers := v.etaFile(s), v.names.Numbers
	last, size := file[len(file)-1], len(s.Dict.Basic())
	columns := columnsOfEntries(numbers, etaName(len(file)), size, last.matrixEntry)
	columns[0].Bar = false
	for k, eta := range file {
		columns = append(columns, gridColumn{
			Column: Column{Bar: k == 0, Gap: min(k, 1)}, head: muted(etaName(k + 1)),
			cell: func(i int) Cell {
				cell := numberCell(numbers, eta.entries[i])
				if i == eta.place {
					cell.Highlight = Selected
				}
				return cell
			},
		})
	}
	return Panel{Title: Words("Eta matrix and file"), Grid: columnGrid(size, false, columns)}
}
