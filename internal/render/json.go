package render

import (
	"bytes"
	"encoding/json"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// JSONVersion is the version of every JSON document that the program writes.
const JSONVersion = 1

// An Object is a JSON object whose keys keep their order.
type Object[T any] struct {
	Keys   []string
	Values []T
}

// Named pairs names with values. With no values the result is nil, and a field for it is left out.
func Named[T any](names []string, values []T) *Object[T] {
	if values == nil {
		return nil
	}
	return &Object[T]{names, values}
}

// MarshalJSON writes the keys in order.
func (o Object[T]) MarshalJSON() ([]byte, error) {
	var b bytes.Buffer
	b.WriteByte('{')
	for k, key := range o.Keys {
		pair, err := json.Marshal(map[string]T{key: o.Values[k]})
		if err != nil {
			return nil, err
		}
		if k > 0 {
			b.WriteByte(',')
		}
		b.Write(pair[1 : len(pair)-1])
	}
	b.WriteByte('}')
	return b.Bytes(), nil
}

// VerdictJSON is what solve prints.
type VerdictJSON struct {
	Version   int                      `json:"version"`
	Status    string                   `json:"status"`
	Objective *rational.Number         `json:"objective,omitempty"`
	Pivots    int                      `json:"pivots"`
	Notes     []string                 `json:"notes"`
	Values    *Object[rational.Number] `json:"values,omitempty"`
	Duals     *Object[rational.Number] `json:"duals,omitempty"`
	Farkas    *Object[rational.Number] `json:"farkas,omitempty"`
	Ray       *Object[rational.Number] `json:"ray,omitempty"`
	Unique    *bool                    `json:"unique,omitempty"`
	Another   *Object[rational.Number] `json:"another_optimum,omitempty"`
}

// VerdictJSON describes the last step of a walk.
func (r *Renderer) VerdictJSON(s *simplex.Step, notes []string) VerdictJSON {
	out := VerdictJSON{Version: JSONVersion, Status: s.Kind.String(), Pivots: s.Pivots, Notes: append([]string{}, notes...)}
	v, variables, rows := s.Verdict, r.form.Original.VariableNames(), r.form.Original.RowNames()
	switch s.Kind {
	case simplex.Optimal:
		out.Objective, out.Values, out.Duals = &v.Objective, Named(variables, v.Point), Named(rows, v.Multipliers)
		if out.Unique = new(v.Another == nil); v.Another != nil {
			out.Another = Named(variables, v.Another.Point)
		}
	case simplex.Infeasible:
		out.Farkas = Named(rows, v.Multipliers)
	case simplex.Unbounded:
		out.Values, out.Ray = Named(variables, v.Point), Named(variables, v.Ray)
	default:
	}
	if v != nil && v.Answer != nil {
		out.inModel(r.form.Original.Origin, v)
	}
	return out
}

// inModel restates a verdict for the model that the linear program came from.
func (out *VerdictJSON) inModel(from *lp.Origin, v *simplex.Verdict) {
	model := from.Model
	a, variables := v.Answer, model.VariableNames()
	out.Values, out.Ray, out.Another = Named(variables, a.Point), Named(variables, a.Ray), Named(variables, a.Another)
	switch {
	case a.Unattained:
		out.Status, out.Values, out.Duals, out.Unique, out.Ray = "unattained", nil, nil, nil, nil
	case a.Ray == nil:
		// A row of a ratio's program is the model's row times the scale.
		duals := make([]rational.Number, len(model.Rows))
		for i, origin := range from.RowOrigin {
			if origin < len(duals) {
				duals[origin] = duals[origin].Add(v.Multipliers[i].Mul(a.Scale))
			}
		}
		out.Duals, out.Unique = Named(model.RowNames(), duals), new(a.Another == nil)
	}
}

// StepJSON is an item of "steps".
type StepJSON struct {
	Kind       string          `json:"kind"`
	Phase      int             `json:"phase,omitempty"`
	Enter      string          `json:"enter,omitempty"`
	Leave      string          `json:"leave,omitempty"`
	Degenerate *bool           `json:"degenerate,omitempty"`
	FirstSeen  *int            `json:"first_seen,omitempty"`
	Text       string          `json:"text"`
	Dictionary *dictionaryJSON `json:"dictionary,omitempty"`
	Dual       *dictionaryJSON `json:"dual,omitempty"`
}

type dictionaryJSON struct {
	Sense     string                `json:"sense"`
	Basic     []string              `json:"basic"`
	Nonbasic  []string              `json:"nonbasic"`
	Rows      [][]dictionary.Amount `json:"rows"`
	Objective []dictionary.Amount   `json:"objective"`
}

// StepJSON describes a step, with its text in the given glyphs.
func (r *Renderer) StepJSON(e Entry, g Glyphs) StepJSON {
	s := e.Step
	out := StepJSON{Kind: s.Kind.String(), Phase: s.Phase, Text: g.String(Sentences(r.narrate(e)...))}
	switch s.Kind {
	case simplex.Pivoted:
		out.Enter, out.Leave, out.Degenerate = r.form.Name(s.Move.Enter), r.form.Name(s.Move.Leave), &s.Degenerate
	case simplex.Cycled:
		out.FirstSeen = &s.FirstSeen
	default:
	}
	if HasDual(s) && s.Dict != s.Before {
		out.Dictionary, out.Dual = equationsJSON(s.Dict, r.form.Name), equationsJSON(s.Dict.Dual(), r.form.PartnerName)
	}
	return out
}

func equationsJSON(e dictionary.Equations, name func(linear.Var) string) *dictionaryJSON {
	out := &dictionaryJSON{
		Sense: e.Sense().String(), Basic: []string{}, Nonbasic: []string{},
		Rows: [][]dictionary.Amount{}, Objective: []dictionary.Amount{e.Value()},
	}
	for j, v := range e.Nonbasic() {
		out.Nonbasic, out.Objective = append(out.Nonbasic, name(v)), append(out.Objective, e.Cost(j))
	}
	for i, v := range e.Basic() {
		row := []dictionary.Amount{e.Constant(i)}
		for j := range e.Nonbasic() {
			row = append(row, plain(e.Coefficient(i, j)))
		}
		out.Basic, out.Rows = append(out.Basic, name(v)), append(out.Rows, row)
	}
	return out
}
