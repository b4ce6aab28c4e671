package tui

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// askVerdict has the student declare the end of the walk, and in a whole solution read off the answer.
func (p *practice) askVerdict(end *simplex.Step) {
	verdict := quiz.Verdict
	if p.hard {
		verdict = quiz.BareVerdict
	}
	p.ask(p.unaided(), verdict(p.walk.Display, p.step()), topic{skill: skill.Verdict}, func(linear.Var) {
		if !p.sheet.Asker.Revealed() {
			p.walk.Declared = &end.Kind
		}
		p.askReadings(end, p.readings(end))
	})
}

// A reading is one number of the answer.
type reading struct {
	question *quiz.Question
	about    topic
	reminder Text
}

// readings lists the point, and then the objective or the direction.
func (p *practice) readings(end *simplex.Step) []reading {
	if !p.hard || end.Kind != simplex.Optimal && end.Kind != simplex.Unbounded {
		return nil
	}
	r, ofPoint := p.walk.Display, topic{skill.BasicSolution, quiz.ReadingOff}
	var point, direction []reading
	for j := range end.Verdict.Point {
		v := linear.Var(j)
		reminder := replacementOf(r, v)
		point = append(point, reading{quiz.Coordinate(r, end, v), ofPoint, reminder})
		if end.Kind == simplex.Unbounded && r.Original(v).String() != r.Var(end.Move.Enter).String() { // that one grows by 1
			direction = append(direction, reading{quiz.Rate(r, end, v), topic{skill.Verdict, quiz.WrongDirection}, reminder})
		}
	}
	if end.Kind == simplex.Unbounded {
		return append(point, direction...)
	}
	return append(point, reading{quiz.Optimum(r, end), ofPoint, nil})
}

func (p *practice) askReadings(end *simplex.Step, readings []reading) {
	if len(readings) == 0 {
		p.take(end)
		return
	}
	p.ask(p.unmarked(), readings[0].question, readings[0].about, func(linear.Var) { p.askReadings(end, readings[1:]) })
	p.prose = NonEmpty(readings[0].reminder)
}

// replacementOf recalls what stands for one of the problem's variables in the tables, unless that is the variable itself.
func replacementOf(r *view.Display, v linear.Var) Text {
	standard := r.Form.Standard
	unit := make(lp.Point, len(standard.Equations.Variables))
	constant := standard.Point(unit)[v]
	var terms []linear.Term
	for j := range unit {
		unit[j] = rational.Int(1)
		terms = append(terms, linear.Term{Var: linear.Var(j), Coefficient: standard.Direction(unit)[v]})
		unit[j] = rational.Number{}
	}
	name, replacement := r.Original(v), r.Expr(linear.Sum(constant, terms...), r.Var)
	return When(name.String() != replacement.String(), F("The standard form has {}.", notation.Equation(name, replacement)))
}
