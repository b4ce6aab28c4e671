package tui

import (
	"context"
	"slices"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

// methodActions are the keys that change how the problem is solved and written.
func (s *stepper) methodActions() []action {
	return []action{
		{keyRule, func() { offer(s.app, "Rule", simplex.Rules(), s.rule, render.RuleSummary, s.setRule) }},
		{bind("c", "compare the rules", "c"), s.compareRules},
		{bind("s", "choose the start", "s"), func() { offer(s.app, "Start", simplex.Starts(), s.setup.Start, render.StartSummary, s.setStart) }},
		{bind("B", "begin at any basis", "B"), s.askBasis},
		{keyView, func() {
			s.restyle(func(o *render.Options) { o.View = (o.View + 1) % render.View(len(render.Views())) })
		}},
		{bind("t", "the textbook's notation", "t"), func() {
			offer(s.app, "Notation", render.Notations(), s.setup.Notation, render.Notation.Summary, s.setNotation)
		}},
		{bind("m", "row operations as a matrix", "m"), s.toggleMatrix},
	}
}

func (s *stepper) setRule(rule simplex.Rule) {
	if rule != s.rule {
		s.node.Retreat() // what lay ahead was the old rule's way
	}
	if s.rule = rule; s.choosing() {
		s.chooseFirst(simplex.None)
	}
}

// variant returns this walk's setup as it stands, to begin another from.
func (s *stepper) variant() walk.Setup {
	setup := s.setup
	setup.Rule, setup.Pivots, setup.Place, setup.Declared = s.rule, nil, walk.Place{}, nil
	return setup
}

// branchOff opens a new walk above this one, and returns it.
func (s *stepper) branchOff(setup walk.Setup) (*stepper, error) {
	w, err := setup.Prepare()
	if err != nil {
		return nil, err
	}
	other := newStepper(s.app, w)
	other.panes = s.panes
	s.push(other)
	s.say(Words("This is a new walk. Esc returns to the one before."))
	return other, nil
}

func (s *stepper) setStart(start simplex.Start) {
	setup := s.variant()
	setup.Start, setup.Basis = start, nil
	if _, err := s.branchOff(setup); err != nil {
		s.warn(err.Error())
	}
}

func (s *stepper) setNotation(n render.Notation) {
	s.restyle(func(o *render.Options) { o.Notation, o.View = n, n.View() })
	if s.setup.Start != n.Start() && !s.KeepStart && s.setup.Basis == nil {
		s.adoptStart(n.Start())
	}
	s.adoptNotation(n)
}

// adoptStart changes the start if no work is lost by that, and otherwise says how to.
func (s *stepper) adoptStart(start simplex.Start) {
	if slices.ContainsFunc(s.node.Root().Tips(), func(tip *simplex.Node) bool { return tip.Step.Pivots > 0 }) {
		s.say(F("This walk keeps its start. Press s for {}, which that textbook uses.", Words(start.String())))
		return
	}
	begun := render.HasDual(s.step())
	s.setup.Start = start
	s.arrive(simplex.NewHistory(simplex.Begin(s.setup.File.Problem, start), s.rule))
	s.picture = plot.NewPicture(s.step())
	if s.restyle(func(*render.Options) {}); begun {
		s.toFirstDictionary()
	}
}

func (s *stepper) toggleMatrix() {
	s.restyle(func(o *render.Options) {
		o.Matrix, o.View = !o.Matrix || o.View != render.TableauView, render.TableauView
	})
	if _, shown := s.r.Working(s.moment()); s.r.Matrix && !shown {
		s.say(Words("Each rewrite will show the matrix that multiplies the tableau from the left."))
	} else if shown {
		s.panes = workingActive
	}
}

func (s *stepper) askBasis() {
	var names []string
	first := simplex.Begin(s.setup.File.Problem, simplex.X0Start).FirstDictionary()
	current, r := first, render.New(first.Form, s.setup.Options)
	if render.HasDual(s.step()) && len(s.step().BasicHelpers()) == 0 {
		current = s.step()
	}
	for _, v := range current.Dict.Basic() {
		names = append(names, r.Spelling(v))
	}
	s.ask("Begin at any basis", strings.Join(names, ", "), func(text string) error { return s.goToBasis(render.SplitList(text), false) },
		F("Name one basic variable for each of the {}. The variables are {}.", Counted(len(names), "row"), r.AllVariables()))
}

// goToBasis opens a walk at a basis: at its dictionary, or at the step that begins to rebuild that.
func (s *stepper) goToBasis(names []string, direct bool) error {
	setup := s.variant()
	setup.Basis = append([]string{}, names...)
	other, err := s.branchOff(setup)
	for err == nil && other.step().Kind != simplex.BasisSplit && other.forward() {
	}
	if err == nil && direct {
		other.toFirstDictionary()
	}
	return err
}

func (s *stepper) compareRules() {
	first, r := s.node.Root().Step, s.r
	s.work("pivots", func(ctx context.Context, progress func(int)) outcome {
		ends := first.CompareRules(ctx, simplex.DefaultMaxPivots, progress)
		return func() { s.show(Words("The rules compared"), r.Comparison(ends)) }
	})
}
