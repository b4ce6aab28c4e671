package tui

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// choiceTopic returns what a choice tests: the given skill, unless the pivot is of a special kind.
func choiceTopic(s *simplex.Step, ordinary skill.Skill) topic {
	switch s.Task() {
	case simplex.Lift:
		return topic{skill: skill.X0}
	case simplex.Repair:
		return topic{skill: skill.DualSimplex}
	case simplex.DriveOut:
		return topic{skill: skill.TwoPhases}
	default:
		return topic{skill: ordinary}
	}
}

func (p *practice) askFirst() {
	s, rule := p.step(), p.walk.Rule
	m := p.unaided()
	m.Beat = simplex.FirstChoice
	p.ask(m, quiz.FirstAsGraded(p.walk.Display, s, rule, p.strict), choiceTopic(s, skill.Entering), func(first linear.Var) {
		if first == simplex.None {
			p.reach(s.Next(rule))
			return
		}
		m.Beat, m.First = simplex.SecondChoice, first
		p.askSecond(m)
	})
}

func (p *practice) askSecond(m simplex.Moment) {
	s, rule := p.step(), p.walk.Rule
	q := quiz.SecondAsGraded(p.walk.Display, s, m.First, rule, p.strict)
	if p.hard {
		p.withholdReasons(q)
	}
	p.ask(m, q, choiceTopic(s, skill.RatioTest), func(second linear.Var) {
		if second == simplex.None {
			p.reach(s.Unlimited(m.First))
			return
		}
		m.Second, m.Unaided = second, false
		next := s.Make(m.Move(), rule)
		p.askRows(m, next, p.changedRows(next))
	})
}

// withholdReasons confirms a student's own right choice without the reason, which holds numbers of the rows to be typed.
func (p *practice) withholdReasons(q *quiz.Question) {
	for k, option := range q.Options {
		q.Options[k].Judge = func() quiz.Feedback {
			feedback := option.Judge()
			if feedback.Right() && !p.sheet.Asker.Revealed() {
				feedback.Text = nil
			}
			return feedback
		}
	}
}

// changedRows lists what the student has to type: the pivot row, the other rows that change, and the objective.
func (p *practice) changedRows(next *simplex.Step) []linear.Var {
	if !p.hard {
		return nil
	}
	before, rows := next.Before, []linear.Var{next.Move.Enter}
	j := before.Column(next.Move.Enter)
	for i, v := range before.Basic() {
		if v != next.Move.Leave && before.CoefficientSign(i, j) != 0 {
			rows = append(rows, v)
		}
	}
	if before.Gain(j) != 0 {
		rows = append(rows, simplex.None)
	}
	return rows
}

func (p *practice) askRows(m simplex.Moment, next *simplex.Step, rows []linear.Var) {
	if len(rows) == 0 {
		p.take(next)
		return
	}
	r := p.walk.Display
	about := topic{skill: skill.Rewriting}
	if r.Options.View == view.Tableau {
		about = topic{skill.TableauPivot, quiz.RowOperation}
	}
	p.ask(m, quiz.Row(r, next, rows[0]), about, func(linear.Var) { p.askRows(m, next, rows[1:]) })
	if rows[0] != next.Move.Enter {
		p.prose = []Text{F("The pivot row is done. {}", quiz.Row(r, next, next.Move.Enter).Worked())}
	}
}

// askRestored has the student bring back the objective that was set aside.
func (p *practice) askRestored(next *simplex.Step) {
	r, about := p.walk.Display, topic{skill.TwoPhases, quiz.WrongRestoring}
	switch {
	case p.step().HasStandIn():
		about.skill = skill.DualSimplex
	case len(next.Form.Artificials()) == 0:
		about.skill = skill.X0
	}
	p.ask(p.unmarked(), quiz.Row(r, next, simplex.None), about, func(linear.Var) {
		p.node = p.node.Follow(next, p.walk.Rule)
		p.goOn()
	})
	objective := notation.Equation(r.Objective(next), r.ObjectiveExpr(next.Goal(), r.Var))
	p.prose = []Text{F("The objective {} returns. Its row may hold only nonbasic variables.", objective)}
}
