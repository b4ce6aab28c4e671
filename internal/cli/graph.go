package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/internal/analysis"
	"pivotlab/internal/graphical"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

func (p *program) graphCommand() *cobra.Command {
	cmd := p.reportCommand(&cobra.Command{
		Use:   "graph PROBLEM",
		Short: "Work the graphical method, for two variables",
		Example: `  pivotlab graph chemicals
  pivotlab graph dorian --format latex > dorian.tex`,
	}, p.graph)
	p.addMethodFlags(cmd)
	return cmd
}

func (p *program) graph(w *walk.Walk) error {
	plane, err := graphical.PlaneOf(w.Problem())
	if err != nil {
		return err
	}
	solved := analysis.SolveGraphically(plane)
	if !p.wantsJSON() {
		return p.print(graphical.Work(w.Display, solved).Blocks()...)
	}
	watch := p.watch("pivots")
	var last *simplex.Step
	for last = range w.Steps(watch.ctx) {
		watch.count(last.Pivots)
	}
	watch.stop()
	if err := printJSON(p.stdout, schema.NewGraph(last, solved, graphical.CornerNames(w.Display, solved), w.Notes)); err != nil {
		return err
	}
	return p.statusOf(last, w, watch)
}
