package schema

import (
	"pivotlab/internal/analysis"
	"pivotlab/rational"
)

// Pivot is what the pivot command prints.
type Pivot struct {
	Version    int               `json:"version"`
	Notes      []string          `json:"notes"`
	Number     int               `json:"number"`
	Enter      string            `json:"enter"`
	Leave      string            `json:"leave"`
	Basis      []string          `json:"basis"`
	U          []rational.Number `json:"u"`
	V          []rational.Number `json:"v"`
	Eta        []rational.Number `json:"eta"`
	Dictionary entryCounts       `json:"dictionary"`
	Revised    entryCounts       `json:"revised"`
}

type entryCounts struct {
	Touched   int `json:"touched"`
	FillIn    int `json:"fill_in"`
	Cancelled int `json:"cancelled"`
}

// NewPivot describes the update of B⁻¹, and the cost of the pivot.
func NewPivot(r analysis.RankOneUpdate, notes []string) Pivot {
	s, cost := r.Pivot, r.Cost()
	counts := func(f analysis.Fates) entryCounts {
		return entryCounts{f.Touched(), f.Count(analysis.FilledIn), f.Count(analysis.Cancelled)}
	}
	return Pivot{
		Version: Version, Notes: list(notes), Number: s.Pivots, Enter: s.Form.Name(s.Move.Enter), Leave: s.Form.Name(s.Move.Leave),
		Basis: s.Form.Names(s.Before.Basic()), U: r.U, V: r.V, Eta: r.Eta, Dictionary: counts(cost.Dictionary), Revised: counts(cost.Inverse),
	}
}
