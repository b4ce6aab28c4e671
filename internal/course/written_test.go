package course

import (
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
)

func TestGoldenWrittenQuestionsAreChecked(t *testing.T) {
	var told strings.Builder
	const tables = "max 8x1 + 5x2\n  x1 + x2 <= 6\n  9x1 + 5x2 <= 45"
	for _, c := range []struct{ problem, ask, mistake string }{
		{tables, "model", ""},
		{tables, "standard-form", ""},
		{tables, "dual", ""},
		{tables, "table", ""},
		{tables, "range c1", ""},
		{tables, "range x2", ""},
		{tables, "cut x1", ""},
		{tables, "range wood", "name a row or a variable: c1, c2, x1, x2"},
		{tables, "cut x3", "name a basic variable whose value is not whole"},
		{"max x1\n  x1 - x2 <= 1", "range c1", "the problem has no optimum"},
		{"max x1\n  x1 + x2 <= 1", "cut x1", "a cut needs an optimum that is not whole"},
		{"max x1\n  x1 + x2 <= 1/2", "cut x1", "all rows have whole numbers"},
		{"min |x1 - 2|\n  x1 + x2 <= 1", "dual", "this needs a linear problem"},
		{"max x1\n  x1 + x2 = 1\n  x1 + x2 = 2", "table", "ends before it has a first table"},
	} {
		text := "pivotlab lesson 2\n= Writing\n== Page\n@problem\n  " + c.problem + "\nWrite it.\n@ask " + c.ask
		script, err := Parse("written.lesson", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		err = script.Check(func(*Page) bool { return true })
		if (err == nil) != (c.mistake == "") || err != nil && !strings.Contains(err.Error(), c.mistake) {
			t.Errorf("@ask %s: got %v, want %q", c.ask, err, c.mistake)
		}
		if err != nil {
			told.WriteString(err.Error() + "\n")
		}
	}
	golden.Check(t, "written-mistakes", told.String())
}
