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

// A File is a problem as it was understood.
type File struct {
	Problem *lp.Problem
	// Notes tell of every assumption that could change the answer.
	Notes []string
}

// Read reads a problem. The name is for messages; any error is an [*Error].
func Read(name string, data []byte) (*File, error) {
	text, guessed, err := Decode(name, data)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, &Error{File: name, Line: 1, Column: 1, Message: `the file is empty; begin with a line like "max 3x1 + 2x2", then write one row to a line`}
	}
	d := newDraft(newSource(name, text))
	if err := attempt(func() { readText(d) }); err != nil {
		return nil, err
	}
	if guessed {
		d.note("The file is not UTF-8, so it was read as Windows-1252.")
	}
	return &File{d.finish(), d.notes}, nil
}
