package graphical

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
)

// answer states the ending of a problem whose region is not empty.
func (w *working) answer() []Block {
	z := w.show.Z()
	if w.Ending == analysis.NoBound {
		start := w.Ray.Anchor
		return Paragraphs(F("Unbounded: {} has no {}.", z, w.bySense("maximum", "minimum")).In(Strong),
			F("However far the line slides, it still meets the region. Start at {}, where {}. Each step of {} stays feasible and {}.",
				w.anchor(start), w.zAt(w.Anchors[start]), w.show.Tuple(w.Ray.Direction), w.change(w.Ray)))
	}
	point := w.Anchors[w.Best[0]]
	values := w.show.Point(w.Lift(point), w.show.Original, notation.SmallProblem)
	headline := F("Optimal: {}, for example at {}.", w.zAt(point), values)
	if w.Ending == analysis.OptimalCorner {
		headline = F("Optimal: {} at {}.", w.zAt(point), values)
	}
	return Paragraphs(headline.In(Strong), w.optimalPoints())
}

func (w *working) optimalPoints() Text {
	first := w.anchor(w.Best[0])
	switch w.Ending {
	case analysis.EveryPoint:
		return F("{} depends on neither variable, so there is no line to slide: every feasible point is optimal.", w.show.Z())
	case analysis.OptimalEdge:
		return F("The objective's line lies along the edge from {} to {}. Both corners are optimal, and so is every point between them.",
			first, w.anchor(w.Best[1]))
	case analysis.OptimalRay:
		return F("The objective's line lies along the edge that leaves {} in the direction {} and never ends. Every point of that edge is optimal.",
			first, w.show.Tuple(w.Ray.Direction))
	case analysis.OptimalLine:
		return F("The whole line {} is feasible, and every point of it is optimal. There is an optimum, but no optimal corner.",
			w.equation(w.Level(w.Optimum)))
	default:
		return F("The objective's line touches the region only at {}, so no other point is optimal.", first)
	}
}

// endEmpty shows the few constraints that cannot hold together.
func (w *working) endEmpty(places []int) {
	conflict := w.Pick(places)
	d := w.picture(conflict)
	for k, c := range conflict {
		if c.HasLine() {
			d.Borders[k].Label, d.Borders[k].Arrows = w.lineName(c), c.Relation != lp.Equal
			d.Legend = []Text{Words("Only the lines in conflict are drawn.").In(Muted)}
		}
	}
	body := Paragraphs(Words("Infeasible: the region is empty.").In(Strong), w.whyEmpty(conflict),
		When(places[len(places)-1] < len(w.Constraints)-1, Words("The remaining constraints cannot bring a point back.")))
	if len(d.Borders) == 0 {
		w.add(Words("The answer"), d, body...)
	} else {
		w.addPrinted(Words("The answer"), d, body...)
	}
}

func (w *working) whyEmpty(conflict []analysis.Constraint) Text {
	names := listOf(conflict, w.constraintName)
	switch len(conflict) {
	case 1:
		return F("No point satisfies {}.", names)
	case 2:
		return F("No point satisfies both {}: their lines are parallel, and each rules out all that the other allows.", names)
	}
	// Of three, each two cross: were two parallel, two would conflict already.
	corner, _ := linear.Solve([]linear.Expr{conflict[0].Boundary().Gap, conflict[1].Boundary().Gap}, 2)
	last := conflict[2]
	numbers := w.show.NumbersApart(last.Left.At(corner), last.RHS)
	return F("No point satisfies {} together. Of the points that the first two allow, {} comes nearest to the third. Even there {}, but the third needs {}.",
		names, w.show.Tuple(corner), notation.Equation(w.show.Expr(last.Left, w.axis), numbers.Num(last.Left.At(corner))), numbers.Row(last.Row, w.axis))
}
