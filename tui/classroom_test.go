package tui

import (
	"os"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/grade"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/walk"
)

func readWalk(t *testing.T, name string) walk.Setup {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	setup, err := walk.Read(name, data, lpfile.Auto, walk.Setup{})
	if err != nil {
		t.Fatalf("%v\n%s", err, data)
	}
	return setup
}

func TestASavedWalkReopensToTheSameScreen(t *testing.T) {
	for _, c := range [][2]string{
		{"dorian", ""}, {"dorian", "n n right right down"}, {"dorian", "n d enter d d n n"}, {"diet", "f v end"}, {"diet", "end o"},
		{"first-pivots", "n right right down enter right"}, {"first-pivots", "n right down n n home right right right"},
		{"cycling", "n n n n n n n n down n n"}, {"cycling", "n n n n n n n n r down down enter n right"},
		{"klee-minty", "n n r down enter n right"}, {"max 3x1 + x2\nx1 - x2 <= 2", "n right down right right"},
		{"ratio", "t down down down enter n n m"}, {"reconstruction", "b down down down enter right"}, {"transportation", "right right right"},
		{"chemicals", "end i end up enter x 1 < 2 enter enter n"},
	} {
		t.Chdir(t.TempDir())
		t.Setenv("PIVOTLAB_HOME", t.TempDir())
		s := stepping(t, c[0]).press(c[1])
		s.Say(nil)
		want := s.screen()
		s.press("w enter ctrl+u").typeIn("saved").press("enter").shows("Saved as")
		w, err := readWalk(t, "saved").Prepare()
		if err != nil {
			t.Fatalf("%v: %v", c, err)
		}
		// Other branches are not saved, and neither is the choice of panes.
		reopened := start(t, Config{Walks: []*walk.Walk{w}}, 80, 24)
		reopened.Top().(*stepper).scene.panes = s.Top().(*stepper).scene.panes
		if got := reopened.screen(); got != want {
			t.Errorf("%v reopens as\n%s\nand not\n%s", c, got, want)
		}
	}
}

func TestPracticeIsHandedInAndGraded(t *testing.T) {
	t.Chdir(t.TempDir())
	c := prepared(t, "dorian", walk.Setup{})
	c.Practice = true
	s := start(t, c, 80, 24)
	for p := s.Top().(*practice); !p.step().Kind.IsFinal(); s.press("enter") {
		s.answer(p.sheet.Asker)
	}
	s.press("w enter").shows("Saved as problem.walk")
	if mark := grade.Saved("f", readWalk(t, "problem.walk"), grade.Assignment{}); !mark.Correct || len(mark.Pivots) != 3 {
		t.Errorf("got %+v", mark)
	}
}

func TestTheScreenExportsTheStudentsOwnWalk(t *testing.T) {
	t.Chdir(t.TempDir())
	stepping(t, "first-pivots").press("n right down n v w down down down enter enter").shows("Saved as problem.md")
	if text, err := os.ReadFile("problem.md"); err != nil || !strings.Contains(string(text), "Pivot 1: x₂ enters") || !strings.Contains(string(text), "| rhs |") || !strings.Contains(string(text), "z = 180") {
		t.Errorf("%v\n%s", err, text)
	}
}

func TestPresentingHoldsEachChoiceBackAndRunsOnAClicker(t *testing.T) {
	c := prepared(t, "first-pivots", walk.Setup{})
	c.Present, c.Walks = true, slices.Concat(c.Walks, prepared(t, "dorian", walk.Setup{}).Walks, prepared(t, "cycling", walk.Setup{}).Walks)
	s := start(t, c, 60, 16).press("n pgdown").shows("Which variable should enter?", "x3 = 80").lacks("▼")
	s.press("pgdown").shows("[x1 enters]").press("pgdown").shows("Which variable should leave?").lacks("ratio")
	s.press("b")
	if s.words() != "" {
		t.Errorf("not blank: %s", s.screen())
	}
	s.press("b esc pgdown").shows("[x5 leaves]", "ratio").press("home")
	screens := s.toTheEnd()
	if all := strings.Join(screens, ""); !strings.Contains(all, "Optimal: z = 320") || !strings.Contains(all, "Optimal: z = −5/4") || strings.Contains(all, "₁") {
		t.Errorf("the lecture ends at\n%s", s.screen())
	}
	for _, want := range slices.Backward(screens[:len(screens)-1]) {
		if got := s.press("pgup").screen(); got != want {
			t.Fatalf("going back gave\n%s\nand not\n%s", got, want)
		}
	}
}
