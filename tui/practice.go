package tui

import (
	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	"pivotlab/internal/explain"
	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/linear"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// On the practice screen the student makes every choice and declares the verdict.
// If it is hard, the student writes the whole solution.
type practice struct {
	app          *app
	win          *window.Model
	sheet        widget.Worksheet
	hard, strict bool

	walk   *walk.Walk
	node   *simplex.Node
	kept   *simplex.Node // as far as the work is in a file
	moment simplex.Moment
	prose  []Text
	then   func() // what → does once any question is settled

	score       score
	keptAnswers int // how many questions were settled when the work was saved
	series      series

	opening     string             // the walk as it was set
	passed      [][]widget.Attempt // for each page that has been left behind
	isRepeating bool               // the answers are old ones, which the student's progress holds already
}

// practise checks a setup and opens it for practice.
func (a *app) practise(setup walk.Setup) error {
	w, err := setup.WithInteger(integer.Relax).Prepare()
	if err == nil {
		a.win.Push(newPractice(a, w, seriesOf()))
	}
	return err
}

func newPractice(a *app, w *walk.Walk, from series) *practice {
	if a.Hard && !w.View.HasRows() { // so there are none to type
		w.View = view.Dictionary
		w.Display = view.New(w.First.Form, w.Options)
	}
	p := &practice{
		app: a, win: a.win, hard: a.Hard, strict: a.Strict,
		walk: w, node: w.Tip, kept: w.Tip, score: newScore(), series: from,
	}
	w.Rule = w.Plan.Rule
	p.opening = walkText(w.Setup, w.Tip)
	if q := p.firstTableQuestion(); q != nil {
		p.askOpening(q)
	} else {
		p.arrive()
	}
	return p
}

func (p *practice) step() *simplex.Step { return p.node.Step }

func (p *practice) show(m simplex.Moment, prose []Text, then func()) {
	p.moment, p.prose, p.then = m, prose, then
	p.sheet.Asker = nil
	p.sheet.Text.Reset()
}

// unaided returns the present moment with the candidates, the ratios and the table's status hidden.
func (p *practice) unaided() simplex.Moment {
	m := simplex.At(p.step(), p.walk.Rule)
	m.Unaided = true
	return m
}

// unmarked is unaided without the marks of the last pivot either.
func (p *practice) unmarked() simplex.Moment {
	m := simplex.Unmarked(p.step())
	m.Unaided = true
	return m
}

// ask puts a question, and keeps the score and the student's progress.
func (p *practice) ask(m simplex.Moment, q *quiz.Question, about topic, then func(chosen linear.Var)) {
	p.show(m, nil, func() { then(p.sheet.Asker.PointsAt()) })
	var tries tryCounter
	wasUnaided := false
	p.sheet.Asker = widget.NewAsker(p.win, q, func(f quiz.Feedback) {
		asker := p.sheet.Asker
		if tries.isFirst(f) {
			wasUnaided = isUnaided(f, asker)
			if !p.isRepeating {
				p.app.warnOnce(course.NoteTry(about.skill, wasUnaided))
			}
		}
		if f.Wrong() {
			p.score.noteMistake(about, f.Mistake)
		}
		if !asker.Open() {
			p.score.noteSettled(about, asker, wasUnaided)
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
	switch {
	case s.Kind.IsFinal():
		p.finish()
	case s.CanPivot() && (s.Kind == simplex.Pivoted || s.Kind == simplex.Started):
		p.askFirst()
	default:
		p.show(p.unaided(), append([]Text{explain.Title(r, s).In(Accent)}, explain.Step(r, s).WithoutDual().Paragraphs()...), p.goOn)
	}
}

func (p *practice) goOn() {
	if s := p.step(); s.CanPivot() {
		p.askFirst()
	} else {
		p.reach(s.Next(p.walk.Rule))
	}
}

// reach takes a step, but first asks for what the student has to supply of it.
func (p *practice) reach(next *simplex.Step) {
	switch {
	case next.Kind.IsFinal():
		p.askVerdict(next)
	case p.hard && next.Kind == simplex.Restored && !p.showsObjectiveOf(next):
		p.askRestored(next)
	default:
		p.take(next)
	}
}

// showsObjectiveOf reports whether the notation has carried a returning objective along through phase 1.
func (p *practice) showsObjectiveOf(restored *simplex.Step) bool {
	return restored.EndsPhaseOne && p.walk.Display.Terms(p.step()).KeepsObjective
}

// finish shows the verdict and the score.
func (p *practice) finish() {
	r := p.walk.Display
	prose := append([]Text{report.Headline(r, p.step()).In(Accent)}, p.score.summary()...)
	p.show(simplex.At(p.step(), p.walk.Rule), prose, func() { widget.Show(p.win, "The proof", report.Verdict(r, p.step())) })
}

func (p *practice) next() {
	switch {
	case p.sheet.Text.ByPages(1):
	case p.sheet.Asker.Open():
		p.win.Say(Words("Answer the question first. Tab gives a hint, and then the answer."))
	default:
		p.pass()
	}
}

func (p *practice) pass() {
	p.passed = append(p.passed, p.sheet.Asker.Attempts())
	p.then()
}

func (p *practice) save() {
	node, answers := p.node, p.score.settled()
	saveWalk(p.win, p.walk.Setup, node, func(string) { p.kept, p.keptAnswers = node, answers })
}

func (p *practice) hasUnsavedWork() bool {
	if p.step().Kind.IsFinal() {
		return false
	}
	hasWritten := p.hard && p.score.settled() > p.keptAnswers
	return hasWritten || p.sheet.Asker.HasDraft() || p.step().Pivots != p.kept.Step.Pivots
}

func (p *practice) BeforeLeaving() Text {
	return When(p.hasUnsavedWork(), Words("This exercise is not finished or saved. Leave it and lose your work?"))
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
	actions := []keys.Action{next}
	if finished {
		actions = append(actions, keys.Action{Keys: keys.Of("n"), Does: "begin another exercise of this kind", Bar: keys.Urgent.Hint("next exercise"), Do: p.nextExercise})
	}
	if weakest := p.score.weakest(); finished && weakest != skill.None {
		drill := func() { p.app.practiseSkillsIn(p.walk.Options, weakest) }
		actions = append(actions, keys.Action{Keys: keys.Of("d"), Does: "drill your weakest skill", Bar: keys.Usual.Hint("drill"), Do: drill})
	}
	return p.sheet.Actions(append(keys.For("The exercise", append(actions, save)...), leaving("leave the exercise", asker, p.win.Back)))
}

func (p *practice) Update(msg tea.Msg) bool {
	return p.sheet.Update(msg) || p.win.Perform(msg, p.Actions())
}

func (p *practice) Caret() (x, y int, typing bool) { return p.sheet.Caret() }

func (p *practice) Draw() []Text {
	r, m := p.walk.Display, p.sheet.Asker.Moment(p.moment)
	if p.hard && m.First == simplex.None {
		m.Unaided = p.moment.Unaided // or the status would tell the verdict
	}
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
