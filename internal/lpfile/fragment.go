package lpfile

import (
	"errors"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// readFragment runs a reader over one typed line, which may name only the given variables.
func readFragment(text string, names []string, read func(*textReader)) error {
	d := newDraft(newSource("", Clean(text)))
	for _, name := range names {
		d.index[name] = d.AddVariable(name, lp.NonNegative())
	}
	if err := attempt(func() {
		r := &textReader{parser: newParser(d, textbookDialect)}
		switch read(r); {
		case !r.done():
			r.expected("the end of the line", "write terms like 3x1 or 1/2 x2")
		case len(d.Variables) > len(names) && len(names) == 0:
			r.fail(0, "this is not a number; write one like 3, -0.25 or 7/5")
		case len(d.Variables) > len(names):
			r.fail(0, quote(d.Variables[len(names)].Name)+" is not a variable here; the variables are "+listed(names))
		case len(d.functions.list) > 0:
			r.fail(0, "only what is linear can be typed here; leave out |...|, max and min")
		}
	}); err != nil {
		return errors.New(err.Message)
	}
	return nil
}

// ReadRow reads one further row for a problem, in the variables that it already has.
func ReadRow(p *lp.Problem, text string) (rows []lp.Row, err error) {
	err = readFragment(text, p.VariableNames(), func(r *textReader) {
		label := r.label()
		sides, relation := r.chain()
		switch r.requireFinite(sides, 0); {
		case slices.Contains(p.RowNames(), label):
			r.fail(0, "the label "+quote(label)+" is already used; give this row another")
		case len(sides) == 3:
			r.addRange(label, sides[0].Constant, sides[1].Expr, sides[2].Constant, 0)
		default:
			r.addComparison(label, sides[0].Expr, relation, sides[1].Expr, 0)
		}
		rows = r.Rows
	})
	return rows, err
}

// ReadExpr reads an expression. Var k of the result is names[k].
func ReadExpr(text string, names []string, constants map[string]rational.Number) (e linear.Expr, err error) {
	err = readFragment(text, names, func(r *textReader) {
		r.constants = constants
		e = r.expression()
	})
	return e, err
}
