package layout

import (
	"slices"
	"strings"
	"testing"

	. "pivotlab/internal/markup"
)

// filler is a drawing that takes all the room it is given.
type filler struct{}

func (filler) TikZ() string { return "" }

func (filler) Lines(_ Glyphs, width, height int) []Text {
	return slices.Repeat([]Text{Words(strings.Repeat("#", width))}, height)
}

func TestEverySlideFitsAndCanBeReadToItsEnd(t *testing.T) {
	table := func(rows int) Table {
		return Table{Grid: Listing(nil, slices.Repeat([][]Text{Headings(strings.Repeat("a", 20), strings.Repeat("b", 20))}, rows))}
	}
	prose := func(n int) []Block {
		return Paragraphs(slices.Repeat([]Text{Words(strings.Repeat("word ", 20))}, n)...)
	}
	for _, size := range [][2]int{{60, 13}, {80, 21}, {140, 37}} {
		for _, exhibit := range []Block{nil, table(3), table(19), table(50), Figure{Drawing: filler{}}} {
			for _, body := range [][]Block{nil, prose(6), prose(30), {table(4)}} {
				slide := Slide{Exhibit: exhibit, Body: slices.Concat(body, Paragraphs(Words("END")))}
				var text Scroller
				var seen strings.Builder
				for more := true; more; more = text.ByPages(1) {
					lines := SlideLines(Plain, slide, &text, size[0], size[1])
					if len(lines) > size[1] || slices.ContainsFunc(lines, func(line Text) bool { return Plain.Width(line) > size[0] }) {
						t.Fatalf("a slide with %T and %d blocks overflows %v", exhibit, len(body), size)
					}
					seen.WriteString(Cat(lines...).String())
				}
				if !strings.Contains(seen.String(), "END") {
					t.Errorf("the end of a slide with %T and %d blocks is never shown in %v", exhibit, len(body), size)
				}
			}
		}
	}
}
