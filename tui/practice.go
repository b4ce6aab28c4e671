package tui

import (
	"maps"
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	"pivotlab/internal/explain"
	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/linear"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// On the practice screen the student makes every choice and declares the verdict.
type practice struct {
	win          *window.Model
	sheet        widget.Worksheet
	hard, strict bool

	walk   *walk.Walk
	node   *simplex.Node
	kept   *simplex.Node // as far as the work is in a file
	moment simplex.Moment
	prose  []Text
	then   func() // what → does once any question is settled

	mistakes            map[quiz.Mistake]int
	questions, firstTry int // firstTry: right at once, without help
}

// practise checks a setup and opens it for practice.
func (a *app) practise(setup walk.Setup) error {
	w, err := setup.WithInteger(integer.Relax).Prepare()
	if err == nil {
		a.win.Push(newPractice(a, w))
	}
	return err
}

func newPractice(a *app, w *walk.Walk) *practice {
	if a.Hard && !w.View.HasRows() { // so there are none to type
		w.View = view.Dictionary
		w.Display = view.New(w.First.Form, w.Options)
	}
	p := &practice{
		win: a.win, hard: a.Hard, strict: a.Strict,
		walk: w, node: w.Tip, kept: w.Tip, mistakes: map[quiz.Mistake]int{},
	}
	w.Rule = w.Plan.Rule
	p.arrive()
	return p
}

func (p *practice) step() *simplex.Step { return p.node.Step }

func (p *practice) show(m simplex.Moment, prose []Text, then func()) {
	p.moment, p.prose, p.then = m, prose, then
	p.sheet.Asker = nil
	p.sheet.Text.Reset()
}

// ask puts a question, with the candidates and ratios hidden until it is answered.
func (p *practice) ask(m simplex.Moment, q *quiz.Question, then func(chosen linear.Var)) {
	m.Unaided = !q.Typed()
	p.show(m, nil, func() { then(p.sheet.Asker.PointsAt()) })
	p.questions++
	slipped := false
	p.sheet.Asker = widget.NewAsker(p.win, q, func(f quiz.Feedback) {
		switch {
		case f.Right() && !slipped && !p.sheet.Asker.Hinted():
			p.firstTry++
		case f.Wrong():
			slipped = true
			p.mistakes[f.Mistake]++
		}
	})
}

func (p *practice) take(step *simplex.Step) {
	p.node = p.node.Follow(step, p.walk.Rule)
	p.arrive()
}

// arrive explains a step that needed no choice, and otherwise asks at once.
func (p *practice) arrive() {
	s, r := p.step(), p.walk.Display
	m := simplex.At(s, p.walk.Rule)
	m.Unaided = true
	switch {
	case s.Kind.IsFinal():
		p.finish()
	case s.CanPivot() && (s.Kind == simplex.Pivoted || s.Kind == simplex.Started):
		p.askFirst()
	default:
		p.show(m, append([]Text{explain.Title(r, s).In(Accent)}, explain.Step(r, s).WithoutDual().Paragraphs()...), p.goOn)
	}
}

func (p *practice) goOn() {
	if s := p.step(); s.CanPivot() {
		p.askFirst()
	} else {
		p.reach(s.Next(p.walk.Rule))
	}
}

// reach takes a step, but has the student declare it first if it is the verdict.
func (p *practice) reach(next *simplex.Step) {
	if !next.Kind.IsFinal() {
		p.take(next)
		return
	}
	q := quiz.Verdict(p.walk.Display, p.step())
	p.ask(simplex.At(p.step(), p.walk.Rule), q, func(linear.Var) {
		if !p.sheet.Asker.Revealed() {
			p.walk.Declared = &next.Kind
		}
		p.take(next)
	})
}

func (p *practice) askFirst() {
	s, r, rule := p.step(), p.walk.Display, p.walk.Rule
	m := simplex.At(s, rule)
	m.Beat = simplex.FirstChoice
	p.ask(m, quiz.First(r, s, rule, p.strict), func(first linear.Var) {
		if first == simplex.None {
			p.reach(s.Next(rule))
			return
		}
		m.Beat, m.First = simplex.SecondChoice, first
		p.ask(m, quiz.Second(r, s, first, rule, p.strict), func(second linear.Var) {
			m.Second = second
			if second == simplex.None {
				p.reach(s.Unlimited(first))
				return
			}
			next := s.Make(m.Move(), rule)
			p.askRows(m, next, p.changedRows(next))
		})
	})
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
	p.ask(m, quiz.Row(r, next, rows[0]), func(linear.Var) { p.askRows(m, next, rows[1:]) })
	if rows[0] != next.Move.Enter {
		p.prose = []Text{F("The pivot row is done. {}", quiz.Row(r, next, next.Move.Enter).Worked())}
	}
}

// finish shows the verdict, and which lesson treats each kind of mistake that was made.
func (p *practice) finish() {
	r, lessons := p.walk.Display, course.BuiltIn()
	prose := []Text{
		report.Headline(r, p.step()).In(Accent),
		F("You answered {} of {} at the first try, without a hint.", Count(p.firstTry), Counted(p.questions, "question")),
	}
	for _, mistake := range slices.Sorted(maps.Keys(p.mistakes)) {
		l := lessons[slices.IndexFunc(lessons, func(l *course.Lesson) bool { return l.Name == mistake.Lesson() })]
		tally := F("{} {}: {}.", Words("✗").In(Bad), Words(mistake.Title()), Counted(p.mistakes[mistake], "time"))
		prose = append(prose, Sentences(tally, F("See lesson {}, \"{}\".", Count(l.Number), Words(l.Title))))
	}
	if len(p.mistakes) == 0 {
		prose = append(prose, Words("No mistakes.").In(Good))
	}
	p.show(simplex.At(p.step(), p.walk.Rule), prose, func() { widget.Show(p.win, "The proof", report.Verdict(r, p.step())) })
}

func (p *practice) next() {
	switch {
	case p.sheet.Text.ByPages(1):
	case p.sheet.Asker.Open():
		p.win.Say(Words("Answer the question first. Tab gives a hint, and then the answer."))
	default:
		p.then()
	}
}

func (p *practice) save() {
	node := p.node
	saveWalk(p.win, p.walk.Setup, node, func(string) { p.kept = node })
}

func (p *practice) hasUnsavedWork() bool {
	if p.step().Kind.IsFinal() {
		return false
	}
	typingRows := p.hard && p.moment.Second != simplex.None
	return typingRows || p.step().Pivots != p.kept.Step.Pivots
}

// leave asks first in the middle of an exercise, since esc is easily taken for a step back.
func (p *practice) leave() {
	if p.hasUnsavedWork() {
		p.win.Confirm(Words("This exercise is not finished or saved. Leave it and lose your work?"), p.win.Pop)
		return
	}
	p.win.Pop()
}

func (p *practice) Actions() []keys.Action {
	asker, finished := p.sheet.Asker, p.step().Kind.IsFinal()
	next := keys.Action{Keys: keys.Of("right", "space", "enter", "pgdown"), Does: "go on", Bar: keys.Usual.Hint("next"), Do: p.next}
	switch {
	case asker.Open():
		next.Does, next.Bar = "", keys.Hint{} // the key only turns a page, or says that the answer comes first
	case finished:
		next.Does, next.Bar = "show the proof", keys.Usual.Hint("the proof")
	}
	save := keys.Action{Keys: keys.Of("w", "ctrl+s"), Does: "save the walk to hand in", Bar: keys.Usual.Hint("save").If(finished), Do: p.save}
	return p.sheet.Actions(append(keys.For("The exercise", next, save), leaving("leave the exercise", asker, p.leave)))
}

func (p *practice) Update(msg tea.Msg) bool {
	return p.sheet.Update(msg) || p.win.Perform(msg, p.Actions())
}

func (p *practice) Caret() (x, y int, typing bool) { return p.sheet.Caret() }

func (p *practice) Draw() []Text {
	r, m := p.walk.Display, p.sheet.Asker.Moment(p.moment)
	panels := []view.Panel{r.LonePanel(m)}
	if working, found := r.Working(m); found && !r.Options.View.HasRows() {
		panels = append(panels, working)
	}
	return append([]Text{p.header()}, p.sheet.Draw(p.win, panels, p.prose, p.win.Width)...)
}

func (p *practice) header() Text {
	g, width, s := p.win.Glyphs, p.win.Width, p.step()
	title := layout.Dotted(Words("Practice").In(Strong), Safe(p.walk.Name), explain.Phase(p.moment), Counted(s.Pivots, "pivot"))
	var goal Text
	if s.HasDictionary() {
		goal = F("{} {}", Words(s.Dict.Sense().String()), p.walk.Display.Objective(s)).In(Strong)
	}
	return g.Cut(layout.Header(g, width, g.Cut(title, width-12), goal), width-1)
}
