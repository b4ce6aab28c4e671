package tui

import (
	"maps"
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// A lessonScreen shows one page of a lesson at a time.
type lessonScreen struct {
	app    *app
	win    *window.Model
	sheet  widget.Worksheet
	lesson *course.Lesson
	pages  []*course.Page
	number int
	record course.Record
	askers map[int]*widget.Asker // kept, so that turning back loses nothing that was typed
	// isCatchingUp tells that the last page has been passed, so that only the open questions are left.
	isCatchingUp bool
	// fresh is the second form of a question that has taken its place, until its answer is shown too.
	fresh map[*course.Page]bool
}

// newLessonScreen returns a screen that has yet to turn to a page.
func (a *app) newLessonScreen(l *course.Lesson) (*lessonScreen, error) {
	pages, err := l.Compile()
	if err != nil {
		return nil, err
	}
	progress, warning := course.LoadProgress()
	a.warnOnce(warning)
	return &lessonScreen{app: a, win: a.win, lesson: l, pages: pages, record: progress.Lessons[l.Name], askers: map[int]*widget.Asker{}, fresh: map[*course.Page]bool{}}, nil
}

func (a *app) openLesson(l *course.Lesson) error {
	s, err := a.newLessonScreen(l)
	if err != nil {
		return err
	}
	a.win.Push(s)
	if s.record.Done && s.record.Page == s.pages[len(s.pages)-1].Title {
		s.record.Page = ""
	}
	s.turnTo(max(slices.Index(l.Titles(), s.record.Page), 0))
	return nil
}

func (s *lessonScreen) page() *course.Page { return s.pages[s.number] }

func (s *lessonScreen) note(page *course.Page, event course.Event) {
	s.record.Note(s.lesson.Script, page.Title, event)
	s.app.warnOnce(s.lesson.Note(page.Title, event))
}

func (s *lessonScreen) turnTo(number int) {
	s.number = number
	if s.page().Question != nil && s.askers[number] == nil {
		s.askers[number] = s.newAsker(s.page())
	}
	s.sheet = widget.Worksheet{Asker: s.askers[number]}
	s.note(s.page(), course.Seen)
}

func (s *lessonScreen) newAsker(page *course.Page) *widget.Asker {
	var asker *widget.Asker
	var tries tryCounter
	asker = widget.NewAsker(s.win, page.Question, func(f quiz.Feedback) {
		if tries.isFirst(f) && !s.wasShown(page) {
			s.app.warnOnce(course.NoteTry(page.Skill, isUnaided(f, asker)))
		}
		switch {
		case asker.Revealed():
			s.note(page, course.Shown)
			delete(s.fresh, page)
			if s.wasShown(page) {
				s.win.Say(Words("This question stays open, and comes back at the end of the lesson."))
			}
		case f.Right() && !s.awaitsFreshNumbers(page):
			s.note(page, course.Answered)
		}
	})
	asker.Why = page.Why
	return asker
}

func (s *lessonScreen) wasShown(page *course.Page) bool {
	return slices.Contains(s.record.Shown, page.Title) && !s.fresh[page]
}

// awaitsFreshNumbers reports whether the page's own answer has been given away, so that only its second form or its drill can count.
func (s *lessonScreen) awaitsFreshNumbers(page *course.Page) bool {
	return (page.ComesBackFresh || page.Again != nil) && s.wasShown(page)
}

func (s *lessonScreen) isAnswered() bool { return slices.Contains(s.record.Answered, s.page().Title) }

// isAtEnd reports whether → would pass the last page of a lesson that is not done.
func (s *lessonScreen) isAtEnd() bool {
	return s.number == len(s.pages)-1 && !s.sheet.Asker.Open() && !s.record.Done
}

func (s *lessonScreen) awaitsExercise() bool { return s.page().Exercise != nil && !s.isAnswered() }

func (s *lessonScreen) next() {
	switch {
	case s.sheet.Text.ByPages(1):
	case s.awaitsExercise():
		s.setExercise()
	case s.sheet.Asker.Open() && !s.isAnswered() && !s.awaitsFreshNumbers(s.page()):
		s.win.Say(Words("Answer the question first. Tab gives hints and then the answer; PgDn skips it."))
	case s.isCatchingUp:
		s.catchUp()
	default:
		s.skip()
	}
}

func (s *lessonScreen) setExercise() {
	page := s.page()
	s.app.openDrills(drillSet{title: "On your own", skills: page.Exercise, look: page.Look, demand: unaidedAnswers, done: func() {
		s.note(page, course.Answered)
		s.next()
	}})
}

func (s *lessonScreen) previous() {
	if !s.sheet.Text.ByPages(-1) {
		s.isCatchingUp = false
		s.turnTo(max(s.number-1, 0))
	}
}

func (s *lessonScreen) skip() {
	if s.number+1 < len(s.pages) {
		s.turnTo(s.number + 1)
	} else {
		s.catchUp()
	}
}

// catchUp puts the next open question again, or ends the lesson if there is none.
func (s *lessonScreen) catchUp() {
	open := s.record.Open(s.lesson.Script)
	s.isCatchingUp = true
	if len(open) == 0 || s.record.Done {
		s.turnTo(len(s.pages) - 1)
		s.finish()
		return
	}
	// The others go before one that has just been shown again.
	isLater := func(title string) bool { return slices.Index(s.lesson.Titles(), title) > s.number }
	number := slices.Index(s.lesson.Titles(), open[max(slices.IndexFunc(open, isLater), 0)])
	page, left := s.pages[number], Counted(len(open), "question")
	if page.Again != nil && s.wasShown(page) {
		s.pages[number], s.fresh[page.Again] = page.Again, true
		delete(s.askers, number)
		s.turnTo(number)
		s.win.Say(F("This lesson still has {} open. Here is one of them, with other numbers.", left))
		return
	}
	if s.awaitsFreshNumbers(page) {
		s.app.openDrills(drillSet{title: "Once more", skills: []skill.Skill{page.Skill}, look: page.Look, demand: ownAnswers, done: func() {
			s.note(page, course.Answered)
			s.catchUp()
		}})
		s.win.Say(F("This lesson still has {} open. This one takes the place of \"{}\".", left, User(page.Title)))
		return
	}
	if s.wasShown(page) {
		delete(s.askers, number)
	}
	s.turnTo(number)
	s.win.Say(F("This lesson still has {} to answer, beginning here.", left))
}

// finish returns to the list of lessons, and points at the one that follows.
func (s *lessonScreen) finish() {
	s.win.Pop()
	list, isMenu := s.win.Top().(*widget.Menu)
	if isMenu && list.Refresh != nil && s.lesson.Number > 0 {
		list.Move(s.lesson.Number - list.Chosen)
	}
	s.win.Say(Words("That lesson is done."))
}

// explore opens the page's problem on the stepping screen, at the page's step.
func (s *lessonScreen) explore() {
	page := s.page()
	setup := page.Walk.Setup
	setup.Place.Step = len(page.Path) - 1
	if err := s.app.stepThrough(setup); err != nil {
		s.win.Warn(err)
		return
	}
	s.win.Say(Words("Explore as you like. Esc returns to the lesson."))
}

func (s *lessonScreen) Actions() []keys.Action {
	asker := s.sheet.Asker
	next, previous := keys.Usual.Hint("next"), keys.Usual.Hint("back")
	if asker.Open() {
		next, previous = keys.Timely.Hint("next (answered before)").If(s.isAnswered()), keys.Hint{}
	}
	backKeys := keys.Previous
	if asker.TakesArrows() {
		backKeys, previous = keys.Of("pgup"), keys.Spare.Hint("page back")
	}
	if open := len(s.record.Open(s.lesson.Script)); open > 0 && s.isAtEnd() {
		next = keys.Urgent.Hint(F("finish: {} still open", Counted(open, "question")).String())
	}
	if s.awaitsExercise() {
		next = keys.Urgent.Hint("begin the exercise")
	}
	return s.sheet.Actions(append(keys.For("The lesson", []keys.Action{
		{Keys: keys.Of("right", "space", "enter"), Does: "next page", Bar: next, Do: s.next},
		{Keys: backKeys, Does: "previous page", Bar: previous, Do: s.previous},
		{Keys: keys.Previous, Do: s.previous},
		{Keys: keys.Of("pgdown"), Does: "skip to the next page", Detail: "even without an answer", Do: s.skip},
		{Keys: keys.First, Does: "first page", Do: func() { s.turnTo(0) }},
		{
			Keys: keys.Of("x", "ctrl+x"), Does: "explore this problem", Detail: "step through it freely", Bar: keys.Timely.Hint("explore"), Do: s.explore,
			Unavailable: unless(s.page().Walk != nil, "This page has no problem to explore."),
		},
	}...), leaving("leave the lesson", asker, s.win.Back)))
}

func (s *lessonScreen) BeforeLeaving() Text {
	return aboutDrafts(slices.Collect(maps.Values(s.askers))...)
}

// aboutDrafts returns the question to ask before leaving, if an answer of several lines is half written.
func aboutDrafts(askers ...*widget.Asker) Text {
	return When(slices.ContainsFunc(askers, (*widget.Asker).HasDraft), Words("An answer that you began is not finished. Leave it and lose the text?"))
}

// leaving is what esc does on a worksheet. While an answer is typed, q is text, so the bar must show esc.
func leaving(does string, asker *widget.Asker, leave func()) keys.Action {
	rank := keys.Timely
	if asker.Typing() {
		rank = keys.Always
	}
	return keys.Action{Keys: keys.Back, Does: does, Purpose: window.General, Bar: rank.Hint("leave"), Do: leave}
}

func (s *lessonScreen) Update(msg tea.Msg) bool {
	return s.sheet.Update(msg) || s.win.Perform(msg, s.Actions())
}

func (s *lessonScreen) Caret() (x, y int, typing bool) { return s.sheet.Caret() }

func (s *lessonScreen) Draw() []Text {
	g, page := s.win.Glyphs, s.page()
	title := layout.Dotted(User(s.lesson.Title).In(Muted), User(page.Title).In(Strong))
	if g.Width(title)+10 > s.win.Width {
		title = g.Cut(User(page.Title).In(Strong), s.win.Width-10)
	}
	place := F("{}/{}", Count(s.number+1), Count(len(s.pages))).In(Muted)
	return append([]Text{layout.Header(g, s.win.Width, title, place)}, drawPage(s.win, &s.sheet, s.lesson, page)...)
}

func drawPage(win *window.Model, sheet *widget.Worksheet, l *course.Lesson, page *course.Page) []Text {
	g, width := win.Glyphs, win.Width
	m := sheet.Asker.Moment(page.Moment)
	var panels []view.Panel
	var picture []Text
	for _, e := range page.Exhibits {
		if !e.IsDrawing() {
			panels = append(panels, page.Panel(e, m))
		} else if side := min(win.Width/2-1, 70); side >= 30 {
			width = win.Width - side
			height := min(win.Room()-1, side*2/3)
			picture = layout.Box(g, nil, page.Drawing(e, m).Lines(g, side-2, height-2), side, height)
		}
	}
	prose := page.Prose
	if page.Title == l.Titles()[0] {
		prose = append([]Text{User(l.Title).In(Accent)}, prose...)
	}
	return layout.Beside(g, sheet.Draw(win, panels, prose, width), width, picture)
}

// PageFits reports whether a lesson's page, with each response that it can give, is wholly in sight at 80 × 24.
func PageFits(l *course.Lesson, page *course.Page) bool {
	win := &window.Model{Width: 80, Height: 24, Glyphs: Typeset}
	states := []*widget.Asker{nil}
	if page.Question != nil {
		asker := widget.NewAsker(win, page.Question, nil)
		asker.Why = page.Why
		states = asker.EveryState()
	}
	for _, asker := range states {
		sheet := &widget.Worksheet{Asker: asker}
		drawPage(win, sheet, l, page)
		if sheet.Cramped() {
			return false
		}
	}
	return true
}
