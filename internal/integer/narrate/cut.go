package narrate

import (
	"slices"

	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A cutWorking shows how a cut is derived.
type cutWorking struct {
	integer.Derivation
	show *view.Display
}

func (n Narrator) cut(id integer.ID) Slides {
	c := n.Derive(id, n.Node(id).On)
	w := cutWorking{c, view.New(c.Optimum.Form, n.Show.Options)}
	w.show.Names = w.show.With(notation.Numbers{}) // a rounded decimal has no fractional part to speak of
	isDefault := n.Sources(id)[0] == c.On
	return Slides{w.parts(When(isDefault && n.IsLexicographic(id), lexicographicOrder())), w.reason(), w.inOwnVariables()}
}

func lexicographicOrder() Text {
	return F("After {} cuts the order is lexicographic, which must end on a bounded region: of tied optima the one with the largest first variable, and so on; and the first fractional row, the objective's before the others.",
		Count(integer.TextbookCuts))
}

func (w cutWorking) expr(e linear.Expr) Text { return w.show.ConstantLast(e, w.show.Var) }

func (w cutWorking) parts(order Text) Slide {
	show := w.show
	title, subject := F("Split the row of {}", w.expr(w.Subject)), w.expr(w.Subject)
	what := Words("With its variables on the left, each number is a whole part plus a fractional part, which is at least 0 and below 1.")
	if w.On == integer.Objective {
		title, subject = Words("Split the objective's row"), F("({})", subject)
		what = Sentences(F("{} is the objective, scaled to a maximum with whole coefficients.", w.expr(w.Subject)), what)
	}
	heads := []Text{nil, subject}
	for _, t := range w.Entries.Terms {
		heads = append(heads, show.Var(t.Var))
	}
	line := func(label string, part func(rational.Number) rational.Number) []Text {
		cells := []Text{Words(label), show.Num(part(rational.Int(1)))}
		for _, t := range w.Entries.Terms {
			cells = append(cells, show.Num(part(t.Coefficient)))
		}
		return append(cells, show.Num(part(w.Value)))
	}
	table := Listing(append(heads, Words("right side")), [][]Text{
		line("the row", func(x rational.Number) rational.Number { return x }),
		line("whole part", rational.Number.Floor),
		line("fractional part", integer.FractionalPart),
	})
	table.RuleAbove = nil
	return Slide{Title: title, Body: slices.Concat(Paragraphs(order), []Block{Table{Grid: table}, Paragraph(Sentences(what, w.negativeExample()))})}
}

// negativeExample warns of the slip that is commonest here.
func (w cutWorking) negativeExample() Text {
	for _, t := range append(slices.Clone(w.Entries.Terms), linear.Term{Coefficient: w.Value}) {
		if x := t.Coefficient; x.Sign() < 0 && !x.IsInt() {
			return F("A negative number is rounded down too: {}.", F("{} = {} + {}", w.show.Num(x), w.show.Num(x.Floor()), w.show.Num(integer.FractionalPart(x))))
		}
	}
	return nil
}

func (w cutWorking) reason() Slide {
	show, fraction := w.show, integer.FractionalPart(w.Value)
	whole := w.expr(w.WholeSide().Minus(linear.Expr{Constant: w.Value.Floor()}))
	rest := show.Expr(linear.Expr{Constant: fraction}.Minus(w.Fractions()), show.Var)
	cut := F("{} ≥ {}", w.expr(w.Fractions()), show.Num(fraction)).In(Strong)
	effect := F("This optimum has 0 on the left, so it is cut off.")
	if w.Fractions().IsZero() {
		effect = Words("No point satisfies that, so there is no whole point.")
	}
	return Slide{Title: Words("Why the cut holds"), Body: Paragraphs(
		F("Whole parts to the left, fractional parts to the right: {}.", notation.Equation(whole, rest)),
		Sentences(
			Words("At a whole point even the slacks are whole, so the left side is whole."),
			F("No variable is negative, so the right side is at most {}. Being whole, it is then at most 0, which gives the cut {}.", show.Num(fraction), cut),
			effect))}
}

func (w cutWorking) inOwnVariables() Slide {
	show, f := w.show, w.Optimum.Form
	var replaced []Text
	for _, t := range w.WholeSide().Terms {
		if stands := integer.InAuthors(f, t.Var); show.Expr(stands, show.Original).String() != show.Var(t.Var).String() {
			replaced = append(replaced, notation.Equation(show.Var(t.Var), show.Expr(stands, show.Original)))
		}
	}
	same := F("The two sides are equal, so the left is at most 0 too: {}.", F("{} ≤ {}", w.expr(w.WholeSide()), show.Num(w.Value.Floor())))
	result := F("Putting in {} gives the same cut as {}.", List(len(replaced), 4, func(k int) Text { return replaced[k] }), show.Row(w.Tidied(), show.Original).In(Strong))
	if len(replaced) == 0 {
		result = Words("That is in the problem's own variables already.")
	}
	if lowest := w.InLowestTerms(); !lowest.Left.Minus(w.Tidied().Left).IsZero() {
		result = Sentences(result, F("In lowest terms it reads {}.", show.Row(lowest, show.Original)))
	}
	return Slide{Title: Words("The cut in the problem's own variables"), Body: Paragraphs(same, result)}
}
