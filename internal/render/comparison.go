package render

import (
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
)

// Comparison shows how many pivots each rule takes.
func (r *Renderer) Comparison(ends []simplex.End) []Block {
	const longestBar = 20
	most := 1
	for _, e := range ends {
		most = max(most, e.Last.Pivots)
	}
	var rows [][]Text
	for _, e := range ends {
		result := Words(e.Last.Kind.String())
		if e.Cycled {
			result = F("{}, after a cycle", result)
		}
		bar := strings.Repeat("█", (e.Last.Pivots*longestBar+most-1)/most)
		rows = append(rows, []Text{Words(e.Rule.String()), Count(e.Last.Pivots), Words(bar).In(Accent), result})
	}
	return []Block{
		Table{Grid: Listing(heads("rule", "pivots", "", "end"), rows, 2, 3)},
		Paragraph(F("Each count includes the pivots of the start ({}). Every rule that finishes reaches the same verdict. Fewer pivots need not mean less work: steepest edge and greatest improvement read the whole dictionary for each choice.",
			Words(r.form.Start.String()))),
	}
}

// ComparisonJSON is what compare prints.
type ComparisonJSON struct {
	Version int        `json:"version"`
	Notes   []string   `json:"notes"`
	Rules   []ruleJSON `json:"rules"`
}

type ruleJSON struct {
	Rule   string `json:"rule"`
	Pivots int    `json:"pivots"`
	Status string `json:"status"`
	Cycled bool   `json:"cycled"`
}

// NewComparisonJSON describes how each rule ended.
func NewComparisonJSON(ends []simplex.End, notes []string) ComparisonJSON {
	out := ComparisonJSON{Version: JSONVersion, Notes: append([]string{}, notes...)}
	for _, e := range ends {
		out.Rules = append(out.Rules, ruleJSON{e.Rule.String(), e.Last.Pivots, e.Last.Kind.String(), e.Cycled})
	}
	return out
}
