package report

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

func boundaryName(show *view.Display, b analysis.Boundary) Text {
	if b.Row >= 0 {
		return F("row {}", User(show.Form.Original.Rows[b.Row].Name))
	}
	t := b.Gap.Terms[0]
	return F("the bound {}", notation.Equation(show.Original(t.Var), show.Num(b.Gap.Constant.Div(t.Coefficient).Neg())))
}

// Claim shows what a claimed point and multipliers prove, or the first thing that fails. With steps it shows the working.
func Claim(show *view.Display, c analysis.Claim, steps bool) []Block {
	var blocks []Block
	if c.Descent != nil {
		blocks = descent(show, c.Point, *c.Descent)
	}
	if steps {
		return append(blocks, ClaimWorking(show, c).Blocks()...)
	}
	if c.Descent == nil {
		blocks = Slides{claimVerdict(show, c)}.Blocks()
		blocks = append(blocks, claimProof(show, c)...)
	}
	if c.Slackness != nil {
		conclusion := newPartnerSearch(show, c).conclusion()
		conclusion.Body = append(Paragraphs(namesKey(show, c)), conclusion.Body...)
		blocks = append(blocks, Slides{conclusion}.Blocks()...)
	}
	return blocks
}

// ClaimWorking goes through the check of a claimed point, multipliers or both.
func ClaimWorking(show *view.Display, c analysis.Claim) Slides {
	p := show.Form.Original
	primal, dual := sidesOf(show)
	if c.Multipliers == nil && c.Flaw != nil {
		return Slides{pointInRows(show, c.Point), claimVerdict(show, c)}
	}
	slides := dualSlides(show)
	if c.Point != nil {
		slides = append(slides, primal.feasibility(c.Point))
	}
	if c.Multipliers != nil && !c.Contradiction {
		multipliers := p.DualPoint(c.Multipliers)
		slides = append(slides, furtherMultipliers(p, dual, multipliers)...)
		slides = append(slides, dual.feasibility(multipliers))
		if c.Bound != nil {
			slides = append(slides, boundWithSigns(show, multipliers)...)
		}
		if isFeasiblePair(c) {
			slides = append(slides, products(primal, dual, c.Point, multipliers))
		}
	}
	if c.Slackness != nil {
		return append(slides, newPartnerSearch(show, c).slides()...)
	}
	return append(slides, claimVerdict(show, c))
}

func isFeasiblePair(c analysis.Claim) bool {
	bothGiven := c.Point != nil && c.Multipliers != nil
	return bothGiven && (c.Flaw == nil || c.Flaw.Failure == lp.Gap)
}

// claimVerdict judges any claim but a feasible point alone.
func claimVerdict(show *view.Display, c analysis.Claim) Slide {
	switch {
	case c.Flaw != nil && c.Flaw.Failure == lp.Gap:
		return Slide{Title: Words("Not a proof of optimality"), Body: Paragraphs(Flaw(show, c))}
	case c.Flaw != nil:
		return Slide{Title: Words("The check fails"), Body: Paragraphs(Flaw(show, c))}
	case c.Contradiction:
		reversed := Paragraphs(When(c.Reversed, Words("Below, their signs are all reversed, so that the sum is a ≤ row.")))
		return Slide{Title: Words("These multipliers prove that the problem is infeasible"), Body: append(reversed, proverOf(show).contradiction(c.Multipliers)...)}
	case c.Point == nil:
		return Slide{Title: F("These multipliers prove {}", notation.Relate(show.Z(), lp.Natural(show.Form.Original.Sense), show.Num(*c.Bound)))}
	}
	return Slide{
		Title: F("The pair proves optimality: {}", notation.Equation(show.Z(), show.Num(*c.Bound))),
		Body:  Paragraphs(Words("The point is feasible and reaches the bound that the multipliers prove.")),
	}
}

// claimProof is the short form of the working.
func claimProof(show *view.Display, c analysis.Claim) []Block {
	if c.Slackness == nil && !isFeasiblePair(c) {
		return nil
	}
	proof := proverOf(show)
	return append(proof.bound(c.Multipliers, Words("The rows, multiplied and added:")), proof.slackness(c.Point, c.Multipliers)...)
}

// Flaw names the first thing that fails in a claim.
func Flaw(show *view.Display, c analysis.Claim) Text {
	p, f := show.Form.Original, c.Flaw
	numbers := show.NumbersApart(f.Got, f.Want)
	got, want, v := numbers.Num(f.Got), numbers.Num(f.Want), linear.Var(f.Index)
	side := BySign(f.Got.Cmp(f.Want), "above", "below")
	switch f.Failure {
	case lp.BreaksBound:
		return F("The point is not feasible: {} is {} its bound {}.", notation.Equation(show.Original(v), got), side, want)
	case lp.BreaksRow:
		return F("The point is not feasible: the left side of row {} is {}, which is {} {}.", User(p.Rows[f.Index].Name), got, side, want)
	case lp.WrongSign:
		row := p.Rows[f.Index]
		return F("The multiplier of row {} is {}, but a {} row needs one that is {} 0 when the objective is {}. With this sign the inequality points the wrong way.",
			User(row.Name), got, Words(notation.RelationGlyph(row.Relation)), BySign(f.Got.Sign(), "≤", "≥"), notation.BySense(p.Sense, "maximised", "minimised"))
	case lp.Uncovered:
		needs := BySign(f.Got.Cmp(f.Want), "at most", "at least")
		if p.Variables[v].IsFree() {
			needs = Words("exactly")
		}
		return F("The multipliers are not feasible in the dual: in the sum of the rows, {} has the coefficient {}, but it must be {} its cost, {}.", show.Original(v), got, needs, want)
	default:
		return Sentences(F("The point is feasible and the multipliers are too, but the point has {} and they prove only the bound {}.", notation.Equation(show.Z(), got), want), firstSlackPair(show, c))
	}
}

// firstSlackPair names the first pair that breaks complementary slackness.
func firstSlackPair(show *view.Display, c analysis.Claim) Text {
	p := show.Form.Original
	failure := func(name, kind Text, within lp.Interval, at, price rational.Number) Text {
		gap, _ := pricedGap(p.Sense, within, at, price)
		limit := within.End(price.Sign() * p.Sense.Sign()).Value
		return When(!price.IsZero() && !gap.IsZero(), F("Complementary slackness fails at {}: its {} is {}, so it must be at its limit {}, but it is {} away.",
			name, kind, show.Num(price), show.Num(limit), show.Num(gap)))
	}
	for i, row := range p.Rows {
		if said := failure(F("row {}", User(row.Name)), Words("multiplier"), row.Interval(), row.Left.At(c.Point), c.Multipliers[i]); said != nil {
			return said
		}
	}
	for _, t := range p.ReducedCosts(c.Multipliers).Terms {
		if said := failure(show.Original(t.Var), Words("reduced cost"), p.Variables[t.Var].Interval, c.Point[t.Var], t.Coefficient); said != nil {
			return said
		}
	}
	return nil
}

func descent(show *view.Display, point lp.Point, d analysis.Descent) []Block {
	worth := func(x lp.Point) Text {
		return notation.Equation(show.Z(), show.Num(show.Form.Original.Objective.At(x)))
	}
	tight := F("It lies on {}.", List(len(d.Tight), 8, func(k int) Text { return boundaryName(show, d.Tight[k]) }))
	if len(d.Tight) == 0 {
		tight = Words("It lies on no boundary.")
	}
	if len(d.Slides) == 0 && d.Ending == analysis.AtVertex {
		return []Block{Heading(F("Feasible, and a vertex: {}", worth(point))), Paragraph(Sentences(tight, Words("No other point lies on all of those.")))}
	}
	blocks := []Block{
		Heading(F("Feasible, but not a vertex: {}", worth(point))),
		Paragraph(Sentences(tight, Words("It can slide either way along a line while every tight constraint stays tight. One of the two ways makes it no worse."))),
	}
	for k, slide := range d.Slides {
		blocks = append(blocks, Paragraph(F("{}. Move along {} until {} stops it, after {}. That reaches {}, where {}.",
			Count(k+1), show.Tuple(slide.Direction), boundaryName(show, slide.Stop), show.Num(slide.Distance), show.Tuple(slide.Reached), worth(slide.Reached))))
	}
	return append(blocks, Paragraph(descentEnding(show, d)))
}

func descentEnding(show *view.Display, d analysis.Descent) Text {
	switch d.Ending {
	case analysis.OnRay:
		return F("Along {} nothing stops it and {} improves for ever: the problem is unbounded.", show.Tuple(d.Endless), show.Z())
	case analysis.OnLine:
		return F("Along {} nothing stops it in either direction. A region that holds a whole line has no vertex.", show.Tuple(d.Endless))
	default:
		return Words("That point is a vertex, and no worse than the first.")
	}
}
