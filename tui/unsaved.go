package tui

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"pivotlab/internal/course"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/notation"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

const unsavedVersion = 1

// unsavedWork is the stored form of what a screen would lose.
type unsavedWork struct {
	Version int      `json:"version"`
	Kind    workKind `json:"kind"`
	Name    string   `json:"name,omitempty"`
	// Text is what was typed, or for practice the walk file of the exercise as it was set.
	Text string `json:"text"`

	Hard   bool `json:"hard,omitempty"`
	Strict bool `json:"strict,omitempty"`
	// Pages holds the attempts on each page of practice. The last page is the one in sight, with its Draft.
	Pages [][]widget.Attempt `json:"pages,omitempty"`
	Draft string             `json:"draft,omitempty"`

	// Page is the title of a lesson's page, and Drill the question of a drill, to which Text is half an answer.
	Page  string      `json:"page,omitempty"`
	Drill *drillPlace `json:"drill,omitempty"`
}

// A drillPlace finds a question of a skill's drill again.
type drillPlace struct {
	Seed     uint64 `json:"seed,string"`
	Task     int    `json:"task"`
	Notation string `json:"notation"`
	View     string `json:"view"`
}

type workKind string

const (
	editorWork   workKind = "editor"
	checkerWork  workKind = "checker"
	practiceWork workKind = "practice"
	lessonWork   workKind = "lesson"
	drillWork    workKind = "drill"
)

// A keptScreen has work that outlives the program.
type keptScreen interface {
	window.Screen
	// unsaved reports false if nothing would be lost.
	unsaved() (unsavedWork, bool)
}

func (e *editor) unsaved() (unsavedWork, bool)  { return e.unsavedAs(editorWork) }
func (c *checker) unsaved() (unsavedWork, bool) { return c.unsavedAs(checkerWork) }

func (p *textPane) unsavedAs(kind workKind) (unsavedWork, bool) {
	text := p.buffer.Text()
	return unsavedWork{Version: unsavedVersion, Kind: kind, Name: p.name, Text: text}, !p.isSaved() && strings.TrimSpace(text) != ""
}

func (p *practice) unsaved() (unsavedWork, bool) {
	return unsavedWork{
		Version: unsavedVersion, Kind: practiceWork, Name: p.walk.Name, Text: p.opening, Hard: p.hard, Strict: p.strict,
		Pages: append(slices.Clip(p.passed), p.sheet.Asker.Attempts()), Draft: p.sheet.Asker.Draft(),
	}, p.hasUnsavedWork()
}

// unsaved keeps the answer in sight, or else the first that is half written. All else is in the learner's progress.
func (s *lessonScreen) unsaved() (unsavedWork, bool) {
	for _, number := range slices.Concat([]int{s.number}, slices.Sorted(maps.Keys(s.askers))) {
		if asker := s.askers[number]; asker.HasDraft() {
			return unsavedWork{Version: unsavedVersion, Kind: lessonWork, Name: s.lesson.Name, Page: s.pages[number].Title, Text: asker.Draft()}, true
		}
	}
	return unsavedWork{}, false
}

func (d *drillScreen) unsaved() (unsavedWork, bool) {
	place := &drillPlace{d.seed, d.at, d.look.Notation.String(), d.look.View.String()}
	return unsavedWork{Version: unsavedVersion, Kind: drillWork, Name: d.waiting[0].String(), Drill: place, Text: d.sheet.Asker.Draft()}, d.sheet.Asker.HasDraft()
}

var errUnfitWork = errors.New("this version of pivotlab cannot take up that work")

// reopen returns the screen as it was left.
func (a *app) reopen(work unsavedWork) (keptScreen, error) {
	switch work.Kind {
	case editorWork:
		e := newEditor(a, work.Name, lpfile.Clean(work.Text))
		e.saved = ""
		return e, nil
	case checkerWork:
		c := newChecker(a, lpfile.Clean(work.Text))
		c.name, c.saved = work.Name, ""
		return c, nil
	case practiceWork:
		return a.reopenPractice(work)
	case lessonWork:
		return a.reopenLesson(work)
	case drillWork:
		return a.reopenDrill(work)
	default:
		return nil, errUnfitWork
	}
}

// reopenPractice gives every answer again, which brings back the score and the hints too.
func (a *app) reopenPractice(work unsavedWork) (keptScreen, error) {
	setup, err := walk.Read(work.Name, []byte(work.Text), lpfile.Auto, walk.Setup{})
	if err != nil {
		return nil, err
	}
	w, err := setup.Prepare()
	if err != nil {
		return nil, err
	}
	a.Hard, a.Strict = work.Hard, work.Strict
	p := newPractice(a, w, seriesOf())
	p.isRepeating = true
	for k, attempts := range work.Pages {
		if k > 0 {
			if p.sheet.Asker.Open() || p.step().Kind.IsFinal() {
				return nil, errUnfitWork
			}
			p.pass()
		}
		if !p.sheet.Asker.Repeat(attempts) {
			return nil, errUnfitWork
		}
	}
	p.isRepeating = false
	p.sheet.Asker.SetDraft(work.Draft)
	return p, nil
}

func (a *app) reopenLesson(work unsavedWork) (keptScreen, error) {
	l, err := course.Find(work.Name)
	if err != nil {
		return nil, err
	}
	s, err := a.newLessonScreen(l)
	if err != nil {
		return nil, err
	}
	number := slices.Index(l.Titles(), work.Page)
	if number < 0 || s.pages[number].Question == nil {
		return nil, errUnfitWork
	}
	s.turnTo(number)
	s.sheet.Asker.SetDraft(work.Text)
	return s, nil
}

// reopenDrill brings back the question by itself, without the exercise or review that it was part of.
func (a *app) reopenDrill(work unsavedWork) (keptScreen, error) {
	which, err := walk.Choose(work.Name, skill.All())
	if err != nil || work.Drill == nil {
		return nil, errUnfitWork
	}
	var look view.Options // the default stands in for a notation that came from a file
	look.Notation, _ = walk.Choose(work.Drill.Notation, notation.All())
	look.View, _ = walk.Choose(work.Drill.View, view.Modes())
	d := a.newDrillScreen(drillSet{title: "Drill", skills: []skill.Skill{which}, look: look})
	d.beginWith(work.Drill.Seed)
	if work.Drill.Task < 0 || work.Drill.Task >= len(d.tasks) {
		return nil, errUnfitWork
	}
	d.ask(work.Drill.Task)
	d.sheet.Asker.SetDraft(work.Text)
	return d, nil
}
