package cli

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"pivotlab/internal/analysis"
	"pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/ranging"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

// sensitivityFlags are what sensitivity is asked for beyond its tables.
type sensitivityFlags struct {
	steps     bool
	rhs, cost string
}

func (p *program) sensitivityCommand() *cobra.Command {
	var flags sensitivityFlags
	cmd := p.analysisCommand(&cobra.Command{
		Use:   "sensitivity PROBLEM",
		Short: "Print shadow prices, reduced costs and their ranges",
		Example: "  pivotlab sensitivity chemicals\n  pivotlab sensitivity chemicals --rhs sulphate\n" +
			"  pivotlab sensitivity furniture --steps --notation winston\n  pivotlab sensitivity furniture --steps --cost x1",
	}, func(w *walk.Walk) error { return p.sensitivity(w, flags) })
	p.addMethodFlags(cmd)
	cmd.Flags().StringVar(&flags.rhs, "rhs", "", "add the optimum as a function of this `row`'s right-hand side")
	cmd.Flags().StringVar(&flags.cost, "cost", "", "add the optimum as a function of this `variable`'s cost")
	cmd.Flags().BoolVar(&flags.steps, "steps", false, "work the ranges from the final table; with --rhs or --cost, only that one")
	return cmd
}

func (p *program) sensitivity(w *walk.Walk, flags sensitivityFlags) error {
	row, err := walk.IndexOf(flags.rhs, "row", w.Problem().RowNames())
	if flags.rhs != "" && err != nil {
		return err
	}
	variable, err := walk.IndexOf(flags.cost, "variable", w.Problem().VariableNames())
	if flags.cost != "" && err != nil {
		return err
	}
	watch := p.watch("steps")
	defer watch.stop()
	var last *simplex.Step
	for last = range w.Tip.Step.Steps(watch.ctx, w.Plan) {
		watch.count(last.Pivots)
	}
	if last.Kind != simplex.Optimal {
		watch.stop()
		err := respond(p, schema.NewSensitivity(last, nil, w.Notes), func() []markup.Block {
			return markup.Paragraphs(report.NoOptimum(last), report.InsteadOfSensitivity(last))
		})
		return cmp.Or(err, p.statusOf(last, w, watch))
	}
	s, err := analysis.FindSensitivity(watch.ctx, last, func(ranges int) { watch.count(last.Pivots + ranges) })
	if err != nil {
		return watch.explain(err)
	}
	answer := newSensitivityAnswer(w, last, s, flags)
	if flags.rhs != "" {
		err = answer.varyRHS(watch.ctx, row, watch.count)
		if err != nil {
			return watch.explain(err)
		}
	}
	if flags.cost != "" {
		err = answer.varyCost(watch.ctx, linear.Var(variable), watch.count)
		if err != nil {
			return watch.explain(err)
		}
	}
	watch.stop()
	return respond(p, answer.json, func() []markup.Block { return answer.blocks })
}

// A sensitivityAnswer grows as a document and as JSON together.
type sensitivityAnswer struct {
	*analysis.Sensitivity
	show    *view.Display
	working *ranging.Working // nil without --steps
	blocks  []markup.Block
	json    schema.Sensitivity
}

func newSensitivityAnswer(w *walk.Walk, last *simplex.Step, s *analysis.Sensitivity, flags sensitivityFlags) *sensitivityAnswer {
	problem := w.Problem()
	a := &sensitivityAnswer{Sensitivity: s, show: w.Display, blocks: report.Sensitivity(w.Display, s), json: schema.NewSensitivity(last, s, w.Notes)}
	if !flags.steps {
		return a
	}
	a.working = ranging.New(s, w.Display.Options)
	if flags.rhs != "" || flags.cost != "" {
		a.blocks = a.working.Opening().Blocks()
		return a
	}
	for row := range problem.Rows {
		a.json.AddRowWorking(s.Table, row)
	}
	for x := range problem.Variables {
		a.json.AddCostWorking(s.Table, linear.Var(x))
	}
	if ranging.IsSmall(problem) {
		a.blocks = append(a.working.All().Blocks(), a.blocks...)
	} else {
		a.blocks = append(a.blocks, markup.Paragraph(markup.Words(
			"This problem is too large to work every range. Add --rhs ROW or --cost VARIABLE for the working of one.")))
	}
	return a
}

func (a *sensitivityAnswer) varyRHS(ctx context.Context, row int, progress func(int)) error {
	problem, tangent := a.show.Form.Original, a.Tangent(row)
	f, err := analysis.NewValueFunction(ctx, problem, row, progress)
	if err != nil {
		return err
	}
	if a.working != nil {
		a.blocks = append(a.blocks, a.working.RHS(row).Blocks()...)
		a.json.AddRowWorking(a.Table, row)
	}
	a.blocks = append(a.blocks, report.ValueFunction(a.show, f, tangent)...)
	a.blocks = append(a.blocks, markup.Figure{Drawing: plot.Tangent(a.show, f, tangent)})
	a.json.AddValueFunction(problem, f, tangent)
	return nil
}

func (a *sensitivityAnswer) varyCost(ctx context.Context, x linear.Var, progress func(int)) error {
	problem := a.show.Form.Original
	f, err := analysis.NewCostFunction(ctx, problem, x, progress)
	if err != nil {
		return err
	}
	if a.working != nil {
		a.blocks = append(a.blocks, a.working.Cost(x).Blocks()...)
		a.json.AddCostWorking(a.Table, x)
	}
	a.blocks = append(a.blocks, report.CostFunction(a.show, f)...)
	a.blocks = append(a.blocks, markup.Figure{Drawing: plot.CostFunction(a.show, f, a.Optimum.Verdict.Objective)})
	a.json.AddCostFunction(problem, f)
	return nil
}
