package notation

import (
	"slices"
	"strconv"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// rename gives what the program named the notation's names, as far as the problem's own names leave those free.
func (n *Names) rename() {
	style, p := n.Style, n.Form.Original
	namer := p.Namer()
	hasOwnLetter := n.objective == p.ObjectiveName && n.objective != "z"
	if !hasOwnLetter {
		n.objective = preferred(namer, style.Objective, n.objective)
	}
	n.flipped = namer.Name(n.objective + "'")
	n.renameSlacks(namer)
	n.renameAll(n.Form.Artificials(), n.series(namer, style.Artificial, len(n.Form.Artificials()), "art"))
	n.epsilon = namer.Stem("ε")
	n.helper = preferred(namer, style.HelperObjective, n.helper)
	n.dualObjective = preferred(namer, style.DualObjective, n.dualObjective)
	if style.DualSlack != "" {
		n.renameDualSlacks(namer.Stem(style.DualSlack, style.DualSlack+style.DualSlack))
	}
	n.keepDualApart(namer)
}

// keepDualApart gives the dual other letters where the notation has taken its own.
func (n *Names) keepDualApart(namer *lp.Namer) {
	if n.dualObjective == n.objective || n.dualObjective == n.helper {
		n.dualObjective = namer.Name("dual")
	}
	taken := map[string]bool{}
	for _, name := range n.variables {
		taken[name] = true
	}
	if len(taken) == 0 || !slices.ContainsFunc(n.Form.Vars(), func(v linear.Var) bool { return taken[n.Partner(v).String()] }) {
		return
	}
	n.dualStem = namer.Stem("u", "v", "dual")
	for _, v := range n.Form.Vars() {
		n.partners[v] = n.dualStem + strconv.Itoa(n.Form.Variable(v).Partner)
	}
}

// preferred takes the notation's name if it has one and that is free, and otherwise the usual one.
func preferred(namer *lp.Namer, name, usual string) string {
	if name != "" && namer.IsFree(name) {
		return namer.Name(name)
	}
	namer.Reserve(usual)
	return usual
}

// A series names the k-th of some variables, counted from 0.
type series func(k int, v linear.Var) string

// series returns the way to name so many variables after a list of the style's, or nil to leave their names alone.
func (n *Names) series(namer *lp.Namer, list []string, count int, otherStems ...string) series {
	if len(list) == 0 {
		return nil
	}
	if len(list) > 1 {
		free := slices.DeleteFunc(slices.Clone(list), func(name string) bool { return !namer.IsFree(name) })
		if len(free) >= count {
			return func(k int, _ linear.Var) string {
				if k >= len(free) { // a branch or a cut has brought one more, and the others keep their names
					return namer.Name(list[1] + strconv.Itoa(k+1))
				}
				return namer.Name(free[k])
			}
		}
		list = list[1:] // there are too few, so one is numbered: s, of r s t
	}
	stem := namer.Stem(append([]string{list[0]}, otherStems...)...)
	return func(k int, v linear.Var) string {
		if n.Style.NumbersByRow {
			k = n.Form.Variable(v).Row
		}
		return stem + strconv.Itoa(k+1)
	}
}

// renameSlacks counts slacks and surpluses together, in the order of their rows.
func (n *Names) renameSlacks(namer *lp.Namer) {
	all := slices.Concat(n.Form.WithRole(simplex.Slack), n.Form.WithRole(simplex.Surplus))
	slices.Sort(all)
	count := len(all) - len(n.Form.Added)
	slack := n.series(namer, n.Style.Slack, count, "t", "slack")
	surplus := slack
	if !slices.Equal(n.Style.Surplus, n.Style.Slack) {
		surplus = n.series(namer, n.Style.Surplus, count, "excess")
	}
	for k, v := range all {
		if n.Form.Variable(v).Role == simplex.Slack {
			n.renameOne(k, v, slack)
		} else {
			n.renameOne(k, v, surplus)
		}
	}
}

func (n *Names) renameAll(vars []linear.Var, names series) {
	for k, v := range vars {
		n.renameOne(k, v, names)
	}
}

// renameOne leaves alone a variable that a pasted table has named.
func (n *Names) renameOne(k int, v linear.Var, names series) {
	row, name := n.Form.OneSided.Rows[n.Form.Variable(v).Row], n.Form.Name(v)
	if names != nil && name != row.Slack && name != row.Artificial {
		n.variables[v] = names(k, v)
	}
}

// renameDualSlacks numbers the partners of the problem's own variables after those.
func (n *Names) renameDualSlacks(stem string) {
	rows, variables := len(n.Form.Original.Rows)-len(n.Form.Added), len(n.Form.Original.Variables)
	n.partners[simplex.X0] = stem + "0"
	for _, v := range n.Form.Vars() {
		if partner := n.Form.Variable(v).Partner; rows < partner && partner <= rows+variables {
			n.partners[v] = stem + strconv.Itoa(partner-rows)
		}
	}
}
