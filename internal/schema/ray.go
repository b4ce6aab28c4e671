package schema

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/report"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// Ray is what check --ray prints.
type Ray struct {
	Version   int                      `json:"version"`
	OK        bool                     `json:"ok"`
	Notes     []string                 `json:"notes"`
	Reason    string                   `json:"reason,omitempty"`
	Objective *rational.Number         `json:"objective,omitempty"`
	Unbounded bool                     `json:"proves_unbounded,omitempty"`
	Values    *Object[rational.Number] `json:"values,omitempty"`
	Ray       *Object[rational.Number] `json:"ray,omitempty"`
	Slacks    *Object[rational.Number] `json:"slacks,omitempty"`
	Rate      rational.Number          `json:"rate"`
}

// NewRay describes a judged direction.
func NewRay(show *view.Display, r analysis.RayClaim, notes []string) Ray {
	names := r.VariableNames()
	out := Ray{
		Version: Version, OK: r.Holds(), Notes: list(notes), Unbounded: r.ProvesUnbounded(),
		Values: Named(names[:r.Own], r.From),
		Ray:    Named(names[:r.Own], r.Direction[:r.Own]),
		Slacks: Named(names[r.Own:], r.Direction[r.Own:]),
		Rate:   r.Objective.Homogeneous().At(r.Direction),
	}
	if !r.Holds() {
		out.Reason = report.RayFlaw(show, r).String()
	}
	if r.From != nil {
		out.Objective = new(r.Objective.At(r.From))
	}
	return out
}
