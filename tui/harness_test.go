package tui

import (
	"cmp"
	"os"
	"strings"
	"testing"
	"unicode"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/window"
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
	*window.Model
	app *app
}

type size struct{ width, height int }

func start(t testing.TB, c Config, width, height int) *session {
	c.Seed = cmp.Or(c.Seed, new(int64(1)))
	a := newApp(c)
	s := &session{TB: t, Model: a.win, app: a}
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
	s.deliver(msg)
	frame := s.Frame()
	for _, line := range frame {
		if !s.TooSmall() && s.Glyphs.Width(line) > s.Width {
			s.Fatalf("a line is wider than %d before it is cut:\n%s\n%s", s.Width, s.Glyphs.String(line), s.screen())
		}
	}
	s.checkView(s.Paint(frame))
}

func (s *session) deliver(msg tea.Msg) {
	s.Update(msg)
	for s.Waiter() != nil {
		s.Update(s.Waiter()())
	}
}

// checkView checks what goes to the terminal, measured without the help of markup.
func (s *session) checkView(view tea.View) {
	s.Helper()
	text := ansi.Strip(view.Content)
	lines := strings.Split(text, "\n")
	if len(lines) > s.Height {
		s.Fatalf("%d lines do not fit %d:\n%s", len(lines), s.Height, text)
	}
	unprintable := func(r rune) bool { return unicode.IsControl(r) || s.app.ASCII && r > unicode.MaxASCII }
	for _, line := range lines {
		if len(line) > s.Width && ansi.StringWidth(line) > s.Width || strings.ContainsFunc(line, unprintable) {
			s.Fatalf("a line is wider than %d, or not printable:\n%q\n%s", s.Width, line, text)
		}
	}
	if c := view.Cursor; c != nil && (c.X < 0 || c.X >= s.Width || c.Y < 0 || c.Y >= s.Height) {
		s.Fatalf("the cursor is outside the window, at %d, %d:\n%s", c.X, c.Y, text)
	}
}

var namedKeys = map[string]rune{
	"right": tea.KeyRight, "left": tea.KeyLeft, "up": tea.KeyUp, "down": tea.KeyDown, "enter": tea.KeyEnter, "esc": tea.KeyEscape,
	"home": tea.KeyHome, "end": tea.KeyEnd, "tab": tea.KeyTab, "pgdown": tea.KeyPgDown, "pgup": tea.KeyPgUp,
	"backspace": tea.KeyBackspace, "delete": tea.KeyDelete, "space": tea.KeySpace, "f1": tea.KeyF1, "f5": tea.KeyF5,
}

func keyMsg(name string) tea.KeyPressMsg {
	for prefix, modifier := range map[string]tea.KeyMod{"ctrl+": tea.ModCtrl, "shift+": tea.ModShift} {
		if rest, found := strings.CutPrefix(name, prefix); found {
			return tea.KeyPressMsg{Code: keyMsg(rest).Code, Mod: modifier}
		}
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

// skipIfShort spares the race detector a long test in which nothing works in the background.
func skipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it is long")
	}
}
