package course

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/markup"
	"pivotlab/internal/quiz"
)

// A guess picks options by their shape alone, and would take any of those that it returns.
type guess func(labels []string) []int

func byLength(sign int) guess {
	return func(labels []string) []int {
		length := func(k int) int { return sign * markup.Plain.Width(markup.Words(labels[k])) }
		best := []int{0}
		for k := 1; k < len(labels); k++ {
			if length(k) > length(best[0]) {
				best = []int{k}
			} else if length(k) == length(best[0]) {
				best = append(best, k)
			}
		}
		return best
	}
}

func byFirstWord(word string) guess {
	return func(labels []string) []int {
		var found []int
		for k, label := range labels {
			if words := strings.FieldsFunc(strings.ToLower(label), func(r rune) bool { return r < 'a' || r > 'z' }); len(words) > 0 && words[0] == word {
				found = append(found, k)
			}
		}
		return found
	}
}

var guesses = map[string]guess{
	"the shortest": byLength(-1), "the longest": byLength(1), "no": byFirstWord("no"), "yes": byFirstWord("yes"),
	"the first": func([]string) []int { return []int{0} }, "the last": func(labels []string) []int { return []int{len(labels) - 1} },
}

func writtenChoices(t *testing.T) []*quiz.Question {
	var questions []*quiz.Question
	for _, l := range BuiltIn() {
		pages, err := l.Compile()
		if err != nil {
			t.Fatal(err)
		}
		for k, page := range pages {
			if slices.ContainsFunc(l.pages[k].all(askWord), func(d directive) bool { return d.text == "choice" }) {
				questions = append(questions, page.Question)
			}
		}
	}
	return questions
}

// A guess may differ from chance by one standard deviation of guessing at random.
func TestNoGuessByShapeDiffersFromChance(t *testing.T) {
	questions := writtenChoices(t)
	for name, pick := range guesses {
		var score, chance, variance float64
		for _, q := range questions {
			var labels []string
			for _, option := range q.Options {
				labels = append(labels, option.Label.String())
			}
			if picked := pick(labels); len(picked) > 0 {
				every := make([]int, len(labels))
				for k := range every {
					every[k] = k
				}
				p := shareRight(q, every)
				score, chance, variance = score+shareRight(q, picked), chance+p, variance+p*(1-p)
			}
		}
		t.Logf("%s: %.1f right, and %.1f by chance", name, score, chance)
		if math.Abs(score-chance) > math.Sqrt(variance) {
			t.Errorf("always picking %s differs from chance", name)
		}
	}
}

func shareRight(q *quiz.Question, picked []int) float64 {
	right := slices.DeleteFunc(slices.Clone(picked), func(k int) bool { return !q.Options[k].Judge().Right() })
	return float64(len(right)) / float64(len(picked))
}
