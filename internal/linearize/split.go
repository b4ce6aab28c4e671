package linearize

import (
	"fmt"
	"slices"
	"strconv"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// Again returns the linear program of p's model with its absolute values
// treated by another method. A problem without a model stays as it is.
func Again(p *lp.Problem, method lp.AbsMethod) *lp.Problem {
	if p.Origin == nil || p.Origin.Model.Abs == method {
		return p
	}
	m := p.Origin.Model
	m.Abs = method
	program, refusal := Model(m)
	if refusal != nil {
		panic("linearize: one method refuses a model that the other takes")
	}
	return program
}

// CanSplit reports whether [lp.SplitAbs] finds an absolute value to split in p's model.
func CanSplit(p *lp.Problem) bool {
	if p.Origin == nil {
		return false
	}
	m := p.Origin.Model
	var holdsAbs func(linear.Var) bool
	holdsAbs = func(v linear.Var) bool {
		f, isFunction := m.Function(v)
		inArgument := func(e linear.Expr) bool {
			return slices.ContainsFunc(e.Terms, func(t linear.Term) bool { return holdsAbs(t.Var) })
		}
		return isFunction && (f.Operation == lp.Abs || slices.ContainsFunc(f.Arguments, inArgument))
	}
	return slices.ContainsFunc(p.Origin.Rewrites, func(r lp.Rewrite) bool {
		return len(r.Parts) > 0 || slices.ContainsFunc(r.Replaced, holdsAbs)
	})
}

// isToBeSplit leaves an absolute value of a further function to the envelopes, which refuse it.
func isToBeSplit(m lp.Model, v linear.Var) bool {
	f, _ := m.Function(v)
	return m.Abs == lp.SplitAbs && f.Operation == lp.Abs && lp.IsLinear(f.Arguments[0])
}

// split replaces each |e| by p + n, with a further row e = p - n.
func split(m lp.Model, before *lp.Problem, absolutes []linear.Var) lp.Rewrite {
	q, namer, rowNames := before.Clone(), before.Namer(), lp.NewNamer(before.RowNames()...)
	addParts := func(stem string) []linear.Var {
		var parts []linear.Var
		for k := range absolutes {
			parts = append(parts, q.AddVariable(stem+strconv.Itoa(k+1), lp.NonNegative()))
		}
		return parts
	}
	positive := addParts(namer.Stem("p", "pos"))
	negative := addParts(namer.Stem("n", "neg"))
	q.Substitute(func(v linear.Var) linear.Expr {
		if k, found := slices.BinarySearch(absolutes, v); found {
			return linear.Of(positive[k]).Plus(linear.Of(negative[k]))
		}
		return linear.Of(v)
	})
	rewrite := lp.Rewrite{Device: lp.AbsSplit, Result: q}
	for k, v := range absolutes {
		f, _ := m.Function(v)
		inRow := slices.ContainsFunc(before.Rows, func(row lp.Row) bool { return !row.Left.Coefficient(v).IsZero() })
		rewrite.Parts = append(rewrite.Parts, lp.Parts{Function: v, Argument: f.Arguments[0], Positive: positive[k], Negative: negative[k], InRow: inRow})
		gap := f.Arguments[0].Minus(linear.Of(positive[k])).Plus(linear.Of(negative[k]))
		name := rowNames.Name(fmt.Sprintf("c%d", len(q.Rows)+1), q.Variables[positive[k]].Name+"_parts")
		q.Rows = append(q.Rows, lp.Row{Name: name, Left: gap.Homogeneous(), Relation: lp.Equal, RHS: gap.Constant.Neg()})
	}
	return rewrite
}
