package cli

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/internal/exercise"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/skill"
	"pivotlab/internal/walk"
)

func (p *program) practiceCommand() *cobra.Command {
	var hard bool
	var request exerciseFlags
	var drill choice[skill.Skill]
	cmd := &cobra.Command{
		Use:   "practice [PROBLEM]",
		Short: "Make every choice yourself, and have your mistakes explained",
		Long:  "Make every choice yourself, and have your mistakes explained.\nAny valid pivot is right, unless --rule is given.",
		Example: `  pivotlab practice                      choose an exercise
  pivotlab practice dorian --hard        write the whole solution
  pivotlab practice --drill dual         short exercises in one skill
  pivotlab practice --kind degenerate --notation winston`,
		Args:              wantArguments(0, 1, "at most one problem"),
		ValidArgsFunction: completeProblem,
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if drill.given && (len(args) > 0 || slices.ContainsFunc([]string{"hard", "kind", "vars", "rows"}, cmd.Flags().Changed)) {
			return errors.New("--drill makes its own exercises; leave out the problem, --hard, --kind, --vars and --rows")
		}
		if len(args) > 0 && request.given(cmd) {
			return errors.New("--kind, --seed, --vars and --rows make a new exercise; give either them or a problem")
		}
		config, defaults := p.screenConfig()
		config.Practice, config.Hard, config.Strict = true, hard, p.rule.given
		var w *walk.Walk
		var err error
		if cmd.Flags().Changed("seed") {
			config.Seed = &request.Seed
		}
		switch {
		case drill.given:
			config.Drill = drill.value
		case len(args) > 0:
			w, err = p.load(args[0], defaults)
		case request.given(cmd):
			w, err = p.generatedWalk(cmd, &request, defaults, hard)
			config.Exercise = &request.Request
		}
		switch {
		case err != nil:
			return err
		case !p.hasScreen:
			return errNoTerminal
		case w != nil:
			config.Walks = []*walk.Walk{w}
		}
		return p.showScreens(config)
	}
	cmd.Flags().BoolVar(&hard, "hard", false, "write the whole solution, from the first table to the answer")
	drill.add(cmd, "drill", "drill one skill", skill.All())
	cmd.Flags().Lookup("drill").DefValue = ""
	request.add(cmd)
	p.addLookFlags(cmd)
	p.addMethodFlags(cmd)
	p.addInputFlags(cmd)
	return cmd
}

func (p *program) generatedWalk(cmd *cobra.Command, request *exerciseFlags, defaults walk.Setup, hard bool) (*walk.Walk, error) {
	request.complete(cmd)
	if hard && !cmd.Flags().Changed("seed") { // a given seed has its problem at every level
		request.Seed = exercise.SeedWithDivisions(request.Request, p.apply(defaults).Start)
	}
	problems, err := exercise.Generate(request.Request)
	if err != nil {
		return nil, err
	}
	defaults.Name, defaults.File = "exercise", lpfile.FileOf(problems[0])
	return p.prepare(defaults)
}
