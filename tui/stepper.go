package tui

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

// A paneChoice is which panes the student wants to see, and which one has the keys.
type paneChoice int8

const (
	primalActive paneChoice = iota
	workingActive
	dualActive
	primalOnly
)

// The stepper is the stepping screen. Its keys are in stepper_keys.go and its
// drawing in stepper_view.go.
type stepper struct {
	*app
	navigator
	setup    walk.Setup
	notes    []string
	r        *render.Renderer
	panes    paneChoice
	reserved reservation

	picture    *plot.Picture
	bigPicture bool // the picture takes the place of the panes

	board          board
	boardTop       int
	text           scroller
	playing, blank bool
	tick           int // tags the ticks of automatic play, so that stale ones are dropped
}

type tickMsg struct {
	stepper *stepper
	tag     int
}

// open checks a setup and steps through it.
func (a *app) open(setup walk.Setup) error {
	w, err := setup.Prepare()
	if err == nil {
		a.push(newStepper(a, w))
	}
	return err
}

func newStepper(a *app, w *walk.Walk) *stepper {
	s := &stepper{app: a, setup: w.Setup, notes: w.Notes, r: w.Renderer, picture: plot.NewPicture(w.First)}
	s.rule = w.Plan.Rule
	if s.arrive(w.Tip.Root()); !a.Present {
		s.goToPlace(w.Place)
	}
	if a.NoDual {
		s.panes = primalOnly
	}
	return s
}

func (s *stepper) update(msg tea.Msg) bool {
	before := s.navigator
	handled := s.handle(msg)
	if s.navigator != before {
		s.board.down, s.board.across = 0, 0
		if s.text.offset != Unlimited {
			s.text = scroller{}
		}
	}
	return handled
}

func (s *stepper) handle(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case tickMsg:
		if msg.stepper == s && msg.tag == s.tick && s.playing {
			s.play()
		}
	case tea.MouseClickMsg:
		s.playing = false
		s.click(msg.X, msg.Y)
	case tea.MouseWheelMsg:
		if !s.text.by(wheel(msg)) {
			s.board.down += wheel(msg)
		}
	case tea.KeyPressMsg:
		if s.blank {
			s.blank = false
			return true
		}
		wasPlaying := s.playing
		s.playing = false
		return perform(s.actions(wasPlaying), msg) || wasPlaying
	}
	return true
}

// next turns the page of a long text, or else goes on, unless the choice is a bad one.
func (s *stepper) next() {
	switch {
	case s.text.by(s.text.page):
	case s.asking:
		s.asking = false
	case s.fault() != simplex.Sound && !s.fault().Impossible() && !s.repeatsItself():
		s.say(Words("That is not a simplex pivot. Enter does it anyway; ↑ and ↓ choose another."))
	default:
		s.insist()
	}
}

// insist takes the highlighted choice, good or bad.
func (s *stepper) insist() {
	switch {
	case s.forward():
		s.asking = s.Present && s.choosing()
	case s.choosing():
		s.say(Words("No pivot can be made here. Choose another with ↑ and ↓, or go back with ←."))
	default:
		s.turnLecture(1)
	}
}

func (s *stepper) previous() {
	switch {
	case s.text.by(-s.text.page):
	case s.Present && s.choosing() && !s.asking:
		s.asking = true
	case s.back():
		s.asking, s.text.offset = false, Unlimited // its last page, which is where → left it
	default:
		s.turnLecture(-1)
	}
}

func (s *stepper) take() {
	if fromDual := s.step().FromDual(); fromDual != nil && s.panes == dualActive {
		s.follow(fromDual)
	} else if s.choosing() && !s.asking {
		s.insist()
	} else {
		s.next()
	}
}

// moveHighlight is what ↑ and ↓ do, which depends on what there is to choose.
func (s *stepper) moveHighlight(by int) {
	switch {
	case s.asking:
		s.asking = false
	case s.choosing():
		s.shift(by, s.r.Choices(s.moment()))
	case s.atCycleChoice():
		s.toggleCycleChoice()
	case s.text.overflows():
		s.text.by(by)
	case s.canChoose() && !s.step().Kind.IsFinal():
		s.chooseFirst(simplex.None)
	default:
		s.board.down += by
	}
}

func (s *stepper) atCycleChoice() bool {
	return s.beat == render.Arrival && s.step().Kind == simplex.Cycled && s.step().Rule != simplex.Bland
}

// click highlights the choice under the pointer, or takes it if it is highlighted already.
func (s *stepper) click(x, y int) {
	move, in := s.board.pick(x, y-s.boardTop)
	if in == nil || move.Enter == simplex.None && move.Leave == simplex.None {
		return
	}
	if fromDual := s.step().FromDual(); fromDual != nil && in.isDual {
		s.follow(fromDual)
	}
	if !s.canChoose() {
		s.say(Words("There is no pivot to choose at this step. Press → to go on."))
		return
	}
	if in.isDual {
		s.panes = dualActive
	} else if s.panes == dualActive {
		s.panes = primalActive
	}
	before := s.navigator
	s.asking = false
	switch first, second := s.step().Task().Choices(move); {
	case second == simplex.None:
		s.chooseFirst(first)
	case first != simplex.None || !s.choosing():
		s.chooseFirst(first)
		s.chooseSecond(second)
	default:
		s.chooseSecond(second)
	}
	if s.navigator == before {
		s.insist()
	}
}

// finish follows the rule to the end, in the background if that is far.
func (s *stepper) finish() {
	for s.dropFaultyChoice(); s.choosing() && s.forward(); {
	}
	from, rule := s.node.SoundTip(), s.rule
	s.work("pivots", func(ctx context.Context, progress func(int)) outcome {
		run := from.Step.RunOn(ctx, rule, func(step *simplex.Step) { progress(step.Pivots) })
		return func() {
			s.arrive(from.Extend(run))
			if s.text = (scroller{}); s.step().Kind.IsFinal() {
				s.beat = render.Proof
			} else {
				s.say(F("Stopped after {}. End goes on from here.", Counted(s.step().Pivots, "pivot")))
			}
		}
	})
}

func (s *stepper) play() {
	const pace = 1500 * time.Millisecond
	s.dropFaultyChoice()
	s.playing = s.forward() && s.beat != render.Proof && !s.atCycleChoice()
	if s.tick++; s.playing {
		msg := tickMsg{s, s.tick}
		s.command(tea.Tick(pace, func(time.Time) tea.Msg { return msg }))
	}
}

// toFirstDictionary passes over the opening steps.
func (s *stepper) toFirstDictionary() {
	for s.step().Stage() == simplex.Opening && s.forward() {
	}
}
