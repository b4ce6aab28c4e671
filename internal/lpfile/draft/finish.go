package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile/source"
	"pivotlab/linear"
)

// Finish puts the variables in order and names the rows.
func (d *Draft) Finish() *lp.Problem {
	var integers []string
	for j, v := range d.Variables {
		if d.Integers[linear.Var(j)] {
			integers = append(integers, v.Name)
		}
	}
	p := d.Clone()
	p.Whole = integers
	if len(integers) > 0 {
		d.Note(RelaxationNote(p))
	}
	if !d.KeepOrder {
		d.sortVariables(p)
	}
	p.NameRows()
	if !p.IsLinear() {
		return d.linearized(p)
	}
	return p
}

// RelaxationNote warns that the marks for whole numbers are passed over.
func RelaxationNote(p *lp.Problem) string {
	return fmt.Sprintf("The file asks for whole numbers in %s. The simplex method solves the relaxation, in which fractions are allowed; --integer branch keeps them whole.", source.Listed(p.Whole))
}

// sortVariables orders by stem, in order of first appearance, then by number.
func (d *Draft) sortVariables(p *lp.Problem) {
	old, functions := p.Variables, d.functions.list
	rank, order := map[string]int{}, make([]int, len(old))
	for j, v := range old {
		order[j] = j
		if stem, _ := lp.SplitName(d.Key(v.Name)); rank[stem] == 0 {
			rank[stem] = j + 1
		}
	}
	slices.SortStableFunc(order, func(j, k int) int {
		stemJ, digitsJ := lp.SplitName(d.Key(old[j].Name))
		stemK, digitsK := lp.SplitName(d.Key(old[k].Name))
		digitsJ, digitsK = strings.TrimLeft(digitsJ, "0"), strings.TrimLeft(digitsK, "0")
		return cmp.Or(cmp.Compare(rank[stemJ], rank[stemK]), cmp.Compare(len(digitsJ), len(digitsK)), cmp.Compare(digitsJ, digitsK))
	})
	renamed := make([]linear.Expr, len(old))
	p.Variables = nil
	for _, j := range order {
		renamed[j] = linear.Of(p.AddVariable(old[j].Name, old[j].Interval))
	}
	if slices.IsSorted(order) {
		return
	}
	rename := func(v linear.Var) linear.Expr {
		if v >= lp.FirstFunction {
			return linear.Of(v)
		}
		return renamed[v]
	}
	p.Substitute(rename)
	for _, f := range functions {
		for k, argument := range f.Arguments {
			f.Arguments[k] = argument.Substitute(rename)
		}
	}
}
