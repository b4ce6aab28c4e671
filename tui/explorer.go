package tui

import (
	"context"
	"strings"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// An explorer looks at a walk's problem from other sides: its dual, its bases,
// the other rules and, in explorer_whatif.go, changes to it. It leaves the walk as it is.
type explorer struct {
	app       *app
	win       *window.Model
	r         *view.Display
	setup     walk.Setup
	node      *simplex.Node
	branchOff func(walk.Setup) (*walk.Cursor, error)
}

func (e *explorer) problem() *lp.Problem { return e.node.Step.Form.Original }

// atOwnBasis reports whether the step has a basis, with none but the problem's own variables in it.
func (e *explorer) atOwnBasis() bool {
	return e.node.Step.HasDictionary() && len(e.node.Step.BasicHelpers()) == 0
}

func (e *explorer) stepThroughDual() {
	setup := e.setup
	setup.Name, setup.File, setup.Basis = "dual", lpfile.FileOf(e.problem().Dual()), nil
	_, err := e.branchOff(setup)
	e.win.Warn(err)
}

func (e *explorer) showDual(byStandardForm bool) {
	otherWay := "through standard form"
	if byStandardForm {
		otherWay = "by the direct rules"
	}
	stepThrough := e.win.PopAnd(e.stepThroughDual)
	switchWay := e.win.PopAnd(func() { e.showDual(!byStandardForm) })
	widget.Show(e.win, "The dual problem", report.DualProblem(e.r.Numbers, e.problem(), byStandardForm),
		keys.Action{Keys: keys.Take, Does: "step through the dual", Bar: keys.Usual.Hint("step through it"), Do: stepThrough},
		keys.Action{Keys: keys.Of("s"), Does: "derive it " + otherWay, Bar: keys.Usual.Hint(otherWay), Do: switchWay})
}

func (e *explorer) compareRules() {
	first := e.node.Root().Step
	e.win.Work("pivots", func(ctx context.Context, progress func(int)) window.Outcome {
		ends := first.CompareRules(ctx, simplex.DefaultMaxPivots, progress)
		return func() { widget.Show(e.win, "The rules compared", report.Comparison(e.r, ends)) }
	})
}

func (e *explorer) listBases() {
	problem := e.problem()
	e.win.Work("bases", func(ctx context.Context, progress func(int)) window.Outcome {
		form, bases, err := analysis.AllBases(ctx, problem, progress)
		if err != nil {
			return func() { e.win.Alert("The bases are not listed: " + err.Error() + ".") }
		}
		open := func(k int) {
			e.win.Warn(e.beginAt(e.atBasis(form.Names(bases[k].Basic)), (*walk.Cursor).ToFirstDictionary))
		}
		return func() {
			r := view.New(form, e.setup.Options)
			widget.OfferRows(e.win, "All bases", report.BasesSummary(bases), report.Bases(r, bases), open)
		}
	})
}

func (e *explorer) askBasis() {
	current := simplex.Begin(e.problem(), simplex.X0Start).FirstDictionary()
	r := view.New(current.Form, e.setup.Options)
	if e.atOwnBasis() {
		current = e.node.Step
	}
	var names []string
	for _, v := range current.Dict.Basic() {
		names = append(names, r.Spelling(v))
	}
	question := F("Name one basic variable for each of the {}. The variables are {}.", Counted(len(names), "row"), r.AllVariables())
	widget.Ask(e.win, "Begin at any basis", strings.Join(names, ", "), question, func(text string) error {
		setup := e.atBasis(walk.SplitList(text))
		setup.BasisIsTyped = true
		return e.beginAt(setup, func(*walk.Cursor) {})
	})
}

func (e *explorer) atBasis(basis []string) walk.Setup {
	setup := e.setup
	setup.Basis = append([]string{}, basis...) // never nil, which stands for the usual basis
	return setup
}

// beginAt opens a walk at the step that begins to rebuild a basis's dictionary, and lets goOn take it further.
func (e *explorer) beginAt(setup walk.Setup, goOn func(*walk.Cursor)) error {
	cursor, err := e.branchOff(setup)
	if err != nil {
		return err
	}
	cursor.ForwardUntil(func(c *walk.Cursor) bool { return c.Step().Kind == simplex.BasisSplit })
	goOn(cursor)
	return nil
}
