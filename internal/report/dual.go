package report

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

func statement(n notation.Numbers, p *lp.Problem) []Block {
	return view.Overview(n, p.Clone()).Blocks()
}

// DualProblem shows a problem's dual and the complementary pairs. With steps it
// first derives the dual by way of standard form.
func DualProblem(n notation.Numbers, p *lp.Problem, steps bool) []Block {
	base := p.SignsOnly()
	blocks := append([]Block{Heading(Words("The problem"))}, statement(n, p)...)
	if len(base.Rows) > len(p.Rows) {
		blocks = append(blocks, Paragraph(Words("Each end of a range, and each bound other than a sign, needs a multiplier of its own, so it is written as a row. The dual dictionary of a walk numbers these multipliers differently.")))
		blocks = append(blocks, statement(n, base)...)
	}
	if steps {
		blocks = append(blocks, dualByStandardForm(n, base)...)
	}
	natural, opposite := notation.RelationGlyph(lp.Natural(p.Sense)), notation.RelationGlyph(lp.Natural(p.Sense.Opposite()))
	return slices.Concat(blocks, []Block{
		Heading(Words("The dual")),
		Paragraph(F("Each row gets a variable: ≥ 0 for a {} row, ≤ 0 for a {} row, and free for an equality. Each variable gets a row: {} if it is ≥ 0, {} if it is ≤ 0, and = if it is free. Costs and right-hand sides change places.",
			Words(natural), Words(opposite), Words(opposite), Words(natural))),
	}, statement(n, p.Dual()), []Block{Pairs(n, p)})
}

// Pairs lists each row or sign of a problem beside its partner in the dual.
func Pairs(n notation.Numbers, p *lp.Problem) Block {
	base, dual := p.SignsOnly(), p.Dual()
	row := func(p *lp.Problem, i int) Text {
		return Either(IfShort(n.Row(p.Rows[i], notation.NamingOf(p))), F("row {}", User(p.Rows[i].Name)))
	}
	sign := func(p *lp.Problem, j int) Text {
		return n.Within(notation.NamingOf(p)(linear.Var(j)), p.Variables[j].Interval)
	}
	var rows [][]Text
	for i := range base.Rows {
		rows = append(rows, []Text{row(base, i), sign(dual, i)})
	}
	for j := range base.Variables {
		rows = append(rows, []Text{sign(base, j), row(dual, j)})
	}
	return Table{
		Caption: Words("Complementary pairs: at an optimum, at least one side of each holds with equality."),
		Grid:    Listing(Headings("primal", "dual"), rows, 1),
	}
}

func dualByStandardForm(n notation.Numbers, p *lp.Problem) []Block {
	natural := lp.Natural(p.Sense)
	standard, direct := lp.Standardize(p.WithFree(lp.SplitFree)), p.Dual()
	canonical := standard.NonNegative.AllRows(natural)
	dual := canonical.Dual()
	var forward, back []Text
	for j, r := range standard.Replacements {
		if r.Change == lp.Kept {
			continue
		}
		name := notation.NamingOf(p)(linear.Var(j))
		forward = append(forward, F("Write {}.", notation.Equation(name, n.Expr(r.Expr, notation.NamingOf(canonical)))))
		if r.Change == lp.Split {
			back = append(back, F("The two rows for {} are opposites, so they merge into an equality.", name))
		} else {
			back = append(back, F("The row for {} is multiplied by −1, which turns it round.", name))
		}
	}
	next := 0
	primed := func(name string) Text {
		dual.Variables[next].Name, next = name, next+1
		return Name(name, notation.Hue(linear.Var(next-1)))
	}
	for i, row := range p.Rows {
		name := direct.Variables[i].Name
		switch y := notation.NamingOf(direct)(linear.Var(i)); row.Relation {
		case natural:
			primed(name)
		case lp.Equal:
			forward = append(forward, F("Write the equality {} as two inequalities.", User(row.Name)))
			back = append(back, F("{} is free.", F("{} = {} − {}", y, primed(name+"'"), primed(name+"''"))))
		default:
			forward = append(forward, F("Multiply {} by −1.", User(row.Name)))
			back = append(back, F("{} is ≤ 0.", F("{} = −{}", y, primed(name+"'"))))
		}
	}
	constant := canonical.Objective.Constant
	const most = 8
	some := func(sentences []Text) Text {
		if len(sentences) > most {
			sentences = append(sentences[:most:most], Words("The others go the same way."))
		}
		return Sentences(sentences...)
	}
	return slices.Concat([]Block{
		Heading(Words("Step 1: standard form")),
		Paragraph(Sentences(F("Every variable must be ≥ 0 and every row {}.", Words(notation.RelationGlyph(natural))), Either(some(forward), Words("That is so already.")))),
	}, statement(n, canonical), []Block{
		Heading(Words("Step 2: transpose")),
		Paragraph(F("Multiply each row by a number ≥ 0 and add. If every coefficient of the sum is at {} the cost of its variable, the sum's right side{} bounds the objective. The dual looks for the best such bound.",
			notation.BySense(p.Sense, "least", "most"), When(!constant.IsZero(), F(", plus the objective's constant {},", n.Num(constant))))),
	}, statement(n, dual), []Block{
		Heading(Words("Step 3: undo the rewriting")),
		Paragraph(Either(some(back), Words("Nothing was rewritten, so this is the dual already."))),
	})
}
