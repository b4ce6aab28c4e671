package tui

import "pivotlab/tui/internal/keys"

// workedActions open the worked answers. Each has a file of its own, named explorer_ and its topic.
func (e *explorer) workedActions() []keys.Action {
	return []keys.Action{
		e.graphAction(),
		{Does: "work the sensitivity ranges", Detail: "from the final table, step by step", Do: e.workRanges},
		{Does: "the optimum as a cost varies", Detail: "its pieces, and the point of each", Do: e.showCostFunction},
		e.roundoffAction(),
		{Does: "is a point optimal?", Detail: "by complementary slackness", Do: e.checkPoint},
		{Does: "are multipliers optimal?", Detail: "their bound, and complementary slackness", Do: e.checkMultipliers},
		{Does: "is a direction a ray?", Detail: "the tests that prove a problem unbounded", Do: e.checkRay},
	}
}
