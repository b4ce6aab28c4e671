package render

import (
	"slices"
	"strconv"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/tableau"
)

// A tableauColumn is what a column of the tableau's grid holds.
type tableauColumn struct {
	holds    holding
	variable linear.Var
	epsilon  int
}

type holding int8

const (
	pointers holding = iota
	rowLabels
	basicNames
	entries
	constants
	epsilons
	ratios
)

type tableauGrid struct {
	marks
	rowPlan
	t       tableau.Tableau
	columns []tableauColumn
}

func (r *Renderer) tableauPanel(m Moment) Panel {
	d := m.Step.Dict
	g := tableauGrid{marks: r.marks(m), rowPlan: rowPlan{2, len(d.Basic()), r.objectiveOnTop(TableauView)}, t: r.Tableau(d)}
	if len(m.Step.Priced()) > 0 && m.Beat == Arrival {
		g.heads++ // for the objective row as it was before pricing out
	}
	variables := slices.DeleteFunc(g.t.Columns(), func(v linear.Var) bool { return r.form.Variable(v).Role == simplex.Placeholder })
	grid := g.grid(g.focus(d.Basic()))
	grid.Heads = 2
	grid.Left, grid.Right = g.arrange(variables)
	grid.Columns, grid.Cell = len(g.columns), g.cell
	grid.FocusColumn = slices.IndexFunc(g.columns, func(c tableauColumn) bool {
		return c.holds == entries && (g.chosen(c.variable) || g.exchanged(c.variable)) && (d.Column(c.variable) >= 0) == m.Choosing()
	})
	grid.Column = func(c int) Column {
		if c == 0 {
			return Column{Gap: -1}
		}
		holds, before := g.columns[c].holds, g.columns[c-1].holds
		if holds != before && (holds == entries || holds == constants) {
			return Column{Bar: true}
		}
		return Column{Gap: min(int(holds/entries), 1)}
	}
	return Panel{
		Title: Words("Primal"), Status: r.primalStatus(m), Grid: grid,
		Pick: func(row, column int) simplex.Move {
			return simplex.Move{Enter: g.nonbasicOf(g.columns[column]), Leave: g.variable(row, d.Basic())}
		},
	}
}

// arrange lists the columns and returns how many stay in sight at each side.
func (g *tableauGrid) arrange(variables []linear.Var) (left, right int) {
	g.columns = []tableauColumn{{holds: pointers}, {holds: rowLabels}, {holds: basicNames}}
	values := []tableauColumn{{holds: constants}}
	for k := range g.epsilonCount() {
		values = append(values, tableauColumn{holds: epsilons, epsilon: k})
	}
	left = len(g.columns)
	if g.r.constantsLeft {
		g.columns, left = append(g.columns, values...), left+1
	}
	for _, v := range variables {
		g.columns = append(g.columns, tableauColumn{holds: entries, variable: v})
	}
	if !g.r.constantsLeft {
		if g.columns = append(g.columns, values...); len(values) == 1 {
			right++
		}
	}
	if g.ratiosOnRows() {
		g.columns, right = append(g.columns, tableauColumn{holds: ratios}), right+1
	}
	return left, right
}

func (g tableauGrid) nonbasicOf(c tableauColumn) linear.Var {
	if c.holds == entries && g.Step.Dict.Column(c.variable) >= 0 {
		return c.variable
	}
	return simplex.None
}

func (g tableauGrid) cell(row, column int) Cell {
	c := g.columns[column]
	nonbasic, basic := g.nonbasicOf(c), g.variable(row, g.Step.Dict.Basic())
	switch {
	case row == 0 && nonbasic != simplex.None:
		return g.columnPointer(nonbasic, g.ratiosOnColumns())
	case row == 0 && c.holds == basicNames && g.ratiosOnColumns():
		return g.ratioHead()
	case row == 0:
		return Cell{}
	case row == 1:
		return g.head(c)
	case row < g.heads:
		return g.unpriced(c)
	case basic == simplex.None && (c.holds == pointers || c.holds == ratios):
		return Cell{}
	case c.holds == pointers:
		return g.rowPointer(basic)
	case c.holds == ratios:
		return g.ratio(basic)
	}
	return Cell{Text: g.entry(g.index(row), c), Left: c.holds < entries, Highlight: g.highlight(basic, nonbasic)}
}

func (g tableauGrid) head(c tableauColumn) Cell {
	switch c.holds {
	case entries:
		return Cell{Text: g.r.Var(c.variable)}
	case constants:
		return Cell{Text: Words("rhs").In(Muted)}
	case epsilons:
		return Cell{Text: g.r.epsilonName(c.epsilon).In(Muted)}
	case ratios:
		return g.ratioHead()
	default:
		return Cell{}
	}
}

func (g tableauGrid) unpriced(c tableauColumn) Cell {
	goal := g.Step.Goal()
	factor := g.r.convention.Factor(goal.Sense)
	switch c.holds {
	case basicNames:
		return Cell{Text: Words("was").In(Muted), Left: true}
	case entries:
		return Cell{Text: g.r.Amount(goal.Coefficient(c.variable).Scale(factor)).In(Muted)}
	case constants:
		return Cell{Text: g.r.Num(goal.Plain.Constant.Mul(factor).Neg()).In(Muted)}
	default:
		return Cell{}
	}
}

func (g tableauGrid) entry(i int, c tableauColumn) Text {
	d, r := g.Step.Dict, g.r
	switch {
	case c.holds == rowLabels:
		return RowLabel(i).In(Muted)
	case c.holds == epsilons && i == objectiveRow:
		return r.Amount(g.perturbation(i, c.epsilon).Scale(r.convention.Factor(d.Sense()).Neg())).In(Muted)
	case c.holds == epsilons:
		return r.Amount(g.perturbation(i, c.epsilon)).In(Muted)
	case i == objectiveRow:
		return g.objectiveEntry(c)
	case c.holds == basicNames && r.form.Variable(d.Basic()[i]).Role == simplex.Placeholder:
		return Words("?").In(Muted)
	case c.holds == basicNames:
		return r.Var(d.Basic()[i])
	case c.holds == constants:
		return g.constant(d.Constant(i))
	}
	return r.faintZero(plain(g.t.Entry(i, c.variable)))
}

func (g tableauGrid) objectiveEntry(c tableauColumn) Text {
	d, r := g.Step.Dict, g.r
	switch j := d.Column(c.variable); {
	case c.holds == basicNames && r.convention.Factor(d.Sense()).Sign() > 0:
		return F("−{}", r.Objective(g.Step)).In(Strong)
	case c.holds == basicNames:
		return r.Objective(g.Step).In(Strong)
	case c.holds == constants:
		return r.Amount(g.t.Corner()).In(Strong)
	case j >= 0 && d.Gain(j) > 0:
		return r.Amount(g.t.Cost(c.variable)).In(g.costTone(true))
	}
	return r.faintZero(g.t.Cost(c.variable))
}

func (n Numbers) faintZero(a dictionary.Amount) Text {
	if a.Sign() == 0 {
		return Number("0").In(Muted)
	}
	return n.Amount(a)
}

// RowLabel names a tableau's rows R1, R2, …, and its objective row R0.
func RowLabel(i int) Text { return Name("R"+strconv.Itoa(i+1), 0) }

// matrixPanel shows a pivot's row operations as one matrix.
func (r *Renderer) matrixPanel(s *simplex.Step) Panel {
	t, i := r.Tableau(s.Before), s.Before.Row(s.Move.Leave)
	eta, ops := t.Eta(i, s.Move.Enter), t.Operations(i, s.Move.Enter)
	plan := rowPlan{1, len(eta), r.objectiveOnTop(TableauView)}
	grid := plan.grid(i)
	grid.Columns, grid.Left, grid.RuleAbove, grid.FocusColumn = grid.Rows, 1, nil, grid.FocusRow
	grid.Column = func(c int) Column { return Column{Bar: c == 1, Gap: min(c/2, 1)} }
	grid.Cell = func(row, column int) Cell {
		to, from := plan.index(row), plan.index(column)
		var entry dictionary.Amount
		switch {
		case row == 0 && column == 0:
			return Cell{}
		case row == 0:
			return Cell{Text: RowLabel(from).In(Muted)}
		case column == 0:
			return Cell{Text: RowLabel(to).In(Muted)}
		case to == objectiveRow && from == i:
			entry = ops.Objective.Scale(ops.Pivot.Inv())
		case to == objectiveRow && from == to:
			return Cell{Text: Number("1")}
		case to != objectiveRow && from != objectiveRow:
			entry = plain(eta[to][from])
		}
		return bandedIf(from == i, r.faintZero(entry))
	}
	return Panel{Title: Words("Matrix"), Status: Words("× old = new"), Grid: grid}
}

func bandedIf(banded bool, t Text) Cell {
	if banded {
		return Cell{Text: t, Highlight: Band}
	}
	return Cell{Text: t}
}

// Tableau returns a dictionary's tableau in the notation's convention.
func (r *Renderer) Tableau(d *dictionary.Dictionary) tableau.Tableau {
	return tableau.Of(d, r.convention)
}

// ConstantsLeft reports whether a tableau has its right-hand sides first.
func (r *Renderer) ConstantsLeft() bool { return r.constantsLeft }
