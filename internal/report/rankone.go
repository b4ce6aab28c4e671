package report

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/tableau"
)

// RankOneUpdate works a pivot as a change of rank one in B, and derives the eta matrix by the Sherman–Morrison formula.
func RankOneUpdate(show *view.Display, update analysis.RankOneUpdate) Slides {
	namer := show.Form.System.Namer()
	letter := func(choices ...string) Text { return Name(namer.Name(choices...), 0) }
	r := rankOne{RankOneUpdate: update, show: show, u: letter("u", "p"), v: letter("v", "q"), e: letter("e", "k"), place: Count(update.Row + 1)}
	return Slides{r.exchange(), r.difference(), r.formula(), r.etaColumn(), r.newInverse()}
}

// rankOne holds an update and the names of its vectors.
type rankOne struct {
	analysis.RankOneUpdate
	show           *view.Display
	u, v, e, place Text
}

var matrixB, matrixE = Name("B", 0), Name("E", 0)

func (r rankOne) transposed() Text { return Cat(r.e, Symbol("ᵀ")) }

func (r rankOne) timesTransposed(column Text) Text { return F("{}·{}", column, r.transposed()) }

func (r rankOne) newB() Text { return F("{} + {}", matrixB, r.timesTransposed(r.u)) }

func (r rankOne) oldInverse() view.Matrix {
	return view.Matrix{Name: view.InverseName, Entries: r.Before.Inverse}
}

func (r rankOne) etaMatrix() view.Matrix {
	eta := tableau.Identity(len(r.Eta))
	for i, x := range r.Eta {
		eta[i][r.Row] = x
	}
	return view.Matrix{Name: matrixE, Entries: eta, Marked: r.Row + 1}
}

func (r rankOne) exchange() Slide {
	show, move := r.show, r.Pivot.Move
	return Slide{
		Title: explain.Title(show, r.Pivot),
		Exhibit: show.Matrices(
			view.Matrix{Name: matrixB, Entries: r.Before.B, Marked: r.Row + 1},
			view.Matrix{Name: F("new {}", matrixB), Entries: r.After.B, Marked: r.Row + 1}),
		Body: Paragraphs(F("{} holds the columns that {} {} in the equations. The pivot replaces only column {}: that of {} goes, and that of {} comes.",
			matrixB, show.Vars(r.Pivot.Before.Basic()), Plural(len(r.U), "has", "have"), r.place, show.Var(move.Leave), show.Var(move.Enter))),
	}
}

func (r rankOne) difference() Slide {
	move := r.Pivot.Move
	enter, leave := r.show.Var(move.Enter), r.show.Var(move.Leave)
	return Slide{
		Title: Words("A change of rank one"),
		Exhibit: r.show.Matrices(view.ColumnMatrix(enter, r.Before.Column(move.Enter)), view.ColumnMatrix(leave, r.Before.Column(move.Leave)),
			view.ColumnMatrix(r.u, r.U), view.ColumnMatrix(r.e, r.Unit())),
		Body: Paragraphs(
			F("Let {} be the column of {} less that of {}, and {} the unit column with its 1 in place {}.", r.u, enter, leave, r.e, r.place),
			F("The matrix {} has {} in column {} and 0 elsewhere, so the new {} is {}.", r.timesTransposed(r.u), r.u, r.place, matrixB, r.newB())),
	}
}

func (r rankOne) formula() Slide {
	picked := F("{}·{}", r.transposed(), r.v)
	divisor := F("{} + {}", Number("1"), picked)
	worked := F("{} + {}", Number("1"), r.show.Factor(notation.WithoutM(r.V[r.Row])))
	return Slide{
		Title:   Words("The Sherman–Morrison formula"),
		Exhibit: r.show.Matrices(r.oldInverse(), view.ColumnMatrix(r.u, r.U), view.ColumnMatrix(r.v, r.V)),
		Body: Paragraphs(
			F("With {}, the formula gives the new inverse from the old one:", F("{} = {}·{}", r.v, view.InverseName, r.u)),
			F("{}, where {}.", F("({}){} = {}·{}", r.newB(), Symbol("⁻¹"), matrixE, view.InverseName),
				F("{} = {} − {} ÷ ({})", matrixE, Name("I", 0), r.timesTransposed(r.v), divisor)),
			F("{} is entry {} of {}, so {}. That is the pivot element as a tableau shows it, so it is never 0.",
				picked, r.place, r.v, notation.Equation(divisor, worked, r.show.Num(r.Divisor)))),
	}
}

func (r rankOne) etaColumn() Slide {
	show, divisor := r.show, r.show.Divisor(r.Divisor)
	return Slide{
		Title: Words("The eta matrix"), Exhibit: show.Matrices(view.ColumnMatrix(r.v, r.V), r.etaMatrix()),
		Body: []Block{
			Paragraph(F("{} is 0 outside column {}, so {} is the identity but for that column, which is {}:",
				r.timesTransposed(r.v), r.place, matrixE, F("{} − {} ÷ {}", r.e, r.v, divisor))),
			notation.Workings(min(len(r.Eta), notation.SmallProblem), func(i int) (name, working, result Text) {
				return F("entry {}", Count(i+1)), F("{} − {} ÷ {}", show.Num(r.Unit()[i]), show.Divisor(r.V[i]), divisor), show.Num(r.Eta[i])
			}),
		},
	}
}

func (r rankOne) newInverse() Slide {
	return Slide{
		Title:   Words("The new inverse"),
		Exhibit: r.show.Matrices(r.etaMatrix(), r.oldInverse(), view.Matrix{Name: F("new {}", view.InverseName), Entries: r.After.Inverse}),
		Body: Paragraphs(F("{} times the old {} is the new one, and no matrix had to be inverted. To keep {}, a program needs only the place {} and the eta column {}.",
			matrixE, view.InverseName, matrixE, r.place, r.show.Tuple(r.Eta))),
	}
}
