package quiz

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/dictionary"
	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/slip"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Row asks for a row of a step's dictionary or tableau. simplex.None names the objective.
func Row(show *view.Display, s *simplex.Step, basic linear.Var) *Question {
	if cells := show.Cells(s.Dict, s.Dict.Row(basic)); cells != nil {
		return rowOfNumbers(show, s, basic, cells)
	}
	d, i, name := s.Dict, s.Dict.Row(basic), show.Objective(s)
	if i != notation.ObjectiveRow {
		name = show.Var(basic)
	}
	wanted := newWantedRow(show, termsOf(show, d, i))
	if s.Kind == simplex.Pivoted {
		wanted.bySubstitution(show, s, i)
	}
	var names []string
	for _, v := range d.Nonbasic() {
		names = append(names, show.Spelling(v))
	}
	everyName := slices.Clone(names)
	for _, v := range d.Basic() {
		everyName = append(everyName, show.Spelling(v))
	}
	whole := show.DictionaryRow(d, i, show.Var)
	q := &Question{Prompt: F("Type the right side of the new row of {}.", name), Answer: whole.String(), Spoiled: "1 + (" + whole.String() + ")"}
	q.Hints = []Text{explain.RowHint(show, s, basic)}
	q.Judge = func(typed string) Feedback {
		read, err := readLastSide(typed, everyName, !slices.Contains(everyName, "M"))
		if err != nil {
			return unreadable(err)
		}
		if left, known := leftOfEquals(typed, everyName); known && (i < 0 || !left.Minus(linear.Of(linear.Var(len(names)+i))).IsZero()) {
			return Feedback{Unreadable, F("The row asked for has just {} on its left side.", name)}
		}
		var held []linear.Var
		for k, v := range d.Basic() {
			if read.Coefficient(linear.Var(len(names)+k)).Sign() != 0 {
				held = append(held, v)
			}
		}
		if len(held) > 0 {
			return basicOnTheRight(show, held, basic)
		}
		got := []dictionary.Amount{read.Constant()}
		for j := range names {
			got = append(got, read.Coefficient(linear.Var(j)))
		}
		return wanted.judge(typed, got, F("{}.", F("{} = {}", name, whole)))
	}
	return q
}

func basicOnTheRight(show *view.Display, held []linear.Var, own linear.Var) Feedback {
	switch {
	case slices.Contains(held, own):
		return Feedback{Unreadable, F("This row is solved for {}, so that variable cannot stand on its right side.", show.Var(own))}
	case len(held) > 1:
		return Feedback{Unreadable, F("{} are basic now, so they need substituting: put the right side of each one's row in its place, and collect the terms.", show.Vars(held))}
	}
	return Feedback{Unreadable, F("{} is basic now, so it needs substituting: put the right side of its row in its place, and collect the terms.", show.Vars(held))}
}

func rowOfNumbers(show *view.Display, s *simplex.Step, basic linear.Var, entries []view.Entry) *Question {
	i, wanted := s.Dict.Row(basic), newWantedRow(show, entries)
	if s.Kind == simplex.Pivoted {
		wanted.byRowOperation(show, s, i)
	}
	var numbers []string
	var shown []Text
	for _, e := range entries {
		numbers, shown = append(numbers, e.Value.String()), append(shown, show.Amount(e.Value))
	}
	q := &Question{
		Prompt: F("Type the new {} from left to right: {} parted by blanks.", show.RowName(s, i), Counted(len(entries), "number")),
		Answer: strings.Join(numbers, " "), Hints: []Text{explain.RowHint(show, s, basic)},
	}
	q.Spoiled = "1+(" + strings.Replace(q.Answer+" ", " ", ") ", 1)
	q.Judge = func(typed string) Feedback {
		cells, joined := splitRow(typed, len(entries))
		if len(cells) != len(entries) {
			return unreadable(fmt.Errorf("this row needs %d numbers, and you typed %d; give one for each column, parted by blanks", len(entries), len(cells)))
		}
		var got []dictionary.Amount
		for _, cell := range cells {
			read, err := readWithM(cell, nil, true)
			if err != nil {
				return unreadable(err)
			}
			got = append(got, read.Constant())
		}
		feedback := wanted.judge(strings.Join(cells, " ; "), got, F("The new {} is {}.", show.RowName(s, i), Commas(shown...)))
		if len(joined) > 0 && feedback.Wrong() {
			feedback.Text = Sentences(F("{} was read as one number.", User(joined[0])), feedback.Text)
		}
		return feedback
	}
	return q
}

// A wantedRow is a row that a question asks for, and how it comes about.
type wantedRow struct {
	slip.Row
	wording slip.Wording
}

func valuesOf(entries []view.Entry) []dictionary.Amount {
	values := make([]dictionary.Amount, len(entries))
	for k, e := range entries {
		values[k] = e.Value
	}
	return values
}

func newWantedRow(show *view.Display, entries []view.Entry) wantedRow {
	place := func(k int) Text { return entries[k].Place }
	return wantedRow{slip.Row{Right: valuesOf(entries)}, slip.Wording{Numbers: show.Numbers, Place: place}}
}

// byRowOperation tells how a pivot made row i of a tableau, unless it is a row that is summed anew.
func (w *wantedRow) byRowOperation(show *view.Display, s *simplex.Step, i int) {
	pivotRow := s.Dict.Row(s.Move.Enter)
	old, pivot := show.Cells(s.Before, i), show.Cells(s.Dict, pivotRow)
	if len(old) != len(pivot) {
		return
	}
	column := slices.IndexFunc(old, func(e view.Entry) bool { return e.Under == s.Move.Enter })
	w.Old, w.Element = valuesOf(old), show.Cells(s.Before, pivotRow)[column].Value.Plain
	if i == pivotRow {
		return
	}
	w.Pivot, w.Multiple, w.Cleared = valuesOf(pivot), w.Old[column].Neg(), []int{column}
}

// bySubstitution tells how a pivot made row i of a dictionary.
func (w *wantedRow) bySubstitution(show *view.Display, s *simplex.Step, i int) {
	pivotRow, j := s.Dict.Row(s.Move.Enter), s.Before.Column(s.Move.Enter)
	w.wording.Substitutes, w.wording.Entering = true, show.Var(s.Move.Enter)
	w.Old = valuesOf(termsOf(show, s.Before, i))
	coefficient := w.Old[1+j] // the leaving variable takes over this place
	if i == pivotRow {
		w.Old[1+j], w.Element = notation.WithoutM(rational.Int(-1)), coefficient.Plain.Neg()
		return
	}
	w.Old[1+j], w.Pivot, w.Multiple = dictionary.Amount{}, valuesOf(termsOf(show, s.Dict, pivotRow)), coefficient
}

func termsOf(show *view.Display, d *dictionary.Dictionary, i int) []view.Entry {
	entries := []view.Entry{{Place: Words("the constant"), Value: notation.ConstantOf(d, i)}}
	for j, v := range d.Nonbasic() {
		entries = append(entries, view.Entry{Place: F("the coefficient of {}", show.Var(v)), Value: notation.CoefficientOf(d, i, j)})
	}
	return entries
}

// judge names the likely cause of a wrong row, and gives no right number away.
func (w *wantedRow) judge(typed string, got []dictionary.Amount, right Text) Feedback {
	ifAllAgree := Feedback{Text: right}
	for k := range got {
		r := roundingOf(typed, got[k], w.Right[k])
		if r != notRounded {
			got[k] = w.Right[k]
		}
		if r == coarselyRounded {
			ifAllAgree = askForDigits(w.wording.Place(k))
		} else if r == closelyRounded && ifAllAgree.Right() {
			ifAllAgree.Text = Sentences(Words("Your row is rounded, and this is the exact one."), right)
		}
	}
	d := slip.Diagnose(w.Row, got)
	if d.Cause == slip.None {
		return ifAllAgree
	}
	reason, first := d.Reason(w.wording), d.Wrong[0]
	if k := slices.IndexFunc(d.Wrong, func(k int) bool { return isLongDecimal(typed, got[k]) }); k >= 0 {
		return Feedback{Arithmetic, F("{} is not right. Work in fractions, and a slip is easier to trace.", Capitalised(w.wording.Place(d.Wrong[k])))}
	}
	if d.Cause == slip.Arithmetic && len(d.Wrong) == 1 {
		reason = Sentences(reason, diagnose(got[first], w.Right[first]))
	}
	return Feedback{Arithmetic, Sentences(reason, When(len(d.Wrong) == 1 && !d.Cause.IsOfWholeRow(), Words("The rest is right.")))}
}
