package tui

import "pivotlab/tui/internal/keys"

// workedActions open the worked answers. Each has a file of its own, named explorer_ and its topic.
func (e *explorer) workedActions() []keys.Action {
	return []keys.Action{
		e.graphAction(),
	}
}
