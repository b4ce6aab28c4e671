package tui

import (
	"cmp"
	"maps"
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/skill"
	"pivotlab/tui/internal/widget"
)

// A topic is what a question of practice tests.
type topic struct {
	skill skill.Skill
	// mistake, unless it is quiz.NoMistake, is what any wrong answer counts as.
	mistake quiz.Mistake
}

// A lapse is a kind of mistake with the lesson that treats it.
type lapse struct {
	mistake quiz.Mistake
	lesson  string
}

// A score counts each settled question once, under the most help that it took.
type score struct {
	atOnce, afterWrongTry, withHints, shown int

	lapses map[lapse]int
	aided  map[skill.Skill]int // questions that were not right at once
}

func newScore() score { return score{lapses: map[lapse]int{}, aided: map[skill.Skill]int{}} }

func (s *score) noteMistake(about topic, made quiz.Mistake) {
	mistake := cmp.Or(about.mistake, made)
	s.lapses[lapse{mistake, cmp.Or(mistake.Lesson(), about.skill.Lesson())}]++
}

func (s *score) noteSettled(about topic, asker *widget.Asker, wasUnaided bool) {
	switch {
	case wasUnaided:
		s.atOnce++
		return
	case asker.Revealed():
		s.shown++
	case asker.Hinted():
		s.withHints++
	default:
		s.afterWrongTry++
	}
	s.aided[about.skill]++
}

func (s *score) settled() int { return s.atOnce + s.afterWrongTry + s.withHints + s.shown }

// weakest returns the skill that most often took help or a second try, or skill.None.
func (s *score) weakest() skill.Skill {
	weakest := skill.None
	for _, candidate := range skill.All() {
		if s.aided[candidate] > s.aided[weakest] {
			weakest = candidate
		}
	}
	return weakest
}

func (s *score) summary() []Text {
	part := func(count int, how string) Text { return When(count > 0, F("{} {}", Count(count), Words(how))) }
	parts := NonEmpty(F("{} right at once", Count(s.atOnce)),
		part(s.afterWrongTry, "after a wrong try"), part(s.withHints, "with hints"), part(s.shown, "with the answer shown"))
	counts := F("{}: {}.", Counted(s.settled(), "question"), Commas(parts...))
	weakest := s.weakest()
	if weakest == skill.None {
		return []Text{Sentences(counts, Words("No mistakes, and no help.").In(Good))}
	}
	prose := []Text{Sentences(counts, F("Your weakest skill here was \"{}\"; press d to drill it.", Words(weakest.Title())))}
	inOrder := func(a, b lapse) int {
		return cmp.Or(cmp.Compare(a.mistake, b.mistake), cmp.Compare(a.lesson, b.lesson))
	}
	for _, l := range slices.SortedFunc(maps.Keys(s.lapses), inOrder) {
		prose = append(prose, F("{} {}: {}. See {}.", Words("✗").In(Bad), Words(l.mistake.Title()), Counted(s.lapses[l], "time"), lessonReference(l.lesson)))
	}
	return prose
}
