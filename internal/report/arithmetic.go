package report

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
	"pivotlab/rational"
)

// substituted writes an expression with a value in place of each variable, and nothing worked out: 2(3 − y2) + y2.
func (p prover) substituted(e linear.Expr, value func(linear.Var) linear.Expr) Text {
	terms := []notation.Term{{Coefficient: notation.WithoutM(e.Constant)}}
	for k, t := range e.Terms {
		put := value(t.Var)
		text := p.Expr(put, p.name)
		isUnchanged := put.Minus(linear.Of(t.Var)).IsZero()
		leads := k == 0 && e.Constant.IsZero()
		if !isUnchanged && needsBrackets(t.Coefficient, put, leads) {
			text = F("({})", text)
		}
		terms = append(terms, notation.Term{Coefficient: notation.WithoutM(t.Coefficient), Name: text})
	}
	return p.Sum(terms)
}

// arithmetic writes how an expression's value at a point comes about, or nothing if that is plain or too long.
func (p prover) arithmetic(e linear.Expr, point lp.Point) Text {
	if len(e.Terms) > notation.SmallProblem {
		return nil
	}
	text := p.substituted(e, func(v linear.Var) linear.Expr { return linear.Expr{Constant: point[v]} })
	return When(text.String() != p.Num(e.At(point)).String(), IfShort(text))
}

func needsBrackets(coefficient rational.Number, value linear.Expr, leads bool) bool {
	switch {
	case len(value.Terms) > 0 || !coefficient.Abs().IsOne():
		return true
	case leads:
		return coefficient.Sign() < 0 && value.Constant.Sign() <= 0
	}
	return value.Constant.Sign() < 0
}
