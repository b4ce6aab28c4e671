package draw

import (
	"slices"

	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// mostRounded is the most fractional variables for which every way to round is tried.
const mostRounded = 3

// A rounding is the relaxation's optimum with its fractional variables made whole.
// In a mixed problem the other variables then take the best values that are left, if there are any.
type rounding struct {
	point     lp.Point
	flaw      *lp.Flaw // nil if it is feasible
	objective rational.Number
}

// roundings are the ways to round the relaxation's optimum.
type roundings struct {
	integer.Moment
	show       *view.Display
	optimum    lp.Point
	fractional []linear.Var
}

// roundingsAt reports false unless the relaxation is known to have a fractional optimum.
// A model's rows are not those of its program, so it is left out.
func roundingsAt(show *view.Display, m integer.Moment) (roundings, bool) {
	if !m.IsJudged(integer.Root) || m.Node(integer.Root).Fate != integer.Split || m.Written.Origin != nil {
		return roundings{}, false
	}
	optimum := optimumOf(m, integer.Root)
	return roundings{m, show, optimum, integer.Fractional(m.Whole, optimum)}, true
}

func (r roundings) isMixed() bool { return len(r.Whole) < len(r.Written.Variables) }

// nearest rounds halves up.
func (r roundings) nearest() rounding {
	point := slices.Clone(r.optimum)
	for _, v := range r.fractional {
		point[v] = point[v].Add(rational.New(1, 2)).Floor()
	}
	return r.try(point)
}

func (r roundings) all() []rounding {
	var ways []rounding
	for ups := range 1 << len(r.fractional) {
		point := slices.Clone(r.optimum)
		for k, v := range r.fractional {
			up := (ups >> (len(r.fractional) - 1 - k)) & 1
			point[v] = point[v].Floor().Add(rational.Int(int64(up)))
		}
		ways = append(ways, r.try(point))
	}
	return ways
}

func (r roundings) try(point lp.Point) rounding {
	flaw := r.Written.CheckPoint(point)
	breaksBound := flaw != nil && flaw.Failure == lp.BreaksBound
	if r.isMixed() && !breaksBound {
		fixed := r.Written.Clone()
		for _, v := range r.Whole {
			fixed.Variables[v].Interval = lp.Interval{Low: lp.At(point[v]), High: lp.At(point[v])}
		}
		if last := simplex.Begin(fixed, simplex.X0Start).Solve(simplex.Dantzig); last.Kind == simplex.Optimal {
			point, flaw = last.Verdict.Point, nil
		}
	}
	return rounding{point, flaw, r.Written.Objective.At(point)}
}

// isOver reports whether the verdict is shown, and the search was not stopped before it.
func (r roundings) isOver() bool { return r.Stage == integer.Concluded && r.Next() == integer.NoNode }

// isOptimal reports whether the finished search has found nothing better than a rounding.
func (r roundings) isOptimal(way rounding) bool {
	return r.isOver() && way.flaw == nil && way.objective.Equal(r.Node(r.Best()).Bound)
}

// WhyRoundingFails tries the whole points next to the relaxation's optimum.
func WhyRoundingFails(show *view.Display, m integer.Moment) []Block {
	r, applies := roundingsAt(show, m)
	if !applies {
		return nil
	}
	opening := Sentences(Words("Why not just round the relaxation's optimum?"),
		When(r.isMixed(), Words("After each rounding, the variables that need not be whole are solved for again.")))
	if len(r.fractional) > mostRounded {
		return Paragraphs(Sentences(opening, r.aboutNearest()))
	}
	ways := r.all()
	return []Block{Paragraph(Sentences(opening, r.aboutAll(ways))), r.table(ways)}
}

func (r roundings) aboutNearest() Text {
	way := r.nearest()
	count := F("It has {} fractional variables, each of which could go down or up.", Count(len(r.fractional)))
	if way.flaw != nil {
		return Sentences(count, Words("Rounding each to the nearest whole number gives no feasible point."), r.lesson(nil))
	}
	return Sentences(count, F("Rounding each to the nearest whole number gives a feasible point with {}.", r.value(way.objective)), r.lesson(&way))
}

func (r roundings) aboutAll(ways []rounding) Text {
	feasible := slices.DeleteFunc(slices.Clone(ways), func(way rounding) bool { return way.flaw != nil })
	if len(feasible) == 0 {
		return Sentences(F("Of the {} ways to round it, none is feasible.", Count(len(ways))), r.lesson(nil))
	}
	best := slices.MaxFunc(feasible, func(a, b rounding) int { return a.objective.Cmp(b.objective) * r.Written.Sense.Sign() })
	if len(feasible) == 1 {
		return Sentences(F("Of the {} ways to round it, only one is feasible, with {}.", Count(len(ways)), r.value(best.objective)), r.lesson(&best))
	}
	return Sentences(F("Of the {} ways to round it, {} are feasible, at best with {}.", Count(len(ways)), Count(len(feasible)), r.value(best.objective)), r.lesson(&best))
}

// lesson compares the best feasible rounding, which may be nil, with what the search has shown.
func (r roundings) lesson(best *rounding) Text {
	switch {
	case !r.isOver() && best == nil:
		return nil
	case !r.isOver():
		return Words("But a rounded point need not be the best whole point.")
	case r.Best() == integer.NoNode:
		return Words("No other whole point is feasible either.")
	case best != nil && r.isOptimal(*best):
		return Words("No whole point does better, so here rounding happens to work. It does not always.")
	}
	n := r.Node(r.Best())
	optimum := Join(Words(" at "), r.value(n.Bound), shortTuple(r.show, n.Point))
	if best == nil {
		return F("The search found the optimum elsewhere: {}.", optimum)
	}
	return F("The search did better: {}.", optimum)
}

func (r roundings) value(objective rational.Number) Text {
	numbers := r.show.Numbers
	if r.isOver() && r.Best() != integer.NoNode {
		numbers = r.show.NumbersApart(objective, r.Node(r.Best()).Bound)
	}
	return F("{} = {}", r.show.Z(), numbers.Num(objective))
}

// table has a column for each variable that is rounded, and for the others too if they are few and stay as they are.
func (r roundings) table(ways []rounding) Table {
	columns := r.fractional
	if len(r.Whole) <= 4 {
		columns = r.Whole
	}
	var heads []Text
	for _, v := range columns {
		heads = append(heads, r.show.Original(v))
	}
	rows := make([][]Text, len(ways))
	for k, way := range ways {
		for _, v := range columns {
			rows[k] = append(rows[k], r.show.Num(way.point[v]))
		}
		rows[k] = append(rows[k], r.outcome(way))
	}
	return Table{Grid: Listing(append(heads, Words("outcome")), rows, len(columns))}
}

func (r roundings) outcome(way rounding) Text {
	flaw := way.flaw
	switch {
	case flaw == nil:
		return F("feasible, {}", r.value(way.objective))
	case flaw.Failure == lp.BreaksRow && r.isMixed():
		return Words("not feasible, whatever the other variables are").In(Bad)
	}
	numbers, side := r.show.NumbersApart(flaw.Got, flaw.Want), BySign(flaw.Got.Cmp(flaw.Want), "above", "below")
	got, want := numbers.Num(flaw.Got), numbers.Num(flaw.Want)
	if flaw.Failure == lp.BreaksBound {
		return F("{} is {} its bound {}", r.show.Original(linear.Var(flaw.Index)), side, want).In(Bad)
	}
	return F("breaks row {}: {} is {} {}", User(r.Written.Rows[flaw.Index].Name), got, side, want).In(Bad)
}
