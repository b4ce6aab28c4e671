package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

func (p *program) solveCommand() *cobra.Command {
	var steps bool
	cmd := p.reportCommand(&cobra.Command{
		Use:   "solve PROBLEM",
		Short: "Print the verdict and its proof, or every step",
		Example: `  pivotlab solve dorian
  pivotlab solve cycling --steps --rule bland
  pivotlab solve revised --steps --view revised --pivots x3/x5,x4/x8
  pivotlab solve dorian --integer branch
  pivotlab solve diet --format json
  pivotlab solve dorian --steps --format latex > dorian.tex`,
	}, func(w *walk.Walk) error { return p.solve(steps, w) })
	p.addMethodFlags(cmd)
	cmd.Flags().BoolVar(&steps, "steps", false, "print every step before the verdict")
	p.addBriefFlag(cmd)
	p.addIntegerFlags(cmd)
	return cmd
}

// solve writes one document for all the walks, each on a new page, or one JSON object for each.
func (p *program) solve(withSteps bool, walks ...*walk.Walk) error {
	doc := p.document()
	var status error
	for k, w := range walks {
		if k > 0 {
			status = cmp.Or(status, doc.Write(markup.PageBreak{}))
		}
		status = cmp.Or(status, p.solveOne(doc, w, withSteps))
	}
	if p.wantsJSON() {
		return status
	}
	return cmp.Or(doc.Close(), status)
}

func (p *program) solveOne(doc *markup.Writer, w *walk.Walk, withSteps bool) (err error) {
	if w.Search != nil {
		return p.solveWhole(doc, w, withSteps)
	}
	watch := p.watch("pivots")
	w.Plan.Unseen = !withSteps
	run := &provenRun{watch: watch, source: w.Steps(watch.ctx)}
	if p.wantsJSON() {
		err = printRun(p, w, run, withSteps, func(last *simplex.Step) schema.Verdict { return schema.NewVerdict(last, w.Notes) })
	} else {
		err = walk.Export(doc, p.medium(), w.Display, run.steps, p.parts(w, withSteps))
	}
	if err != nil {
		return err
	}
	return p.statusOf(run.last, w, watch)
}

func (p *program) parts(w *walk.Walk, withSteps bool) report.Parts {
	return report.Parts{Rule: w.Plan.Rule, Steps: withSteps, Dual: !p.noDual, Brief: p.brief}
}
