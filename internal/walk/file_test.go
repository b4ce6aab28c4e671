package walk

import (
	"io"
	"os"
	"reflect"
	"strings"
	"testing"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

func sample(t testing.TB) string {
	data, err := os.ReadFile("testdata/version1.walk")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func read(text string) (Setup, error) { return Read("f", []byte(text), lpfile.Auto, Setup{}) }

// The samples are files as version 1 stores them. They must open in every later release.
func TestStoredSamplesOpen(t *testing.T) {
	setup, err := read(sample(t))
	if err != nil {
		t.Fatal(err)
	}
	want := Setup{
		Name: "homework", File: setup.File, Options: view.Options{Notation: winston(t), View: view.Revised, Decimal: true, Matrix: true},
		Basis: []string{"x3", "x4"}, Pivots: []string{"dual", "x1/x3", "bland", "x2/x4"},
		Saved: true, Place: Place{Step: 6, Beat: simplex.SecondChoice, First: "x4", Second: "x2"}, Declared: new(simplex.Optimal),
	}
	again, _ := read(setup.Text())
	if !reflect.DeepEqual(setup, want) || !reflect.DeepEqual(again, setup) {
		t.Errorf("got %+v, then %+v", setup, again)
	}
	if w, err := setup.Prepare(); err != nil || w.Tip.Step.Dict.Value().String() != "320" || w.Plan.Rule != simplex.Bland {
		t.Errorf("got %+v, %v", w, err)
	}
	t.Setenv("PIVOTLAB_HOME", "testdata")
	if got, err := RememberedNotation(); got.String() != "bottom-row" || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAWalkKeepsHowItReachesStandardForm(t *testing.T) {
	text, err := os.ReadFile("testdata/version3.walk")
	if err != nil {
		t.Fatal(err)
	}
	setup, err := read(string(text))
	if err != nil || setup.Text() != string(text) {
		t.Fatalf("got %v, and saved again it is\n%s", err, setup.Text())
	}
	w, err := setup.Prepare()
	if err != nil || len(w.First.Form.Eliminations) != 1 || w.First.Solve(simplex.Bland).Verdict.Objective.String() != "3" {
		t.Errorf("got %+v, %v", w, err)
	}
}

func TestMethodsWithNothingToWorkOnAreNotSaved(t *testing.T) {
	setup, _ := read(sample(t))
	want := setup.Text()
	setup.Abs, setup.Free = lp.SplitAbs, lp.EliminateFree
	if got := setup.Text(); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestMistakesInAWalkNameThePlace(t *testing.T) {
	for change, want := range map[[2]string]string{
		{"walk 1", "walk 99"}:           "f:1:1: this pivotlab reads walks of version 1",
		{"rule: dantzig", "rule: best"}: "f:10:7: the valid values are dantzig",
		{"matrix:", "matrx:"}:           `f:7:8: "matrx" is not a setting`,
		{">= 24", ">="}:                 "f:22:14: the right-hand side is missing",
	} {
		if _, err := read(strings.Replace(sample(t), change[0], change[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %s", change, err, want)
		}
	}
}

func FuzzWalkFile(f *testing.F) {
	f.Add(sample(f))
	f.Add("pivotlab walk 1\nstart: big-m\npivots: x1/a1, optimal, x2/none, again\nproblem:\nmax x1 + x2\nx1 >= 1")
	f.Add("pivotlab walk 3\ninteger: branch\nchoices: on:y, up:1, bland, on:x, down:1\nnode: 2\nstage: judged\nproblem:\nmax x + y\n2x <= 3\n2y <= 5")
	f.Fuzz(func(t *testing.T, text string) {
		setup, err := read(text)
		if err != nil {
			return
		}
		if w, err := setup.Prepare(); err == nil {
			w.Plan.MaxPivots = 50
			if err := Export(LaTeX.Writer(io.Discard, markup.Plain), LaTeX, w.Display, w.Steps(t.Context()), report.Parts{Steps: true, Dual: true}); err != nil {
				t.Error(err)
			}
		}
	})
}

func winston(t *testing.T) notation.Notation {
	n, err := Choose("winston", notation.All())
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestAWalkCarriesItsOwnNotation(t *testing.T) {
	text, err := os.ReadFile("testdata/version2-notation.walk")
	if err != nil {
		t.Fatal(err)
	}
	setup, err := read(string(text))
	if err != nil {
		t.Fatal(err)
	}
	style := setup.Notation.Style()
	if style.Name != "or-1" || style.Words.PivotRow != "row: the working one" || setup.View != view.Equations || setup.Start != simplex.BigM {
		t.Errorf("got %+v in %+v", style, setup)
	}
	if again := setup.Text(); again != string(text) {
		t.Errorf("saved again it is\n%s", again)
	}
	_, err = read(strings.Replace(string(text), "view: tableau", "view: grid", 1))
	if err == nil || !strings.Contains(err.Error(), `f:5:22: "grid" will not do here`) {
		t.Errorf("got %v", err)
	}
}
