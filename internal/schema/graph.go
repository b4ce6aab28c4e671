package schema

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// Graph is what graph prints.
type Graph struct {
	Verdict
	Corners []corner `json:"corners"`
}

type corner struct {
	Name      string                   `json:"name"`
	Values    *Object[rational.Number] `json:"values"`
	Objective rational.Number          `json:"objective"`
	Optimal   bool                     `json:"optimal"`
}

// NewGraph describes the last step of a walk, and the corners of its problem's region under the given names.
func NewGraph(last *simplex.Step, g *analysis.Graphical, names, notes []string) Graph {
	out, variables := Graph{NewVerdict(last, notes), []corner{}}, last.Form.Original.VariableNames()
	for k, point := range g.Corners {
		out.Corners = append(out.Corners, corner{names[k], Named(variables, g.Lift(point)), g.Value(point), g.IsBest(k)})
	}
	return out
}
