package tui

import (
	"errors"
	"slices"
	"strings"

	"pivotlab/internal/lpfile"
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
}

type workKind string

const (
	editorWork   workKind = "editor"
	checkerWork  workKind = "checker"
	practiceWork workKind = "practice"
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
