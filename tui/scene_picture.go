package tui

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/tui/internal/layout"
)

const (
	wideScreen   = 120 // from here on the picture joins the panes
	pictureWidth = 56
)

func (s *scene) togglePicture() {
	s.bigPicture = !s.bigPicture
	s.text.Reset()
}

// pictureColumn returns the width that the panes can spare for the picture.
func (s *scene) pictureColumn() int {
	const leastLeft, leastPicture = 72, 44
	if s.win.Width < wideScreen || s.win.Presenting() {
		return 0
	}
	reserved := s.reserve()
	spare := s.win.Width - max(reserved.main.Width+2, reserved.dual.Width+2, leastLeft)
	tooLargeToMeasure := reserved.main.Width == 0
	if spare < leastPicture || tooLargeToMeasure {
		return 0
	}
	if s.plotsObjective() {
		return leastPicture
	}
	return min(spare, s.win.Width*9/20)
}

// plotsObjective reports whether the picture is only the objective against the pivots, for which a corner will do.
func (s *scene) plotsObjective() bool { return !s.picture.IsFlat() && !s.picture.Turns() }

func (s *scene) pictureHeight(width int) int {
	if s.plotsObjective() {
		return width / 3
	}
	return width * 2 / 3
}

func (s *scene) picturePane(width, height int) []Text {
	if lattice, found := s.search.picture(); found {
		return layout.Box(s.win.Glyphs, Words("Picture").In(Strong), lattice.Lines(s.win.Glyphs, width-3, height-2), width, height)
	}
	if s.search.isConcluded() && s.plotsObjective() {
		note := layout.Document(s.win.Glyphs, Paragraphs(noPictureOfSearch()), width-3)
		return layout.Box(s.win.Glyphs, Words("Picture").In(Strong), note, width, height)
	}
	var path []*simplex.Step
	for _, node := range s.cursor.Node.Kept() {
		path = append(path, node.Step)
	}
	title := Words("Picture").In(Strong)
	if s.picture.Turns() && !s.bigPicture {
		title = layout.Dotted(title, Words("g to turn it"))
	}
	g := s.win.Glyphs
	return layout.Box(g, title, s.picture.Scene(s.r, path, s.moment()).Lines(g, width-3, height-2), width, height)
}

// bigPictureBody draws the picture with the commentary beside it, or a caption below it.
func (s *scene) bigPictureBody(room int) []Text {
	g, width := s.win.Glyphs, s.win.Width
	s.board.Panes = nil
	if width >= 100 {
		left := min(width-44, room*5/2+8)
		if s.search.isBetweenWalks() {
			return layout.Beside(g, s.picturePane(left, room), left, s.search.commentary(width-left, room))
		}
		return layout.Beside(g, s.picturePane(left, room), left, s.commentary(width-left, room))
	}
	caption := s.progressLine(width - 3)
	if s.cursor.Beat == simplex.Proof {
		caption = g.Cut(report.Headline(s.r, s.cursor.Step()).In(Accent), width-3)
	}
	if s.search.isBetweenWalks() {
		caption = g.Cut(s.search.slide().Title.In(Accent), width-3)
	}
	s.text.Reset()
	return append(s.picturePane(width, room-1), Cat(Space(2), caption))
}
