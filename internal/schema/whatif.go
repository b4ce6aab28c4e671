package schema

import (
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// WhatIf is what whatif prints: the changed problem's verdict, and how it was reached.
type WhatIf struct {
	Verdict
	Changes      []string        `json:"changes"`
	OldObjective rational.Number `json:"old_objective"`
	Basis        *carriedBasis   `json:"basis,omitempty"`
}

type carriedBasis struct {
	Basic        []string `json:"basic"`
	Feasible     bool     `json:"feasible"`
	DualFeasible bool     `json:"dual_feasible"`
}

// NewWhatIf describes a walk from resumed to last, which follows the changes to an optimum.
func NewWhatIf(optimum, resumed, last *simplex.Step, changes, notes []string) WhatIf {
	out := WhatIf{Verdict: NewVerdict(last, notes), Changes: list(changes), OldObjective: optimum.Verdict.Objective}
	if d := resumed.Dict; d != nil {
		out.Basis = &carriedBasis{resumed.Form.Names(d.Basic()), d.Feasible(), d.DualFeasible()}
	}
	return out
}
