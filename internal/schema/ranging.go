package schema

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A rangeWorking derives one range. Its numbers are the same under every notation.
type rangeWorking struct {
	Inequalities []inequality `json:"inequalities"`
	Increase     string       `json:"increase"`
	Decrease     string       `json:"decrease"`
}

// An inequality says that constant + rate × Δ stands in its relation to 0.
type inequality struct {
	Variable string          `json:"variable"`
	Constant rational.Number `json:"constant"`
	Rate     rational.Number `json:"rate"`
	Relation string          `json:"relation"`
}

// AddRowWorking adds the derivation of a row's range.
func (out *Sensitivity) AddRowWorking(t *analysis.FinalTable, row int) {
	out.Rows.Values[row].Working = newRangeWorking(t, t.RangeRHS(row))
}

// AddCostWorking adds the derivation of a cost's range.
func (out *Sensitivity) AddCostWorking(t *analysis.FinalTable, x linear.Var) {
	out.Variables.Values[x].Working = newRangeWorking(t, t.RangeCost(x))
}

func newRangeWorking(t *analysis.FinalTable, r analysis.Ranging) *rangeWorking {
	spell := func(amount lp.Bound) string {
		_, high := lp.Interval{High: amount}.Ends()
		return high
	}
	decrease, increase := r.Allowed()
	working := &rangeWorking{Inequalities: []inequality{}, Increase: spell(increase), Decrease: spell(decrease)}
	for _, c := range r.Conditions {
		if !c.Waived && !c.Rate.IsZero() {
			working.Inequalities = append(working.Inequalities, inequality{t.Form.Name(c.Var), c.Value, c.Rate, c.Relation.String()})
		}
	}
	return working
}
