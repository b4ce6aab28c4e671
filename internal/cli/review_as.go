package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"pivotlab/internal/formulation"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/schema"
	"pivotlab/internal/walk"
)

// addAsFlag lets review judge a model, a standard form or a dual in place of tables.
func (p *program) addAsFlag(review *cobra.Command) {
	var task choice[formulation.Task]
	task.add(review, "as", "judge WORK as your own version of the problem", formulation.Tasks())
	review.Flags().Lookup("as").DefValue = "" // without it, WORK is tables
	reviewTables := review.RunE
	review.RunE = func(cmd *cobra.Command, args []string) error {
		if !task.given {
			return reviewTables(cmd, args)
		}
		if len(args) != 2 {
			return errors.New("--as needs two files: the problem, and then your version of it")
		}
		return p.reviewAs(task.value, args[0], args[1])
	}
}

func (p *program) reviewAs(task formulation.Task, problemName, workName string) error {
	if problemName == "-" && workName == "-" {
		return errors.New("only one of the two can come from standard input; save the other in a file")
	}
	w, err := p.load(problemName, walk.Setup{})
	if err != nil {
		return err
	}
	name, data, err := p.fetch(workName)
	if err != nil {
		return err
	}
	work, err := readOwnVersion(name, data)
	if err != nil {
		return err
	}
	judgement, err := formulation.Judge(w.File.Problem, work.Problem, task, w.Display.Numbers)
	if err != nil {
		return err
	}
	var notes []string
	for _, note := range w.Notes {
		notes = append(notes, "In the problem: "+note)
	}
	for _, note := range work.Notes {
		notes = append(notes, "In your work: "+note)
	}
	p.tellNotes(notes)
	err = respond(p, schema.NewFormulation(judgement, notes), judgement.Blocks)
	if err == nil && !judgement.Correct {
		return exitError(exitFailed)
	}
	return err
}

// readOwnVersion reads a problem in which the parts of a free variable may be named x+ and x-.
func readOwnVersion(name string, data []byte) (*lpfile.File, error) {
	doc, err := lpfile.NewDocument(name, data)
	if err != nil {
		return nil, err
	}
	file, err := doc.Read(lpfile.Auto)
	if err == nil {
		return file, nil
	}
	spelt := formulation.SpellParts(doc.Text)
	if spelt == doc.Text {
		return nil, err
	}
	doc.Text = spelt
	doc.Notes = append(doc.Notes, "Names like x+ and x- were read as x_plus and x_minus.")
	return doc.Read(lpfile.Auto)
}
