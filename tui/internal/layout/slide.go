package layout

import . "pivotlab/internal/markup"

// SlideLines lays out a slide in so many lines: the exhibit, and below or beside it as much of the body as the scroller shows.
func SlideLines(g Glyphs, s Slide, text *Scroller, width, room int) []Text {
	const leastText = 5
	if figure, isFigure := s.Exhibit.(Figure); isFigure {
		return figureSlide(g, figure, s.Body, text, width, room)
	}
	if s.Exhibit == nil {
		return text.Window(fittedDocument(g, s.Body, width, room), room)
	}
	exhibit := Document(g, []Block{s.Exhibit}, width)
	if len(s.Body) > 0 {
		exhibit = append(exhibit, nil)
	}
	rest := room - len(exhibit)
	body := fittedDocument(g, s.Body, width, rest)
	if rest < min(len(body), leastText) {
		return text.Window(append(exhibit, body...), room)
	}
	return append(exhibit, text.Window(body, rest)...)
}

// figureSlide gives the figure the same room on every slide, so that it does not jump. It stands
// beside the text, where it can be tall, unless that would leave too little width for either.
func figureSlide(g Glyphs, figure Figure, body []Block, text *Scroller, width, room int) []Text {
	const leastFigure, leastText, ampleText, textBelow = 40, 38, 56, 8
	left := min(width-min(max(width*2/5, leastText), ampleText), room*5/2+8)
	if left >= leastFigure && tablesFit(g, body, width-left) {
		beside := text.Window(fittedDocument(g, body, width-left, room), room)
		return Beside(g, Indented(figure.Lines(g, left-1, room), 1), left, beside)
	}
	height := room - min(textBelow, room/2)
	below := text.Window(fittedDocument(g, body, width, room-height), room-height)
	return append(Fill(Indented(figure.Lines(g, width-3, height), 1), height), below...)
}

func tablesFit(g Glyphs, blocks []Block, width int) bool {
	for _, b := range blocks {
		if table, isTable := b.(Table); isTable && !g.Measure(table.Grid, Window{Width: width - 3, Height: Unlimited}).Whole() {
			return false
		}
	}
	return true
}

// fittedDocument leaves out the blank lines between blocks if that spares the reader from scrolling.
func fittedDocument(g Glyphs, blocks []Block, width, room int) []Text {
	airy := Document(g, blocks, width)
	if gaps := len(blocks) - 1; len(airy) <= room || len(airy)-gaps > room {
		return airy
	}
	var tight []Text
	for _, b := range blocks {
		tight = append(tight, Document(g, []Block{b}, width)...)
	}
	return tight
}
