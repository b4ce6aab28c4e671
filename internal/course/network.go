package course

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/plot"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A network is a problem read as nodes and arcs. The lesson gives only the nodes' names and places.
type network struct {
	*lp.Problem
	layers     [][]string
	rowOf      map[string]int     // of each node that has an equation
	capacities map[linear.Var]int // the row that limits an arc
}

// networkDrawing draws the page's problem for words like "s u/v t flow".
func (env environment) networkDrawing(words []string) (Illustration, error) {
	overlay := ""
	if last := len(words) - 1; last >= 0 && (words[last] == "flow" || words[last] == "cut") {
		words, overlay = words[:last], words[last]
	}
	n, err := newNetwork(env.Walk.Problem(), words)
	if err != nil {
		return nil, err
	}
	drawing, err := n.drawing()
	last := env.steps[len(env.steps)-1]
	switch {
	case err != nil || overlay == "":
	case last.Kind != simplex.Optimal:
		err = errors.New("the problem has no optimum")
	case overlay == "flow":
		n.addFlow(&drawing, last.Verdict.Point)
	case len(n.capacities) == 0:
		err = errors.New("a cut needs arcs with capacities")
	default:
		n.addCut(&drawing, analysis.NewSensitivity(last).Rows)
	}
	return drawing, err
}

func newNetwork(p *lp.Problem, layers []string) (*network, error) {
	n := &network{Problem: p, rowOf: map[string]int{}, capacities: map[linear.Var]int{}}
	for _, layer := range layers {
		n.layers = append(n.layers, strings.Split(layer, "/"))
	}
	nodes := slices.Concat(n.layers...)
	areDistinct := len(slices.Compact(slices.Sorted(slices.Values(nodes)))) == len(nodes)
	if len(layers) < 2 || !areDistinct || slices.Contains(nodes, "") {
		return nil, errors.New(`name each node once, in layers from left to right, as in "network s u/v t"`)
	}
	for i, name := range p.RowNames() {
		row := p.Rows[i]
		k := slices.IndexFunc(nodes, func(node string) bool { return strings.HasSuffix(strings.ToLower(name), strings.ToLower(node)) })
		switch {
		case isCapacity(row) && !n.hasCapacity(row.Left.Terms[0].Var):
			n.capacities[row.Left.Terms[0].Var] = i
		case row.Relation == lp.Equal && k >= 0 && !n.hasRow(nodes[k]):
			n.rowOf[nodes[k]] = i
		default:
			return nil, fmt.Errorf("row %s is neither an arc's one capacity nor a node's one equation, whose name ends in the node's", name)
		}
	}
	return n, nil
}

func isCapacity(row lp.Row) bool {
	terms := row.Left.Terms
	return row.Relation == lp.AtMost && len(terms) == 1 && terms[0].Coefficient.String() == "1"
}

func (n *network) hasRow(node string) bool {
	_, found := n.rowOf[node]
	return found
}

func (n *network) hasCapacity(v linear.Var) bool {
	_, found := n.capacities[v]
	return found
}

// ends reads an arc from its column: it leaves the node with -1 and reaches the one with 1, or
// of two with 1 the later. A missing end is the first or the last node, if that has no equation.
func (n *network) ends(v linear.Var) (from, to string, isArc bool) {
	nodes := slices.Concat(n.layers...)
	first, last := nodes[0], nodes[len(nodes)-1]
	var met, column []string
	for _, node := range nodes {
		if i, found := n.rowOf[node]; found && !n.Rows[i].Left.Coefficient(v).IsZero() {
			met, column = append(met, node), append(column, n.Rows[i].Left.Coefficient(v).String())
		}
	}
	switch strings.Join(column, " ") {
	case "-1 1", "1 1":
		return met[0], met[1], true
	case "1 -1":
		return met[1], met[0], true
	case "1":
		return first, met[0], !n.hasRow(first)
	case "-1":
		return met[0], last, !n.hasRow(last)
	}
	return "", "", false
}

// drawing labels the arcs with their capacities if there are any, and otherwise with their costs.
func (n *network) drawing() (plot.Network, error) {
	numbers := notation.Numbers{}
	d := plot.Network{Legend: []Text{Words("on an arc: its cost").In(Muted)}}
	if len(n.capacities) > 0 {
		d.Legend = []Text{Words("on an arc: its capacity").In(Muted)}
	}
	hasNotes := false
	for _, layer := range n.layers {
		var nodes []plot.Node
		for _, name := range layer {
			node := plot.Node{Name: name}
			if i, found := n.rowOf[name]; found && !n.Rows[i].RHS.IsZero() {
				node.Note, hasNotes = numbers.Num(n.Rows[i].RHS.Abs()), true
			}
			nodes = append(nodes, node)
		}
		d.Layers = append(d.Layers, nodes)
	}
	if hasNotes {
		d.Legend = append(d.Legend, Words("by a node: its supply or demand").In(Muted))
	}
	for j, variable := range n.Variables {
		v := linear.Var(j)
		from, to, isArc := n.ends(v)
		if !isArc {
			return d, fmt.Errorf("%s is no arc between two of these nodes", variable.Name)
		}
		if !variable.IsNonNegative() {
			return d, fmt.Errorf("%s has bounds of its own; write its capacity as a row", variable.Name)
		}
		label := numbers.Num(n.Objective.Coefficient(v))
		if n.hasCapacity(v) {
			label = numbers.Num(n.Rows[n.capacities[v]].RHS)
		} else if len(n.capacities) > 0 {
			label = Symbol("∞")
		}
		d.Arcs = append(d.Arcs, plot.Arc{From: from, To: to, Label: label})
	}
	return d, nil
}

func (n *network) addFlow(d *plot.Network, flow lp.Point) {
	for j := range d.Arcs {
		if arc := &d.Arcs[j]; !flow[j].IsZero() {
			arc.Label, arc.Stressed = F("{}[{}]", arc.Label, notation.Numbers{}.Num(flow[j]).In(Accent)), true
		}
	}
	d.Legend = append(d.Legend, Words("in [ ]: an optimal flow").In(Accent))
}

// addCut stresses the arcs whose capacities have a price.
func (n *network) addCut(d *plot.Network, rows []analysis.Range) {
	for v, i := range n.capacities {
		d.Arcs[v].Stressed = !rows[i].Price.IsZero()
	}
	d.Legend = append(d.Legend, Words("heavy arcs: a minimum cut").In(Accent))
}
