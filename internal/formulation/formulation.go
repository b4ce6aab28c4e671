// Package formulation judges a student's own version of a problem, of its
// standard form or of its dual, by what it means and not by how it is written.
//
// A target is one right answer. A reading gives each of its variables in the
// student's. The work is right if, under some reading, it allows exactly the
// target's points and has the target's objective on them.
package formulation

import (
	"errors"
	"fmt"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
)

// A Task is what the work is meant to be.
type Task int8

// The tasks.
const (
	Model Task = iota
	StandardForm
	Dual
)

// Tasks lists the tasks.
func Tasks() []Task { return []Task{Model, StandardForm, Dual} }

// String returns the task's name on the command line.
func (t Task) String() string {
	return [...]string{Model: "model", StandardForm: "standard-form", Dual: "dual"}[t]
}

// The most variables, and the most rows, of a problem and of the work on it.
const (
	MaxProblemSize = 30
	MaxWorkSize    = 150
)

// A Judgement tells whether the work is right, and why.
type Judgement struct {
	Task           Task
	Correct        bool
	Undecided      bool // it is not Correct because no reading of its variables is convincing
	Reason         Text
	Where          Text            // which row or sign to look at, without the right numbers; nil if that is not known
	Counterexample *Counterexample // nil if there is none
	Notes          []Text
}

// A Counterexample is a point on which the work and the right answer disagree. Its
// variables are the student's, except for a point of the problem that a standard form lacks.
type Counterexample struct {
	Names  []string
	Values lp.Point
}

// Judge compares the work with what the problem calls for. It refuses what is too large or not linear.
func Judge(problem, work *lp.Problem, task Task, numbers notation.Numbers) (*Judgement, error) {
	if err := refusal(problem, work); err != nil {
		return nil, err
	}
	say := wording{task: task, numbers: numbers, work: work}
	if task == StandardForm {
		if fault := say.shapeFault(); fault != nil {
			return &Judgement{Task: task, Reason: fault}, nil
		}
	}
	targets := targetsOf(problem, task)
	best := findReading(targets, newSubmission(work), task)
	switch {
	case best == nil:
		return say.tooFewVariables(targets), nil
	case best.isRight:
		return say.right(best.comparison), nil
	case best.isConvincing():
		return say.wrong(best.comparison), nil
	}
	return say.undecided(targets[0]), nil
}

func refusal(problem, work *lp.Problem) error {
	const tooLarge = "the %s has more than %d variables or rows, which is the limit of --as; compare the two with solve instead"
	switch {
	case problem.Origin != nil:
		return errors.New("the problem is not linear, and --as compares linear programs only; save its linear program with convert, and review against that")
	case work.Origin != nil:
		return errors.New("the work is not linear, and --as compares linear programs only; write it without absolute values, maxima, minima and ratios")
	case max(len(problem.Variables), len(problem.Rows)) > MaxProblemSize:
		return fmt.Errorf(tooLarge, "problem", MaxProblemSize)
	case max(len(work.Variables), len(work.Rows)) > MaxWorkSize:
		return fmt.Errorf(tooLarge, "work", MaxWorkSize)
	}
	return nil
}

// Blocks lays the judgement out as a document.
func (j *Judgement) Blocks() []Block {
	heading := F("Your {} is not right", j.Task.noun())
	if j.Correct {
		heading = F("Your {} is right", j.Task.noun())
	} else if j.Undecided {
		heading = F("Your {} could not be matched", j.Task.noun())
	}
	return append([]Block{Heading(heading), Paragraph(j.Reason)}, Paragraphs(j.Notes...)...)
}
