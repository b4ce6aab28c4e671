package draw

import (
	"slices"

	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/view"
)

// The largest tree that can be read on a page.
const mostNodes, mostDepth = 40, 14

// Tree returns the whole tree for a document, or its beginning if it is too large.
func Tree(show *view.Display, m integer.Moment) []Block {
	shown, note := m, Text(nil)
	if visits := visitsThatFit(m); visits < m.Visit {
		shown = integer.Moment{Search: m.Search, Visit: visits, Stage: integer.Divided}
		note = F("The tree is too large to draw. This is how it stood after the first {}.", Counted(visits, "node"))
	}
	figure := treeFigure{outline{Moment: shown, show: show, widestCut: 24, widestBound: 13}, knownNodes(shown), map[integer.ID]Text{}}
	for _, id := range figure.nodes {
		// The program of a model has further variables, which would puzzle here.
		if point := optimumOf(shown, id); point != nil && m.Written.Origin == nil {
			figure.points[id] = shortTuple(show, point)
		}
	}
	return append(Paragraphs(note), Figure{Drawing: figure})
}

func visitsThatFit(m integer.Moment) int {
	nodes := 1
	for visit := 1; visit <= m.Visit; visit++ {
		id := m.Visited(visit)
		children := len(m.KnownChildren(id))
		nodes += children
		if nodes > mostNodes || children > 0 && m.Node(id).Depth >= mostDepth {
			return visit - 1
		}
	}
	return m.Visit
}

// optimumOf returns the point at which a node's walk ended, or nil if it has none by now.
func optimumOf(m integer.Moment, id integer.ID) lp.Point {
	switch n := m.Node(id); {
	case !m.IsJudged(id) || !n.HasBound():
		return nil
	case n.Fate == integer.Whole:
		return n.Point
	}
	return m.Walk(id).Step.Verdict.Point
}

// shortTuple writes a point's coordinates, or nothing if they are long.
func shortTuple(show *view.Display, point lp.Point) Text {
	tuple := show.Tuple(point)
	return When(Plain.Width(tuple) <= 22, tuple)
}

// A treeFigure is a tree that is small enough to draw.
type treeFigure struct {
	outline
	nodes  []integer.ID
	points map[integer.ID]Text
}

// Lines is part of [Drawing]. A tree takes a line for each node, whatever the height.
func (t treeFigure) Lines(g Glyphs, width, _ int) []Text {
	heads := []Text{Words("node"), F("bound on {}", t.show.Z()), Words("at"), nil}
	if t.Method == integer.Gomory {
		heads[0] = Words("cut")
	}
	var rows [][]Text
	for k, heading := range t.headings(t.nodes, mostDepth) {
		id := t.nodes[k]
		rows = append(rows, []Text{heading, t.bound(id), t.points[id], t.fate(id)})
	}
	full := listingOfFilled(heads, rows)
	for _, row := range rows {
		row[2] = nil
	}
	withoutPoints := listingOfFilled(heads, rows)
	return g.Lines(Table{Grid: full, Narrow: &withoutPoints}, Margins{Prose: width, Tables: width})
}

// listingOfFilled lists a copy of the columns that are not empty, aligned to the left.
func listingOfFilled(heads []Text, rows [][]Text) Grid {
	var keptHeads []Text
	var left []int
	kept := make([][]Text, len(rows))
	for c, head := range heads {
		if !slices.ContainsFunc(rows, func(row []Text) bool { return len(row[c]) > 0 }) {
			continue
		}
		left, keptHeads = append(left, len(left)), append(keptHeads, head)
		for r, row := range rows {
			kept[r] = append(kept[r], row[c])
		}
	}
	return Listing(keptHeads, kept, left...)
}
