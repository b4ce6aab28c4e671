package cli

import (
	"io"
	"math"
	"os"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"pivotlab/examples"
	"pivotlab/internal/integer"
	"pivotlab/internal/walk"
)

// problemCommand makes a command that takes one PROBLEM and the usual flags.
func (p *program) problemCommand(cmd *cobra.Command, run func(*walk.Walk) error) *cobra.Command {
	cmd.Args = wantArguments(1, 1, "one problem: a file, - for standard input, or an example's name")
	cmd.ValidArgsFunction = completeProblem
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		w, err := p.load(args[0], walk.Setup{})
		if err != nil {
			return err
		}
		p.tellNotes(w.Notes)
		return run(w)
	}
	p.addLookFlags(cmd)
	p.addInputFlags(cmd)
	p.addStandardFormFlags(cmd)
	return cmd
}

// reportCommand is problemCommand for one whose result comes in every format.
func (p *program) reportCommand(cmd *cobra.Command, run func(*walk.Walk) error) *cobra.Command {
	p.addFormatFlags(cmd, "what to write")
	return p.problemCommand(cmd, run)
}

const aboutLinearProgram = "The problem is not linear, so this is about the linear program that it becomes; convert prints that."

// analysisCommand is reportCommand for one whose result is about the linear program, however the problem was posed.
func (p *program) analysisCommand(cmd *cobra.Command, run func(*walk.Walk) error) *cobra.Command {
	return p.reportCommand(cmd, func(w *walk.Walk) error {
		if w.Problem().Origin != nil {
			w.Notes = append(w.Notes, aboutLinearProgram)
			p.tellNotes([]string{aboutLinearProgram})
		}
		return run(w)
	})
}

func completeProblem(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, e := range examples.All() {
		names = append(names, cobra.CompletionWithDesc(e.Name, e.Teaches))
	}
	return names, cobra.ShellCompDirectiveDefault
}

func (p *program) fetch(name string) (shownAs string, data []byte, err error) {
	if name == "-" {
		resume := p.progress.pause() // the user may be typing
		defer resume()
		data, err = walk.ReadAll("stdin", p.stdin)
		return "stdin", data, err
	}
	data, err = walk.Fetch(name)
	return name, data, err
}

// read reads a problem, to which the defaults apply, or a saved walk.
func (p *program) read(name string, defaults walk.Setup) (walk.Setup, error) {
	name, data, err := p.fetch(name)
	if err != nil {
		return defaults, err
	}
	defaults.Hints = p.hints()
	return walk.Read(name, data, p.from.value, defaults)
}

// load reads a problem or a saved walk, and lays the flags over it.
func (p *program) load(name string, defaults walk.Setup) (*walk.Walk, error) {
	setup, err := p.read(name, defaults)
	if err != nil {
		return nil, err
	}
	return p.prepare(setup)
}

func (p *program) prepare(setup walk.Setup) (*walk.Walk, error) {
	if !p.searches { // the other commands are about a saved search's relaxation, as it was written
		setup = setup.WithInteger(integer.Relax)
	}
	w, err := p.apply(setup).Prepare()
	if err == nil {
		w.Plan.MaxPivots = int(min(p.maxPivots, math.MaxInt))
	}
	return w, err
}

func (p *program) tellNotes(notes []string) {
	for _, note := range notes {
		p.tell("note: " + note)
	}
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(file.Fd())
}
