// Package draw shows a search for whole numbers: its tree, and with two variables its picture.
package draw

import (
	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/view"
)

// Tree returns the whole tree for a document.
func Tree(show *view.Display, m integer.Moment) []Block { return nil }

// Picture returns the lattice and the regions at a moment, or false unless the problem has two variables.
func Picture(show *view.Display, m integer.Moment) (Drawing, bool) { return nil, false }

// WhyRoundingFails tries the whole points next to the relaxation's optimum.
func WhyRoundingFails(show *view.Display, m integer.Moment) []Block { return nil }
