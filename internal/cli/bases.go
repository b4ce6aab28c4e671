package cli

import (
	"iter"

	"github.com/spf13/cobra"

	"pivotlab/internal/analysis"
	"pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

func (p *program) basesCommand() *cobra.Command {
	return p.analysisCommand(&cobra.Command{
		Use:     "bases PROBLEM",
		Short:   "List every choice of basis: feasible, infeasible or singular",
		Example: "  pivotlab bases chemicals",
	}, p.bases)
}

func (p *program) bases(w *walk.Walk) error {
	watch := p.watch("bases")
	defer watch.stop()
	form, bases, err := analysis.EachBasis(watch.ctx, w.Problem(), watch.count)
	if err != nil {
		return watch.explain(err)
	}
	if p.wantsJSON() {
		err = schema.WriteBases(watch.ctx, p.stdout, form, bases, w.Notes)
	} else {
		err = p.printEach(report.BasesDocument(watch.ctx, view.New(form, w.Options), bases))
	}
	watch.stop()
	return watch.explain(err)
}

// printEach writes a document whose parts are still being made.
func (p *program) printEach(parts iter.Seq[[]markup.Block]) error {
	doc := p.document()
	for blocks := range parts {
		if err := doc.Write(blocks...); err != nil {
			return err
		}
	}
	return doc.Close()
}
