package grade

import (
	"strings"

	"pivotlab/internal/markup"
	"pivotlab/internal/walk"
)

// An Origin tells what a saved walk set out from, which its author was free to choose.
type Origin struct {
	Problem    string   `json:"problem"` // on one line, and cut short if long
	FirstBasis []string `json:"first_basis"`
}

func originOf(w *walk.Walk) *Origin {
	const longest = 300
	var lines []string
	for line := range strings.Lines(mathematics(w.File.Problem)) {
		if line = strings.TrimSpace(line); line != "" && line != "s.t." {
			lines = append(lines, line)
		}
	}
	// Not semicolons, at which some spreadsheets would split the cell.
	problem := []rune(strings.Join(lines, ", "))
	if len(problem) > longest {
		problem = append(problem[:longest], []rune("...")...)
	}
	return &Origin{string(problem), firstBasis(w)}
}

// firstBasis is empty if the verdict comes before any dictionary.
func firstBasis(w *walk.Walk) []string {
	if given := w.GivenBasis(); given != nil {
		return given
	}
	s := w.First
	for s.Dict == nil && !s.Kind.IsFinal() {
		s = s.Next(w.Rule)
	}
	names := []string{}
	if s.Dict != nil {
		for _, v := range s.Dict.Basic() {
			names = append(names, s.Form.Name(v))
		}
	}
	return names
}

func (o *Origin) originBlocks() []markup.Block {
	blocks := []markup.Block{markup.Paragraph(markup.F("Problem: {}", markup.Safe(o.Problem)))}
	if len(o.FirstBasis) > 0 {
		blocks = append(blocks, markup.Paragraph(markup.F("First basis: {}", markup.Safe(strings.Join(o.FirstBasis, ", ")))))
	}
	return blocks
}
