// Package tui is pivotlab's terminal interface: a stack of screens, one file
// for each, over a shared window, theme and set of keys.
package tui

import (
	"context"
	"errors"
	"math/rand/v2"
	"os/signal"
	"strings"
	"syscall"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/walk"
)

// Config tells the interface what to open. With nothing to open it shows the home screen.
type Config struct {
	// Defaults holds the method and look for whatever is opened from the screens.
	Defaults walk.Setup
	// KeepStart tells that the user named the start, so that a change of notation leaves it alone.
	KeepStart bool
	// Practice opens the first walk for practice, or with no walk the list of exercises.
	Practice bool
	// Hard has the student type the new rows too, and Strict accepts only the rule's own pivots.
	Hard, Strict bool
	// Lessons opens the list of lessons, and Lesson one of them.
	Lessons         bool
	Lesson          *course.Lesson
	Walks           []*walk.Walk
	Present, NoDual bool
	ASCII           bool
	Warning         string
}

// Run shows the interface until the user quits or a signal ends it.
func Run(c Config) error {
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP)
	defer stop()
	_, err := tea.NewProgram(newApp(c), tea.WithContext(ctx)).Run()
	if errors.Is(err, tea.ErrInterrupted) || ctx.Err() != nil {
		return nil
	}
	return err
}

// A screen fills the window and takes the keys.
type screen interface {
	// update handles a message and reports whether it meant anything here.
	update(msg tea.Msg) bool
	// draw returns the lines above the key bar.
	draw() []Text
	// keys returns the bindings for the key bar, the most useful first, and those only for the list of all keys.
	keys() (bar, more []key.Binding)
}

// A typingScreen takes letters as text, so that q and ? are not commands there.
type typingScreen interface {
	// cursor reports false while nothing is being typed.
	cursor() (x, y int, typing bool)
}

func (a *app) typing() bool {
	typing, ok := a.top().(typingScreen)
	if ok {
		_, _, ok = typing.cursor()
	}
	return ok
}

// A guardedScreen holds work that quitting would lose.
type guardedScreen interface {
	// beforeLeaving returns the question to ask first, or nothing if no work is at stake.
	beforeLeaving() Text
}

// leave goes ahead, or first asks for the first of the screens that has work at stake.
func (a *app) leave(screens []screen, goAhead func(), quitting bool) {
	for _, s := range screens {
		if guarded, ok := s.(guardedScreen); ok {
			if question := guarded.beforeLeaving(); question != nil {
				a.push(&confirmation{app: a, question: question, yes: goAhead, aboutQuitting: quitting})
				return
			}
		}
	}
	goAhead()
}

// app is the root model. Screens hold a pointer to it.
type app struct {
	Config
	width, height int
	glyphs        Glyphs
	theme         *theme
	dark          bool
	lecture       []*stepper // one for each problem on the command line
	stack         []screen
	notice        Text // shown in place of the key bar until the next key
	job           *job
	commands      []tea.Cmd
	dice          *rand.Rand // picks the generated exercises
}

const minWidth, minHeight = 40, 12

func newApp(c Config) *app {
	a := &app{Config: c, dark: guessDark(), dice: rand.New(rand.NewPCG(rand.Uint64(), 0))}
	a.setPresenting(c.Present)
	if c.Warning != "" {
		a.warn(c.Warning)
	}
	switch {
	case c.Lessons:
		if a.push(newLessonList(a)); c.Lesson != nil {
			a.openLesson(c.Lesson)
		}
	case c.Practice && len(c.Walks) > 0:
		a.push(newPractice(a, c.Walks[0]))
	case c.Practice:
		a.push(newPracticeMenu(a))
	case len(c.Walks) > 0:
		for _, w := range c.Walks {
			a.lecture = append(a.lecture, newStepper(a, w))
		}
		a.push(a.lecture[0])
	default:
		a.push(newHome(a))
	}
	return a
}

func (a *app) top() screen { return a.stack[len(a.stack)-1] }

func (a *app) push(s screen) { a.stack = append(a.stack, s) }

// pop goes back one screen. Below the first one lies the home screen.
func (a *app) pop() {
	if a.stack = a.stack[:len(a.stack)-1]; len(a.stack) == 0 {
		a.push(newHome(a))
	}
	if m, ok := a.top().(*menu); ok && m.refresh != nil {
		m.refresh()
	}
}

func (a *app) command(cmd tea.Cmd) { a.commands = append(a.commands, cmd) }

func (a *app) say(t Text) { a.notice = t.In(Accent) }

func (a *app) warn(message string) { a.notice = render.Safe(message).In(Bad) }

// room returns the number of lines that a screen may draw.
func (a *app) room() int { return a.height - 1 }

func (a *app) Init() tea.Cmd { return tea.RequestBackgroundColor }

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		a.dark = msg.IsDark()
		a.setPresenting(a.Present)
	case jobMsg:
		a.pollJob(msg)
	case tea.KeyPressMsg:
		a.press(msg)
	case tea.MouseClickMsg, tea.MouseWheelMsg, tea.PasteMsg:
		if a.job == nil && !a.tooSmall() {
			a.notice = nil
			a.top().update(msg)
		}
	default:
		a.top().update(msg)
	}
	commands := a.commands
	a.commands = nil
	return a, tea.Batch(commands...)
}

func (a *app) press(msg tea.KeyPressMsg) {
	a.notice = nil
	hidden := a.tooSmall() && a.width > 0 // keys typed before the size is known still count
	typing := a.typing() && !hidden
	switch {
	case key.Matches(msg, keyInterrupt), !typing && key.Matches(msg, keyQuit):
		a.quit()
	case hidden:
	case a.job != nil:
		if key.Matches(msg, keyBack) {
			a.job.cancel()
		}
	case a.top().update(msg):
	case key.Matches(msg, keyBack):
		a.leave([]screen{a.top()}, a.pop, false)
	case !typing && key.Matches(msg, keyHelp):
		a.push(newHelp(a, a.top()))
	}
}

func (a *app) asksAboutQuitting() bool {
	asking, ok := a.top().(*confirmation)
	return ok && asking.aboutQuitting
}

func (a *app) quit() {
	end := func() { a.command(tea.Quit) }
	if a.asksAboutQuitting() {
		end()
		return
	}
	a.leave(a.stack, end, true)
}

func (a *app) tooSmall() bool { return a.width < minWidth || a.height < minHeight }

// frame returns every line of the window.
func (a *app) frame() []Text {
	if a.tooSmall() {
		plea := F("More room, please: pivotlab needs {} × {}. Enlarge the window, or press q.", Count(minWidth), Count(minHeight))
		if a.asksAboutQuitting() {
			plea = Words("Not saved. Enlarge the window, or press q to lose the text.")
		}
		lines := a.glyphs.Wrap(plea, a.width)
		return lines[:min(len(lines), a.height)]
	}
	if s, stepping := a.top().(*stepper); stepping && a.Present && len(a.notice) == 0 && a.job == nil {
		return fill(s.draw(), a.height) // no key bar
	}
	lines := fill(a.top().draw(), a.room())
	if a.job != nil {
		return append(lines, a.job.status())
	}
	if len(a.notice) == 0 {
		return append(lines, a.keyBar())
	}
	notice := indented(a.glyphs.Wrap(a.notice, a.width-2), 1)
	notice = notice[:min(len(notice), a.height/2)]
	return append(lines[:a.height-len(notice)], notice...)
}

func (a *app) View() tea.View { return a.painted(a.frame()) }

func (a *app) painted(frame []Text) tea.View {
	var content strings.Builder
	content.Grow(3 * a.width * a.height)
	for y, line := range frame {
		if y > 0 {
			content.WriteByte('\n')
		}
		a.theme.paint(&content, a.glyphs, a.glyphs.Cut(line, a.width))
	}
	view := tea.NewView(content.String())
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	if a.typing() && !a.tooSmall() {
		x, y, _ := a.top().(typingScreen).cursor()
		view.Cursor = tea.NewCursor(min(x, a.width-1), min(y, a.height-1))
	}
	return view
}
