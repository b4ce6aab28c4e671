// Package ranging works shadow prices and ranges out of the final table, a small step at a time,
// with the signs that the chosen view shows. Package analysis supplies the numbers.
package ranging

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// mostListed is the most rows, or inequalities, that are written out.
const mostListed = notation.SmallProblem

// A Working makes the slides for one optimum.
type Working struct {
	*view.Display
	sensitivity *analysis.Sensitivity
	table       *analysis.FinalTable
	terms       view.Terms
	delta       Text
}

// New returns the working in a notation and view.
func New(s *analysis.Sensitivity, look view.Options) *Working {
	show := view.New(s.Table.Form, look)
	return &Working{
		Display: show, sensitivity: s, table: s.Table, terms: show.Terms(s.Table.Step),
		delta: Name(s.Table.Form.Original.Namer().Name("Δ", "θ"), 0),
	}
}

// IsSmall reports whether the problem's table can be shown, and all its ranges worked.
func IsSmall(p *lp.Problem) bool {
	return len(p.Rows) <= mostListed && len(p.Variables) <= mostListed
}

// All works every range.
func (w *Working) All() Slides {
	slides := w.opening(w.marking(w.table.Inverse))
	if len(w.table.Inverse) > 0 {
		slides = append(slides, w.inverseSlides()...)
	}
	for row := range w.Form.Original.Rows {
		slides = append(slides, w.RHS(row)...)
	}
	for x := range w.Form.Original.Variables {
		slides = append(slides, w.Cost(linear.Var(x))...)
	}
	return slides
}

// Opening shows the final table, which a document then does not repeat.
func (w *Working) Opening() Slides { return w.opening(view.Marking{}) }

func (w *Working) opening(inverse view.Marking) Slides {
	step, p := w.table.Step, w.Form.Original
	slide := Slide{Title: F("The final {}", Words(w.terms.Table)), Exhibit: w.exhibit(w.Marked, inverse)}
	if !w.hasRows() && slide.Exhibit != nil {
		slide.Body = []Block{w.MarkedCosts(step, view.Marking{})}
	}
	slide.Body = append(slide.Body, Paragraphs(
		Sentences(
			F("It is optimal, with {}.", notation.Equation(w.Z(), w.Num(step.Verdict.Objective))),
			When(step.IsFlipped(), F("It minimises {} = −{}.", w.Real(step), w.Z())),
			When(w.hasRows() && slices.ContainsFunc(inverse.Columns, w.hasColumn), Words("B⁻¹ and the shadow prices are read from the marked columns.")),
			When(slide.Exhibit == nil, Words("It is too large to show here.")),
			F("To find the range of one number, add {} to it, and see for which {} the basis stays feasible and optimal.", w.delta, w.delta)),
		When(w.sensitivity.HadBasicHelper, Words("The walk ended with an artificial variable basic at 0. This is an optimal basis without one.")),
		When(w.sensitivity.HadEliminations, Words("The ranges need every row, so here the free variables are split, not eliminated.")),
		When(len(step.Redundant()) > 0, F("Left out as redundant: {}.", w.Equations(step.Redundant()...))),
		When(len(w.Form.OneSided.Rows) > len(p.Rows), Words("Where a variable or a row has two ends, one of them is a further row, with its own slack.")),
	)...)
	return Slides{slide}
}

// hasRows is false in the revised view, which shows B⁻¹ itself.
func (w *Working) hasRows() bool { return w.Options.View.HasRows() }

func (w *Working) exhibit(table func(*simplex.Step, view.Marking) Table, marking view.Marking) Block {
	if !IsSmall(w.Form.Original) {
		return nil
	}
	return table(w.table.Step, marking)
}

// marking points at the places where columns of B⁻¹ stand.
func (w *Working) marking(columns []analysis.InverseColumn) view.Marking {
	var m view.Marking
	for k, c := range w.table.Inverse {
		if !slices.ContainsFunc(columns, func(wanted analysis.InverseColumn) bool { return wanted.Equation == c.Equation }) {
			continue
		}
		m.Inverse = append(m.Inverse, k)
		if c.Under != simplex.None {
			m.Columns = append(m.Columns, c.Under)
		}
	}
	return m
}

// costSign is 1 where the table shows the reduced costs of the objective as written, and -1 where it reverses them.
func (w *Working) costSign() int { return w.WrittenCostSign(w.table.Step) }

// hasColumn reports whether the table has a column for v. A dictionary has none for a basic variable.
func (w *Working) hasColumn(v linear.Var) bool { return w.terms.EntrySign < 0 || !w.isBasic(v) }

func (w *Working) isBasic(v linear.Var) bool { return w.table.Dict.Row(v) >= 0 }
