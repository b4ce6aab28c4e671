package quiz

import (
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

const (
	mixedRows   = "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 + 2x2 <= 9\nx1 - x2 = 1"
	glassworks  = "max 3x1 + 5x2\nwood: x1 <= 4\nmetal: 2x2 <= 12\nglass: 3x1 + 2x2 <= 18"
	wholeTables = "max 8x1 + 5x2\nx1 + x2 <= 6\n9x1 + 5x2 <= 45"
)

func writtenWalk(t testing.TB, text string, setup walk.Setup) *walk.Walk {
	t.Helper()
	var err error
	if setup.File, err = lpfile.Read("problem", []byte(text), lpfile.Text); err != nil {
		t.Fatal(err)
	}
	w, err := setup.Prepare()
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestFirstTableInEveryLook(t *testing.T) {
	for _, text := range []string{mixedRows, glassworks, "max 2x1 - x2\nx1 + x2 >= 2\nx1 - x2 <= -1\nx2 <= 5"} {
		for _, n := range notation.All() {
			for _, start := range []simplex.Start{simplex.X0Start, simplex.TwoPhase, simplex.BigM} {
				for _, mode := range []view.Mode{view.Dictionary, view.Tableau} {
					setup := walk.Setup{}.InNotation(n)
					setup.Start, setup.View = start, mode
					w := writtenWalk(t, text, setup)
					q := FirstTable(w.Display, w.First)
					right, wrong, blank := q.Judge(q.Answer), q.Judge(q.Spoiled), q.Judge(q.Start)
					if !right.Right() || !wrong.Wrong() || blank.Mistake != Unreadable {
						t.Errorf("%v %v %v:\n%s\n%s\n%s\n%s", n, start, mode, q.Answer, right.Text, wrong.Text, blank.Text)
					}
				}
			}
		}
	}
}

// written plays a question whose answers are parted by "|" in place of line breaks: first right ones, then others.
func (out *sheet) written(t *testing.T, q *Question, right []string, others ...string) {
	t.Helper()
	out.add("\n")
	out.question(q)
	if q.Start != "" {
		out.add("%s\n", strings.ReplaceAll(q.Start, " \n", " _\n")+"_")
	}
	right, others = append([]string{q.Answer}, right...), append([]string{q.Spoiled}, others...)
	for k, answer := range append(right, others...) {
		feedback := q.Judge(strings.ReplaceAll(answer, "|", "\n"))
		if feedback.Right() != (k < len(right)) {
			t.Errorf("%q is misjudged: %s", answer, feedback.Text)
		}
		out.response(strings.ReplaceAll(answer, "\n", "|"), feedback)
	}
}

func TestGoldenWritten(t *testing.T) {
	out := &sheet{}
	glass, mixed := writtenWalk(t, glassworks, walk.Setup{}), writtenWalk(t, mixedRows, walk.Setup{})
	out.written(t, Model(glass.Problem()),
		[]string{"min -3x1 - 5x2|x2 <= 6|x1 <= 4|3x1 + 2x2 <= 18|x1, x2 >= 0", "max $3x1 + 5x2|50% x2 <= 3|x1 <= 2^2|1 1/2 x1 + x2 <= 9"},
		"", "3x1 + 5x2|x1 <= 4", "max 3x1 + 5x2|x1 <= <= 4", "max 3x1 + 5x2|x1 <= 4|x2 <= 6", "max 3x1 + 5x2|x1 <= 4|x2 <= 6|3x1 + 2x2 <= 16",
		"max 3x1 + 4x2|x1 <= 4|x2 <= 6|3x1 + 2x2 <= 18", "min 3x1 + 5x2|x1 <= 4|x2 <= 6|3x1 + 2x2 <= 18", "max 3x1|x1 <= 4",
		"max 7a - b|a + 9b >= 31|5a - b = 2", "max min(x1, x2)|x1 <= 4", "max 3x1 + 5x2|x1 + x2 <= 4|x2 <= 6|3x1 + 2x2 <= 18")
	out.written(t, Model(mixed.Problem()), nil, "min 2x1 + 3x2|x1 + x2 >= 4|x1 - x2 = 1")
	out.response("200 rows", Model(mixed.Problem()).Judge("min x1"+strings.Repeat("\nx1 + x2 >= 4", 200)))
	free := writtenWalk(t, "max x + 2y\nx + y <= 4\nx - y >= -2\ny free", walk.Setup{})
	out.written(t, StandardForm(free.Problem()),
		[]string{"max x + 2y+ - 2y-|x + y+ - y- + s = 4|x - y+ + y- - t = -2"},
		"max x + 2y|x + y <= 4|x - y >= -2", "max x + 2y|x + y + s = 4|x - y - t = -2", "max x + 2u - 2v|x + u - v + s = 4|x - u + v + t = -2")
	capped := writtenWalk(t, "max x + y\nx + 2y <= 6\n0 <= x <= 4", walk.Setup{})
	out.written(t, StandardForm(capped.Problem()), nil, "max x + y|x + 2y + s = 6")
	out.written(t, StandardForm(glass.Problem()), nil, "max 3x1 + 5x2|x1 + s = 4|2x2 + t = 12")
	out.written(t, Dual(mixed.Problem()),
		[]string{"max 4u - 9v + w|u - v + w <= 2|u - 2v - w <= 3|w free"},
		"max 4u + 9v + w|u + v + w <= 2|u + 2v - w <= 3|v <= 0", "max 4u + 9v + w|u + v + w <= 2|u + 2v - w <= 3|w free",
		"max 4u + 8v + w|u + v + w <= 2|u + 2v - w <= 3|v <= 0|w free", "max 4u + 9v + w|u + v + w <= 2|u + v - w <= 3|v <= 0|w free", "max 4u + 9v + w|u + v + w <= 2|u + 2v - w <= 5|v <= 0|w free",
		"max 4u + 9v + w|u + v + w <= 2|v <= 0|w free", "max 7u|u <= 2", "min a + b + c|7a + 5b >= 31|b + 11c = 17")

	const rows = "a1 = 4 - x1 - x2 + x3|x4 = 9 - x1 - 2x2|a2 = 1 - x1 + x2|"
	const phaseOne, bigM = rows + "w = 5 - 2x1 + x3", rows + "z = 5M + (2 - 2M)x1 + 3x2 + M x3"
	w := writtenWalk(t, mixedRows, walk.Setup{Start: simplex.TwoPhase, Options: view.Options{View: view.Tableau}})
	out.written(t, FirstTable(w.Display, w.First), []string{phaseOne},
		"", bigM, rows+"w = a1 + a2", rows+"z = 2x1 + 3x2", rows+"w = 5 + 2x1 + x3", "a1 = 4 + x1 + x2 + x3|x4 = 8 - x1 - 2x2|a2 = 1 - x1 + x2|w = 5 - 2x1 + x3",
		"a1 = 3 - 2x2 + x3 + a2|x4 = 8 - 3x2 + a2|x1 = 1 + x2 - a2|w = 3 - 2x2 + x3 + 2a2",
		"basis x1 x2 x3 x4 a1 a2 rhs|a1 1 1 -1 0 1 0 4|x4 1 2 0 1 0 0 9|a2 1 -1 0 0 0 1 1|w 0 0 0 0 -1 -1 0")
	w = writtenWalk(t, mixedRows, walk.Setup{Start: simplex.BigM})
	out.written(t, FirstTable(w.Display, w.First), []string{bigM}, phaseOne, rows+"z = 2x1 + 3x2 + M(5 - 2x1 + x3)")
	winston, _ := walk.Choose("winston", notation.All())
	w = writtenWalk(t, "max 3x1 + 2x2\nx1 + x2 <= 4", walk.Setup{}.InNotation(winston))
	out.written(t, FirstTable(w.Display, w.First), []string{"basis x1 x2 s1 rhs|s1 1 1 1 4|z 3 2 0 0"})
	w = writtenWalk(t, "max x1 + x2\nx1 + x2 <= 5\nx1 >= 1 + x2", walk.Setup{})
	out.written(t, FirstTable(w.Display, w.First), nil, "x3 = 5 - x1 - x2|x4 = -1 + x1 - x2|z = x1 + x2")
	out.written(t, FirstTable(glass.Display, glass.First), nil,
		"Cj 3 5 0 0 0|basis x1 x2 x3 x4 x5 rhs|x3 1 0 1 0 0 4|x4 0 2 0 1 0 12|x5 3 2 0 0 1 18")
	w = writtenWalk(t, "max x1 + x2\nx1 + 2x2 <= 8\n2x1 + 3x2 = 6", walk.Setup{})
	out.written(t, FirstTable(w.Display, w.First), nil, "x1 x2 x3 rhs|1 2 1 8|2 3 0 6|-1 -1 0 0")

	last := glass.First.Solve(simplex.Dantzig)
	out.written(t, Range(glass.Display, last, "glass"), []string{"[12, 24]", "12 <= b <= 24", "24 ≥ b3 ≥ 12", "from 12 to 48/2", "12..24"},
		"-6 to 6", "24 to 12", "14 to 24", "12 to inf", "1 to 2", "15 to 20", "18", "12 to", "inf to 12")
	out.written(t, Range(glass.Display, last, "x2"), []string{">= 2", "[2, ∞)", "c2 >= 2", "2 <= c", "at least 2"}, "<= 2")

	w = writtenWalk(t, wholeTables, walk.Setup{})
	thirds := writtenWalk(t, "max 2x1 + 3x2\nx1 + x2 <= 6\nx1 + 3x2 <= 11", walk.Setup{})
	out.written(t, Range(thirds.Display, thirds.First.Solve(simplex.Dantzig), "c1"), []string{"3 2/3 to 11", "3.67 to 11"}, "3.7 to 11", "3 1/3 to 11")
	q, err := Cut(w.Display, w.First.Solve(simplex.Dantzig), 0)
	if err != nil {
		t.Fatal(err)
	}
	out.written(t, q, []string{"3x3 + x4 >= 3", "3x1 + 2x2 <= 15", "x5 = -3/4 + 3/4 x3 + 1/4 x4", "-3/4 x3 - 1/4 x4 + s = -3/4", "x1 - 2x3 <= 3"},
		"-1/4 x3 + 1/4 x4 >= 3/4", "1/4 x3 + 3/4 x4 >= 1/4", "1/4 x3 + 3/4 x4 >= 3/4", "3/4 x3 + 1/4 x4 >= 15/4", "x1 <= 4", "x1 <= 3", "3x3 + x4 = 3", "y >= 1", "")
	golden.Check(t, "written", out.String())
}

func FuzzWrittenLine(f *testing.F) {
	w := writtenWalk(f, wholeTables, walk.Setup{})
	last := w.First.Solve(simplex.Dantzig)
	cut, err := Cut(w.Display, last, 0)
	if err != nil {
		f.Fatal(err)
	}
	questions := []*Question{cut, Range(w.Display, last, "x1")}
	for _, seed := range []string{"[6, 38/3]", "6 <= b <= 7", "(,", "<", "3x3 + x4 >= 3"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		for _, q := range questions {
			if len(q.Judge(typed).Text) == 0 {
				t.Errorf("%q gets no response", typed)
			}
		}
	})
}
