package tui

import (
	"slices"
	"testing"

	"pivotlab/internal/drill"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// crampedDrawing returns the first state of a task that does not fit 80×24, if there is one.
func crampedDrawing(task drill.Task) (screen string, found bool) {
	win := &window.Model{Width: 80, Height: 24, Glyphs: markup.Typeset}
	for _, asker := range widget.NewAsker(win, task.Question, nil).EveryState() {
		sheet := &widget.Worksheet{Asker: asker}
		if lines := drawTask(win, sheet, task); sheet.Cramped() {
			return markup.Join(markup.Words("\n"), lines...).String(), true
		}
	}
	return "", false
}

func TestEveryDrillFitsTheSmallestScreen(t *testing.T) {
	skipIfShort(t)
	books := slices.DeleteFunc(slices.Clone(notation.All()), func(n notation.Notation) bool {
		return n.String() != "winston" && n.String() != notation.Notation{}.String()
	})
	for _, s := range skill.All() {
		t.Run(s.String(), func(t *testing.T) {
			for _, book := range books {
				for seed := range uint64(6) {
					for k, task := range drill.New(s, seed, view.Options{Notation: book, View: view.ModeOf(book)}) {
						if screen, found := crampedDrawing(task); found {
							t.Fatalf("task %d of seed %d in %s does not fit:\n%s", k+1, seed, book, screen)
						}
					}
				}
			}
		})
	}
}
