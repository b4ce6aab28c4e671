package ranging

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Cost works the range of the cost of one of the problem's variables.
func (w *Working) Cost(x linear.Var) Slides {
	r, title := w.table.RangeCost(x), F("The cost of {}", w.Original(x))
	if w.Form.Replacements[x].Change == lp.Fixed {
		return Slides{{Title: title, Body: Paragraphs(F(
			"{} is fixed at {}, so its cost only adds a constant to {}, and may be any number.", w.Original(x), w.Num(r.Slope), w.Z()))}}
	}
	d := derivation{Ranging: r, order: w.Columns(w.table.Dict), sign: w.costSign()}
	var marking view.Marking
	for _, term := range w.Form.InStandard(x).Terms {
		if w.isBasic(term.Var) {
			marking.Rows = append(marking.Rows, term.Var)
		} else {
			marking.Columns = append(marking.Columns, term.Var)
		}
	}
	skipsArtificials := len(marking.Rows) > 0 && slices.ContainsFunc(d.order, w.Form.IsHelper)
	change := F("No {}{} changes.", When(skipsArtificials, Words("other ")), Words(w.terms.Cost))
	if entries := w.changedEntries(d, func(name, entry Text) Text { return F("{} for {}", entry, name) }); len(entries) > 0 {
		change = F("That gives {}.", entries)
	}
	rule := F("To stay optimal, no {}{} may be {}", Words(w.terms.Cost), w.terms.CostPlace,
		BySign(d.sign*w.Form.Original.Sense.Sign(), "positive", "negative"))
	return Slides{
		{
			Title: title, Exhibit: w.exhibit(w.MarkedCosts, marking), ScreenOnly: true,
			Body: Paragraphs(
				Sentences(
					F("Let it be {}, which adds {}·{} to {}{}.", w.withDelta(r.Now, one), w.delta, w.Original(x), w.Z(),
						When(w.table.IsFlipped(), F(" and takes as much from {}", w.Real(w.table.Step)))),
					w.pricingOut(x)),
				Sentences(When(skipsArtificials, Words("Artificial variables may not enter again, so pass over their columns.")), change)),
		},
		w.inequalitySlide(title, d, rule,
			w.conclusion(r, Words("the cost")),
			Sentences(
				F("In that range the point stays optimal, and the optimum is {}.", w.optimum(r)),
				w.beyond(r, "{} {}, {} could enter."),
				When(w.sensitivity.Degenerate && !r.Change().IsFree(),
					Words("The optimum is degenerate, so the point may stay optimal beyond the range, at another basis.")))),
	}
}

// pricingOut tells how a cost's Δ reaches the reduced costs.
func (w *Working) pricingOut(x linear.Var) Text {
	name, standard := w.Original(x), w.Form.InStandard(x)
	cost, gains := Words(w.terms.Cost), BySign(w.costSign(), "gains", "loses")
	inNonbasic := w.table.InNonbasic(x)
	formula := When(len(inNonbasic.Terms) <= mostListed, notation.Equation(name, w.inTableOrder(inNonbasic)))
	if w.Form.Replacements[x].Change != lp.Kept {
		replacement := notation.Equation(name, w.Expr(standard, w.Var))
		isNew := len(formula) > 0 && formula.String() != replacement.String()
		return Sentences(
			F("In standard form {}{}.", replacement, When(isNew, F(", and at this basis {}", formula))),
			F("Each nonbasic variable's {}{} {} {} times its coefficient in {}.", cost, w.terms.CostPlace, gains, w.delta, name))
	}
	v := standard.Terms[0].Var
	switch {
	case !w.isBasic(v):
		return F("Here {} is nonbasic, so only its own {}{} changes: it {} {}.", name, cost, w.terms.CostPlace, gains, w.delta)
	case !w.hasRows():
		return Sentences(
			F("Here {} is basic, so y {} {} times its row of B⁻¹, {}.", name, gains, w.delta, w.Tuple(w.inverseRow(v))),
			F("Each nonbasic reduced cost then {} {} times the product of that row and its variable's original column.", BySign(w.costSign(), "loses", "gains"), w.delta))
	}
	return Sentences(
		F("Here {} is basic{}.", name, When(len(formula) > 0, F(", and its row says {}", formula))),
		F("So each nonbasic variable's {}{} {} {} times its {} in the row of {}.", cost, w.terms.CostPlace,
			BySign(w.costSign()*w.terms.EntrySign, "gains", "loses"), w.delta, Words(w.terms.Entry), name))
}

// inTableOrder writes an expression in the nonbasic variables with its terms as the table has them.
func (w *Working) inTableOrder(e linear.Expr) Text {
	terms := []notation.Term{{Coefficient: notation.WithoutM(e.Constant)}}
	for _, v := range w.Columns(w.table.Dict) {
		terms = append(terms, notation.Term{Coefficient: notation.WithoutM(e.Coefficient(v)), Name: w.Var(v)})
	}
	return w.Sum(terms)
}

// inverseRow returns a basic variable's row of B⁻¹ as the revised view shows it.
func (w *Working) inverseRow(basic linear.Var) []rational.Number {
	var entries []rational.Number
	for _, c := range w.table.Inverse {
		entries = append(entries, c.AsWalked(c.Entries[w.table.Dict.Row(basic)]))
	}
	return entries
}
