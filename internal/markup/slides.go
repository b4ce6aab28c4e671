package markup

// A Slide is one small step of a worked answer. The screen shows one at a time.
type Slide struct {
	Title Text
	// Exhibit, if not nil, is the table or figure that the step points at. The screen keeps it in sight.
	Exhibit Block
	// ScreenOnly leaves the exhibit out of a document, which has it nearby already.
	ScreenOnly bool
	Body       []Block
}

// Slides are a worked answer, in order.
type Slides []Slide

// Blocks returns the slides as one document. Those that share a title share a heading.
func (slides Slides) Blocks() []Block {
	var blocks []Block
	for k, s := range slides {
		if k == 0 || s.Title.String() != slides[k-1].Title.String() {
			blocks = append(blocks, Heading(s.Title))
		}
		if s.Exhibit != nil && !s.ScreenOnly {
			blocks = append(blocks, s.Exhibit)
		}
		blocks = append(blocks, s.Body...)
	}
	return blocks
}

// Prose returns the slides' paragraphs as one.
func (slides Slides) Prose() Text {
	var paragraphs []Text
	for _, block := range slides.Blocks() {
		if paragraph, isProse := block.(Paragraph); isProse {
			paragraphs = append(paragraphs, Text(paragraph))
		}
	}
	return Sentences(paragraphs...)
}
