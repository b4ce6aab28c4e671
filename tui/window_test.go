package tui

import (
	"slices"
	"testing"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
)

func TestKeysDoNotReachAScreenThatIsOutOfSight(t *testing.T) {
	s := start(t, Config{}, 80, 24).press("e").paste("max x")
	s.send(tea.WindowSizeMsg{Width: 30, Height: 10})
	s.press("ctrl+u 7").shows("More room").press("q").shows("Not saved")
	s.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	if text := s.press("n").Top().(*editor).buffer.Text(); text != "max x" {
		t.Errorf("the text became %q", text)
	}
}

func TestTabInANoteIsDrawnAsABlank(t *testing.T) {
	start(t, Config{}, 80, 24).press("e").paste("some\twords\nmax x\nx <= 1").shows(`problem: "some`)
}

func TestCursorInsideAnEmojiKeepsTheLineWithinItsFrame(t *testing.T) {
	start(t, Config{}, 80, 24).press("e").paste("# ❤️").press("left").shows("# ❤️")
}

func TestPictureOfAProblemAtTheEdgeOfFloats(t *testing.T) {
	stepping(t, "max x + y\nx <= 1e-323\ny <= 1e10").press("n g").shows("too small to draw")
}

func TestOnlyTheLeftButtonChooses(t *testing.T) {
	s := start(t, Config{}, 80, 24)
	home := s.screen()
	for y := range s.Height {
		s.send(tea.MouseClickMsg{X: 5, Y: y, Button: tea.MouseRight})
		s.send(tea.MouseClickMsg{X: 5, Y: y, Button: tea.MouseMiddle})
	}
	if s.screen() != home {
		t.Errorf("the screen became:\n%s", s.screen())
	}
}

func TestLeavingALessonAsksAboutADraftOnAnotherPage(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	s := start(t, configure(t, []string{"--lesson", "modelling"}), 80, 24)
	lesson := s.Top().(*lessonScreen)
	lesson.turnTo(slices.IndexFunc(lesson.pages, func(p *course.Page) bool { return p.Question != nil && p.Question.Lines > 1 }))
	s.paste("max 3a")
	lesson.turnTo(0)
	s.press("q").shows("is not finished").press("n esc").shows("is not finished").press("y").shows("Lessons")
}
