package graphical

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
	"pivotlab/rational"
)

func (w *working) describeRegion() {
	missing := slices.DeleteFunc(slices.Clone(w.Constraints), func(c analysis.Constraint) bool {
		return c.IsSign() || !c.HasLine() || w.Touches(c)
	})
	redundant := When(len(missing) > 0, F("{} {}.", listOf(missing, w.constraintName), Plural(len(missing),
		"is redundant: its line misses the region, which would be the same without it",
		"are redundant: their lines miss the region, which would be the same without them")))
	summary := F("The points that are left satisfy every constraint. This feasible region is {}.", w.shape())
	w.addPrinted(Words("The feasible region"), w.regionPicture(), Paragraphs(summary, redundant)...)
}

func (w *working) shape() Text {
	corners, rays := len(w.Corners), len(w.Rays())
	names := List(corners, 8, w.cornerName)
	switch {
	case corners == 0:
		return F("{}, and has no corner", w.shapeWithoutCorner())
	case corners == 1 && rays == 0:
		return F("the single point {}", names)
	case corners == 1 && rays == 1:
		return F("a half-line that begins at {}", names)
	case corners == 2 && rays == 0:
		return F("the segment between {}", names)
	case rays == 0:
		return F("a polygon with the corners {}", names)
	}
	return F("unbounded: it runs on beyond the picture. It has the {} {}", Plural(corners, "corner", "corners"), names)
}

func (w *working) shapeWithoutCorner() Text {
	switch {
	case !slices.ContainsFunc(w.Constraints, analysis.Constraint.HasLine):
		return Words("the whole plane")
	case len(w.Anchors) == 2:
		return Words("a strip between two parallel lines")
	case len(w.Rays()) == 2:
		return Words("a whole line")
	}
	return Words("a half-plane")
}

func (w *working) solveCorner(k int) {
	corner := w.Corners[k]
	x := w.Intersect(corner)
	meeting := F("{} lies on the lines {}.", w.cornerName(k), listOf(x.Through, w.lineName))
	if len(x.Through) > 2 {
		meeting = Sentences(meeting, Words("That is more than it takes: any two that cross will do."))
	}
	body := Paragraphs(meeting)
	if !isLoneVariable(x.Lines[0].Left) || !isLoneVariable(x.Lines[1].Left) {
		equations := [][]Text{{equationNumber(0), w.equation(x.Lines[0])}, {equationNumber(1), w.equation(x.Lines[1])}}
		body = append(body, Table{Grid: Listing(nil, equations, 1)}, Paragraph(w.elimination(x, corner)))
	} else if x.Lines[0].Source >= 0 || x.Lines[1].Source >= 0 {
		body = append(body, Paragraph(F("Their equations give {} and {} at once.", w.valueOf(0, corner), w.valueOf(1, corner))))
	}
	value := notation.Equation(w.show.Z(), w.substituted(w.Problem.Objective, corner))
	body = append(body, Paragraph(F("So {}, where {}.", w.anchor(k), value)))
	w.add(F("Corner {}", w.cornerName(k)), w.regionPicture(k), body...)
}

func equationNumber(k int) Text { return Cat(Symbol("("), Number(Count(k+1).String()), Symbol(")")) }

func (w *working) elimination(x analysis.Intersection, corner lp.Point) Text {
	other, into := 1-x.Known, x.Lines[x.Into]
	first := F("By {}, {}.", equationNumber(0), w.solved(x.Single, corner))
	if !x.Multiples[1].IsZero() {
		first = F("To remove {}, take {}: {}.", w.axis(other), w.combination(x.Multiples), w.solved(x.Single, corner))
	}
	known := into.Left.Coefficient(x.Known).Mul(corner[x.Known])
	left := linear.Sum(known, linear.Term{Var: other, Coefficient: into.Left.Coefficient(other)})
	return Sentences(first, F("Then {} reads {}.", equationNumber(x.Into), w.solved(lp.Row{Left: left, RHS: into.RHS}, corner)))
}

// combination writes "3 × (1) − (2)". The first multiple is positive.
func (w *working) combination(multiples [2]rational.Number) Text {
	part := func(k int) Text {
		if size := multiples[k].Abs(); !size.IsOne() {
			return F("{} × {}", w.show.Num(size), equationNumber(k))
		}
		return equationNumber(k)
	}
	if multiples[1].Sign() < 0 {
		return F("{} − {}", part(0), part(1))
	}
	return F("{} + {}", part(0), part(1))
}

// compareCorners adds the table of corners and, if the region is unbounded, what the table cannot tell.
func (w *working) compareCorners() {
	if len(w.Corners) == 0 {
		return
	}
	values := make([]rational.Number, len(w.Corners))
	for k, corner := range w.Corners {
		values[k] = w.Value(corner)
	}
	numbers, rows := w.show.NumbersApart(values...), make([][]Text, len(values))
	for k, corner := range w.Corners {
		rows[k] = []Text{w.cornerName(k), w.show.Num(corner[0]), w.show.Num(corner[1]), numbers.Num(values[k])}
	}
	title, leaders := Words("The corners compared"), w.BestAnchors()
	table := Table{Grid: Listing([]Text{Words("corner"), w.axis(0), w.axis(1), w.show.Z()}, rows)}
	best := F("Among the corners, {} is {} at {}.", w.show.Z(), w.bySense("largest", "smallest"),
		List(len(leaders), 8, func(k int) Text { return w.cornerName(leaders[k]) }))
	worth := Words("The region is bounded, so no other point of it does better.")
	isOpen := len(w.Rays()) > 0 && !w.HasConstantObjective()
	switch {
	case w.HasConstantObjective():
		best, worth = nil, nil
	case isOpen:
		worth = Words("But the region is unbounded, so the table alone is no proof: a point far out might do better.")
	}
	w.add(title, w.regionPicture(leaders...), append([]Block{table}, Paragraphs(Sentences(best, worth))...)...)
	if isOpen {
		w.followRays()
	}
}

func (w *working) followRays() {
	paragraphs := []Text{Words("Follow each edge that never ends.")}
	for _, ray := range w.Rays() {
		paragraphs = append(paragraphs, F("From {}, each step of {} {}.", w.cornerName(ray.Anchor), w.show.Tuple(ray.Direction), w.change(ray)))
	}
	conclusion := F("No such edge improves {}, so the best corner is optimal after all.", w.show.Z())
	if w.Ending == analysis.NoBound {
		conclusion = F("So {} can be made better than at any corner.", w.show.Z())
	}
	w.add(Words("Beyond the corners"), w.regionPicture(), Paragraphs(Sentences(paragraphs...), conclusion)...)
}

// change says what a step along a ray does to the objective.
func (w *working) change(ray analysis.Ray) Text {
	rate := w.Rate(ray)
	if rate.IsZero() {
		return F("leaves {} as it is", w.show.Z())
	}
	return F("{} {} by {}", BySign(rate.Sign(), "raises", "lowers"), w.show.Z(), w.show.Num(rate.Abs()))
}

func (w *working) bySense(forMax, forMin string) Text {
	return notation.BySense(w.Problem.Sense, forMax, forMin)
}
