package report

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A side is the problem or its dual, without ranges or bounds other than signs, and the words for its parts.
type side struct {
	prover
	isDual                       bool
	title, rowWord, variableWord Text
	slack                        func(row int) Text // its name, or nothing
}

func sidesOf(show *view.Display) (primal, dual side) {
	p := show.Form.Original
	primal = side{prover: proverOf(show), title: Words("the problem"), rowWord: Words("row"), variableWord: Words("variable")}
	primal.problem = p.SignsOnly()
	for i := range primal.problem.Rows {
		primal.problem.Rows[i].Labelled = true // the working calls each row by its name
	}
	primal.slack = func(i int) Text {
		if i >= len(p.Rows) || p.Rows[i].Relation == lp.Equal {
			return nil
		}
		return show.Var(show.Form.Slacks[show.Form.EquationOf(i)])
	}
	dual = side{isDual: true, title: Words("the dual"), rowWord: Words("dual row"), variableWord: Words("dual variable")}
	dual.prover = prover{Numbers: show.Numbers, problem: p.Dual(), objective: show.D()}
	dual.name = func(v linear.Var) Text {
		hue := 0
		if slack := primal.slack(int(v)); slack != nil {
			hue = slack[0].Hue
		}
		return Name(show.DualVariable(int(v)), hue)
	}
	dual.label = func(j int) Text { return show.Original(linear.Var(j)) }
	dual.slack = func(j int) Text {
		if len(primal.problem.Rows) > len(p.Rows) { // the further rows have taken the slacks' numbers
			return nil
		}
		return show.DualSlack(linear.Var(j))
	}
	return primal, dual
}

func (s side) rowName(i int) Text { return F("{} {}", s.rowWord, s.labelOf(i)) }

func (s side) bySide(primal, dual string) Text {
	if s.isDual {
		return Words(dual)
	}
	return Words(primal)
}

func (s side) object() Text    { return s.bySide("the point", "the multipliers") }
func (s side) subjectIs() Text { return s.bySide("the point is", "the multipliers are") }
func (s side) pronoun() Text   { return s.bySide("it", "them") }

func (s side) at(point lp.Point) Text { return s.Point(point, s.name, notation.SmallProblem) }

func (s side) statement() []Block {
	return view.Statement(s.Numbers, s.problem, s.name, s.objective).Blocks()
}

// dualSlides states the problem and its dual.
func dualSlides(show *view.Display) Slides {
	primal, dual := sidesOf(show)
	rows := primal.problem.Rows
	further := When(len(rows) > len(show.Form.Original.Rows),
		Words("Each end of a range, and each bound other than a sign, is written as a row, since it needs a multiplier of its own."))
	return Slides{
		{Title: Words("The problem"), Body: append(primal.statement(), Paragraphs(Sentences(further, multiplierOwners(primal, dual)))...)},
		{Title: Words("Its dual"), Body: append(dual.statement(), Paragraph(Words("Each variable has a dual row, made of its column and its cost.")))},
	}
}

// multiplierOwners tells which dual variable belongs to which row.
func multiplierOwners(primal, dual side) Text {
	count := len(primal.problem.Rows)
	return When(count > 0, F("Each row has a multiplier, its dual variable: {}.", List(count, notation.SmallProblem, func(i int) Text {
		return F("{} for {}", dual.name(linear.Var(i)), primal.labelOf(i))
	})))
}

// furtherRows introduces the rows that the user did not name, for a text that does not state the problem.
func furtherRows(show *view.Display) Text {
	primal, _ := sidesOf(show)
	own := len(show.Form.Original.Rows)
	rows := primal.problem.Rows[own:]
	return When(len(rows) > 0, F("Here the lower end of a range, and a bound other than a sign, count as rows: {}.", List(len(rows), notation.SmallProblem, func(k int) Text {
		return F("{} is {}", primal.labelOf(own+k), primal.Row(rows[k], primal.name))
	})))
}

// namesKey explains the made-up names in a conclusion that is shown without its working.
// Where the rows are c1, c2, … and no more, y1, y2, … need no explaining.
func namesKey(show *view.Display, c analysis.Claim) Text {
	seeksMultipliers := c.Point != nil
	if !seeksMultipliers && c.Slackness.IsOptimal() { // the conclusion names no row
		return nil
	}
	further := furtherRows(show)
	isNamed := slices.ContainsFunc(show.Form.Original.Rows, func(row lp.Row) bool { return row.Labelled })
	needsOwners := seeksMultipliers && (isNamed || further != nil)
	return Sentences(further, When(needsOwners, multiplierOwners(sidesOf(show))))
}

// pointInRows checks a point against the rows, where no slide has stated the problem.
func pointInRows(show *view.Display, point lp.Point) Slide {
	primal, _ := sidesOf(show)
	slide := primal.feasibility(point)
	slide.Body = append(Paragraphs(furtherRows(show)), slide.Body...)
	return slide
}

func holdsOrFails(holds bool) Text {
	if holds {
		return Words("holds").In(Good)
	}
	return Words("fails").In(Bad)
}

// slackAt returns how far a row is from its limit, which is negative if an inequality is broken.
func slackAt(row lp.Row, point lp.Point) rational.Number {
	if row.Relation == lp.AtLeast {
		return row.Left.At(point).Sub(row.RHS)
	}
	return row.RHS.Sub(row.Left.At(point))
}

// rowsAt puts a point into every row.
func (s side) rowsAt(point lp.Point) Block {
	var rows, narrow [][]Text
	for i, row := range s.problem.Rows {
		left := row.Left.At(point)
		n, state := s.NumbersApart(left, row.RHS), Words("slack").In(Strong)
		if row.Interval().Side(left) != 0 {
			state = holdsOrFails(false)
		} else if left.Equal(row.RHS) {
			state = Words("tight")
		}
		slack := When(row.Relation != lp.Equal, notation.Equation(s.slack(i), s.Num(slackAt(row, point))))
		rest := []Text{s.limits(row.Interval()), slack, state}
		rows = append(rows, append([]Text{s.labelOf(i), notation.Equation(s.arithmetic(row.Left, point), n.Num(left))}, rest...))
		narrow = append(narrow, append([]Text{s.labelOf(i), n.Num(left)}, rest...))
	}
	heads := append([]Text{s.rowWord}, Headings("left side", "must be", "slack", "")...)
	return Table{Grid: Listing(heads, rows, 2, 3, 4), Narrow: new(Listing(heads, narrow, 2, 3, 4))}
}

// feasibility checks a point against every row and sign.
func (s side) feasibility(point lp.Point) Slide {
	slide := Slide{Title: F("Which {}s are slack?", s.rowWord)}
	if len(point) > 0 && len(s.problem.Rows) > 0 {
		slide.Body = Paragraphs(F("Put {} into each {}.", s.at(point), s.rowWord))
	}
	if len(s.problem.Rows) > 0 {
		slide.Body = append(slide.Body, s.rowsAt(point))
	}
	verdict := Capitalised(F("{} not feasible in {}.", s.subjectIs(), s.title))
	if s.problem.CheckPoint(point) == nil {
		worth := notation.Equation(s.objective, s.arithmetic(s.problem.Objective, point), s.Num(s.problem.Objective.At(point)))
		verdict = F("Every {} and sign holds, so {} feasible in {}, with {}.", s.rowWord, s.subjectIs(), s.title, worth)
	}
	slide.Body = append(slide.Body, Paragraph(Sentences(s.wrongSign(point), verdict)))
	return slide
}

func (s side) wrongSign(point lp.Point) Text {
	for j, v := range s.problem.Variables {
		if name := s.name(linear.Var(j)); v.Side(point[j]) != 0 {
			return F("{} breaks {}.", notation.Equation(name, s.Num(point[j])), s.Within(name, v.Interval))
		}
	}
	return nil
}

// furtherMultipliers tells where the multipliers of bounds and of ranges' lower ends come from, if there are any.
func furtherMultipliers(p *lp.Problem, dual side, point lp.Point) Slides {
	if len(point) == len(p.Rows) {
		return nil
	}
	var ranges, bounds Text
	split, _ := p.SplitRanges()
	if len(split.Rows) > len(p.Rows) {
		ranges = Words("The multiplier of a range goes to the end that its sign suits, and the other end gets 0.")
	}
	if len(point) > len(split.Rows) {
		bounds = Words("A bound's row gets what the other rows leave of its variable's cost, if that has the sign that the row needs, and otherwise 0. No other choice proves more.")
	}
	return Slides{{Title: Words("The further multipliers"), Body: Paragraphs(Sentences(ranges, bounds), F("That makes {}.", dual.at(point)))}}
}

// products multiplies each slack by the variable of the other side that belongs to it.
func products(primal, dual side, point, multipliers lp.Point) Slide {
	var rows [][]Text
	var total rational.Number
	add := func(s, other side, at, partners lp.Point) {
		for i, row := range s.problem.Rows {
			slack := slackAt(row, at)
			product := slack.Mul(partners[i]).Abs()
			total = total.Add(product)
			rows = append(rows, []Text{s.rowName(i), notation.Equation(s.slack(i), s.Num(slack)),
				notation.Equation(other.name(linear.Var(i)), s.Num(partners[i])), s.Num(product), holdsOrFails(product.IsZero())})
		}
	}
	add(primal, dual, point, multipliers)
	add(dual, primal, multipliers, point)
	table := Table{Grid: Listing(Headings("", "slack", "its partner", "size of the product", ""), rows, 1, 2, 4)}
	said := F("Complementary slackness asks that each product be 0. Their sizes add up to the gap between {} and {}, which is {}.", primal.objective, dual.objective, primal.Num(total))
	return Slide{Title: Words("The complementary pairs"), Body: []Block{table, Paragraph(said)}}
}
