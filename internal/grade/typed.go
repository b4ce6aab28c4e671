package grade

import (
	"errors"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/lpfile/worked"
	"pivotlab/internal/markup"
	"pivotlab/internal/review"
	"pivotlab/internal/walk"
)

// Typed judges a student's own tables for an exercise.
func Typed(in review.Input, exercise *walk.Walk) Mark {
	in.Problem = exercise.File
	result, err := review.Review(in)
	if err != nil {
		return Unreadable(in.Name, err)
	}
	if err := admitsTables(in, result, exercise); err != nil {
		return Refused(in.Name, err)
	}
	document := result.JSON()
	mark := Mark{
		File: in.Name, Correct: result.Correct() && result.Finished, Pivots: []Pivot{},
		Ending: &Ending{Finished: result.Finished}, Review: &document, typed: result,
	}
	for k, table := range result.Tables {
		pivot := Pivot{Enter: table.Enter, Leave: table.Leave, OK: len(table.Slips) == 0}
		if !pivot.OK {
			pivot.Reason = table.Slips[0].Reason.String()
			mark.tally.wrongSteps++
		}
		if k > 0 && pivot.Enter != "" {
			mark.Pivots = append(mark.Pivots, pivot)
		}
		if k > 0 {
			mark.tally.pivots += table.Exchanges
		}
		for _, s := range table.Slips {
			mark.tally.mistakes = append(mark.tally.mistakes, mistakeOf(s.Cause))
		}
	}
	mark.tally.concluded = result.Finished
	if !result.Finished {
		mark.tally.mistakes = append(mark.tally.mistakes, unfinished)
	}
	return mark
}

// admitsTables holds the first table to the exercise, since a review lets work begin anywhere.
func admitsTables(in review.Input, result *review.Result, exercise *walk.Walk) error {
	first := result.Tables[0]
	isWhollyWrong := slices.ContainsFunc(first.Slips, func(s review.Slip) bool { return s.Row == "" })
	isMostlyWrong := 2*len(first.Slips) > len(exercise.Problem().Rows)+1
	if !first.Judged || isWhollyWrong || isMostlyWrong {
		return errors.New("the first table could not be matched with the assigned problem")
	}
	endsAtOnce := result.Finished && result.Correct() && len(result.Tables) == 1 && keyPivots(exercise) > 0
	if endsAtOnce || beginsMidway(in, exercise) {
		return errors.New("this work does not begin at the assigned basis")
	}
	return nil
}

// beginsMidway reports whether one of the problem's own variables is basic too soon.
func beginsMidway(in review.Input, exercise *walk.Walk) bool {
	work, err := worked.Read(source.New(in.Name, in.Text), worked.Options{})
	if err != nil || len(work.Tables) == 0 {
		return false
	}
	first, assigned := work.Tables[0], firstBasis(exercise)
	return slices.ContainsFunc(first.Rows, func(row worked.Row) bool {
		if row.Basic == worked.NoColumn {
			return false
		}
		name := first.Columns[row.Basic].Name
		isOwn := slices.ContainsFunc(exercise.Problem().Variables, func(v lp.Variable) bool { return v.Name == name })
		return isOwn && !slices.Contains(assigned, name)
	})
}

func (m Mark) typedBlocks() []markup.Block {
	blocks := m.typed.Blocks()
	for _, note := range m.typed.Notes {
		blocks = append(blocks, markup.Paragraph(markup.Safe(note)))
	}
	return append(blocks, markup.Paragraph(markup.Words("Only the tables were judged, and not a conclusion stated in words.")))
}

// skipsTables reports whether typed work makes several pivots in one step.
func (m Mark) skipsTables() bool { return m.typed != nil && m.tally.pivots > len(m.Pivots) }
