package quiz

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// BareVerdict is [Verdict] with feedback that tells neither the point nor the objective, since those are asked next.
func BareVerdict(show *view.Display, s *simplex.Step) *Question {
	const infeasible = 1 // the place of that option
	q := Verdict(show, s)
	if end := s.Conclusion(); end != nil && end.Kind == simplex.Optimal {
		q.Options[q.Best].Judge = func() Feedback {
			return Feedback{Text: F("The point is feasible, and no variable can improve {}.", show.Real(s))}
		}
	}
	if s.HasDictionary() && s.PointIsFeasible() {
		q.Options[infeasible].Judge = func() Feedback { return Feedback{WrongVerdict, Words("The present point satisfies every constraint.")} }
	}
	return q
}

// Coordinate asks for one of the problem's own variables at the point of an optimal or unbounded end.
func Coordinate(show *view.Display, end *simplex.Step, v linear.Var) *Question {
	return readOff(end.Verdict.Point[v], F("Read off the point. What is {}?", show.Original(v)),
		Words("Every nonbasic variable is 0, and each basic one then has the value that its row gives."))
}

// Optimum asks for the value of the objective as the problem has it.
func Optimum(show *view.Display, end *simplex.Step) *Question {
	goal := notation.BySense(end.Form.Original.Sense, "maximum", "minimum")
	return readOff(end.Verdict.Objective, F("What is the {} of {}?", goal, show.Z()),
		Sentences(F("Put 0 for every nonbasic variable in the objective row, and solve it for {}.", show.Real(end)),
			When(end.IsFlipped(), Words("Then change the sign back."))))
}

// Rate asks for one of the problem's own variables in the direction of an unbounded end.
func Rate(show *view.Display, end *simplex.Step, v linear.Var) *Question {
	entering := show.Var(end.Move.Enter)
	return readOff(end.Verdict.Ray[v], F("Read off the direction. As {} grows by 1, by how much does {} change?", entering, show.Original(v)),
		F("The other nonbasic variables stay 0. Solve each row for its basic variable, and see what one more unit of {} adds.", entering))
}

func readOff(answer rational.Number, prompt, hint Text) *Question {
	q := Value(notation.WithoutM(answer), nil)
	q.Prompt, q.Hints = prompt, []Text{hint}
	return q
}
