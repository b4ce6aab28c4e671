package draw

import (
	"fmt"
	"strings"

	"pivotlab/internal/integer"
	. "pivotlab/internal/markup"
)

// Sizes on paper, in centimetres. A tree that is too wide is shrunk as any figure is.
const levelHeight, tallestTree, characterWidth, boxMargin = 2.4, 19.0, 0.16, 0.8

// TikZ is part of [Drawing].
func (t treeFigure) TikZ() string {
	widest, deepest := 12, 0
	for _, id := range t.nodes {
		deepest = max(deepest, t.Node(id).Depth)
		for _, line := range t.boxLines(id) {
			widest = max(widest, Plain.Width(line))
		}
	}
	var b strings.Builder
	fmt.Fprintf(&b, "\\begin{tikzpicture}[font=\\small, scale=%.3f, transform shape,\n", min(1, tallestTree/(float64(deepest+1)*levelHeight)))
	b.WriteString("  box/.style={draw, rounded corners=3pt, align=center, inner sep=4pt, minimum width=1.9cm}]\n")
	across := map[integer.ID]float64{} // from the parent, until the loop below reaches the node
	t.arrange(integer.Root, across)
	for _, id := range t.nodes {
		n := t.Node(id)
		across[id] += across[n.Parent]
		var lines []string
		for _, line := range t.boxLines(id) {
			lines = append(lines, "{"+LaTeX(line)+"}")
		}
		x, y := across[id]*(float64(widest)*characterWidth+boxMargin), float64(-n.Depth)*levelHeight
		fmt.Fprintf(&b, "\\node[box, %s] (n%d) at (%.2f,%.2f) {%s};\n", t.boxStyle(id), id, x, y, strings.Join(lines, `\\[2pt]`))
		if number := t.circledNumber(id); number > 0 {
			fmt.Fprintf(&b, "\\node[circle, draw, fill=white, inner sep=1pt, minimum size=11pt, font=\\scriptsize] at (n%d.north west) {%d};\n", id, number)
		}
		if id != integer.Root {
			fmt.Fprintf(&b, "\\draw[gray] (n%d.south) -- node[black, %s] {%s} (n%d.north);\n", n.Parent, labelSide(n.Origin), LaTeX(t.label(id)), id)
		}
	}
	b.WriteString("\\end{tikzpicture}\n")
	return b.String()
}

// circledNumber is that of a node's visit or of its cut, or 0 if it has none.
func (t treeFigure) circledNumber(id integer.ID) int {
	switch {
	case t.Method == integer.Gomory:
		return t.Rank(id)
	case t.isReached(id):
		return t.Node(id).Number
	}
	return 0
}

func labelSide(origin integer.Origin) string {
	switch origin {
	case integer.Down:
		return "pos=0.4, left=6pt"
	case integer.Up:
		return "pos=0.4, right=6pt"
	default:
		return "right"
	}
}

func (t treeFigure) boxLines(id integer.ID) []Text {
	return NonEmpty(When(t.hasBound(id), F("{} = {}", t.show.Z(), t.bound(id))), t.points[id], t.fate(id))
}

func (t treeFigure) boxStyle(id integer.ID) string {
	switch fate := t.Node(id).Fate; {
	case !t.IsJudged(id):
		return "dashed"
	case t.isBest(id):
		return "very thick, fill=green!20"
	case fate == integer.Whole:
		return "fill=green!7"
	case fate == integer.Infeasible:
		return "fill=red!8"
	case fate == integer.NoBetter:
		return "fill=black!7"
	}
	return "fill=blue!7"
}

// An extent is the places of the first and the last box on one level of a subtree, in boxes from its root.
type extent struct{ left, right float64 }

// arrange sets two branches as close as their subtrees allow, and notes how far each node
// stands from its parent. It returns the extent of each level below and including a node.
func (t treeFigure) arrange(id integer.ID, offsets map[integer.ID]float64) []extent {
	levels, children := []extent{{}}, t.KnownChildren(id)
	switch len(children) {
	case 0:
		return levels
	case 1:
		return append(levels, t.arrange(children[0], offsets)...)
	}
	down, up := t.arrange(children[0], offsets), t.arrange(children[1], offsets)
	half := 0.0
	for k := range min(len(down), len(up)) {
		half = max(half, (down[k].right-up[k].left+1)/2)
	}
	offsets[children[0]], offsets[children[1]] = -half, half
	for k := range max(len(down), len(up)) {
		switch {
		case k >= len(up):
			levels = append(levels, extent{down[k].left - half, down[k].right - half})
		case k >= len(down):
			levels = append(levels, extent{up[k].left + half, up[k].right + half})
		default:
			levels = append(levels, extent{down[k].left - half, up[k].right + half})
		}
	}
	return levels
}
