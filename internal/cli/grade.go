package cli

import (
	"errors"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/internal/class"
	"pivotlab/internal/grade"
	"pivotlab/internal/markup"
	"pivotlab/internal/schema"
	"pivotlab/internal/walk"
)

func (p *program) gradeCommand() *cobra.Command {
	var assigned, dir, out string
	cmd := &cobra.Command{
		Use:   "grade PROBLEM --pivots LIST | grade WALK... | grade --assignment DIR FILE...",
		Short: "Judge a list of pivots, saved walks, or a class's work",
		Long: `Judge a list of pivots, or saved walks. Any valid pivot is right unless --rule
is given. Several walks make a CSV file. The exit status is 1 if any work is not correct.

With --assignment, each ID.walk or typed ID.txt is held to that student's
exercise and scored, and feedback is written to DIR/feedback.`,
		Example: `  pivotlab grade first-pivots --pivots x2/x3,x1/x4
  pivotlab grade --problem homework.lp --rule bland handins/*.walk > marks.csv
  pivotlab grade --assignment week3 handins/* --out marks.csv`,
		Args:              wantArguments(1, math.MaxInt, "a problem and --pivots, or saved walks"),
		ValidArgsFunction: completeProblem,
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if cmd.Flags().Changed("out") && !strings.EqualFold(filepath.Ext(out), ".csv") {
			return errors.New("--out writes a spreadsheet; give a name that ends in .csv")
		}
		assignment, err := p.assignment(assigned)
		if err != nil {
			return err
		}
		if cmd.Flags().Changed("assignment") {
			if slices.ContainsFunc([]string{"problem", "pivots", "basis"}, cmd.Flags().Changed) {
				return errors.New("--assignment gives each student's problem; leave out --problem, --pivots and --basis")
			}
			return p.gradeClass(dir, args, assignment, out)
		}
		var marks []grade.Mark
		if cmd.Flags().Changed("pivots") {
			marks, err = p.gradePivots(args, assignment)
		} else {
			marks, err = p.gradeWalks(args, assignment)
		}
		if err == nil {
			err = p.saveSheet(out, grade.SpreadsheetOf(marks))
		}
		if err == nil {
			err = p.printMarks(marks)
		}
		if err == nil && slices.ContainsFunc(marks, func(m grade.Mark) bool { return !m.Correct }) {
			return exitError(exitFailed)
		}
		return err
	}
	cmd.Flags().StringVar(&assigned, "problem", "", "insist that the walks are for this `problem`")
	cmd.Flags().StringVar(&dir, "assignment", "", "mark a class against the `folder` that assign wrote")
	cmd.Flags().StringVar(&out, "out", "", "also write the marks to this CSV `file`, for Excel")
	completeFlag(cmd, "problem", completeProblem)
	p.addLookFlags(cmd)
	p.addMethodFlags(cmd)
	p.addInputFlags(cmd)
	p.addFormatFlags(cmd, "what to write", csvFormat)
	return cmd
}

func (p *program) assignment(problem string) (grade.Assignment, error) {
	a := grade.Assignment{Basis: p.apply(walk.Setup{}).Basis}
	if p.rule.given {
		a.Rule = &p.rule.value
	}
	if p.start.given {
		a.Start = &p.start.value
	}
	if p.abs.given {
		a.Abs = &p.abs.value
	}
	if p.free.given {
		a.Free = &p.free.value
	}
	if problem == "" {
		return a, nil
	}
	setup, err := p.read(problem, walk.Setup{})
	if err == nil {
		a.Problem = setup.File.Problem
		if setup.File.Table != nil {
			a.Basis = p.apply(setup).GivenBasis()
		}
	}
	return a, err
}

func (p *program) gradePivots(args []string, a grade.Assignment) ([]grade.Mark, error) {
	if len(args) > 1 {
		return nil, errors.New("--pivots goes with one problem; leave it out to grade saved walks")
	}
	if a.Problem != nil {
		return nil, errors.New("--problem goes with saved walks; with --pivots, name the problem once, as the argument")
	}
	if len(walk.SplitList(p.pivots)) == 0 {
		return nil, errors.New("--pivots is empty, so there is nothing to judge; give a list like x3/x5,x4/x8")
	}
	setup, err := p.read(args[0], walk.Setup{})
	if err != nil {
		return nil, err
	}
	w, err := p.apply(setup).Replay()
	if err != nil {
		return nil, err
	}
	p.tellNotes(w.Notes)
	return []grade.Mark{grade.Pivots(w, a)}, nil
}

// gradeWalks goes on past a file that cannot be read, unless it is the only one.
func (p *program) gradeWalks(names []string, a grade.Assignment) ([]grade.Mark, error) {
	var marks []grade.Mark
	for _, name := range names {
		setup, err := p.read(name, walk.Setup{})
		if err == nil && !setup.Saved {
			err = errors.New(name + " is a problem, not a saved walk; give its pivots with --pivots")
		}
		switch {
		case err == nil:
			marks = append(marks, grade.Saved(name, setup, a))
		case len(names) == 1 && p.format.value != csvFormat:
			return nil, err
		default:
			marks = append(marks, grade.Unreadable(name, err))
		}
	}
	return marks, nil
}

func (p *program) printMarks(marks []grade.Mark) error {
	switch {
	case p.format.or(csvFormat) == csvFormat && (p.format.given || len(marks) > 1):
		_, err := io.WriteString(p.stdout, grade.SpreadsheetOf(marks).CSV())
		return err
	case p.wantsJSON() && len(marks) == 1:
		return printJSON(p.stdout, struct {
			Version int `json:"version"`
			grade.Mark
		}{schema.Version, marks[0]})
	}
	all := struct {
		Version int          `json:"version"`
		Walks   []grade.Mark `json:"walks"`
	}{schema.Version, marks}
	return respond(p, all, func() (blocks []markup.Block) {
		for _, m := range marks {
			blocks = append(blocks, m.Blocks()...)
		}
		return blocks
	})
}

// saveSheet does nothing without a path.
func (p *program) saveSheet(path string, sheet grade.Spreadsheet) error {
	if path == "" {
		return nil
	}
	return p.save(class.File{Path: path, Text: sheet.ForExcel()})
}
