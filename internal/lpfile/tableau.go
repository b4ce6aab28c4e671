package lpfile

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/lpfile/clean"
	"pivotlab/internal/lpfile/pasted"
	"pivotlab/internal/lpfile/solver"
	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/lpfile/worked"
)

// holdsWork reports whether a text is to open at a table. A single
// dictionary that the textbook form can read is a problem in that form.
func (doc Document) holdsWork(src *source.Source) bool {
	if isPlainlyAProblem(src.Text) || solver.RecognisesMPS(src) {
		return false
	}
	if worked.HoldsTableau(src) {
		return !doc.isOtherTable(src)
	}
	if len(src.Text) > longestCompared {
		return false
	}
	work, err := worked.Read(src, doc.Hints.Options)
	if err != nil || len(work.Tables) == 0 || slices.ContainsFunc(work.Tables, isNoWholeDictionary) {
		return false
	}
	_, mistake := readSource(clean.Unwrap(src), Auto, nil)
	switch {
	case mistake == nil:
		return repeatsObjective(work.Tables)
	case len(work.Tables) > 1, doc.problemAbove(work) != nil:
		return true
	}
	standsAlone := !holdsMathematics(work.Before) && !holdsMathematics(src.Text[work.Tables[0].To:])
	return standsAlone && doc.Hints.Sense != nil && LacksDirection(mistake)
}

// isPlainlyAProblem spares most problems the search for a table. It reports whether all lines with a digit or
// an = are inequalities, but for one, in a text without markup that could put a table's rows on one line.
func isPlainlyAProblem(text string) bool {
	inequalities, others := 0, 0
	for line := range strings.Lines(text) {
		isEquation := strings.Count(line, "=") > strings.Count(line, "<=")+strings.Count(line, ">=")
		switch {
		case strings.HasPrefix(line, "#"):
		case !isEquation && (strings.ContainsAny(line, "≤≥") || strings.Contains(line, "=")):
			inequalities++
		case strings.ContainsAny(line, "0123456789="):
			others++
		}
	}
	return inequalities > 0 && others <= 1 && !strings.ContainsAny(text, `\[`) && !strings.Contains(text, "</")
}

// isOtherTable reports whether another format accounts for what looks like a tableau:
// a sheet with a cell for an operator, or bare numbers.
func (doc Document) isOtherTable(src *source.Source) bool {
	if inequalityCell().MatchString(src.Text) {
		return true
	}
	work, err := worked.Read(src, doc.Hints.Options)
	isBare := err == nil && !slices.ContainsFunc(work.Tables, func(t *worked.Table) bool { return t.Layout.Headings })
	if !isBare && !operatorCell().MatchString(src.Text) {
		return false
	}
	r, mistake := readSource(clean.Unwrap(src), Auto, nil)
	return mistake == nil && (isBare || r.format == Table)
}

var (
	operatorCell   = source.LazyPattern(`[;,|\t ]"?([<>=≤≥]|[<>]=|=[<>])"?[;,|\t ]`)
	inequalityCell = source.LazyPattern(`[;,]"?([≤≥]|[<>]=)"?[;,]`) // which no tableau and no problem above one has
)

func isNoWholeDictionary(t *worked.Table) bool {
	return t.Kind != worked.Dictionary || len(t.Objectives) == 0 || len(t.Rows) == 0
}

func repeatsObjective(tables []*worked.Table) bool {
	return slices.ContainsFunc(tables[1:], func(t *worked.Table) bool { return t.Objectives[0].Name == tables[0].Objectives[0].Name })
}

// problemAbove returns the problem that stands above the tables, or nil.
func (doc Document) problemAbove(work *worked.Work) *reading {
	if !holdsMathematics(work.Before) {
		return nil
	}
	r, mistake := readDirected(clean.Unwrap(source.New(doc.Name, work.Before)), Auto, doc.Hints.Sense)
	if mistake != nil || len(r.problem.Rows) == 0 {
		return nil
	}
	return r
}

func holdsMathematics(text string) bool { return relation().MatchString(text) }

var relation = source.LazyPattern(`[\pL\d})] *&? *([<>=≤≥]|\\[lg]e).*[\pL\d]`)

// readWork opens the last table of a text.
func (doc Document) readWork(src *source.Source) (*File, error) {
	work, err := worked.Read(src, doc.Hints.Options)
	if err != nil {
		return nil, err
	}
	tables := slices.DeleteFunc(slices.Clone(work.Tables), (*worked.Table).IsDual)
	if len(tables) == 0 {
		tables = work.Tables
	}
	if len(tables) == 0 {
		const advice = "there is no tableau here; write a line of the variables' names, then one row of numbers to a line"
		return nil, &Error{File: doc.Name, Line: 1, Column: 1, Message: advice}
	}
	last := tables[len(tables)-1]
	context := pasted.Context{Habits: doc.Hints.Habits, Sense: doc.Hints.Sense, Earlier: tables[:len(tables)-1]}
	above := doc.problemAbove(work)
	if above != nil {
		context.Problem = above.problem
	}
	opening, err := pasted.Open(last, context)
	if err != nil {
		return nil, err
	}
	notes := notesOnTheRest(src, work, last, above != nil)
	if opening.IsStated {
		notes = append(notes, above.Notes...)
	}
	return &File{
		Problem: opening.Problem, Format: Tableau, Text: doc.Text, Table: opening, Hints: doc.Hints,
		Notes: slices.Concat(notes, opening.Notes, doc.Notes),
	}, nil
}

// notesOnTheRest tells of all that the text holds besides the table that is opened.
func notesOnTheRest(src *source.Source, work *worked.Work, opened *worked.Table, hasProblem bool) (notes []string) {
	const review = ` "pivotlab review" checks the steps that lead to it.`
	line := src.LineOf(opened.From)
	switch {
	case len(work.Tables) > 1:
		notes = append(notes, fmt.Sprintf("The text holds %d tables, and the walk begins at the last, on line %d.", len(work.Tables), line)+review)
	case hasProblem:
		notes = append(notes, fmt.Sprintf("The text holds a problem and a table, and the walk begins at the table, on line %d.", line)+review)
	}
	if at := relation().FindStringIndex(work.Before); at != nil && !hasProblem {
		notes = append(notes, fmt.Sprintf("Line %d: the text above the table is no whole problem, so it can give no more than the direction: %s",
			src.LineOf(at[0]), source.Quote(src.LineAt(at[0]))))
	}
	end := work.Tables[len(work.Tables)-1].To
	for rest := range src.Lines() {
		if rest.At >= end && wordsOrNumbers().MatchString(rest.Text) {
			return append(notes, fmt.Sprintf("Line %d: what follows the table was not read: %s", src.LineOf(rest.At), source.Quote(src.LineAt(rest.At))))
		}
	}
	return notes
}

// wordsOrNumbers matches a line that does more than close the markup around a table.
var wordsOrNumbers = source.LazyPattern(`^[^\\\[<]*[\pL\d]`)
