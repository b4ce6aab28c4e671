package report

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/explain"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// Headline states a verdict in one line.
func Headline(show *view.Display, s *simplex.Step) Text {
	switch s.Kind {
	case simplex.Optimal:
		if a := s.Verdict.Answer; a != nil && a.Unattained {
			return F("Never reached: {} only approaches {}", show.Z(), show.Num(s.Verdict.Objective))
		}
		return F("Optimal: {}", notation.Equation(show.Z(), show.Num(s.Verdict.Objective)))
	case simplex.Infeasible:
		return Words("Infeasible: no point satisfies all the constraints")
	case simplex.Unbounded:
		return F("Unbounded: {} can be made as {} as you like", show.Z(), notation.BySense(s.Form.Original.Sense, "large", "small"))
	default:
		return Words("Stopped: no verdict")
	}
}

// Verdict returns the end of a walk in the problem's own terms, with its proof.
func Verdict(show *view.Display, s *simplex.Step) []Block {
	blocks := []Block{Heading(Headline(show, s))}
	switch {
	case s.Kind == simplex.Stopped:
		return append(blocks, Paragraph(explain.Step(show, s).Main))
	case !s.Verdict.Proven:
		return Paragraphs(Unproven())
	case s.Form.Original.Origin != nil:
		blocks = append(blocks, Paragraphs(modelAnswer(show, s), aboutLinearProgram(show, s))...)
	case s.Kind == simplex.Optimal:
		blocks = append(blocks, optimalPoint(show, s)...)
	}
	return append(blocks, Proof(show, s)...)
}

// Unproven stands in for a verdict that failed its check.
func Unproven() Text {
	return Words("The verdict failed its own check, so it is not shown. This is a defect in pivotlab; please report it with the problem file.")
}

// Proof returns the proof of a walk's verdict.
func Proof(show *view.Display, s *simplex.Step) []Block {
	proof := proverOf(show)
	switch v := s.Verdict; s.Kind {
	case simplex.Optimal:
		blocks := proof.bound(v.Multipliers, Words("Proof: multiply each row by its dual value, and add."))
		return append(blocks, proof.slackness(v.Point, v.Multipliers)...)
	case simplex.Infeasible:
		return proof.contradiction(v.Multipliers)
	default:
		ray := analysis.CheckRay(s.Form, v.Point, analysis.WithSlacks(s.Form).Rates(v.Ray))
		return append(proof.ray(v.Point, v.Ray), Paragraph(newRayProver(show, ray).summary()))
	}
}

// pointOf writes an optimal point, so that it can be told from the verdict's other one.
func pointOf(show *view.Display, s *simplex.Step, point lp.Point) Text {
	numbers := show.Numbers
	if another := s.Verdict.Another; another != nil {
		for j, x := range another.Point {
			numbers = numbers.NumbersApart(x, s.Verdict.Point[j])
		}
	}
	return numbers.Point(point, show.Original, notation.SmallProblem)
}

func optimalPoint(show *view.Display, s *simplex.Step) []Block {
	point, pivots := s.Verdict.Point, Counted(s.Pivots, "pivot")
	if len(point) <= notation.SmallProblem {
		return Paragraphs(Sentences(F("At {}, after {}.", Either(pointOf(show, s, point), Words("the only point")), pivots), otherOptima(show, s)))
	}
	var rows [][]Text
	for j, x := range point {
		rows = append(rows, []Text{show.Original(linear.Var(j)), show.Num(x)})
	}
	return []Block{
		Paragraph(Sentences(F("Reached after {}.", pivots), otherOptima(show, s))),
		Table{Grid: Listing(Headings("variable", "value"), rows, 1)},
	}
}

func otherOptima(show *view.Display, s *simplex.Step) Text {
	switch another := s.Verdict.Another; {
	case another != nil && another.OnRay:
		return F("Other points are optimal too, with no end to them; one is {}.", pointOf(show, s, another.Point))
	case another != nil:
		return F("Another optimal point is {}. Every point between the two is optimal too.", pointOf(show, s, another.Point))
	case len(s.Costless()) > 0:
		return Words("No other point is optimal: a variable has cost 0 in the last objective row, but it cannot move the point.")
	}
	return Words("No other point is optimal.")
}

// modelAnswer states a verdict in the variables of a model that is not linear.
func modelAnswer(show *view.Display, s *simplex.Step) Text {
	origin, a, pivots := s.Form.Original.Origin, s.Verdict.Answer, Counted(s.Pivots, "pivot")
	at := func(point lp.Point) Text {
		return show.Point(point, notation.NamingOf(origin.Model.Problem), len(point))
	}
	switch {
	case a == nil:
		return nil
	case a.Unattained:
		return Sentences(
			F("From {}, move along {}: the ratio comes ever closer to {}, but no feasible point has that value.",
				at(a.Point), show.Tuple(a.Ray), show.Num(s.Verdict.Objective)),
			F("Every optimum of the linear program has {} = 0, and so stands for no point.", show.Original(*origin.Scale)))
	case a.Ray != nil:
		return F("From {}, {} improves without end along {}.", at(a.Point), show.Z(), show.Tuple(a.Ray))
	case a.Another != nil:
		return F("At {}, after {}. Another optimal point is {}.", at(a.Point), pivots, at(a.Another))
	}
	return F("At {}, after {}. No other point is optimal.", at(a.Point), pivots)
}

// aboutLinearProgram leads from a model's answer to the proof, which is for its linear program.
func aboutLinearProgram(show *view.Display, s *simplex.Step) Text {
	program := Words("What follows is about the linear program that the problem became.")
	if s.Kind == simplex.Optimal {
		program = F("The linear program that the problem became has its optimum at {}.", pointOf(show, s, s.Verdict.Point))
	}
	return Sentences(explain.ChosenPiece(show), program)
}
