package roundoff

import (
	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// So many pivots get a slide each, and a line in the summary.
const (
	pivotsShown  = 6
	pivotsListed = 12
)

// A narrator puts a comparison into words.
type narrator struct {
	*Comparison
	exact, rounded *view.Display
	inDecimals     *view.Display // for exact tables that are too wide in fractions
	wantsRevised   bool
}

// approximate writes errors and residuals, of which a few digits are enough.
var approximate = notation.Numbers{AsDecimals: true}

// Explain returns a comparison as small steps.
func Explain(c *Comparison, o view.Options) Slides {
	if c.First == nil {
		reason := Words("The equalities contradict each other, so the problem is infeasible. That shows before the first table, which is where rounding begins.")
		return Slides{{Title: Words("Nothing to round"), Body: Paragraphs(reason)}}
	}
	n := narrator{Comparison: c, wantsRevised: !o.View.HasRows()}
	if n.wantsRevised {
		o.View = view.Tableau
	}
	n.exact, n.rounded = view.New(c.Exact.Form, o), view.New(c.Exact.Form, o)
	n.rounded.AsDecimals, n.rounded.InFull = true, true
	o.Decimal = true
	n.inDecimals = view.New(c.Exact.Form, o)

	slides := Slides{n.introduction(), n.firstTable()}
	shown := c.First.Exact
	for _, p := range c.Pivots[:min(len(c.Pivots), pivotsShown)] {
		if p.Worst != nil && isDrawn(p.Exact) {
			slides, shown = append(slides, n.pivot(p)), p.Exact
		}
	}
	if c.Parting != nil {
		slides = append(slides, n.parting(shown))
	}
	if c.Parting != nil && c.Parting.At.Rounded.Dict != c.Rounded.Last.Dict && isDrawn(c.Rounded.Last) {
		slides = append(slides, n.lastTable())
	}
	if len(c.Pivots) > 0 {
		slides = append(slides, n.summary())
	}
	return append(slides, n.verdicts(), n.remedies(), n.trials())
}

func (n narrator) introduction() Slide {
	twoThirds := n.rounded.Num(Round(rational.New(2, 3), n.Digits))
	rule := F("A computer keeps only so many digits. Here the problem is solved twice: exactly, and with every entry rounded to {}, so that {} becomes {}. Halves are rounded away from zero.",
		Counted(n.Digits, "significant digit"), Number("2/3"), twoThirds)
	method := Words("The first table is set up exactly and then rounded. Each later one is worked out exactly from the rounded one before it, and rounded again. Each walk chooses its pivots from its own numbers.")
	measures := F("The error of an entry is its distance from the exact one. The residual {} is what is left over when the rounded values are put into the problem's equations, slacks and any helpers included. Exact values leave 0, so it can be checked without knowing the answer.", residualName)
	remedies := Sentences(
		When(!n.Tolerance.IsZero(), F("An entry smaller in size than the tolerance, {}, becomes 0.", n.rounded.Num(n.Tolerance))),
		When(n.Refresh > 0, F("The table is computed afresh from the basis {}.", everySoMany(n.Refresh))))
	setAside := When(len(n.Exact.Form.Eliminations) > 0,
		Words("An eliminated variable is worked out exactly from the rounded values, so the row that was set aside has no residual."))
	style := n.exact.Style
	addsRows := n.exact.Options.View == view.Tableau && (style.KeepsObjective || style.Signs.HasCjRow())
	look := Sentences(
		When(addsRows, Words("An extra objective row of this notation is read off the rounded rows, so it may show more digits.")),
		When(n.wantsRevised, Words("The revised view keeps no table to round, so tableaux are shown.")),
		When(!isDrawn(n.First.Exact), Words("The tables are too large to draw.")))
	return Slide{Title: F("Rounding to {}", Counted(n.Digits, "digit")), Body: Paragraphs(rule, method, Sentences(measures, setAside), remedies, look)}
}

var residualName = Cat(Name("A", 0), Name("x", 0), Symbol(" − "), Name("b", 0))

func everySoMany(pivots int) Text {
	if pivots == 1 {
		return Words("after every pivot")
	}
	return F("after every {}", Counted(pivots, "pivot"))
}

func (n narrator) firstTable() Slide {
	t := *n.First
	return Slide{
		Title: F("The first {}", Words(n.exact.Terms(t.Exact).Table)), Exhibit: n.exhibit(t),
		Body: Paragraphs(n.measures(t, t.Worst(), LargestResidual(t.Rounded))),
	}
}

func (n narrator) pivot(p Pivot) Slide {
	move := p.Exact.Move
	return Slide{
		Title:   F("Pivot {}: {} enters, {} leaves", Count(p.Number), n.exact.Var(move.Enter), n.exact.Var(move.Leave)),
		Exhibit: n.exhibit(p.Tables),
		Body:    Paragraphs(Sentences(When(n.refreshesAt(p.Rounded), Words("This table was computed afresh.")), n.measures(p.Tables, *p.Worst, p.Residual))),
	}
}

func (n narrator) measures(t Tables, worst Entry, residual Residual) Text {
	if worst.Error().Sign() == 0 {
		return F("The rounded walk has the very same numbers, so the error and the residual {} are 0.", residualName)
	}
	return Sentences(
		F("The largest error is {}: {}.", approximate.Amount(worst.Error()), n.difference(t.Exact, worst)),
		n.residual(residual))
}

func (n narrator) residual(r Residual) Text {
	if r.Value.IsZero() {
		return F("The residual {} is 0 in every row.", residualName)
	}
	return F("The residual {} is furthest from 0 in row {}, at {}.", residualName, n.exact.Equations(r.Equation), approximate.Num(r.Value))
}

// difference says "the value of x2 is 0.333, not 1/3", with the signs of the view.
func (n narrator) difference(s *simplex.Step, e Entry) Text {
	terms, sign := n.exact.Terms(s), 1
	var place Text
	switch {
	case e.Row == simplex.None && e.Column == simplex.None:
		place = F("the value of {}", n.exact.Objective(s))
	case e.Column == simplex.None:
		place = F("the value of {}", n.exact.Var(e.Row))
	case e.Row == simplex.None:
		place, sign = F("the {} {}{}", Words(terms.Cost), F(terms.EntryPlace, n.exact.Var(e.Column)), terms.CostPlace), terms.CostSign
	default:
		place = F("the {} {} in the row of {}", Words(terms.Entry), F(terms.EntryPlace, n.exact.Var(e.Column)), n.exact.Var(e.Row))
		sign = terms.EntrySign
	}
	factor := rational.Int(int64(sign))
	rounded, exact := e.Rounded.Scale(factor), e.Exact.Scale(factor)
	return F("{} is {}, not {}", place, n.rounded.Amount(rounded), n.exactly(exact, rounded))
}

// exactly writes an exact amount, with a decimal that tells it from the rounded one.
func (n narrator) exactly(exact, rounded dictionary.Amount) Text {
	decimal := approximate.Apart(exact, rounded).Amount(exact)
	fraction := notation.Numbers{}.Amount(exact)
	const longestFraction = 16
	switch {
	case n.exact.AsDecimals || Plain.Width(fraction) > longestFraction:
		return decimal
	case decimal.String() == fraction.String() || !exact.M.IsZero():
		return n.exact.Amount(exact)
	}
	return F("{} ({})", fraction, decimal)
}

func (n narrator) summary() Slide {
	move := func(s *simplex.Step) Text {
		if s == nil {
			return nil
		}
		return n.exact.Move(s.Move)
	}
	var rows [][]Text
	hasParted := false
	for _, p := range n.Pivots[:min(len(n.Pivots), pivotsListed)] {
		var largest Text
		if p.Worst != nil {
			largest = approximate.Amount(p.Worst.Error())
		}
		hasParted = hasParted || p.Worst == nil
		residual := When(p.Rounded != nil, approximate.Num(p.Residual.Value))
		rows = append(rows, []Text{Count(p.Number), move(p.Exact), move(p.Rounded), largest, residual})
	}
	most := max(n.Exact.Pivots, n.Rounded.Last.Pivots)
	return Slide{
		Title:   Words("Pivot by pivot"),
		Exhibit: Table{Grid: Listing(Headings("pivot", "exact", "rounded", "largest error", "worst residual"), rows, 1, 2)},
		Body: Paragraphs(Sentences(
			Words("Pivots are written entering/leaving."),
			When(most > len(rows), F("These are the first {} of {}.", Count(len(rows)), Count(most))),
			When(hasParted, Words("Once the walks have parted, their tables are not compared.")),
			When(n.Parting == nil, Words("The two walks make the same choices throughout.")))),
	}
}
