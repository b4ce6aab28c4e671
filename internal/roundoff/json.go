package roundoff

import (
	"pivotlab/dictionary"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// JSON is what roundoff prints.
type JSON struct {
	Version int      `json:"version"`
	Notes   []string `json:"notes"`
	arithmeticJSON
	Exact    endJSON      `json:"exact"`
	Rounded  endJSON      `json:"rounded"`
	PartedAt int          `json:"parted_at,omitempty"`
	Parting  *partingJSON `json:"parting,omitempty"`
	Steps    []pivotJSON  `json:"steps"`
	Trials   []trialJSON  `json:"trials"`
}

type arithmeticJSON struct {
	Digits    int             `json:"digits"`
	Tolerance rational.Number `json:"tolerance"`
	Refresh   int             `json:"refresh"`
}

type endJSON struct {
	Status    string           `json:"status"`
	Objective *rational.Number `json:"objective,omitempty"`
	Pivots    int              `json:"pivots"`
	Proven    bool             `json:"proven"`
}

type trialJSON struct {
	arithmeticJSON
	endJSON
}

type partingJSON struct {
	After   int         `json:"after"`
	Cause   string      `json:"cause"`
	Entries []entryJSON `json:"entries"`
}

type entryJSON struct {
	Row     string            `json:"row"`
	Column  string            `json:"column"`
	Exact   dictionary.Amount `json:"exact"`
	Rounded dictionary.Amount `json:"rounded"`
}

type pivotJSON struct {
	Pivot    int                `json:"pivot"`
	Exact    *moveJSON          `json:"exact,omitempty"`
	Rounded  *moveJSON          `json:"rounded,omitempty"`
	Error    *dictionary.Amount `json:"error,omitempty"`
	Worst    *entryJSON         `json:"worst_entry,omitempty"`
	Residual *rational.Number   `json:"residual,omitempty"`
}

type moveJSON struct {
	Enter string `json:"enter"`
	Leave string `json:"leave"`
}

// NewJSON describes a comparison, in the names that files use.
func NewJSON(c *Comparison, notes []string) JSON {
	form := c.Exact.Form
	out := JSON{
		Version: schema.Version, Notes: append([]string{}, notes...), arithmeticJSON: arithmeticJSON(c.Arithmetic),
		Exact: newEndJSON(c.Exact), Rounded: newEndJSON(c.Rounded.Last), PartedAt: c.PartedAt,
		Steps: []pivotJSON{}, Trials: []trialJSON{},
	}
	out.Exact.Proven = c.Exact.Verdict != nil && c.Exact.Verdict.Proven
	if p := c.Parting; p != nil {
		out.Parting = &partingJSON{After: p.At.Exact.Pivots, Cause: p.Cause.String(), Entries: []entryJSON{}}
		for _, e := range p.Entries {
			out.Parting.Entries = append(out.Parting.Entries, newEntryJSON(form, e))
		}
	}
	for _, p := range c.Pivots {
		step := pivotJSON{Pivot: p.Number, Exact: newMoveJSON(p.Exact), Rounded: newMoveJSON(p.Rounded)}
		if p.Worst != nil {
			step.Error = new(p.Worst.Error())
		}
		if p.Worst != nil && step.Error.Sign() != 0 {
			step.Worst = new(newEntryJSON(form, *p.Worst))
		}
		if p.Rounded != nil {
			step.Residual = new(p.Residual.Value.Abs())
		}
		out.Steps = append(out.Steps, step)
	}
	for _, trial := range c.Trials {
		out.Trials = append(out.Trials, trialJSON{arithmeticJSON(trial.Arithmetic), newEndJSON(trial.Last)})
	}
	return out
}

func newEndJSON(last *simplex.Step) endJSON {
	out := endJSON{Status: last.Kind.String(), Pivots: last.Pivots}
	if value, isOptimal := Objective(last); isOptimal {
		out.Objective = &value
	}
	return out
}

func newMoveJSON(s *simplex.Step) *moveJSON {
	if s == nil {
		return nil
	}
	return &moveJSON{s.Form.Name(s.Move.Enter), s.Form.Name(s.Move.Leave)}
}

func newEntryJSON(form *simplex.Form, e Entry) entryJSON {
	name := func(v linear.Var, otherwise string) string {
		if v == simplex.None {
			return otherwise
		}
		return form.Name(v)
	}
	return entryJSON{name(e.Row, "objective"), name(e.Column, "constant"), e.Exact, e.Rounded}
}
