package cli

import (
	"encoding/json"
	"io"

	"pivotlab/internal/markup"
)

// A format is a kind of output.
type format int8

const (
	textFormat format = iota
	jsonFormat
)

func (f format) String() string { return [...]string{"text", "json"}[f] }

var allFormats = []format{textFormat, jsonFormat}

func (p *program) wantsJSON() bool { return p.format.value == jsonFormat }

func (p *program) document() *markup.Writer { return markup.NewTextWriter(p.stdout, p.glyphs()) }

// print writes a whole document in the chosen format.
func (p *program) print(blocks ...markup.Block) error {
	doc := p.document()
	if err := doc.Write(blocks...); err != nil {
		return err
	}
	return doc.Close()
}

func printJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// report writes a result as JSON or as a document, whichever was asked for.
func report[T any](p *program, asJSON T, asDocument func() []markup.Block) error {
	if p.wantsJSON() {
		return printJSON(p.stdout, asJSON)
	}
	return p.print(asDocument()...)
}
