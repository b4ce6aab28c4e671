package draw

import (
	"slices"

	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/view"
)

// TreePanel lists the nodes that are known at a moment, in at most so many lines around the current and the proposed one.
func TreePanel(show *view.Display, m integer.Moment, proposed integer.ID, lines int) view.Panel {
	const mostLevels = 6
	o, all := outline{Moment: m, show: show, widestCut: 15, widestBound: 8}, knownNodes(m)
	current := m.Current()
	if m.Stage == integer.Concluded && m.Best() != integer.NoNode {
		current = m.Best()
	}
	first, end := window(len(all), max(lines, 1), slices.Index(all, current), slices.Index(all, proposed))
	nodes := all[first:end]
	cells := make([][2]Cell, len(nodes))
	for k, heading := range o.headings(nodes, mostLevels) {
		id, pointer, highlight := nodes[k], Space(1), Unlit
		if id == proposed {
			pointer = Words("▶").In(Accent)
		}
		if id == current && o.isReached(id) {
			highlight = Band
		}
		cells[k] = [2]Cell{
			{Text: Cat(pointer, heading), Left: true, Highlight: highlight},
			{Text: Cat(Space(1), Join(Space(1), o.bound(id), o.fate(id))), Left: true, Highlight: highlight},
		}
	}
	panel := view.Panel{
		Title:  Words("Tree"),
		Status: Commas(When(first > 0, F("{} above", Count(first))), When(end < len(all), F("{} below", Count(len(all)-end)))),
		Grid: Grid{
			Rows: len(nodes), Columns: 2, Left: 1,
			Cell:     func(row, column int) Cell { return cells[row][column] },
			FocusRow: max(slices.Index(nodes, proposed), slices.Index(nodes, current), 0),
		},
	}
	if m.Method == integer.Gomory {
		panel.Title = Words("Cuts")
	}
	if o.hasBound(integer.Root) {
		panel.Status = Either(panel.Status, F("bounds on {}", show.Z()))
	}
	return panel
}

// window chooses so many of the lines around the current one and the proposed one, which is -1 if
// there is none. If they are too far apart, it keeps the proposed one.
func window(count, size, current, proposed int) (first, end int) {
	top, bottom := min(current, proposed), max(current, proposed)
	switch {
	case proposed < 0:
		top = current
	case bottom-top >= size:
		top, bottom = proposed, proposed
	}
	spare := size - (bottom - top + 1)
	first = max(min(top-(spare+1)/2, count-size), 0)
	return first, min(first+size, count)
}
