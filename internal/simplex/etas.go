package simplex

import (
	"slices"

	"pivotlab/dictionary"
)

// RefactorAfter is the length at which the eta file is begun anew.
const RefactorAfter = 20

// An Eta is a pivot as the revised method files it.
type Eta struct {
	Before *dictionary.Dictionary
	Move   Move
}

// An etaLink holds just the move, since a dictionary for each would be most of a
// solve's memory. The dictionaries are found again by undoing the pivots.
type etaLink struct {
	move    Move
	after   *dictionary.Dictionary // set only if something other than a pivot came next
	length  int
	earlier *etaLink
}

func (l *etaLink) add(m Move) *etaLink {
	if l == nil || l.length == RefactorAfter {
		return &etaLink{move: m, length: 1}
	}
	return &etaLink{move: m, length: l.length + 1, earlier: l}
}

// pinned returns the file as a step that cannot be undone must inherit it.
func (l *etaLink) pinned(d *dictionary.Dictionary) *etaLink {
	if l == nil || l.after != nil {
		return l
	}
	return &etaLink{l.move, d, l.length, l.earlier}
}

// EtaCount returns the length of [Step.EtaFile] without the work of making it.
func (s *Step) EtaCount() int {
	if s.etas == nil {
		return 0
	}
	return s.etas.length
}

// EtaFile returns the pivots since B⁻¹ was last computed afresh, oldest first.
// That is done at the start, when a row is dropped, and every RefactorAfter pivots.
func (s *Step) EtaFile() []Eta {
	var file []Eta
	for l, d := s.etas, s.Dict; l != nil; l = l.earlier {
		if l.after != nil {
			d = l.after
		}
		d = d.Pivot(d.Row(l.move.Enter), d.Column(l.move.Leave))
		file = append(file, Eta{d, l.move})
	}
	slices.Reverse(file)
	return file
}
