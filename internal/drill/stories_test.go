package drill

import (
	"math/rand/v2"
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
)

func TestGoldenStories(t *testing.T) {
	var text strings.Builder
	for _, template := range templatesIn(modelStories + networkStories + linearizingStories) {
		title, _, _ := strings.Cut(template, "\n")
		const draws = 40
		var suitable []story
		for seed := range uint64(draws) {
			if s := drawStory(rand.New(rand.NewPCG(seed, 0)), template); isWorthWriting(s.problem) {
				suitable = append(suitable, s)
			}
		}
		if len(suitable) < draws/10 {
			t.Errorf("%s: only %d of %d draws suit", title, len(suitable), draws)
			continue
		}
		text.WriteString("== " + title + "\n" + withEveryResponse(suitable[0].modelTask()) + "\n")
	}
	golden.Check(t, "stories", text.String())
}

func TestLinearizingTakesAFreeBoundWhereItsSignFollows(t *testing.T) {
	for _, template := range templatesIn(linearizingStories) {
		s := drawStory(rand.New(rand.NewPCG(1, 0)), template)
		q := s.modelTask().Question
		if f := q.Judge(q.Answer + "\nt free"); f.Right() == strings.Contains(s.problem.Story, "t ≥ 0") {
			t.Errorf("%s\n%s", s.problem.Story, f.Text)
		}
	}
}
