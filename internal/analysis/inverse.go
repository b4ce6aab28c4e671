package analysis

import (
	"context"
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// An inverseReader finds the columns of B⁻¹ for a step in which no helper is basic. Each stands in the
// dictionary under a variable that occurs in that equation alone, such as its slack. Only an equality
// without such a variable has left no trace there.
type inverseReader struct {
	step      *simplex.Step
	equations []int                  // those that are not redundant
	lone      map[int]linear.Term    // by equation, a variable of the dictionary that is in no other
	solved    *dictionary.Dictionary // see solve; nil until it is needed
}

func newInverseReader(s *simplex.Step) *inverseReader {
	r := &inverseReader{step: s, lone: map[int]linear.Term{}}
	for e := range s.Form.System.Rows {
		if !slices.Contains(s.Redundant(), e) {
			r.equations = append(r.equations, e)
		}
	}
	columns := s.Form.System.Columns()
	for _, v := range slices.Concat(s.Dict.Nonbasic(), s.Dict.Basic()) {
		if v >= 0 && int(v) < len(columns) && len(columns[v].Terms) == 1 {
			only := columns[v].Terms[0]
			r.lone[int(only.Var)] = linear.Term{Var: v, Coefficient: only.Coefficient}
		}
	}
	return r
}

// column returns an equation's column, by row of the dictionary. It fails only when the context ends.
func (r *inverseReader) column(ctx context.Context, equation int) ([]rational.Number, error) {
	d := r.step.Dict
	lone, found := r.lone[equation]
	switch {
	case !found:
		if err := r.solve(ctx); err != nil {
			return nil, err
		}
		return scaledColumn(r.solved, r.rightSide(equation), rational.Int(1)), ctx.Err()
	case d.Row(lone.Var) >= 0:
		entries := make([]rational.Number, len(d.Basic()))
		entries[d.Row(lone.Var)] = lone.Coefficient.Inv()
		return entries, ctx.Err()
	}
	return scaledColumn(d, lone.Var, lone.Coefficient.Inv().Neg()), ctx.Err()
}

func scaledColumn(d *dictionary.Dictionary, v linear.Var, factor rational.Number) []rational.Number {
	entries, j := make([]rational.Number, len(d.Basic())), d.Column(v)
	for i := range entries {
		if d.CoefficientSign(i, j) != 0 {
			entries[i] = d.Coefficient(i, j).Mul(factor)
		}
	}
	return entries
}

// rightSide is a further variable, which stands for an equation's right-hand side.
func (r *inverseReader) rightSide(equation int) linear.Var {
	return linear.Var(len(r.step.Form.System.Variables) + equation)
}

// solve expresses the basic variables in the right-hand sides of the equations that have no lone variable.
func (r *inverseReader) solve(ctx context.Context) error {
	if r.solved != nil {
		return nil
	}
	basis := r.step.Dict.Basic()
	isBasic := make([]bool, len(r.step.Form.System.Variables))
	for _, v := range basis {
		isBasic[v] = true
	}
	var sides []linear.Var
	var rows []linear.Expr
	for _, e := range r.equations {
		terms := slices.Clone(r.step.Form.System.Rows[e].Left.Terms)
		terms = slices.DeleteFunc(terms, func(t linear.Term) bool { return !isBasic[t.Var] })
		sides, rows = append(sides, r.rightSide(e)), append(rows, linear.Expr{Terms: terms})
	}
	d := dictionary.New(sides, basis, rows)
	for i, e := range r.equations {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		j := 0
		for d.Nonbasic()[j] >= r.rightSide(0) || d.CoefficientSign(i, j) == 0 {
			j++ // B is not singular, so there is such a column
		}
		if _, isRead := r.lone[e]; isRead {
			d = d.Eliminate(i, j)
		} else {
			d = d.Pivot(i, j)
		}
	}
	r.solved = d.WithRows(basis)
	return nil
}
