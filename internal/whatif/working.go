package whatif

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// working makes the slides that lead from the old final table to the new one.
type working struct {
	core
	show *view.Display
}

// tableWorking redoes only those parts of the table that the change reaches.
func (c *Case) tableWorking() Slides {
	w := working{c.core(), c.Walk.Display}
	if len(w.basis) > notation.SmallProblem {
		return nil
	}
	var slides Slides
	r := c.reach(w.core)
	if r.values {
		slides = append(slides, w.values())
	}
	if r.prices {
		slides = append(slides, w.newPrices())
	}
	for some := range slices.Chunk(firstFew(r.costs, notation.SmallProblem), 4) {
		slides = append(slides, w.pricing(some, r.prices))
	}
	for _, v := range firstFew(r.columns, notation.SmallProblem) {
		slides = append(slides, w.column(v))
	}
	if len(w.basis) == 0 {
		slides = nil
	} else if len(slides) > 0 {
		slides = append(Slides{w.inverse(r)}, slides...)
	}
	for _, slack := range firstFew(w.newSlacks, notation.SmallProblem) {
		slides = append(slides, w.newRow(slack))
	}
	return slides
}

func firstFew(vars []linear.Var, most int) []linear.Var { return vars[:min(len(vars), most)] }

// table names what is being worked out. The revised view holds only parts of a dictionary or tableau.
func (w working) table() Text {
	if !w.show.Options.View.HasRows() {
		return Words("full table")
	}
	return Words(w.show.Terms(w.step).Table)
}

func (w working) equationName(k int) Text { return w.show.Equations(w.equations[k]) }

// inverseTable shows B⁻¹ with the basic costs before it, and the prices and right sides below.
func (w working) inverseTable() Table {
	heads, prices, sides := []Text{nil, Words("cost")}, []Text{Words("price").In(Muted), nil}, []Text{Words("right side").In(Muted), nil}
	for k := range w.equations {
		heads, prices, sides = append(heads, w.equationName(k)), append(prices, w.show.Num(w.prices()[k])), append(sides, w.show.Num(w.RHS[k]))
	}
	var rows [][]Text
	for i, v := range w.basis {
		rows = append(rows, append([]Text{w.show.Var(v), w.show.Num(w.basicCosts()[i])}, w.show.Nums(w.Inverse[i])...))
	}
	grid := Listing(heads, append(rows, prices, sides))
	grid.RuleAbove = append(grid.RuleAbove, 1+len(rows))
	grid.Column = func(c int) Column { return Column{Bar: c == 2, Gap: min(c, 1)} }
	return Table{Caption: F("{}, with the changed problem's costs, prices and right sides", view.InverseName), Grid: grid}
}

func (w working) slide(title Text, body ...Block) Slide {
	return Slide{Title: title, Exhibit: w.inverseTable(), ScreenOnly: true, Body: body}
}

func (w working) inverse(r reach) Slide {
	changedColumns := those(w.basis, w.hasNewColumn)
	why := Words("No basic column has changed, so the inverse still serves.")
	switch {
	case len(changedColumns) > 0:
		why = F("The basic {} of {} {} not as before, so B is inverted afresh.",
			Plural(len(changedColumns), "column", "columns"), w.show.Vars(changedColumns), Plural(len(changedColumns), "is", "are"))
	case r.inverse:
		why = Words("B is not the matrix that it was, so it is inverted afresh.")
	case len(w.basis) < len(w.old.Dict.Basic()):
		why = Words("A row whose slack was basic has gone, and takes its row and column of B with it. The rest of the inverse still serves.")
	}
	return Slide{Title: Words("The inverse of the basis"), Exhibit: w.inverseTable(), Body: Paragraphs(Sentences(
		F("B holds the columns that {} {} in the equations.", w.show.Vars(w.basis), Plural(len(w.basis), "has", "have")),
		F("Every entry of the {} follows from {}, the costs and the equations.", w.table(), view.InverseName),
		why, When(len(w.newSlacks) > 0, Words("New rows are left until last."))))}
}

// timesInverse works B⁻¹ times a column.
func (w working) timesInverse(column []number, label string) Block {
	product := w.Inverse.Apply(column)
	return notation.Workings(len(w.basis), func(i int) (name, working, result Text) {
		return F(label, w.show.Var(w.basis[i])), w.show.Products(w.Inverse[i], column), w.show.Num(product[i])
	})
}

func (w working) values() Slide {
	return w.slide(Words("The new values"),
		Paragraph(F("Each basic variable is its row of {} times the right sides.", view.InverseName)), w.timesInverse(w.RHS, "{}"))
}

func (w working) newPrices() Slide {
	return w.slide(Words("The new prices"),
		Paragraph(F("A row's price is the basic costs times its column of {}.", view.InverseName)),
		notation.Workings(len(w.equations), func(k int) (name, working, result Text) {
			column := make([]number, len(w.basis))
			for i := range column {
				column[i] = w.Inverse[i][k]
			}
			return F("price of {}", w.equationName(k)), w.show.Products(w.basicCosts(), column), w.show.Num(w.prices()[k])
		}))
}

func (w working) pricing(vars []linear.Var, newPrices bool) Slide {
	terms := w.show.Terms(w.step)
	return w.slide(Words("Pricing the columns"),
		Paragraph(Sentences(
			When(!newPrices, Words("The prices have not changed.")),
			Words("A reduced cost is the cost less the prices times the column."),
			When(terms.CostSign < 0, F("The {} shows it with the opposite sign.", w.table())))),
		notation.Workings(len(vars), func(k int) (name, working, result Text) {
			working, result = w.reducedCost(vars[k])
			return F("reduced cost of {}", w.show.Var(vars[k])), working, result
		}))
}

func (w working) reducedCost(v linear.Var) (working, result Text) {
	cost := w.show.Amount(w.step.Goal().Coefficient(v))
	used := w.show.Products(w.prices(), w.Column(v))
	if len(used) > 1 {
		used = F("({})", used)
	}
	return F("{} − {}", cost, used), w.show.Amount(w.ReducedCost(v))
}

func (w working) column(v linear.Var) Slide {
	terms := w.show.Terms(w.step)
	return w.slide(F("The column of {}", w.show.Var(v)),
		Paragraph(Sentences(
			F("In the equations it is {}, and {} times that is its new column.", w.show.Tuple(w.Column(v)), view.InverseName),
			When(terms.EntrySign > 0, F("The {} shows it with the opposite signs.", w.table())))),
		w.timesInverse(w.Column(v), "in the row of {}"))
}

// newRow writes a new row's slack in the nonbasic variables.
func (w working) newRow(slack linear.Var) Slide {
	show, d := w.show, w.step.Dict
	e := w.step.Form.Variable(slack).Row
	solved := w.step.Form.Gap(e)
	basic := those(w.basis, func(v linear.Var) bool { return !solved.Coefficient(v).IsZero() })
	inNonbasic := func(vars ...linear.Var) Block {
		return notation.Workings(len(vars), func(k int) (name, working, result Text) {
			return show.Var(vars[k]), nil, show.DictionaryRow(d, d.Row(vars[k]), show.Var)
		})
	}
	body := Paragraphs(F("Its slack {} joins the basis: {}.", show.Var(slack), notation.Equation(show.Var(slack), show.Expr(solved, show.Var))))
	if len(basic) > 0 {
		body = append(body,
			Paragraph(Words("A row may hold no other basic variable, so put in what their own rows give:")), inNonbasic(basic...),
			Paragraph(Words("That leaves")), inNonbasic(slack))
	}
	return Slide{Title: F("The new row {}", show.Equations(e)), Body: append(body, Paragraph(w.newRowMeaning(slack)))}
}

func (w working) newRowMeaning(slack linear.Var) Text {
	value := w.show.Values(w.step.Dict, slack)
	if w.step.Dict.ValueOf(slack).Sign() < 0 {
		return F("So {}: the point of this basis breaks the new row.", value)
	}
	return F("So {}: the point of this basis satisfies the new row.", value)
}

// newColumns prices each new variable in a sentence, and tells whether it pays.
func (c *Case) newColumns() []Text {
	var sentences []Text
	added := those(c.Resumed.Dict.Nonbasic(), func(v linear.Var) bool {
		_, isOld := c.forms.oldVariable[v]
		return !isOld && c.Resumed.Form.Variable(v).Role == simplex.Decision
	})
	if len(added) == 0 {
		return nil
	}
	w, d := working{c.core(), c.Walk.Display}, c.Resumed.Dict
	for _, v := range firstFew(added, 4) {
		working, result := w.reducedCost(v)
		effect := Words("would not improve")
		if d.Gain(d.Column(v)) > 0 {
			effect = Words("would improve")
		}
		sentences = append(sentences, F("The reduced cost of {}, its cost less the prices times its column, is {}, so at these prices it {} {}.",
			w.show.Var(v), notation.Equation(IfShort(working), result), effect, w.show.Objective(c.Resumed)))
	}
	return sentences
}
