package render

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// Headline states a verdict in one line.
func (r *Renderer) Headline(s *simplex.Step) Text {
	switch s.Kind {
	case simplex.Optimal:
		if a := s.Verdict.Answer; a != nil && a.Unattained {
			return F("Never reached: {} only approaches {}", r.Z(), r.Num(s.Verdict.Objective))
		}
		return F("Optimal: {}", F("{} = {}", r.Z(), r.Num(s.Verdict.Objective)))
	case simplex.Infeasible:
		return Words("Infeasible: no point satisfies all the constraints")
	case simplex.Unbounded:
		return F("Unbounded: {} can be made as {} as you like", r.Z(), bySense(r.form.Original.Sense, "large", "small"))
	default:
		return Words("Stopped: no verdict")
	}
}

// Verdict returns the end of a walk in the problem's own terms, with its proof.
func (r *Renderer) Verdict(s *simplex.Step) []Block {
	if s.Kind == simplex.Stopped {
		return append([]Block{Heading(r.Headline(s))}, Paragraphs(r.explainStopped(s)...)...)
	}
	if !s.Verdict.Proven {
		return Paragraphs(Words("The verdict failed its own check, so it is not shown. This is a defect in pivotlab; please report it with the problem file."))
	}
	blocks := []Block{Heading(r.Headline(s))}
	if r.form.Original.Origin != nil {
		blocks = append(blocks, r.posedAnswer(s)...)
	} else if s.Kind == simplex.Optimal {
		blocks = append(blocks, r.optimalPoint(s)...)
	}
	proof := r.prover()
	switch v := s.Verdict; s.Kind {
	case simplex.Optimal:
		blocks = append(blocks, proof.Bound(v.Multipliers, Words("Proof: multiply each row by its dual value, and add."))...)
		return append(blocks, proof.slackness(v.Point, v.Multipliers)...)
	case simplex.Infeasible:
		return append(blocks, proof.contradiction(v.Multipliers)...)
	default:
		return append(blocks, proof.ray(v.Point, v.Ray)...)
	}
}

func (r *Renderer) optimalPoint(s *simplex.Step) []Block {
	const inline = 12
	v := s.Verdict
	var others Text
	switch another := v.Another; {
	case another != nil && another.OnRay:
		others = F("Other points are optimal too, with no end to them; one is {}.", r.Point(another.Point, r.Original, inline))
	case another != nil:
		others = F("Another optimal point is {}, and so is every point between the two.", r.Point(another.Point, r.Original, inline))
	case r.hasZeroCost(s):
		others = Words("No other point is optimal: a variable has cost 0 in the last objective row, but it cannot move the point.")
	default:
		others = Words("No other point is optimal.")
	}
	if len(v.Point) <= inline {
		return Paragraphs(Sentences(F("At {}, after {}.", Either(r.Point(v.Point, r.Original, inline), Words("the only point")), Counted(s.Pivots, "pivot")), others))
	}
	var rows [][]Text
	for j, x := range v.Point {
		rows = append(rows, []Text{r.Original(linear.Var(j)), r.Num(x)})
	}
	return []Block{
		Paragraph(Sentences(F("Reached after {}.", Counted(s.Pivots, "pivot")), others)),
		Table{Grid: Listing(heads("variable", "value"), rows, 1)},
	}
}

func (r *Renderer) hasZeroCost(s *simplex.Step) bool {
	for j, v := range s.Dict.Nonbasic() {
		if s.Dict.Gain(j) == 0 && !r.form.IsHelper(v) {
			return true
		}
	}
	return false
}

func heads(words ...string) []Text {
	texts := make([]Text, len(words))
	for k, word := range words {
		texts[k] = Words(word)
	}
	return texts
}
