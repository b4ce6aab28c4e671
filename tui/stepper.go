package tui

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/window"
)

// The stepper is the stepping screen: it turns keys and clicks into moves of a
// cursor. Its table of keys is in stepper_keys.go, and its scene does the drawing.
type stepper struct {
	app    *app
	win    *window.Model
	setup  walk.Setup
	cursor *walk.Cursor
	scene  scene

	playing, blank bool
	tick           int // tags the ticks of automatic play, so that stale ones are dropped
}

type tickMsg struct {
	stepper *stepper
	tag     int
}

// stepThrough checks a setup and opens the stepping screen on it.
func (a *app) stepThrough(setup walk.Setup) error {
	w, err := setup.Prepare()
	if err == nil {
		a.win.Push(a.screenOf(w))
	}
	return err
}

// screenOf returns the screen that steps through a walk, or through its search for whole numbers.
func (a *app) screenOf(w *walk.Walk) window.Screen {
	if w.Search != nil {
		return newSearcher(a, w)
	}
	return newStepper(a, w)
}

func newStepper(a *app, w *walk.Walk) *stepper {
	cursor := walk.NewCursor(w.Tip.Root(), w.Plan.Rule)
	if !a.win.Presenting() {
		cursor.GoTo(w.Place, w.Display)
	}
	if w.First.Form.Pasted && !w.Saved {
		cursor.ToFirstDictionary()
	}
	s := &stepper{app: a, win: a.win, setup: w.Setup, cursor: &cursor, scene: newScene(a.win, w, &cursor)}
	if a.NoDual {
		s.scene.panes = primalOnly
	}
	return s
}

func (s *stepper) Draw() []Text {
	if s.blank {
		return nil
	}
	return s.scene.draw(s.lecturePlace())
}

func (s *stepper) Update(msg tea.Msg) bool { return s.respond(msg, s.Actions, s.play) }

// respond takes a message for a screen with these actions, and this way to play on by itself.
func (s *stepper) respond(msg tea.Msg, actionsNow func() []keys.Action, play func()) bool {
	switch msg := msg.(type) {
	case tickMsg:
		if s.playing && msg == (tickMsg{s, s.tick}) {
			play()
		}
	case tea.MouseClickMsg:
		s.playing = false
		s.click(msg.X, msg.Y)
	case tea.MouseWheelMsg:
		s.scroll(keys.Wheel(msg))
	case tea.KeyPressMsg:
		if s.blank {
			s.blank = false
			return true
		}
		if s.playing && keys.Back.Match(msg) {
			s.playing = false
			return true
		}
		actions := actionsNow()
		s.playing = false // any key pauses
		return s.win.Perform(msg, actions)
	}
	return true
}

func (s *stepper) scroll(by int) {
	switch {
	case s.scene.worksheet.Overflows():
		s.scene.worksheet.Move(by)
	case !s.scene.text.By(by):
		s.scene.board.ScrollDown(by)
	}
}

// next turns the page of a long text, or else goes on, unless the choice is a bad one.
func (s *stepper) next() {
	switch c := s.cursor; {
	case s.scene.text.ByPages(1):
	case c.HeldBack:
		c.HeldBack = false
	case c.AtNewFault() && !c.Fault().Impossible():
		s.win.Say(Words("That is not a simplex pivot. Enter does it anyway; ↑ and ↓ choose another."))
	default:
		s.insist()
	}
}

// insist takes the highlighted choice, good or bad.
func (s *stepper) insist() {
	switch c := s.cursor; {
	case c.Forward():
		c.HeldBack = s.win.Presenting() && c.Choosing()
	case c.Choosing():
		s.win.Say(Words("No pivot can be made here. Choose another with ↑ and ↓, or go back with ←."))
	default:
		s.turnLecture(1)
	}
}

func (s *stepper) previous() {
	switch c := s.cursor; {
	case s.scene.text.ByPages(-1):
	case s.win.Presenting() && c.Choosing() && !c.HeldBack:
		c.HeldBack = true
	case c.Back():
		c.HeldBack = false
		s.scene.text.ToEnd() // which is where → left it
	default:
		s.turnLecture(-1)
	}
}

func (s *stepper) take() {
	switch c := s.cursor; {
	case s.scene.offersDualStart():
		c.Follow(c.Step().FromDual())
	case c.Choosing() && !c.HeldBack:
		s.insist()
	default:
		s.next()
	}
}

// moveHighlight is what ↑ and ↓ do, which depends on what there is to choose.
func (s *stepper) moveHighlight(by int) {
	switch c := s.cursor; {
	case c.HeldBack:
		c.HeldBack = false
	case c.Choosing():
		c.Shift(by, s.scene.r.Choices(c.Moment()))
	case c.AtCycleChoice():
		c.ToggleCycleChoice()
	case s.scene.holdsWorkingBack() && c.Beat == simplex.Arrival && len(s.scene.r.Calculations(c.Step())) > 0:
		s.scene.workingRevealed = true
	case s.scene.worksheet.Overflows():
		s.scene.worksheet.Move(by)
	case s.scene.text.Overflows():
		s.scene.text.By(by)
	case c.CanChoose() && !c.Step().Kind.IsFinal():
		c.ChooseFirst(simplex.None)
	default:
		s.scene.board.ScrollDown(by)
	}
}

// click highlights the choice under the pointer, or takes it if it is highlighted already.
func (s *stepper) click(x, y int) {
	c := s.cursor
	move, pane := s.scene.board.Pick(x, y-1) // the board is below the headline
	if pane == nil || move == (simplex.Move{Enter: simplex.None, Leave: simplex.None}) {
		return
	}
	if fromDual := c.Step().FromDual(); fromDual != nil && pane.IsDual {
		c.Follow(fromDual)
	}
	if !c.CanChoose() {
		s.win.Say(Words("There is no pivot to choose at this step. Press → to go on."))
		return
	}
	if pane.IsDual {
		s.scene.panes = dualActive
	} else if s.scene.panes == dualActive {
		s.scene.panes = primalActive
	}
	before := *c
	c.HeldBack = false
	switch first, second := c.Step().Task().Choices(move); {
	case second == simplex.None:
		c.ChooseFirst(first)
	case first != simplex.None || !c.Choosing():
		c.ChooseFirst(first)
		c.ChooseSecond(second)
	default:
		c.ChooseSecond(second)
	}
	if *c == before {
		s.insist()
	}
}

// finish follows the rule to the end, in the background if that is far.
func (s *stepper) finish() {
	c := s.cursor
	c.DropNewFault()
	c.ForwardUntil(func(c *walk.Cursor) bool { return !c.Choosing() })
	from, rule := c.Node.SoundTip(), c.Rule
	s.win.Work("pivots", func(ctx context.Context, progress func(int)) window.Outcome {
		run := from.Step.RunOn(ctx, rule, func(step *simplex.Step) { progress(step.Pivots) })
		return func() {
			c.Arrive(from.Extend(run))
			s.scene.text.Reset()
			if c.Step().Kind.IsFinal() {
				c.Beat = simplex.Proof
			} else {
				s.win.Say(F("Stopped after {}. End goes on from here.", Counted(c.Step().Pivots, "pivot")))
			}
		}
	})
}

func (s *stepper) play() {
	c := s.cursor
	c.DropNewFault()
	moved := c.Forward()
	s.playOn(moved && c.Beat != simplex.Proof && !c.AtCycleChoice())
}

// playOn asks for the next tick of automatic play, or ends that.
func (s *stepper) playOn(goesOn bool) {
	const pace = 1500 * time.Millisecond
	s.playing = goesOn
	s.tick++
	if s.playing {
		msg := tickMsg{s, s.tick}
		s.win.Command(tea.Tick(pace, func(time.Time) tea.Msg { return msg }))
	}
}

func (s *stepper) toAnotherOptimum() {
	c := s.cursor
	for _, move := range c.Step().Verdict.Another.Way() {
		c.Follow(c.Step().Make(move, c.Rule))
	}
}
