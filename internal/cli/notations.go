package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/schema"
	"pivotlab/internal/walk"
)

// A notationFlag names a built-in notation or a notation file.
type notationFlag struct{ choice[notation.Notation] }

func (f *notationFlag) Set(name string) (err error) {
	f.value, err = walk.FindNotation(name)
	f.given = true
	return err
}

func (f *notationFlag) add(cmd *cobra.Command) {
	cmd.Flags().Var(f, "notation", "a textbook's notation, view and start: a notation file, or "+strings.Join(notation.BuiltInNames(), ", "))
	completeFlag(cmd, "notation", completeNotation)
}

func completeNotation(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, n := range notation.All() {
		names = append(names, cobra.CompletionWithDesc(n.String(), n.Summary()))
	}
	return names, cobra.ShellCompDirectiveDefault
}

func (p *program) notationsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "notations [NAME]",
		Short: "List the notations, or print one as a file to adapt",
		Example: `  pivotlab notations
  pivotlab notations cj-zj > mine.notation
  pivotlab dorian --notation mine.notation`,
		Args:              wantArguments(0, 1, "at most one name"),
		ValidArgsFunction: completeNotation,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return p.listNotations()
			}
			if p.format.value != textFormat {
				return errors.New("--format is for the list; one notation is printed as its file")
			}
			n, err := walk.FindNotation(args[0])
			if err != nil {
				return fmt.Errorf("cannot print %q: %w", args[0], err)
			}
			_, err = io.WriteString(p.stdout, n.Style().Source)
			return err
		},
	}
	p.addLookFlags(cmd)
	p.addFormatFlags(cmd, "how to write the list")
	return cmd
}

type notationJSON struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
	View    string `json:"view"`
	Start   string `json:"start"`
}

func (p *program) listNotations() error {
	list := struct {
		Version   int            `json:"version"`
		Notations []notationJSON `json:"notations"`
	}{Version: schema.Version}
	var rows [][]markup.Text
	for _, n := range notation.All() {
		list.Notations = append(list.Notations, notationJSON{n.String(), n.Summary(), string(n.Style().View), n.Start().String()})
		rows = append(rows, []markup.Text{markup.Words(n.String()), markup.Words(n.Summary())})
	}
	return respond(p, list, func() []markup.Block {
		return []markup.Block{
			markup.Table{Caption: markup.Words("Notations"), Grid: markup.Listing(nil, rows, 1)},
			markup.Paragraph(markup.Words(`To choose by sight, press t while stepping. "pivotlab notations NAME" prints one as a file, which you can change and give to --notation.`)),
		}
	})
}
