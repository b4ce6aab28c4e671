package draw

import (
	"slices"

	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// An outline writes the nodes of a tree as they stand at a moment, one to a line.
type outline struct {
	integer.Moment
	show *view.Display
	// The widest cut and bound that are written in full.
	widestCut, widestBound int
}

// knownNodes lists the nodes that are known by now, each before its children.
func knownNodes(m integer.Moment) []integer.ID {
	nodes := make([]integer.ID, 0, 2*m.Visit+1)
	for stack := []integer.ID{integer.Root}; len(stack) > 0; {
		id := stack[len(stack)-1]
		nodes, stack = append(nodes, id), stack[:len(stack)-1]
		for _, child := range slices.Backward(m.KnownChildren(id)) {
			stack = append(stack, child)
		}
	}
	return nodes
}

// isReached reports whether a node's visit has begun.
func (o outline) isReached(id integer.ID) bool {
	n := o.Node(id)
	return n.Fate != integer.Open && n.Number <= o.Visit
}

// headings returns each node's guides, number and row. The guides show only the deepest so many levels.
func (o outline) headings(nodes []integer.ID, mostLevels int) []Text {
	deepest := 0
	for _, id := range nodes {
		deepest = max(deepest, o.Node(id).Depth)
	}
	headings := make([]Text, len(nodes))
	for k, id := range nodes {
		guides := o.guides(id, max(deepest-mostLevels, 0), 2*deepest <= mostLevels)
		headings[k] = Join(Space(1), guides, o.number(id), o.addedRow(id, Words("a long cut")))
	}
	return headings
}

// guides joins a node to its ancestors, but for the hidden levels at the top. A chain of cuts needs none.
func (o outline) guides(id integer.ID, hiddenLevels int, isRoomy bool) Text {
	if o.Method == integer.Gomory || id == integer.Root {
		return nil
	}
	guides := ""
	for n := o.Node(id); n.Depth > hiddenLevels; n = o.Node(n.Parent) {
		hasSiblingBelow, guide := n.Origin == integer.Down, " "
		switch {
		case guides == "" && hasSiblingBelow:
			guide = "├"
		case guides == "":
			guide = "└"
		case hasSiblingBelow:
			guide = "│"
		}
		if isRoomy && guides != "" {
			guide += " "
		}
		guides = guide + guides
	}
	if hiddenLevels > 0 {
		guides = "…" + guides
	}
	return Words(guides).In(Muted)
}

// number counts nodes by their visits, and cuts from the first cut, as the titles do.
func (o outline) number(id integer.ID) Text {
	switch {
	case o.Node(id).Origin == integer.Cut:
		return Cat(When(o.Rank(id) < 10, Space(1)), F("{}:", Count(o.Rank(id))).In(Strong))
	case o.Method == integer.Gomory:
		return nil
	case !o.isReached(id):
		return Space(1)
	}
	return Count(o.Node(id).Number).In(Strong)
}

// addedRow tells how a node differs from its parent. A cut that is too wide gives way to the stand-in.
func (o outline) addedRow(id integer.ID, standIn Text) Text {
	n := o.Node(id)
	switch n.Origin {
	case integer.Relaxation:
		return Words("relaxation")
	case integer.AnyPoint:
		return Words("any whole point")
	default:
	}
	row := o.show.Row(n.Row, o.show.Original)
	if n.Origin == integer.Cut && Plain.Width(row) > o.widestCut {
		return standIn
	}
	return row
}

// label names a node's row where no number stands beside it.
func (o outline) label(id integer.ID) Text { return o.addedRow(id, F("cut {}", Count(o.Rank(id)))) }

// hasBound is false in a search for any whole point, whose nodes have another objective.
func (o outline) hasBound(id integer.ID) bool {
	return o.IsJudged(id) && o.Node(id).HasBound() && !o.SeeksAnyPoint()
}

func (o outline) bound(id integer.ID) Text {
	if !o.hasBound(id) {
		return nil
	}
	return o.shortNumber(o.Node(id).Bound)
}

// shortNumber writes a long fraction as a decimal.
func (o outline) shortNumber(x rational.Number) Text {
	exact, decimal := o.show.Num(x), notation.Numbers{AsDecimals: true}.Num(x)
	if Plain.Width(exact) > max(o.widestBound, Plain.Width(decimal)) {
		return decimal
	}
	return exact
}

func (o outline) isBest(id integer.ID) bool { return id == o.Best() && !o.SeeksAnyPoint() }

// fate is empty for a node that is split.
func (o outline) fate(id integer.ID) Text {
	switch fate := o.Node(id).Fate; {
	case !o.isReached(id):
		return Words("open").In(Muted)
	case !o.IsJudged(id):
		return Words("solving").In(Muted)
	case o.isBest(id):
		return Words("whole, best").In(Good)
	case fate == integer.Whole:
		return Words("whole")
	case fate == integer.Infeasible:
		return Words("infeasible").In(Bad)
	case fate == integer.NoBetter:
		return Words("no better").In(Muted)
	case fate == integer.Unbounded:
		return Words("unbounded")
	}
	return nil
}
