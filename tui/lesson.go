package tui

import (
	"fmt"
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/render"
)

func newLessonList(a *app) *menu {
	m := &menu{app: a, title: Words("Lessons"), intro: Words("Each takes 10 to 15 minutes and builds on those before it.")}
	all := course.BuiltIn()
	m.refresh = func() {
		progress, warning := course.LoadProgress()
		if warning != nil {
			a.warn(warning.Error())
		}
		m.items = nil
		for _, l := range all {
			record, mark := progress.Lessons[l.Name], Space(1)
			if record.Done {
				mark = Words("✓").In(Good)
			}
			m.items = append(m.items, item{
				label: F("{} {} {}", mark, Words(fmt.Sprintf("%2d", l.Number)).In(Muted), Words(l.Title)), detail: Words(l.Status(record)).In(Muted),
				do: func() { a.openLesson(l) },
			})
		}
	}
	m.refresh()
	m.chosen = max(slices.IndexFunc(m.items, func(i item) bool { return i.detail.String() != "done" }), 0)
	m.actions = []action{{bind("r", "reset", "r"), func() {
		l := all[m.chosen]
		a.push(&confirmation{app: a, question: F("Forget your progress in \"{}\"?", Words(l.Title)), yes: func() {
			if warning := l.Reset(); warning != nil {
				a.warn(warning.Error())
			}
			m.refresh()
		}})
	}}}
	return m
}

// A lessonScreen shows one page of a lesson at a time.
type lessonScreen struct {
	desk
	lesson *course.Lesson
	pages  []*course.Page
	number int
	record course.Record
	askers map[int]*asker // kept, so that turning back loses nothing that was typed
	warned bool
}

func (a *app) openLesson(l *course.Lesson) {
	pages, err := l.Compile()
	if err != nil {
		a.warn(err.Error())
		return
	}
	progress, warning := course.LoadProgress()
	s := &lessonScreen{desk: desk{app: a}, lesson: l, pages: pages, record: progress.Lessons[l.Name], askers: map[int]*asker{}}
	a.push(s)
	s.pass(warning)
	if s.record.Done && s.record.Page == pages[len(pages)-1].Title {
		s.record.Page = ""
	}
	s.turnTo(max(slices.Index(l.Titles(), s.record.Page), 0))
}

// pass shows the first warning about saving, and spares the learner the rest.
func (s *lessonScreen) pass(warning error) {
	if warning != nil && !s.warned {
		s.warned = true
		s.warn(warning.Error())
	}
}

func (s *lessonScreen) page() *course.Page { return s.pages[s.number] }

func (s *lessonScreen) save(answered bool) {
	s.record.Note(s.lesson.Script, s.page().Title, answered)
	s.pass(s.lesson.Note(s.page().Title, answered))
}

func (s *lessonScreen) turnTo(number int) {
	s.number, s.text, s.board = number, scroller{}, board{}
	if q := s.page().Question; q != nil && s.askers[number] == nil {
		s.askers[number] = newAsker(s.app, q, func(f quiz.Feedback) { s.save(f.Right()) })
		s.askers[number].why = s.page().Why
	}
	s.asker = s.askers[number]
	s.save(false)
}

func (s *lessonScreen) isAnswered() bool {
	return s.asker == nil || slices.Contains(s.record.Answered, s.page().Title)
}

func (s *lessonScreen) next() {
	switch {
	case s.text.by(s.text.page):
	case !s.isAnswered():
		s.say(Words("Answer the question first. Tab gives hints and then the answer; PgDn skips it."))
	default:
		s.skip()
	}
}

func (s *lessonScreen) skip() {
	switch open := s.record.Open(s.lesson.Script); {
	case s.number+1 < len(s.pages):
		s.turnTo(s.number + 1)
	case len(open) > 0:
		s.turnTo(slices.Index(s.lesson.Titles(), open[0]))
		s.say(F("{} of this lesson still open. Here is the first.", Counted(len(open), "question")))
	default:
		s.pop()
		if list, ok := s.top().(*menu); ok && list.refresh != nil && s.lesson.Number > 0 {
			list.move(s.lesson.Number - list.chosen)
		}
		s.say(Words("That lesson is done."))
	}
}

// explore opens the page's problem on the stepping screen, at the page's step.
func (s *lessonScreen) explore() {
	page := s.page()
	if page.Walk == nil {
		s.say(Words("This page has no problem to explore."))
		return
	}
	setup := page.Walk.Setup
	setup.Place.Step = len(page.Path) - 1
	if err := s.open(setup); err != nil {
		s.warn(err.Error())
		return
	}
	s.say(Words("Explore as you like. Esc returns to the lesson."))
}

var (
	keyExplore = bind("x", "explore", "x", "ctrl+x")
	keySkip    = bind("PgDn", "skip a question", "pgdown")
)

func (s *lessonScreen) actions() []action {
	return []action{
		{keySkip, s.skip},
		{bind("→", "next", "right", "space", "enter"), s.next},
		{keyPrevious, func() {
			if !s.text.by(-s.text.page) {
				s.turnTo(max(s.number-1, 0))
			}
		}},
		{described(keyFirst, "first page"), func() { s.turnTo(0) }},
		{keyExplore, s.explore},
	}
}

func (s *lessonScreen) update(msg tea.Msg) bool {
	return s.desk.update(msg) || perform(s.actions(), msg)
}

func (s *lessonScreen) keys() (bar, more []key.Binding) {
	bar = []key.Binding{keyNext, keyPrevious}
	if s.asker.open() {
		if bar = s.asker.keys(); s.isAnswered() {
			bar = append(bar, described(keyNext, "next (answered before)"))
		}
	}
	if s.asker.typing() {
		return append(bar, bind("ctrl+x", "explore"), bind("PgUp", "page back")), nil
	}
	more = slices.Concat([]key.Binding{keyUp, described(keyTake, "answer"), described(keyHint, "a hint, then the answer")}, bindingsOf(s.actions()))
	if s.page().Walk != nil {
		bar = append(bar, keyExplore)
	}
	return append(bar, described(keyBack, "leave")), more
}

func (s *lessonScreen) draw() []Text {
	page := s.page()
	title := dotted(User(s.lesson.Title).In(Muted), User(page.Title).In(Strong))
	place := F("{}/{}", Count(s.number+1), Count(len(s.pages))).In(Muted)
	if s.glyphs.Width(title)+10 > s.width {
		title = s.glyphs.Cut(User(page.Title).In(Strong), s.width-10)
	}
	header := Cat(Space(1), s.glyphs.Spread(title, place, s.width-2))
	m, width := s.asker.moment(page.Moment), s.width
	var panels []render.Panel
	var picture []Text
	for _, e := range page.Exhibits {
		if !e.IsDrawing() {
			panels = append(panels, page.Panel(e, m))
		} else if side := min(s.width/2-1, 70); side >= 30 {
			width = s.width - side
			height := min(s.room()-1, side*2/3)
			picture = s.box(nil, page.Drawing(e, m).Lines(s.glyphs, side-2, height-2), side, height)
		}
	}
	prose := page.Prose
	if s.number == 0 {
		prose = append([]Text{User(s.lesson.Title).In(Accent)}, prose...)
	}
	return append([]Text{header}, s.beside(s.lay(panels, prose, width), width, picture)...)
}

// PageFits reports whether a lesson's page, with each response that it can give, is wholly in sight at 80 × 24.
func PageFits(l *course.Lesson, page *course.Page) bool {
	a := &app{width: 80, height: 24, glyphs: Typeset}
	s := &lessonScreen{desk: desk{app: a}, lesson: l, pages: []*course.Page{page, page}, number: boolToInt(page.Title != l.Titles()[0])}
	fits := func() bool { s.draw(); return !s.cramped }
	q := page.Question
	if q == nil {
		return fits()
	}
	changes := []func(){func() {}, func() { s.asker.reveal() }}
	for k := range q.Hints {
		changes = append(changes, func() { s.asker.hints = k; s.asker.hint() })
	}
	for k, option := range q.Options {
		changes = append(changes, func() { s.asker.chosen = k; s.asker.respond(option.Judge()) })
	}
	for _, slip := range q.Slips {
		changes = append(changes, func() { s.asker.respond(quiz.Feedback{Mistake: quiz.Other, Text: slip.Reason}) })
	}
	return !slices.ContainsFunc(changes, func(change func()) bool {
		s.asker = newAsker(a, q, nil)
		s.asker.why = page.Why
		change()
		return !fits()
	})
}
