package course

import (
	"fmt"
	"slices"
	"testing"

	"pivotlab/internal/drill"
	"pivotlab/internal/glossary"
	"pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
)

// wordingOf returns all that a question can say.
func wordingOf(q *quiz.Question) []markup.Text {
	if q == nil {
		return nil
	}
	texts := append([]markup.Text{q.Prompt}, q.Hints...)
	for _, option := range q.Options {
		texts = append(texts, option.Label, option.Judge().Text)
	}
	for _, slip := range q.Slips {
		texts = append(texts, slip.Reason)
	}
	if q.Typed() {
		texts = append(texts, q.Judge(q.Answer).Text, q.Judge(q.Spoiled).Text)
	}
	return texts
}

func wordingOfDrills(s skill.Skill, look view.Options) []markup.Text {
	const seeds = 8
	var texts []markup.Text
	for seed := range uint64(seeds) {
		for _, task := range drill.New(s, seed, look) {
			texts = slices.Concat(texts, task.Prose, wordingOf(task.Question))
		}
	}
	return texts
}

// termsInBold returns the terms that a page explains.
func termsInBold(texts []markup.Text) []glossary.Use {
	var uses []glossary.Use
	for _, text := range texts {
		bold := ""
		for _, span := range text {
			if span.Tone == markup.Strong {
				bold += span.Text
			} else {
				bold += " x "
			}
		}
		uses = append(uses, glossary.Uses(bold)...)
	}
	return uses
}

// A termCheck follows a reader through the course.
type termCheck struct {
	explained map[*glossary.Entry]string // where
	early     []earlyUse
}

type earlyUse struct {
	glossary.Use
	place string
	text  markup.Text
}

func (c *termCheck) read(place string, texts []markup.Text) {
	for _, text := range texts {
		for _, use := range glossary.Uses(text.String()) {
			isNoted := slices.ContainsFunc(c.early, func(e earlyUse) bool { return e.Entry == use.Entry && e.place == place })
			if c.explained[use.Entry] == "" && !use.Form.IsEveryday && !isNoted {
				c.early = append(c.early, earlyUse{use, place, text})
			}
		}
	}
}

func (c *termCheck) readLesson(l *Lesson, pages []*Page) {
	for _, page := range pages {
		place := fmt.Sprintf("lesson %d, %q", l.Number, page.Title)
		texts := append(slices.Clone(page.Prose), page.Why)
		if page.Question != nil {
			texts = append(texts, page.Question.Worked()) // which every learner gets to see
		}
		for _, use := range termsInBold(texts) {
			if c.explained[use.Entry] == "" {
				c.explained[use.Entry] = place
			}
		}
		c.read(place, slices.Concat(texts, wordingOf(page.Question)))
	}
	looks := map[skill.Skill]view.Options{}
	for _, page := range pages {
		if page.ComesBackFresh {
			looks[page.Skill] = page.Look
		}
		for _, s := range page.Exercise {
			looks[s] = page.Look
		}
	}
	for _, s := range skill.All() {
		if look, isSet := looks[s]; isSet || s.Lesson() == l.Name {
			c.read(fmt.Sprintf("lesson %d, the drill of %s", l.Number, s), wordingOfDrills(s, look))
		}
	}
}

// A term is explained by the first page that sets it in bold.
func TestTermsAreExplainedBeforeTheyAreUsed(t *testing.T) {
	c := termCheck{explained: map[*glossary.Entry]string{}}
	for _, l := range BuiltIn() {
		pages, err := l.Compile()
		if err != nil {
			t.Fatal(err)
		}
		c.readLesson(l, WithSecondForms(pages))
	}
	for _, use := range c.early {
		remedy := "no page sets it in bold"
		if place := c.explained[use.Entry]; place != "" {
			remedy = "it is explained in " + place
		}
		t.Errorf("%s uses %q, but %s:\n\t%s", use.place, use.Form.Text, remedy, use.text)
	}
}
