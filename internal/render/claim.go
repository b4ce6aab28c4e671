package render

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// BoundaryLabel says what is 0 on a boundary, or else names it.
func (r *Renderer) BoundaryLabel(b analysis.Boundary) Text {
	switch {
	case b.Zero != simplex.None:
		return F("{}={}", r.Var(b.Zero), Number("0"))
	case b.Row >= 0:
		return User(r.form.Original.Rows[b.Row].Name)
	}
	return r.Within(r.Original(b.Bounds), r.form.Original.Variables[b.Bounds].Interval)
}

func (r *Renderer) boundaryName(b analysis.Boundary) Text {
	if b.Row >= 0 {
		return F("row {}", User(r.form.Original.Rows[b.Row].Name))
	}
	t := b.Gap.Terms[0]
	return F("the bound {}", F("{} = {}", r.Original(t.Var), r.Num(b.Gap.Constant.Div(t.Coefficient).Neg())))
}

// Claim shows what a claimed point and multipliers prove, or the first thing that fails.
func (r *Renderer) Claim(c analysis.Claim) []Block {
	p, proof := r.form.Original, r.prover()
	bound := func() []Block { return proof.Bound(c.Multipliers, Words("The rows, multiplied and added:")) }
	switch {
	case c.Flaw != nil && c.Flaw.Failure == lp.Gap:
		blocks := append([]Block{Heading(Words("Not a proof of optimality")), Paragraph(r.Flaw(c))}, bound()...)
		return append(blocks, proof.slackness(c.Point, c.Multipliers)...)
	case c.Flaw != nil:
		return []Block{Heading(Words("The check fails")), Paragraph(r.Flaw(c))}
	case c.Contradiction:
		return append([]Block{Heading(Words("These multipliers prove that the problem is infeasible"))}, slices.Concat(
			Paragraphs(when(c.Reversed, Words("Below, their signs are all reversed, so that the sum is a ≤ row."))), proof.contradiction(c.Multipliers))...)
	case c.Point == nil:
		return append([]Block{Heading(F("These multipliers prove {}", Cat(r.Z(), Symbol(" "+relationGlyph(lp.Natural(p.Sense))+" "), r.Num(*c.Bound))))}, bound()...)
	case c.Multipliers == nil:
		return r.descent(c.Point, *c.Descent)
	}
	blocks := append([]Block{Heading(F("The pair proves optimality: {}", F("{} = {}", r.Z(), r.Num(*c.Bound))))}, bound()...)
	blocks = append(blocks, Paragraph(Words("The point is feasible and reaches that bound.")))
	return append(blocks, proof.slackness(c.Point, c.Multipliers)...)
}

// Flaw names the first thing that fails in a claim.
func (r *Renderer) Flaw(c analysis.Claim) Text {
	p, f := r.form.Original, c.Flaw
	got, want, v := r.Num(f.Got), r.Num(f.Want), linear.Var(f.Index)
	side := pick(f.Got.Cmp(f.Want), "above", "below")
	switch f.Failure {
	case lp.BreaksBound:
		return F("The point is not feasible: {} is {} its bound {}.", F("{} = {}", r.Original(v), got), side, want)
	case lp.BreaksRow:
		return F("The point is not feasible: the left side of row {} is {}, which is {} {}.", User(p.Rows[f.Index].Name), got, side, want)
	case lp.WrongSign:
		row := p.Rows[f.Index]
		return F("The multiplier of row {} is {}, but a {} row needs one that is {} 0 when the objective is {}. With this sign the inequality points the wrong way.",
			User(row.Name), got, Words(relationGlyph(row.Relation)), pick(f.Got.Sign(), "≤", "≥"), bySense(p.Sense, "maximised", "minimised"))
	case lp.Uncovered:
		needs := pick(f.Got.Cmp(f.Want), "at most", "at least")
		if p.Variables[v].IsFree() {
			needs = Words("exactly")
		}
		return F("The multipliers are not feasible in the dual: in the sum of the rows, {} has the coefficient {}, but it must be {} its cost, {}.", r.Original(v), got, needs, want)
	default:
		return Sentences(F("The point is feasible and the multipliers are too, but the point has {} and they prove only the bound {}.", F("{} = {}", r.Z(), got), want), r.firstSlackPair(c))
	}
}

// firstSlackPair names the first pair that breaks complementary slackness.
func (r *Renderer) firstSlackPair(c analysis.Claim) Text {
	p := r.form.Original
	isOff := func(within lp.Interval, at, price rational.Number) bool {
		return !price.IsZero() && !within.End(price.Sign()*p.Sense.Sign()).Value.Equal(at)
	}
	for i, row := range p.Rows {
		if isOff(row.Interval(), row.Left.At(c.Point), c.Multipliers[i]) {
			return F("Complementary slackness fails at row {}: its multiplier is {}, yet the point is not at the limit that this prices.", User(row.Name), r.Num(c.Multipliers[i]))
		}
	}
	for _, t := range p.ReducedCosts(c.Multipliers).Terms {
		if isOff(p.Variables[t.Var].Interval, c.Point[t.Var], t.Coefficient) {
			return F("Complementary slackness fails at {}: its reduced cost is {}, yet its value is {}.", r.Original(t.Var), r.Num(t.Coefficient), r.Num(c.Point[t.Var]))
		}
	}
	return nil
}

func (r *Renderer) descent(point lp.Point, d analysis.Descent) []Block {
	worth := func(x lp.Point) Text { return F("{} = {}", r.Z(), r.Num(r.form.Original.Objective.At(x))) }
	tight := F("It lies on {}.", List(len(d.Tight), 8, func(k int) Text { return r.boundaryName(d.Tight[k]) }))
	if len(d.Tight) == 0 {
		tight = Words("It lies on no boundary.")
	}
	if len(d.Slides) == 0 && d.Ending == analysis.AtVertex {
		return []Block{Heading(F("Feasible, and a vertex: {}", worth(point))), Paragraph(Sentences(tight, Words("No other point lies on all of those.")))}
	}
	blocks := []Block{
		Heading(F("Feasible, but not a vertex: {}", worth(point))),
		Paragraph(Sentences(tight, Words("It can move both ways along a line without leaving a boundary, and one of the two ways makes it no worse."))),
	}
	for k, slide := range d.Slides {
		blocks = append(blocks, Paragraph(F("{}. Move along {} until {} stops it, after {}. That reaches {}, where {}.",
			Count(k+1), r.Tuple(slide.Direction), r.boundaryName(slide.Stop), r.Num(slide.Distance), r.Tuple(slide.Reached), worth(slide.Reached))))
	}
	return append(blocks, Paragraph([...]Text{
		analysis.AtVertex: Words("That point is a vertex, and no worse than the first."),
		analysis.OnRay:    F("Along {} nothing stops it and {} improves for ever: the problem is unbounded.", r.Tuple(d.Endless), r.Z()),
		analysis.OnLine:   F("Along {} nothing stops it in either direction. A region that holds a whole line has no vertex.", r.Tuple(d.Endless)),
	}[d.Ending]))
}

// ClaimJSON is what check prints.
type ClaimJSON struct {
	Version    int                      `json:"version"`
	OK         bool                     `json:"ok"`
	Notes      []string                 `json:"notes"`
	Reason     string                   `json:"reason,omitempty"`
	Objective  *rational.Number         `json:"objective,omitempty"`
	Bound      *rational.Number         `json:"bound,omitempty"`
	Infeasible bool                     `json:"proves_infeasible,omitempty"`
	IsVertex   *bool                    `json:"is_vertex,omitempty"`
	Vertex     *Object[rational.Number] `json:"vertex,omitempty"`
}

// ClaimJSON describes a judged claim.
func (r *Renderer) ClaimJSON(c analysis.Claim, notes []string) ClaimJSON {
	p := r.form.Original
	out := ClaimJSON{Version: JSONVersion, OK: c.Flaw == nil, Notes: append([]string{}, notes...), Bound: c.Bound, Infeasible: c.Contradiction}
	if c.Flaw != nil {
		out.Reason = r.Flaw(c).String()
	}
	if c.Point != nil {
		out.Objective = new(p.Objective.At(c.Point))
	}
	if d := c.Descent; d != nil {
		out.IsVertex = new(len(d.Slides) == 0 && d.Ending == analysis.AtVertex)
		if len(d.Slides) > 0 && d.Ending == analysis.AtVertex {
			out.Vertex = Named(p.VariableNames(), d.Slides[len(d.Slides)-1].Reached)
		}
	}
	return out
}
