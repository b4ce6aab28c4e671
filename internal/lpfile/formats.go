package lpfile

import (
	"pivotlab/internal/lpfile/arrays"
	"pivotlab/internal/lpfile/draft"
	"pivotlab/internal/lpfile/numeric"
	"pivotlab/internal/lpfile/solver"
	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/lpfile/table"
	"pivotlab/internal/lpfile/textbook"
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
	Arrays
	Tableau // or dictionaries from the middle of the method
)

// A reader is all that this package knows of a format.
type reader struct {
	name  string // in flags and saved walks
	title string // in sentences
	read  func(*draft.Draft)
	// readOtherwise, if there is one, is tried when read fails.
	readOtherwise func(*draft.Draft)
	// recognises reports whether a file can be in no other format. The formats
	// that write algebra have none, since they are told apart by trying them. MPS is asked for before all.
	recognises func(*source.Source) bool
}

// readers lists the formats. Of two that recognise a file, the later one reads it.
var readers = [...]reader{
	Auto:              {name: "auto"},
	Text:              {name: "text", title: "textbook form", read: textbook.Read},
	Table:             {name: "csv", title: "a table", read: table.Read, recognises: table.Recognises},
	CPLEX:             {name: "cplex", title: solver.CPLEXTitle, read: solver.ReadCPLEX},
	LPSolve:           {name: "lpsolve", title: "lp_solve LP", read: solver.ReadLPSolve},
	LINDO:             {name: "lindo", title: solver.LINDOTitle, read: solver.ReadLINDO},
	MPS:               {name: "mps", title: "MPS", read: solver.ReadFreeMPS, readOtherwise: solver.ReadFixedMPS},
	NumericDictionary: {name: "dictionary", title: "a numeric dictionary", read: numeric.Read, recognises: numeric.Recognises},
	Arrays:            {name: "linprog", title: "arrays for linprog", read: arrays.Read, recognises: arrays.Recognises},
	Tableau:           {name: "tableau", title: "a tableau"}, // it gives more than a draft holds; see tableau.go
}

// Formats returns every format that can be read, the default first.
func Formats() []Format {
	formats := make([]Format, len(readers))
	for k := range formats {
		formats[k] = Format(k)
	}
	return formats
}

// String returns the format's name in flags.
func (f Format) String() string { return readers[f].name }

// Title names the format in words.
func (f Format) Title() string { return readers[f].title }
