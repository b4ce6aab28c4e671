package course

import (
	"fmt"
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/markup"
)

// TestGoldenExhibits pins what a page shows in the room that it has at 80 × 24, or why it cannot.
func TestGoldenExhibits(t *testing.T) {
	var out strings.Builder
	for _, c := range []struct{ problem, lines string }{
		{"transportation", "@show network a/b 1/2/3 flow"},
		{"shortest-path", "@show network s u/v t flow"},
		{"shortest-path", "@show network s v/u t"},
		{"max-flow", "@show network s u/v t cut"},
		{"\n  max su\n  at_u: su - ut = 0\n  ut <= 2", "@show network s u t"},
		{"shortest-path", "@show network s u/v/a/b/c/d/e/f/g/h/i/j t"},
		{"shortest-path", "@show network s u/u t"},
		{"shortest-path", "@show network s u t"},
		{"shortest-path", "@show network u v t"},
		{"shortest-path", "@show network s u/v t cut"},
		{"\n  min ab\n  at_b: ab = 1\n  ab free", "@show network a b"},
		{"knapsack", "@show tree 4 solving"},
		{"knapsack", "@show tree 8"},
		{"knapsack", "@show lattice"},
		{"knapsack", "{nodeBound(7)}"},
		{"infeasible", "{wholeOptimum}"},
		{"\n  min x + y\n  2x - 2y = 1", "@show tree"},
		{"just-enough", "@at pivot 3\n@show rounded 3"},
		{"diet", "@at end\n@show errors 3"},
		{"diet", "@show rounded 3"},
		{"diet", "@at end\n@show rounded"},
		{"just-enough", "{claimed(3)}"},
	} {
		source := fmt.Sprintf("@problem %s\n%s\n", c.problem, c.lines)
		fmt.Fprint(&out, "===== ", source)
		script, err := Parse("test", []byte(Header+" 2\n= Lesson\n== Page\n"+source))
		if err != nil {
			t.Fatal(err)
		}
		pages, err := script.Compile()
		if err != nil {
			fmt.Fprintln(&out, err)
			continue
		}
		for _, line := range exhibitLines(pages[0]) {
			fmt.Fprintln(&out, strings.TrimRight(markup.ASCII.String(line), " "))
		}
	}
	golden.Check(t, "exhibits", out.String())
}

func exhibitLines(page *Page) []markup.Text {
	e := page.Exhibits[0]
	if e.IsDrawing() {
		return page.Drawing(e, page.Moment).Lines(markup.ASCII, 37, 19)
	}
	return markup.ASCII.Flow(page.Panel(e, page.Moment).Blocks(), markup.Margins{Prose: 80, Tables: 80})
}
