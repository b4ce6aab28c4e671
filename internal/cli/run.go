package cli

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"

	"pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

// A provenRun passes on the steps of a walk, but for a verdict that failed its check, and keeps the last.
type provenRun struct {
	watch  *watch
	source iter.Seq[*simplex.Step]
	last   *simplex.Step
}

func (r *provenRun) steps(yield func(*simplex.Step) bool) {
	defer r.watch.stop()
	for r.last = range r.source {
		r.watch.count(r.last.Pivots)
		unproven := r.last.Verdict != nil && !r.last.Verdict.Proven
		if unproven || !yield(r.last) {
			return
		}
	}
}

// finish returns the last step that is passed on.
func (r *provenRun) finish() (last *simplex.Step) {
	for last = range r.steps {
	}
	return last
}

var errUnproven = errors.New("the verdict failed its own check; this is a defect in pivotlab, so please report it with the problem file")

// statusOf returns nil if a walk reached a proven verdict.
func (p *program) statusOf(last *simplex.Step, w *walk.Walk, watch *watch) error {
	switch {
	case last.Kind == simplex.Stopped:
		return p.statusOfStop(w, watch)
	case !last.Verdict.Proven:
		return errUnproven
	}
	return nil
}

// statusOfStop returns the status of work that Ctrl-C or the limit on pivots has stopped.
func (p *program) statusOfStop(w *walk.Walk, watch *watch) error {
	if watch.interrupted() {
		return exitError(exitInterrupted)
	}
	p.tell(markup.F("pivotlab: the limit of {} was reached; raise it with --max-pivots", markup.Counted(w.Plan.MaxPivots, "pivot")).String())
	return exitError(exitFailed)
}

// printRun writes JSON that describes the last step of a run.
func printRun[T any](p *program, w *walk.Walk, run *provenRun, withSteps bool, describe func(last *simplex.Step) T) error {
	if !withSteps {
		return printJSON(p.stdout, describe(run.finish()))
	}
	var last *simplex.Step
	return printSteps(p.stdout, func(yield func(schema.Step) bool) {
		for entry := range report.Entries(run.steps, w.Plan.Rule) {
			last = entry.Step
			if !yield(schema.NewStep(w.Display, entry, p.glyphs())) {
				return
			}
		}
	}, func() T { return describe(last) })
}

// printSteps writes JSON: the steps as they come, and after them the fields of the verdict.
func printSteps[T any](w io.Writer, steps iter.Seq[schema.Step], verdict func() T) error {
	out, lead := bufio.NewWriter(w), ""
	_, _ = out.WriteString("{\n  \"steps\": [") // a bufio.Writer keeps its first error for later calls
	for step := range steps {
		line, err := schema.Marshal(step)
		if err == nil {
			_, err = fmt.Fprintf(out, "%s\n    %s", lead, line)
		}
		if err != nil {
			return err
		}
		lead = ","
	}
	fields, err := schema.MarshalIndent(verdict(), "  ")
	if err == nil {
		_, err = fmt.Fprintf(out, "\n  ],%s\n", fields[1:])
	}
	return cmp.Or(err, out.Flush())
}
