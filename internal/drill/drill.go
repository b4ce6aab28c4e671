// Package drill makes short exercises with fresh numbers, one kind for each skill.
// Lessons, practice and the review of weak skills all draw on them.
package drill

import (
	"math/rand/v2"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
)

// A Task is one question of a drill, with all that is needed to answer it.
type Task struct {
	Prose []Text
	// Panels, unless nil, returns what is shown above the prose. It is given Moment with the option that the learner points at.
	Panels   func(simplex.Moment) []view.Panel
	Moment   simplex.Moment
	Question *quiz.Question
}

// A maker returns the one to four tasks of a drill, in a look that it keeps to as far as the skill allows.
type maker func(r *rand.Rand, look view.Options) []Task

var makers = map[skill.Skill]maker{
	skill.Model: modelDrill,

	skill.Corners: cornersDrill,

	skill.StandardForm: standardFormDrill,

	skill.BasicSolution: basicSolutionDrill,
	skill.Entering:      enteringDrill,
	skill.RatioTest:     ratioTestDrill,
	skill.Rewriting:     rewritingDrill,
	skill.TableauPivot:  tableauPivotDrill,
	skill.Verdict:       verdictDrill,
	skill.X0:            x0Drill,

	skill.FirstTable: firstTableDrill,

	skill.TwoPhases:  twoPhasesDrill,
	skill.Degeneracy: degeneracyDrill,
	skill.Rules:      rulesDrill,
	skill.Revised:    revisedDrill,

	skill.Dual: dualDrill,

	skill.DualValues:  dualValuesDrill,
	skill.Slackness:   slacknessDrill,
	skill.DualSimplex: dualSimplexDrill,
	skill.Prices:      pricesDrill,

	skill.Ranges:      rangesDrill,
	skill.Networks:    networksDrill,
	skill.Linearizing: linearizingDrill,

	skill.Branching: branchingDrill,

	skill.Cuts: cutsDrill,

	skill.RoundOff: roundOffDrill,
}

// New returns the drill that a seed gives for a skill.
func New(s skill.Skill, seed uint64, look view.Options) []Task {
	if makers[s] == nil {
		return nil
	}
	return makers[s](rand.New(rand.NewPCG(seed, uint64(s))), look)
}
