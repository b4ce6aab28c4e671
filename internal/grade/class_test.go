package grade

import (
	"cmp"
	"strings"
	"testing"

	"pivotlab/internal/class"
	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/markup"
	"pivotlab/internal/slip"
)

func TestGoldenEveryMistakeCountsOnceForAStudent(t *testing.T) {
	all := []mistake{otherPivot, offRule, unfinished, noVerdict, notJudged}
	for cause := slip.Setup; cause <= slip.Arithmetic; cause++ {
		all = append(all, mistakeOf(cause))
	}
	c := NewClass([]class.ID{"ann", "bo"}, map[class.ID][]HandIn{
		"ann": {{ID: "ann", Mark: Mark{tally: tally{mistakes: all}}}},
		"bo":  {{ID: "bo", Mark: Mark{tally: tally{mistakes: []mistake{noVerdict, noVerdict}}}}},
	}, nil)
	var text strings.Builder
	doc := markup.NewTextWriter(&text, markup.ASCII)
	if err := cmp.Or(doc.Write(c.Blocks()...), doc.Close()); err != nil {
		t.Fatal(err)
	}
	golden.Check(t, "mistakes", text.String())
}
