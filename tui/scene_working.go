package tui

import (
	"slices"

	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/layout"
)

// calculations returns the working of the rows that the step has just made, in the active pane.
func (s *scene) calculations() []view.Calculation {
	switch m := s.cursor.Moment(); {
	case m.Beat != simplex.Arrival || s.holdsWorkingBack():
		return nil
	case s.panes == dualActive:
		return s.r.DualCalculations(m.Step)
	default:
		return s.r.Calculations(m.Step)
	}
}

// holdsWorkingBack reports whether the class is not, or not yet, shown the working.
func (s *scene) holdsWorkingBack() bool { return s.win.Presenting() && !s.workingRevealed }

// tableBefore returns the active pane's table as it was, with the pivot marked, if a pivot has just been made.
func (s *scene) tableBefore() (before view.Panel, found bool) {
	c := s.cursor
	if !c.Moment().Rewriting() {
		return before, false
	}
	m, _ := simplex.Between(c.Node.Parent().Step, c.Step(), c.Rule)
	m.Settled = true
	before = s.r.Panel(m)
	if s.panes == dualActive {
		before = s.r.DualPanel(m)
	}
	before.Title, before.Status, before.Pick = Words("Before the pivot"), nil, nil
	return before, true
}

// A workedBody draws the panes with the working below them, and finds a place for the table before the pivot.
type workedBody struct {
	*scene
	width, room int
	before      *view.Panel // nil unless a pivot has just been made
}

// An arrangement is the panes as drawn, with any lines that stay in sight beside the working.
type arrangement struct {
	panes, pinned []Text
	showsBefore   bool
}

// draw takes the first arrangement that holds any one row's working. It reports
// false if there is none, and the working is better left to scroll with the words.
func (b workedBody) draw() (lines []Text, drawn bool) {
	if before, found := b.tableBefore(); found {
		b.before = &before
	}
	gist := b.explanation()
	if b.before != nil {
		gist = gist[len(gist)-1:]
	}
	if a, found := b.bestArrangement(gist); found {
		return b.finish(a, gist), true
	}
	if b.before == nil {
		return nil, false
	}
	a := b.activePane(max(b.room-9, b.room/2))
	a.pinned = nil
	return b.finish(a, gist), true
}

func (b workedBody) bestArrangement(gist []Text) (a arrangement, found bool) {
	if b.before != nil && b.before.Grid.Rows > b.room && !b.search.showsTree() {
		return a, false // none can show the table before the pivot
	}
	for _, arrange := range []func(room int) arrangement{b.usualPanes, b.activePane, b.activePaneAndBefore} {
		for _, panesRoom := range []int{b.room - 11, b.room - 8} { // with rules between their rows, or without
			a := arrange(panesRoom)
			if b.keepsTree() && b.filling(a, gist, 0) == layout.Cramped {
				a.pinned = nil
			}
			hasAll := a.showsBefore || b.before == nil || b.keepsTree()
			if hasAll && b.filling(a, gist, 0) != layout.Cramped {
				return a, true
			}
		}
	}
	return a, false
}

// keepsTree reports whether a search's tree is in sight, which matters more than the table before the pivot.
func (b workedBody) keepsTree() bool { return b.search.showsTree() && !b.board.ShowsOne() }

// usualPanes puts the table before the pivot in the active pane's frame, or else beside the working.
func (b workedBody) usualPanes(room int) arrangement {
	b.fillBoard()
	return b.drawBoard(room)
}

func (b workedBody) activePane(room int) arrangement {
	b.fillBoard()
	if !b.hasWorkingPane() {
		b.board.Panes = []*layout.Pane{b.active()}
		b.active().Reserve = layout.Size{}
	}
	return b.drawBoard(room)
}

func (b workedBody) activePaneAndBefore(room int) arrangement {
	if b.before == nil || b.hasWorkingPane() {
		return b.activePane(room)
	}
	b.fillBoard()
	b.active().Reserve = layout.Size{}
	b.board.Panes, b.board.Footer = []*layout.Pane{b.active(), {Panel: *b.before}}, nil
	panes := b.board.Draw(b.win.Glyphs, b.width, room)
	return arrangement{panes: panes, showsBefore: !b.board.ShowsOne()}
}

// hasWorkingPane reports whether the second pane holds a matrix, which belongs to the rewrite itself.
func (b workedBody) hasWorkingPane() bool {
	_, found := b.r.Working(b.moment())
	return found && b.panes != dualActive && !b.search.showsTree()
}

func (b workedBody) active() *layout.Pane {
	return b.board.Panes[slices.IndexFunc(b.board.Panes, func(p *layout.Pane) bool { return p.Active })]
}

func (b workedBody) drawBoard(room int) arrangement {
	g, active := b.win.Glyphs, b.active()
	if b.panes != workingActive {
		active.Aside = b.before
	}
	a := arrangement{panes: b.board.Draw(g, b.width, room), showsBefore: active.ShowsAside()}
	if a.showsBefore || b.before == nil || b.before.Grid.Rows > b.room {
		return a
	}
	if sheet := g.Lay(b.before.Grid, Window{Width: b.width - 2, Height: b.room, Compact: true}); sheet.Whole() {
		a.pinned, a.showsBefore = append([]Text{Cat(Space(1), b.before.Title.In(Muted))}, sheet.Lines...), true
	}
	return a
}

// above returns all that stands above the working, with so many blank lines between its parts.
func (b workedBody) above(a arrangement, paragraphs []Text, air int) []Text {
	blank := make([]Text, air)
	words := layout.Indented(layout.Wrapped(b.win.Glyphs, paragraphs, min(b.width-3, layout.ProseWidth)), 2)
	return slices.Concat(a.panes, []Text{Cat(Space(2), b.progressLine(b.width-3))}, blank, words, blank)
}

func (b workedBody) filling(a arrangement, paragraphs []Text, air int) layout.Filling {
	return b.worksheet.Filling(a.pinned, b.room-len(b.above(a, paragraphs, air)))
}

// finish gives spare room to the working first, then to blank lines and the rest of the words.
func (b workedBody) finish(a arrangement, gist []Text) []Text {
	lines := b.above(a, gist, 0)
	if all := b.explanation(); b.filling(a, all, 1) == layout.Complete {
		lines = b.above(a, all, 1)
	} else if b.filling(a, gist, 1) == layout.Complete {
		lines = b.above(a, gist, 1)
	}
	lines = append(lines, b.worksheet.Draw(a.pinned, b.room-len(lines))...)
	return lines[:min(len(lines), b.room)]
}

// scrollingWorking returns the working as lines that follow the words.
func (s *scene) scrollingWorking(width int) []Text {
	var blocks []Block
	for _, c := range s.calculations() {
		blocks = append(blocks, c.Blocks()...)
	}
	return layout.Document(s.win.Glyphs, blocks, width)
}

// ratioLines works the ratios that the words leave out. Without room for them, each is worked when it is highlighted.
func (s *scene) ratioLines(width, room int) []Text {
	m, name := s.moment(), s.r.Var
	if m.Beat != simplex.SecondChoice || s.win.Presenting() || len(s.r.Choices(m)) > 2*room {
		return nil
	}
	if s.panes == dualActive {
		name = s.r.Partner
	}
	blocks := explain.RatioTable(s.r, m, name)
	if blocks == nil {
		return nil
	}
	return append([]Text{nil}, layout.Document(s.win.Glyphs, blocks, width)...)
}
