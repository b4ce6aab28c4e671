package report

import (
	"context"
	"iter"
	"slices"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// basesInTable is the most bases that a document puts in one table.
const basesInTable = 1000

// BasesDocument yields the counts and then the table. A long list comes as several tables, each
// as soon as it is full, and the counts follow them. A list that the context cuts short gets no counts.
func BasesDocument(ctx context.Context, show *view.Display, bases iter.Seq[analysis.Basis]) iter.Seq[[]Block] {
	return func(yield func([]Block) bool) {
		var held []analysis.Basis
		counts := basisCounts{}
		for b := range bases {
			if len(held) == basesInTable {
				if !yield([]Block{Table{Grid: Bases(show, held)}}) {
					return
				}
				held = nil
			}
			held = append(held, b)
			counts[b.State]++
		}
		summary, table := Paragraph(counts.summary()), Table{Grid: Bases(show, held)}
		switch {
		case ctx.Err() != nil:
		case len(held) == 0:
			yield([]Block{summary})
		case len(held) == counts.total():
			yield([]Block{summary, table})
		default:
			yield([]Block{table, summary})
		}
	}
}

// BasesSummary counts the bases of each kind.
func BasesSummary(bases []analysis.Basis) Text {
	counts := basisCounts{}
	for _, b := range bases {
		counts[b.State]++
	}
	return counts.summary()
}

type basisCounts map[analysis.State]int

func (c basisCounts) total() int {
	return c[analysis.Feasible] + c[analysis.Infeasible] + c[analysis.Singular]
}

func (c basisCounts) summary() Text {
	if c.total() == 0 {
		return Words("The equalities contradict each other, so the problem has no basis and no feasible point.")
	}
	return F("{} of basis: {} feasible, {} infeasible and {} singular.",
		Counted(c.total(), "choice"), Count(c[analysis.Feasible]), Count(c[analysis.Infeasible]), Count(c[analysis.Singular]))
}

// Bases lists every basis with its point and value. Row k+1 of the grid is basis k.
func Bases(show *view.Display, bases []analysis.Basis) Grid {
	pointHead := notation.TupleOf(len(show.Form.Original.Variables), func(j int) Text { return show.Original(linear.Var(j)) })
	grid := Listing([]Text{Words("basis"), pointHead, show.Z(), nil}, nil, 1, 3)
	head := grid.Cell
	grid.Rows += len(bases)
	grid.Cell = func(row, column int) Cell {
		if row == 0 {
			return head(row, column)
		}
		return Cell{Text: basisEntry(show, bases[row-1], column), Left: column != 2}
	}
	return grid
}

func basisEntry(show *view.Display, b analysis.Basis, column int) Text {
	switch {
	case column == 0:
		names := make([]Text, len(b.Basic))
		for k, v := range b.Basic {
			names[k] = show.Var(v)
		}
		return Either(Commas(names...), Words("none"))
	case column == 3:
		return Commas(basisState(show, b), When(b.Degenerate, Words("degenerate")), When(b.Optimal, Words("optimal point").In(Accent)))
	case b.State == analysis.Singular:
		return nil
	case column == 1:
		values := make([]Text, len(b.Point))
		for j, x := range b.Point {
			values[j] = show.Num(x)
		}
		return F("({})", Commas(values...))
	}
	return show.Num(b.Objective)
}

func basisState(show *view.Display, b analysis.Basis) Text {
	switch b.State {
	case analysis.Feasible:
		return Words("feasible").In(Good)
	case analysis.Infeasible:
		onlyFree := !slices.ContainsFunc(b.Negative, func(v linear.Var) bool { return !show.Form.IsHalfOfFree(v) })
		if onlyFree {
			return F("feasible point, infeasible basis: {} < 0", show.Vars(b.Negative))
		}
		return F("infeasible: {} < 0", show.Vars(b.Negative))
	default:
		return Words("singular").In(Muted)
	}
}
