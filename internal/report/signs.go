package report

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// boundWithSigns proves the bound of a feasible point of the dual with the signs
// as further rows, so that the sum is the objective exactly.
func boundWithSigns(show *view.Display, multipliers lp.Point) Slides {
	primal, dual := sidesOf(show)
	p, natural := primal.problem.Clone(), lp.Natural(primal.problem.Sense)
	rows, rest := len(p.Rows), p.ReducedCosts(multipliers)
	all := slices.Clone(multipliers)
	var uses [][]Text
	for _, t := range rest.Terms {
		sign := lp.Row{Left: linear.Of(t.Var).Scale(rational.Int(int64(t.Coefficient.Sign()))), Relation: natural}
		p.Rows, all = append(p.Rows, sign), append(all, t.Coefficient.Abs())
		uses = append(uses, []Text{primal.Within(primal.name(t.Var), p.Variables[t.Var].Interval), primal.Row(sign, primal.name),
			notation.Equation(dual.slack(int(t.Var)), primal.Num(t.Coefficient.Abs()))})
	}
	proof := primal.prover
	proof.problem = p
	proof.label = func(i int) Text {
		if i < rows {
			return primal.labelOf(i)
		}
		return F("sign of {}", primal.name(rest.Terms[i-rows].Var))
	}
	title := Words("The bound that they prove")
	sum := Slide{Title: title, Body: proof.bound(all, Words("The rows, multiplied and added:"))}
	if len(uses) == 0 {
		sum.Body = append(sum.Body, Paragraph(Words("The variables' signs could be added as rows too, with the dual's slacks as their multipliers. Here no dual row is slack, so none is needed.")))
		return Slides{sum}
	}
	return Slides{{Title: title, Body: []Block{
		Paragraph(F("Where a dual row is slack, the multiplied rows do not add up to the variable's cost. Its sign makes up the difference: write that as one more {} row, and multiply it by the dual row's slack.",
			Words(notation.RelationGlyph(natural)))),
		Table{Grid: Listing(Headings("sign", "as a row", "multiplier"), uses, 1, 2)},
	}}, sum}
}
