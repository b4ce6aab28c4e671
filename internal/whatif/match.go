package whatif

import (
	"cmp"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

type number = rational.Number

// unmatched stands for the old row or variable of one that is new.
const unmatched = -1

// A match tells which variables and rows of a changed problem the first one had.
type match struct {
	before, after *lp.Problem
	oldVariable   []linear.Var
	oldRow        []int
}

// newMatch pairs variables by name. Rows are paired by label, and else by likeness,
// since a row without a label is renumbered when one is put in above it.
func newMatch(before, after *lp.Problem) *match {
	m := &match{before: before, after: after, oldRow: slices.Repeat([]int{unmatched}, len(after.Rows))}
	oldNames := before.VariableNames()
	for _, v := range after.Variables {
		m.oldVariable = append(m.oldVariable, linear.Var(slices.Index(oldNames, v.Name)))
	}
	m.pairRows(func(was, is lp.Row) bool { return was.Labelled && is.Labelled && was.Name == is.Name })
	m.pairRows(func(was, is lp.Row) bool { return was.Name == is.Name && m.unlikeness(was, is) == 0 })
	m.pairRows(func(was, is lp.Row) bool { return m.unlikeness(was, is) == 0 })
	m.pairAlikeRows()
	return m
}

func (m *match) keptVariables() []linear.Var {
	var kept []linear.Var
	for j, old := range m.oldVariable {
		if old != unmatched {
			kept = append(kept, linear.Var(j))
		}
	}
	return kept
}

// unpaired returns the rows of each problem that have no partner yet.
func (m *match) unpaired() (old, changed []int) {
	for i := range m.before.Rows {
		if !slices.Contains(m.oldRow, i) {
			old = append(old, i)
		}
	}
	for i, partner := range m.oldRow {
		if partner == unmatched {
			changed = append(changed, i)
		}
	}
	return old, changed
}

func (m *match) pairRows(belong func(was, is lp.Row) bool) {
	old, changed := m.unpaired()
	for _, i := range changed {
		if k := slices.IndexFunc(old, func(o int) bool { return belong(m.before.Rows[o], m.after.Rows[i]) }); k >= 0 {
			m.oldRow[i] = old[k]
			old = slices.Delete(old, k, k+1)
		}
	}
}

// pairAlikeRows pairs the remaining rows, the most alike first. Two with different labels stay apart.
func (m *match) pairAlikeRows() {
	type pair struct{ old, changed, unlikeness, distance int }
	var pairs []pair
	old, changed := m.unpaired()
	for _, o := range old {
		for _, i := range changed {
			if was, is := m.before.Rows[o], m.after.Rows[i]; !was.Labelled || !is.Labelled {
				pairs = append(pairs, pair{o, i, m.unlikeness(was, is), max(o-i, i-o)})
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Or(a.unlikeness-b.unlikeness, a.distance-b.distance) })
	taken := make([]bool, len(m.before.Rows))
	for _, p := range pairs {
		if m.oldRow[p.changed] == unmatched && !taken[p.old] {
			m.oldRow[p.changed], taken[p.old] = p.old, true
		}
	}
}

// unlikeness counts what differs in two rows, apart from the variables that only one problem has.
func (m *match) unlikeness(was, is lp.Row) int {
	count := 0
	for _, differs := range []bool{was.Relation != is.Relation, !was.RHS.Equal(is.RHS), !was.Low.Equal(is.Low)} {
		if differs {
			count++
		}
	}
	for j, old := range m.oldVariable {
		if old != unmatched && !was.Left.Coefficient(old).Equal(is.Left.Coefficient(linear.Var(j))) {
			count++
		}
	}
	return count
}

// A formMatch is a match of the equations and variables of two standard forms.
// Slacks are numbered anew when a row or variable is added, so their names cannot serve.
type formMatch struct {
	before, after *simplex.Form
	oldEquation   map[int]int
	oldVariable   map[linear.Var]linear.Var
}

func (m *match) ofForms(before, after *simplex.Form) formMatch {
	f := formMatch{before, after, map[int]int{}, map[linear.Var]linear.Var{}}
	for _, v := range m.keptVariables() {
		was, is := before.InStandard(m.oldVariable[v]).Terms, after.InStandard(v).Terms
		for k := range min(len(was), len(is)) {
			f.oldVariable[is[k].Var] = was[k].Var
		}
	}
	oldEquations := map[source]int{}
	for e := range before.RowOrigin {
		oldEquations[sourceOf(before, e)] = e
	}
	for e := range after.RowOrigin {
		old, found := oldEquations[f.oldSource(m, sourceOf(after, e))]
		if !found {
			continue
		}
		f.oldEquation[e] = old
		was, hadSlack := before.Slacks[old]
		if is, hasSlack := after.Slacks[e]; hadSlack && hasSlack {
			f.oldVariable[is] = was
		}
	}
	return f
}

// A source is what an equation stands for: a row, the lower end of a range, or a variable's upper bound.
type source struct {
	row     int
	isLow   bool
	bounded linear.Var
}

func sourceOf(f *simplex.Form, e int) source {
	if row := f.RowOrigin[e]; row >= 0 {
		return source{row: row, isLow: e != row, bounded: simplex.None}
	}
	return source{row: unmatched, bounded: f.OneSided.Rows[e].Left.Terms[0].Var}
}

func (f formMatch) oldSource(m *match, s source) source {
	if s.bounded == simplex.None {
		s.row = m.oldRow[s.row]
	} else if old, found := f.oldVariable[s.bounded]; found {
		s.bounded = old
	} else {
		s.bounded = simplex.None
	}
	return s
}

func (f formMatch) isNewEquation(e int) bool {
	_, found := f.oldEquation[e]
	return !found
}

// successors maps the old form's variables to the new one's.
func (f formMatch) successors() map[linear.Var]linear.Var {
	successors := map[linear.Var]linear.Var{}
	for is, was := range f.oldVariable {
		successors[was] = is
	}
	return successors
}
