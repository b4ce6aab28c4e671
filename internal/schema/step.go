package schema

import (
	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// Step is an item of "steps".
type Step struct {
	Kind       string     `json:"kind"`
	Node       int        `json:"node,omitempty"`
	Phase      int        `json:"phase,omitempty"`
	Enter      string     `json:"enter,omitempty"`
	Leave      string     `json:"leave,omitempty"`
	Degenerate *bool      `json:"degenerate,omitempty"`
	FirstSeen  *int       `json:"first_seen,omitempty"`
	Text       string     `json:"text"`
	Dictionary *equations `json:"dictionary,omitempty"`
	Dual       *equations `json:"dual,omitempty"`
}

type equations struct {
	Sense     string                `json:"sense"`
	Basic     []string              `json:"basic"`
	Nonbasic  []string              `json:"nonbasic"`
	Rows      [][]dictionary.Amount `json:"rows"`
	Objective []dictionary.Amount   `json:"objective"`
}

// NewStep describes a step, with its text in the given glyphs.
func NewStep(show *view.Display, e report.Entry, g Glyphs) Step {
	s := e.Step
	out := Step{Kind: s.Kind.String(), Phase: s.Phase, Text: g.String(Sentences(report.Narrate(show, e, true)...))}
	switch s.Kind {
	case simplex.Pivoted:
		out.Enter, out.Leave, out.Degenerate = show.Form.Name(s.Move.Enter), show.Form.Name(s.Move.Leave), &s.Degenerate
	case simplex.Cycled:
		out.FirstSeen = &s.FirstSeen
	default:
	}
	if s.HasDictionary() && s.Dict != s.Before {
		out.Dictionary, out.Dual = newEquations(s.Dict, show.Form.Name), newEquations(s.Dict.Dual(), show.Form.PartnerName)
	}
	return out
}

func newEquations(e dictionary.Equations, name func(linear.Var) string) *equations {
	out := &equations{
		Sense: e.Sense().String(), Basic: []string{}, Nonbasic: []string{},
		Rows: [][]dictionary.Amount{}, Objective: []dictionary.Amount{e.Value()},
	}
	for j, v := range e.Nonbasic() {
		out.Nonbasic, out.Objective = append(out.Nonbasic, name(v)), append(out.Objective, e.Cost(j))
	}
	for i, v := range e.Basic() {
		row := []dictionary.Amount{e.Constant(i)}
		for j := range e.Nonbasic() {
			row = append(row, notation.WithoutM(e.Coefficient(i, j)))
		}
		out.Basic, out.Rows = append(out.Basic, name(v)), append(out.Rows, row)
	}
	return out
}
