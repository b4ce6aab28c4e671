package report

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// pieceLine writes a piece's optimum in terms of the number that varies.
func pieceLine(show *view.Display, name Text, piece analysis.Piece) Text {
	value := linear.Of(0).Scale(piece.Slope).Plus(linear.Expr{Constant: piece.Intercept})
	return show.Expr(value, func(linear.Var) Text { return name })
}

// pieceRows lists where each piece holds, its optimum and further cells, between what holds outside the pieces.
func pieceRows(show *view.Display, name Text, pieces analysis.Pieces, outside string, further func(k int) []Text) [][]Text {
	var rows [][]Text
	beyond := func(relation string, end lp.Bound) {
		if end.Finite {
			rows = append(rows, []Text{Cat(name, Symbol(relation), show.Num(end.Value)), Words(outside).In(Muted)})
		}
	}
	beyond(" < ", pieces[0].Low)
	for k, piece := range pieces {
		line := []Text{show.Within(name, piece.Interval), pieceLine(show, name, piece)}
		switch {
		case piece.IsFixed():
			line[1] = show.Num(piece.At(piece.Low.Value))
		case piece.IsFree():
			line[0] = F("any {}", name)
		}
		rows = append(rows, append(line, further(k)...))
	}
	beyond(" > ", pieces[len(pieces)-1].High)
	return rows
}

// ValueFunction tabulates the optimum as a function of one right-hand side, and tells how a shadow price's tangent bounds it.
func ValueFunction(show *view.Display, f analysis.ValueFunction, tangent analysis.Piece) []Block {
	p, row := Name(show.Form.Original.Namer().Name("p", "b", "r"), 0), show.Form.Original.Rows[f.Row]
	rows := pieceRows(show, p, f.Pieces, "infeasible", func(k int) []Text {
		piece := f.Pieces[k]
		if piece.IsFixed() {
			return nil
		}
		return []Text{show.Num(piece.Slope), When(piece.High.Finite, show.Num(piece.At(piece.High.Value)))}
	})
	return append([]Block{
		Heading(F("The optimum as the right side of {} varies", User(row.Name))),
		Paragraph(F("Call that right side {}; now it is {}. The slope of each piece is the row's shadow price there.", p, show.Num(row.RHS))),
		Table{Grid: Listing([]Text{Words("where"), F("the best {}", show.Z()), Words("slope"), Words("at the upper end")}, rows, 1)},
	}, tangentBound(show, p, f, tangent)...)
}

func tangentBound(show *view.Display, p Text, f analysis.ValueFunction, tangent analysis.Piece) []Block {
	if f.Pieces[0].IsFixed() {
		return nil
	}
	sense, now := show.Form.Original.Sense, show.Form.Original.Rows[f.Row].RHS
	bound := Sentences(
		F("The present shadow price, {}, gives the tangent {}.", show.Num(tangent.Slope), pieceLine(show, p, tangent)),
		F("The same dual values prove a bound whatever {} is, so the best {} is never {} that line.", p, show.Z(), notation.BySense(sense, "above", "below")),
		F("Each piece is such a bound, so the function is {}.", notation.BySense(sense, "concave", "convex")))
	var corner Text
	switch left, right := f.Around(now); {
	case left == nil || right == nil:
		corner = F("The feasible values of {} end at {}, so lines of many slopes touch the function there. The shadow price is just one of those slopes.",
			p, show.Num(now))
	case left != right:
		corner = F("At {} the function has a kink: its slope is {} to the left and {} to the right. Every slope from one to the other gives such a bound, and the shadow price is just one of them.",
			notation.Equation(p, show.Num(now)), show.Num(left.Slope), show.Num(right.Slope))
	}
	return Paragraphs(bound, corner)
}

// CostFunction tabulates the optimum as a function of one cost.
func CostFunction(show *view.Display, f analysis.CostFunction) []Block {
	problem, x := show.Form.Original, show.Original(f.Variable)
	c := Name(problem.Namer().Name("c", "p", "q"), 0)
	rows := pieceRows(show, c, f.Pieces, "unbounded", func(k int) []Text { return []Text{show.Point(f.Points[k], show.Original, 4)} })
	return append([]Block{
		Heading(F("The optimum as the cost of {} varies", x)),
		Paragraph(F("Call that cost {}; now it is {}. One point stays optimal all along each piece, and the slope is its value of {}.",
			c, show.Num(problem.Objective.Coefficient(f.Variable)), x)),
		Table{Grid: Listing([]Text{Words("where"), F("the best {}", show.Z()), Words("at")}, rows, 1, 2)},
	}, Paragraphs(When(len(f.Pieces) > 1, F(
		"Each point gives a line, and the optimum is the {} of them, so the function is {}. Where two pieces meet, both points are optimal.",
		notation.BySense(problem.Sense, "highest", "lowest"), notation.BySense(problem.Sense, "convex", "concave"))))...)
}
