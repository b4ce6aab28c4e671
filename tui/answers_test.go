package tui

import (
	"strings"
	"testing"

	"pivotlab/internal/drill"
	"pivotlab/internal/fixtures/golden"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
)

// writing opens a drill whose answer has several lines, below a pane and so many sentences.
func writing(t *testing.T, sentences int) *session {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	const answer = "max 3x + 2y\nx + y <= 4\nx <= 3\ny <= 2"
	s := start(t, Config{}, 80, 24)
	s.app.openDrills(drillSet{title: "Writing", skills: []skill.Skill{skill.Entering}})
	d := s.Top().(*drillScreen)
	task := d.tasks[0]
	shown := prepared(t, "first-pivots", s.app.Defaults).Walks[0]
	for step := range shown.Steps(t.Context()) {
		task.Moment = simplex.At(step, simplex.Dantzig)
	}
	task.Panels = func(m simplex.Moment) []view.Panel { return []view.Panel{shown.Display.Panel(m)} }
	task.Prose = []Text{Words(strings.Repeat("This sentence stands for a part of the story that is to be modelled here. ", sentences))}
	task.Question = &quiz.Question{Prompt: Words("Write the model."), Lines: 4, Start: "max ", Answer: answer, Judge: func(typed string) quiz.Feedback {
		if typed == answer {
			return quiz.Feedback{Text: Words("That is the model.")}
		}
		return quiz.Feedback{Mistake: quiz.Other, Text: Words("A row is missing.")}
	}}
	d.tasks = []drill.Task{task}
	d.ask(0)
	return s
}

func TestGoldenAnAnswerOfSeveralLines(t *testing.T) {
	p := &player{t: t}
	s := writing(t, 2)
	p.keep(s.screen())
	s.press("ctrl+r").shows("Type your answer first")
	p.keep(s.typeIn("3x + 2y").press("enter").paste("x + y <= 4\r\nx <= 3").press("enter").screen())
	p.keep(s.press("enter").screen())
	p.keep(s.press("tab").screen())
	s = writing(t, 14).paste("1\n2\n3\n4\n5").press("up up up ctrl+r")
	p.keep(s.screen())
	p.keep(s.press("pgdown").screen())
	s.answer(s.worksheet().Asker)
	p.keep(s.screen())
	golden.Check(t, "several-lines", p.record.String())
}

func TestTheGlossaryOpensOnEveryScreenAndLosesNothing(t *testing.T) {
	others := [][2]string{{"", "e a b"}, {"", "e a esc"}, {"dorian", ": r"}, {"dorian", "B x"}, {"dorian", "r"}, {"dorian", "t"}, {"dorian", "w"}}
	for _, screen := range append(others, manyScreens...) {
		for _, key := range []string{"f1", "ctrl+g"} {
			s := opened(t, screen, 80, 24)
			s.Say(nil)
			before := s.screen()
			if after := s.press(key).shows("Glossary").typeIn("q").press("esc").screen(); after != before {
				t.Errorf("%v: before the glossary\n%s\nand after it\n%s", screen, before, after)
			}
		}
	}
}
