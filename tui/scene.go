package tui

import (
	"path/filepath"
	"slices"

	"pivotlab/internal/explain"
	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/layout"
	"pivotlab/tui/internal/window"
)

// A scene is what the stepping screen shows: the panes, the commentary and the
// picture at the place of a cursor, which it never moves.
type scene struct {
	win    *window.Model
	cursor *walk.Cursor
	r      *view.Display
	name   Text
	notes  []Text
	search *searchScene // nil unless the walk is a node of a search for whole numbers

	panes           paneChoice
	board           layout.Board
	reserved        reservation
	text            layout.Scroller
	worksheet       layout.Worksheet
	workingRevealed bool // while presenting
	drawnAt         walk.Cursor

	picture    *plot.Picture
	bigPicture bool // the picture takes the place of the panes
}

func newScene(win *window.Model, w *walk.Walk, cursor *walk.Cursor) scene {
	return scene{
		win: win, cursor: cursor, r: w.Display, picture: plot.NewPicture(w.First),
		name: Safe(filepath.Base(w.Name)), notes: noteTexts(w.Notes),
	}
}

func noteTexts(notes []string) []Text {
	var texts []Text
	for _, note := range notes {
		texts = append(texts, F("{} {}", Words("Note:").In(Accent), User(note)))
	}
	return texts
}

// followCursor undoes any scrolling once the cursor has moved.
func (s *scene) followCursor() {
	if *s.cursor == s.drawnAt {
		return
	}
	s.drawnAt = *s.cursor
	s.board.Unscroll()
	s.worksheet.Reset()
	s.workingRevealed = false
	if !s.text.BoundForEnd() {
		s.text.Reset()
	}
}

// moment returns the cursor's moment, without whatever the class is to be asked about.
func (s *scene) moment() simplex.Moment {
	m, heldBack := s.cursor.Moment(), s.cursor.HeldBack
	switch {
	case heldBack && m.Beat == simplex.FirstChoice:
		m.First = simplex.None
	case heldBack:
		m.Second = simplex.None
	}
	choiceComes := m.Beat == simplex.Arrival && !m.Step.Kind.IsFinal()
	m.Settled = m.Rewriting() && !s.holdsWorkingBack()
	m.Unaided = heldBack || s.win.Presenting() && choiceComes
	return m
}

// draw returns the whole screen. lecturePlace tells which of several problems this is.
func (s *scene) draw(lecturePlace Text) []Text {
	s.followCursor()
	lines, room := []Text{s.headline(lecturePlace)}, s.win.Room()-1
	if s.win.Presenting() { // there is no key bar
		room++
	}
	if s.bigPicture {
		s.worksheet.Unload()
		return append(lines, s.bigPictureBody(room)...)
	}
	side := s.pictureColumn()
	width := s.win.Width - side
	body := s.body(width, room)
	if side > 0 && s.plotsObjective() && s.worksheet.Overflows() { // the working has first claim on the room
		return append(lines, s.body(s.win.Width, room)...)
	}
	if side > 0 {
		body = layout.Beside(s.win.Glyphs, body, width, s.picturePane(side, min(room, s.pictureHeight(side))))
	}
	return append(lines, body...)
}

// body draws the panes, and below them the commentary or the proof.
func (s *scene) body(width, room int) []Text {
	g, presenting := s.win.Glyphs, s.win.Presenting()
	s.fillBoard()
	if s.search.isBetweenWalks() {
		return s.search.body(width, room)
	}
	var scrolling []Text
	if calculations := s.calculations(); len(calculations) > 0 {
		s.worksheet.Load(g, calculations, layout.Size{Width: width, Height: room})
		if lines, drawn := (workedBody{scene: s, width: width, room: room}).draw(); drawn {
			s.text.Reset()
			return lines
		}
		s.fillBoard()
		scrolling = s.scrollingWorking(width)
	}
	s.worksheet.Unload()
	leastProse := min(max(room/4, 2), 5)
	if presenting {
		leastProse = min(room/3, 4)
	}
	panes := s.board.Draw(g, width, room-1-leastProse)
	if s.cursor.Beat == simplex.Proof {
		verdict := append([]Text{nil}, layout.Document(g, s.verdict(), width)...)
		if len(panes)+len(verdict) > room {
			panes, s.board.Panes = nil, nil
		}
		return append(panes, s.text.Window(verdict, room-len(panes))...)
	}
	if room-len(panes) > 10 {
		panes = append(panes, nil)
	}
	room -= len(panes)
	panesTookTheWidth := width >= wideScreen && width == s.win.Width
	if panesTookTheWidth && room >= 15 && !presenting && scrolling == nil {
		left := width - pictureWidth
		return append(panes, layout.Beside(g, s.commentary(left, room), left, s.picturePane(pictureWidth, room))...)
	}
	return append(panes, s.commentary(width, room, scrolling...)...)
}

func (s *scene) verdict() []Block {
	step := s.cursor.Step()
	blocks := report.Verdict(s.r, step)
	if integer.IsFractionalOptimum(step) && !s.win.Presenting() {
		offer := Words(`If the answer must be in whole numbers, press : and type "whole".`).In(Muted)
		return slices.Insert(blocks, min(2, len(blocks)), Block(Paragraph(offer)))
	}
	return blocks
}

func (s *scene) headline(lecturePlace Text) Text {
	g, step, m := s.win.Glyphs, s.cursor.Step(), s.cursor.Moment()
	pivots := step.Pivots
	if m.Choosing() {
		pivots++
	}
	var pivot, notes, value Text
	if pivots > 0 {
		pivot = F("pivot {}", Count(pivots))
	}
	if len(s.notes) > 0 {
		notes = F("{} (N)", Counted(len(s.notes), "note")).In(Accent)
	}
	if step.HasDictionary() {
		value = s.r.Value(step).In(Strong)
	}
	name := g.Cut(s.name.In(Strong), s.win.Width/4)
	if s.search != nil {
		return s.search.headline(name, notes, lecturePlace)
	}
	title := layout.Dotted(name, explain.Phase(m), pivot, explain.RuleTitle(m), notes, lecturePlace)
	if s.win.Presenting() {
		title = layout.Dotted(name, lecturePlace, explain.Phase(m), pivot)
	}
	return layout.Header(g, s.win.Width, title, value)
}
