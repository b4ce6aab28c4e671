package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/course"
	"pivotlab/internal/drill"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// A drillDemand is what it takes to be through with a drill. One that is not passed comes back with fresh numbers.
type drillDemand int8

const (
	anyAnswers     drillDemand = iota
	ownAnswers                 // none is shown, though hints and second tries are allowed
	unaidedAnswers             // each is right at once; there are no hints
)

// A drillSet is some drills to be done one after another.
type drillSet struct {
	title  string
	skills []skill.Skill
	look   view.Options
	demand drillDemand
	// endless begins again when the skills are through, until the learner leaves. Otherwise done, if any, follows.
	endless bool
	done    func()
}

// A drillScreen asks the questions of a set of drills.
type drillScreen struct {
	drillSet
	app   *app
	win   *window.Model
	sheet widget.Worksheet

	waiting        []skill.Skill // the first is under way
	seed           uint64
	tasks          []drill.Task
	at             int // the task in sight
	tries          tryCounter
	asked, unaided int
	isUnaided      bool // so far in this drill
	isOwn          bool
}

func (a *app) newDrillScreen(set drillSet) *drillScreen {
	return &drillScreen{drillSet: set, app: a, win: a.win, waiting: slices.Clone(set.skills)}
}

func (a *app) openDrills(set drillSet) {
	d := a.newDrillScreen(set)
	a.win.Push(d)
	d.begin()
}

func (d *drillScreen) begin() { d.beginWith(d.app.dice.Uint64()) }

func (d *drillScreen) beginWith(seed uint64) {
	d.seed, d.tasks, d.isUnaided, d.isOwn = seed, drill.New(d.waiting[0], seed, d.look), true, true
	d.ask(0)
}

func (d *drillScreen) ask(task int) {
	d.at = task
	q := *d.tasks[task].Question
	if d.demand == unaidedAnswers {
		q.Hints = nil
	}
	d.tries = tryCounter{}
	d.sheet = widget.Worksheet{Asker: widget.NewAsker(d.win, &q, d.answered)}
}

func (d *drillScreen) answered(f quiz.Feedback) {
	asker := d.sheet.Asker
	if d.tries.isFirst(f) {
		d.asked++
		if isUnaided(f, asker) {
			d.unaided++
		} else {
			d.isUnaided = false
		}
	}
	d.isOwn = d.isOwn && !asker.Revealed()
	if !asker.Open() && d.at == len(d.tasks)-1 {
		d.app.warnOnce(course.NoteTry(d.waiting[0], d.isUnaided))
	}
}

// A tryCounter finds the first answer to a question that was understood.
type tryCounter struct{ hasTried bool }

func (c *tryCounter) isFirst(f quiz.Feedback) bool {
	isFirst := !c.hasTried && f.Mistake != quiz.Unreadable
	c.hasTried = c.hasTried || isFirst
	return isFirst
}

func isUnaided(f quiz.Feedback, asker *widget.Asker) bool {
	return f.Right() && !asker.Hinted() && !asker.Revealed()
}

func (d *drillScreen) isPassed() bool {
	switch d.demand {
	case ownAnswers:
		return d.isOwn
	case unaidedAnswers:
		return d.isUnaided
	default:
		return true
	}
}

func (d *drillScreen) next() {
	switch {
	case d.sheet.Text.ByPages(1):
	case d.sheet.Asker.Open():
		d.win.Say(Words("Answer the question first, or press Tab."))
	case d.at+1 < len(d.tasks):
		d.ask(d.at + 1)
	default:
		d.nextDrill()
	}
}

func (d *drillScreen) nextDrill() {
	last, isPassed := d.waiting[0], d.isPassed()
	d.waiting = d.waiting[1:]
	if !isPassed || d.endless {
		d.waiting = append(d.waiting, last)
	}
	if len(d.waiting) > 0 {
		d.begin()
		if !isPassed {
			d.win.Say(F("That took help or a second try, so \"{}\" comes again with fresh numbers.", Words(last.Title())))
		}
		return
	}
	d.win.Pop()
	d.win.Say(F("In this exercise you answered {} at the first try, without help.", d.score()))
	if d.done != nil {
		d.done()
	}
}

func (d *drillScreen) score() Text {
	return F("{} of {}", Count(d.unaided), Counted(d.asked, "question"))
}

func (d *drillScreen) Actions() []keys.Action {
	next := keys.Action{Keys: keys.Of("right", "space", "enter", "pgdown"), Does: "go on", Bar: keys.Usual.Hint("next"), Do: d.next}
	if d.sheet.Asker.Open() {
		next.Does, next.Bar = "", keys.Hint{}
	}
	return d.sheet.Actions(append(keys.For("The exercise", next), leaving("leave the exercise", d.sheet.Asker, d.win.Back)))
}

func (d *drillScreen) Update(msg tea.Msg) bool {
	return d.sheet.Update(msg) || d.win.Perform(msg, d.Actions())
}

func (d *drillScreen) BeforeLeaving() Text { return aboutDrafts(d.sheet.Asker) }

func (d *drillScreen) Caret() (x, y int, typing bool) { return d.sheet.Caret() }

func (d *drillScreen) Draw() []Text {
	place := Commas(F("{}/{}", Count(d.at+1), Count(len(d.tasks))), When(len(d.waiting) > 1 && !d.endless, F("then {}", Counted(len(d.waiting)-1, "more drill"))))
	if d.endless && d.asked > 0 {
		place = layout.Dotted(F("{} unaided", d.score()), place)
	}
	title := layout.Dotted(Words(d.title).In(Muted), Words(d.waiting[0].Title()).In(Strong))
	return append([]Text{layout.Header(d.win.Glyphs, d.win.Width, title, place.In(Muted))}, drawTask(d.win, &d.sheet, d.tasks[d.at])...)
}

func drawTask(win *window.Model, sheet *widget.Worksheet, task drill.Task) []Text {
	var panels []view.Panel
	if task.Panels != nil {
		panels = task.Panels(sheet.Asker.Moment(task.Moment))
	}
	return sheet.Draw(win, panels, task.Prose, win.Width)
}
