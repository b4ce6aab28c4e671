// Package graphical puts the graphical method into words and pictures, a small
// step at a time. The facts come from [analysis.Graphical].
package graphical

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/plot"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// PlaneOf reads a problem as one in two variables, or says why the method does not suit it and what does.
func PlaneOf(p *lp.Problem) (*analysis.Plane, error) {
	const instead = "step through the simplex method instead, or print it with solve --steps"
	if p.Origin != nil {
		return nil, errors.New("the graphical method needs a linear problem, and this one is not; " + instead)
	}
	if len(p.Rows) > plot.MostRows {
		return nil, fmt.Errorf("the graphical method draws up to %d rows, and this problem has %d; %s", plot.MostRows, len(p.Rows), instead)
	}
	plane, isFlat := analysis.NewPlane(p)
	if !isFlat {
		return nil, fmt.Errorf("the graphical method needs two variables, apart from slacks, and this problem has %d in all; %s", len(p.Variables), instead)
	}
	return plane, nil
}

// CornerNames returns A, B, C and so on, or P1, P2, P3 if letters run out or mean something else.
func CornerNames(show *view.Display, g *analysis.Graphical) []string {
	p := show.Form.Original
	namer := lp.NewNamer(slices.Concat(p.VariableNames(), p.RowNames(), []string{show.Z().String()})...)
	names := make([]string, len(g.Corners))
	for k := range names {
		names[k] = string(rune('A' + k))
	}
	if len(names) > 26 || slices.ContainsFunc(names, func(name string) bool { return !namer.IsFree(name) }) {
		stem := namer.Stem("P", "Q", "V")
		for k := range names {
			names[k] = stem + strconv.Itoa(k+1)
		}
	}
	return names
}

// A working is the slides of one problem, as they are written.
type working struct {
	*analysis.Graphical
	show        *view.Display
	cornerNames []string
	frame       plot.Frame
	hasZoomed   bool // since the last slide
	slides      Slides
}

// Work goes through the method from the first line to the answer.
func Work(show *view.Display, g *analysis.Graphical) Slides {
	w := &working{Graphical: g, show: show, cornerNames: CornerNames(show, g)}
	w.stateProblem()
	if g.IsEmpty() {
		conflict := g.Conflict()
		drawn := g.Constraints[:slices.Max(conflict)+1]
		w.frame = frameOfConflict(drawn, g.Pick(conflict))
		w.drawConstraints(drawn)
		w.endEmpty(conflict)
		return w.slides
	}
	w.frame = w.frameOfRegion(wideReach)
	w.drawConstraints(g.Constraints)
	w.describeRegion()
	w.zoomIn()
	for k := range g.Corners {
		w.solveCorner(k)
	}
	w.compareCorners()
	w.slideObjective()
	return w.slides
}

// add appends a slide whose picture only the screen shows.
func (w *working) add(title Text, picture plot.Diagram, body ...Block) {
	if w.hasZoomed {
		picture.Legend = append(picture.Legend, Words("Zoomed in on the region.").In(Muted))
		w.hasZoomed = false
	}
	w.slides = append(w.slides, Slide{Title: title, Exhibit: Figure{Drawing: picture}, ScreenOnly: true, Body: body})
}

// addPrinted appends a slide whose picture earns its room on paper too.
func (w *working) addPrinted(title Text, picture plot.Diagram, body ...Block) {
	w.slides = append(w.slides, Slide{Title: title, Exhibit: Figure{Drawing: picture}, Body: body})
}

func (w *working) stateProblem() {
	p := w.show.Form.Original
	plan := F("Each pair of values is a point of the plane, with {} across and {} up. Draw the constraints one at a time, and keep the points that satisfy them all.",
		w.axis(0), w.axis(1))
	body := view.Overview(w.show.Numbers, p).Blocks()
	if len(w.Slacks) > 0 {
		w.slides = append(w.slides, Slide{Title: Words("The problem"), Body: body})
		body = w.dropSlacks(p)
	}
	w.slides = append(w.slides, Slide{Title: Words("The problem"), Body: append(body, Paragraph(plan))})
}

func (w *working) dropSlacks(p *lp.Problem) []Block {
	var rows [][]Text
	for i, row := range p.Rows {
		if slack, typed := w.Slacks[i]; typed {
			rows = append(rows, []Text{User(row.Name), w.show.Original(slack), w.show.Row(w.Problem.Rows[i], w.axis)})
		}
	}
	const why = "A variable that is ≥ 0, costs nothing and occurs in just one equation is a slack: " +
		"it only takes up the difference between the two sides. Leave it out, and the equation becomes an inequality."
	return []Block{Paragraph(Words(why)), Table{Grid: Listing(Headings("row", "slack", "without it"), rows, 1, 2)}}
}

// axis names the two variables of the plane.
func (w *working) axis(v linear.Var) Text { return w.show.Original(w.Axes[v]) }

// equation writes a constraint's line.
func (w *working) equation(c analysis.Constraint) Text {
	c.Relation = lp.Equal
	return w.show.Row(c.Row, w.axis)
}

// lineName is what the picture and the text both call a constraint's line.
func (w *working) lineName(c analysis.Constraint) Text {
	if c.Source < 0 {
		return w.equation(c)
	}
	row := w.Problem.Rows[c.Source]
	name := User(row.Name)
	name[0].Hue = notation.Hue(linear.Var(2 + c.Source))
	switch {
	case row.Relation != lp.Between:
		return name
	case c.Relation == lp.AtLeast:
		return F("{} (low)", name)
	}
	return F("{} (high)", name)
}

// constraintName names a row, and writes out a bound.
func (w *working) constraintName(c analysis.Constraint) Text {
	if c.Source < 0 {
		return w.show.Row(c.Row, w.axis)
	}
	return w.lineName(c)
}

func listOf(constraints []analysis.Constraint, name func(analysis.Constraint) Text) Text {
	return List(len(constraints), 6, func(k int) Text { return name(constraints[k]) })
}

func (w *working) cornerName(k int) Text { return Name(w.cornerNames[k], 0) }

// anchor writes a corner with its name, and any other anchor as a point.
func (w *working) anchor(k int) Text {
	if len(w.Corners) == 0 {
		return w.show.Tuple(w.Anchors[k])
	}
	return notation.Equation(w.cornerName(k), w.show.Tuple(w.Corners[k]))
}

// substituted writes an expression with a point's numbers in it, and its value.
func (w *working) substituted(e linear.Expr, point lp.Point) Text {
	var sum Text
	add := func(sign int, size Text) {
		switch {
		case len(sum) > 0 && sign < 0:
			sum = F("{} − {}", sum, size)
		case len(sum) > 0:
			sum = F("{} + {}", sum, size)
		case sign < 0:
			sum = F("−{}", size)
		default:
			sum = size
		}
	}
	if !e.Constant.IsZero() {
		sum = w.show.Num(e.Constant)
	}
	for _, t := range e.Terms {
		product := w.show.Factor(notation.WithoutM(point[t.Var]))
		leadsWithMinus := len(sum) == 0 && t.Coefficient.Sign() < 0 // −1 × 0 reads better than −0
		if size := t.Coefficient.Abs(); !size.IsOne() || leadsWithMinus {
			product = F("{} × {}", w.show.Num(size), product)
		}
		add(t.Coefficient.Sign(), product)
	}
	value := w.show.Num(e.At(point))
	if isLoneVariable(e) || sum.String() == value.String() {
		return value
	}
	return notation.Equation(sum, value)
}

func isLoneVariable(e linear.Expr) bool {
	return e.Constant.IsZero() && len(e.Terms) == 1 && e.Terms[0].Coefficient.IsOne()
}
