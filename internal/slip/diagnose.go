package slip

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/rational"
)

// A Row is how one row of a new table comes about. Its slices have one length and
// one order, which is that of the page, and the signs that the student writes.
//
//	the pivot row:  Right = Old ÷ Element
//	any other row:  Right = Old + Multiple × Pivot
//
// With only Right, nothing is known of how the row arises.
type Row struct {
	Old, Right []dictionary.Amount
	// Pivot is the new pivot row. It is nil if this row is the pivot row.
	Pivot    []dictionary.Amount
	Multiple dictionary.Amount
	// Element is the pivot element. Only the pivot row needs it; for another it may be left at 0.
	Element rational.Number
	// Cleared lists the places, if any, where a student writes the right 0 or 1 without
	// working it out, such as that of the entering variable.
	Cleared []int
	// Tolerance, if not nil, tells how far off each written entry may be through rounding.
	Tolerance []rational.Number
}

// A Diagnosis is what is wrong with a written row.
type Diagnosis struct {
	Row
	Written []dictionary.Amount
	Cause   Cause // None if the row is right
	// Wrong lists the places of the wrong entries, in order.
	Wrong []int
	// Used is, for WrongMultiple, what the student had in place of Multiple, or of 1/Element.
	Used dictionary.Amount
}

// Diagnose compares a written row with the right one. A multiple of the right row is wrong here.
func Diagnose(row Row, written []dictionary.Amount) Diagnosis {
	d := Diagnosis{Row: row, Written: written}
	for k, right := range row.Right {
		if !d.has(k, right) {
			d.Wrong = append(d.Wrong, k)
		}
	}
	if len(d.Wrong) == 0 {
		return d
	}
	if d.Cause, d.Used = d.wholeRowCause(); d.Cause == None {
		d.Cause = d.entryCause()
	}
	return d
}

func (d Diagnosis) isPivotRow() bool { return d.Old != nil && d.Pivot == nil }

// has reports whether the student wrote x at place k, or x rounded.
func (d Diagnosis) has(k int, x dictionary.Amount) bool {
	gap := d.Written[k].Add(x.Neg())
	if d.Tolerance == nil {
		return gap.Sign() == 0
	}
	return gap.Plain.Abs().Cmp(d.Tolerance[k]) <= 0 && gap.M.Abs().Cmp(d.Tolerance[k]) <= 0
}

// hasAll reports whether the written row is the one that entry gives.
func (d Diagnosis) hasAll(entry func(k int) dictionary.Amount) bool {
	for k := range d.Written {
		if !d.has(k, entry(k)) && !d.isClearedUnworked(k) {
			return false
		}
	}
	return true
}

// isClearedUnworked excuses the 0 or 1 that a student knows must come. One wrong entry is too little evidence for that.
func (d Diagnosis) isClearedUnworked(k int) bool {
	return len(d.Wrong) > 1 && d.has(k, d.Right[k]) && slices.Contains(d.Cleared, k)
}

func (d Diagnosis) wholeRowCause() (Cause, dictionary.Amount) {
	var none dictionary.Amount
	switch {
	case d.Old != nil && d.hasAll(func(k int) dictionary.Amount { return d.Old[k] }):
		return RowSkipped, none
	case d.Pivot != nil && d.addsMultiple(d.Multiple.Neg()):
		return WrongSign, none
	case d.hasAll(func(k int) dictionary.Amount { return d.Right[k].Neg() }):
		return Negated, none
	}
	if used, found := d.otherMultiple(); found {
		return WrongMultiple, used
	}
	return None, none
}

func (d Diagnosis) addsMultiple(multiple dictionary.Amount) bool {
	return d.hasAll(func(k int) dictionary.Amount { return d.Old[k].Add(multiple.Scale(d.Pivot[k].Plain)) })
}

// otherMultiple finds the multiple that gives the written row. Some multiple fits any one entry, so it takes two.
func (d Diagnosis) otherMultiple() (used dictionary.Amount, found bool) {
	if d.Old == nil || len(d.Wrong) < 2 {
		return used, false
	}
	for _, k := range d.Wrong {
		switch {
		case d.isPivotRow() && !d.Old[k].Plain.IsZero():
			used = d.Written[k].Scale(d.Old[k].Plain.Inv())
			found = d.hasAll(func(j int) dictionary.Amount { return used.Scale(d.Old[j].Plain) })
		case !d.isPivotRow() && !d.Pivot[k].Plain.IsZero():
			used = d.Written[k].Add(d.Old[k].Neg()).Scale(d.Pivot[k].Plain.Inv())
			found = d.addsMultiple(used)
		}
		if found && used.Sign() != 0 {
			return used, true
		}
	}
	return dictionary.Amount{}, false
}

func (d Diagnosis) entryCause() Cause {
	k := d.Wrong[0]
	switch {
	case len(d.Wrong) > 1:
		return Arithmetic
	case d.Old != nil && d.has(k, d.Old[k]):
		return EntrySkipped
	case d.has(k, d.Right[k].Neg()):
		return Sign
	}
	return Arithmetic
}
