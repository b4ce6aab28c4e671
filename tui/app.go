// Package tui holds pivotlab's screens. The window that shows them, and the
// parts that they are built from, are in the packages below it.
package tui

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"os/signal"
	"syscall"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	"pivotlab/internal/exercise"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/notation"
	"pivotlab/internal/skill"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// Config tells the interface what to open. With nothing to open it shows the home screen.
type Config struct {
	// Defaults holds the method and look for whatever is opened from the screens.
	Defaults walk.Setup
	// FlaggedStyle, unless nil, lays the notation, view and start that flags named over those of a pasted table.
	FlaggedStyle func(walk.Setup) walk.Setup
	// KeepStart tells that the user named the start, so that a change of notation leaves it alone.
	KeepStart bool
	// Practice opens the first walk for practice, or with no walk the list of exercises.
	Practice bool
	// Drill, unless it is skill.None, opens that skill's drills above the list of exercises.
	Drill skill.Skill
	// Exercise, unless nil, is the request that the first walk was generated from.
	Exercise *exercise.Request
	// Seed, unless nil, makes the drills and the generated exercises repeatable.
	Seed *int64
	// Hard has the student write the whole solution, and Strict accepts only the rule's own pivots.
	Hard, Strict bool
	// Lessons opens the list of lessons, and Lesson one of them.
	Lessons         bool
	Lesson          *course.Lesson
	Walks           []*walk.Walk
	Present, NoDual bool
	ASCII           bool
	Warning         string
}

// framesPerSecond is the most that Bubble Tea allows. A key waits for the next frame, and an idle screen draws none.
const framesPerSecond = 120

// Run shows the interface until the user quits or a signal ends it.
func Run(c Config) error {
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP)
	defer stop()
	k := newKeeper(newApp(c))
	defer k.close()
	_, err := tea.NewProgram(k, tea.WithContext(ctx), tea.WithEnvironment(environment()), tea.WithFPS(framesPerSecond)).Run()
	if errors.Is(err, tea.ErrInterrupted) || ctx.Err() != nil {
		return nil
	}
	return err
}

// environment spells any NO_COLOR as 1, since Bubble Tea heeds only the values that mean true.
func environment() []string {
	if os.Getenv("NO_COLOR") != "" {
		return append(os.Environ(), "NO_COLOR=1")
	}
	return os.Environ()
}

// app holds the settings that outlive a screen, and opens the screens.
type app struct {
	Config
	win     *window.Model
	lecture []window.Screen   // one for each problem on the command line
	custom  notation.Notation // the one from a file, which stays on offer after another is chosen
	dice    *rand.Rand        // picks the generated exercises
	warned  map[string]bool
}

func newApp(c Config) *app {
	win := window.New(c.ASCII, c.Present)
	a := &app{Config: c, win: win, warned: map[string]bool{}, dice: rand.New(rand.NewPCG(rand.Uint64(), 0))}
	if c.Seed != nil {
		a.dice = rand.New(rand.NewPCG(uint64(*c.Seed), 0))
	}
	win.Home = func() window.Screen { return newHome(a) }
	win.Help = func() window.Screen { return widget.NewHelp(win) }
	win.List = func() window.Screen { return widget.NewActionList(win) }
	win.Glossary = func() window.Screen { return widget.NewGlossary(win) }
	if c.Warning != "" {
		win.Alert(c.Warning)
	}
	switch {
	case c.Lessons:
		win.Push(newLessonList(a))
		if c.Lesson != nil {
			win.Warn(a.openLesson(c.Lesson))
		}
	case c.Practice && len(c.Walks) > 0:
		win.Push(newPractice(a, c.Walks[0], a.firstSeries()))
		a.confirmDirection(c.Walks[0], func(w *walk.Walk) { win.Replace(newPractice(a, w, a.firstSeries())) })
	case c.Practice:
		win.Push(newPracticeMenu(a))
		if c.Drill != skill.None {
			a.practiseSkills(c.Drill)
		}
	case len(c.Walks) > 0:
		for _, w := range c.Walks {
			a.lecture = append(a.lecture, a.screenOf(w))
		}
		win.Push(a.lecture[0])
		a.confirmDirection(c.Walks[0], func(w *walk.Walk) {
			a.lecture[0] = a.screenOf(w)
			win.Replace(a.lecture[0])
		})
	default:
		win.Push(newHome(a))
	}
	return a
}

// warnOnce shows a warning about the settings folder, and spares the user its repeats.
func (a *app) warnOnce(warning error) {
	if warning != nil && !a.warned[warning.Error()] {
		a.warned[warning.Error()] = true
		a.win.Warn(warning)
	}
}

// withDefaults returns the setup of a problem in the user's own method and look.
func (a *app) withDefaults(name string, file *lpfile.File) walk.Setup {
	return a.withFile(a.Defaults, name, file)
}

// withFile returns the setup of a file in a method and look, unless it is a table and has its own.
func (a *app) withFile(setup walk.Setup, name string, file *lpfile.File) walk.Setup {
	setup.Basis, setup.Pivots, setup.Saved = nil, nil, false
	setup = setup.WithInteger(setup.Integer)
	setup = setup.WithFile(name, file)
	if file.Table != nil && a.FlaggedStyle != nil {
		return a.FlaggedStyle(setup)
	}
	return setup
}

// adoptNotation makes a notation the default now, and if it is built in, the next time too.
func (a *app) adoptNotation(n notation.Notation) {
	start := a.Defaults.Start
	a.Defaults = a.Defaults.InNotation(n)
	if a.KeepStart {
		a.Defaults.Start = start
	}
	if n.IsBuiltIn() {
		a.win.Warn(walk.RememberNotation(n))
	}
}
