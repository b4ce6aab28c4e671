package window

import (
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
)

// A Screen fills the window and takes the keys.
type Screen interface {
	// Update handles a message and reports whether it meant anything here.
	Update(msg tea.Msg) bool
	// Draw returns the lines above the key bar.
	Draw() []Text
	// Actions returns what can be done at this moment. Of two actions with one key, the first gets it.
	Actions() []keys.Action
}

// What a screen may do besides.
type (
	// A TypingScreen takes letters as text, so that q, ? and : are not commands there.
	TypingScreen interface {
		// Caret reports false while nothing is being typed.
		Caret() (x, y int, typing bool)
	}
	// A GuardedScreen holds work that leaving would lose.
	GuardedScreen interface {
		// BeforeLeaving returns the question to ask first, or nothing if no work is at stake.
		BeforeLeaving() Text
	}
	// A ResumingScreen is told when it comes back into sight.
	ResumingScreen interface{ Resume() }
	// A BarlessScreen may take the key bar's line too.
	BarlessScreen interface{ HidesKeyBar() bool }
)

// Top returns the screen in sight.
func (w *Model) Top() Screen { return w.stack[len(w.stack)-1] }

// Screens returns the open screens, from the lowest. They must not be changed.
func (w *Model) Screens() []Screen { return w.stack }

// Abandoned reports whether the user quit and agreed to lose the unsaved work.
func (w *Model) Abandoned() bool { return w.abandoned }

// Below returns the screen under the one in sight, or nil.
func (w *Model) Below() Screen {
	if len(w.stack) < 2 {
		return nil
	}
	return w.stack[len(w.stack)-2]
}

// Push opens a screen.
func (w *Model) Push(s Screen) { w.stack = append(w.stack, s) }

// Replace puts a screen in place of the one in sight.
func (w *Model) Replace(s Screen) { w.stack[len(w.stack)-1] = s }

// Pop goes back one screen. Below the first one lies the home screen.
func (w *Model) Pop() {
	w.stack = w.stack[:len(w.stack)-1]
	if len(w.stack) == 0 {
		w.Push(w.Home())
	}
	if s, ok := w.Top().(ResumingScreen); ok {
		s.Resume()
	}
}

// PopAnd returns a function that closes the screen in sight and then does something.
func (w *Model) PopAnd(do func()) func() {
	return func() {
		w.Pop()
		do()
	}
}

// Typing reports whether letters are text at this moment.
func (w *Model) Typing() bool {
	_, _, typing := w.caret()
	return typing
}

func (w *Model) caret() (x, y int, typing bool) {
	if s, ok := w.Top().(TypingScreen); ok {
		return s.Caret()
	}
	return 0, 0, false
}

// workAtStake returns the question of the first screen that would lose work, or nothing.
func workAtStake(screens ...Screen) Text {
	for _, s := range screens {
		if guarded, ok := s.(GuardedScreen); ok {
			if question := guarded.BeforeLeaving(); question != nil {
				return question
			}
		}
	}
	return nil
}

// Back leaves the screen in sight, but asks first if that would lose work.
func (w *Model) Back() {
	if question := workAtStake(w.Top()); question != nil {
		w.Confirm(question, w.Pop)
		return
	}
	w.Pop()
}

func (w *Model) quit() {
	switch question := workAtStake(w.stack...); {
	case question == nil:
		w.Command(tea.Quit)
	case w.asksAboutQuitting():
		w.abandon()
	default:
		w.Push(&confirmation{win: w, question: question, yes: w.abandon, aboutQuitting: true})
	}
}

func (w *Model) abandon() {
	w.abandoned = true
	w.Command(tea.Quit)
}

func (w *Model) asksAboutQuitting() bool {
	asking, ok := w.Top().(*confirmation)
	return ok && asking.aboutQuitting
}
