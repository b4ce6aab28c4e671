package tui

import (
	"errors"
	"os"
	"testing"
)

func (s *session) typeIn(text string) *session {
	s.Helper()
	for _, r := range text {
		s.send(keyMsg(string(r)))
	}
	return s
}

func fileHolds(t *testing.T, name, want string) {
	t.Helper()
	if got, err := os.ReadFile(name); err != nil || string(got) != want {
		t.Errorf("%s holds %q, %v; want %q", name, got, err, want)
	}
}

func TestTypedTextIsCheckedAtOnceAndSurvivesAMistake(t *testing.T) {
	s := start(t, Config{}, 80, 24).press("e").typeIn("max 3q + 2x2").press("enter").typeIn("q x2 <= 4")
	s.shows("Line 2, column 3", "an operator is missing").press("ctrl+r").shows("q x2 <= 4")
	s.typeIn("+ ").shows("Read as textbook form", "q + x₂ ≤ 4").press("ctrl+r end").shows("Optimal: z = 12")
	s.press("e").shows("q + x2 <= 4", "not saved").press("ctrl+z ctrl+z").shows("q x2 <= 4")
}

func TestLeavingUnsavedTextAsksFirst(t *testing.T) {
	s := start(t, Config{}, 80, 24).press("e").paste("max x\r\nx <= 1\r\n").shows("line 3 of 3")
	s.press("esc").shows("not saved. Leave it").press("n").shows("x <= 1")
	s.press("ctrl+r q").shows("not saved. Leave it").press("n esc esc y").shows("first-pivots")
}

func TestSavingAsksBeforeItReplacesAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("problem.lp", []byte("old"), 0o644); err != nil {
		t.Fatal(err)
	}
	s := start(t, Config{}, 80, 24).press("e").paste("max\t1\t2\n1\t\t<=\t4").press("ctrl+s enter").shows("exists already").press("n")
	fileHolds(t, "problem.lp", "old")
	s.press("ctrl+s ctrl+u").typeIn("no/such/folder").press("enter").shows("Nothing was saved", "no/such/folder")
	s.press("esc ctrl+s enter y").shows("Saved as problem.lp")
	fileHolds(t, "problem.lp", "max\t1\t2\n1\t\t<=\t4\n")
}

func TestThePickerOpensFilesAndShowsMistakesInTheEditor(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.Mkdir("week1", 0o755), os.WriteFile("week1/good.lp", []byte("max x\nX <= 4"), 0o644), os.WriteFile("week1/bad.lp", []byte("max x\nx <="), 0o644)); err != nil {
		t.Fatal(err)
	}
	s := start(t, Config{}, 80, 24).clickOn("Open a file").clickOn("week1/").clickOn("good.lp").shows("1 note", "read as one variable")
	s.press("esc").clickOn("bad.lp").shows("Line 2, column 5")
}

func TestQuittingAtAnotherQuestionStillAsksAboutTheText(t *testing.T) {
	s := stepping(t, "dorian").press("e").typeIn("# mine").press("esc").shows("Press y for yes")
	s.press("q").shows("Press y or q for yes")
}
