package markup

import (
	"bufio"
	"io"
	"strings"
)

// A medium spells the parts of a document.
type medium interface {
	opening() string
	spell(Block) string
	closing() string
}

// A Writer writes a document block by block, so that a long one streams.
type Writer struct {
	out     *bufio.Writer
	medium  medium
	started bool
}

func newWriter(w io.Writer, m medium) *Writer {
	out := bufio.NewWriter(w)
	_, _ = out.WriteString(m.opening()) // a bufio.Writer keeps its first error for later calls
	return &Writer{out: out, medium: m}
}

// Write adds blocks to the document.
func (w *Writer) Write(blocks ...Block) error {
	for _, b := range blocks {
		text := w.medium.spell(b)
		if _, isBreak := b.(PageBreak); isBreak && text == "" {
			continue
		}
		if w.started {
			text = "\n" + text
		}
		w.started = true
		if _, err := w.out.WriteString(text); err != nil {
			return err
		}
	}
	return nil
}

// Close ends the document and flushes it.
func (w *Writer) Close() error {
	if _, err := w.out.WriteString(w.medium.closing()); err != nil {
		return err
	}
	return w.out.Flush()
}

// NewTextWriter writes plain text, with prose wrapped to 80 columns and tables whole.
func NewTextWriter(w io.Writer, g Glyphs) *Writer { return newWriter(w, plainText{g}) }

type plainText struct{ Glyphs }

func (plainText) opening() string { return "" }
func (plainText) closing() string { return "" }

func (p plainText) spell(b Block) string {
	lines := p.Lines(b, Margins{Prose: 80, Tables: Unlimited})
	if _, isHeading := b.(Heading); isHeading && len(lines) > 0 {
		lines = append(lines, Words(strings.Repeat("─", p.Width(lines[0]))))
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(strings.TrimRight(p.String(line), " ") + "\n")
	}
	return text.String()
}
