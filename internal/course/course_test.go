package course

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pivotlab/internal/quiz"
)

func TestTheCourseHasTheShapeItPromises(t *testing.T) {
	all := BuiltIn()
	for _, l := range all {
		pages, err := l.Compile()
		if titles := l.Titles(); err != nil || len(l.Questions()) < 5 || titles[0] != "Why this matters" || titles[len(titles)-1] != "Summary" {
			t.Fatalf("%s: %d questions in %v, %v", l.Name, len(l.Questions()), titles, err)
		}
		idle := 0
		for _, page := range pages {
			if idle++; page.Question != nil || page.Exercise != nil {
				idle = 0
			}
			if idle == 3 || page.Question != nil && len(page.Question.Hints) == 0 {
				t.Errorf("%s, %q: a third page in a row without a question, or a question without a hint", l.Name, page.Title)
			}
		}
	}
	for m := quiz.Unreadable + 1; m < quiz.Other; m++ {
		if _, err := Find(m.Lesson()); err != nil && m.Lesson() != "" {
			t.Errorf("%s: %v", m.Title(), err)
		}
	}
}

func check(text string) error {
	script, err := Parse("f", []byte(text))
	if err != nil {
		return err
	}
	return script.Check(func(*Page) bool { return true })
}

func TestMistakesInALessonAreReportedByLine(t *testing.T) {
	const head = "pivotlab lesson 1\n= T\n== P\n@problem first-pivots\n"
	for text, want := range map[string]string{
		"max x":                                          "f:1:1: this is not a lesson",
		"pivotlab lesson 3\n= T\n== P":                   "f:1:1: this pivotlab reads lessons of version 1",
		head + "@asks enter":                             "f:5:1: @asks is not a directive",
		head + "== P":                                    "f:5:1: another page has this title",
		head + "@at pivot 9":                             `f:5:1: this walk has no step "pivot 9"`,
		head + "@problem\n  max x\n  x <=":               "f:7:1: the right-hand side is missing",
		head + "@problem ../secret":                      "f:5:1: name an example or a file in the lesson's folder",
		head + "@show dual":                              "f:5:1: cannot show dual",
		head + "z is {objectiv}":                         `f:5:1: "objectiv" is not a query`,
		head + "@at start\nz is {cost(x3)}":              `f:6:1: cost(...) cannot be computed: "x3" is not one of x1, x2`,
		head + "Q?\n@ask number 180":                     "f:6:1: the answer must come from the engine",
		head + "Q?\n@ask number optimum\n@slip 180 | no": "f:7:1: this slip gives the right answer",
		head + "Q?\n@ask enter":                          "f:6:1: this needs a dictionary",
		head + "Q?\n@ask choice\n@right a\n@wrong b":     "f:8:1: a wrong answer needs its reason",
		head + "@hint h":                                 "f:5:1: this belongs to a question",
	} {
		if err := check(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q\n got %v\nwant %s", text, err, want)
		}
	}
}

// The samples are files as version 1 stores them. They must open in every later release.
func TestStoredSamplesOpen(t *testing.T) {
	home := t.TempDir()
	t.Setenv("PIVOTLAB_HOME", home)
	if err := os.CopyFS(home, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	progress, warning := LoadProgress()
	if got := fmt.Sprint(progress.Lessons); warning != nil || got != "map[modelling:{Summary [Your turn] [] true} pivoting:{Who leaves? [The dictionary Who enters?] [] false}]" {
		t.Errorf("got %s, %v", got, warning)
	}
	lesson, err := Find(filepath.Join(home, "version1.lesson"))
	if err != nil || lesson.Check(func(*Page) bool { return true }) != nil || len(lesson.Questions()) != 6 {
		t.Errorf("got %+v, %v", lesson, err)
	}
}

func TestTwoCopiesAddToEachOthersProgress(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	one, other := BuiltIn()[0], BuiltIn()[0]
	if err := errors.Join(one.Note(one.Questions()[0], Answered), other.Note(one.Questions()[1], Answered), one.Note("Summary", Seen)); err != nil {
		t.Fatal(err)
	}
	if progress, _ := LoadProgress(); len(progress.Lessons[one.Name].Answered) != 2 || progress.Lessons[one.Name].Done {
		t.Errorf("got %+v", progress)
	}
}

func TestAListAfterADirectiveIsProse(t *testing.T) {
	script, _ := Parse("f", []byte("pivotlab lesson 1\n= T\n== P\n@show nothing\n  one\n  two"))
	if pages, err := script.Compile(); err != nil || len(pages[0].Prose) != 2 {
		t.Errorf("got %+v, %v", pages[0], err)
	}
}

func FuzzLesson(f *testing.F) {
	for _, l := range BuiltIn() {
		f.Add(l.Source)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "klee-minty-") {
			t.Skip("too slow to be worth fuzzing")
		}
		if err := check(text); err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("an error without a place: %v", err)
		}
	})
}
