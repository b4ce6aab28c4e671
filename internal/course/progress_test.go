package course

import (
	"slices"
	"testing"

	"pivotlab/internal/skill"
)

func TestTheWeakestSkillsComeFirstAndLeaveOnceMended(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", t.TempDir())
	for s, tries := range map[skill.Skill][]bool{
		skill.Model: {false, true}, skill.Dual: {false, false}, skill.Cuts: {true, false}, skill.Ranges: {false, true, true}, skill.Rules: {true},
	} {
		for _, unaided := range tries {
			if err := NoteTry(s, unaided); err != nil {
				t.Fatal(err)
			}
		}
	}
	progress, _ := LoadProgress()
	if got, want := progress.Weakest(), []skill.Skill{skill.Dual, skill.Cuts, skill.Model}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheNextLessonIsTheOneLeftUnfinished(t *testing.T) {
	done, begun := Record{Done: true}, Record{Page: "Summary"}
	for want, p := range map[string]Progress{
		"":              {},
		"standard-form": {Lessons: map[string]Record{"modelling": done}},
		"pivoting":      {Lessons: map[string]Record{"modelling": done, "pivoting": begun}},
		"tableaux":      {Lessons: map[string]Record{"modelling": begun, "pivoting": done}, Latest: "pivoting"},
	} {
		if got := p.NextLesson(); got == nil && want != "" || got != nil && got.Name != want {
			t.Errorf("got %+v, want %q", got, want)
		}
	}
}

func TestEverySkillHasItsLessonAndItsExercise(t *testing.T) {
	exercised := map[skill.Skill]bool{}
	for _, lesson := range BuiltIn() {
		pages, _ := lesson.Compile()
		exercise := pages[len(pages)-2].Exercise
		if len(exercise) == 0 {
			t.Errorf("%s does not end with an exercise", lesson.Name)
		}
		for _, s := range exercise {
			exercised[s] = exercised[s] || s.Lesson() == lesson.Name
		}
		for _, page := range pages {
			if page.Question != nil && page.Question.Typed() && !page.ComesBackFresh {
				t.Errorf("%s, %q has no skill, so it cannot come back with fresh numbers", lesson.Name, page.Title)
			}
		}
	}
	for _, s := range skill.All() {
		if !exercised[s] {
			t.Errorf("%s is not in the exercise of its lesson", s)
		}
	}
}
