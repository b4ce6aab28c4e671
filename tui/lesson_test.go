package tui

import (
	"os"
	"path/filepath"
	"testing"

	"pivotlab/internal/course"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
)

func studying(t *testing.T, name string) *session {
	t.Helper()
	lesson, err := course.Find(name)
	if err != nil {
		t.Fatal(err)
	}
	return start(t, Config{Lessons: true, Lesson: lesson}, 80, 24)
}

// answer gives the right answer to an open question, by the keys that a learner would press.
func (s *session) answer(k *widget.Asker) {
	s.Helper()
	if !k.Open() {
		return
	}
	if k.Question.Lines > 1 {
		for range 30 {
			s.deliver(keyMsg("down"))
		}
		for range 30 {
			for _, name := range []string{"ctrl+k", "ctrl+u", "backspace"} {
				s.deliver(keyMsg(name))
			}
		}
		s.paste(k.Question.Answer).press("ctrl+r").shows("Right.")
		return
	}
	if k.Question.Typed() {
		s.press("ctrl+u").paste(k.Question.Answer)
	}
	for !k.Question.Typed() && k.Chosen() != k.Question.Best {
		s.press("down")
	}
	s.press("enter").shows("Right.")
}

// worksheet returns the page in sight, or nil if that is no lesson or drill.
func (s *session) worksheet() *widget.Worksheet {
	switch screen := s.Top().(type) {
	case *lessonScreen:
		return &screen.sheet
	case *drillScreen:
		return &screen.sheet
	}
	return nil
}

// finishLesson answers every question rightly, to the end.
func (s *session) finishLesson() *session {
	s.Helper()
	for range 500 {
		if s.worksheet() == nil {
			return s
		}
		s.answer(s.worksheet().Asker)
		s.press("right")
	}
	s.Fatalf("the lesson does not end:\n%s", s.screen())
	return s
}

func TestAWholeLessonWithMistakesQuittingAndResuming(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	s := studying(t, "pivoting").shows("Pivoting a dictionary", "Why this matters").press("right")
	s.press("right").shows("Answer the question first")
	s.typeIn("0").press("enter").shows("it is basic").press("ctrl+u").typeIn("200/2").press("enter").shows("Right.", "2/")
	s.press("right down down enter").shows("Right.", "x₂ is a valid choice")
	s.press("right").typeIn("1/50").press("enter").shows("upside down").press("tab").shows("Hint:")
	s.press("tab").shows("Answer: It is 50")
	s.press("right down enter").shows("that of x₅ is less").press("ctrl+x right").shows("[x₁ enters]").press("esc").shows("that of x₅ is less").press("q")

	start(t, Config{Lessons: true}, 80, 24).shows("at page 5 of")
	s = studying(t, "pivoting").shows("Who leaves?")
	s.finishLesson().shows("Pivoting a dictionary done").press("up r y").lacks("dictionary done")
}

func TestEveryLessonPageFitsAndEveryLessonCanBeFinished(t *testing.T) {
	skipIfShort(t)
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	for _, l := range course.BuiltIn() {
		if err := l.Check(func(page *course.Page) bool { return PageFits(l, page) }); err != nil {
			t.Error(err)
		}
		s := studying(t, l.Name)
		s.finishLesson().shows(l.Title + " done")
	}
}

func TestAnUnwritableFolderOnlyCostsAWarning(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PIVOTLAB_HOME", filepath.Join(file, "folder"))
	studying(t, "pivoting").shows("cannot").press("right").typeIn("100").press("enter").shows("Right.").press("right").shows("Who enters?")
}

func TestPracticeNamesTheMistakesAndTheirLessons(t *testing.T) {
	c := prepared(t, "unbounded", walk.Setup{})
	c.Practice, c.Hard = true, true
	s := start(t, c, 80, 24).answerUntil("should enter").lacks("ratio").clickOn("2x₁").shows("Right.").press("enter")
	s.press("down enter").shows("sets no limit").press("down enter enter")
	s.typeIn("2 - 2x2 - x4").press("enter").shows("The coefficient of x₂ has the wrong sign")
	for p := s.Top().(*practice); !p.step().Kind.IsFinal(); s.press("enter") {
		s.answer(p.sheet.Asker)
	}
	s.shows("Unbounded", quiz.RatioSign.Title()+": 1 time. See lesson 4", quiz.Arithmetic.Title())
}

func TestPracticeCanBeFinishedUnderEveryStartAndNotation(t *testing.T) {
	for k, name := range []string{"dorian", "transportation", "infeasible", "cycling", "general-dual", "ratio", "max x\nx = 1\nx = 2"} {
		for n, method := range simplex.Starts() {
			setup := walk.Setup{}.InNotation(notation.All()[(k+n)%len(notation.All())])
			setup.Start = method
			c := prepared(t, name, setup)
			c.Practice, c.Hard = true, true
			s := start(t, c, 100, 30)
			for p := s.Top().(*practice); !p.step().Kind.IsFinal(); s.press("enter") {
				s.answer(p.sheet.Asker)
			}
			s.shows("No mistakes")
		}
	}
}

func TestPracticeChecksTheLeftSideAndAsksBeforeWorkIsLost(t *testing.T) {
	c := prepared(t, "first-pivots", walk.Setup{})
	c.Practice, c.Hard = true, true
	s := start(t, c, 80, 24).answerUntil("should enter").clickOn("3x₁").press("enter")
	s.answer(s.Top().(*practice).sheet.Asker)
	s.press("enter").typeIn("x3 = 40 - x5").press("enter").shows("has just x₁ on its left side")
	s.press("esc").shows("not finished or saved").press("n").shows("x3 = 40 - x5").press("esc y").shows("Open a file")
}

func TestANumberGivenForAnotherVariableIsNotRight(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	lesson, err := course.Find("pivoting")
	if err != nil {
		t.Fatal(err)
	}
	s := start(t, Config{Lessons: true, Lesson: lesson}, 80, 24).press("right").shows("What is x₄")
	s.typeIn("x3=100").press("enter").shows("about x₄, not x₃").lacks("Right.")
	s.press("ctrl+u").typeIn("x4=100").press("enter").shows("Right.")
}
