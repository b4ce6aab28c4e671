package main

import (
	"context"
	"fmt"
	"os"

	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

// The ways through a long walk that the bench takes in a process of its own.
const backWalk, openWalk = "back", "open"

// moveThrough moves the screen's cursor through the walk in a file, without drawing.
func moveThrough(way, file string) error {
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	setup, err := walk.Read(file, data, 0, walk.Setup{})
	if err != nil {
		return err
	}
	w, err := setup.Prepare()
	if err != nil {
		return err
	}
	cursor := walk.NewCursor(w.Tip.Root(), w.Plan.Rule)
	switch way {
	case backWalk:
		cursor.Arrive(w.Tip.Extend(w.Tip.Step.RunOn(context.Background(), w.Plan.Rule, func(*simplex.Step) {})))
		for cursor.Step().Pivots > 0 {
			cursor.PreviousPivot()
		}
	case openWalk:
		cursor.GoTo(walk.Place{Step: 30_000}, w.Display)
	default:
		return fmt.Errorf("-walk takes %s or %s", backWalk, openWalk)
	}
	return nil
}
