package schema

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// Sensitivity is what sensitivity prints.
type Sensitivity struct {
	Version       int                 `json:"version"`
	Status        string              `json:"status"`
	Notes         []string            `json:"notes"`
	Objective     *rational.Number    `json:"objective,omitempty"`
	Degenerate    bool                `json:"degenerate"`
	Rows          *Object[priceRange] `json:"rows,omitempty"`
	Variables     *Object[priceRange] `json:"variables,omitempty"`
	ValueFunction *valueFunction      `json:"value_function,omitempty"`
	CostFunction  *costFunction       `json:"cost_function,omitempty"`
}

type priceRange struct {
	Dual        *rational.Number `json:"dual,omitempty"`
	ReducedCost *rational.Number `json:"reduced_cost,omitempty"`
	interval
	Working *rangeWorking `json:"working,omitempty"`
}

type interval struct {
	Low  string `json:"low"`
	High string `json:"high"`
}

func newInterval(r lp.Interval) interval {
	low, high := r.Ends()
	return interval{low, high}
}

type valueFunction struct {
	Row         string       `json:"row"`
	Pieces      []piece      `json:"pieces"`
	Breakpoints []breakpoint `json:"breakpoints"`
	Tangent     line         `json:"tangent"`
}

type costFunction struct {
	Variable    string           `json:"variable"`
	Pieces      []costPiece      `json:"pieces"`
	Breakpoints []costBreakpoint `json:"breakpoints"`
}

type piece struct {
	interval
	line
}

func newPiece(p analysis.Piece) piece {
	return piece{newInterval(p.Interval), line{p.Slope, p.Intercept}}
}

type costPiece struct {
	piece
	Values *Object[rational.Number] `json:"values"`
}

type line struct {
	Slope     rational.Number `json:"slope"`
	Intercept rational.Number `json:"intercept"`
}

type breakpoint struct {
	RHS       rational.Number `json:"rhs"`
	Objective rational.Number `json:"objective"`
}

type costBreakpoint struct {
	Cost      rational.Number `json:"cost"`
	Objective rational.Number `json:"objective"`
}

// NewSensitivity describes the end of a walk. The analysis is nil if there is no optimum.
func NewSensitivity(last *simplex.Step, s *analysis.Sensitivity, notes []string) Sensitivity {
	p, out := last.Form.Original, Sensitivity{Version: Version, Status: last.Kind.String(), Notes: list(notes)}
	if s == nil {
		out.Notes = append(out.Notes, report.NoOptimum(last).String())
		return out
	}
	out.Objective, out.Rows, out.Variables = &last.Verdict.Objective, Named(p.RowNames(), []priceRange{}), Named(p.VariableNames(), []priceRange{})
	out.Degenerate = s.Degenerate
	if s.Degenerate {
		out.Notes = append(out.Notes, report.DegenerateWarning(s).String())
	}
	for _, a := range s.Rows {
		out.Rows.Values = append(out.Rows.Values, priceRange{Dual: &a.Price, interval: newInterval(a.Interval)})
	}
	for _, a := range s.Variables {
		out.Variables.Values = append(out.Variables.Values, priceRange{ReducedCost: &a.Price, interval: newInterval(a.Interval)})
	}
	return out
}

// AddValueFunction adds the optimum as a function of one right-hand side.
func (out *Sensitivity) AddValueFunction(p *lp.Problem, f analysis.ValueFunction, tangent analysis.Piece) {
	function := &valueFunction{Row: p.Rows[f.Row].Name, Breakpoints: []breakpoint{}, Tangent: newPiece(tangent).line}
	for _, part := range f.Pieces {
		function.Pieces = append(function.Pieces, newPiece(part))
	}
	sides, optima := f.Breakpoints()
	for k, rhs := range sides {
		function.Breakpoints = append(function.Breakpoints, breakpoint{rhs, optima[k]})
	}
	out.ValueFunction = function
}

// AddCostFunction adds the optimum as a function of one cost.
func (out *Sensitivity) AddCostFunction(p *lp.Problem, f analysis.CostFunction) {
	function := &costFunction{Variable: p.Variables[f.Variable].Name, Breakpoints: []costBreakpoint{}}
	for k, part := range f.Pieces {
		function.Pieces = append(function.Pieces, costPiece{newPiece(part), Named(p.VariableNames(), f.Points[k])})
	}
	costs, optima := f.Breakpoints()
	for k, cost := range costs {
		function.Breakpoints = append(function.Breakpoints, costBreakpoint{cost, optima[k]})
	}
	out.CostFunction = function
}
