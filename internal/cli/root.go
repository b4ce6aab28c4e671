package cli

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/examples"
	"pivotlab/internal/markup"
	"pivotlab/internal/store"
	"pivotlab/internal/walk"
	"pivotlab/tui"
)

func init() { cobra.MousetrapHelpText = "" } // a double click in Windows opens the home screen

func (p *program) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "pivotlab [PROBLEM...]",
		Short: "A terminal tutor for the simplex method",
		Long: `pivotlab is a tutor for the simplex method, in exact arithmetic.

PROBLEM is a file, - for standard input, or an example's name. Without one it
opens the home screen. Without a terminal it prints every step. A file reads:

  max 3x1 + 2x2
  x1 + x2 <= 80
  2x1 + x2 <= 100`,
		Example: `  pivotlab dorian                      step through an example
  pivotlab homework.lp                 step through your own problem
  pivotlab dorian --notation winston   as tableaux, with two phases
  pivotlab lesson                      follow the course
  pivotlab --present dorian cycling    show two problems to a class
  pivotlab solve diet --steps          print every step
  pivotlab examples                    list the examples`,
		Version:           version,
		Args:              cobra.ArbitraryArgs,
		ValidArgsFunction: completeProblem,
		SilenceErrors:     true,
		SilenceUsage:      true,
		RunE:              p.runRoot,
	}
	p.addLookFlags(root)
	p.addMethodFlags(root)
	p.addBriefFlag(root)
	p.addIntegerFlags(root)
	p.addInputFlags(root)
	p.addFormatFlags(root, "print the steps in place of opening a screen")
	root.Flags().BoolVar(&p.present, "present", false, "for a projector: sparse, and each choice is held back")
	root.AddCommand(p.solveCommand(), p.compareCommand(), p.examplesCommand(), p.notationsCommand(), p.convertCommand(),
		p.dualCommand(), p.basesCommand(), p.graphCommand(), p.sensitivityCommand(), p.checkCommand(),
		p.whatIfCommand(), p.pivotCommand(),
		p.lessonCommand(), p.practiceCommand(), p.generateCommand(), p.assignCommand(), p.gradeCommand(),
		p.reviewCommand(), p.roundoffCommand())
	root.PersistentPreRun = func(cmd *cobra.Command, _ []string) { p.searches = cmd.Flags().Lookup("integer") != nil }
	return root
}

func (p *program) runRoot(root *cobra.Command, args []string) error {
	if err := misspeltCommand(root, args); err != nil {
		return err
	}
	onScreen := p.hasScreen && !p.format.given
	if !onScreen && len(args) == 0 {
		return root.Help()
	}
	var config tui.Config
	var defaults walk.Setup
	if onScreen {
		config, defaults = p.screenConfig()
	}
	for _, name := range args {
		w, err := p.load(name, defaults)
		if err != nil {
			return err
		}
		config.Walks = append(config.Walks, w)
		if !onScreen {
			p.tellNotes(w.Notes)
		}
	}
	if !onScreen {
		return p.solve(true, config.Walks...)
	}
	config.Present = p.present
	return p.showScreens(config)
}

func (p *program) showScreens(config tui.Config) error {
	p.progress.end()
	return tui.Run(config)
}

func isDumb() bool { return os.Getenv("TERM") == "dumb" }

// misspeltCommand tells "pivotlab slove diet" from a missing file.
func misspeltCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || args[0] == "-" || store.Exists(args[0]) {
		return nil
	}
	if _, isExample := examples.Text(args[0]); isExample {
		return nil
	}
	var names []string
	for _, cmd := range root.Commands() {
		names = append(names, cmd.Name())
	}
	if nearest, found := walk.Nearest(args[0], names); found && (len(args) > 1 || !strings.Contains(walk.ExampleAdvice(args[0]), "mean")) {
		return fmt.Errorf("there is no command, file or example named %q; did you mean %q?", args[0], nearest)
	}
	return nil
}

// screenConfig also returns the remembered settings, which apply to screens only.
func (p *program) screenConfig() (tui.Config, walk.Setup) {
	notation, warning := walk.RememberedNotation()
	remembered := walk.Setup{}.InNotation(notation)
	config := tui.Config{Defaults: p.apply(remembered), KeepStart: p.start.given, NoDual: p.noDual, ASCII: p.glyphs() == markup.ASCII}
	config.Defaults.Hints, config.FlaggedStyle = p.hints(), p.applyStyle
	if warning != nil {
		config.Warning = warning.Error()
	}
	return config, remembered
}
