package widget

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/glossary"
	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

type glossaryScreen struct {
	win     *window.Model
	inSight []*glossary.Entry // on the screen below
	field   *field
	text    layout.Scroller
}

// NewGlossary explains the terms of the screen in sight, and then all others, filtered as the user types.
func NewGlossary(win *window.Model) window.Screen {
	var words []string
	for _, line := range win.Top().Draw() {
		words = append(words, line.String())
	}
	s := &glossaryScreen{win: win, field: newField("")}
	uses := glossary.Uses(strings.Join(words, " "))
	for _, isEveryday := range []bool{false, true} {
		for _, use := range uses {
			if use.Form.IsEveryday == isEveryday && !slices.Contains(s.inSight, use.Entry) {
				s.inSight = append(s.inSight, use.Entry)
			}
		}
	}
	return s
}

func (s *glossaryScreen) Actions() []keys.Action {
	return append(keys.UpDown("scroll", keys.Usual.Hint("scroll").If(s.text.Overflows()), func(by int) { s.text.By(by) }),
		keys.Action{Keys: keys.Of("pgdown"), Bar: keys.Usual.Hint("next page").If(s.text.Overflows()), Do: func() { s.text.ByPages(1) }},
		keys.Action{Keys: keys.Of("pgup"), Do: func() { s.text.ByPages(-1) }},
		keys.Action{Keys: keys.Take, Do: func() {}}, // the search is done already
		keys.Action{Keys: keys.Glossary, Do: s.win.Pop})
}

func (s *glossaryScreen) Update(msg tea.Msg) bool {
	if wheel, ok := msg.(tea.MouseWheelMsg); ok {
		s.text.By(keys.Wheel(wheel))
	}
	if s.win.Perform(msg, s.Actions()) {
		return true
	}
	isEdited := s.field.Update(msg)
	if isEdited {
		s.text.Reset()
	}
	return isEdited
}

func (s *glossaryScreen) Caret() (x, y int, typing bool) { return s.field.x, 1, true }

func (s *glossaryScreen) Draw() []Text {
	top := []Text{s.win.Header(Words("Glossary"), Words("type to search").In(Muted)), s.field.draw(s.win.Glyphs, s.win.Width)}
	return append(top, s.text.Window(s.entries(), s.win.Room()-len(top))...)
}

func (s *glossaryScreen) entries() []Text {
	if s.field.answer() == "" {
		others := slices.DeleteFunc(slices.Clone(glossary.All()), func(e *glossary.Entry) bool { return slices.Contains(s.inSight, e) })
		return append(s.section("On your screen", s.inSight), s.section("From A to Z", others)...)
	}
	if found := glossary.Search(s.field.answer()); len(found) > 0 {
		return s.section("Found", found)
	}
	return layout.Prose(s.win.Glyphs, []Text{Words("No term matches that. Delete it to see them all.")}, s.win.Width, s.win.Room())
}

func (s *glossaryScreen) section(heading string, entries []*glossary.Entry) []Text {
	if len(entries) == 0 {
		return nil
	}
	lines := []Text{nil, Cat(Space(1), Words(heading).In(Accent))}
	for _, e := range entries {
		wrapped := s.win.Glyphs.Wrap(F("{}: {}", Words(e.Term).In(Strong), Words(e.Meaning)), min(s.win.Width-6, layout.ProseWidth))
		lines = append(append(lines, Cat(Space(2), wrapped[0])), layout.Indented(wrapped[1:], 4)...)
	}
	return lines
}
