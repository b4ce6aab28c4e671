package quiz

import (
	"slices"
	"testing"

	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/rational"
)

func askFor(num, den int64) *Question { return Value(notation.WithoutM(rational.New(num, den)), nil) }

func TestNumbersAreReadAsPeopleTypeThem(t *testing.T) {
	for typed, want := range map[string][2]int64{
		"3 3/8": {27, 8}, "-3 3/8": {-27, 8}, "−3⅜": {-27, 8}, "⅜": {3, 8}, "-½": {-1, 2}, "z = 3 3/8": {27, 8}, "27 / 3 3/8": {8, 1},
		"32 million": {32e6, 1}, "$1.5 Million": {15e5, 1}, "1½ million": {15e5, 1}, "1,000": {1000, 1}, "-$1,234,567.5": {-2469135, 2},
		"$320": {320, 1}, "2,5": {5, 2}, "0,375": {3, 8}, "1,000 1/2": {2001, 2}, "3 3/8 = 27/8": {27, 8},
		"10 000": {10000, 1}, "1 250 000.5": {2500001, 2}, "3 100/101": {403, 101}, "40%": {2, 5}, "12.5 per cent": {1, 8}, "33 1/3%": {1, 3}, "2^6-1": {63, 1}, "2⁶ − 1": {63, 1}, "-2**4": {-16, 1}, "3*10^2": {300, 1},
	} {
		if got := askFor(want[0], want[1]).Judge(typed); !got.Right() {
			t.Errorf("%q: %s", typed, got.Text)
		}
	}
	for _, typed := range []string{"3 8/3", "1,2,3", "1.000,5", "3 1/2.5", "million", "3 1/0", "2^0.5", "9^999", "2^3^2", "y3 = 3, y1 = 7", "y1=2 and y2=7", "x <= 7", "7 less"} {
		if got := askFor(7, 1).Judge(typed); got.Mistake != Unreadable {
			t.Errorf("%q: %s", typed, got.Text)
		}
	}
}

func TestGoldenAnswersAsPeopleTypeThem(t *testing.T) {
	var out sheet
	out.question(askFor(5, 3), "1 2/3", "1.666667", "1,67", "1.7", "1.70", "1.666", "2", "-1.667", "1,667", "5/3 = 1.67", "1 67", "y1 = 2, y2 = 5/3")
	out.question(askFor(27, 8), "3.375", "3.38", "3,375", "3.374")
	typed := map[view.Mode][]string{
		view.Dictionary: {
			"1 1/3 - 1/3 x2 - ⅓x3", "1.333 - 0.333x2 - 0.333 x3", "1.3 - x2/3 - x3/3", "1.333 + x2/3 - x3/3",
			"1.666667 - x2/3 - x3/3", "2 - x4", "4 - 2x1 - x2",
		},
		view.Tableau: {
			"1 1/3 1/3 0 1 1/3", "1, 1/3, 1/3, 0, 1 1/3", "1 ⅓ ⅓ 0 1⅓", "1 0,33 0,33 0 1,33", "1 0.333 0.333 0 1.666667", "1 0.333 0.333 0 2 1/3",
		},
	}
	for _, mode := range []view.Mode{view.Dictionary, view.Tableau} {
		show, steps := stepsOf(t, "max 3x1 + x2\n3x1 + x2 <= 4\nx1 <= 2", walk.Setup{Options: view.Options{View: mode}})
		pivoted := steps[0].ToChoice().Next(simplex.Dantzig)
		out.question(Row(show, pivoted, pivoted.Move.Enter), typed[mode]...)
	}
	golden.Check(t, "numerals", out.String())
}

func FuzzTypedAnswers(f *testing.F) {
	for _, seed := range []string{"-3 3/8", "$1,000.5", "32 million", "1 0,33 1⅓", "1.667", "5/3 = .5"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		cells, _ := splitRow(typed, 3)
		for _, text := range append(cells, typed) {
			got := askFor(5, 3).Judge(text)
			if len(got.Text) == 0 || got.Right() && askFor(-5, 3).Judge(text).Right() {
				t.Errorf("%q gets %+v", text, got)
			}
		}
	})
}

func TestAPercentageMayHaveItsSign(t *testing.T) {
	q := askFor(4, 1)
	q.InPerCent()
	for typed, isRight := range map[string]bool{"4": true, "4%": true, "4 percent": true, "400%": false, "0.04": false} {
		if got := q.Judge(typed); got.Right() != isRight {
			t.Errorf("%q: %s", typed, got.Text)
		}
	}
}

func TestAnAnswerMayRepeatTheUnitOfItsQuestion(t *testing.T) {
	q := askFor(20, 1)
	q.Prompt = markup.Words("How many million men does that reach?")
	for typed, isRight := range map[string]bool{"20 million": true, "20 million men": true, "21 million": false, "20 billion": false, "20 women": false, "20 km": true} {
		if got := q.Judge(typed); got.Right() != isRight {
			t.Errorf("%q: %s", typed, got.Text)
		}
	}
}

func TestGoldenRowsThatAreNotWorkedThrough(t *testing.T) {
	const problem = "max 3x1 + x2\n2x1 + x2 <= 8\n3x1 + 4x2 <= 18"
	var out sheet
	show, steps := stepsOf(t, problem, walk.Setup{})
	pivoted := steps[slices.IndexFunc(steps, func(s *simplex.Step) bool { return s.Kind == simplex.Pivoted })]
	out.question(Row(show, pivoted, simplex.None), "x1 + x4")
	show, _ = stepsOf(t, problem, walk.Setup{Options: view.Options{View: view.Tableau}})
	out.question(Row(show, pivoted, show.Lookup("x4")), "-3 1 -3 1 -6")
	golden.Check(t, "unfinished-rows", out.String())
}
