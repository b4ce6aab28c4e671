package whatif

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A carriedBasis is the old basis in the changed problem.
type carriedBasis struct {
	basis []linear.Var
	// newSlacks are basic in the new rows. Left and joined tell how the basis had to be completed.
	newSlacks, left, joined []linear.Var
	// gone are the old form's basic variables that the new one lacks, other than the slacks of rows that went too.
	gone []linear.Var
}

func (b carriedBasis) isWhole() bool { return len(b.left)+len(b.joined)+len(b.gone) == 0 }

// carry keeps as much of the old basis as is independent in first, any dictionary of the changed problem.
func carry(f formMatch, old []linear.Var, first *dictionary.Dictionary) carriedBasis {
	var b carriedBasis
	var wanted []linear.Var
	successors := f.successors()
	for _, v := range old {
		if successor, found := successors[v]; found {
			wanted = append(wanted, successor)
		} else if !f.wentWithItsRow(v) {
			b.gone = append(b.gone, v)
		}
	}
	for e := range f.after.RowOrigin {
		if slack, found := f.after.Slacks[e]; found && f.isNewEquation(e) {
			b.newSlacks = append(b.newSlacks, slack)
		}
	}
	wanted = append(wanted, b.newSlacks...)
	d := bestCompletion(simplex.SolvedFor(first, wanted), wanted, b.newSlacks)
	isBasic := func(v linear.Var) bool { return d.Row(v) >= 0 }
	b.left = slices.DeleteFunc(slices.Clone(wanted), isBasic)
	b.joined = slices.DeleteFunc(slices.Clone(d.Basic()), func(v linear.Var) bool { return slices.Contains(wanted, v) })
	b.basis = slices.DeleteFunc(slices.Concat(wanted, b.joined), func(v linear.Var) bool { return !isBasic(v) })
	return b
}

func (f formMatch) wentWithItsRow(v linear.Var) bool {
	known := f.before.Variable(v)
	for _, old := range f.oldEquation {
		if old == known.Row {
			return false
		}
	}
	return known.Role != simplex.Decision
}

// bestCompletion tries the completions that are one exchange away, for one from which the simplex method can go on at once.
func bestCompletion(d *dictionary.Dictionary, wanted, mustStay []linear.Var) *dictionary.Dictionary {
	const mostEntries = 400 // each trial is a pivot
	best := d
	if len(d.Basic())*len(d.Nonbasic()) > mostEntries {
		return best
	}
	for i, leaving := range d.Basic() {
		for j, entering := range d.Nonbasic() {
			keepsAsMany := slices.Contains(wanted, entering) || !slices.Contains(wanted, leaving)
			if !keepsAsMany || slices.Contains(mustStay, leaving) || d.CoefficientSign(i, j) == 0 {
				continue
			}
			if trial := d.Pivot(i, j); standingOf(trial) < standingOf(best) {
				best = trial
			}
		}
	}
	return best
}

// A Standing tells how the old basis does in the changed problem. The better ones come first.
type Standing int8

// The standings.
const (
	StillOptimal Standing = iota
	OnlyFeasible
	OnlyDualFeasible
	Neither
	// NoBasis tells that the changed equalities contradict each other, so that the walk starts afresh.
	NoBasis
)

func standingOf(d *dictionary.Dictionary) Standing {
	switch feasible, dualFeasible := d.Feasible(), d.DualFeasible(); {
	case feasible && dualFeasible:
		return StillOptimal
	case feasible:
		return OnlyFeasible
	case dualFeasible:
		return OnlyDualFeasible
	}
	return Neither
}
