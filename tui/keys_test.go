package tui

import (
	"slices"
	"strings"
	"testing"

	"pivotlab/tui/internal/keys"
)

// manyScreens are the words after "open" in a golden script, and keys to press there.
var manyScreens = [][2]string{
	{"first-pivots", ""}, {"diet", "end"}, {"klee-minty", "n n g"}, {"--present dorian", "n right"}, {"--ascii dorian", "n d"},
	{"", ""}, {"--lessons", ""}, {"--lesson vertices", "pgdown"}, {"--practice dorian", "right"}, {"dorian", "D"}, {"dorian", "b"},
}

func opened(t *testing.T, screen [2]string, width, height int) *session {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	return start(t, configure(t, strings.Fields(screen[0])), width, height).press(screen[1])
}

func TestAnEntryOfTheListDoesWhatItsKeyDoes(t *testing.T) {
	for _, screen := range manyScreens {
		for _, a := range opened(t, screen, 80, 24).Actions() {
			if !a.Listed() || len(a.Keys) == 0 || a.Unavailable != "" || slices.Equal(a.Keys, keys.Quit) {
				continue
			}
			byKey := opened(t, screen, 80, 24).press(a.Keys[0]).screen()
			s := opened(t, screen, 80, 24).press(":").paste(a.Does)
			if byList := s.press("enter").screen(); byList != byKey {
				t.Errorf("%v: %q gives\n%s\nbut its key gives\n%s", screen, a.Does, byList, byKey)
			}
		}
	}
}

func TestTheListReachesWhatHasNoKey(t *testing.T) {
	stepping(t, "chemicals").press(":").typeIn("Shadow prices").press("enter").shows("sulphate 11 2/5 11 6 38/3")
	stepping(t, "chemicals").press("P :").typeIn("bases").clickOn("list all").shows("5 feasible")
	start(t, Config{}, 80, 24).press(":").typeIn("dorian").press("enter end").shows("Optimal: z = 320")
}

func TestAColonIsTextWhileTyping(t *testing.T) {
	start(t, Config{}, 80, 24).press("e").typeIn("paint: q?").shows("paint: q?")
	stepping(t, "dorian").press(": : q ?").shows("› :q?").press("esc").shows("as written")
}

func TestHelpCutsNothingShort(t *testing.T) {
	for _, screen := range manyScreens {
		for _, window := range []size{{40, 12}, {41, 13}, {60, 16}, {79, 12}, {80, 24}, {81, 12}, {119, 14}, {140, 40}} {
			s := opened(t, screen, window.width, window.height)
			actions := s.Actions()
			seen := s.press("?").screen()
			for range 8 {
				if strings.Contains(s.screen(), " more\n") {
					s.press("pgdown")
				}
				seen += "\n" + s.screen()
			}
			words := strings.Fields(seen)
			for _, a := range actions {
				if a.Does == "" || len(a.Keys) == 0 || slices.Equal(a.Keys, keys.Help) {
					continue
				}
				for word := range strings.FieldsSeq(a.Label() + " " + a.Does) {
					if !s.app.ASCII && !slices.Contains(words, word) {
						t.Fatalf("%v at %v: %q of %q is missing:\n%s", screen, window, word, a.Does, seen)
					}
				}
			}
			if strings.ContainsAny(seen, "…~") {
				t.Fatalf("%v at %v: something is cut:\n%s", screen, window, seen)
			}
		}
	}
}

func TestTheSteppingScreensHelpNeedsNoScrollingAt80By24(t *testing.T) {
	stepping(t, "dorian").press("n ?").lacks("▼").shows("next beat", "save or export")
}
