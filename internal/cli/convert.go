package cli

import (
	"io"

	"github.com/spf13/cobra"

	"pivotlab/internal/explain"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/walk"
)

func (p *program) convertCommand() *cobra.Command {
	var to choice[lpfile.Target]
	cmd := p.problemCommand(&cobra.Command{
		Use:     "convert PROBLEM",
		Short:   "Write the problem in another format or in a standard form",
		Example: "  pivotlab convert diet --to mps > diet.mps\n  pivotlab convert general-dual --to equality",
	}, func(w *walk.Walk) error {
		text, notes := lpfile.Write(w.Problem(), to.value, explain.Linearization(w.Problem())...)
		if len(w.Problem().Whole) > 0 {
			notes = append(notes, "What is written is the relaxation. To solve it with --integer, mark the whole variables in it again.")
		}
		p.tellNotes(notes)
		_, err := io.WriteString(p.stdout, text)
		return err
	})
	to.add(cmd, "to", "the form to write", lpfile.Targets())
	return cmd
}
