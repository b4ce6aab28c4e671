package cli

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"pivotlab/internal/markup"
	"pivotlab/internal/roundoff"
	"pivotlab/internal/walk"
)

func (p *program) roundoffCommand() *cobra.Command {
	var digits, tolerance, refresh string
	cmd := p.analysisCommand(&cobra.Command{
		Use:   "roundoff PROBLEM",
		Short: "Show a walk in rounded arithmetic beside the exact one",
		Example: `  pivotlab roundoff diet --digits 3
  pivotlab roundoff just-enough
  pivotlab roundoff just-enough --tolerance 0.01
  pivotlab roundoff just-enough --refresh 1`,
	}, func(w *walk.Walk) error {
		var a roundoff.Arithmetic
		if err := a.SetDigits(digits); err != nil {
			return fmt.Errorf("--digits cannot be %q; %w", digits, err)
		}
		if err := a.SetTolerance(tolerance); err != nil {
			return fmt.Errorf("--tolerance cannot be %q; %w", tolerance, err)
		}
		if err := a.SetRefresh(refresh); err != nil {
			return fmt.Errorf("--refresh cannot be %q; %w", refresh, err)
		}
		return p.roundoff(w, a)
	})
	p.addMethodFlags(cmd)
	cmd.Flags().StringVar(&digits, "digits", strconv.Itoa(roundoff.DefaultDigits), "round every entry to `N` significant digits")
	cmd.Flags().StringVar(&tolerance, "tolerance", "0", "treat an entry smaller in size than `T` as 0")
	cmd.Flags().StringVar(&refresh, "refresh", "0", "start afresh from the basis after every `K` pivots")
	return cmd
}

func (p *program) roundoff(w *walk.Walk, a roundoff.Arithmetic) error {
	watch := p.watch("pivots")
	c, err := roundoff.Compare(watch.ctx, w, a, watch.count)
	watch.stop()
	switch {
	case err != nil:
		return watch.explain(err)
	case c.Exact.Verdict != nil && !c.Exact.Verdict.Proven:
		return errUnproven
	}
	err = respond(p, roundoff.NewJSON(c, w.Notes), func() []markup.Block { return roundoff.Explain(c, w.Options).Blocks() })
	switch {
	case err != nil:
		return err
	case c.Rounded.AtLimit && c.Exact.Verdict != nil:
		return exitError(exitFailed)
	}
	return p.statusOf(c.Exact, w, watch)
}
