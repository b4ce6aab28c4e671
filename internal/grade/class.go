package grade

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"pivotlab/internal/class"
	. "pivotlab/internal/markup"
	"pivotlab/internal/walk"
)

// A HandIn is the mark of one student's file.
type HandIn struct {
	ID class.ID `json:"id"`
	Mark
	Score int `json:"score"`
}

// NewHandIn scores a mark against the student's exercise.
func NewHandIn(id class.ID, m Mark, exercise *walk.Walk) HandIn {
	return HandIn{id, m, m.score(keyPivots(exercise))}
}

func keyPivots(exercise *walk.Walk) int { return exercise.First.Solve(exercise.Rule).Pivots }

// Feedback is what the student is told.
func (h HandIn) Feedback() []Block {
	if h.needsReader {
		return append(h.Blocks(), Paragraph(F("The work of {} has no score yet: it has to be marked by hand.", Safe(string(h.ID)))))
	}
	score := F("Score for {}: {} out of 100.", Safe(string(h.ID)), Count(h.Score))
	credit := Words("For the score, each step after a mistake was judged by your own numbers.")
	return append(h.Blocks(), Paragraph(Join(Words(" "), score, When(h.tally.wrongSteps > 0, credit))))
}

// scoreOr spells the score, unless the work is left to the instructor.
func (h HandIn) scoreOr(blank string) string {
	if h.needsReader {
		return blank
	}
	return strconv.Itoa(h.Score)
}

// A Class is the marks for an assignment.
type Class struct {
	// Walks are in the order of the roster, and then come those of unknown IDs.
	Walks    []HandIn    `json:"walks"`
	Missing  []class.ID  `json:"missing"`
	Unknown  []class.ID  `json:"unknown"`
	Mistakes []Frequency `json:"mistakes"`
}

// A Frequency tells how many students made a mistake.
type Frequency struct {
	Cause    mistake `json:"cause"`
	Students int     `json:"students"`
}

// NewClass gathers the students' marks. Strays are the files that bear no student's ID.
func NewClass(students []class.ID, handIns map[class.ID][]HandIn, strays []string) Class {
	c := Class{[]HandIn{}, []class.ID{}, []class.ID{}, []Frequency{}}
	counts := map[mistake]int{}
	for _, id := range students {
		if len(handIns[id]) == 0 {
			c.Missing = append(c.Missing, id)
		}
		var made []mistake
		for _, h := range handIns[id] {
			c.Walks, made = append(c.Walks, h), append(made, h.tally.mistakes...)
		}
		slices.Sort(made)
		for _, m := range slices.Compact(made) {
			counts[m]++
		}
	}
	for _, file := range strays {
		id := class.IDOf(file)
		c.Unknown = append(c.Unknown, id)
		c.Walks = append(c.Walks, HandIn{ID: id, Mark: unscored(file, errors.New("no student has this ID"))})
	}
	for m, n := range counts {
		c.Mistakes = append(c.Mistakes, Frequency{m, n})
	}
	slices.SortFunc(c.Mistakes, func(a, b Frequency) int { return cmp.Or(b.Students-a.Students, cmp.Compare(a.Cause, b.Cause)) })
	return c
}

// Spreadsheet has a row for each file, and then one for each student who handed in nothing.
func (c Class) Spreadsheet() Spreadsheet {
	rows := slices.Clone(c.Walks)
	for _, id := range c.Missing {
		rows = append(rows, HandIn{ID: id, Mark: Mark{Refusal: "nothing was handed in"}})
	}
	sheet := SpreadsheetOf(nil)
	sheet[0] = append([]string{"id", "score"}, sheet[0]...)
	for _, h := range rows {
		sheet = append(sheet, append([]string{string(h.ID), h.scoreOr("")}, h.row()...))
	}
	return sheet
}

// Blocks is the instructor's report.
func (c Class) Blocks() []Block {
	var marks, mistakes [][]Text
	for _, h := range c.Walks {
		marks = append(marks, []Text{Safe(string(h.ID)), Words(h.scoreOr("?")), Safe(h.remark())})
	}
	blocks := []Block{Heading(Words("Marks"))}
	if len(marks) > 0 {
		blocks = append(blocks, Table{Grid: Listing([]Text{Words("ID"), Words("score"), Words("remark")}, marks, 0, 2)})
	}
	blocks = append(blocks, Paragraphs(Sentences(
		When(slices.ContainsFunc(c.Walks, func(h HandIn) bool { return h.needsReader }), Words("Work with a ? has to be marked by hand.")),
		When(slices.ContainsFunc(c.Walks, func(h HandIn) bool { return h.typed != nil }), Words("Of typed work only the tables are judged, and not a conclusion in words."))))...)
	if len(c.Missing) > 0 {
		var names []string
		for _, id := range c.Missing {
			names = append(names, string(id))
		}
		blocks = append(blocks, Paragraph(F("Nothing was handed in by: {}", Safe(strings.Join(names, "; ")))))
	}
	for _, f := range c.Mistakes {
		mistakes = append(mistakes, []Text{Count(f.Students), Words(mistakeWords[f.Cause])})
	}
	if len(mistakes) > 0 {
		blocks = append(blocks, Heading(Words("Commonest mistakes")), Table{Grid: Listing([]Text{Words("students"), Words("who")}, mistakes, 1)})
	}
	return blocks
}

// remark is short enough for a table. The feedback has the rest.
func (m Mark) remark() string {
	switch {
	case m.Correct && m.skipsTables():
		return "correct, but not every table is shown"
	case m.Correct:
		return "correct"
	case m.Refusal != "":
		kind, _, _ := strings.Cut(m.Refusal, ":")
		return kind
	}
	return mistakeWords[m.tally.mistakes[0]]
}
