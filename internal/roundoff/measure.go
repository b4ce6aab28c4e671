package roundoff

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// An Entry is one place in the exact and the rounded dictionary of a basis.
type Entry struct {
	Row            linear.Var // simplex.None for the objective
	Column         linear.Var // simplex.None for the constant
	Exact, Rounded dictionary.Amount
}

// Error returns how far the rounded number is from the exact one.
func (e Entry) Error() dictionary.Amount { return e.Rounded.Add(e.Exact.Neg()).Abs() }

// Tables are the steps of both walks at one basis.
type Tables struct{ Exact, Rounded *simplex.Step }

// Entry returns a place of both tables.
func (t Tables) Entry(row, column linear.Var) Entry {
	return Entry{row, column, numberAt(t.Exact.Dict, row, column), numberAt(t.Rounded.Dict, row, column)}
}

func numberAt(d *dictionary.Dictionary, row, column linear.Var) dictionary.Amount {
	switch {
	case row == simplex.None && column == simplex.None:
		return d.Value()
	case row == simplex.None:
		return d.Cost(d.Column(column))
	case column == simplex.None:
		return d.Constant(d.Row(row))
	}
	return dictionary.Amount{Plain: d.Coefficient(d.Row(row), d.Column(column))}
}

// Worst returns the entry with the largest error.
func (t Tables) Worst() Entry {
	none := []linear.Var{simplex.None}
	worst := t.Entry(simplex.None, simplex.None)
	largest := worst.Error()
	for _, row := range slices.Concat(none, t.Exact.Dict.Basic()) {
		for _, column := range slices.Concat(none, t.Exact.Dict.Nonbasic()) {
			if e := t.Entry(row, column); e.Error().Cmp(largest) > 0 {
				worst, largest = e, e.Error()
			}
		}
	}
	return worst
}

// A Residual is Ax − b in one equation, with its slack and any helper.
type Residual struct {
	Equation int // the row of Form.System
	Value    rational.Number
}

// Residuals puts a step's basic solution into each equation that has not been dropped.
func Residuals(s *simplex.Step) []Residual {
	equations := s.Equations()
	var residuals []Residual
	for i := range s.Form.System.Rows {
		if slices.Contains(s.Redundant(), i) {
			continue
		}
		e := equations[len(residuals)]
		value := e.Constant
		for _, t := range e.Terms {
			value = value.Add(t.Coefficient.Mul(s.Dict.ValueOf(t.Var)))
		}
		residuals = append(residuals, Residual{i, value})
	}
	return residuals
}

// LargestResidual returns the one of [Residuals] that is largest in size. Its value is 0 if there is none.
func LargestResidual(s *simplex.Step) Residual {
	var largest Residual
	for _, r := range Residuals(s) {
		if r.Value.Abs().Cmp(largest.Value.Abs()) > 0 {
			largest = r
		}
	}
	return largest
}
