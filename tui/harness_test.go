package tui

import (
	"os"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/walk"
)

func TestMain(m *testing.M) {
	home, err := os.MkdirTemp("", "pivotlab")
	if err != nil || os.Setenv("PIVOTLAB_HOME", home) != nil {
		panic("no folder for the tests' settings")
	}
	defer os.RemoveAll(home)
	m.Run()
}

// A session drives the interface without a terminal.
type session struct {
	testing.TB
	*app
}

func start(t testing.TB, c Config, width, height int) *session {
	s := &session{TB: t, app: newApp(c)}
	s.send(tea.WindowSizeMsg{Width: width, Height: height})
	return s
}

func prepared(t testing.TB, problem string, setup walk.Setup) Config {
	t.Helper()
	setup.Name, setup.File = "problem", fixtures.File(t, problem)
	w, err := setup.Prepare()
	if err != nil {
		t.Fatal(err)
	}
	return Config{Walks: []*walk.Walk{w}}
}

func stepping(t testing.TB, problem string) *session {
	return start(t, prepared(t, problem, walk.Setup{}), 80, 24)
}

// send delivers a message, waits for any job, and checks that the frame fits.
func (s *session) send(msg tea.Msg) {
	s.Helper()
	s.Update(msg)
	for s.job != nil {
		s.Update(s.job.wait(1e9))
	}
	lines := s.frame()
	for _, line := range lines {
		if text := s.glyphs.String(line); !s.tooSmall() && lipgloss.Width(text) > s.width {
			s.Fatalf("a line is wider than %d:\n%s\n%s", s.width, text, s.screen())
		}
	}
	if len(lines) > s.height {
		s.Fatalf("%d lines do not fit %d", len(lines), s.height)
	}
}

var namedKeys = map[string]rune{
	"right": tea.KeyRight, "left": tea.KeyLeft, "up": tea.KeyUp, "down": tea.KeyDown, "enter": tea.KeyEnter, "esc": tea.KeyEscape,
	"home": tea.KeyHome, "end": tea.KeyEnd, "tab": tea.KeyTab, "pgdown": tea.KeyPgDown, "pgup": tea.KeyPgUp,
	"backspace": tea.KeyBackspace, "space": tea.KeySpace,
}

func keyMsg(name string) tea.KeyPressMsg {
	if letter, found := strings.CutPrefix(name, "ctrl+"); found {
		return tea.KeyPressMsg{Code: rune(letter[0]), Mod: tea.ModCtrl}
	}
	if code, found := namedKeys[name]; found {
		return tea.KeyPressMsg{Code: code}
	}
	return tea.KeyPressMsg{Code: []rune(name)[0], Text: name}
}

func (s *session) press(keys string) *session {
	s.Helper()
	for name := range strings.FieldsSeq(keys) {
		s.send(keyMsg(name))
	}
	return s
}

func (s *session) paste(text string) *session {
	s.Helper()
	s.send(tea.PasteMsg{Content: text})
	return s
}

func (s *session) screen() string { return ansi.Strip(s.View().Content) }

// words is the screen with every run of blanks and line ends as one blank.
func (s *session) words() string { return strings.Join(strings.Fields(s.screen()), " ") }

func (s *session) shows(texts ...string) *session {
	s.Helper()
	for _, text := range texts {
		if !strings.Contains(s.words(), text) {
			s.Fatalf("the screen does not show %q:\n%s", text, s.screen())
		}
	}
	return s
}

func (s *session) lacks(text string) *session {
	s.Helper()
	if strings.Contains(s.words(), text) {
		s.Fatalf("the screen shows %q:\n%s", text, s.screen())
	}
	return s
}

// clickOn clicks the first place at which the text stands.
func (s *session) clickOn(text string) *session {
	s.Helper()
	for y, line := range strings.Split(s.screen(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			s.send(tea.MouseClickMsg{X: lipgloss.Width(before), Y: y, Button: tea.MouseLeft})
			return s
		}
	}
	s.Fatalf("nothing to click: %q\n%s", text, s.screen())
	return s
}

// toTheEnd presses → until the screen stops changing, and returns every screen.
func (s *session) toTheEnd() []string {
	s.Helper()
	screens := []string{s.screen()}
	for range 600 {
		next := s.press("right").screen()
		if next == screens[len(screens)-1] {
			return screens
		}
		screens = append(screens, next)
	}
	s.Fatal("the walk does not end")
	return nil
}
