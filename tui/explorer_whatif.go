package tui

import (
	"context"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/whatif"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// whatIfActions are the lines of the what-if menu, which the : list offers too.
func (e *explorer) whatIfActions() []keys.Action {
	return []keys.Action{
		{Does: "shadow prices and ranges", Detail: "the sensitivity of the optimum", Do: e.showSensitivity},
		{Does: "the value function", Detail: "the optimum as a right-hand side varies", Do: e.showValueFunction},
		{Does: "change a right-hand side", Detail: "then dual pivots, if any are needed", Do: e.changeRHS},
		{Does: "change a cost", Detail: "then ordinary pivots, if any are needed", Do: e.changeCost},
		{Does: "add a row", Detail: "one more constraint", Do: e.addRow},
		{Does: "change anything in the editor", Detail: "what if: new variables, and more", Do: e.editChange},
	}
}

func (e *explorer) offerWhatIf() {
	m := widget.NewMenu(e.win, "What if", "A change is worked from the optimal basis, and a new walk goes on from there.")
	for _, a := range e.whatIfActions() {
		m.Items = append(m.Items, widget.Entry(a.Does, a.Detail, e.win.PopAnd(a.Do)))
	}
	e.win.Push(m)
}

func (e *explorer) pickRow(picked func(i int)) {
	m := widget.NewMenu(e.win, "Which row?", "")
	for i, row := range e.problem().Rows {
		m.Items = append(m.Items, widget.Item{Label: User(row.Name), Detail: e.r.Row(row, e.r.Original), Do: e.win.PopAnd(func() { picked(i) })})
	}
	e.win.Push(m)
}

// An analysisOf works in the background on the last step of a walk.
type analysisOf func(ctx context.Context, last *simplex.Step, progress func(int)) window.Outcome

// atEnd follows the rule to the end ahead and analyses that, both in the background.
func (e *explorer) atEnd(analyse analysisOf) {
	from := e.node.Step
	plan := simplex.Plan{Rule: e.setup.Rule, MaxPivots: from.Pivots + simplex.DefaultMaxPivots}
	e.win.Work("steps", func(ctx context.Context, progress func(int)) window.Outcome {
		return analyse(ctx, from.Finish(ctx, plan), progress)
	})
}

// atOptimum is atEnd for an analysis that needs an optimum.
func (e *explorer) atOptimum(analyse analysisOf) {
	e.atEnd(func(ctx context.Context, last *simplex.Step, progress func(int)) window.Outcome {
		if last.Kind != simplex.Optimal {
			return func() { e.win.Say(report.NoOptimum(last)) }
		}
		return analyse(ctx, last, progress)
	})
}

func (e *explorer) showValueFunction() {
	e.pickRow(func(row int) {
		e.withSensitivity(func(ctx context.Context, sensitivity *analysis.Sensitivity, progress func(int)) window.Outcome {
			f, err := analysis.NewValueFunction(ctx, sensitivity.Optimum.Form.Original, row, progress)
			if err != nil {
				return func() { e.win.Alert("It was " + err.Error() + ".") }
			}
			tangent := sensitivity.Tangent(row)
			return func() {
				graph := Figure{Drawing: plot.Tangent(e.r, f, tangent)}
				widget.Show(e.win, "The value function", append(report.ValueFunction(e.r, f, tangent), graph))
			}
		})
	})
}

func (e *explorer) changeRHS() {
	p := e.problem()
	e.pickRow(func(i int) {
		change := func(x rational.Number) *lp.Problem { return analysis.WithRHS(p, i, x) }
		e.askNumber(F("The right-hand side of {}", User(p.Rows[i].Name)), p.Rows[i].RHS, change)
	})
}

func (e *explorer) pickCost(picked func(linear.Var)) {
	m := widget.NewMenu(e.win, "Which cost?", "")
	for j := range e.problem().Variables {
		v := linear.Var(j)
		m.Items = append(m.Items, widget.Item{Label: e.r.Original(v), Do: e.win.PopAnd(func() { picked(v) })})
	}
	e.win.Push(m)
}

func (e *explorer) changeCost() {
	p := e.problem()
	e.pickCost(func(v linear.Var) {
		change := func(x rational.Number) *lp.Problem { return analysis.WithCost(p, v, x) }
		e.askNumber(F("The cost of {}", e.r.Original(v)), p.Objective.Coefficient(v), change)
	})
}

func (e *explorer) askNumber(what Text, now rational.Number, change func(rational.Number) *lp.Problem) {
	widget.Ask(e.win, "What if", "", F("{} is {}. What should it be?", what, e.r.Num(now)), func(text string) error {
		x, err := rational.Parse(text)
		if err == nil {
			e.goOnWith(change(x))
		}
		return err
	})
}

func (e *explorer) addRow() {
	widget.Ask(e.win, "What if", "", Words("Type one more row, like x1 + x2 <= 7."), func(text string) error {
		rows, err := lpfile.ReadRow(e.problem(), text)
		if err == nil {
			e.goOnWith(analysis.WithRows(e.problem(), rows))
		}
		return err
	})
}

func (e *explorer) editChange() {
	e.withOptimalBasis(func(optimum *simplex.Step) {
		editor := newEditor(e.app, "what-if", editableText(e.setup.File))
		editor.runs = editorRun{"work the change", func(changed *lpfile.File) { e.workChange(optimum, changed) }}
		e.win.Push(editor)
	})
}

// withOptimalBasis finds the optimum ahead, or says that there is none.
func (e *explorer) withOptimalBasis(goOn func(optimum *simplex.Step)) {
	e.atEnd(func(_ context.Context, last *simplex.Step, _ func(int)) window.Outcome {
		if last.Kind == simplex.Stopped {
			return func() { e.win.Say(report.NoOptimum(last)) }
		}
		if last.Kind != simplex.Optimal {
			return func() { e.win.Say(Sentences(whatif.NoOptimum(last), Words("Press e to edit it and solve afresh."))) }
		}
		return func() { goOn(last) }
	})
}

func (e *explorer) goOnWith(changed *lp.Problem) {
	changed.Title, changed.Story = "What if", ""
	e.withOptimalBasis(func(optimum *simplex.Step) { e.workChange(optimum, lpfile.FileOf(changed)) })
}

// workChange shows how a change alters the final table, and then opens the walk that goes on from there.
func (e *explorer) workChange(optimum *simplex.Step, changed *lpfile.File) {
	e.win.Work("steps", func(context.Context, func(int)) window.Outcome {
		c, err := whatif.New(optimum, e.setup, "what-if", changed)
		if err != nil {
			return func() { e.win.Warn(err) }
		}
		slides := c.Slides()
		goOn := func() {
			cursor, err := e.branchOff(c.Walk.Setup)
			e.win.Warn(err)
			if err == nil && c.Standing != whatif.NoBasis {
				cursor.ToFirstDictionary()
			}
		}
		return func() { widget.ShowSlidesBefore(e.win, "What if", slides, "the walk", goOn) }
	})
}

// editableText returns the problem as it was written, or the problem behind a pasted table.
func editableText(file *lpfile.File) string {
	if file.Table != nil {
		return lpfile.FileOf(file.Problem).Text
	}
	return file.Text
}
