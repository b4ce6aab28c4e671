package drill

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

func forEachSkill(t *testing.T, test func(*testing.T, skill.Skill)) {
	for _, s := range skill.All() {
		if makers[s] != nil {
			t.Run(s.String(), func(t *testing.T) { test(t, s) })
		}
	}
}

func bookLook(n notation.Notation) view.Options {
	return view.Options{Notation: n, View: view.ModeOf(n)}
}

// onScreen returns what is in sight before a task is answered.
func onScreen(task Task) string {
	var blocks []markup.Block
	if task.Panels != nil {
		for _, panel := range task.Panels(task.Moment) {
			blocks = append(blocks, panel.Blocks()...)
		}
	}
	blocks = append(blocks, markup.Paragraphs(append(slices.Clone(task.Prose), task.Question.Prompt)...)...)
	var text strings.Builder
	for _, line := range markup.Plain.Flow(blocks, markup.Margins{Prose: 100, Tables: 100}) {
		if line := strings.TrimRight(line.String(), " "); line != "" {
			text.WriteString(line + "\n")
		}
	}
	return text.String()
}

func questionFault(q *quiz.Question) string {
	isRejected := func(f quiz.Feedback) bool { return f.Wrong() && len(f.Text) > 0 }
	switch {
	case len(q.Prompt) == 0 || len(q.Hints) == 0 || len(q.Worked()) == 0:
		return "the prompt, the hints or the worked answer are missing"
	case q.Typed() && !q.Judge(q.Answer).Right():
		return "the answer " + q.Answer + " is turned down"
	case q.Typed() && !isRejected(q.Judge(q.Spoiled)):
		return q.Spoiled + " is not turned down with a reason"
	case slices.ContainsFunc(q.Slips, func(s quiz.Slip) bool { return !isRejected(q.Judge(s.Value.String())) }):
		return "a slip is not turned down"
	case q.Typed():
		return ""
	case !q.Options[q.Best].Judge().Right():
		return "the best option is turned down"
	case !slices.ContainsFunc(q.Options, func(o quiz.Option) bool { return isRejected(o.Judge()) }):
		return "no option is turned down with a reason"
	}
	return ""
}

func TestEveryDrillCanBePassedAndFailed(t *testing.T) {
	const seeds = 52
	notations, modes := notation.All(), view.Modes()
	forEachSkill(t, func(t *testing.T, s skill.Skill) {
		seen := map[string]bool{}
		for seed := range seeds {
			look := view.Options{Notation: notations[seed%len(notations)], View: modes[seed%len(modes)]}
			tasks := New(s, uint64(seed), look)
			if len(tasks) < 1 || len(tasks) > 4 {
				t.Fatalf("seed %d gives %d tasks", seed, len(tasks))
			}
			var screens string
			for _, task := range tasks {
				screens += onScreen(task)
				if fault := questionFault(task.Question); fault != "" {
					t.Fatalf("seed %d in %s: %s\n%s", seed, look.Notation, fault, onScreen(task))
				}
			}
			seen[screens] = true
		}
		if len(seen) < seeds/2 {
			t.Errorf("%d seeds give only %d drills", seeds, len(seen))
		}
	})
}

func withEveryResponse(task Task) string {
	q, text := task.Question, onScreen(task)
	for _, hint := range q.Hints {
		text += fmt.Sprintf("  hint: %s\n", hint)
	}
	respond := func(answer string, f quiz.Feedback) {
		mark := "✗"
		if f.Right() {
			mark = "✓"
		}
		text += fmt.Sprintf("  %s %s: %s\n", mark, answer, f.Text)
	}
	for _, option := range q.Options {
		respond(option.Label.String(), option.Judge())
	}
	if q.Typed() {
		respond(q.Answer, q.Judge(q.Answer))
		respond(q.Spoiled, q.Judge(q.Spoiled))
	}
	for _, slip := range q.Slips {
		respond(slip.Value.String(), q.Judge(slip.Value.String()))
	}
	return text
}

func TestGoldenDrills(t *testing.T) {
	notations := notation.All()
	winston := notations[slices.IndexFunc(notations, func(n notation.Notation) bool { return n.String() == "winston" })]
	forEachSkill(t, func(t *testing.T, s skill.Skill) {
		var text strings.Builder
		for seed, look := range []view.Options{{}, bookLook(winston)} {
			for k, task := range New(s, uint64(seed), look) {
				fmt.Fprintf(&text, "== seed %d, %s, task %d\n%s\n", seed, look.Notation, k+1, withEveryResponse(task))
			}
		}
		golden.Check(t, "drill-"+s.String(), text.String())
	})
}

func TestGoldenRarerCases(t *testing.T) {
	firstThatSays := func(s skill.Skill, phrase string) string {
		for seed := range uint64(200) {
			for _, task := range New(s, seed, view.Options{}) {
				if text := withEveryResponse(task); strings.Contains(text, phrase) {
					return text
				}
			}
		}
		t.Fatalf("no drill of %s says %q", s, phrase)
		return ""
	}
	golden.Check(t, "rarer-cases", strings.Join([]string{
		firstThatSays(skill.BasicSolution, "makes this basis infeasible"),
		firstThatSays(skill.FirstTable, "In a maximisation"),
		firstThatSays(skill.RatioTest, ": 0 ÷"),
		firstThatSays(skill.Verdict, "no other optimal point"),
		firstThatSays(skill.X0, "✓ the problem is infeasible"),
		firstThatSays(skill.RoundOff, "above the tolerance"),
		firstThatSays(skill.RoundOff, "back into 0"),
		roundingTask(rational.New(2, 3), 3).Question.Judge("about half").Text.String() + "\n",
	}, "\n"))
}
