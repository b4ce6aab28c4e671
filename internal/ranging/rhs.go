package ranging

import (
	"slices"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
)

// RHS works the range of one row's right-hand side.
func (w *Working) RHS(row int) Slides {
	r, name, columns := w.table.RangeRHS(row), User(w.Form.Original.Rows[row].Name), w.table.ColumnsOf(row)
	title := F("The right side of {}", name)
	if r.Dependent {
		return Slides{{Title: title, Body: Paragraphs(F(
			"The other rows and any fixed variables imply {}. If its right side alone leaves {}, they contradict it, so it may neither rise nor fall.",
			name, w.Num(r.Now)))}}
	}
	d := derivation{Ranging: r, order: w.Rows(w.table.Dict), sign: 1}
	return Slides{
		{
			Title: title, Exhibit: w.exhibit(w.Marked, w.marking(columns)), ScreenOnly: true,
			Body: Paragraphs(
				Sentences(F("Let it be {}.", w.withDelta(r.Now, one)), w.columnInUse(columns)),
				F("So {}.", w.changedEntries(d, func(name, value Text) Text { return notation.Equation(name, value) }))),
		},
		w.inequalitySlide(title, d, Words("No basic variable may be negative"),
			w.conclusion(r, Words("the right side")),
			Sentences(
				F("In that range the basis stays feasible, and optimal too, since no reduced cost holds {}.", w.delta),
				When(slices.ContainsFunc(d.changed(), isWaived), Words("If one part of a free variable passes 0, the other takes its place.")),
				F("The optimum is {}.", w.optimum(r)),
				w.beyond(r, "{} {}, {} would be negative."),
				When(w.sensitivity.Degenerate, Words("The optimum is degenerate, so another basis may give another range and price.")))),
	}
}

func isWaived(c analysis.Condition) bool { return c.Waived }

// columnInUse tells what a right-hand side's Δ is multiplied by.
func (w *Working) columnInUse(columns []analysis.InverseColumn) Text {
	c := columns[0]
	gain := F("The basic variables gain {} times this row's column of B⁻¹", w.delta)
	switch {
	case len(columns) > 1:
		return F("Both ends of the row move, so the basic variables gain {} times the sum of its two columns of B⁻¹.", w.delta)
	case !w.hasRows():
		place := slices.IndexFunc(w.table.Inverse, func(other analysis.InverseColumn) bool { return other.Equation == c.Equation })
		return F("{}, which is column {}{}.", gain, Count(place+1),
			When(c.Negated, Words(" with the opposite sign, since the row was multiplied by −1")))
	case c.Under == simplex.None:
		return F("{}. The {} does not hold that column, so it is computed by inverting B.", gain, Words(w.terms.Table))
	case w.isBasic(c.Under):
		return F("Here {} is basic and began in this row alone, so it takes up the whole change.", w.Var(c.Under))
	}
	return F("{}, which is the column of {} {}.", gain, w.Var(c.Under), withSign(w.entrySign(c.Sign)))
}
