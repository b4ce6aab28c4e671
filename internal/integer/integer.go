// Package integer finds the best point in whole numbers, by branch and bound or by
// Gomory's cuts. Either is a tree whose nodes are ordinary walks, each of which adds
// one row to its parent's final dictionary. The package holds facts and no sentences.
package integer

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Method is a way to deal with the demand for whole numbers.
type Method int8

// The methods.
const (
	Relax Method = iota // allow fractions
	BranchAndBound
	Gomory
)

// Methods returns every method, the default first.
func Methods() []Method { return []Method{Relax, BranchAndBound, Gomory} }

// String returns the method's name in flags and files.
func (m Method) String() string { return [...]string{"relax", "branch", "gomory"}[m] }

var one = rational.Int(1)

// WholeVariables returns those that the author marked, or all of the author's if none is marked.
func WholeVariables(p *lp.Problem) []linear.Var {
	if p.Origin != nil {
		p = p.Origin.Model.Problem
	}
	var whole []linear.Var
	for j, v := range p.Variables {
		if len(p.Whole) == 0 || slices.Contains(p.Whole, v.Name) {
			whole = append(whole, linear.Var(j))
		}
	}
	return whole
}

// Fractional returns those of the variables that are not whole at a point.
func Fractional(vars []linear.Var, point lp.Point) []linear.Var {
	return slices.DeleteFunc(slices.Clone(vars), func(v linear.Var) bool { return point[v].IsInt() })
}

// FractionalPart returns x less the largest whole number that is not above it.
func FractionalPart(x rational.Number) rational.Number { return x.Sub(x.Floor()) }

func ceiling(x rational.Number) rational.Number { return x.Neg().Floor().Neg() }

// spacing returns the largest number of which every whole point's objective, less its constant, is a multiple.
// It is 0 if there is none, because the objective is constant or has a variable that need not be whole.
func spacing(objective linear.Expr, whole []linear.Var) rational.Number {
	var costs []rational.Number
	for _, t := range objective.Terms {
		if !slices.Contains(whole, t.Var) {
			return rational.Number{}
		}
		costs = append(costs, t.Coefficient)
	}
	return commonDivisor(costs)
}

// commonDivisor returns the largest number of which all are whole multiples, or 0 if all are 0.
func commonDivisor(numbers []rational.Number) rational.Number {
	var divisor rational.Number
	for _, x := range numbers {
		for rest := x.Abs(); !rest.IsZero(); {
			divisor, rest = rest, FractionalPart(divisor.Div(rest)).Mul(rest)
		}
	}
	return divisor
}

// IsFractionalOptimum reports whether a walk has ended at an optimum that a search for whole numbers would go on from.
func IsFractionalOptimum(last *simplex.Step) bool {
	p := last.Form.Original
	return last.Kind == simplex.Optimal && keepsPoints(p) && len(Fractional(WholeVariables(p), last.Verdict.Point)) > 0
}

// keepsPoints reports whether a program has all the points of the model that it came from, in the same variables.
func keepsPoints(p *lp.Problem) bool {
	picksPiece := func(rewrite lp.Rewrite) bool { return len(rewrite.Trials) > 0 }
	return p.Origin == nil || p.Origin.Scale == nil && !slices.ContainsFunc(p.Origin.Rewrites, picksPiece)
}
