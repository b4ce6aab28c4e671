package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

func (p *program) compareCommand() *cobra.Command {
	cmd := p.reportCommand(&cobra.Command{
		Use:     "compare PROBLEM",
		Short:   "Count the pivots that each rule takes",
		Example: "  pivotlab compare klee-minty-8",
	}, p.compare)
	p.addMethodFlags(cmd)
	return cmd
}

func (p *program) compare(w *walk.Walk) error {
	watch := p.watch("pivots")
	ends := w.Tip.Step.CompareRules(watch.ctx, w.Plan.MaxPivots, watch.count)
	watch.stop()
	err := respond(p, schema.NewComparison(ends, w.Notes), func() []markup.Block { return report.Comparison(w.Display, ends) })
	if err == nil && slices.ContainsFunc(ends, func(e simplex.End) bool { return e.Last.Kind == simplex.Stopped }) {
		return watch.explain(exitError(exitFailed))
	}
	return err
}
