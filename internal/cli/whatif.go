package cli

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/internal/whatif"
)

func (p *program) whatIfCommand() *cobra.Command {
	var steps bool
	cmd := &cobra.Command{
		Use:   "whatif PROBLEM CHANGED",
		Short: "Change a solved problem, and go on from its optimal basis",
		Long: `Say what differs between two problems, and solve the second from the first one's
optimal basis. Variables are matched by name, and rows by label or likeness.`,
		Example: `  pivotlab examples chemicals > changed.lp    then edit changed.lp
  pivotlab whatif chemicals changed.lp --steps`,
		Args:              wantArguments(2, 2, "two problems: the first, and the changed one"),
		ValidArgsFunction: completeProblem,
		RunE:              func(_ *cobra.Command, args []string) error { return p.whatIf(args[0], args[1], steps) },
	}
	p.addFormatFlags(cmd, "what to write")
	p.addLookFlags(cmd)
	p.addInputFlags(cmd)
	p.addMethodFlags(cmd)
	cmd.Flags().BoolVar(&steps, "steps", false, "print the working and every pivot")
	p.addBriefFlag(cmd)
	return cmd
}

func (p *program) whatIf(name, changedName string, withSteps bool) error {
	if name == "-" && changedName == "-" {
		return errors.New("only one of the two problems can come from standard input; save the other as a file")
	}
	w, err := p.load(name, walk.Setup{})
	if err != nil {
		return err
	}
	changed, err := p.read(changedName, walk.Setup{})
	if err != nil {
		return err
	}
	c, err := p.carryOptimum(w, changed)
	if err != nil {
		return err
	}
	notes := notesOfBoth(w, c.Walk)
	p.tellNotes(notes)
	watch := p.watch("pivots")
	defer watch.stop()
	run := &provenRun{watch: watch, source: c.Resumed.Steps(watch.ctx, w.Plan)}
	if p.wantsJSON() {
		notes = append(notes, p.sentences(markup.NonEmpty(c.Note()))...)
		err = printRun(p, c.Walk, run, withSteps, func(last *simplex.Step) schema.WhatIf {
			return schema.NewWhatIf(c.Optimum, c.Resumed, last, p.sentences(c.Changes()), notes)
		})
	} else {
		err = p.printWhatIf(c, run, withSteps)
	}
	if err != nil {
		return err
	}
	return p.statusOf(run.last, w, watch)
}

func (p *program) carryOptimum(w *walk.Walk, changed walk.Setup) (*whatif.Case, error) {
	watch := p.watch("pivots")
	defer watch.stop()
	run := &provenRun{watch: watch, source: w.Steps(watch.ctx)}
	run.finish()
	if err := p.statusOf(run.last, w, watch); err != nil {
		return nil, err
	}
	if run.last.Kind != simplex.Optimal {
		advice := markup.F("Solve the changed problem by itself: pivotlab solve {}", markup.Safe(changed.Name))
		return nil, errors.New(markup.Sentences(markup.F("{}:", markup.Safe(w.Name)), whatif.NoOptimum(run.last), advice).String())
	}
	return whatif.New(run.last, w.Setup, changed.Name, changed.File)
}

// notesOfBoth names the file that each note is about.
func notesOfBoth(walks ...*walk.Walk) []string {
	var notes []string
	for _, w := range walks {
		for _, note := range w.Notes {
			notes = append(notes, w.Name+": "+note)
		}
		if w.Problem().Origin != nil {
			notes = append(notes, w.Name+": "+aboutLinearProgram)
		}
	}
	return notes
}

func (p *program) sentences(texts []markup.Text) []string {
	var sentences []string
	for _, text := range texts {
		sentences = append(sentences, p.glyphs().String(text))
	}
	return sentences
}

func (p *program) printWhatIf(c *whatif.Case, run *provenRun, withSteps bool) error {
	opening := c.Summary()
	if withSteps {
		opening = c.Slides().Blocks()
	}
	doc, parts := p.document(), p.parts(c.Walk, withSteps)
	parts.Introduced = c.Standing != whatif.NoBasis
	err := cmp.Or(doc.Write(opening...), report.Transcript(doc, c.Walk.Display, run.steps, parts))
	if err == nil && run.last.Verdict != nil && run.last.Verdict.Proven {
		err = doc.Write(markup.Paragraphs(c.Outcome(run.last))...)
	}
	return cmp.Or(err, doc.Close())
}
