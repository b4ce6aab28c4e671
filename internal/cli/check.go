package cli

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/schema"
	"pivotlab/internal/walk"
	"pivotlab/rational"
)

func (p *program) checkCommand() *cobra.Command {
	var primal, dual, ray string
	var steps bool
	cmd := &cobra.Command{
		Use:   "check PROBLEM",
		Short: "Judge a claimed point, multipliers or ray",
		Long: `Judge a claimed point, multipliers or ray. Names left out are 0.
A point or multipliers alone are tested for optimality by complementary
slackness. The exit status is 1 if the claim fails; a point alone claims only
to be feasible, and multipliers alone only to prove a bound.`,
		Example: `  pivotlab check upper-bounds --primal x1=100,x2=300 --steps
  pivotlab check upper-bounds --primal x1=100,x2=300 --dual c2=5,c3=1
  pivotlab check upper-bounds --dual c1=1,c2=6
  pivotlab check to-a-vertex --primal x1=1,x2=1,x3=1
  pivotlab check unbounded --primal x1=2 --ray x1=2,x2=1`,
	}
	p.analysisCommand(cmd, func(w *walk.Walk) error {
		var point, multipliers, direction []rational.Number
		var errPrimal, errDual, errRay error
		if cmd.Flags().Changed("primal") {
			point, errPrimal = walk.ReadPoint(primal, w.Problem())
		}
		if cmd.Flags().Changed("dual") {
			multipliers, errDual = walk.ReadMultipliers(dual, w.Display.Names)
		}
		if cmd.Flags().Changed("ray") {
			direction, errRay = walk.ReadDirection(ray, w.Display.Names)
		}
		switch err := cmp.Or(errPrimal, errDual, errRay); {
		case err != nil:
			return err
		case direction != nil && multipliers != nil:
			return errors.New("a ray claims that there is no bound, and multipliers that there is one; give either --ray or --dual")
		case direction != nil:
			return p.checkRay(w, point, direction, steps)
		case point == nil && multipliers == nil:
			return errors.New("there is nothing to check; give a point like --primal x1=4,x2=4, multipliers like --dual c1=0,c2=2, or a direction like --ray x1=2,x2=1")
		}
		return p.checkClaim(w, point, multipliers, steps)
	})
	cmd.Flags().StringVar(&primal, "primal", "", "values of the variables, a `list` like x1=4,x2=7/5 or 4,7/5")
	cmd.Flags().StringVar(&dual, "dual", "", "multipliers of the rows, a `list` like c1=0,c2=2")
	cmd.Flags().StringVar(&ray, "ray", "", "a direction from the point, a `list` like x1=2,x2=1")
	cmd.Flags().BoolVar(&steps, "steps", false, "show the working")
	return cmd
}

func (p *program) checkClaim(w *walk.Walk, point lp.Point, multipliers []rational.Number, steps bool) error {
	claim := analysis.Check(w.First.Form, point, multipliers)
	err := respond(p, schema.NewClaim(w.Display, claim, w.Notes), func() []markup.Block { return report.Claim(w.Display, claim, steps) })
	if err == nil && claim.Flaw != nil {
		return exitError(exitFailed)
	}
	return err
}

func (p *program) checkRay(w *walk.Walk, from, direction lp.Point, steps bool) error {
	ray := analysis.CheckRay(w.First.Form, from, direction)
	err := respond(p, schema.NewRay(w.Display, ray, w.Notes), func() []markup.Block {
		if steps {
			return report.RayWorking(w.Display, ray).Blocks()
		}
		return markup.Slides{report.RayVerdict(w.Display, ray)}.Blocks()
	})
	if err == nil && !ray.Holds() {
		return exitError(exitFailed)
	}
	return err
}
