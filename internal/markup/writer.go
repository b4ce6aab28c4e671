package markup

import (
	"bufio"
	"io"
	"slices"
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
	// Tell, if not nil, is told at the close of a LaTeX document if that needs another engine than pdflatex.
	Tell func(note string)

	out    *bufio.Writer
	medium medium
	last   Block
	note   string
}

func newWriter(w io.Writer, m medium) *Writer {
	out := bufio.NewWriter(w)
	_, _ = out.WriteString(m.opening()) // a bufio.Writer keeps its first error for later calls
	return &Writer{out: out, medium: m}
}

// Write adds blocks to the document.
func (w *Writer) Write(blocks ...Block) error {
	paper, hasPages := w.medium.(latex)
	for _, b := range blocks {
		if _, isBreak := b.(PageBreak); isBreak && !hasPages {
			continue
		}
		text := w.medium.spell(b)
		if hasPages && w.note == "" {
			w.note = paper.engineNote(text)
		}
		switch {
		case hasPages && standsBeside(w.last, b):
			text = "%\n" + text
		case w.last != nil:
			text = "\n" + text
		}
		w.last = b
		if _, err := w.out.WriteString(text); err != nil {
			return err
		}
	}
	return nil
}

func standsBeside(before, b Block) bool {
	_, followsTable := before.(Table)
	table, _ := b.(Table)
	figure, _ := b.(Figure)
	return followsTable && (table.Beside || figure.Beside)
}

// WriteTogether adds blocks that stay on one page, if the medium has pages and one can hold them.
func (w *Writer) WriteTogether(blocks ...Block) error {
	if _, hasPages := w.medium.(latex); !hasPages || len(blocks) == 0 || isFarTooLong(blocks) {
		return w.Write(blocks...)
	}
	return w.Write(slices.Concat([]Block{keep{}}, blocks, []Block{release{}})...)
}

// isFarTooLong reports whether blocks fill several pages. TeX cannot measure more than about twenty.
func isFarTooLong(blocks []Block) bool {
	const mostLines, columnsInStrip, charactersInLine = 200, 8, 80
	lines := 0
	for _, b := range blocks {
		switch b := b.(type) {
		case Table:
			lines += (b.Grid.Rows + 1) * (1 + b.Grid.Columns/columnsInStrip)
		case Paragraph:
			lines += 1 + Plain.Width(Text(b))/charactersInLine
		}
	}
	return lines > mostLines
}

// Close ends the document and flushes it.
func (w *Writer) Close() error {
	if _, err := w.out.WriteString(w.medium.closing()); err != nil {
		return err
	}
	if w.note != "" && w.Tell != nil {
		defer w.Tell(w.note)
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
