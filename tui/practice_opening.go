package tui

import (
	"slices"

	"pivotlab/internal/explain"
	"pivotlab/internal/formulation"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// firstTableQuestion returns nil if the way to the first table is to be shown and not written:
// that of a model that is not linear, of a given table or basis, or of a problem too large to judge.
func (p *practice) firstTableQuestion() *quiz.Question {
	s := p.step()
	problem := s.Form.Original
	_, hasBasis := s.Form.GivenBasis()
	switch {
	case !p.hard || s.Kind != simplex.Stated, problem.Origin != nil, hasBasis || s.Form.Pasted:
		return nil
	case len(problem.Rows) == 0 || max(len(problem.Rows), len(problem.Variables)) > formulation.MaxProblemSize:
		return nil
	}
	return quiz.FirstTable(p.walk.Display, s)
}

// needsStandardForm reports whether it takes more than a slack for each row.
func needsStandardForm(problem *lp.Problem) bool {
	isSigned := func(v lp.Variable) bool { return !v.IsNonNegative() }
	isUnusual := func(r lp.Row) bool { return r.Relation != lp.AtMost && r.Relation != lp.Equal }
	return slices.ContainsFunc(problem.Variables, isSigned) || slices.ContainsFunc(problem.Rows, isUnusual)
}

// askOpening has the student write the standard form, if one is needed, and then the first table.
func (p *practice) askOpening(firstTable *quiz.Question) {
	problem := p.step().Form.Original
	if !needsStandardForm(problem) {
		p.askFirstTable(firstTable)
		return
	}
	p.ask(p.unaided(), quiz.StandardForm(problem), topic{skill.StandardForm, quiz.WrongStandardForm}, func(linear.Var) {
		p.passWhile(func(next *simplex.Step) bool { return next.Kind.PrecedesSlacks() || next.Kind == simplex.Slacked })
		p.askFirstTable(firstTable)
	})
}

func (p *practice) askFirstTable(q *quiz.Question) {
	form, about := p.step().Form, topic{skill.StandardForm, quiz.WrongFirstTable}
	first := p.step().FirstDictionary()
	needsStart := len(form.Artificials()) > 0 || !first.Dict.Feasible()
	addsX0 := first.Next(p.walk.Rule).Kind == simplex.X0Added
	switch {
	case len(form.Artificials()) > 0:
		about.skill = skill.FirstTable
	case addsX0:
		about.skill = skill.X0
	case p.walk.View == view.Tableau:
		about.skill = skill.TableauPivot
	}
	p.ask(p.unaided(), q, about, func(linear.Var) {
		p.passWhile(func(next *simplex.Step) bool {
			return !next.HasDictionary() || next.Kind == simplex.Started || next.Kind == simplex.X0Added
		})
		p.goOn()
	})
	r := p.walk.Display
	p.prose = NonEmpty(Sentences(
		When(form.IsFlipped(), F("This notation minimises {}, the negative of {}.", r.Real(first), r.Z())),
		When(addsX0, Words("Add x0 to every row, and maximise −x0.")),
		When(needsStart && !addsX0, F("The start is {}: {}.", Words(form.Start.String()), Words(explain.StartSummary(form.Start))))))
}

// passWhile takes, unseen, the steps that the student has written. It stops at a choice and before a verdict.
func (p *practice) passWhile(isWritten func(next *simplex.Step) bool) {
	for !p.step().CanPivot() {
		next := p.step().Next(p.walk.Rule)
		if !isWritten(next) {
			return
		}
		p.node = p.node.Follow(next, p.walk.Rule)
	}
}
