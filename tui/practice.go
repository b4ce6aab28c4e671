package tui

import (
	"maps"
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

// On the practice screen the student makes every choice and declares the verdict.
type practice struct {
	desk
	walk   *walk.Walk
	node   *simplex.Node
	kept   *simplex.Node // as far as the work is in a file
	moment render.Moment
	prose  []Text
	then   func() // what → does once any question is settled

	mistakes          map[quiz.Mistake]int
	questions, smooth int // smooth: right at the first try, without help
}

func newPractice(a *app, w *walk.Walk) *practice {
	if a.Hard && w.View == render.RevisedView { // that view has no rows to type
		w.View = render.DictionaryView
		w.Renderer = render.New(w.First.Form, w.Options)
	}
	p := &practice{desk: desk{app: a}, walk: w, node: w.Tip, kept: w.Tip, mistakes: map[quiz.Mistake]int{}}
	w.Rule = w.Plan.Rule
	p.arrive()
	return p
}

func (p *practice) step() *simplex.Step { return p.node.Step }

func (p *practice) present(m render.Moment, prose []Text, then func()) {
	p.moment, p.prose, p.then, p.asker, p.text = m, prose, then, nil, scroller{}
}

// pose asks a question, with the candidates and ratios hidden until it is answered.
func (p *practice) pose(m render.Moment, q *quiz.Question, then func(chosen linear.Var)) {
	m.Unaided = !q.Typed()
	p.present(m, nil, func() { then(p.asker.pointsAt()) })
	p.questions++
	slipped := false
	p.asker = newAsker(p.app, q, func(f quiz.Feedback) {
		switch {
		case f.Right() && !slipped && p.asker.hints == 0:
			p.smooth++
		case f.Mistake > quiz.Unreadable:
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
	s, r := p.step(), p.walk.Renderer
	m := render.At(s, p.walk.Rule)
	switch m.Unaided = true; {
	case s.Kind.IsFinal():
		p.finish()
	case s.CanPivot() && (s.Kind == simplex.Pivoted || s.Kind == simplex.Started):
		p.askFirst()
	default:
		p.present(m, append([]Text{r.Title(s).In(Accent)}, r.WithoutDual().Explain(m)...), p.goOn)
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
	q := quiz.Verdict(p.walk.Renderer, p.step())
	p.pose(render.At(p.step(), p.walk.Rule), q, func(linear.Var) {
		if !p.asker.shown {
			p.walk.Declared = &next.Kind
		}
		p.take(next)
	})
}

func (p *practice) askFirst() {
	s, r, rule := p.step(), p.walk.Renderer, p.walk.Rule
	m := render.At(s, rule)
	m.Beat = render.FirstChoice
	p.pose(m, quiz.First(r, s, rule, p.Strict), func(first linear.Var) {
		if first == simplex.None {
			p.reach(s.Next(rule))
			return
		}
		m.Beat, m.First = render.SecondChoice, first
		p.pose(m, quiz.Second(r, s, first, rule, p.Strict), func(second linear.Var) {
			if m.Second = second; second == simplex.None {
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
	if !p.Hard {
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

func (p *practice) askRows(m render.Moment, next *simplex.Step, rows []linear.Var) {
	if len(rows) == 0 {
		p.take(next)
		return
	}
	r := p.walk.Renderer
	p.pose(m, quiz.Row(r, next, rows[0]), func(linear.Var) { p.askRows(m, next, rows[1:]) })
	if rows[0] != next.Move.Enter {
		p.prose = []Text{F("The new pivot row: {}", quiz.Row(r, next, next.Move.Enter).Worked())}
	}
}

// finish shows the verdict, and which lesson treats each kind of mistake that was made.
func (p *practice) finish() {
	r, lessons := p.walk.Renderer, course.BuiltIn()
	prose := []Text{
		r.Headline(p.step()).In(Accent),
		F("You answered {} of {} at the first try, without a hint.", Count(p.smooth), Counted(p.questions, "question")),
	}
	for _, mistake := range slices.Sorted(maps.Keys(p.mistakes)) {
		l := lessons[slices.IndexFunc(lessons, func(l *course.Lesson) bool { return l.Name == mistake.Lesson() })]
		prose = append(prose, F("{} {}: {}. See lesson {}, \"{}\".", Words("✗").In(Bad), Words(mistake.Title()), Counted(p.mistakes[mistake], "time"), Count(l.Number), Words(l.Title)))
	}
	if len(p.mistakes) == 0 {
		prose = append(prose, Words("No mistakes.").In(Good))
	}
	p.present(render.At(p.step(), p.walk.Rule), prose, func() { p.show(Words("The proof"), r.Verdict(p.step())) })
}

func (p *practice) next() {
	switch {
	case p.text.by(p.text.page):
	case p.asker.open():
		p.say(Words("Answer the question first. Tab gives a hint, and then the answer."))
	default:
		p.then()
	}
}

func (p *practice) actions() []action {
	return []action{
		{bind("→", "next", "right", "space", "enter", "pgdown"), p.next},
		{bind("w", "save the walk to hand in", "w", "ctrl+s"), p.save},
		{described(keyBack, "leave"), p.giveUp},
	}
}

func (p *practice) save() {
	node := p.node
	p.saveWalk(p.walk.Setup, node, func(string) { p.kept = node })
}

// giveUp asks first in the middle of an exercise, since esc is easily taken for a step back.
func (p *practice) giveUp() {
	if p.step().Kind.IsFinal() || p.step().Pivots == p.kept.Step.Pivots && (!p.Hard || p.moment.Second == simplex.None) {
		p.pop()
		return
	}
	p.push(&confirmation{app: p.app, question: Words("This exercise is not finished or saved. Leave it and lose your work?"), yes: p.pop})
}

func (p *practice) update(msg tea.Msg) bool { return p.desk.update(msg) || perform(p.actions(), msg) }

func (p *practice) keys() (bar, more []key.Binding) {
	more = slices.Concat([]key.Binding{keyUp, described(keyTake, "answer"), described(keyHint, "a hint, then the answer"), keyScroll}, bindingsOf(p.actions()))
	switch {
	case p.asker.open():
		return p.asker.keys(), more
	case p.step().Kind.IsFinal():
		return []key.Binding{described(keyNext, "the proof"), bind("w", "save"), described(keyBack, "leave")}, more
	}
	return []key.Binding{keyNext, described(keyBack, "leave")}, more
}

func (p *practice) draw() []Text {
	s, r, m := p.step(), p.walk.Renderer, p.asker.moment(p.moment)
	title := dotted(Words("Practice").In(Strong), render.Safe(p.walk.Name), render.Phase(s, s.NextPhase()), Counted(s.Pivots, "pivot"))
	var goal Text
	if render.HasDual(s) {
		goal = F("{} {}", Words(s.Dict.Sense().String()), r.Objective(s)).In(Strong)
	}
	panels := []render.Panel{r.LonePanel(m)}
	if working, found := r.Working(m); found && r.View == render.RevisedView {
		panels = append(panels, working)
	}
	return append([]Text{Cat(Space(1), p.glyphs.Cut(p.glyphs.Spread(p.glyphs.Cut(title, p.width-12), goal, p.width-2), p.width-2))}, p.lay(panels, p.prose, p.width)...)
}
