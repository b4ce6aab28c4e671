package class

import (
	"path/filepath"
	"strings"
	"unicode"

	"golang.org/x/text/cases"

	"pivotlab/internal/lpfile/source"
)

// An ID names a student, as the roster has it. It may hold anything, so only its Stem goes into a path.
type ID string

const longestID = 150 // bytes

// reserved matches the devices of Windows, and the assignment's own documents.
var reserved = source.LazyPattern(`(?i)^((con|prn|aux|nul|com\d|lpt\d) *(\.|$)|(` + SheetStem + `|` + KeyStem + `)([. ]|$))`)

// Stem returns the name of the student's files, without an extension. It is safe on every system.
func (id ID) Stem() string {
	stem := []rune(string(id))
	for k, r := range stem {
		isLetterOrDigit := unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit)
		isInside := k > 0 && k < len(stem)-1
		isPlainSign := isInside && strings.ContainsRune(" .,-+@'’", r)
		if !isLetterOrDigit && !isPlainSign {
			stem[k] = '_'
		}
	}
	if reserved().MatchString(string(stem)) {
		return "_" + string(stem)
	}
	return string(stem)
}

// key is the same for IDs whose files some system would not tell apart.
func (id ID) key() string { return cases.Fold().String(id.Stem()) }

// IDOf returns the ID that a handed-in file's name claims.
func IDOf(path string) ID {
	name := filepath.Base(path)
	return ID(source.Clean(strings.TrimSuffix(name, filepath.Ext(name))))
}
