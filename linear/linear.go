// Package linear holds what problems and dictionaries share: variables, linear
// expressions in them, and systems of linear equations.
package linear

import (
	"cmp"
	"slices"

	"pivotlab/rational"
)

// A Var identifies a variable. Ties between variables go to the smaller Var.
type Var int

// A Sense is the direction in which an objective is pushed.
type Sense int8

// The two senses.
const (
	Maximize Sense = iota
	Minimize
)

// Sign is 1 for Maximize and -1 for Minimize: the sign of an improvement.
func (s Sense) Sign() int { return 1 - 2*int(s) }

// Factor is [Sense.Sign] as a number: it turns an objective into its maximising form.
func (s Sense) Factor() rational.Number { return rational.Int(int64(s.Sign())) }

// Opposite returns the other sense.
func (s Sense) Opposite() Sense { return 1 - s }

// String returns "max" or "min".
func (s Sense) String() string { return [...]string{"max", "min"}[s] }

// A Term is a multiple of a variable.
type Term struct {
	Var         Var
	Coefficient rational.Number
}

// An Expr is a constant plus terms. The terms are in order of their variables,
// one for each, and none is zero. The zero value is 0.
type Expr struct {
	Constant rational.Number
	Terms    []Term
}

// Of returns the expression that is v alone.
func Of(v Var) Expr { return Expr{Terms: []Term{{v, rational.Int(1)}}} }

// Sum collects terms given in any order into an expression.
func Sum(constant rational.Number, terms ...Term) Expr {
	return collect(constant, slices.Clone(terms))
}

// collect is [Sum] for terms that it may overwrite.
func collect(constant rational.Number, terms []Term) Expr {
	slices.SortFunc(terms, func(a, b Term) int { return cmp.Compare(a.Var, b.Var) })
	merged := terms[:0]
	for _, t := range terms {
		if last := len(merged) - 1; last >= 0 && merged[last].Var == t.Var {
			merged[last].Coefficient = merged[last].Coefficient.Add(t.Coefficient)
		} else {
			merged = append(merged, t)
		}
	}
	return Expr{constant, slices.DeleteFunc(merged, func(t Term) bool { return t.Coefficient.IsZero() })}
}

// Total returns the sum of the variables.
func Total(vars []Var) Expr {
	terms := make([]Term, len(vars))
	for k, v := range vars {
		terms[k] = Term{v, rational.Int(1)}
	}
	return Sum(rational.Number{}, terms...)
}

// Coefficient returns the coefficient of v, which is 0 if v does not occur.
func (e Expr) Coefficient(v Var) rational.Number {
	k, found := slices.BinarySearchFunc(e.Terms, v, func(t Term, v Var) int { return cmp.Compare(t.Var, v) })
	if !found {
		return rational.Number{}
	}
	return e.Terms[k].Coefficient
}

// IsZero reports whether e is 0 at every point.
func (e Expr) IsZero() bool { return len(e.Terms) == 0 && e.Constant.IsZero() }

// Plus returns e + f.
func (e Expr) Plus(f Expr) Expr { return e.plusMultiple(rational.Int(1), f) }

// Minus returns e - f.
func (e Expr) Minus(f Expr) Expr { return e.plusMultiple(rational.Int(-1), f) }

// plusMultiple returns e + factor × f, by merging their terms.
func (e Expr) plusMultiple(factor rational.Number, f Expr) Expr {
	terms, rest := slices.Grow([]Term(nil), len(e.Terms)+len(f.Terms)), e.Terms
	for _, t := range f.Terms {
		for len(rest) > 0 && rest[0].Var < t.Var {
			terms, rest = append(terms, rest[0]), rest[1:]
		}
		t.Coefficient = t.Coefficient.Mul(factor)
		if len(rest) > 0 && rest[0].Var == t.Var {
			t.Coefficient, rest = t.Coefficient.Add(rest[0].Coefficient), rest[1:]
		}
		if !t.Coefficient.IsZero() {
			terms = append(terms, t)
		}
	}
	return Expr{e.Constant.Add(f.Constant.Mul(factor)), append(terms, rest...)}
}

// Neg returns -e.
func (e Expr) Neg() Expr { return e.Scale(rational.Int(-1)) }

// Scale returns factor × e.
func (e Expr) Scale(factor rational.Number) Expr {
	if factor.IsZero() {
		return Expr{}
	}
	terms := make([]Term, len(e.Terms))
	for k, t := range e.Terms {
		terms[k] = Term{t.Var, t.Coefficient.Mul(factor)}
	}
	return Expr{e.Constant.Mul(factor), terms}
}

// Homogeneous returns e without its constant.
func (e Expr) Homogeneous() Expr { return Expr{Terms: e.Terms} }

// Substitute replaces each variable v by with(v).
func (e Expr) Substitute(with func(Var) Expr) Expr {
	constant := e.Constant
	terms := make([]Term, 0, len(e.Terms))
	for _, t := range e.Terms {
		part := with(t.Var)
		constant = constant.Add(part.Constant.Mul(t.Coefficient))
		for _, u := range part.Terms {
			terms = append(terms, Term{u.Var, u.Coefficient.Mul(t.Coefficient)})
		}
	}
	return collect(constant, terms)
}

// At returns the value of e where each variable v has the value point[v].
func (e Expr) At(point []rational.Number) rational.Number {
	value := e.Constant
	for _, t := range e.Terms {
		value = value.Add(t.Coefficient.Mul(point[t.Var]))
	}
	return value
}
