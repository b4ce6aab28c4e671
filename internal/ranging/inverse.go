package ranging

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// inverseSlides find B⁻¹ and the shadow prices in the table.
func (w *Working) inverseSlides() Slides {
	marked := w.exhibit(w.Marked, w.marking(w.table.Inverse))
	slide := func(title string, body ...Block) Slide {
		return Slide{Title: Words(title), Exhibit: marked, ScreenOnly: true, Body: body}
	}
	const inverse, prices = "Where B⁻¹ stands", "Where the shadow prices stand"
	meaning := Words("B holds the columns that the basic variables have in the rows as written, and their values are B⁻¹b.")
	if !w.hasRows() {
		return Slides{slide("B⁻¹ and the shadow prices", Paragraph(w.revisedPlaces()), Table{Grid: w.priceGrid()})}
	}
	slides := Slides{slide(inverse, Paragraphs(meaning, w.inversePlaces())...)}
	if w.has(nowhere) {
		slides = append(slides, slide(inverse, Table{Caption: Words("B, from the original rows"), Grid: w.basisGrid()}))
	}
	return append(slides,
		slide(inverse, Table{Caption: Words("B⁻¹, with a column for each original row"), Grid: w.inverseGrid()}),
		slide(prices, Paragraph(w.pricePlaces())),
		slide(prices, Table{Grid: w.priceGrid()}))
}

// A source is the kind of variable under which a column of B⁻¹ stands.
type source int8

const (
	slack source = iota
	surplus
	ownVariable
	artificial
	nowhere
)

func (w *Working) sourceOf(c analysis.InverseColumn) source {
	switch relation := w.Form.OneSided.Rows[c.Equation].Relation; {
	case c.Under == simplex.None:
		return nowhere
	case relation == lp.AtMost:
		return slack
	case relation == lp.AtLeast:
		return surplus
	case w.Form.IsHelper(c.Under):
		return artificial
	}
	return ownVariable
}

func (w *Working) has(kind source) bool { return len(w.equationsOf(kind)) > 0 }

func (w *Working) equationsOf(kind source) []int {
	var equations []int
	for _, c := range w.table.Inverse {
		if w.sourceOf(c) == kind {
			equations = append(equations, c.Equation)
		}
	}
	return equations
}

// isAbsent reports whether a column of B⁻¹ belongs to a basic variable of a dictionary, which writes no column for it.
func (w *Working) isAbsent(c analysis.InverseColumn) bool {
	return c.Under != simplex.None && !w.hasColumn(c.Under)
}

func withSign(sign int) Text { return BySign(sign, "with the same sign", "with the opposite sign") }

// entrySign is what the table's entries under a column's variable are multiplied by to give B⁻¹.
func (w *Working) entrySign(sign int) int { return -sign * w.terms.EntrySign }

func (w *Working) inversePlaces() Text {
	return Sentences(
		When(w.has(slack), F("In those rows a slack has a 1 in its own row alone, so its column is now that row's column of B⁻¹, {}.", withSign(w.entrySign(1)))),
		When(w.has(surplus), F("A surplus has −1 in its own row alone, so its column is that row's column of B⁻¹, {}.", withSign(w.entrySign(-1)))),
		When(w.has(ownVariable), F("For an equality with a variable of its own, which is in no other row, take that variable's column {}.", withSign(w.entrySign(1)))),
		When(w.has(artificial), F("For an equality with an artificial variable, take its column {}.", withSign(w.entrySign(1)))),
		w.negatedArtificials(),
		When(slices.ContainsFunc(w.table.Inverse, w.isAbsent), Words("If the variable is basic, that column of B⁻¹ is 0 outside the variable's row.")),
		When(w.has(nowhere), F("The {} has no column for {}, so that part of B⁻¹ is computed by inverting B.",
			Words(w.terms.Table), w.Equations(w.equationsOf(nowhere)...))))
}

func (w *Working) negatedArtificials() Text {
	isNegated := func(c analysis.InverseColumn) bool { return c.Negated && w.sourceOf(c) == artificial }
	return When(slices.ContainsFunc(w.table.Inverse, isNegated), Words("That sign is reversed where the equality was multiplied by −1."))
}

func (w *Working) revisedPlaces() Text {
	return Sentences(
		Words("B⁻¹ has a column for each row, in order. Below it stands that row's multiplier y, which gives its shadow price."),
		When(w.table.IsFlipped(), F("The prices for {} have the opposite sign of those for {}.", w.Z(), w.Real(w.table.Step))),
		When(len(w.Form.Negated) > 0, Words("Where a row was multiplied by −1, its column and its y change sign.")))
}

func (w *Working) basisGrid() Grid {
	basis, heads := w.Rows(w.table.Dict), []Text{nil}
	for _, v := range basis {
		heads = append(heads, w.Var(v))
	}
	var rows [][]Text
	for _, c := range w.table.Inverse {
		row := []Text{w.Equations(c.Equation)}
		for _, v := range basis {
			row = append(row, w.FaintZero(notation.WithoutM(w.Form.Equations.Rows[c.Equation].Left.Coefficient(v))))
		}
		rows = append(rows, row)
	}
	return Listing(heads, rows)
}

func (w *Working) inverseGrid() Grid {
	heads, places := []Text{nil}, []Text{Words("from").In(Muted)}
	for _, c := range w.table.Inverse {
		heads, places = append(heads, w.Equations(c.Equation)), append(places, w.place(c))
	}
	var rows [][]Text
	for _, v := range w.Rows(w.table.Dict) {
		row := []Text{w.Var(v)}
		for _, c := range w.table.Inverse {
			row = append(row, w.FaintZero(notation.WithoutM(c.Entries[w.table.Dict.Row(v)])))
		}
		rows = append(rows, row)
	}
	return Listing(heads, append(rows, places))
}

// place tells in short where a column of B⁻¹ was found.
func (w *Working) place(c analysis.InverseColumn) Text {
	switch {
	case c.Under == simplex.None:
		return Words("computed")
	case w.isAbsent(c):
		return F("{} basic", w.Var(c.Under))
	case w.entrySign(c.Sign) < 0:
		return F("−{}", w.Var(c.Under))
	}
	return w.Var(c.Under)
}

func (w *Working) pricePlaces() Text {
	cost := Words(w.terms.Cost)
	return Sentences(
		F("A row's shadow price is what {} gains for each unit added to its right side.", w.Z()),
		When(w.has(slack), F("For a ≤ row it is the slack's {}{}, {}.", cost, w.terms.CostPlace, withSign(-w.costSign()))),
		When(w.has(surplus), F("For a ≥ row it is the surplus's {}{}, {}.", cost, w.terms.CostPlace, withSign(w.costSign()))),
		When(w.has(ownVariable), F("For an equality's own variable, take its {}{} {}, and add its cost.", cost, w.terms.CostPlace, withSign(-w.costSign()))),
		When(w.has(artificial), F("For an equality's artificial variable, take its {}{} without the M, {}.", cost, w.terms.CostPlace, withSign(-w.costSign()))),
		w.negatedArtificials(),
		When(slices.ContainsFunc(w.table.Inverse, w.isAbsent), F("A basic variable's {} is 0.", cost)),
		When(w.has(nowhere), Words("For a row without a column, multiply the costs of the basic variables by its column of B⁻¹.")),
		When(w.hasTwoEndedRow(), Words("A row with two ends has the sum of their prices.")))
}

func (w *Working) hasTwoEndedRow() bool {
	return slices.ContainsFunc(w.Form.Original.Rows, func(row lp.Row) bool { return row.Relation == lp.Between })
}

func (w *Working) priceGrid() Grid {
	var rows [][]Text
	for _, c := range w.table.Inverse {
		place, reading := w.readPrice(c)
		price := w.Num(c.Price).In(Strong)
		if len(reading) > 0 && reading.String() != price.String() {
			price = notation.Equation(reading, price)
		}
		rows = append(rows, []Text{w.Equations(c.Equation), place, price})
	}
	return Listing(Headings("row", "from", "shadow price"), rows, 1)
}

// readPrice tells where a price comes from, and the arithmetic that leads from the table's numbers to it.
func (w *Working) readPrice(c analysis.InverseColumn) (place, reading Text) {
	d, f := w.table.Dict, w.Form
	switch {
	case !w.hasRows():
		shown := c.AsWalked(f.AsWritten(c.Price))
		return Name("y", 0), When(!shown.Equal(c.Price), w.negative(notation.WithoutM(shown)))
	case c.Under == simplex.None:
		return Words("B⁻¹"), w.costsTimes(c)
	}
	var entry dictionary.Amount
	if j := d.Column(c.Under); j >= 0 {
		entry = d.Cost(j).Scale(rational.Int(int64(w.terms.CostSign)))
	}
	reading = w.Amount(entry)
	if c.Sign*w.costSign() > 0 && entry.Sign() != 0 {
		reading = w.negative(entry)
	}
	ownCost := w.table.Goal().Coefficient(c.Under).Scale(f.AsWritten(rational.Int(int64(c.Sign))))
	if ownCost.Sign() != 0 {
		reading = Cat(reading, plusOrMinus(ownCost.Sign()), w.Amount(ownCost.Abs()))
	}
	return w.Var(c.Under), reading
}

func plusOrMinus(sign int) Text {
	if sign < 0 {
		return Symbol(" − ")
	}
	return Symbol(" + ")
}

func (w *Working) negative(a dictionary.Amount) Text { return F("−{}", w.Factor(a)) }

// costsTimes writes the products of the basic variables' costs and a column of B⁻¹, if they fit a line.
func (w *Working) costsTimes(c analysis.InverseColumn) Text {
	const widest = 48
	var products []Text
	for _, v := range w.Rows(w.table.Dict) {
		cost, entry := w.Form.Equations.Objective.Coefficient(v), c.Entries[w.table.Dict.Row(v)]
		if !cost.IsZero() && !entry.IsZero() {
			products = append(products, F("{} × {}", w.Factor(notation.WithoutM(cost)), w.Factor(notation.WithoutM(entry))))
		}
	}
	sum := Join(Symbol(" + "), products...)
	return When(Plain.Width(sum) <= widest, sum)
}
