package solver

import (
	"strings"

	"pivotlab/internal/lpfile/source"
)

// RecognisesMPS reports whether a file has the sections of MPS.
func RecognisesMPS(src *source.Source) bool {
	var rows, columns bool
	for line := range strings.Lines(src.Text) {
		line = strings.TrimSpace(line)
		head := strings.ToLower(line[:min(len(line), 40)])
		word, rest, _ := strings.Cut(strings.ReplaceAll(head, "\t", " "), " ")
		switch {
		case word == "rows" && isMPSRemark(rest):
			rows = true
		case word == "columns" && isMPSRemark(rest), head == "endata":
			columns = true
		}
		if rows && columns {
			return true
		}
	}
	return false
}

// isMPSRemark reports whether a text may follow the name of a section: nothing, a count or a comment.
func isMPSRemark(text string) bool {
	text = strings.TrimSpace(text)
	return source.AllDigits(text) || StartsMPSComment(source.Field{Text: text})
}
