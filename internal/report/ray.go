package report

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// A rayProver words the three tests of a direction with its slacks: Ad = 0, the signs, and c·d.
type rayProver struct {
	prover // of the problem with its slacks
	analysis.RayClaim
	show *view.Display
	// The letters of the direction, the costs and the matrix, which are none of the user's.
	d, costs, matrix Text
}

func newRayProver(show *view.Display, r analysis.RayClaim) rayProver {
	p := rayProver{prover: proverOf(show), RayClaim: r, show: show}
	namer := r.Namer()
	p.d = Name(namer.Name("d", "r", "D"), 0)
	p.costs = Name(namer.Name("c", "p", "g"), 0)
	p.matrix = Name(namer.Name("A", "M", "R"), 0)
	p.problem = r.Problem
	p.name = func(v linear.Var) Text {
		if int(v) < r.Own {
			return show.Original(v)
		}
		return show.Var(r.Slacks[int(v)-r.Own])
	}
	return p
}

func (p rayProver) product() Text { return Cat(p.costs, Symbol("·"), p.d) }

func (p rayProver) keepsEquations() Text {
	return notation.Equation(Cat(p.matrix, p.d), Number("0"))
}

// keepsBounds adds d ≥ 0 where that is what the bounds ask.
func (p rayProver) keepsBounds() Text {
	isOtherwise := slices.ContainsFunc(p.Variables, func(v lp.Variable) bool { return !v.Low.Finite || v.High.Finite })
	return F("no variable heads for a bound{}", When(!isOtherwise, Cat(Words(" "), F("({} ≥ {})", p.d, Number("0")))))
}

func (p rayProver) gain() Text {
	costs := p.Objective.Homogeneous()
	return notation.Equation(p.product(), p.arithmetic(costs, p.Direction), p.Num(costs.At(p.Direction)))
}

func (p rayProver) direction() Text {
	order := notation.TupleOf(len(p.Direction), func(j int) Text { return p.name(linear.Var(j)) })
	return F("{}, in the order {}", notation.Equation(p.d, p.Tuple(p.Direction)), order)
}

// summary states the three tests of a direction that passes them.
func (p rayProver) summary() Text {
	lead := Words("The direction is")
	if len(p.Slacks) > 0 {
		lead = Words("With the slacks, the direction is")
	}
	return F("{} {}. The equations stay true {}, {}, and each unit changes {} by {}.",
		lead, p.direction(), F("({})", p.keepsEquations()), p.keepsBounds(), p.objective, p.gain())
}

// RayVerdict tells what a claimed direction proves, or the first thing that fails.
func RayVerdict(show *view.Display, r analysis.RayClaim) Slide {
	p := newRayProver(show, r)
	switch {
	case !r.Holds():
		return Slide{Title: Words("The check fails"), Body: Paragraphs(RayFlaw(show, r), p.standInsAtRest())}
	case r.From == nil:
		return Slide{Title: Words("The direction is a ray from any feasible point"), Body: Paragraphs(p.summary(),
			Words("So the problem has no optimum: it is unbounded if it has a feasible point at all. To prove that, give a point too."))}
	}
	t := p.time()
	path := notation.TupleOf(r.Own, func(j int) Text { return p.path(linear.Of(linear.Var(j)), r.From, r.Direction) })
	return Slide{Title: Words("The ray proves that the problem is unbounded"), Body: Paragraphs(p.summary(),
		F("The point {} is feasible. So is {} for every {}, and there {}.", p.Tuple(r.From), path, F("{} ≥ {}", t, Number("0")),
			notation.Equation(p.objective, p.path(r.Objective, r.From, r.Direction))))}
}

// RayFlaw names the first thing that fails in a claimed direction.
func RayFlaw(show *view.Display, r analysis.RayClaim) Text {
	if r.PointFlaw != nil {
		return Flaw(show, analysis.Claim{Flaw: r.PointFlaw})
	}
	p, f := newRayProver(show, r), r.DirectionFlaw
	switch f.Failure {
	case lp.BreaksBound:
		return p.meetsBound(linear.Var(f.Index))
	case lp.BreaksRow:
		var remedy Text
		if k := slices.Index(r.RowOf, f.Index); k >= 0 {
			remedy = F("The entry for its slack {} would have to be {}.", p.name(linear.Var(r.Own+k)), p.Num(r.Rates(r.Direction[:r.Own])[r.Own+k]))
		}
		return Sentences(F("The direction breaks the equation of row {}: each unit changes its left side by {}, and not by 0.", p.labelOf(f.Index), p.Num(f.Got)), remedy)
	default:
		return F("The direction does not improve {}: {}, and it must be {} 0.", p.objective, p.gain(), notation.BySense(r.Sense, "above", "below"))
	}
}

// standInsAtRest reminds of the variables that stand for a problem's functions, if a failing direction leaves them at rest.
// A point's are worked out for the user; a direction's are not.
func (p rayProver) standInsAtRest() Text {
	origin := p.show.Form.Original.Origin
	if origin == nil || p.PointFlaw != nil {
		return nil
	}
	var names []Text
	for j := len(origin.Model.VariableNames()); j < p.Own; j++ {
		if p.Direction[j].IsZero() {
			names = append(names, p.name(linear.Var(j)))
		}
	}
	listed := List(len(names), notation.SmallProblem, func(k int) Text { return names[k] })
	return When(len(names) > 0, F("The direction is judged in the linear program, which also has {}, here with the rate 0. Another rate may mend it.", listed))
}

func (p rayProver) meetsBound(v linear.Var) Text {
	rate, name := p.Direction[v], p.name(v)
	end := p.Variables[v].End(rate.Sign()).Value
	if int(v) >= p.Own {
		name = F("{}, the slack of row {},", name, p.labelOf(p.RowOf[int(v)-p.Own]))
	}
	said := F("The direction cannot be followed for ever: {} {} by {} for each unit, and may not go {} {}.",
		name, BySign(rate.Sign(), "rises", "falls"), p.Num(rate.Abs()), BySign(rate.Sign(), "above", "below"), p.Num(end))
	if p.From == nil {
		return said
	}
	distance := end.Sub(p.Slacked.Point(p.From)[v]).Div(rate)
	return Sentences(said, F("From {} it is there at {}.", p.Tuple(p.From), notation.Equation(p.time(), p.Num(distance))))
}

// RayWorking goes through the tests of a claimed direction.
func RayWorking(show *view.Display, r analysis.RayClaim) Slides {
	p := newRayProver(show, r)
	var slides Slides
	if r.From != nil {
		start := pointInRows(show, r.From)
		start.Title = Words("Where the ray begins")
		slides = append(slides, start)
	}
	if len(r.Rows) > 0 {
		slides = append(slides, p.slackRates(), p.equationsKept())
	}
	improves := r.Objective.Homogeneous().At(r.Direction).Sign() == r.Sense.Sign()
	gain := F("Each unit of {} changes {} by {}. That must be {} 0, and the test {}.",
		p.time(), p.objective, p.gain(), notation.BySense(r.Sense, "above", "below"), holdsOrFails(improves))
	return append(slides, p.boundsKept(), Slide{Title: Words("Does the objective improve?"), Body: Paragraphs(gain)}, RayVerdict(show, r))
}

func (p rayProver) slackRates() Slide {
	var rows [][]Text
	for i, row := range p.Rows {
		rows = append(rows, []Text{p.labelOf(i), p.Row(row, p.name)})
	}
	slacks := When(len(p.Slacks) > 0, Words("A slack that you did not give takes the rate that keeps its equation."))
	return Slide{Title: Words("The rows as equations"), Body: []Block{Table{Grid: Listing(nil, rows, 1)},
		Paragraph(Sentences(F("The direction gives each variable a rate, its change for each unit of {}.", p.time()), slacks, F("So {}.", p.direction())))}}
}

func (p rayProver) equationsKept() Slide {
	var rows [][]Text
	for i, row := range p.Rows {
		change := row.Left.At(p.Direction)
		rows = append(rows, []Text{p.labelOf(i), notation.Equation(p.arithmetic(row.Left, p.Direction), p.Num(change)), holdsOrFails(change.IsZero())})
	}
	return Slide{Title: Words("Do the equations stay true?"), Body: []Block{
		Paragraph(F("No left side may change, so put {} into each: the test is {}.", notation.Equation(p.d, p.Tuple(p.Direction)), p.keepsEquations())),
		Table{Grid: Listing(nil, rows, 2)}}}
}

func (p rayProver) boundsKept() Slide {
	var rows [][]Text
	for j, v := range p.Variables {
		allowed := v.Recession()
		rows = append(rows, []Text{p.Within(p.name(linear.Var(j)), v.Interval), p.Num(p.Direction[j]), p.limits(allowed), holdsOrFails(allowed.Side(p.Direction[j]) == 0)})
	}
	return Slide{Title: Words("Do the bounds stay true?"), Body: []Block{
		Paragraph(F("The ray has no end, so the test is that {}.", p.keepsBounds())),
		Table{Grid: Listing(Headings("bound", "rate", "must be", ""), rows, 2, 3)}}}
}
