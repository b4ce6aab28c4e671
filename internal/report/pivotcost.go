package report

import (
	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/view"
)

var fateSigns = map[analysis.Fate]Text{
	analysis.StaysZero: Words("0").In(Muted),
	analysis.Untouched: Words("=").In(Muted),
	analysis.Rewritten: Words("×").In(Strong),
	analysis.FilledIn:  Words("+").In(Accent),
	analysis.Cancelled: Words("−").In(Accent),
}

// PivotCost counts the entries that a pivot touches, in a dictionary and in the revised method.
func PivotCost(show *view.Display, r analysis.RankOneUpdate) Slides {
	cost, d := r.Cost(), r.Pivot.Dict
	rows, columns := len(d.Basic()), len(d.Nonbasic())
	var basic []Text
	for _, v := range d.Basic() {
		basic = append(basic, show.Var(v))
	}
	heads, inverseHeads := []Text{nil, Words("constant")}, make([]Text, rows+2)
	for _, v := range d.Nonbasic() {
		heads = append(heads, show.Var(v))
	}
	inverseHeads[1], inverseHeads[rows+1] = view.InverseName, Cat(view.InverseName, Name("b", 0))
	return Slides{
		{
			Title: Words("What the pivot costs in a dictionary"), Exhibit: fateTable(heads, append(basic, show.Objective(r.Pivot)), cost.Dictionary),
			Body: Paragraphs(
				Words("A program that skips zeros computes an entry only if the pivot row has a number in its column, and the entering column has one in its row. A 0 that becomes a number is called fill-in: it must be stored, and is work for later pivots."),
				tally(cost.Dictionary)),
		},
		{
			Title: Words("What it costs in the revised method"), Exhibit: fateTable(inverseHeads, basic, cost.Inverse),
			Body: Paragraphs(
				Sentences(F("The revised method updates only {} and the values.", view.InverseName), tally(cost.Inverse)),
				F("To choose the pivot it first computes {}, {} and the entering column's {}. Pricing reads the {} in the nonbasic columns of the equations, which never fill in.",
					Counted(rows, "multiplier"), Counted(columns, "reduced cost"), Counted(rows, "number"), Counted(cost.ColumnsRead, "nonzero number"))),
		},
		{Title: Words("The two compared"), Exhibit: CostComparison(r), Body: Paragraphs(
			Words("With m rows and n nonbasic variables, a dictionary holds (m + 1)(n + 1) entries, and the revised method updates m(m + 1)."),
			Words("So the revised method gains when n is much larger than m and the equations are sparse. On a small, dense problem it gains little or nothing."))},
	}
}

func tally(fates analysis.Fates) Text {
	return F("Of {} entries the pivot touches {}, and fills in {}.", Count(len(fates)*len(fates[0])), Count(fates.Touched()), Count(fates.Count(analysis.FilledIn)))
}

// fateTable draws what becomes of each entry, unless there are too many.
func fateTable(heads, names []Text, fates analysis.Fates) Block {
	const mostRows, mostColumns = 20, 16
	if len(fates) > mostRows || len(fates[0]) > mostColumns {
		return nil
	}
	rows := make([][]Text, len(fates))
	for i, row := range fates {
		rows[i] = []Text{names[i]}
		for _, fate := range row {
			rows[i] = append(rows[i], fateSigns[fate])
		}
	}
	grid := Listing(heads, rows)
	grid.Column = nil
	return Table{Caption: Words("× is computed anew, + fills in, − cancels to 0, = is untouched, 0 stays 0"), Grid: grid}
}

// CostComparison sets the counts for a dictionary beside those for the revised method.
func CostComparison(r analysis.RankOneUpdate) Table {
	cost, rows, columns := r.Cost(), len(r.Pivot.Dict.Basic()), len(r.Pivot.Dict.Nonbasic())
	line := func(label string, count func(analysis.Fates) int) []Text {
		return []Text{Words(label), Count(count(cost.Dictionary)), Count(count(cost.Inverse))}
	}
	return Table{Grid: Listing(Headings("entries", "dictionary", "revised"), [][]Text{
		line("kept from pivot to pivot", func(f analysis.Fates) int { return len(f) * len(f[0]) }),
		line("not 0 before", func(f analysis.Fates) int { return f.Count(analysis.Untouched, analysis.Rewritten, analysis.Cancelled) }),
		line("not 0 after", func(f analysis.Fates) int { return f.Count(analysis.Untouched, analysis.Rewritten, analysis.FilledIn) }),
		line("fill-in", func(f analysis.Fates) int { return f.Count(analysis.FilledIn) }),
		line("touched by the update", analysis.Fates.Touched),
		{Words("computed to choose the pivot"), Count(0), Count(2*rows + columns)},
	})}
}
