package tui

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"pivotlab/examples"
	"pivotlab/internal/course"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/window"
)

var (
	firstSeed = flag.Int("monkey.from", 0, "the first seed of TestMonkey")
	seedCount = flag.Int("monkey.seeds", 0, "how many seeds TestMonkey tries, if not the usual number")
)

// An entrance is where a monkey is let in. Random keys alone would seldom get to the deeper screens.
type entrance struct {
	opens func(*rand.Rand, testing.TB) Config
	keys  string
	leads string // the kind of screen that it must lead to
}

var entrances = []entrance{
	{atHome, "", "pivotlab"},
	{atHome, "e", "editor"},
	{atHome, "down down down enter", "Open a file"},
	{atHome, "down down down enter /", "prompt: Open a file"},
	{atHome, "down down down down enter", "checker"},
	{atAnyWalk, ": c h e c k space m y enter", "checker"},
	{atHome, "enter", "Lessons"},
	{atHome, "enter r", "confirmation"},
	{atHome, "down enter", "Practice"},
	{atLesson, "", "lessonScreen"},
	{atLesson, "pgdown pgdown pgdown", "lessonScreen"},
	{atLesson, strings.Repeat("pgdown ", 20), "lessonScreen"},
	{atPractice, "", "practice"},
	{atPractice, "tab tab tab tab enter", "practice"},
	{atShortPractice, strings.Repeat("tab enter ", 25), "The proof"},
	{atAnyWalk, "", "stepper"},
	{atAnyWalk, "n", "stepper"},
	{atAnyWalk, "n d", "stepper"},
	{atAnyWalk, "n n m", "stepper"},
	{atAnyWalk, "end", "stepper"},
	{atAnyWalk, "n g", "picture"},
	{atAnyWalk, "P", "presenting"},
	{atAnyWalk, "?", "help"},
	{atAnyWalk, ":", "actionList"},
	{atAnyWalk, "n n : e", "actionList"},
	{atLesson, ":", "actionList"},
	{atHome, ":", "actionList"},
	{atAnyWalk, "e", "editor"},
	{atAnyWalk, "r", "Rule"},
	{atAnyWalk, "s", "Start"},
	{atAnyWalk, "t", "Notation"},
	{atAnyWalk, "n n h", "Branches"},
	{atAnyWalk, "c", "The rules compared"},
	{atAnyWalk, "D", "The dual problem"},
	{atAnyWalk, "B", "prompt: Begin at any basis"},
	{atAnyWalk, "w", "Save or export"},
	{atAnyWalk, "n w enter", "prompt: Save the walk"},
	{atAnyWalk, "w down enter", "prompt: Export"},
	{atAnyWalk, "e ctrl+s", "prompt: Save the problem"},
	{atAnyWalk, "end i", "What if"},
	{atAnyWalk, "n i end up enter", "prompt: What if"},
	{atSolvable, "i end enter", "editor"},
	{atSolvable, "i end enter ctrl+r", "slideshow"},
	{atCycling, "n n : S h e r enter", "slideshow"},
	{atSolvable, ": r o u n d - o f f enter", "slideshow"},
	{atCycling, "n n n n n n n n down", "stepper"},
	{atTwoVariables, ": g r a p h i c a l enter", "slideshow"},
	{atSearch, "", "searcher"},
	{atSearch, "n n right right", "searcher"},
	{atSearch, "n right n n g", "searcher"},
	{atSolvable, "b", "gridMenu"},
	{atSolvable, "end : p o i n t space o p t enter enter", "slideshow"},
	{atAnyWalk, "n n : m u l t i p l i e r s space o enter enter", "slideshow"},
	{atAnyWalk, "end : a space r a y enter enter", "slideshow"},
	{atSolvable, "i enter", "Shadow prices and ranges"},
	{atSolvable, "i down enter enter", "The value function"},
	{atSolvable, ": s e n s i t i v i t y space r a n g e s enter enter", "slideshow"},
	{atSolvable, "end i down down enter enter", "prompt: What if"},
}

// TestMonkey sends random input to every screen. Each frame must fit, and nothing may panic.
// To search further: go test ./tui -run Monkey -monkey.from 1000 -monkey.seeds 2000
func TestMonkey(t *testing.T) {
	seeds, events := 5*len(entrances), 120
	if testing.Short() {
		seeds, events = len(entrances), 25
	}
	if *seedCount > 0 {
		seeds = *seedCount
	}
	for seed := *firstSeed; seed < *firstSeed+seeds; seed++ {
		t.Run("seed="+strconv.Itoa(seed), func(t *testing.T) {
			m := &monkey{random: fixtures.Seeded(seed), cage: newCage(t)}
			defer m.report(t, seed)
			m.enter(t, entrances[seed%len(entrances)])
			for range events {
				m.try(m.event())
			}
		})
	}
}

type monkey struct {
	*session
	random *rand.Rand
	cage   cage
	log    []string
}

func oneOf[T any](r *rand.Rand, values []T) T { return values[r.IntN(len(values))] }

func (m *monkey) enter(t *testing.T, e entrance) {
	c := e.opens(m.random, t)
	c.ASCII, c.NoDual = m.random.IntN(3) == 0, m.random.IntN(8) == 0
	c.Hard, c.Strict = m.random.IntN(2) == 0, m.random.IntN(4) == 0
	for _, w := range c.Walks {
		m.log = append(m.log, fmt.Sprintf("open %q, %v, %+v", w.File.Text, w.Start, w.Options))
	}
	m.session = start(t, c, 80, 24)
	m.app.dice = m.random
	for name := range strings.FieldsSeq(e.keys) {
		m.try(keyMsg(name))
	}
	if kind := m.place(); kind != e.leads {
		t.Fatalf("the keys %q lead to %q, not to %q:\n%s", e.keys, kind, e.leads, m.screen())
	}
	m.try(m.resize())
}

// place names the screen in sight: by its title, if it is one that many places share.
func (m *monkey) place() string {
	kind := reflect.TypeOf(m.Top()).Elem().Name()
	title, _, _ := strings.Cut(strings.TrimSpace(m.Top().Draw()[0].String()), "  ")
	switch s, stepping := m.Top().(*stepper); {
	case kind == "Menu" || kind == "pager":
		return title
	case kind == "Prompt":
		return "prompt: " + title
	case stepping && s.scene.bigPicture:
		return "picture"
	case stepping && m.Presenting():
		return "presenting"
	}
	return kind
}

func (m *monkey) try(msg tea.Msg) {
	if m.cage.allows(m.Top(), msg) {
		m.log = append(m.log, fmt.Sprintf("%T, %dx%d: %T %.200q", m.Top(), m.Width, m.Height, msg, fmt.Sprint(msg)))
		m.send(msg)
	}
}

// report turns a panic into a failure, and tells how to repeat any failure.
func (m *monkey) report(t *testing.T, seed int) {
	const shown = 15
	if cause := recover(); cause != nil {
		t.Errorf("panic: %v\n%s", cause, debug.Stack())
	}
	if t.Failed() && len(m.log) > 0 {
		t.Logf("repeat with -run Monkey -monkey.from %d -monkey.seeds 1\n%s\n...\n%s", seed, m.log[0], strings.Join(m.log[max(len(m.log)-shown, 1):], "\n"))
	}
}

var anyKeys = strings.Fields(`right right right right enter enter enter left left up up down down tab tab space esc
	home end pgup pgdown backspace delete f5 shift+tab shift+left shift+right shift+up shift+down
	ctrl+a ctrl+c ctrl+e ctrl+k ctrl+r ctrl+s ctrl+u ctrl+x ctrl+z ? : : q y n p x 0 1 2 9 - + / . , = < é 語 😀`)

func (m *monkey) event() tea.Msg {
	r := m.random
	x, y := r.IntN(m.Width), r.IntN(m.Height)
	switch roll := r.IntN(100); {
	case roll < 4, roll < 30 && m.TooSmall():
		return m.resize()
	case roll < 14:
		return tea.MouseClickMsg{X: x, Y: y, Button: tea.MouseLeft}
	case roll < 20: // where the panes and lists are
		return tea.MouseClickMsg{X: x % 50, Y: y % 10, Button: tea.MouseLeft}
	case roll < 25:
		return tea.MouseWheelMsg{X: x, Y: y, Button: oneOf(r, []tea.MouseButton{tea.MouseWheelUp, tea.MouseWheelDown, tea.MouseWheelLeft})}
	case roll < 26, roll < 40 && m.Typing():
		return tea.PasteMsg{Content: clipping(r)}
	case roll < 60:
		if names := oneOf(r, m.Actions()).Keys; len(names) > 0 {
			return keyMsg(oneOf(r, names))
		}
	}
	if s, ok := m.Top().(*stepper); ok && s.playing && r.IntN(4) > 0 {
		return tickMsg{s, s.tick}
	}
	return keyMsg(oneOf(r, anyKeys))
}

// resize favours the small windows, in which layouts break.
func (m *monkey) resize() tea.Msg {
	type span struct{ least, most size }
	s := oneOf(m.random, []span{
		{size{1, 1}, size{window.MinWidth, window.MinHeight}},
		{size{window.MinWidth, window.MinHeight}, size{window.MinWidth + 2, window.MinHeight + 2}},
		{size{window.MinWidth, window.MinHeight}, size{90, 30}},
		{size{window.MinWidth, window.MinHeight}, size{140, 18}},
		{size{80, 24}, size{80, 24}},
		{size{1, 1}, size{250, 70}},
	})
	between := func(least, most int) int { return least + m.random.IntN(most-least+1) }
	return tea.WindowSizeMsg{Width: between(s.least.width, s.most.width), Height: between(s.least.height, s.most.height)}
}

// oddProblems have shapes that no example has.
var oddProblems = []string{
	"max 0",
	"max x",
	"min x\nx free",
	"max x\nx = 1",
	"max x + y\nx + y = 1\nx + y = 2",
	"max x\n0x <= -1",
	"max x + y\nx = 1\ny = 2\nx + y = 3",
	"max x + y + z\nx + y + z <= 0",
	"max 利益 + 2数量\n工場の制約: 利益 + 数量 <= 4\n利益 - 数量 >= 1",
	"max " + strings.Repeat("long", 20) + " + y\n" + strings.Repeat("long", 20) + " + 7y <= 1/" + strings.Repeat("7", 90),
	"max x + y\n1e-200 x + 1e200 y <= 1e-200\nx <= 1e300",
	"max x + y\nx <= 1e-323\ny <= 1e10",
	"max x + y + z\nx <= 1e400\ny <= 1e-400\nz <= 1",
}

var junk = []string{
	"", "\n", "\r\n\r", "\t\t", "0", "1", "-3", "7/2", "1/0", "1e40", "x1", "x1, x2", "x3 x4 x5", "x1 + x2 <= 1", "x1 = 2", "x1 >= 1000", "3 - x1 + 1/2 x2",
	"\x00\a\b\x1b[2J\x7f\u009b", "\xff\xfe", "日本語のテキスト", "👩‍👩‍👧‍👦🇳🇴❤️", "\u0301e\u0301\u200b\u202e", "{}%s\\$", "../", "~/", "sub/", "/",
	strings.Repeat("9", 300), strings.Repeat("語", 150), strings.Repeat("(", 80), strings.Repeat("a b\n", 40),
}

func anyProblem(r *rand.Rand) string {
	switch r.IntN(4) {
	case 0:
		return oneOf(r, oddProblems)
	case 1:
		return lpfile.FileOf(fixtures.Random(r.IntN(1e6))).Text
	}
	text, _ := examples.Text(oneOf(r, examples.All()).Name)
	return text
}

func clipping(r *rand.Rand) string {
	if r.IntN(4) == 0 {
		return anyProblem(r)
	}
	return oneOf(r, junk)
}

func anyMethod(r *rand.Rand) walk.Setup {
	return walk.Setup{
		Options: view.Options{Notation: oneOf(r, notation.All()), View: oneOf(r, view.Modes()), Decimal: r.IntN(4) == 0},
		Start:   oneOf(r, simplex.Starts()), Rule: oneOf(r, simplex.Rules()),
	}
}

func atHome(r *rand.Rand, _ testing.TB) Config { return Config{Defaults: anyMethod(r)} }

func atLesson(r *rand.Rand, _ testing.TB) Config {
	return Config{Lessons: true, Lesson: oneOf(r, course.BuiltIn())}
}

// atAnyWalk opens a lecture of two problems.
func atAnyWalk(r *rand.Rand, t testing.TB) Config {
	c := prepared(t, anyProblem(r), anyMethod(r))
	c.Walks = append(c.Walks, prepared(t, anyProblem(r), anyMethod(r)).Walks...)
	return c
}

func atSolvable(r *rand.Rand, t testing.TB) Config {
	return prepared(t, oneOf(r, []string{"chemicals", "furniture", "dorian", "degenerate", "mixed-rows", "min-max"}), anyMethod(r))
}

func atTwoVariables(r *rand.Rand, t testing.TB) Config {
	return prepared(t, oneOf(r, []string{"chemicals", "dorian", "unbounded", "both-infeasible"}), anyMethod(r))
}

func atCycling(_ *rand.Rand, t testing.TB) Config { return prepared(t, "cycling", walk.Setup{}) }

func atPractice(r *rand.Rand, t testing.TB) Config {
	c := atAnyWalk(r, t)
	c.Practice = true
	return c
}

func atShortPractice(_ *rand.Rand, t testing.TB) Config {
	c := prepared(t, "max x\nx <= 1", walk.Setup{})
	c.Practice = true
	return c
}
