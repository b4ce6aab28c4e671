package drill

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/skill"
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

func TestGoldenFirstTableOfAMinimisingBook(t *testing.T) {
	notations := notation.All()
	book := notations[slices.IndexFunc(notations, func(n notation.Notation) bool { return n.String() == "min-form" })]
	var text string
	for seed := range uint64(30) {
		if task := New(skill.FirstTable, seed, bookLook(book))[0]; strings.Contains(task.Prose[0].String(), "negative") {
			text = withEveryResponse(task)
			break
		}
	}
	if text == "" {
		t.Fatal("no drill turns a maximum into a minimum")
	}
	golden.Check(t, "first-table-minimised", text)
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

func TestStoriesLowerEveryIndex(t *testing.T) {
	plainIndex := regexp.MustCompile(`x\d`)
	for _, template := range templatesIn(modelStories + networkStories + linearizingStories) {
		task := drawStory(rand.New(rand.NewPCG(1, 1)), template).modelTask()
		if told := markup.Typeset.String(task.Prose[0]); plainIndex.MatchString(told) {
			t.Errorf("an index is not lowered in %q", told)
		}
	}
}
