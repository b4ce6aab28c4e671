package report

import (
	"slices"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// A partnerSearch words the way from a point to multipliers, or from multipliers to a point.
type partnerSearch struct {
	*analysis.Slackness
	given, sought side
}

func newPartnerSearch(show *view.Display, c analysis.Claim) partnerSearch {
	primal, dual := sidesOf(show)
	if c.Point == nil {
		return partnerSearch{c.Slackness, dual, primal}
	}
	return partnerSearch{c.Slackness, primal, dual}
}

// slides goes from the slack rows to the conclusion.
func (s partnerSearch) slides() Slides {
	slides := slices.Concat(Slides{s.zeros(), s.equations()}, s.solving())
	if !s.Inconsistent {
		slides = append(slides, s.conditions())
	}
	if s.Freedom != nil {
		slides = append(slides, s.choice()...)
	}
	return append(slides, s.conclusion())
}

func (s partnerSearch) zeros() Slide {
	rule := F("If {} optimal, some feasible solution of {} is complementary to {}. That asks two things. First, where a {} is slack, the {} that belongs to it is 0.",
		s.given.subjectIs(), s.sought.title, s.given.pronoun(), s.given.rowWord, s.sought.variableWord)
	slide := Slide{Title: Words("Slack rows give zeros"), Body: Paragraphs(rule)}
	if len(s.Zero) == 0 {
		slide.Body = append(slide.Body, Paragraph(F("No {} is slack here, so this forces nothing.", s.given.rowWord)))
		return slide
	}
	var rows [][]Text
	for _, v := range s.Zero {
		rows = append(rows, []Text{F("{} is slack,", s.given.rowName(int(v))), F("so {}", notation.Equation(s.sought.name(v), Number("0")).In(Strong))})
	}
	slide.Body = append(slide.Body, Table{Grid: Listing(nil, rows, 1)})
	return slide
}

func equationLabel(k int) Text { return Words("(" + Count(k+1).String() + ")") }

func (s partnerSearch) equations() Slide {
	rule := F("Second, where a {} is not 0, the {} that belongs to it holds with equality.", s.given.variableWord, s.sought.rowWord)
	slide := Slide{Title: Words("The equations")}
	if len(s.Equations) == 0 {
		slide.Body = Paragraphs(rule, F("Every {} is 0 here, so there are no equations.", s.given.variableWord))
		return slide
	}
	var rows, narrow [][]Text
	var anyFree bool
	for k, j := range s.Binding {
		v, whole := linear.Var(j), s.Equations[k]
		because := notation.Equation(s.given.name(v), s.given.Num(s.Point[j]))
		if s.Point[j].IsZero() {
			because, anyFree = F("{} is free", s.given.name(v)), true
		}
		whole.Left = s.Sought.Rows[j].Left
		rows = append(rows, []Text{because, s.sought.Row(whole, s.sought.name), s.equation(k).In(Strong), equationLabel(k)})
		narrow = append(narrow, []Text{because, s.equation(k).In(Strong), equationLabel(k)})
	}
	table := Table{Grid: Listing([]Text{Words("since"), F("its {}", s.sought.rowWord), nil}, narrow, 1)}
	if len(s.Zero) > 0 {
		table.Grid = Listing([]Text{Words("since"), F("its {}", s.sought.rowWord), Words("with the zeros put in"), nil}, rows, 1, 2)
		table.Narrow = new(Listing(Headings("since", "with the zeros put in", ""), narrow, 1))
	}
	free := When(anyFree, F("A free one has an equality for its {} anyway.", s.sought.rowWord))
	slide.Body = append(Paragraphs(Sentences(rule, free)), table)
	return slide
}

func (s partnerSearch) equation(k int) Text { return s.sought.Row(s.Equations[k], s.sought.name) }

// requirement writes a condition as the sought problem has it.
func (s partnerSearch) requirement(c analysis.SoughtCondition) Text {
	if c.Row < 0 {
		return notation.Relate(s.sought.name(c.Variable), c.Relation, Number("0"))
	}
	return s.sought.Row(s.Sought.Rows[c.Row], s.sought.name)
}

func (s partnerSearch) conditionName(c analysis.SoughtCondition) Text {
	if c.Row < 0 {
		return F("sign of {}", s.sought.name(c.Variable))
	}
	return s.sought.rowName(c.Row)
}

func (s partnerSearch) conditions() Slide {
	slide := Slide{Title: F("Is it feasible in {}?", s.sought.title)}
	if len(s.Conditions) == 0 {
		slide.Body = Paragraphs(F("No {} or sign is left to check.", s.sought.rowWord))
		return slide
	}
	var rows, narrow [][]Text
	for _, c := range s.Conditions {
		n := s.sought.NumbersApart(c.Left.Constant, c.RHS)
		becomes := notation.Relate(n.Expr(c.Left, s.sought.name), c.Relation, n.Num(c.RHS))
		outcome := holdsOrFails(!c.Fails())
		if c.IsOpen() {
			outcome = F("needs {}", s.sought.Row(c.Simplified(), s.sought.name))
		}
		rows = append(rows, []Text{s.conditionName(c), s.requirement(c), notation.Equation(s.working(c), becomes), outcome})
		narrow = append(narrow, []Text{s.conditionName(c), becomes, outcome})
	}
	slide.Body = []Block{
		Paragraph(F("Put {} into each {} and sign that has not been used yet.", s.solution(), s.sought.rowWord)),
		Table{Grid: Listing(Headings("", "asks", "becomes", ""), rows, 1, 2, 3), Narrow: new(Listing(Headings("", "becomes", ""), narrow, 1, 2))},
	}
	return slide
}

// working is the arithmetic of a row's left side, if the equations have fixed every variable.
func (s partnerSearch) working(c analysis.SoughtCondition) Text {
	if c.Row < 0 || len(s.Open) > 0 {
		return nil
	}
	return s.sought.arithmetic(s.Sought.Rows[c.Row].Left, s.SolutionAt(nil))
}

// solution lists the general solution, if that is short.
func (s partnerSearch) solution() Text { return Either(IfShort(s.values()), Words("the solution")) }

// values lists the general solution without the open variables.
func (s partnerSearch) values() Text {
	var parts []Text
	for v, value := range s.General {
		if !slices.Contains(s.Open, linear.Var(v)) {
			parts = append(parts, s.valueOf(linear.Var(v), value))
		}
	}
	return Commas(parts...)
}

func (s partnerSearch) valueOf(v linear.Var, value linear.Expr) Text {
	return notation.Equation(s.sought.name(v), s.sought.Expr(value, s.sought.name))
}

func (s partnerSearch) openNames() Text {
	return List(len(s.Open), 5, func(k int) Text { return s.sought.name(s.Open[k]) })
}

// choice settles whether the open variables can meet the conditions.
func (s partnerSearch) choice() Slides {
	title, n, conditions := F("Choosing {}", s.openNames()), s.sought.Numbers, s.OpenConditions()
	var said Text
	switch r := s.Freedom.Range; {
	case len(conditions) == 0:
		said = F("No condition involves {}, so any choice will do.", s.openNames())
	case len(s.Open) == 1 && r.IsEmpty():
		n = n.NumbersApart(r.Low.Value, r.High.Value)
		return Slides{{Title: title, Body: Paragraphs(F("The conditions ask for both {} and {}. No number is both.",
			F("{} ≥ {}", s.openNames(), n.Num(r.Low.Value)), F("{} ≤ {}", s.openNames(), n.Num(r.High.Value))))}}
	case len(s.Open) == 1:
		said = F("Together the conditions leave {}.", n.Within(s.openNames(), r))
	case s.IsOptimal():
		said = Words("One choice that meets all the conditions is enough. Find it by trial, or by phase 1 of the simplex method.")
	default:
		clash := prover{Numbers: n, problem: s.Freedom.Problem, name: s.sought.name, label: func(i int) Text { return s.conditionName(conditions[i]) }}
		table, sum := clash.combination(s.Freedom.Farkas, linear.Maximize, Words("Multiply the conditions and add. A negative multiplier turns ≥ into ≤."))
		return Slides{{Title: title, Body: []Block{table, Paragraph(F("The sum, {}, is false. So no choice meets all the conditions.", n.Row(sum, s.sought.name)))}}}
	}
	chosen := List(len(s.Open), notation.SmallProblem, func(k int) Text {
		return notation.Equation(s.sought.name(s.Open[k]), n.Num(s.Partner[s.Open[k]]))
	})
	take := Sentences(F("Take {}.", chosen), When(len(s.Open) < len(s.General), F("That makes the solution {}.", s.sought.at(s.Partner))))
	slides := Slides{{Title: title, Body: Paragraphs(said, take)}}
	if len(s.Open) > 1 && len(s.Sought.Rows) > 0 {
		slides = append(slides, Slide{Title: title, Body: []Block{s.sought.rowsAt(s.Partner), Paragraph(Words("Every row holds with this choice, and so does every sign."))}})
	}
	return slides
}

// conclusion can be read without the slides before it.
func (s partnerSearch) conclusion() Slide {
	if !s.IsOptimal() {
		return Slide{Title: Capitalised(F("{} not optimal", s.given.subjectIs())), Body: Paragraphs(Sentences(s.obstacle(),
			F("So no feasible solution of {} is complementary to {}, as one would be at an optimum.", s.sought.title, s.given.object())))}
	}
	value := s.given.Num(s.Given.Objective.At(s.Point))
	found := F("Complementary slackness gives {}, which is feasible in {}.", s.sought.at(s.Partner), s.sought.title)
	switch {
	case len(s.Partner) == 0:
		found = F("There is no {} to find, and every {} holds.", s.sought.variableWord, s.sought.rowWord)
	case len(s.Open) > 0:
		found = F("The equations of complementary slackness leave {} open. One solution that is feasible in {} is {}.", s.openNames(), s.sought.title, s.sought.at(s.Partner))
	}
	worth := notation.Equation(s.sought.objective, s.sought.arithmetic(s.Sought.Objective, s.Partner), value)
	return Slide{Title: Capitalised(F("{} optimal", s.given.subjectIs())), Body: Paragraphs(Sentences(found,
		F("That makes {}, and {} too. Feasible solutions of a problem and its dual that have the same value are both optimal.", worth, notation.Equation(s.given.objective, value))))}
}

// obstacle tells why there is no partner.
func (s partnerSearch) obstacle() Text {
	c, fails := s.FirstFailure()
	switch {
	case s.Inconsistent:
		return Words("The equations of complementary slackness have no solution.")
	case !fails:
		return F("The equations of complementary slackness leave {} open, but every choice breaks a {} or a sign.", s.openNames(), s.sought.rowWord)
	case c.Row < 0:
		return F("Complementary slackness forces {}, which breaks {}.", s.valueOf(c.Variable, c.Left), s.requirement(c))
	}
	n := s.sought.NumbersApart(c.Left.Constant, c.RHS)
	forces := When(len(s.Open) == 0 && IfShort(s.values()) != nil, F(" gives {}. That", s.values()))
	return F("Complementary slackness{} makes the left side of {} equal to {}, but it must be at {} {}.",
		forces, s.sought.rowName(c.Row), n.Num(c.Left.Constant), BySign(c.Left.Constant.Cmp(c.RHS), "most", "least"), n.Num(c.RHS))
}
