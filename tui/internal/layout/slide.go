package layout

import . "pivotlab/internal/markup"

// SlideLines lays out a slide in so many lines: the exhibit, and below or beside it as much of the body as the scroller shows.
func SlideLines(g Glyphs, s Slide, text *Scroller, width, room int) []Text {
	const leastText = 5
	if figure, isFigure := s.Exhibit.(Figure); isFigure {
		return figureSlide(g, figure, s.Body, text, width, room)
	}
	body := Document(g, s.Body, width)
	if s.Exhibit == nil {
		return text.Window(body, room)
	}
	exhibit := append(Document(g, []Block{s.Exhibit}, width), nil)
	if room-len(exhibit) < min(len(body), leastText) {
		return text.Window(append(exhibit, body...), room)
	}
	return append(exhibit, text.Window(body, room-len(exhibit))...)
}

// figureSlide gives the figure the same room on every slide, so that it does not jump.
func figureSlide(g Glyphs, figure Figure, body []Block, text *Scroller, width, room int) []Text {
	const sideBySide, leastText, textBelow = 100, 52, 7
	if width >= sideBySide {
		left := min(width-leastText, room*5/2+8)
		return Beside(g, Indented(figure.Lines(g, left-2, room), 1), left, text.Window(Document(g, body, width-left), room))
	}
	height := room - min(textBelow, room/2)
	return append(Fill(Indented(figure.Lines(g, width-3, height), 1), height), text.Window(Document(g, body, width), room-height)...)
}
