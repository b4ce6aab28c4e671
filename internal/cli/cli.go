// Package cli is the command line: one file for each command, over shared
// flags, input and output.
package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
)

// version is set when a release is built.
var version = "0.1.0"

// The exit statuses.
const (
	exitDone     = 0
	exitFailed   = 1 // a check or grade failed, or the pivot limit was reached
	exitBadInput = 2
)

// An exitError ends the program with a status once the result has been printed.
type exitError int

func (e exitError) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

// A program is one run of pivotlab.
type program struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	hasScreen      bool // the output goes to a terminal that can show a screen
	progress       *progressLine
	options
}

// Run carries out a command line and returns the exit status.
func Run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	progress := newProgressLine(stderr)
	defer progress.end()
	p := &program{
		stdin: stdin, stdout: progress.beside(stdout), stderr: progress.beside(stderr),
		hasScreen: isTerminal(stdout) && !isDumb(), progress: progress,
	}
	root := p.rootCommand()
	root.SetArgs(append([]string{}, args...))
	root.SetOut(p.stdout)
	root.SetErr(p.stderr)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %q", err, cmd.CommandPath()+" --help")
	})
	err := root.Execute()
	if status, ok := errors.AsType[exitError](err); ok {
		return int(status)
	}
	if err == nil || errors.Is(err, syscall.EPIPE) {
		return exitDone
	}
	p.report(err)
	return exitBadInput
}

// tell writes a line to standard error. There is nowhere to report its failure.
func (p *program) tell(line string) {
	_, _ = fmt.Fprintln(p.stderr, p.glyphs().String(markup.Safe(line)))
}

func (p *program) report(err error) {
	if several, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range several.Unwrap() {
			p.report(each)
		}
		return
	}
	mistake, inFile := errors.AsType[*lpfile.Error](err)
	if !inFile {
		p.tell("pivotlab: " + err.Error())
		return
	}
	p.tell(mistake.Error())
	if before, from := mistake.Excerpt(); before+from != "" {
		p.tell("    " + before + from)
		p.tell("    " + strings.Repeat(" ", p.glyphs().Width(markup.User(before))) + "^")
	}
}

// wantArguments checks how many arguments a command has, and says what it needs.
func wantArguments(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("%s takes %s; see %q", cmd.Name(), what, cmd.CommandPath()+" --help")
		}
		return nil
	}
}
