package explain

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
)

// AbsSummary tells in a line how a method treats an absolute value.
func AbsSummary(method lp.AbsMethod) string {
	if method == lp.SplitAbs {
		return "|e| becomes p + n, with e = p − n"
	}
	return "|e| becomes t, with t ≥ e and t ≥ −e"
}

func (r rewriting) absSplit() Explanation {
	first, others := r.Parts[0], r.Parts[1:]
	inRows := slices.DeleteFunc(slices.Clone(r.Parts), func(parts lp.Parts) bool { return !parts.InRow })
	inObjective := slices.DeleteFunc(slices.Clone(r.Parts), func(parts lp.Parts) bool { return parts.InRow })
	return said(
		Sentences(
			F("{} takes the place of {}, and a new row says {}.", r.sum(first), Either(IfShort(r.name(first.Function)), Words("the first absolute value")),
				Either(IfShort(r.difference(first)), Words("that their difference is what stands between the bars"))),
			When(len(others) > 0, F("{} {} made in the same way.",
				List(len(others), 3, func(k int) Text { return r.sum(others[k]) }), Plural(len(others), "is", "are"))),
			Words("Such a sum is the absolute value if one of its two parts is 0, and larger otherwise.")),
		r.oppositeColumns(inObjective),
		r.columnsNotOpposite(inRows))
}

func (r rewriting) sum(parts lp.Parts) Text {
	return F("{} + {}", r.name(parts.Positive), r.name(parts.Negative))
}

func (r rewriting) difference(parts lp.Parts) Text {
	return F("{} = {} − {}", r.formula(parts.Argument), r.name(parts.Positive), r.name(parts.Negative))
}

// oppositeColumns speaks of absolute values that stand in the objective alone.
func (r rewriting) oppositeColumns(all []lp.Parts) Text {
	if len(all) == 0 {
		return nil
	}
	return Sentences(
		F("In the rows, {} and {} have opposite columns, and the columns of a basis are independent.", r.name(all[0].Positive), r.name(all[0].Negative)),
		Words("So at every basis one of the two is nonbasic, and 0."))
}

// columnsNotOpposite speaks of absolute values that stand in a row.
func (r rewriting) columnsNotOpposite(all []lp.Parts) Text {
	if len(all) == 0 {
		return nil
	}
	return Sentences(
		F("{} stands in a row, so the columns of these two are not opposite, and a basis may hold both.", r.sum(all[0])),
		Words("Nothing is lost: lowering both until one is 0 keeps their difference, and harms neither a row nor the objective."))
}
