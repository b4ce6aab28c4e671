package tui

import (
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// An asker puts one question, and gives hints and then the worked answer on request.
type asker struct {
	*app
	*quiz.Question
	why    Text // added once it is settled
	field  *field
	chosen int // -1 until an option is pointed at, so that no answer is suggested

	response       Text
	hints          int
	settled, shown bool // shown: the answer was given away
	onAnswer       func(quiz.Feedback)

	spots  []spot // of the options, within the lines last drawn
	fieldY int
}

type spot struct{ x, y, width int }

var keyHint = bind("tab", "hint", "tab")

func newAsker(a *app, q *quiz.Question, onAnswer func(quiz.Feedback)) *asker {
	return &asker{app: a, Question: q, field: newField(""), chosen: -1, onAnswer: onAnswer}
}

func (k *asker) open() bool { return k != nil && !k.settled }

func (k *asker) typing() bool { return k.open() && k.Typed() }

// pointsAt returns the variable of the option under the cursor, if any.
func (k *asker) pointsAt() linear.Var {
	if k.chosen < 0 {
		return simplex.None
	}
	return k.Options[k.chosen].Var
}

// moment adds the option under the cursor to a moment, and lifts the veil once the question is settled.
func (k *asker) moment(m render.Moment) render.Moment {
	switch {
	case k == nil:
		return m
	case k.Typed():
	case m.Beat == render.FirstChoice && m.First == simplex.None:
		m.First = k.pointsAt()
	case m.Beat == render.SecondChoice && m.Second == simplex.None:
		m.Second = k.pointsAt()
	}
	m.Unaided = m.Unaided && !k.settled
	return m
}

func (k *asker) submit() {
	var feedback quiz.Feedback
	switch {
	case k.Typed() && k.field.answer() == "":
		k.say(Words("Type your answer first. Tab gives a hint."))
		return
	case k.Typed():
		feedback = k.Judge(k.field.answer())
	case k.chosen < 0:
		k.say(Words("Choose an answer with ↑ and ↓ first. Tab gives a hint."))
		return
	default:
		feedback = k.Options[k.chosen].Judge()
	}
	k.respond(feedback)
	k.onAnswer(feedback)
}

func (k *asker) respond(feedback quiz.Feedback) {
	if k.response, k.settled = Sentences(Words("✗").In(Bad), feedback.Text), feedback.Right(); k.settled {
		k.response = Sentences(Words("✓ Right.").In(Good), feedback.Text, k.why)
	}
}

func (k *asker) hint() {
	if k.hints++; k.hints <= len(k.Hints) {
		k.response = Sentences(Words("Hint:").In(Accent), k.Hints[k.hints-1])
		return
	}
	k.reveal()
	k.onAnswer(quiz.Feedback{})
}

func (k *asker) reveal() {
	k.settled, k.shown, k.response = true, true, Sentences(Words("Answer:").In(Accent), k.Worked(), k.why)
	if !k.Typed() {
		k.chosen = k.Best
	}
}

func (k *asker) move(by int) {
	if k.chosen < 0 && by < 0 {
		k.chosen = 0
	}
	k.chosen = (k.chosen + by + len(k.Options)) % len(k.Options)
}

// update takes the keys of an open question. ← and → go to the screen unless there is text to move in.
func (k *asker) update(msg tea.Msg) bool {
	if !k.open() {
		return false
	}
	if perform([]action{{keyTake, k.submit}, {keyHint, k.hint}}, msg) {
		return true
	}
	press, isKey := msg.(tea.KeyPressMsg)
	if k.Typed() {
		turnsPage := isKey && (press.Code == tea.KeyPgUp || press.Code == tea.KeyPgDown ||
			k.field.text() == "" && (press.Code == tea.KeyLeft || press.Code == tea.KeyRight))
		return !turnsPage && k.field.update(msg)
	}
	return perform([]action{{keyUp, func() { k.move(-1) }}, {keyDown, func() { k.move(1) }}}, msg)
}

// choose answers with an option.
func (k *asker) choose(option int) {
	if k.open() && option >= 0 {
		k.chosen = option
		k.submit()
	}
}

// click answers with the option at a place within the asker's lines.
func (k *asker) click(x, y int) {
	k.choose(slices.IndexFunc(k.spots, func(s spot) bool { return s.y == y && s.x <= x && x < s.x+s.width }))
}

// clickPane answers with the variable of a clicked cell.
func (k *asker) clickPane(move simplex.Move) {
	k.choose(slices.IndexFunc(k.Options, func(o quiz.Option) bool { return o.Var != simplex.None && (o.Var == move.Enter || o.Var == move.Leave) }))
}

func (k *asker) keys() []key.Binding {
	hint := keyHint
	if k.hints >= len(k.Hints) {
		hint = described(keyHint, "show the answer")
	}
	if k.Typed() {
		return []key.Binding{described(keyTake, "check"), hint}
	}
	return []key.Binding{keyUp, described(keyTake, "answer"), hint}
}

// draw returns the question, the means to answer it, and the latest response.
func (k *asker) draw(width int) []Text {
	wrap := func(t Text) []Text { return indented(k.glyphs.Wrap(t, min(width-3, proseWidth)), 2) }
	lines := wrap(k.Prompt.In(Strong))
	if k.fieldY, k.spots = len(lines), nil; k.Typed() {
		lines = append(lines, k.field.draw(k.glyphs, width))
	}
	inRow := !slices.ContainsFunc(k.Options, func(o quiz.Option) bool { return o.Var == simplex.None && k.glyphs.Width(o.Label) > 8 })
	for n, option := range k.Options {
		pointer, label := Words("○ ").In(Muted), option.Label
		if n == k.chosen {
			pointer, label = Words("▶ ").In(Accent), label.Lit(Selected)
		}
		if last := len(lines) - 1; inRow && n > 0 && k.glyphs.Width(Cat(lines[last], label))+6 <= width {
			k.spots = append(k.spots, spot{k.glyphs.Width(lines[last]) + 3, last, k.glyphs.Width(label) + 2})
			lines[last] = Cat(lines[last], Space(3), pointer, label)
			continue
		}
		k.spots = append(k.spots, spot{2, len(lines), min(k.glyphs.Width(label)+2, width)})
		if k.settled && !inRow && n != k.chosen {
			continue // the room goes to the explanation
		}
		for _, line := range k.glyphs.Wrap(label, min(width-5, proseWidth)) {
			lines, pointer = append(lines, Cat(Space(2), pointer, line)), Space(2)
		}
	}
	return append(lines, wrap(k.response)...)
}
