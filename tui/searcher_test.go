package tui

import (
	"math/rand/v2"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/integer"
	"pivotlab/internal/notation"
	"pivotlab/internal/walk"
)

var searchedProblems = []string{
	"dorian", "unbounded", "infeasible", "max 7x1 + 9x2\n-x1 + 3x2 <= 6\nx1 + x2/7 <= 5", "max x + y\n1 <= 3x <= 2\ny <= 1",
	"min 3a + 2b + 4c\n2a + 3b + 5c = 23\n3a - 2b >= -3/2\na <= 7/2, b free, c >= -1",
}

func atSearch(r *rand.Rand, t testing.TB) Config {
	setup := walk.Setup{Name: "whole", File: fixtures.File(t, oneOf(r, searchedProblems))}.InNotation(oneOf(r, notation.All()))
	w, err := setup.WithInteger(oneOf(r, integer.Methods()[1:])).Prepare()
	if err != nil {
		t.Fatal(err)
	}
	return Config{Walks: []*walk.Walk{w}}
}

func TestLeftRestoresEachScreenOfASearch(t *testing.T) {
	for seed := range 12 {
		s := start(t, atSearch(fixtures.Seeded(seed), t), 80, 24)
		screens := []string{s.screen()}
		for len(screens) < 90 && s.press("right").screen() != screens[len(screens)-1] {
			screens = append(screens, s.screen())
		}
		for k := len(screens) - 2; k >= 0; k-- {
			if got := s.press("left").screen(); got != screens[k] {
				t.Fatalf("seed %d: screen %d comes back as\n%s\nand not\n%s", seed, k, got, screens[k])
			}
		}
	}
}

func TestASavedSearchReopensWithTheStudentsChoices(t *testing.T) {
	t.Chdir(t.TempDir())
	presses := strings.Fields("right right right right enter enter down down left n n u")
	for seed := range 60 {
		r := fixtures.Seeded(seed)
		s := start(t, atSearch(r, t), 140, 40)
		for range r.IntN(40) {
			s.press(oneOf(r, presses))
		}
		setup, _ := s.Top().(*searcher).saved()
		reopened, err := walk.Read("saved", []byte(setup.Text()), 0, walk.Setup{})
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, setup.Text())
		}
		w, err := reopened.Prepare()
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, setup.Text())
		}
		other := start(t, Config{Walks: []*walk.Walk{w}}, 140, 40)
		if got, want := other.Top().(*searcher).at.Place(), setup.Place; got != want {
			t.Fatalf("seed %d: opens at %+v, not %+v", seed, got, want)
		}
		if got, want := other.press("end").screen(), s.press("end").screen(); got != want {
			t.Fatalf("seed %d: ends as\n%s\nand not\n%s\n%s", seed, got, want, setup.Text())
		}
	}
}

func TestAFractionalOptimumOffersWholeNumbers(t *testing.T) {
	s := stepping(t, "dorian").press("end").shows("whole numbers")
	s.press(":").typeIn("whole").press("enter").shows("Branch on").press("end").shows("z = 400")
	if screen := stepping(t, "chemicals").press("end").screen(); strings.Contains(screen, "whole") {
		t.Errorf("a whole optimum is offered a search:\n%s", screen)
	}
}
