package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pivotlab/internal/fixtures/golden"
)

// startKeeping is start with a keeper, which the test drives by hand.
func startKeeping(t *testing.T, flags ...string) (*session, *keeper) {
	s := start(t, configure(t, flags), 80, 24)
	return s, newKeeper(s.app)
}

// keptAt makes a new home with stored samples, of which the named ones were written a day apart, and returns their folder.
func keptAt(t *testing.T, samples string, names ...string) string {
	home := t.TempDir()
	t.Setenv("PIVOTLAB_HOME", home)
	folder := filepath.Join(home, "unsaved")
	if err := os.CopyFS(folder, os.DirFS(samples)); err != nil {
		t.Fatal(err)
	}
	for k, name := range names {
		written := time.Date(2026, 3, 9-k, 14, 5, 0, 0, time.Local)
		if err := os.Chtimes(filepath.Join(folder, name+".json"), written, written); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestGoldenOfferOfTheStoredSamples(t *testing.T) {
	folder := keptAt(t, "testdata/unsaved", "editor", "checker", "practice")
	s, k := startKeeping(t)
	p := &player{t: t, s: s}
	for _, keys := range []string{"", "?", "esc d", "n enter", "esc y enter", "esc y", "enter"} {
		p.keep(s.press(keys).screen())
	}
	_, err := s.app.reopen(unsavedWork{Kind: "essay"})
	p.keep(err.Error())
	s.press("esc y")
	k.close()
	if left, _ := filepath.Glob(filepath.Join(folder, "*.json")); len(left) != 1 || filepath.Base(left[0]) != "newer.json" {
		t.Errorf("only the newer file should stay, not %v", left)
	}
	golden.Check(t, "unsaved", p.record.String())
}

func TestPracticeComesBackAsItWasLeftAtEveryPage(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	for _, flags := range [][]string{{"dorian"}, {"--hard", "dorian"}, {"--hard", "--strict", "--notation", "winston", "two-phase"}} {
		s, _ := startKeeping(t, append([]string{"--practice"}, flags...)...)
		for p := s.Top().(*practice); !p.step().Kind.IsFinal(); p.pass() {
			if p.sheet.Asker.Open() {
				s.answer(p.sheet.Asker)
			}
			work, _ := p.unsaved()
			later := start(t, Config{}, 80, 24)
			screen, err := later.app.reopen(work)
			if err != nil {
				t.Fatal(flags, err)
			}
			later.Push(screen)
			if later.screen() != s.screen() || screen.(*practice).score.atOnce != p.score.atOnce {
				t.Fatalf("%v: left as\n%s\ncame back as\n%s", flags, s.screen(), later.screen())
			}
		}
	}
}

func TestOnlyWorkThatWasNeitherSavedNorGivenUpIsOffered(t *testing.T) {
	for keys, isOffered := range map[string]bool{
		"": true, "ctrl+c ctrl+c": true, "ctrl+c n": true,
		"ctrl+c y": false, "ctrl+c q": false, "esc y": false, "ctrl+s enter": false, "ctrl+u": false,
	} {
		t.Chdir(t.TempDir())
		t.Setenv("PIVOTLAB_HOME", t.TempDir())
		s, k := startKeeping(t)
		s.press("e").paste("max x")
		k.keep()
		s.press(keys)
		k.close()
		next, _ := startKeeping(t)
		o, got := next.Top().(*offer)
		if got != isOffered {
			t.Errorf("after %q, offered: %v", keys, got)
		}
		if got {
			o.postpone()
		}
	}
}

func TestAnUnwritableFolderCostsOneWarning(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", filepath.Join("unsaved_test.go", "below a file"))
	s, k := startKeeping(t)
	s.lacks("cannot save").press("e m")
	k.keep()
	s.shows("cannot save").press("a x")
	k.keep()
	s.shows("max").lacks("cannot save")
}

func TestAHalfWrittenAnswerComesBack(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	for _, s := range []*session{
		start(t, configure(t, []string{"--lesson", "modelling"}), 80, 24).press("pgdown pgdown pgdown pgdown"),
		start(t, configure(t, []string{"--practice", "--drill", "dual", "--notation", "winston"}), 80, 24),
	} {
		if _, isUnsaved := s.Top().(keptScreen).unsaved(); isUnsaved {
			t.Errorf("nothing is written yet:\n%s", s.screen())
		}
		work, isUnsaved := s.typeIn("max 40x1").press("enter").typeIn("2x1 <=").Top().(keptScreen).unsaved()
		later := start(t, Config{}, 80, 24)
		screen, err := later.app.reopen(work)
		if err != nil || !isUnsaved {
			t.Fatal(work, err)
		}
		later.Push(screen)
		_, got, _ := strings.Cut(later.screen(), "\n") // a drill has another title by itself
		if _, want, _ := strings.Cut(s.screen(), "\n"); got != want {
			t.Errorf("it comes back as\n%s\nand not\n%s", got, want)
		}
	}
}

func TestGoldenOfferOfHalfWrittenAnswers(t *testing.T) {
	keptAt(t, "testdata/unsaved-answers", "lesson", "drill")
	s, _ := startKeeping(t)
	p := &player{t: t, s: s}
	for _, keys := range []string{"", "enter", "esc y enter"} {
		p.keep(s.press(keys).screen())
	}
	golden.Check(t, "unsaved-answers", p.record.String())
}
