package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"pivotlab/internal/class"
	"pivotlab/internal/grade"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/review"
	"pivotlab/internal/schema"
	"pivotlab/internal/walk"
)

func (p *program) gradeClass(dir string, names []string, terms grade.Assignment, out string) error {
	a, err := class.Open(dir)
	if err != nil {
		return err
	}
	files, err := a.HandedIn(names)
	if err != nil {
		return err
	}
	handIns := map[class.ID][]grade.HandIn{}
	var strays []string
	for _, file := range files {
		id, known := a.Find(class.IDOf(file))
		if !known {
			strays = append(strays, file)
			continue
		}
		exercise, err := p.load(a.ExercisePath(id), walk.Setup{})
		if err != nil {
			return err
		}
		handIns[id] = append(handIns[id], grade.NewHandIn(id, p.markFile(file, exercise, terms), exercise))
		if len(handIns[id]) == 2 {
			p.tell(fmt.Sprintf("note: %q handed in more than one file, and each is marked.", id))
		}
	}
	marks := grade.NewClass(a.Students, handIns, strays)
	if err := errors.Join(p.saveFeedback(a, handIns), p.saveSheet(out, marks.Spreadsheet()), p.printClass(marks)); err != nil {
		return err
	}
	if slices.ContainsFunc(marks.Walks, func(h grade.HandIn) bool { return !h.Correct }) {
		return exitError(exitFailed)
	}
	return nil
}

// markFile tells a saved walk from typed work by what the file holds, since students rename files.
func (p *program) markFile(name string, exercise *walk.Walk, terms grade.Assignment) grade.Mark {
	_, data, err := p.fetch(name)
	if err != nil {
		return grade.Unreadable(name, err)
	}
	doc, err := lpfile.NewDocument(name, data)
	if err != nil {
		return grade.Unreadable(name, err)
	}
	setup, err := walk.Read(name, data, lpfile.Auto, walk.Setup{})
	if err == nil && setup.Saved {
		terms.Problem = exercise.File.Problem
		return grade.Saved(name, setup, terms)
	}
	if err != nil && strings.HasPrefix(doc.Text, "pivotlab walk") {
		return grade.Unreadable(name, err)
	}
	in := review.Input{Name: name, Text: doc.Text, Rule: terms.Rule, Decimal: p.decimal}
	if p.notation.given {
		in.Notation = &p.notation.value
	}
	return grade.Typed(in, exercise)
}

// saveFeedback writes plain text where the format is one for programs.
func (p *program) saveFeedback(a *class.Assignment, handIns map[class.ID][]grade.HandIn) error {
	writer := *p
	if p.medium() == walk.PlainText {
		writer.format.value = textFormat
	}
	folder := filepath.Join(a.Dir, class.FeedbackFolder)
	for _, id := range a.Students {
		var blocks []markup.Block
		for _, h := range handIns[id] {
			blocks = append(blocks, h.Feedback()...)
		}
		if blocks == nil {
			continue
		}
		file, err := writer.inFile(filepath.Join(folder, id.Stem()), func(q *program) error { return q.print(blocks...) })
		if err == nil {
			err = p.save(file)
		}
		if err != nil {
			return err
		}
	}
	if len(handIns) > 0 {
		p.tell("note: Each student's feedback is in " + folder + ".")
	}
	return nil
}

func (p *program) printClass(marks grade.Class) error {
	if p.format.value == csvFormat {
		_, err := io.WriteString(p.stdout, marks.Spreadsheet().CSV())
		return err
	}
	return respond(p, struct {
		Version int `json:"version"`
		grade.Class
	}{schema.Version, marks}, marks.Blocks)
}
