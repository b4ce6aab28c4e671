package narrate

import (
	"slices"

	"pivotlab/internal/integer"
	"pivotlab/internal/integer/draw"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// Conclusion states a search's verdict, with its proof.
func (n Narrator) Conclusion(v integer.Verdict) Slide {
	switch {
	case !v.Proven:
		return Slide{Title: Words("No verdict"), Body: Paragraphs(report.Unproven())}
	case v.Kind == simplex.Stopped:
		return n.stopped(v)
	case v.Kind == simplex.Infeasible:
		return n.noWholePoint(v)
	case v.Kind == simplex.Unbounded:
		return n.wholeRay(v)
	}
	against := F("That is as good as the relaxation's {}.", n.Show.Num(v.Objective))
	if relaxed := v.Relaxation.Verdict.Objective; !relaxed.Equal(v.Objective) {
		against = F("With fractions allowed the optimum is {}.", n.Show.NumbersApart(relaxed, v.Objective).Num(relaxed))
	}
	return Slide{Title: F("Optimal in whole numbers: {}", n.value(v.Objective)), Body: slices.Concat(
		Paragraphs(Sentences(F("At {}, after {}.", n.wholeAnswer(v.Point), n.effort()), n.mixedReminder(), against), n.nothingBetter(v)),
		n.cutList(), n.pointCheck(v.Point), draw.WhyRoundingFails(n.Show, n.End()))}
}

// mixedReminder explains why an answer "in whole numbers" may hold a fraction.
func (n Narrator) mixedReminder() Text {
	return When(n.isMixed(), F("Only {} had to be whole.", n.originals(n.Whole)))
}

// wholeAnswer names every variable of the author's, or of many all that are not 0.
func (n Narrator) wholeAnswer(point lp.Point) Text {
	if origin := n.Written.Origin; origin != nil {
		point = origin.Point(point)
	}
	most := notation.SmallProblem
	if len(point) > most {
		most = len(point) - 1
	}
	if !slices.ContainsFunc(point, rational.Number.IsZero) {
		most = len(point)
	}
	return Either(n.Show.Point(point, n.Show.Original, most), Words("the only point"))
}

func (n Narrator) effort() Text {
	if n.Visits() == 1 {
		return Counted(n.Pivots(), "pivot")
	}
	if n.Method == integer.Gomory {
		return F("{} and {}", Counted(len(n.Cuts()), "cut"), Counted(n.Pivots(), "pivot"))
	}
	return F("{} and {}", Counted(n.Visits(), "node"), Counted(n.Pivots(), "pivot"))
}

func (n Narrator) nothingBetter(v integer.Verdict) Text {
	switch {
	case n.Visits() == 1:
		return Words("Proof: this is the relaxation's own optimum, so no point at all does better.")
	case n.Method == integer.Gomory:
		return Words("Proof: no cut removed a whole point, and this point is the best of all that the cuts left.")
	}
	return F("Proof: no branching lost a whole point, so each lies in a closed node ({}), and none of those can beat {}.", n.closures(), n.Show.Num(v.Objective))
}

func (n Narrator) closures() Text {
	counts := map[integer.Fate]int{}
	for visit := range n.Visits() {
		counts[n.Node(n.Visited(visit+1)).Fate]++
	}
	count := func(fate integer.Fate, word string) Text {
		return When(counts[fate] > 0, F("{} {}", Count(counts[fate]), Words(word)))
	}
	return Commas(count(integer.Whole, "whole"), count(integer.Infeasible, "infeasible"), count(integer.NoBetter, "no better"))
}

func (n Narrator) cutList() []Block {
	cuts := n.Cuts()
	list := List(len(cuts), notation.SmallProblem, func(k int) Text { return n.Show.Row(cuts[k], n.Show.Original) })
	return Paragraphs(When(len(cuts) > 0, F("{} {}.", Plural(len(cuts), "The cut was", "The cuts were"), list)))
}

// pointCheck puts a whole point into the rows as they were written.
func (n Narrator) pointCheck(point lp.Point) []Block {
	p := n.Written
	if len(p.Rows) == 0 || len(p.Rows) > notation.SmallProblem || p.Origin != nil {
		return nil
	}
	var rows [][]Text
	for _, row := range p.Rows {
		rows = append(rows, []Text{User(row.Name), n.Show.Within(n.Show.Num(row.Left.At(point)), row.Interval())})
	}
	return []Block{Table{Caption: Words("The point satisfies each row as it was written:"), Grid: Listing(nil, rows, 1)}}
}

func (n Narrator) noWholePoint(v integer.Verdict) Slide {
	if v.Relaxation.Kind == simplex.Infeasible {
		show := view.New(v.Relaxation.Form, n.Show.Options)
		return Slide{Title: report.Headline(show, v.Relaxation), Body: report.Proof(show, v.Relaxation)}
	}
	proof := Words("Proof: no branching lost a whole point, and every closed node is infeasible.")
	if n.Method == integer.Gomory {
		proof = Words("Proof: no cut removed a whole point, and the cuts left no point at all.")
	}
	return Slide{Title: Words("Infeasible: no whole point satisfies all the constraints"), Body: append(
		Paragraphs(F("The relaxation has feasible points, but none of them is whole. That took {}.", n.effort()), proof), n.cutList()...)}
}

func (n Narrator) wholeRay(v integer.Verdict) Slide {
	p := n.Written
	gain := p.Objective.Homogeneous().At(v.Ray)
	return Slide{Title: F("Unbounded in whole numbers: {} can be made as {} as you like", n.Show.Z(), notation.BySense(p.Sense, "large", "small")), Body: append(Paragraphs(
		F("Proof: the point {} is whole and feasible, with {}.", n.wholeAnswer(v.Point), n.value(v.Objective)),
		F("Each step of {} keeps it whole and feasible, and {} {} by {}.",
			n.Show.Tuple(v.Ray), BySign(gain.Sign(), "raises", "lowers"), n.Show.Z(), n.Show.Num(gain.Abs()))), n.pointCheck(v.Point)...)}
}

func (n Narrator) stopped(v integer.Verdict) Slide {
	slide := Slide{Title: Words("Stopped: no verdict")}
	if v.Relaxation == nil {
		slide.Body = Paragraphs(Words("The search was stopped before the relaxation was solved."))
		return slide
	}
	found := Words("No whole point has been found, and there may be none.")
	if v.Point != nil {
		found = F("The best whole point so far has {}, at {}.", n.value(v.Objective), n.wholeAnswer(v.Point))
	}
	limit := Words("The relaxation is unbounded, so if there is one, the problem is unbounded too.")
	if v.Bound.Finite {
		limit = F("No whole point can have {} {} {}.", n.Show.Z(), notation.BySense(n.Written.Sense, "above", "below"), n.Show.Num(v.Bound.Value))
	}
	gap, isKnown := v.Gap()
	slide.Body = Paragraphs(Sentences(F("The search was stopped after {}.", n.effort()), found, limit, When(isKnown, F("The gap is {}.", n.Show.Num(gap)))))
	return slide
}
