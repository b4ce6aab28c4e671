package walk

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"pivotlab/internal/lpfile"
	"pivotlab/internal/notation"
)

// FindNotation returns the built-in notation of that name, or else reads the notation file at that path.
func FindNotation(name string) (notation.Notation, error) {
	if builtIn, err := Choose(name, notation.All()); err == nil {
		return builtIn, nil
	}
	data, err := ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return notation.Notation{}, fmt.Errorf("there is no notation or file of that name; the notations are %s", strings.Join(notation.BuiltInNames(), ", "))
	}
	if err != nil {
		return notation.Notation{}, err
	}
	doc, err := lpfile.NewDocument(name, data)
	if err != nil {
		return notation.Notation{}, err
	}
	return notation.Parse(name, doc.Text)
}

// Transplant returns a cursor at the same place in a new tree, which has the same branches and
// follows the conventions of the setup's notation. The setup is otherwise that of the cursor's walk.
func (c *Cursor) Transplant(s Setup) (Cursor, error) {
	oldRoot := c.Node.Root()
	s.Rule, s.Pivots, s.PivotsAreTyped = oldRoot.Rule, nil, false
	w, err := s.Replay()
	if err != nil {
		return *c, err
	}
	root := w.Tip
	for _, tip := range append(oldRoot.Tips(), c.Node.RecentTip()) {
		w.Tip, w.Plan.Rule, w.Pivots, w.Attempts = root, oldRoot.Rule, Script(tip), nil
		if err := w.replay(); err != nil {
			return *c, err
		}
	}
	place := c.Place()
	switch was, is := c.Step().IsFlipped(), c.Step().Under(s.Notation.Style().Conventions).IsFlipped(); {
	case is && !was:
		place.Step++
	case was && !is:
		place.Step--
	}
	moved := NewCursor(root, c.Rule)
	moved.GoTo(place, w.Display)
	return moved, nil
}
