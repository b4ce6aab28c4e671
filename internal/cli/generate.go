package cli

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/internal/exercise"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/render"
)

type exerciseFlags struct {
	exercise.Request
	kind choice[exercise.Kind]
}

func (f *exerciseFlags) add(cmd *cobra.Command) {
	f.Count = 1
	f.kind.add(cmd, "kind", "the kind of exercise", exercise.Kinds())
	cmd.Flags().Int64Var(&f.Seed, "seed", 0, "the same `N` gives the same exercise (default: a random one)")
	cmd.Flags().IntVar(&f.Vars, "vars", exercise.DefaultVars, "the number of variables")
	cmd.Flags().IntVar(&f.Rows, "rows", exercise.DefaultRows, "the number of rows")
}

func (f *exerciseFlags) given(cmd *cobra.Command) bool {
	return slices.ContainsFunc([]string{"kind", "seed", "vars", "rows"}, cmd.Flags().Changed)
}

func (f *exerciseFlags) generate(cmd *cobra.Command) ([]*lp.Problem, error) {
	if f.Kind = f.kind.value; !cmd.Flags().Changed("seed") {
		f.Seed = rand.Int64N(100_000)
	}
	return exercise.Generate(f.Request)
}

func (p *program) generateCommand() *cobra.Command {
	var request exerciseFlags
	cmd := &cobra.Command{
		Use:     "generate",
		Short:   "Make exercises that suit calculation by hand",
		Example: `  pivotlab generate --seed 7 --kind phase-one > homework.lp`,
		Args:    wantArguments(0, 0, "only flags"),
	}
	cmd.RunE = func(*cobra.Command, []string) error {
		problems, err := request.generate(cmd)
		if err != nil {
			return err
		}
		var texts []string
		for _, problem := range problems {
			texts = append(texts, lpfile.FileOf(problem).Text)
		}
		if p.wantsJSON() {
			return printJSON(p.stdout, exercisesJSON{render.JSONVersion, request.Seed, request.Kind.String(), texts})
		}
		_, err = io.WriteString(p.stdout, strings.Join(texts, "\n"))
		return err
	}
	request.add(cmd)
	cmd.Flags().IntVar(&request.Count, "count", 1, "how many exercises")
	p.addLookFlags(cmd)
	p.format.add(cmd, "format", "what to write", allFormats)
	return cmd
}

type exercisesJSON struct {
	Version  int      `json:"version"`
	Seed     int64    `json:"seed"`
	Kind     string   `json:"kind"`
	Problems []string `json:"problems"`
}
