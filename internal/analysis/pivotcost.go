package analysis

import (
	"pivotlab/dictionary"
	"pivotlab/rational"
)

// A Fate is what a pivot does to one entry of a table.
type Fate int8

// The fates.
const (
	StaysZero Fate = iota
	Untouched
	Rewritten
	FilledIn  // it was 0
	Cancelled // it becomes 0
)

// Fates are those of a whole table, by row and column.
type Fates [][]Fate

// Count returns how many entries meet any of the fates.
func (f Fates) Count(wanted ...Fate) int {
	var counts [Cancelled + 1]int
	for _, row := range f {
		for _, fate := range row {
			counts[fate]++
		}
	}
	total := 0
	for _, fate := range wanted {
		total += counts[fate]
	}
	return total
}

// Touched returns how many entries have to be computed.
func (f Fates) Touched() int { return f.Count(Rewritten, FilledIn, Cancelled) }

// A PivotCost is the work of one pivot, for a program that skips zeros.
type PivotCost struct {
	// Dictionary has the constants first and the objective last; Inverse is B⁻¹ with B⁻¹b last.
	Dictionary, Inverse Fates
	// ColumnsRead counts the entries of the nonbasic columns that are not 0, which pricing reads.
	ColumnsRead int
}

// Cost counts the entries that the pivot touches.
func (r RankOneUpdate) Cost() PivotCost {
	before, after := r.Pivot.Before, r.Pivot.Dict
	column, rows := before.Column(r.Pivot.Move.Enter), len(before.Basic())
	was, is := dictionaryPattern(before), dictionaryPattern(after)
	c := PivotCost{Dictionary: fatesOf(was, is, r.Row, func(i int) bool { return was[i][1+column] })}
	entering := r.Before.Direction(r.Pivot.Move.Enter)
	was, is = make([][]bool, rows), make([][]bool, rows)
	for i := range rows {
		was[i] = append(nonZero(r.Before.Inverse[i]), !r.Before.Values[i].IsZero())
		is[i] = append(nonZero(r.After.Inverse[i]), !r.After.Values[i].IsZero())
	}
	c.Inverse = fatesOf(was, is, r.Row, func(i int) bool { return !entering[i].IsZero() })
	for _, equation := range r.Pivot.Equations() {
		for _, t := range equation.Terms {
			if before.Column(t.Var) >= 0 {
				c.ColumnsRead++
			}
		}
	}
	return c
}

// fatesOf compares where two tables are not 0. An entry is touched if the pivot
// row has an entry in its column, and the entering column has one in its row.
func fatesOf(was, is [][]bool, pivotRow int, hasEntering func(i int) bool) Fates {
	fates := make(Fates, len(was))
	for i, row := range was {
		fates[i] = make([]Fate, len(row))
		for j, hadEntry := range row {
			switch {
			case !hadEntry && is[i][j]:
				fates[i][j] = FilledIn
			case hadEntry && !is[i][j]:
				fates[i][j] = Cancelled
			case hadEntry && was[pivotRow][j] && hasEntering(i):
				fates[i][j] = Rewritten
			case hadEntry:
				fates[i][j] = Untouched
			}
		}
	}
	return fates
}

func dictionaryPattern(d *dictionary.Dictionary) [][]bool {
	rows := len(d.Basic())
	pattern := make([][]bool, rows+1)
	for i := range rows {
		pattern[i] = []bool{d.ConstantSign(i) != 0}
		for j := range d.Nonbasic() {
			pattern[i] = append(pattern[i], d.CoefficientSign(i, j) != 0)
		}
	}
	pattern[rows] = []bool{d.Value().Sign() != 0}
	for j := range d.Nonbasic() {
		pattern[rows] = append(pattern[rows], d.Gain(j) != 0)
	}
	return pattern
}

func nonZero(numbers []rational.Number) []bool {
	pattern := make([]bool, len(numbers))
	for k, x := range numbers {
		pattern[k] = !x.IsZero()
	}
	return pattern
}
