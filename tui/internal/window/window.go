// Package window is the terminal's root model: it owns the size, the look, the
// stack of screens, the bottom line and the long work, and routes each message
// to the screen on top.
package window

import (
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
)

// The least size in which screens are drawn.
const MinWidth, MinHeight = 40, 12

// A Model is the window. It shows the top one of a stack of screens.
type Model struct {
	Width, Height int
	Glyphs        Glyphs
	// Home makes the screen that lies below the first, Help the one that ? opens, and List the one that : opens.
	Home, Help, List func() Screen
	// Glossary makes the screen that explains the terms of the one in sight.
	Glossary func() Screen

	ascii, dark, presenting bool
	theme                   *theme

	stack    []Screen
	notice   Text // shown in place of the key bar until the next key
	job      *job
	commands []tea.Cmd

	abandoned bool
}

// New returns a window without a size or a screen.
func New(ascii, presenting bool) *Model {
	w := &Model{ascii: ascii, dark: guessDark()}
	w.SetPresenting(presenting)
	return w
}

// Presenting reports whether the look is the one for a projector.
func (w *Model) Presenting() bool { return w.presenting }

// SetPresenting switches between the ordinary look and the one for a projector.
func (w *Model) SetPresenting(on bool) {
	w.presenting, w.theme = on, newTheme(w.dark, on)
	switch {
	case w.ascii:
		w.Glyphs = ASCII
	case on:
		w.Glyphs = FullSize
	default:
		w.Glyphs = Typeset
	}
}

// Command has Bubble Tea run a command once the present message is handled.
func (w *Model) Command(cmd tea.Cmd) { w.commands = append(w.commands, cmd) }

// Say shows a remark in place of the key bar until the next key.
func (w *Model) Say(t Text) { w.notice = t.In(Accent) }

// Alert is Say for something that went wrong.
func (w *Model) Alert(message string) { w.notice = Safe(message).In(Bad) }

// Warn alerts the user to an error, unless it is nil.
func (w *Model) Warn(err error) {
	if err != nil {
		w.Alert(err.Error())
	}
}

// Init is part of [tea.Model].
func (w *Model) Init() tea.Cmd { return tea.RequestBackgroundColor }

// Update is part of [tea.Model].
func (w *Model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		w.Width, w.Height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		w.dark = msg.IsDark()
		w.theme = newTheme(w.dark, w.presenting)
	case jobMsg:
		w.pollJob(msg)
	case tea.KeyPressMsg:
		w.Press(msg)
	case tea.MouseClickMsg:
		if msg.Button == tea.MouseLeft {
			w.pass(msg)
		}
	case tea.MouseWheelMsg, tea.PasteMsg:
		w.pass(msg)
	default:
		w.Top().Update(msg)
	}
	commands := w.commands
	w.commands = nil
	return w, tea.Batch(commands...)
}

// pass gives input other than a key to the screen, if that is in sight and not at work.
func (w *Model) pass(msg tea.Msg) {
	if w.job == nil && !w.TooSmall() {
		w.notice = nil
		w.Top().Update(msg)
	}
}

// Press handles a key.
func (w *Model) Press(msg tea.KeyPressMsg) {
	w.notice = nil
	hidden := w.TooSmall() && w.Width > 0 // keys typed before the size is known still count
	quits := keys.Quit.Match(msg) && (hidden || !w.Typing() && !w.isOwnKey(msg))
	switch {
	case keys.Interrupt.Match(msg) && w.asksAboutQuitting():
		w.Command(tea.Quit) // this is no answer to the question, so the work is not abandoned
	case keys.Interrupt.Match(msg), quits:
		w.quit()
	case keys.Suspend.Match(msg) && !w.isOwnKey(msg):
		if canSuspend() {
			w.Command(tea.Suspend)
		}
	case hidden:
	case w.job != nil:
		if keys.Back.Match(msg) {
			w.job.cancel()
		}
	case !w.Top().Update(msg):
		w.Perform(msg, w.general(nil))
	}
}
