package course

import (
	"errors"
	"slices"

	"pivotlab/internal/drill"
	"pivotlab/internal/quiz"
	"pivotlab/internal/skill"
)

// Check compiles a lesson and plays each of its questions, with a right answer
// and a wrong one. fits tells whether a page has room on the screen.
func (s *Script) Check(fits func(*Page) bool) error {
	pages, err := s.Compile()
	if err != nil {
		return err
	}
	found := mistakes{file: s.File}
	for _, page := range WithSecondForms(pages) {
		for _, q := range page.questions() {
			right, wrong := play(q)
			if !right {
				found.add(page.Line, "the question does not accept its own answer")
			}
			if !wrong {
				found.add(page.Line, "the question rejects no answer with a reason; ask it at a step where one can go wrong")
			}
		}
		if !fits(page) {
			found.add(page.Line, "this page does not fit a window of 80 by 24; shorten it, show less, or split it")
		}
	}
	return errors.Join(found.list...)
}

// questions returns the page's own, and those of a few of the drills that it may lead to.
func (p *Page) questions() []*quiz.Question {
	const seeds = 3
	var all []*quiz.Question
	skills := p.Exercise
	if p.Question != nil {
		all = append(all, p.Question)
	}
	if p.ComesBackFresh {
		skills = []skill.Skill{p.Skill}
	}
	for _, s := range skills {
		for seed := range uint64(seeds) {
			for _, task := range drill.New(s, seed, p.Look) {
				all = append(all, task.Question)
			}
		}
	}
	return all
}

func play(q *quiz.Question) (acceptsRight, rejectsWrong bool) {
	isRejection := func(f quiz.Feedback) bool { return f.Wrong() && len(f.Text) > 0 }
	if q.Typed() {
		return q.Judge(q.Answer).Right(), isRejection(q.Judge(q.Spoiled))
	}
	return q.Options[q.Best].Judge().Right(), slices.ContainsFunc(q.Options, func(o quiz.Option) bool { return isRejection(o.Judge()) })
}
