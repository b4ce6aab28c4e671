package graphical

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/plot"
	"pivotlab/linear"
)

// drawConstraints adds the signs, and then each other constraint's line and side.
func (w *working) drawConstraints(constraints []analysis.Constraint) {
	signs := slices.DeleteFunc(slices.Clone(constraints), func(c analysis.Constraint) bool { return !c.IsSign() })
	w.drawSigns(signs)
	for k := len(signs); k < len(constraints); k++ {
		c, title := constraints[k], w.titleOf(constraints[k])
		if !c.HasLine() {
			w.add(title, w.picture(constraints[:k+1]), Paragraph(w.withoutLine(c)))
			continue
		}
		w.drawLine(title, constraints[:k], c)
		w.pickSide(title, constraints[:k+1], c)
	}
}

func (w *working) titleOf(c analysis.Constraint) Text {
	if c.Source < 0 {
		return F("The bound {}", w.constraintName(c))
	}
	return F("{}: {}", w.lineName(c), w.show.Row(c.Row, w.axis))
}

// sidesOfAxis says where each variable is ≥ 0 and where it is ≤ 0.
var sidesOfAxis = [2]map[lp.Relation]string{
	{lp.AtLeast: "on or to the right of the vertical axis", lp.AtMost: "on or to the left of the vertical axis"},
	{lp.AtLeast: "on or above the horizontal axis", lp.AtMost: "on or below the horizontal axis"},
}

func (w *working) drawSigns(signs []analysis.Constraint) {
	var sentences []Text
	for _, c := range signs {
		sentences = append(sentences, F("{} keeps the points {}.", w.constraintName(c), Words(sidesOfAxis[c.Left.Terms[0].Var][c.Relation])))
	}
	for j, v := range w.Problem.Variables {
		if v.IsFree() {
			sentences = append(sentences, F("{} is free, so both of its signs are allowed.", w.axis(linear.Var(j))))
		}
	}
	if len(sentences) > 0 {
		w.add(Words("The signs"), w.picture(signs), Paragraph(Sentences(sentences...)))
	}
}

func (w *working) withoutLine(c analysis.Constraint) Text {
	if c.Holds(analysis.Origin()) {
		return F("{} is true at every point. It has no line, and rules nothing out.", w.show.Row(c.Row, w.axis))
	}
	return F("{} is false at every point. It has no line, and rules everything out.", w.show.Row(c.Row, w.axis))
}

func (w *working) drawLine(title Text, earlier []analysis.Constraint, c analysis.Constraint) {
	d := w.picture(earlier)
	d.Legend = []Text{F("{}: allowed before this line.", regionMark(earlier)).In(Muted)}
	d.Borders = append(d.Borders, plot.Border{Boundary: c.Boundary(), Label: w.lineName(c)})
	for _, point := range c.Landmarks() {
		d.Spots = append(d.Spots, w.spot(point))
	}
	beginsRange := c.Source >= 0 && w.Problem.Rows[c.Source].Relation == lp.Between && c.Relation == lp.AtLeast
	w.add(title, d, Paragraphs(
		When(beginsRange, Words("A range is two constraints, one for each end.")),
		Sentences(F("Draw the line {}.", w.equation(c)), w.howToDraw(c)))...)
}

// regionMark says how a picture shows the points that some constraints allow. An equality leaves no area to shade.
func regionMark(constraints []analysis.Constraint) Text {
	if slices.ContainsFunc(constraints, func(c analysis.Constraint) bool { return c.HasLine() && c.Relation == lp.Equal }) {
		return Words("Thick")
	}
	return Words("Shaded")
}

func (w *working) howToDraw(c analysis.Constraint) Text {
	points := c.Landmarks()
	if len(points) == 1 {
		v := c.Left.Terms[0].Var
		course := Words("vertical")
		if v == 1 {
			course = Words("horizontal")
		}
		return F("{} does not occur in it, so it is {}, through {}.", w.axis(1-v), course, w.show.Tuple(points[0]))
	}
	if c.RHS.IsZero() {
		return F("Both intercepts are the origin, so take one more point: {} gives {}. Join {} and {}.",
			w.valueOf(0, points[1]), w.valueOf(1, points[1]), w.show.Tuple(points[0]), w.show.Tuple(points[1]))
	}
	intercept := func(v linear.Var) Text {
		term := linear.Sum(points[v][1-v], c.Left.Terms[v])
		return F("At {}, {}.", w.valueOf(1-v, points[v]), w.solved(lp.Row{Left: term, RHS: c.RHS}, points[v]))
	}
	return Sentences(intercept(0), intercept(1), F("Join the intercepts {} and {}.", w.show.Tuple(points[0]), w.show.Tuple(points[1])))
}

// valueOf writes one coordinate of a point, as "x1 = 3".
func (w *working) valueOf(v linear.Var, point lp.Point) Text {
	return notation.Equation(w.axis(v), w.show.Num(point[v]))
}

// solved writes an equation in one variable, and then that variable's value at the point that solves it.
func (w *working) solved(row lp.Row, point lp.Point) Text {
	value := w.valueOf(row.Left.Terms[0].Var, point)
	if isLoneVariable(row.Left) {
		return value
	}
	row.Relation = lp.Equal
	return F("{}, so {}", w.show.Row(row, w.axis), value)
}

// pickSide adds the last of the constraints, c, to the shading.
func (w *working) pickSide(title Text, constraints []analysis.Constraint, c analysis.Constraint) {
	d := w.picture(constraints)
	d.Legend = []Text{F("{}: allowed so far.", regionMark(constraints)).In(Muted)}
	if c.Relation == lp.Equal {
		w.add(title, d, Paragraph(Words("An equality has no side to choose: keep only the points on the line itself.")))
		return
	}
	point := c.TestPoint()
	d.Borders[len(d.Borders)-1].Arrows, d.Spots = true, []plot.Spot{w.spot(point)}
	choice := F("Test the origin, {}.", w.show.Tuple(point))
	if c.Through(analysis.Origin()) {
		choice = F("The origin is on the line, so test another point, {}.", w.show.Tuple(point))
	}
	left := c.Left.At(point)
	numbers := w.show.NumbersApart(left, c.RHS)
	comparison := notation.Relate(numbers.Num(left), c.Relation, numbers.Num(c.RHS))
	outcome := F("{} is true: keep the line and the side with the test point.", comparison)
	if !c.Holds(point) {
		outcome = F("{} is false: keep the line and the side away from the test point.", comparison)
	}
	test := F("There {}, and", notation.Equation(w.show.Expr(c.Left, w.axis), numbers.Num(left)))
	w.add(title, d, Paragraph(Sentences(choice, test, outcome)))
}
