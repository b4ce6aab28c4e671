package roundoff

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/markup"
)

// TestGoldenPartings shows, for each way in which walks part or end, the slides from the parting on.
func TestGoldenPartings(t *testing.T) {
	var out strings.Builder
	for _, seed := range []int{24, 53, 80, 86, 118, 139, 159, 602, 875, 894, 1072, 1786, 2866, 3109, 3186, 8003, 8469} {
		w, a := randomCase(seed)
		fmt.Fprintf(&out, "=== seed %d: %s, %s, %d digits, tolerance %s, refresh %d\n", seed, w.Start, w.Rule, a.Digits, a.Tolerance, a.Refresh)
		slides := Explain(compare(w, a), w.Options)
		parting := slices.IndexFunc(slides, func(s markup.Slide) bool { return s.Title.String() == "The walks part" })
		var blocks []markup.Block
		for _, s := range slides[parting:] {
			switch s.Title.String() {
			case "Pivot by pivot", "Two remedies":
			default:
				if s.Exhibit != nil {
					blocks = append(blocks, s.Exhibit)
				}
				blocks = append(blocks, s.Body...)
			}
		}
		for _, line := range markup.Plain.Flow(blocks, markup.Margins{Prose: 120, Tables: 120}) {
			if text := strings.TrimRight(markup.Plain.String(line), " "); text != "" {
				fmt.Fprintln(&out, text)
			}
		}
	}
	golden.Check(t, "partings", out.String())
}
