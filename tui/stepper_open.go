package tui

import (
	"strings"

	"pivotlab/internal/explain"
	"pivotlab/internal/integer"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
)

// This file opens other screens from the stepping screen.

// variant returns this walk's setup as it stands, to begin another from.
func (s *stepper) variant() walk.Setup {
	setup := s.setup
	setup.Rule, setup.Pivots, setup.Place, setup.Declared = s.cursor.Rule, nil, walk.Place{}, nil
	setup.PivotsAreTyped = false
	return setup
}

// branchOff opens a new walk above this one, and returns its cursor.
func (s *stepper) branchOff(setup walk.Setup) (*walk.Cursor, error) {
	w, err := setup.Prepare()
	if err != nil {
		return nil, err
	}
	other := newStepper(s.app, w)
	other.scene.panes = s.scene.panes
	s.win.Push(other)
	s.win.Say(Words("This is a new walk. Esc returns to the one before."))
	return other.cursor, nil
}

func (s *stepper) explorer() *explorer {
	return &explorer{app: s.app, win: s.win, r: s.scene.r, setup: s.variant(), node: s.cursor.Node, branchOff: s.branchOff}
}

// seekWholeNumbers opens a search that begins with this walk, as far as it has come.
func (s *stepper) seekWholeNumbers(method integer.Method) {
	setup := s.variant().WithInteger(method)
	if s.cursor.Step().Kind == simplex.Optimal && s.cursor.Step().Pivots <= walk.MostSaved {
		setup.Place = walk.Place{Visit: 1, Stage: integer.Judged}
		if prepared, _ := integer.Prepare(setup.Program(), method); prepared != nil && prepared.IsAsWritten() {
			setup.Rule, setup.Pivots, setup.Saved = s.cursor.Node.Root().Rule, walk.Script(s.cursor.Node), true
		} else {
			setup.Place = walk.Place{} // the rewriting has to be explained first
		}
	}
	s.win.Warn(s.app.stepThrough(setup))
}

func (s *stepper) practise() { s.win.Warn(s.app.practise(s.variant())) }

func (s *stepper) export() {
	setup := s.variant()
	setup.Place, setup.Declared = s.cursor.Place(), s.setup.Declared
	offerExport(s.win, exportableWalk(s.win, setup, s.cursor.Node))
}

// edit returns to the editor that this walk came from, or opens one.
func (s *stepper) edit() {
	e, fromEditor := s.win.Below().(*editor)
	if fromEditor && e.file != nil && e.file.Problem == s.setup.File.Problem {
		s.win.Pop()
		return
	}
	e = newEditor(s.app, s.setup.Name, s.setup.File.Text)
	e.method = s.variant()
	e.method.Hints = s.setup.File.Hints
	e.check()
	s.win.Push(e)
}

// checkWork opens the checker with the linear program written in.
func (s *stepper) checkWork() {
	s.win.Push(newChecker(s.app, strings.TrimSpace(lpfile.FileOf(s.setup.File.Problem).Text)+"\n\n"))
}

func (s *stepper) showNotes() {
	widget.Show(s.win, "How the file was read", Paragraphs(s.scene.notes...))
}

// offerBranches lists the end of every branch that has been tried.
func (s *stepper) offerBranches() {
	m := widget.NewMenu(s.win, "Branches", "A different choice at an earlier step makes a branch. Pick one to see its end.")
	listed := map[string]bool{}
	for _, tip := range s.cursor.Node.Root().Tips() {
		label, detail := trail(s.scene.r, tip, 8), explain.Title(s.scene.r, tip.Step)
		if tip.Step.Kind == simplex.Pivoted {
			detail = s.scene.r.Value(tip.Step)
		}
		line := Cat(label, detail).String()
		if listed[line] {
			continue
		}
		listed[line] = true
		m.Items = append(m.Items, widget.Item{Label: label, Detail: detail, Do: s.win.PopAnd(func() {
			tip.Prefer()
			*s.cursor = walk.NewCursor(tip, tip.Rule)
			s.scene.text.Reset()
		})})
	}
	s.win.Push(m)
}
