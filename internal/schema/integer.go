package schema

import (
	"pivotlab/internal/integer"
	"pivotlab/internal/integer/narrate"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// Search is what solve prints for whole numbers.
type Search struct {
	Verdict
	Relaxation       *rational.Number `json:"relaxation,omitempty"`
	RelaxationStatus string           `json:"relaxation_status"`
	Nodes            int              `json:"nodes"`
	Cuts             []cut            `json:"cuts"`
	Bound            *rational.Number `json:"bound,omitempty"`
	Gap              *rational.Number `json:"gap,omitempty"`
}

type cut struct {
	Coefficients *Object[rational.Number] `json:"coefficients"`
	RHS          rational.Number          `json:"rhs"`
}

// NewSearch describes where a search stands.
func NewSearch(s *integer.Search, v integer.Verdict, notes []string) Search {
	if !v.Proven {
		v = integer.Verdict{Kind: simplex.Stopped}
	}
	p := s.Written
	names := p.VariableNames()
	if p.Origin != nil {
		names = p.Origin.Model.VariableNames()
	}
	own := func(point lp.Point) *Object[rational.Number] {
		return Named(names, point[:min(len(point), len(names))])
	}
	out := Search{
		Verdict: Verdict{Version: Version, Status: v.Kind.String(), Pivots: s.Pivots(), Notes: list(notes), Values: own(v.Point), Ray: own(v.Ray)},
		Nodes:   s.Visits(), Cuts: []cut{}, RelaxationStatus: simplex.Stopped.String(),
	}
	if v.Point != nil && v.Kind != simplex.Unbounded {
		out.Objective = &v.Objective
	}
	if v.Relaxation != nil {
		relaxed := NewVerdict(v.Relaxation, nil)
		out.Relaxation, out.RelaxationStatus, out.Farkas = relaxed.Objective, relaxed.Status, relaxed.Farkas
	}
	if v.Bound.Finite {
		out.Bound = &v.Bound.Value
	}
	if gap, isKnown := v.Gap(); isKnown {
		out.Gap = &gap
	}
	for _, row := range s.Cuts() {
		if row.Relation == lp.AtLeast {
			row = row.Scaled(rational.Int(-1))
		}
		coefficients := make(lp.Point, len(names))
		for _, t := range row.Left.Terms {
			coefficients[t.Var] = t.Coefficient
		}
		out.Cuts = append(out.Cuts, cut{Named(names, coefficients), row.RHS})
	}
	return out
}

var fateKinds = map[integer.Fate]string{
	integer.Split: "fractional", integer.Whole: "whole", integer.Infeasible: "closed-infeasible",
	integer.NoBetter: "no-better", integer.Unbounded: "seek-whole-point",
}

// NewVisit lists the steps of a visited node: those of its walk, its fate, and any division.
func NewVisit(n narrate.Narrator, id integer.ID, g Glyphs) []Step {
	var steps []Step
	node, show := n.Node(id), n.Of(id)
	for entry := range report.Entries(n.Steps(id), node.Rule) {
		steps = append(steps, NewStep(show, entry, g))
	}
	steps = append(steps, Step{Kind: fateKinds[node.Fate], Text: g.String(Slides{n.Fate(id)}.Prose())})
	if node.Fate == integer.Split {
		kind := "branch"
		if n.Method == integer.Gomory {
			kind = "cut"
		}
		steps = append(steps, Step{Kind: kind, Text: g.String(n.Division(id).Prose())})
	}
	for k := range steps {
		steps[k].Node = node.Number
	}
	return steps
}
