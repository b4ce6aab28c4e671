package render

import (
	"strconv"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// rowPlan places a grid's heads, its objective and its m other rows.
type rowPlan struct {
	heads, m int
	onTop    bool
}

const objectiveRow = -1

// index returns the dictionary's row, or objectiveRow, for a grid row below the heads.
func (p rowPlan) index(row int) int {
	row -= p.heads
	switch {
	case p.onTop:
		return row - 1
	case row == p.m:
		return objectiveRow
	}
	return row
}

func (p rowPlan) grid(focus int) Grid {
	g := Grid{Rows: p.heads + p.m + 1, Heads: p.heads, Top: p.heads, Bottom: 1, RuleAbove: []int{p.heads + p.m}}
	if p.onTop {
		g.Top, g.Bottom, g.RuleAbove = p.heads+1, 0, []int{p.heads + 1}
	}
	if g.FocusRow = g.Top + focus; p.m == 0 {
		g.RuleAbove = nil
	}
	return g
}

// variable returns the basic variable of a grid row, or simplex.None.
func (p rowPlan) variable(row int, basic []linear.Var) linear.Var {
	if row < p.heads || p.index(row) == objectiveRow {
		return simplex.None
	}
	return basic[p.index(row)]
}

// A dictionaryGrid lays out a dictionary or its dual. Its columns are the
// pointer, the name, "=", the constant, any ε terms, the terms and the ratio.
type dictionaryGrid struct {
	marks
	rowPlan
	eq                     dictionary.Equations
	name                   Naming
	objective              Text
	rowRatios, columnRatio bool
	epsilons               int
}

const constantColumn = 3

func (g dictionaryGrid) firstTerm() int { return constantColumn + 1 + g.epsilons }

func (g dictionaryGrid) termVariable(column int) linear.Var {
	if j := column - g.firstTerm(); 0 <= j && j < len(g.eq.Nonbasic()) {
		return g.eq.Nonbasic()[j]
	}
	return simplex.None
}

func (g dictionaryGrid) build() Grid {
	grid := g.grid(g.focus(g.eq.Basic()))
	grid.Columns, grid.Left = g.firstTerm()+len(g.eq.Nonbasic()), constantColumn+1
	grid.FocusColumn, grid.Cell = g.firstTerm()+g.focus(g.eq.Nonbasic()), g.cell
	grid.Formulas = true
	ratioColumn := grid.Columns
	if g.rowRatios {
		grid.Columns, grid.Right = grid.Columns+1, 1
	}
	grid.Column = func(c int) Column {
		switch c {
		case 0:
			return Column{Gap: -1}
		case ratioColumn:
			return Column{Gap: 1}
		}
		return Column{}
	}
	return grid
}

func (g dictionaryGrid) cell(row, column int) Cell {
	basic, nonbasic := g.variable(row, g.eq.Basic()), g.termVariable(column)
	isRatio := column >= g.firstTerm() && nonbasic == simplex.None
	switch {
	case row == 0 && nonbasic != simplex.None:
		return g.columnPointer(nonbasic, g.columnRatio)
	case row == 0 && (isRatio || g.columnRatio && column == constantColumn):
		return g.ratioHead()
	case row == 0 || basic == simplex.None && (isRatio || column == 0):
		return Cell{}
	case isRatio:
		return g.ratio(basic)
	case column == 0:
		return g.rowPointer(basic)
	}
	cell := g.entry(g.index(row), column)
	cell.Highlight = g.highlight(basic, nonbasic)
	return cell
}

func (g dictionaryGrid) entry(i, column int) Cell {
	j := column - g.firstTerm()
	switch {
	case column == 1 && i == objectiveRow:
		return Cell{Text: g.objective.In(Strong), Left: true}
	case column == 1:
		return Cell{Text: g.name(g.eq.Basic()[i]), Left: true}
	case column == 2:
		return Cell{Text: Symbol("=")}
	case column == constantColumn && i == objectiveRow:
		return Cell{Text: g.r.Amount(g.eq.Value()).In(Strong)}
	case column == constantColumn:
		return Cell{Text: g.constant(g.eq.Constant(i))}
	case j < 0:
		k := column - constantColumn - 1
		return g.r.termCell(g.perturbation(i, k), g.r.epsilonName(k), Muted)
	case i == objectiveRow:
		cost := g.eq.Cost(j)
		return g.r.termCell(cost, g.name(g.eq.Nonbasic()[j]), g.costTone(cost.Sign() == g.eq.Sense().Sign()))
	}
	return g.r.termCell(plain(g.eq.Coefficient(i, j)), g.name(g.eq.Nonbasic()[j]), Normal)
}

func (n Numbers) termCell(coefficient dictionary.Amount, name Text, tone Tone) Cell {
	sign, size := signAndSize(coefficient)
	if sign == 0 {
		return Cell{}
	}
	return Cell{Sign: Symbol(signGlyph(sign) + " ").In(tone), Text: n.multiple(size, name).In(tone)}
}

func (k marks) constant(a dictionary.Amount) Text {
	if a.Sign() < 0 {
		return k.r.Amount(a).In(Bad)
	}
	return k.r.Amount(a)
}

func (k marks) costTone(improves bool) Tone {
	if improves && !k.Unaided {
		return Good
	}
	return Normal
}

func (r *Renderer) epsilonName(k int) Text { return Name(r.epsilon+strconv.Itoa(k+1), 0) }

// epsilonCount returns how many ε columns to show.
func (k marks) epsilonCount() int {
	if !k.Step.Perturbed(k.Rule) {
		return 0
	}
	return len(k.Step.ObjectivePerturbation())
}

func (k marks) perturbation(i, epsilon int) dictionary.Amount {
	if i == objectiveRow {
		return k.Step.ObjectivePerturbation()[epsilon]
	}
	return plain(k.Step.Perturbation(k.Step.Dict.Basic()[i])[epsilon])
}

func (r *Renderer) dictionaryPanel(m Moment) Panel {
	k, d := r.marks(m), m.Step.Dict
	g := dictionaryGrid{
		marks: k, rowPlan: rowPlan{1, len(d.Basic()), r.objectiveOnTop(DictionaryView)},
		eq: d, name: r.Var, objective: r.Objective(m.Step),
		rowRatios: k.ratiosOnRows(), columnRatio: k.ratiosOnColumns(), epsilons: k.epsilonCount(),
	}
	return Panel{
		Title: Words("Primal"), Status: r.primalStatus(m), Grid: g.build(),
		Pick: func(row, column int) simplex.Move {
			return simplex.Move{Enter: g.termVariable(column), Leave: g.variable(row, d.Basic())}
		},
	}
}

// DualPanel returns the dual dictionary of a step that HasDual.
func (r *Renderer) DualPanel(m Moment) Panel {
	k, d := r.marks(m), m.Step.Dict
	g := dictionaryGrid{
		marks: k, rowPlan: rowPlan{1, len(d.Nonbasic()), r.objectiveOnTop(DictionaryView)},
		eq: d.Dual(), name: r.Partner, objective: r.dualObjective(m.Step),
		rowRatios: k.ratiosOnColumns(), columnRatio: k.ratiosOnRows(),
	}
	return Panel{
		Title: Words("Dual"), Status: r.status(m, d.DualFeasible(), d.Feasible()), Grid: g.build(),
		Pick: func(row, column int) simplex.Move {
			return simplex.Move{Enter: g.variable(row, d.Nonbasic()), Leave: g.termVariable(column)}
		},
	}
}

func (r *Renderer) primalStatus(m Moment) Text {
	s := m.Step
	if s.Stage() == simplex.Opening {
		return Words("being set up")
	}
	if helpers := s.PositiveHelpers(); len(helpers) > 0 && s.Dict.Feasible() && !m.Unaided {
		return F("feasible only with {}", List(len(helpers), 3, func(k int) Text { return r.Var(helpers[k]) }))
	}
	return r.status(m, s.Dict.Feasible(), s.Dict.DualFeasible())
}

func (r *Renderer) status(m Moment, feasible, otherFeasible bool) Text {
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
