package tui

import (
	"os"
	"path/filepath"
	"testing"

	"pivotlab/internal/course"
	"pivotlab/internal/fixtures/golden"
)

func isDone(t *testing.T, lesson string) bool {
	t.Helper()
	progress, warning := course.LoadProgress()
	if warning != nil {
		t.Fatal(warning)
	}
	return progress.Lessons[lesson].Done
}

// giveUp presses Tab until the answer is shown.
func (s *session) giveUp() *session {
	for s.worksheet().Asker.Open() {
		s.press("tab")
	}
	return s
}

func TestTabAloneFinishesNoLesson(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	s := studying(t, "pivoting")
	for range 60 {
		s.giveUp().press("right")
	}
	if _, isDrilling := s.Top().(*drillScreen); !isDrilling || isDone(t, "pivoting") {
		t.Fatalf("Tab led to\n%s", s.screen())
	}
	if s.finishLesson(); !isDone(t, "pivoting") {
		t.Errorf("the learner's own answers did not finish it:\n%s", s.screen())
	}
}

func TestAShownAnswerDoesNotCountAfterARestart(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	title := studying(t, "pivoting").press("right").giveUp().Top().(*lessonScreen).page().Title
	s := studying(t, "pivoting")
	s.answer(s.worksheet().Asker)
	if record := s.Top().(*lessonScreen).record; len(record.Answered) > 0 || len(record.Shown) != 1 || record.Shown[0] != title {
		t.Errorf("got %+v", record)
	}
}

func TestTheReleasesProgressIsKept(t *testing.T) {
	home := t.TempDir()
	t.Setenv("PIVOTLAB_HOME", home)
	released, err := os.ReadFile("../internal/course/testdata/progress.json")
	if err == nil {
		err = os.WriteFile(filepath.Join(home, "progress.json"), released, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	studying(t, "modelling").press("right").giveUp()
	if !isDone(t, "modelling") {
		t.Error("a lesson that was done is no longer")
	}
	studying(t, "pivoting").shows("Who leaves?")
	start(t, Config{}, 80, 24).shows("Continue", "Lesson 4").press("enter").shows("Who leaves?")
}

func TestGoldenAShownQuestionComesBackWithOtherNumbers(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	file := filepath.Join(t.TempDir(), "twice.lesson")
	const lesson = "pivotlab lesson 2\n= Twice\n== Cost\n@problem dorian\n@skill corners\nWhat is z at (4, 2)?\n@ask number worth(4, 2)\n" +
		"@again\n@problem chemicals\nWhat is z at (3, 5)?\n@ask number worth(3, 5)\n== End\nz is {optimum} at best.\n"
	if err := os.WriteFile(file, []byte(lesson), 0o600); err != nil {
		t.Fatal(err)
	}
	s := studying(t, file).giveUp().press("right").shows("320 at best").press("right")
	p := &player{t: t, s: s}
	p.keep(s.screen())
	p.keep(s.press("tab").screen())
	if s.giveUp().press("right").shows("Once more"); isDone(t, file) {
		t.Error("showing both answers finished the lesson")
	}
	studying(t, file).press("pgdown pgdown").typeIn("8").press("enter right")
	if !isDone(t, file) {
		t.Error("answering the second form did not finish the lesson")
	}
	golden.Check(t, "again", p.record.String())
}

func TestTheRightArrowOpensTheChosenLesson(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	start(t, Config{Lessons: true}, 80, 24).press("down right").shows("Why this matters", "Standard form")
}
