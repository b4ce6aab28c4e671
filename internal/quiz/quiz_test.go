package quiz

import (
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

func TestAnySpellingOfARowIsAcceptedAndSlipsAreNamedByPlace(t *testing.T) {
	first := simplex.Begin(fixtures.Problem(t, "many-optima"), simplex.X0Start)
	show, s := view.New(first.Form, view.Options{}), first.ToChoice().Next(simplex.Dantzig)
	q := Row(show, s, s.Move.Enter)
	for typed, want := range map[string]string{
		"2 - 1/2 x2 - 1/2 x3": "", "x1 = -0.5x3 + 2 - x₂/2": "", "(4 - x2 - x3)/2": "",
		"2 + x2/2 - x3/2": "The coefficient of x2 has the wrong sign. The rest is right.",
		"2 - 2x2 - x3/2":  "upside down", "4 - x2 - x3": "not divided by the coefficient of x1", "2 - x4": "x4 is basic now", "2 - x9": "not a variable here", "2 -": "could not be read",
	} {
		if got := q.Judge(typed); got.Right() != (want == "") || !strings.Contains(got.Text.String(), want) {
			t.Errorf("%q: %s", typed, got.Text)
		}
	}
}

// In first-pivots, x1 = 40 − x5 goes into x4 = 100 − 2x1 − x2, which is the row 2 1 0 1 0 100.
func TestATypedRowGetsTheCauseOfItsSlip(t *testing.T) {
	first := simplex.Begin(fixtures.Problem(t, "first-pivots"), simplex.X0Start)
	s := first.ToChoice().Next(simplex.Dantzig)
	for _, c := range []struct {
		view        view.Mode
		typed, want string
	}{
		{view.Dictionary, "180 - 2x5 - x2", "put in with the opposite sign"},
		{view.Dictionary, "60 + x5 - x2", "multiplied by -1, which is not its coefficient"},
		{view.Dictionary, "100 + 2x5 - x2", "The constant was copied from the old row"},
		{view.Dictionary, "20 - x2", "The coefficient of x5 is missing"},
		{view.Tableau, "4 1 0 1 2 180", "added, where it had to be subtracted"},
		{view.Tableau, "0 -1 0 -1 2 -20", "The whole row has the opposite sign"},
		{view.Equations, "2 1 0 1 0 100", "copied unchanged"},
	} {
		show := view.New(first.Form, view.Options{View: c.view})
		if got := Row(show, s, show.Lookup("x4")).Judge(c.typed); got.Right() || !strings.Contains(got.Text.String(), c.want) {
			t.Errorf("%q: %s", c.typed, got.Text)
		}
	}
}

// At every step of every kind of walk, the questions accept what the walk does and explain all else.
func TestQuestionsAgreeWithTheWalk(t *testing.T) {
	for seed := range 400 {
		first, rule := simplex.Begin(fixtures.Random(seed), simplex.Starts()[seed%4]), simplex.Rules()[seed%5]
		show := view.New(first.Form, view.Options{Notation: notation.All()[seed%len(notation.All())], View: []view.Mode{view.Dictionary, view.Tableau, view.Equations}[seed%7%3]})
		for s := range first.Steps(t.Context(), simplex.Plan{Rule: rule, MaxPivots: 100}) {
			var questions []*Question
			if s.HasDictionary() && !s.Kind.IsFinal() {
				questions = append(questions, Verdict(show, s), Row(show, s, simplex.None))
				for _, v := range s.Dict.Basic() {
					questions = append(questions, Row(show, s, v))
				}
			}
			if s.Task() != simplex.NoTask {
				questions = append(questions, First(show, s, rule, true), Second(show, s, s.First(rule), rule, true))
			}
			for _, q := range questions {
				if q.Typed() && (!q.Judge(q.Answer).Right() || q.Judge(q.Spoiled).Mistake != Arithmetic) {
					t.Fatalf("seed %d: %q gets %s, and %q gets %s", seed, q.Answer, q.Judge(q.Answer).Text, q.Spoiled, q.Judge(q.Spoiled).Text)
				}
				for k, option := range q.Options {
					if got := option.Judge(); got.Right() != (k == q.Best) && s.Task() != simplex.Lift || len(got.Text) == 0 {
						t.Fatalf("seed %d: %s %s gets %+v", seed, q.Prompt, option.Label, got)
					}
				}
			}
		}
	}
}
