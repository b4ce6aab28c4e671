package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"pivotlab/internal/markup"
	"pivotlab/internal/schema"
	"pivotlab/internal/walk"
)

// A format is a kind of output.
type format int8

const (
	textFormat format = iota
	jsonFormat
	markdownFormat
	latexFormat
	csvFormat
)

func (f format) String() string { return [...]string{"text", "json", "markdown", "latex", "csv"}[f] }

func (o *options) addFormatFlags(cmd *cobra.Command, usage string, others ...format) {
	o.format.add(cmd, "format", usage, append([]format{textFormat, jsonFormat, markdownFormat, latexFormat}, others...))
	cmd.Flags().BoolVar(&o.body, "body", false, "with --format latex, leave out the preamble")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if o.body && o.format.value != latexFormat {
			return errors.New("--body goes with --format latex")
		}
		return nil
	}
}

func (o *options) medium() walk.Medium {
	switch {
	case o.format.value == latexFormat && o.body:
		return walk.LaTeXBody
	case o.format.value == latexFormat:
		return walk.LaTeX
	case o.format.value == markdownFormat:
		return walk.Markdown
	}
	return walk.PlainText
}

func (p *program) wantsJSON() bool { return p.format.value == jsonFormat }

func (p *program) document() *markup.Writer {
	doc := p.medium().Writer(p.stdout, p.glyphs())
	doc.Tell = func(note string) { p.tell("note: " + note) }
	return doc
}

// print writes a whole document in the chosen format.
func (p *program) print(blocks ...markup.Block) error {
	doc := p.document()
	if err := doc.Write(blocks...); err != nil {
		return err
	}
	return doc.Close()
}

func printJSON[T any](w io.Writer, value T) error {
	document, err := schema.MarshalIndent(value, "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s\n", document)
	}
	return err
}

// respond writes a result as JSON or as a document, whichever was asked for.
func respond[T any](p *program, asJSON T, asDocument func() []markup.Block) error {
	if p.wantsJSON() {
		return printJSON(p.stdout, asJSON)
	}
	return p.print(asDocument()...)
}
