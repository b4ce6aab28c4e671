package textbook

import (
	"errors"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile/algebra"
	"pivotlab/internal/lpfile/clean"
	"pivotlab/internal/lpfile/draft"
	"pivotlab/internal/lpfile/source"
	"pivotlab/linear"
	"pivotlab/rational"
)

// readFragment runs a reader over one typed line, which may name only the given variables.
func readFragment(text string, names []string, read func(*reader)) error {
	d := draft.WithVariables(source.New("", clean.Formula(source.Clean(text))), names)
	err := source.Attempt(func() {
		r := &reader{Parser: algebra.NewParser(d, dialect)}
		read(r)
		switch {
		case !r.Done():
			r.Expected("the end of the line", "write terms like 3x1 or 1/2 x2")
		case len(d.Variables) > len(names) && len(names) == 0:
			r.Fail(0, "this is not a number; write one like 3, -0.25 or 7/5")
		case len(d.Variables) > len(names):
			r.Fail(0, source.Quote(d.Variables[len(names)].Name)+" is not a variable here; the variables are "+source.Listed(names))
		case d.HasFunctions():
			r.Fail(0, "only what is linear can be typed here; leave out |...|, max and min")
		}
	})
	if err != nil {
		return errors.New(err.Message)
	}
	return nil
}

// ReadRow reads one further row for a problem, in the variables that it already has.
func ReadRow(p *lp.Problem, text string) (rows []lp.Row, err error) {
	err = readFragment(text, p.VariableNames(), func(r *reader) {
		label := r.label()
		sides, relation := r.Chain()
		r.RequireFinite(sides, 0)
		switch {
		case slices.Contains(p.RowNames(), label):
			r.Fail(0, "the label "+source.Quote(label)+" is already used; give this row another")
		case len(sides) == 3:
			r.AddRange(label, sides[0].Constant, sides[1].Expr, sides[2].Constant, 0)
		default:
			r.AddComparison(label, sides[0].Expr, relation, sides[1].Expr, 0)
		}
		rows = r.Rows
	})
	return rows, err
}

// ReadExpr reads an expression. Var k of the result is names[k].
func ReadExpr(text string, names []string, constants map[string]rational.Number) (e linear.Expr, err error) {
	err = readFragment(text, names, func(r *reader) {
		r.Constants, r.HasNoRows = constants, true
		e = r.Expression()
	})
	return e, err
}
