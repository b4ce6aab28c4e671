package cli_test

import (
	"encoding/json"
	"strings"
	"testing"

	"pivotlab/internal/cli"
)

func TestALongListOfBasesIsWholeAndEndsWithItsCounts(t *testing.T) {
	const choices = 3432 // 14 choose 7, of which the cube's 2^7 corners are feasible
	run := func(format string) string {
		var out, errs strings.Builder
		if status := cli.Run([]string{"bases", "klee-minty-7", "--format", format}, nil, &out, &errs); status != 0 {
			t.Fatalf("%s: status %d: %s", format, status, &errs)
		}
		return out.String()
	}
	var document struct{ Bases []struct{ State string } }
	if err := json.Unmarshal([]byte(run("json")), &document); err != nil || len(document.Bases) != choices {
		t.Errorf("the JSON has %d bases; error %v", len(document.Bases), err)
	}
	for _, format := range []string{"text", "markdown"} {
		list, counts, _ := strings.Cut(run(format), " choices of basis: ")
		listed := strings.Count(list, "feasible") + strings.Count(list, "singular")
		if listed != choices || !strings.HasPrefix(counts, "128 feasible") {
			t.Errorf("%s lists %d bases before the counts %q", format, listed, counts)
		}
	}
}
