// Package review judges a student's own tableaux or dictionaries. Each table is held
// against the student's own table before it, so that a slip is found once.
package review

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/lpfile/worked"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/slip"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

// Input is a student's work. Only Text is needed.
type Input struct {
	Name string // for messages
	Text string // decoded, as [lpfile.Clean] leaves it
	// Problem is nil if the text begins with the problem, or with a table that is taken as given.
	Problem  *lpfile.File
	Sense    *linear.Sense
	Notation *notation.Notation
	// Rule is nil if any valid pivot is right.
	Rule    *simplex.Rule
	Decimal bool // the report shows decimals
}

// A Result is the judgement of some work.
type Result struct {
	Tables []Mark
	// Finished tells that the last table gives a verdict, by its own numbers.
	Finished bool
	// Notes tell what was assumed, and what could not be judged.
	Notes []string

	judge  *judge
	ending ending
}

// A Mark is the judgement of one table.
type Mark struct {
	Line int // on which it begins, from 1
	// Enter and Leave name the pivot that led to it, if just one did.
	Enter, Leave string
	// Exchanges counts the variables that have entered the basis since the table before.
	Exchanges int
	// Judged is false for a table that was taken as given.
	Judged bool
	Slips  []Slip
}

// A Slip is a wrong row, or a wrong choice.
type Slip struct {
	Cause slip.Cause
	// Row is a basic variable or "objective", and Column a variable or "constant". Either may be "".
	Row, Column string
	// Written and Right are the entry under Column, with the signs that the student writes.
	Written, Right dictionary.Amount
	Reason         markup.Text
	// Places are those of the wrong entries, or else one for the row or the table. There is at least one.
	Places []Place
}

// A Place is a piece of one line of the text. Lines and characters count from 1, and To is the first character after it.
type Place struct{ Line, From, To int }

// Review judges some work. An error is an *[lpfile.Error]: there is no table, one cannot be read, or a limit is passed.
func Review(in Input) (*Result, error) {
	src := source.New(in.Name, in.Text)
	work, err := worked.Read(src, in.hints().Options)
	if err != nil {
		return nil, err
	}
	tables := withoutDuals(work.Tables)
	if len(tables) == 0 {
		const advice = "there is no tableau or dictionary here; write the variables' names and then one row of numbers to a line, or rows like x3 = 4 - x1"
		return nil, &lpfile.Error{File: in.Name, Message: advice}
	}
	if err := checkSize(tables); err != nil {
		return nil, err
	}
	problem, notes, err := problemOf(in, work.Before, tables[0])
	if err != nil {
		return nil, err
	}
	in.Problem = problem
	result := fairest(in, tables).result(notes)
	if !result.Finished {
		result.Notes = append(result.Notes, unreadRows(src, work.Tables[len(work.Tables)-1].To)...)
	}
	return result, nil
}

func (in Input) hints() lpfile.Hints {
	hints := lpfile.Hints{Sense: in.Sense}
	if in.Notation != nil {
		hints.Habits = walk.HabitsOf(*in.Notation)
	}
	return hints
}

// withoutDuals leaves out the dual dictionaries that a transcript has between the others.
func withoutDuals(tables []*worked.Table) []*worked.Table {
	if len(tables) == 0 || tables[0].IsDual() {
		return tables
	}
	return slices.DeleteFunc(slices.Clone(tables), (*worked.Table).IsDual)
}

// checkSize bounds the memory, since each row is kept with a place for every name in the work.
func checkSize(tables []*worked.Table) error {
	const mostEntries = 1_000_000
	names, rows := map[string]struct{}{}, 0
	for _, t := range tables {
		for _, c := range t.Columns {
			names[c.Name] = struct{}{}
		}
		rows += len(t.Rows) + len(t.Objectives)
		if rows*len(names) > mostEntries {
			return t.ErrorAt(t.From, "this is past a review's limit of 1,000,000 entries in all; split the work into parts")
		}
	}
	return nil
}

// fairest judges the work under the usual signs, and under another convention if the work bears that out.
func fairest(in Input, tables []*worked.Table) *judge {
	best := judgeAll(in, tables, convention{})
	for _, c := range []convention{{reversed: true}, {oppositeCorner: true}, {reversed: true, oppositeCorner: true}} {
		if !best.hasSlipIn(c) {
			continue
		}
		other := judgeAll(in, tables, c)
		endsAtOnce := other.pivots == 1 && !c.oppositeCorner && other.ending().isVerdict()
		isBorneOut := other.pivots >= 2 || endsAtOnce
		if isBorneOut && other.slipCount() < best.slipCount() {
			best = other
		}
	}
	return best
}

// Correct reports whether nothing is wrong, finished or not.
func (r *Result) Correct() bool { return r.FirstWrong() == 0 }

// FirstWrong returns the number of the first table with a slip, from 1, or else 0.
func (r *Result) FirstWrong() int {
	return 1 + slices.IndexFunc(r.Tables, func(t Mark) bool { return len(t.Slips) > 0 })
}
