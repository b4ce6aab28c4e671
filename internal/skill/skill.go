// Package skill names what a learner can practise. Progress is kept by these names, and each has a drill.
package skill

// A Skill is one thing that a learner should be able to do on paper.
type Skill int8

// The skills, in the order of the course. None is that of a question that tests no one skill.
const (
	None Skill = iota
	Model
	Corners
	StandardForm
	BasicSolution
	Entering
	RatioTest
	Rewriting
	TableauPivot
	Verdict
	X0
	FirstTable
	TwoPhases
	Degeneracy
	Rules
	Revised
	Dual
	DualValues
	Slackness
	DualSimplex
	Prices
	Ranges
	Networks
	Linearizing
	Branching
	Cuts
	RoundOff
)

var skills = [...]struct{ name, title, lesson string }{
	None:          {"none", "", ""},
	Model:         {"model", "Modelling", "modelling"},
	Corners:       {"corners", "Corners", "modelling"},
	StandardForm:  {"standard-form", "Standard form", "standard-form"},
	BasicSolution: {"basic-solution", "Basic solutions", "vertices"},
	Entering:      {"entering", "Who enters", "pivoting"},
	RatioTest:     {"ratio-test", "Ratio test", "pivoting"},
	Rewriting:     {"rewriting", "Rewriting rows", "pivoting"},
	TableauPivot:  {"tableau-pivot", "Row operations", "tableaux"},
	Verdict:       {"verdict", "Verdicts", "endings"},
	X0:            {"x0", "Using x0", "first-vertex"},
	FirstTable:    {"first-table", "First tables", "artificials"},
	TwoPhases:     {"two-phases", "Two phases", "artificials"},
	Degeneracy:    {"degeneracy", "Degeneracy", "degeneracy"},
	Rules:         {"rules", "Pivot rules", "speed"},
	Revised:       {"revised", "Revised method", "revised"},
	Dual:          {"dual", "Duals", "dual-problem"},
	DualValues:    {"dual-values", "Dual values", "duality"},
	Slackness:     {"slackness", "Complementary slackness", "duality"},
	DualSimplex:   {"dual-simplex", "Dual simplex", "dual-simplex"},
	Prices:        {"prices", "Shadow prices", "sensitivity"},
	Ranges:        {"ranges", "Ranges", "sensitivity"},
	Networks:      {"networks", "Networks", "networks"},
	Linearizing:   {"linearizing", "Linearising", "beyond-linear"},
	Branching:     {"branching", "Branching", "whole-numbers"},
	Cuts:          {"cuts", "Gomory's cuts", "whole-numbers"},
	RoundOff:      {"round-off", "Round-off", "round-off"},
}

// All returns every skill but None.
func All() []Skill {
	all := make([]Skill, len(skills)-1)
	for k := range all {
		all[k] = Skill(k + 1)
	}
	return all
}

// String returns the skill's name in flags, lesson files and saved progress.
func (s Skill) String() string { return skills[s].name }

// Title names the skill on screen.
func (s Skill) Title() string { return skills[s].title }

// Lesson names the lesson that teaches it.
func (s Skill) Lesson() string { return skills[s].lesson }
