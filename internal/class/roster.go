// Package class reads rosters, and keeps the folder of an assignment: an exercise for each student, and its record.
package class

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"pivotlab/internal/lpfile/source"
)

const (
	mostStudents = 2000
	separators   = "\t;,"
)

var heading = source.LazyPattern(`(?i)^(#|((student|user|sis|sis user|login|first|last|full|family|given)[ _-]?)?` +
	`(ids?|names?|students?|number|no\.?|login|e-?mail)|id[ _-]number|e-?mail address|surname|netid|` +
	`matrikelnummer|nachname|nom|nombre|nome|matricule|matrícula|étudiant|фамилия|фио|学号|姓名):?$`)

var idHeading = source.LazyPattern(`(?i)\bid\b`)

// ReadRoster returns the first field of each line, once each, with notes on what was passed over.
// The name is for messages.
func ReadRoster(name string, data []byte) (ids []ID, notes []string, err error) {
	text, guessed, err := source.Decode(name, data)
	if err != nil {
		return nil, nil, fmt.Errorf("%s is not a text file of up to 8 MB; save the roster as CSV", name)
	}
	if guessed != "" {
		notes = append(notes, "The roster is not UTF-8, so it was read as "+guessed+".")
	}
	entries, err := firstFields(name, text)
	if err != nil {
		return nil, nil, err
	}
	entries, passedOver := belowHeading(entries)
	notes = append(notes, passedOver...)
	byFile := map[string]entry{}
	for _, e := range entries {
		earlier, seen := byFile[e.id.key()]
		mistake := &source.Error{File: name, Line: e.line, Column: 1}
		switch {
		case e.id == "":
			mistake.Message = "this line has no ID; put one in its first field"
		case len(e.id) > longestID:
			mistake.Message = "this ID is too long for a file's name; put a short one in the first field"
		case seen && earlier.id == e.id:
			notes = append(notes, fmt.Sprintf("Lines %d and %d both have the ID %q, which gets one exercise.", earlier.line, e.line, e.id))
			continue
		case seen:
			mistake.Message = fmt.Sprintf("%q would share a file with %q of line %d; change one of them", e.id, earlier.id, earlier.line)
		case len(ids) == mostStudents:
			mistake.Message = fmt.Sprintf("this is past the limit of %d students; split the roster", mostStudents)
		default:
			byFile[e.id.key()], ids = e, append(ids, e.id)
			continue
		}
		return nil, nil, mistake
	}
	if len(ids) == 0 {
		return nil, nil, fmt.Errorf("%s lists no students; write one ID to a line", name)
	}
	return ids, notes, nil
}

type entry struct {
	id     ID
	line   int
	others []string // the further fields
}

func (e entry) isHeading() bool { return heading().MatchString(string(e.id)) }

// belowHeading returns the entries without their heading, and without a title or the like above it.
func belowHeading(entries []entry) (rest []entry, notes []string) {
	const mostAbove = 5
	hasColumns := func(e entry) bool { return e.isHeading() && len(e.others) > 0 }
	k := slices.IndexFunc(entries[:min(len(entries), mostAbove+1)], hasColumns)
	if k < 0 && (len(entries) == 0 || entries[0].id != "" && !entries[0].isHeading()) {
		return entries, nil
	}
	head := entries[max(k, 0)]
	if k > 0 {
		notes = append(notes, fmt.Sprintf("Line %d was taken for a heading, and passed over with all that is above it.", head.line))
	} else {
		notes = append(notes, fmt.Sprintf("Line %d was taken for a heading, and passed over.", head.line))
	}
	if column := slices.IndexFunc(head.others, idHeading().MatchString); column >= 0 && !idHeading().MatchString(string(head.id)) {
		notes = append(notes, fmt.Sprintf("The IDs are taken from the first column. To use %q, move that column to the front.", head.others[column]))
	}
	return entries[max(k, 0)+1:], notes
}

// firstFields leaves out blank lines, the fences of a Markdown block, and the line by which Excel names its separator.
func firstFields(name, text string) ([]entry, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separatorOf(text), -1, true
	var entries []entry
	var start int64
	for {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return entries, nil
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		line, _ := reader.FieldPos(0)
		record := text[start:reader.InputOffset()]
		start = reader.InputOffset()
		if strings.Contains(strings.Join(fields, ""), "\n") && !isStrict(record, reader.Comma) {
			return nil, &source.Error{File: name, Line: line, Column: 1, Message: "a quotation mark on this line is not closed; close it or remove it"}
		}
		isMarkup := strings.HasPrefix(fields[0], "```") || line == 1 && strings.HasPrefix(fields[0], "sep=")
		isPoints := strings.EqualFold(strings.TrimSpace(fields[0]), "Points Possible") // a line of Canvas's gradebook
		if isMarkup || isPoints || strings.TrimSpace(strings.Join(fields, "")) == "" {
			continue
		}
		entries = append(entries, entry{ID(strings.Join(strings.Fields(fields[0]), " ")), line, fields[1:]})
	}
}

// isStrict reports whether a record's quotation marks are in order. A stray one within a line is
// harmless, but one that is left open would swallow the students below it.
func isStrict(record string, separator rune) bool {
	reader := csv.NewReader(strings.NewReader(record))
	reader.Comma = separator
	_, err := reader.Read()
	return err == nil
}

// separatorOf returns the separator that the most lines have outside quotes. Of equals, a comma is the
// likeliest to be part of a name.
func separatorOf(text string) rune {
	var lines [len(separators)]int
	for line := range strings.Lines(quoted().ReplaceAllString(text, "")) {
		for k, separator := range separators {
			if strings.ContainsRune(line, separator) {
				lines[k]++
			}
		}
	}
	return rune(separators[slices.Index(lines[:], slices.Max(lines[:]))])
}

var quoted = source.LazyPattern(`"[^"]*"`)
