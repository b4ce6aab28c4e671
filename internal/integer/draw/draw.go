// Package draw shows a search for whole numbers: its tree, and with two variables its picture.
package draw

import (
	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/view"
)

// TreePanel lists the nodes that are known at a moment, in at most so many lines around the current and the proposed one.
func TreePanel(show *view.Display, m integer.Moment, proposed integer.ID, lines int) view.Panel {
	return view.Panel{Title: Words("Tree"), Grid: Listing(nil, [][]Text{{Words("1")}})}
}

// Tree returns the whole tree for a document.
func Tree(show *view.Display, m integer.Moment) []Block { return nil }

// Picture returns the lattice and the regions at a moment, or false unless the problem has two variables.
func Picture(show *view.Display, m integer.Moment) (Drawing, bool) { return nil, false }

// WhyRoundingFails tries the whole points next to the relaxation's optimum.
func WhyRoundingFails(show *view.Display, m integer.Moment) []Block { return nil }
