package cli

import (
	"iter"
	"math"

	"github.com/spf13/cobra"

	"pivotlab/internal/integer"
	"pivotlab/internal/markup"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

func (o *options) addIntegerFlags(cmd *cobra.Command) {
	o.integer.add(cmd, "integer", "the way to whole numbers", integer.Methods())
	cmd.Flags().UintVar(&o.maxNodes, "max-nodes", integer.DefaultMaxNodes, "with --integer, stop printed output after `N` nodes")
}

// solveWhole writes a search for whole numbers.
func (p *program) solveWhole(doc *markup.Writer, w *walk.Walk, withSteps bool) (err error) {
	watch, plan := p.watch("nodes"), w.SearchPlan()
	defer watch.stop()
	plan.MaxNodes = int(min(p.maxNodes, math.MaxInt))
	visits := func(yield func(integer.ID) bool) {
		defer watch.stop()
		for id := range walk.Visits(watch.ctx, w.Search, plan) {
			watch.count(w.Search.Visits())
			if !yield(id) {
				return
			}
		}
	}
	var v integer.Verdict
	if p.wantsJSON() {
		v, err = p.printSearch(w, visits, withSteps)
	} else {
		v, err = w.Narrator().Transcript(doc, visits, p.parts(w, withSteps), p.medium() != walk.PlainText)
	}
	switch {
	case err != nil:
		return err
	case !v.Proven:
		return errUnproven
	case v.Kind != simplex.Stopped:
		return nil
	case w.Search.Visits() >= plan.MaxNodes:
		p.tell(markup.F("pivotlab: the limit of {} was reached; raise it with --max-nodes", markup.Counted(plan.MaxNodes, "node")).String())
		return exitError(exitFailed)
	}
	return p.statusOfStop(w, watch)
}

func (p *program) printSearch(w *walk.Walk, visits iter.Seq[integer.ID], withSteps bool) (v integer.Verdict, err error) {
	describe := func() schema.Search {
		v = w.Search.Verdict()
		return schema.NewSearch(w.Search, v, w.Notes)
	}
	if !withSteps {
		for range visits {
		}
		err = printJSON(p.stdout, describe())
		return v, err
	}
	err = printSteps(p.stdout, func(yield func(schema.Step) bool) {
		for id := range visits {
			for _, step := range schema.NewVisit(w.Narrator(), id, p.glyphs()) {
				if !yield(step) {
					return
				}
			}
		}
	}, describe)
	return v, err
}
