package slip

import (
	"slices"
	"strings"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/rational"
)

// A Wording tells how to speak of a row.
type Wording struct {
	notation.Numbers
	// Substitutes tells that the row is a dictionary's, which is made by substitution and not by row operations.
	Substitutes bool
	// Entering names the entering variable. Only a dictionary needs it.
	Entering Text
	// Place names entry k as the subject of a sentence: "the entry under x1", "the constant".
	Place func(k int) Text
}

// Reason names the likely cause, in a sentence or two. It gives no right number away.
func (d Diagnosis) Reason(w Wording) Text {
	switch d.Cause {
	case WrongSign:
		return d.wrongSign(w)
	case WrongMultiple:
		return d.wrongMultiple(w)
	case Negated:
		return Words("The whole row has the opposite sign.")
	case RowSkipped:
		return d.rowSkipped(w)
	case EntrySkipped:
		return d.entrySkipped(w)
	case Sign:
		return F("{} has the wrong sign.", Capitalised(w.Place(d.Wrong[0])))
	case Arithmetic:
		return d.arithmetic(w)
	default:
		return nil
	}
}

func (d Diagnosis) wrongSign(w Wording) Text {
	switch {
	case w.Substitutes:
		return F("The expression for {} was put in with the opposite sign.", w.Entering)
	case d.Multiple.Sign() < 0:
		return Words("The multiple of the pivot row was added, where it had to be subtracted.")
	}
	return Words("The multiple of the pivot row was subtracted, where it had to be added.")
}

func (d Diagnosis) wrongMultiple(w Wording) Text {
	switch {
	case d.isPivotRow() && w.Substitutes:
		return F("The row was divided by a number other than the coefficient of {}.", w.Entering)
	case d.isPivotRow():
		return Words("The row was divided by a number other than the pivot element.")
	case w.Substitutes:
		return F("The expression for {} was multiplied by {}, which is not its coefficient in this row.", w.Entering, w.Amount(d.Used))
	case !d.Element.IsZero() && d.Used.Cmp(d.Multiple.Scale(d.Element)) == 0:
		return Words("The multiple was taken of the old pivot row. Take it of the new one, which is divided by the pivot element.")
	}
	return F("The row had {} × the new pivot row {}, which is not the multiple that clears the pivot column.",
		w.Factor(d.Used.Abs()), BySign(d.Used.Sign(), "added", "subtracted"))
}

func (d Diagnosis) rowSkipped(w Wording) Text {
	switch {
	case d.isPivotRow() && w.Substitutes:
		return F("The row was not divided by the coefficient of {}.", w.Entering)
	case d.isPivotRow():
		return Words("The row was copied, and not divided by the pivot element.")
	case w.Substitutes:
		return F("The row was copied, and the expression for {} was not put in.", w.Entering)
	}
	return Words("The row was copied unchanged, but it needs a multiple of the pivot row.")
}

func (d Diagnosis) entrySkipped(w Wording) Text {
	k := d.Wrong[0]
	place := Capitalised(w.Place(k))
	switch {
	case d.isPivotRow():
		return F("{} was not divided with the rest of the row.", place)
	case w.Substitutes && d.Old[k].Sign() == 0:
		return F("{} is missing, though the expression for {} brings it in.", place, w.Entering)
	}
	return F("{} was copied from the old row, while the rest of the row was changed.", place)
}

func (d Diagnosis) arithmetic(w Wording) Text {
	if len(d.Wrong) == 1 {
		return F("{} has a slip in its arithmetic.", Capitalised(w.Place(d.Wrong[0])))
	}
	places := List(len(d.Wrong), 3, func(k int) Text { return w.Place(d.Wrong[k]) })
	switch {
	case w.Substitutes && d.Multiple.Sign() < 0 && d.takesOnlyTheFirstTerm(d.Multiple.Neg()):
		return F("The minus before {} reached only the first term of its expression. It changes the sign of every term.", w.Entering)
	case w.Substitutes && d.takesOnlyTheFirstTerm(notation.WithoutM(rational.Int(1))):
		return F("The coefficient of {} multiplied only the first term of its expression. It multiplies every term.", w.Entering)
	case !slices.ContainsFunc(d.Wrong, func(k int) bool { return !d.has(k, d.Right[k].Neg()) }):
		return F("{} have the wrong sign.", Capitalised(places))
	}
	return F("{} are wrong, and it is not clear why.", Capitalised(places))
}

// takesOnlyTheFirstTerm reports whether the first term of the pivot row got the right multiple, and the rest another.
func (d Diagnosis) takesOnlyTheFirstTerm(other dictionary.Amount) bool {
	first := slices.IndexFunc(d.Pivot, func(a dictionary.Amount) bool { return a.Sign() != 0 })
	return first >= 0 && d.hasAll(func(k int) dictionary.Amount {
		if k == first {
			return d.Right[k]
		}
		return d.Old[k].Add(other.Scale(d.Pivot[k].Plain))
	})
}

// Correction gives the right value away: the operation for a cause about the
// whole row, and otherwise the arithmetic of the first wrong entry.
func (d Diagnosis) Correction(w Wording) Text {
	switch {
	case d.Cause == None:
		return nil
	case d.Cause.IsOfWholeRow() && d.Old != nil:
		return d.operation(w)
	}
	k := d.Wrong[0]
	subject := Words("It")
	if len(d.Wrong) > 1 {
		subject = Capitalised(w.Place(k))
	}
	return F("{} should be {}, not {}.", subject, d.working(k, w), w.Amount(d.Written[k]))
}

func (d Diagnosis) operation(w Wording) Text {
	switch {
	case d.isPivotRow():
		return F("Divide the old row by {}.", w.Num(d.Element))
	case d.Multiple.Sign() == 0:
		return Words("This row stays as it was.")
	case w.Substitutes:
		return F("Multiply the expression for {} by {}, and add the rest of the old row.", w.Entering, w.Amount(d.Multiple))
	case d.Multiple.Sign() < 0:
		return F("Subtract {} × the new pivot row from the old row.", w.Factor(d.Multiple.Neg()))
	}
	return F("Add {} × the new pivot row to the old row.", w.Factor(d.Multiple))
}

// working writes the sum that gives entry k, with its result.
func (d Diagnosis) working(k int, w Wording) Text {
	right := w.Amount(d.Right[k])
	switch {
	case d.isPivotRow() && !d.Element.IsZero():
		return giving(F("{} ÷ {}", w.Amount(d.Old[k]), w.Divisor(d.Element)), right)
	case d.Pivot == nil || d.Multiple.Sign() == 0:
		return right
	}
	return giving(sum(w, d.Old[k], d.Multiple, d.Pivot[k]), right)
}

// giving joins some arithmetic to its result. One that is rounded brings its own sign.
func giving(arithmetic, result Text) Text {
	if strings.HasPrefix(result.String(), "≈") {
		return F("{} {}", arithmetic, result)
	}
	return notation.Equation(arithmetic, result)
}

func sum(w Wording, old, multiple, pivot dictionary.Amount) Text {
	if multiple.Sign() < 0 {
		return F("{} − {} × {}", w.Amount(old), w.Factor(multiple.Neg()), w.Factor(pivot))
	}
	return F("{} + {} × {}", w.Amount(old), w.Factor(multiple), w.Factor(pivot))
}
