// Package lpfile reads and writes problem files.
//
// The formats that write algebra share one scanner, one expression parser and
// one draft of the problem. A reader that meets a mistake calls fail, which
// unwinds to [Read] and comes out as an [*Error].
package lpfile

import (
	"strings"

	"pivotlab/internal/lp"
)

// A Format is a way of writing a problem down.
type Format int8

// The formats.
const (
	Auto Format = iota // told from the content
	Text
	Table
	CPLEX
	LPSolve
	LINDO
	MPS
	NumericDictionary
)

// Formats returns every format that can be read, the default first.
func Formats() []Format {
	return []Format{Auto, Text, Table, CPLEX, LPSolve, LINDO, MPS, NumericDictionary}
}

// String returns the format's name in flags.
func (f Format) String() string {
	return [...]string{"auto", "text", "csv", "cplex", "lpsolve", "lindo", "mps", "dictionary"}[f]
}

// Title names the format in words.
func (f Format) Title() string {
	return [...]string{"", "textbook form", "a table", "CPLEX LP", "lp_solve LP", "LINDO", "MPS", "a numeric dictionary"}[f]
}

// A File is a problem as it was understood.
type File struct {
	Problem *lp.Problem // always linear; its Origin tells of one that was not
	Format  Format
	Text    string // as it was typed, decoded
	// Notes tell of every assumption that could change the answer.
	Notes []string
}

// A reading is one attempt to understand a file.
type reading struct {
	format Format
	read   func(*draft)
}

func readingsOf(formats ...Format) []reading {
	var readings []reading
	for _, f := range formats {
		read := [...]func(*draft){nil, readText, readTable, readCPLEX, readLPSolve, readLINDO, readFreeMPS, readNumericDictionary}[f]
		if readings = append(readings, reading{f, read}); f == MPS {
			readings = append(readings, reading{f, readFixedMPS})
		}
	}
	return readings
}

// Read reads a problem. The name is for messages; any error is an [*Error].
func Read(name string, data []byte, format Format) (*File, error) {
	text, guessed, err := Decode(name, data)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, &Error{File: name, Line: 1, Column: 1, Message: `the file is empty; begin with a line like "max 3x1 + 2x2", then write one row to a line`}
	}
	src, formats := newSource(name, text), []Format{format}
	if format == Auto {
		formats = candidates(src)
	}
	d, format, mistake := firstThatReads(src, readingsOf(formats...))
	if mistake != nil {
		return nil, mistake
	}
	if guessed {
		d.note("The file is not UTF-8, so it was read as Windows-1252.")
	}
	file := &File{Format: format, Text: text}
	if refusal := attempt(func() { file.Problem = d.finish() }); refusal != nil {
		return nil, refusal
	}
	file.Notes = d.notes
	return file, nil
}

// firstThatReads takes the first reading without doubts, or else the likeliest
// one with a note. If all fail, it reports the one that got furthest; the
// textbook form's advice suits most people, so that wins a tie or when nothing
// hinted at another format.
func firstThatReads(src *source, readings []reading) (*draft, Format, *Error) {
	var furthest *Error
	var doubted *draft
	for k, r := range readings {
		d := newDraft(src)
		err := attempt(func() { r.read(d) })
		switch {
		case err == nil && (d.doubt == "" || len(readings) == 1):
			return d, r.format, nil
		case err == nil && k == 0:
			doubted = d
		case err == nil:
		case err.final:
			return nil, Auto, err
		case furthest == nil, r.format == Text && err.Line == furthest.Line, readings[0].format != Text && err.Line > furthest.Line:
			furthest = err
		}
	}
	if doubted == nil {
		return nil, Auto, furthest
	}
	doubted.note("The file was read as " + readings[0].format.Title() + ". " + doubted.doubt)
	return doubted, readings[0].format, nil
}
