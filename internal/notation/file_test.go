package notation

import (
	"errors"
	"os"
	"reflect"
	"strings"
	"testing"

	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/simplex"
)

func sample(t testing.TB) string {
	text, err := os.ReadFile("testdata/version1.notation")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestAVersion1FileOpensWhole(t *testing.T) {
	want := Style{
		Source: sample(t), Name: "or-1", Summary: "as on the slides", View: Tableaux, Start: simplex.BigM,
		ObjectiveAtFoot: true, Signs: ZjMinusCj, Objective: "F", NumbersByRow: true,
		Columns: []TableauColumn{{BasicNames, "Base"}, {BasicCosts, "cB"}, {Variables, ""}, {Constants, "b"}, {Ratios, "b/a"}},
		Slack:   []string{"h"}, Surplus: []string{"e"}, Artificial: []string{"a"},
		Words: Vocabulary{Tableau: "table", PivotColumn: "working column", PivotRow: "working row", PivotElement: "pivot"},
	}
	if n, err := Parse("f", sample(t)); err != nil || !reflect.DeepEqual(*n.Style(), want) || n.IsBuiltIn() {
		t.Errorf("got %+v, %v", n.Style(), err)
	}
}

func TestABuiltInNotationIsNoMoreThanItsFile(t *testing.T) {
	for _, builtIn := range All() {
		if n, err := Parse("f", builtIn.Style().Source); err != nil || !reflect.DeepEqual(n.Style(), builtIn.Style()) {
			t.Errorf("%s: got %+v, %v", builtIn, n.Style(), err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample(f))
	for _, n := range All() {
		f.Add(n.Style().Source)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := Parse("f", text)
		if err == nil {
			if style := n.Style(); style.Name == "" || !style.Has(Variables) || !style.Has(Constants) {
				t.Errorf("accepted %+v", style)
			}
			return
		}
		if mistake, ok := errors.AsType[*source.Error](err); !ok || mistake.Line < 1 || mistake.Line > 1+strings.Count(text, "\n") {
			t.Errorf("%v names no line of the file", err)
		}
	})
}

func TestABuiltInFileIsNamedAfterItsNotation(t *testing.T) {
	for k, n := range All() {
		if got := BuiltInNames()[k]; got != n.String() {
			t.Errorf("the file %s holds the notation %s", got, n)
		}
	}
}
