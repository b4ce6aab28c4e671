package schema

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/report"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// Claim is what check prints.
type Claim struct {
	Version    int                      `json:"version"`
	OK         bool                     `json:"ok"`
	Notes      []string                 `json:"notes"`
	Reason     string                   `json:"reason,omitempty"`
	Objective  *rational.Number         `json:"objective,omitempty"`
	Bound      *rational.Number         `json:"bound,omitempty"`
	Infeasible bool                     `json:"proves_infeasible,omitempty"`
	IsVertex   *bool                    `json:"is_vertex,omitempty"`
	Vertex     *Object[rational.Number] `json:"vertex,omitempty"`
	Optimal    *bool                    `json:"optimal,omitempty"`
	Duals      *Object[rational.Number] `json:"duals,omitempty"`
	Values     *Object[rational.Number] `json:"values,omitempty"`
}

// NewClaim describes a judged claim.
func NewClaim(show *view.Display, c analysis.Claim, notes []string) Claim {
	p := show.Form.Original
	out := Claim{Version: Version, OK: c.Flaw == nil, Notes: list(notes), Bound: c.Bound, Infeasible: c.Contradiction}
	if c.Flaw != nil {
		out.Reason = report.Flaw(show, c).String()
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
	if s := c.Slackness; s != nil {
		out.Optimal = new(s.IsOptimal())
		if c.Point == nil {
			out.Values = Named(p.VariableNames(), s.Partner)
		} else if s.IsOptimal() {
			out.Duals = Named(p.RowNames(), p.RowMultipliers(s.Partner))
		}
	}
	return out
}
