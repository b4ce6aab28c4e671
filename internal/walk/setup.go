// Package walk is a problem together with the way to go through it, as flags,
// screens, lessons and saved files all describe one.
package walk

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/explain"
	"pivotlab/internal/integer"
	"pivotlab/internal/linearize"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// A Setup fixes a walk and its look.
type Setup struct {
	Name string // of the file or example
	File *lpfile.File
	// Hints are for reading a file with these settings as its defaults.
	Hints lpfile.Hints
	view.Options
	Abs   lp.AbsMethod
	Free  lp.FreeMethod
	Start simplex.Start
	Basis []string // nil for the usual first basis, or that of a pasted table
	Rule  simplex.Rule
	// Pivots is the script: pivots to make first, each written entering/leaving.
	Pivots  []string
	Integer integer.Method
	// Choices is the script of a search for whole numbers, from the relaxation's verdict on.
	Choices []string
	// BasisIsTyped and PivotsAreTyped tell that a user wrote the names, so that the notation's go before the stored ones.
	BasisIsTyped, PivotsAreTyped bool

	Saved    bool // it was read from a walk file
	Place    Place
	Declared *simplex.Kind // the verdict that a student gave
}

// Program returns the file's linear program under the chosen methods for absolute values and free variables.
func (s Setup) Program() *lp.Problem { return linearize.Again(s.File.Problem, s.Abs).WithFree(s.Free) }

// SplitsAbs reports whether the walk splits an absolute value.
func (s Setup) SplitsAbs() bool { return s.Abs == lp.SplitAbs && linearize.CanSplit(s.File.Problem) }

// EliminatesFree reports whether the walk has a free variable, and tries to eliminate it.
func (s Setup) EliminatesFree() bool {
	return s.Free == lp.EliminateFree && s.Program().HasFreeVariable()
}

// Begin returns the first step, or says why the basis is none.
func (s Setup) Begin() (*simplex.Step, error) {
	prepared, err := s.prepareSearch()
	if err != nil {
		return nil, err
	}
	return s.firstStep(prepared.Program)
}

func (s Setup) firstStep(program *lp.Problem) (*simplex.Step, error) {
	first, fault := s.beginning().Of(program)
	if fault != nil {
		return nil, fmt.Errorf("%s is not a basis. %s", strings.Join(s.Basis, ","), explain.BasisFault(fault, s.Options))
	}
	return first, nil
}

// beginning has the basis in the stored names, which no change of notation affects.
func (s Setup) beginning() simplex.Beginning {
	b := simplex.Beginning{Start: s.Start, Basis: slices.Clone(s.Basis)}
	if table := s.table(); table != nil {
		b = table.Beginning(s.Start)
	}
	b.Conventions = s.Notation.Style().Conventions
	if s.Basis != nil {
		show := view.New(b.Form(s.Program()), s.Options)
		for k, name := range s.Basis {
			if v := lookup(show, name, s.BasisIsTyped); v != simplex.None {
				b.Basis[k] = show.Form.Name(v)
			}
		}
	}
	return b
}

func lookup(show *view.Display, name string, isTyped bool) linear.Var {
	if isTyped {
		return show.Lookup(name)
	}
	return show.LookupStored(name)
}

// A Walk is a setup whose script has been played.
type Walk struct {
	Setup
	First    *simplex.Step
	Tip      *simplex.Node // the end of the script
	Plan     simplex.Plan  // for going on from there
	Attempts []Attempt
	// StartTaken is Start, unless the script turns to the dual simplex method in place of x0.
	StartTaken simplex.Start
	Display    *view.Display
	Notes      []string
	// Search is nil unless whole numbers are asked for. The walk is then its relaxation's.
	Search   *integer.Search
	prepared *integer.Prepared
}

// Replay begins the walk and plays its script, as far as that is possible.
func (s Setup) Replay() (*Walk, error) {
	prepared, err := s.prepareSearch()
	if err != nil {
		return nil, err
	}
	first, err := s.firstStep(prepared.Program)
	if err != nil {
		return nil, err
	}
	if s.Basis != nil {
		s.Basis, s.BasisIsTyped = s.beginning().Basis, false
	}
	w := &Walk{
		Setup: s, StartTaken: s.Start, First: first, Tip: simplex.NewHistory(first, s.Rule), Display: view.New(first.Form, s.Options),
		Plan: simplex.Plan{Rule: s.Rule, MaxPivots: simplex.DefaultMaxPivots}, Notes: slices.Clone(s.File.Notes), prepared: prepared,
	}
	if s.File.Table != nil && !first.Form.Pasted {
		w.Notes = append(w.Notes, "With this start or basis the walk does not begin at the pasted table, but solves its problem afresh.")
	}
	return w, w.replay()
}

// Prepare is Replay for a walk that is to go on: an impossible pivot is an error, and a faulty one gets a note.
func (s Setup) Prepare() (*Walk, error) {
	w, err := s.Replay()
	if err != nil {
		return nil, err
	}
	if err := w.firstImpossible(); err != nil {
		return nil, err
	}
	for k, a := range w.Attempts {
		if a.Fault != simplex.Sound && !s.Saved {
			w.Notes = append(w.Notes, fmt.Sprintf("Pivot %d, %s, is not a simplex pivot, but it is made as asked. %s", k+1, a, a.Reason))
		}
	}
	if s.Integer != integer.Relax {
		return w, w.beginSearch()
	}
	return w, nil
}

func (w *Walk) firstImpossible() error {
	for k, a := range w.Attempts {
		if a.Fault.Impossible() {
			return fmt.Errorf("pivot %d, %s, is impossible. %s", k+1, a, a.Reason)
		}
	}
	return nil
}

// InNotation returns the setup with a textbook's notation, view and start.
// A pasted table that is in the middle of a start keeps that.
func (s Setup) InNotation(n notation.Notation) Setup {
	s.Notation, s.View, s.Start = n, view.ModeOf(n), n.Start()
	if table := s.table(); table != nil && table.HasStart {
		s.Start = table.Start
	}
	return s
}

// Problem returns the linear program that is walked.
func (w *Walk) Problem() *lp.Problem { return w.First.Form.Original }

// Model returns the problem as it was posed, linear or not.
func (w *Walk) Model() lp.Model {
	if origin := w.Problem().Origin; origin != nil {
		return origin.Model
	}
	return lp.Model{Problem: w.Problem()}
}
