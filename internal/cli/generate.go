package cli

import (
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/internal/exercise"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/schema"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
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

// complete fills in the request's kind, and a random seed unless one was given.
func (f *exerciseFlags) complete(cmd *cobra.Command) {
	f.Kind = f.kind.value
	if !cmd.Flags().Changed("seed") {
		f.Seed = rand.Int64N(100_000)
	}
}

func (p *program) generateCommand() *cobra.Command {
	var request exerciseFlags
	var key bool
	cmd := &cobra.Command{
		Use:   "generate",
		Short: "Make exercises that suit calculation by hand",
		Example: `  pivotlab generate --seed 7 --kind phase-one > homework.lp
  pivotlab generate --seed 7 --count 5 --format latex > sheet.tex
  pivotlab generate --seed 7 --count 5 --format latex --key > key.tex`,
		Args: wantArguments(0, 0, "only flags"),
	}
	cmd.RunE = func(*cobra.Command, []string) error {
		request.complete(cmd)
		problems, err := exercise.Generate(request.Request)
		if err != nil {
			return err
		}
		p.shortenKey(cmd)
		if key || p.medium() != walk.PlainText {
			return p.worksheet(problems, request.Seed, key)
		}
		var texts []string
		for _, problem := range problems {
			texts = append(texts, lpfile.FileOf(problem).Text)
		}
		if p.wantsJSON() {
			return printJSON(p.stdout, exercisesJSON{schema.Version, request.Seed, request.Kind.String(), texts})
		}
		if len(texts) > 1 {
			p.tell("note: A file holds one problem; to open one of these, save it alone.")
		}
		_, err = io.WriteString(p.stdout, strings.Join(texts, "\n"))
		return err
	}
	request.add(cmd)
	cmd.Flags().IntVar(&request.Count, "count", 1, "how many exercises")
	cmd.Flags().BoolVar(&key, "key", false, "write the worked key in place of the exercises")
	p.addBriefKeyFlag(cmd)
	p.addLookFlags(cmd)
	p.addMethodFlags(cmd)
	p.addFormatFlags(cmd, "what to write")
	return cmd
}

func (o *options) addBriefKeyFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.brief, "brief", false, "leave the arithmetic of each row out of the key (default in LaTeX)")
}

// shortenKey gives --brief its default. On paper, each row's arithmetic would double the pages.
func (o *options) shortenKey(cmd *cobra.Command) {
	if !cmd.Flags().Changed("brief") {
		o.brief = o.format.value == latexFormat
	}
}

// worksheet writes the exercises as a sheet to hand out, or their worked key.
func (p *program) worksheet(problems []*lp.Problem, seed int64, key bool) error {
	blocks := []markup.Block{
		markup.Heading(markup.Words(fmt.Sprintf("Worksheet %d", seed))),
		markup.Paragraph(markup.Words("Solve each problem by the simplex method. Show every pivot, and state the verdict with your reason for it.")),
	}
	var walks []*walk.Walk
	for k, problem := range problems {
		problem.Title = fmt.Sprintf("Key to worksheet %d, exercise %d", seed, k+1)
		w, err := p.prepare(walk.Setup{File: lpfile.FileOf(problem)})
		if err != nil {
			return err
		}
		walks = append(walks, w)
		blocks = append(append(blocks, markup.Heading(markup.F("Exercise {}", markup.Count(k+1)))), view.Overview(w.Display.Numbers, problem).Blocks()...)
	}
	if key {
		return p.solve(true, walks...)
	}
	p.tell(fmt.Sprintf("note: For the worked key, run this again with --seed %d --key.", seed))
	return p.print(blocks...)
}

type exercisesJSON struct {
	Version  int      `json:"version"`
	Seed     int64    `json:"seed"`
	Kind     string   `json:"kind"`
	Problems []string `json:"problems"`
}
