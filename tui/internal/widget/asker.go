package widget

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

// An Asker puts one question, and gives hints and then the worked answer on request.
type Asker struct {
	Question *quiz.Question
	Why      Text // added once it is settled

	win      *window.Model
	onAnswer func(quiz.Feedback)
	field    *field
	chosen   int    // -1 until an option is pointed at, so that no answer is suggested
	spelled  string // the start of an option, as typed so far

	attempts          []Attempt
	response          Text
	hints             int
	settled, revealed bool

	spots  []spot // of the options, within the lines last drawn
	fieldY int
}

type spot struct{ x, y, width int }

// NewAsker returns an open question. onAnswer hears of each attempt, and of the answer being given away.
func NewAsker(win *window.Model, q *quiz.Question, onAnswer func(quiz.Feedback)) *Asker {
	a := &Asker{win: win, Question: q, field: newField(""), chosen: -1, onAnswer: onAnswer}
	if a.hasLines() {
		a.field = newLinesField(q.Start)
		a.field.MoveTo(firstUnfinishedLine(q.Start, q.Answer), Unlimited)
	}
	return a
}

// Open reports whether there is a question, and it is not settled.
func (a *Asker) Open() bool { return a != nil && !a.settled }

// Typing reports whether an answer is being typed.
func (a *Asker) Typing() bool { return a.Open() && a.Question.Typed() }

// HasDraft reports whether an answer of several lines has been begun and is not settled.
func (a *Asker) HasDraft() bool { return a.Open() && a.hasLines() && !a.isBlank() }

// Hinted reports whether a hint was asked for.
func (a *Asker) Hinted() bool { return a.hints > 0 }

// Revealed reports whether the answer was given away.
func (a *Asker) Revealed() bool { return a.revealed }

// Chosen returns the number of the option under the cursor, or -1.
func (a *Asker) Chosen() int { return a.chosen }

// PointsAt returns the variable of the option under the cursor, if any.
func (a *Asker) PointsAt() linear.Var {
	if a.chosen < 0 {
		return simplex.None
	}
	return a.Question.Options[a.chosen].Var
}

// Moment adds the option under the cursor to a moment, and shows the candidates and ratios once the question is settled.
func (a *Asker) Moment(m simplex.Moment) simplex.Moment {
	switch {
	case a == nil:
		return m
	case a.Question.Typed():
	case m.Beat == simplex.FirstChoice && m.First == simplex.None:
		m.First = a.PointsAt()
	case m.Beat == simplex.SecondChoice && m.Second == simplex.None:
		m.Second = a.PointsAt()
	}
	m.Unaided = m.Unaided && !a.settled
	return m
}

// EveryState returns the question as it is put, and after each hint and each response that it can give.
func (a *Asker) EveryState() []*Asker {
	var states []*Asker
	add := func() *Asker {
		state := *a
		states = append(states, &state)
		return &state
	}
	add()
	add().reveal()
	for k := range a.Question.Hints {
		state := add()
		state.hints = k
		state.hint()
	}
	for k, option := range a.Question.Options {
		state := add()
		state.chosen = k
		state.respond(option.Judge())
	}
	for _, slip := range a.Question.Slips {
		add().respond(quiz.Feedback{Mistake: quiz.Other, Text: slip.Reason})
	}
	if q := a.Question; a.hasLines() {
		for _, written := range []string{q.Answer, q.Spoiled} {
			state := add()
			state.field = newLinesField(written)
			state.respond(q.Judge(written))
		}
	}
	return states
}

func (a *Asker) submit() {
	q := a.Question
	var feedback quiz.Feedback
	switch {
	case q.Typed() && a.isBlank():
		a.win.Say(Words("Type your answer first. Tab gives a hint."))
		return
	case a.hasLines():
		feedback = q.Judge(strings.TrimRight(a.field.Text(), " \n"))
	case q.Typed():
		feedback = q.Judge(a.field.answer())
	case a.chosen < 0:
		a.win.Say(Words("Choose an answer with the arrows first. Tab gives a hint."))
		return
	default:
		feedback = q.Options[a.chosen].Judge()
	}
	a.spelled = ""
	a.attempts = append(a.attempts, Attempt{Option: a.chosen + 1, Text: a.field.Text()})
	a.respond(feedback)
	a.onAnswer(feedback)
}

func (a *Asker) respond(feedback quiz.Feedback) {
	a.settled = feedback.Right()
	if a.settled {
		a.field.MoveTo(0, 0) // so that an answer of several lines is shown from its start
		a.response = Sentences(Words("✓ Right.").In(Good), feedback.Text, a.Why)
	} else {
		a.response = Sentences(Words("✗").In(Bad), feedback.Text)
	}
}

func (a *Asker) hint() {
	a.attempts = append(a.attempts, Attempt{Hint: true})
	a.hints++
	if a.hints <= len(a.Question.Hints) {
		a.response = Sentences(Words("Hint:").In(Accent), a.Question.Hints[a.hints-1])
		return
	}
	a.reveal()
	a.onAnswer(quiz.Feedback{})
}

func (a *Asker) reveal() {
	a.settled, a.revealed = true, true
	reason := When(!a.hasLines(), a.Question.Worked()) // the lines are shown, and their praise would seem to be for the learner's
	a.response = Sentences(Words("Answer:").In(Accent), reason, a.Why)
	if !a.Question.Typed() {
		a.chosen = a.Question.Best
	}
}

// actions returns the keys of an open question.
func (a *Asker) actions() []keys.Action {
	if !a.Open() {
		return nil
	}
	hint := keys.Action{Keys: keys.Of("tab"), Does: "give a hint", Bar: keys.Urgent.Hint("hint"), Do: a.hint}
	if a.hints >= len(a.Question.Hints) {
		hint.Does, hint.Bar = "show the answer", keys.Urgent.Hint("show the answer")
	}
	switch {
	case a.hasLines():
		return append(a.linesActions(), hint)
	case a.Question.Typed():
		return []keys.Action{{Keys: keys.Take, Bar: keys.Urgent.Hint("check"), Do: a.submit}, hint}
	}
	return keys.For("The question", append(a.optionActions(), hint)...)
}

// isBlank reports whether the learner has written nothing of their own.
func (a *Asker) isBlank() bool {
	return a.field.answer() == "" || a.field.answer() == strings.TrimSpace(a.Question.Start)
}

// update takes the keys of an open question, and what is typed.
func (a *Asker) update(msg tea.Msg) bool {
	switch {
	case !a.Open():
		return false
	case a.win.Perform(msg, a.actions()):
		return true
	}
	return a.Question.Typed() && !a.turnsPage(msg) && a.field.Update(msg)
}

// turnsPage reports whether a key goes to the screen. ← and → do unless there is text to move in.
func (a *Asker) turnsPage(msg tea.Msg) bool {
	press, _ := msg.(tea.KeyPressMsg)
	switch press.Code {
	case tea.KeyPgUp, tea.KeyPgDown:
		return true
	case tea.KeyLeft, tea.KeyRight:
		return a.field.Text() == ""
	}
	return false
}

// draw returns the question, the means to answer it, and the latest response. An answer of several lines gets up to so many rows.
func (a *Asker) draw(width, rows int) []Text {
	g := a.win.Glyphs
	wrap := func(t Text) []Text { return layout.Indented(g.Wrap(t, min(width-3, layout.ProseWidth)), 2) }
	lines := wrap(a.Question.Prompt.In(Strong))
	a.fieldY = len(lines)
	switch {
	case a.hasLines() && a.revealed:
		return slices.Concat(lines, wrap(a.response), a.drawRevealedLines(width))
	case a.hasLines():
		lines = append(lines, a.field.drawLines(g, width, min(rows, a.wantedRows()))...)
	case a.Question.Typed():
		lines = append(lines, a.field.draw(g, width))
	}
	return append(a.appendOptions(lines, width), wrap(a.response)...)
}
