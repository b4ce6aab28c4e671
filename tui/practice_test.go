package tui

import (
	"os"
	"strings"
	"testing"

	"pivotlab/internal/course"
	"pivotlab/internal/exercise"
	"pivotlab/internal/grade"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/walk"
)

func practising(t *testing.T, problem string, setup walk.Setup, hard bool) *session {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	c := prepared(t, problem, setup)
	c.Practice, c.Hard = true, hard
	return start(t, c, 80, 24)
}

// answerUntil answers rightly until the open question's prompt holds a text, or else to the end of the exercise.
func (s *session) answerUntil(prompt string) *session {
	s.Helper()
	for p := s.Top().(*practice); !p.step().Kind.IsFinal(); s.press("enter") {
		if prompt != "" && p.sheet.Asker.Open() && strings.Contains(p.sheet.Asker.Question.Prompt.String(), prompt) {
			break
		}
		s.answer(p.sheet.Asker)
	}
	return s
}

// isGradedRight saves the walk in sight, and grades it.
func (s *session) isGradedRight(t *testing.T) {
	t.Helper()
	s.press("w enter").shows("Saved as problem.walk")
	if mark := grade.Saved("f", readWalk(t, "problem.walk"), grade.Assignment{}); !mark.Correct {
		t.Errorf("got %+v", mark)
	}
	if err := os.Remove("problem.walk"); err != nil {
		t.Fatal(err)
	}
}

func TestAWholeSolutionIsAcceptedAndGradedUnderEveryStartAndNotation(t *testing.T) {
	skipIfShort(t)
	t.Chdir(t.TempDir())
	problems := []string{"dorian", "unbounded", "infeasible", "max 2x + y\nx + y = 4\nx - 2y >= -2\nx <= 3\ny free", "first-pivots"}
	for k, look := range notation.All() {
		for n, method := range simplex.Starts() {
			setup := walk.Setup{}.InNotation(look)
			setup.Start = method
			t.Run(look.String()+"/"+method.String(), func(t *testing.T) {
				s := practising(t, problems[(k+n)%len(problems)], setup, true)
				s.answerUntil("Write the first").shows("Write the first").answerUntil("").shows("No mistakes").isGradedRight(t)
			})
		}
	}
}

func TestTheAnswerIsNotShownBeforeItIsReadOff(t *testing.T) {
	// The optimum is 41 at x = 7, y = -1, and no table holds the -1.
	s := practising(t, "max 6x + y\nx <= 7\nx + y <= 6\ny >= -3", walk.Setup{}, true).answerUntil("What does this").lacks("─ optimal")
	s.answer(s.openQuestion())
	s.lacks("is the optimum").press("enter").lacks("optimal").typeIn("7").press("enter").shows("Right.")
	s.press("enter").shows("The standard form has y =").typeIn("2").press("enter").lacks("Right.")
	s.press("ctrl+u").typeIn("-1").press("enter enter").typeIn("41").press("enter enter").shows("1 after a wrong try", "Misread the answer")
}

func TestTabAloneEarnsNothing(t *testing.T) {
	s := practising(t, "first-pivots", walk.Setup{}, true)
	for p := s.Top().(*practice); !p.step().Kind.IsFinal(); s.press("enter") {
		for p.sheet.Asker.Open() {
			s.press("tab")
		}
	}
	s.shows("0 right at once", "with the answer shown").lacks("No mistakes")
	progress, err := course.LoadProgress()
	if tries := progress.Skills[skill.Rewriting.String()]; err != nil || len(tries) == 0 || tries[0] {
		t.Errorf("got %v, %v", tries, err)
	}
	s.press("d").shows(skill.Rewriting.Title())
}

func TestPracticeAndGradeAgreeOnAFirstPivotWithoutX0(t *testing.T) {
	t.Chdir(t.TempDir())
	s := practising(t, "dorian", walk.Setup{}, false).answerUntil("should enter")
	s.clickOn("○ x₁").shows("Right.").press("enter").answerUntil("").shows("No mistakes").isGradedRight(t)
}

func TestTheNextExerciseIsOfTheSameKind(t *testing.T) {
	s := practising(t, "unbounded", walk.Setup{}, true).answerUntil("").shows("next exercise")
	s.press("n").shows("exercise-").answerUntil("").shows("Unbounded", "No mistakes")
	if got := s.Top().(*practice).series.kinds; len(got) != 1 || got[0] != exercise.Unbounded {
		t.Errorf("got %v", got)
	}
}

func TestASeedRepeatsADrill(t *testing.T) {
	screen := func(seed int64) string {
		return start(t, Config{Practice: true, Drill: skill.RatioTest, Seed: &seed}, 80, 24).screen()
	}
	if first := screen(1); first != screen(1) || first == screen(2) {
		t.Errorf("seed 1 gives\n%s", first)
	}
}

func TestEverySkillOnOfferOpens(t *testing.T) {
	for _, offered := range skill.All() {
		start(t, Config{Practice: true, Drill: offered}, 80, 24).shows(offered.Title())
	}
}
