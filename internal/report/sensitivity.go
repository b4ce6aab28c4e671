package report

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// NoOptimum says why there is nothing to analyse.
func NoOptimum(last *simplex.Step) Text {
	if last.Kind == simplex.Stopped {
		return Words("The walk was stopped before it reached an optimum, so there are no shadow prices or ranges.")
	}
	return F("The problem is {}, so it has no optimum, and no shadow prices or ranges.", Words(last.Kind.String()))
}

// InsteadOfSensitivity names the command that suits a problem without an optimum.
func InsteadOfSensitivity(last *simplex.Step) Text {
	return When(last.Kind != simplex.Stopped, Words(`Use "pivotlab solve" for the proof of that, with --steps for the way to it.`))
}

// DegenerateWarning tells how far the prices at a degenerate optimum can be trusted.
func DegenerateWarning(s *analysis.Sensitivity) Text {
	var pinned []Text
	for i, row := range s.Optimum.Form.Original.Rows {
		if s.Rows[i].IsFixed() {
			pinned = append(pinned, User(row.Name))
		}
	}
	return Sentences(
		Words("The optimum is degenerate, so the shadow prices may not be unique: another optimal basis can give others."),
		Words("If a right side is already at an end of its range, the price may fail as soon as it moves past that end."),
		When(len(pinned) > 0, F("For {} the range is a single point, so the price is proved in neither direction.",
			List(len(pinned), 5, func(k int) Text { return pinned[k] }))))
}

func rangeEnd(n notation.Numbers, b lp.Bound, infinity string) Text {
	if b.Finite {
		return n.Num(b.Value)
	}
	return Symbol(infinity)
}

// PriceTable lists each row's shadow price and the range of its right-hand side.
func PriceTable(show *view.Display, s *analysis.Sensitivity) Grid {
	var rows [][]Text
	for i, row := range show.Form.Original.Rows {
		rows = append(rows, rangeLine(show, User(row.Name), row.Left.At(s.Optimum.Verdict.Point), row.RHS, s.Rows[i]))
	}
	return Listing(Headings("row", "left side", "shadow price", "right side", "from", "to"), rows)
}

// CostTable lists each variable's reduced cost and the range of its cost.
func CostTable(show *view.Display, s *analysis.Sensitivity) Grid {
	var rows [][]Text
	for j, value := range s.Optimum.Verdict.Point {
		x := linear.Var(j)
		rows = append(rows, rangeLine(show, show.Original(x), value, show.Form.Original.Objective.Coefficient(x), s.Variables[j]))
	}
	return Listing(Headings("variable", "value", "reduced cost", "cost", "from", "to"), rows)
}

func rangeLine(show *view.Display, name Text, value, now rational.Number, r analysis.Range) []Text {
	n := show.NumbersApart(now, r.Low.Value, r.High.Value)
	return []Text{name, n.Num(value), n.Num(r.Price).In(Strong), n.Num(now), rangeEnd(n, r.Low, "−∞"), rangeEnd(n, r.High, "∞")}
}

// Sensitivity shows the shadow prices, the reduced costs and their ranges.
func Sensitivity(show *view.Display, s *analysis.Sensitivity) []Block {
	p := show.Form.Original
	blocks := []Block{Heading(Headline(show, s.Optimum))}
	if s.Degenerate {
		blocks = append(blocks, Paragraph(DegenerateWarning(s).In(Accent)))
	}
	blocks = append(blocks,
		Table{Grid: PriceTable(show, s)},
		Paragraph(F("A shadow price is the change in {} for each unit added to that right side. The basis stays optimal, and the price holds, while that one number stays in its range.", show.Z())))
	if len(show.Form.Eliminations) == 0 && slices.ContainsFunc(s.Optimum.Dict.Basic(), show.Form.IsHalfOfFree) {
		blocks = append(blocks, Paragraph(Words("Within a range a free variable may change sign. Its two parts then change places in the basis.")))
	}
	if slices.ContainsFunc(s.Rows, func(a analysis.Range) bool { return a.Dependent }) {
		blocks = append(blocks, Paragraph(Words("Some equality says nothing that the others and any fixed variables do not. Such rows cannot change alone, so their ranges are single points and their prices are not unique.")))
	}
	if slices.ContainsFunc(p.Rows, func(row lp.Row) bool { return row.Relation == lp.Between }) {
		blocks = append(blocks, Paragraph(Words("For a row with two ends, the right side is the upper end, and both ends move together.")))
	}
	return append(blocks,
		Table{Grid: CostTable(show, s)},
		Paragraph(Words("A reduced cost is the variable's cost less what it uses of the rows at their shadow prices. The point stays optimal while that one cost stays in its range.")))
}
