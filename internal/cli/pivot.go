package cli

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"pivotlab/internal/analysis"
	"pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

func (p *program) pivotCommand() *cobra.Command {
	var number uint
	cmd := p.analysisCommand(&cobra.Command{
		Use:   "pivot PROBLEM",
		Short: "Take one pivot apart: the update of the inverse, and its cost",
		Example: `  pivotlab pivot revised --number 2
  pivotlab pivot revised --pivots x3/x5,x4/x8`,
	}, func(w *walk.Walk) error {
		pivot, err := p.findPivot(w, cmp.Or(int(number), w.Tip.Step.Pivots, 1))
		if err != nil {
			return err
		}
		r := analysis.NewRankOneUpdate(pivot)
		return respond(p, schema.NewPivot(r, w.Notes), func() []markup.Block {
			return append(report.RankOneUpdate(w.Display, r), report.PivotCost(w.Display, r)...).Blocks()
		})
	})
	p.addMethodFlags(cmd)
	cmd.Flags().UintVar(&number, "number", 0, "take pivot `N`, and not the last of --pivots or else the first")
	return cmd
}

func (p *program) findPivot(w *walk.Walk, number int) (*simplex.Step, error) {
	watch := p.watch("pivots")
	run := &provenRun{watch: watch, source: w.Steps(watch.ctx)}
	for s := range run.steps {
		if s.Kind == simplex.Pivoted && s.Pivots == number {
			return s, nil
		}
	}
	if err := p.statusOf(run.last, w, watch); err != nil {
		return nil, err
	}
	if run.last.Pivots == 0 {
		return nil, errors.New("this walk makes no pivot; ask for one with --pivots, or try the example named revised")
	}
	return nil, errors.New(markup.F("this walk ends after {}; choose one of them with --number", markup.Counted(run.last.Pivots, "pivot")).String())
}
