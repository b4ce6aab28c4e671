package tui

import (
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

func (a *app) saveWalk(setup walk.Setup, node *simplex.Node, declared *simplex.Kind) {}
