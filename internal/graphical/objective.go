package graphical

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/plot"
)

// slideObjective moves the objective's line from stop to stop, and ends with the answer.
func (w *working) slideObjective() {
	if w.Ending == analysis.EveryPoint {
		w.add(Words("The answer"), w.regionPicture(w.Best...), w.answer()...)
		return
	}
	title, stops := Words("The objective's line"), w.Stops()
	w.add(title, w.levelPicture(stops[:1]), Paragraphs(w.firstLevel(stops[0]), w.wayToSlide(stops[0]))...)
	for k := 1; k < len(stops); k++ {
		contact := Words("It still meets the region, and can go further.")
		if k == len(stops)-1 && w.Ending != analysis.NoBound {
			contact = Words("This is its last contact: any further, and it misses the region.")
		}
		level := w.Level(w.Value(stops[k]))
		w.add(title, w.levelPicture(stops[:k+1]), Paragraph(F("At {} the line is {}. {}", w.zAt(stops[k]), w.equation(level), contact)))
	}
	d := w.levelPicture(stops, w.Best...)
	d.Stressed = w.stressedPart()
	w.addPrinted(Words("The answer"), d, w.answer()...)
}

func (w *working) zAt(point lp.Point) Text {
	return notation.Equation(w.show.Z(), w.show.Num(w.Value(point)))
}

func (w *working) firstLevel(point lp.Point) Text {
	return F("At the feasible point {}, {}. All points with that value lie on the line {}.",
		w.show.Tuple(point), w.zAt(point), w.equation(w.Level(w.Value(point))))
}

func (w *working) wayToSlide(point lp.Point) Text {
	level := w.Level(w.Value(point))
	a, b := level.Left.Coefficient(0), level.Left.Coefficient(1)
	family := Words("Other values give parallel lines, all vertical.")
	if !b.IsZero() {
		family = F("Other values give parallel lines, all of slope {}.", w.show.Num(a.Div(b).Neg()))
	}
	better := lp.Along(analysis.Origin(), lp.Point{a, b}, w.Problem.Sense.Factor())
	way := Join(Words(" and "),
		When(!b.IsZero(), BySign(better[1].Sign(), "up", "down")), When(!a.IsZero(), BySign(better[0].Sign(), "to the right", "to the left")))
	advice := F("To {} {}, slide the line {}.", w.bySense("raise", "lower"), w.show.Z(), way)
	if len(w.Stops()) == 1 {
		advice = Words("Each of those misses the region, which lies wholly on this line.")
	}
	return Sentences(family, advice)
}

// levelPicture has the objective's line at the last of the stops, and its traces at the others.
func (w *working) levelPicture(stops []lp.Point, stressed ...int) plot.Diagram {
	d, last := w.regionPicture(stressed...), len(stops)-1
	for _, stop := range stops[:last] {
		d.Borders = append(d.Borders, w.levelBorder(stop, plot.Dotted))
	}
	now := w.levelBorder(stops[last], plot.Dashed)
	now.Label, now.Arrows = w.zAt(stops[last]).In(Accent), len(stressed) == 0
	d.Borders = append(d.Borders, now)
	d.Legend = []Text{F("The dashed line is {}.", w.zAt(stops[last])).In(Muted)}
	return d
}

// stressedPart returns the optimal points, or else the ray along which the objective has no bound.
func (w *working) stressedPart() []analysis.Boundary {
	if w.Ending == analysis.NoBound {
		return w.RayBoundaries(w.Ray)
	}
	level := w.Level(w.Optimum).Boundary()
	level.Equality = true
	return append(analysis.BoundariesOf(w.Constraints), level)
}
