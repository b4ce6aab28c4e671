package tui

import (
	"math"

	"charm.land/bubbles/v2/key"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
)

const (
	wideScreen   = 120 // from here on the picture joins the panes
	pictureWidth = 56
)

var (
	keyPicture = bind("g", "the picture, large", "g")
	keyTurn    = bind("arrows", "turn", "left")
)

// pictureActions come before the others, so that the arrows can turn a polytope.
func (s *stepper) pictureActions() []action {
	if !s.bigPicture {
		return nil
	}
	actions := []action{{bind("", "", "esc"), s.togglePicture}}
	if s.picture.Turns() {
		const angle = math.Pi / 16
		actions = append(actions,
			action{keyTurn, func() { s.picture.Yaw += angle }},
			action{bind("", "", "right"), func() { s.picture.Yaw -= angle }},
			action{bind("", "", "up"), func() { s.picture.Pitch = max(s.picture.Pitch-angle, -math.Pi/2) }},
			action{bind("", "", "down"), func() { s.picture.Pitch = min(s.picture.Pitch+angle, math.Pi/2) }})
	}
	return actions
}

func (s *stepper) togglePicture() { s.bigPicture, s.text = !s.bigPicture, scroller{} }

func (s *stepper) pictureKeys(bar []key.Binding) []key.Binding {
	if s.picture.Turns() {
		bar = []key.Binding{keyTurn, bind("space", "next"), bind("n p", "pivots"), bind("tab", "choose")}
	}
	return append(bar, described(keyPicture, "close"))
}

// pictureColumn returns the width that the panes can spare for the picture.
func (s *stepper) pictureColumn() int {
	const leastLeft, leastPicture = 72, 44
	reserved := s.reserve()
	spare := s.width - max(reserved.main.width+2, reserved.dual.width+2, leastLeft)
	if s.width < wideScreen || s.Present || spare < leastPicture || reserved.main.width == 0 {
		return 0
	}
	return min(spare, s.width*9/20)
}

func (s *stepper) picturePane(width, height int) []Text {
	var path []*simplex.Step
	for _, node := range s.node.Kept() {
		path = append(path, node.Step)
	}
	title := Words("Picture").In(Strong)
	if s.picture.Turns() && !s.bigPicture {
		title = dotted(title, Words("g to turn it"))
	}
	return s.box(title, s.picture.Scene(s.r, path, s.shown()).Lines(s.glyphs, width-3, height-2), width, height)
}

// bigPictureBody draws the picture with the commentary beside or below it.
func (s *stepper) bigPictureBody(room int) []Text {
	s.board.panes = nil
	if s.width >= 100 {
		width := min(s.width-44, room*5/2+8)
		return s.beside(s.picturePane(width, room), width, s.commentary(s.width-width, room))
	}
	caption := []Text{Cat(Space(2), s.progressLine(s.width-3))}
	if s.beat == render.Proof {
		caption = []Text{Cat(Space(2), s.glyphs.Cut(s.r.Headline(s.step()).In(Accent), s.width-3))}
	}
	s.text = scroller{}
	return append(s.picturePane(s.width, room-1), caption...)
}
