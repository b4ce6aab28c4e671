package tui

import (
	"context"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/ranging"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// withSensitivity is atOptimum for an analysis of the prices and ranges.
func (e *explorer) withSensitivity(analyse func(context.Context, *analysis.Sensitivity, func(int)) window.Outcome) {
	e.atOptimum(func(ctx context.Context, optimum *simplex.Step, progress func(int)) window.Outcome {
		sensitivity, err := analysis.FindSensitivity(ctx, optimum, progress)
		if err != nil { // it was stopped
			return func() {}
		}
		return analyse(ctx, sensitivity, progress)
	})
}

func (e *explorer) showSensitivity() {
	e.withSensitivity(func(_ context.Context, sensitivity *analysis.Sensitivity, _ func(int)) window.Outcome {
		return func() { widget.Show(e.win, "Shadow prices and ranges", report.Sensitivity(e.r, sensitivity)) }
	})
}

// workRanges offers the derivation of every range, or of one.
func (e *explorer) workRanges() {
	e.withSensitivity(func(_ context.Context, sensitivity *analysis.Sensitivity, _ func(int)) window.Outcome {
		return func() { e.offerRanges(ranging.New(sensitivity, e.r.Options)) }
	})
}

func (e *explorer) offerRanges(working *ranging.Working) {
	p, m := e.problem(), widget.NewMenu(e.win, "Which range?", "")
	offer := func(label Text, slides func() Slides) {
		show := func() { widget.ShowSlides(e.win, "Sensitivity", slides()) }
		m.Items = append(m.Items, widget.Item{Label: label, Do: e.win.PopAnd(show)})
	}
	if ranging.IsSmall(p) {
		offer(Words("all of them, after B⁻¹ and the shadow prices"), working.All)
	}
	for i, row := range p.Rows {
		offer(F("the right side of {}", User(row.Name)), func() Slides { return working.RHS(i) })
	}
	for j := range p.Variables {
		x := linear.Var(j)
		offer(F("the cost of {}", e.r.Original(x)), func() Slides { return working.Cost(x) })
	}
	e.win.Push(m)
}

func (e *explorer) showCostFunction() { e.pickCost(e.varyCost) }

func (e *explorer) varyCost(x linear.Var) {
	e.atOptimum(func(ctx context.Context, optimum *simplex.Step, progress func(int)) window.Outcome {
		f, err := analysis.NewCostFunction(ctx, optimum.Form.Original, x, progress)
		if err != nil {
			return func() { e.win.Alert("It was " + err.Error() + ".") }
		}
		return func() {
			graph := Figure{Drawing: plot.CostFunction(e.r, f, optimum.Verdict.Objective)}
			widget.Show(e.win, "The value function", append(report.CostFunction(e.r, f), graph))
		}
	})
}
