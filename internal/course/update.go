package course

import (
	"errors"

	"pivotlab/dictionary"
	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

// nextUpdate takes apart the pivot that follows the page's step.
func (e environment) nextUpdate() (analysis.RankOneUpdate, error) {
	next := e.next()
	if next == nil || next.Kind != simplex.Pivoted {
		return analysis.RankOneUpdate{}, errors.New("no pivot follows this step; use @at to go to one that has a pivot ahead")
	}
	return analysis.NewRankOneUpdate(next), nil
}

// effortPanel compares the work of the next pivot in a dictionary and in the revised method.
func (e environment) effortPanel() (view.Panel, error) {
	update, err := e.nextUpdate()
	if err != nil {
		return view.Panel{}, err
	}
	return view.Panel{Title: Words("The work of one pivot"), Grid: report.CostComparison(update).Grid}, nil
}

func shiftEntry(c *call) dictionary.Amount { return plain(must(c.nextUpdate()).V[c.place()]) }
func etaEntry(c *call) dictionary.Amount   { return plain(must(c.nextUpdate()).Eta[c.place()]) }

func touchedEntries(c *call) dictionary.Amount {
	cost := must(c.nextUpdate()).Cost()
	tables := []analysis.Fates{cost.Dictionary, cost.Inverse}
	return count(tables[c.among([]string{"dictionary", "revised"})].Touched())
}
