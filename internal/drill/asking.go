package drill

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A numberQuestion is answered by typing one number.
type numberQuestion struct {
	prompt Text
	answer rational.Number
	why    Text
	hints  []Text
	slips  []quiz.Slip // those that happen to give the answer, or an earlier slip's number, are left out
}

func slipTo(value rational.Number, reason Text) quiz.Slip {
	return quiz.Slip{Value: notation.WithoutM(value), Reason: reason}
}

func (n numberQuestion) question() *quiz.Question {
	var slips []quiz.Slip
	for _, s := range n.slips {
		isTaken := slices.ContainsFunc(slips, func(old quiz.Slip) bool { return old.Value.Cmp(s.Value) == 0 })
		if !isTaken && !s.Value.Plain.Equal(n.answer) {
			slips = append(slips, s)
		}
	}
	q := quiz.Value(notation.WithoutM(n.answer), slips)
	judge := q.Judge
	q.Prompt, q.Hints = n.prompt, n.hints
	q.Judge = func(typed string) quiz.Feedback {
		f := judge(typed)
		if f.Right() {
			f.Text = Sentences(f.Text, n.why)
		}
		return f
	}
	return q
}

// A reply is an option of a choice, and what is said to it.
type reply struct{ label, reason Text }

func choiceAmong(prompt Text, replies []reply, right int, hints ...Text) *quiz.Question {
	q := &quiz.Question{Prompt: prompt, Best: right, Hints: hints}
	for k, option := range replies {
		feedback := quiz.Feedback{Mistake: quiz.Other, Text: option.reason}
		if k == right {
			feedback.Mistake = quiz.NoMistake
		}
		q.Options = append(q.Options, quiz.Option{Label: option.label, Var: simplex.None, Judge: func() quiz.Feedback { return feedback }})
	}
	return q
}

// A scene is a step as the learner sees it.
type scene struct {
	*view.Display
	step *simplex.Step
}

// sceneOf shows a step with whole rows, and in fractions, since the answers are exact.
func sceneOf(s *simplex.Step, look view.Options) scene {
	if !look.View.HasRows() {
		look.View = view.Dictionary
	}
	look.Decimal, look.Matrix = false, false
	return scene{view.New(s.Form, look), s}
}

// firstChoice returns the first step at which a pivot can be made, under the conventions of the learner's book.
func firstChoice(p *lp.Problem, start simplex.Start, look view.Options) *simplex.Step {
	first, _ := simplex.Beginning{Start: start, Conventions: look.Notation.Style().Conventions}.Of(p) // only a named basis can fail
	return first.ToChoice()
}

func (c scene) objective() Text { return c.Objective(c.step) }

func (c scene) table() Text { return Words(c.Terms(c.step).Table) }

// aim says which way the objective goes, which no table shows.
func (c scene) aim() Text {
	return F("Here {} is {}.", c.objective(), notation.BySense(c.step.Sense(), "maximised", "minimised"))
}

// equation writes the row of a basic variable, or with simplex.None the objective, solved for it.
func (c scene) equation(basic linear.Var) Text {
	name := c.objective()
	if basic != simplex.None {
		name = c.Var(basic)
	}
	return notation.Equation(name, c.DictionaryRow(c.step.Dict, c.step.Dict.Row(basic), c.Var))
}

func (c scene) times(a, b rational.Number) Text { return F("{} × {}", c.Divisor(a), c.Divisor(b)) }

// taskAt shows the table at a moment, without anything that points to the answer.
func (c scene) taskAt(m simplex.Moment, q *quiz.Question, prose ...Text) Task {
	m.Unaided = true
	panels := func(m simplex.Moment) []view.Panel { return []view.Panel{c.LonePanel(m)} }
	return Task{Prose: NonEmpty(Sentences(prose...)), Panels: panels, Moment: m, Question: q}
}

// task shows the table without marks.
func (c scene) task(q *quiz.Question, prose ...Text) Task {
	return c.taskAt(simplex.Unmarked(c.step), q, prose...)
}

func (c scene) firstTask(rule simplex.Rule, strict bool, prose ...Text) Task {
	m := simplex.At(c.step, rule)
	m.Beat = simplex.FirstChoice
	return c.taskAt(m, quiz.First(c.Display, c.step, rule, strict), prose...)
}

func (c scene) secondTask(first linear.Var, rule simplex.Rule, strict bool, prose ...Text) Task {
	m := simplex.At(c.step, rule)
	m.Beat, m.First = simplex.SecondChoice, first
	return c.taskAt(m, quiz.Second(c.Display, c.step, first, rule, strict), prose...)
}

// pivotTask marks the pivot that leads to the next step.
func (c scene) pivotTask(next *simplex.Step, q *quiz.Question, prose ...Text) Task {
	m, _ := simplex.Between(c.step, next, simplex.Dantzig)
	m.Settled = true
	move := F("{} enters and {} leaves.", c.Var(next.Move.Enter), c.Var(next.Move.Leave))
	return c.taskAt(m, q, append([]Text{move}, prose...)...)
}

// problemPanel shows the problem as written, with the names of its rows.
func (c scene) problemPanel() view.Panel {
	p := c.step.Form.Original.Clone()
	for i := range p.Rows {
		p.Rows[i].Labelled = true
	}
	panel := view.Statement(c.Numbers, p, c.Original, c.Z())
	panel.Title = Words("Problem")
	return panel
}

func (c scene) equationsPanel() view.Panel {
	panel := view.Statement(c.Numbers, c.step.Form.Equations, c.Var, c.Z())
	panel.Title = Words("Problem")
	return panel
}

func (c scene) rowName(i int) Text { return User(c.step.Form.Original.Rows[i].Name) }

func (c scene) problemTask(q *quiz.Question, prose ...Text) Task {
	return taskBelow([]view.Panel{c.problemPanel()}, q, prose...)
}

func taskBelow(panels []view.Panel, q *quiz.Question, prose ...Text) Task {
	return Task{Prose: NonEmpty(Sentences(prose...)), Panels: func(simplex.Moment) []view.Panel { return panels }, Question: q}
}
