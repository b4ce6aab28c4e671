package integer

import (
	"cmp"
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// TextbookCuts is how many cuts come from the largest fractional part. The later ones follow
// Gomory's lexicographic order, under which the cuts must come to an end on a bounded region.
const TextbookCuts = 10

// IsLexicographic reports whether a node's optimum and cut follow the lexicographic order.
func (s *Search) IsLexicographic(id ID) bool { return s.Method == Gomory && s.Rank(id) >= TextbookCuts }

// A Derivation is a cut and the row that it comes from, which reads Subject + Entries = Value.
// It is in the standard variables, all of which are whole at a whole point.
type Derivation struct {
	Optimum *simplex.Step
	On      linear.Var
	Subject linear.Expr // a basic variable, or the objective as a maximum with whole coefficients
	Entries linear.Expr // in the nonbasic variables
	Value   rational.Number
	Row     lp.Row // the cut as a ≤ row, in the author's variables
}

// Derive makes the cut from a row of a Split node.
func (s *Search) Derive(id ID, on linear.Var) Derivation {
	optimum := s.Walk(id).Step.InPlainEquations()
	c := Derivation{Optimum: optimum, On: on, Subject: s.subject(optimum.Form, on)}
	row := c.Subject.Substitute(optimum.Dict.Expr)
	c.Entries, c.Value = row.Homogeneous().Neg(), row.Constant
	c.Row = lp.Row{Left: c.WholeSide(), Relation: lp.AtMost, RHS: c.Value.Floor()}
	c.Row = c.Row.Substitute(func(v linear.Var) linear.Expr { return InAuthors(optimum.Form, v) })
	return c
}

func (s *Search) subject(f *simplex.Form, on linear.Var) linear.Expr {
	if on != Objective {
		return linear.Of(on)
	}
	p := f.Original
	step := spacing(p.Objective, s.Whole)
	if step.IsZero() {
		return linear.Expr{}
	}
	return f.Equations.Objective.Homogeneous().Scale(p.Sense.Factor().Div(step))
}

// Tidied returns the cut as one would write it: turned round if no coefficient is positive.
func (c Derivation) Tidied() lp.Row {
	if len(c.Row.Left.Terms) == 0 || slices.ContainsFunc(c.Row.Left.Terms, func(t linear.Term) bool { return t.Coefficient.Sign() > 0 }) {
		return c.Row
	}
	return c.Row.Scaled(one.Neg())
}

// InLowestTerms returns the tidied cut without any factor that all its numbers share.
func (c Derivation) InLowestTerms() lp.Row {
	row := c.Tidied()
	numbers := []rational.Number{row.RHS}
	for _, t := range row.Left.Terms {
		numbers = append(numbers, t.Coefficient)
	}
	if common := commonDivisor(numbers); !common.IsZero() {
		return row.Scaled(common.Inv())
	}
	return row
}

// WholeSide returns the row's left side with each entry rounded down.
func (c Derivation) WholeSide() linear.Expr { return c.Subject.Plus(c.Entries.Minus(c.Fractions())) }

// Fractions returns the fractional parts of the entries.
func (c Derivation) Fractions() linear.Expr {
	terms := slices.Clone(c.Entries.Terms)
	for k, t := range terms {
		terms[k].Coefficient = FractionalPart(t.Coefficient)
	}
	return linear.Sum(rational.Number{}, terms...)
}

// isProven checks the cut against the node's problem: its left side is whole at
// every whole point, and no feasible point takes it to the next whole number.
func (c Derivation) isProven() bool {
	isFraction := func(t linear.Term) bool { return !t.Coefficient.IsInt() }
	most, proven := c.Optimum.ProvenMaximum(c.Row.Left)
	return proven && most.Floor().Cmp(c.Row.RHS) <= 0 && !slices.ContainsFunc(c.Row.Left.Terms, isFraction)
}

// InAuthors writes a standard variable or a slack in the author's variables. No variable may be split.
func InAuthors(f *simplex.Form, v linear.Var) linear.Expr {
	if known := f.Variable(v); known.Role != simplex.Decision {
		return f.Gap(known.Row).Substitute(func(x linear.Var) linear.Expr { return InAuthors(f, x) })
	}
	j := slices.IndexFunc(f.Replacements, func(r lp.Replacement) bool { return !r.Expr.Coefficient(v).IsZero() })
	stands := f.Replacements[j].Expr
	return linear.Of(linear.Var(j)).Minus(linear.Expr{Constant: stands.Constant}).Scale(stands.Coefficient(v))
}

// cutSources returns the rows whose value is not whole. By default that is the problem's own variable with
// the largest fractional part, and of several the one whose entries' fractional parts have the least sum.
// In the lexicographic order it is the first of the objective and those variables.
func (s *Search) cutSources(optimum *simplex.Step, isLexicographic bool) []linear.Var {
	f, d := optimum.Form, optimum.Dict
	fraction := func(on linear.Var) rational.Number {
		return FractionalPart(s.subject(f, on).Substitute(d.Expr).Constant)
	}
	sources := slices.DeleteFunc(slices.Sorted(slices.Values(d.Basic())), func(v linear.Var) bool { return d.ValueOf(v).IsInt() })
	objective := slices.DeleteFunc([]linear.Var{Objective}, func(on linear.Var) bool { return fraction(on).IsZero() })
	if isLexicographic {
		return append(objective, sources...)
	}
	spread := func(v linear.Var) (sum rational.Number) {
		for _, t := range d.Expr(v).Terms {
			sum = sum.Add(FractionalPart(t.Coefficient.Neg()))
		}
		return sum
	}
	best := 0
	for k, v := range sources {
		isStronger := cmp.Or(fraction(v).Cmp(fraction(sources[best])), spread(sources[best]).Cmp(spread(v))) > 0
		if f.Variable(v).Role == simplex.Decision && isStronger {
			best = k
		}
	}
	return slices.Concat(sources[best:best+1], sources[:best], sources[best+1:], objective)
}

// lexicographicMove returns a pivot among the optimal bases of a node that leads toward the one with the largest
// first variable, then the largest second, and so on. It is Bland's rule for that order, so it cannot cycle.
func (s *Search) lexicographicMove(id ID, step *simplex.Step) (move simplex.Move, isDue bool) {
	isOptimal := step.CanPivot() && step.Task() == simplex.NoTask
	if !isOptimal || !s.IsLexicographic(id) || len(Fractional(s.Whole, step.Form.Point(step.Dict))) == 0 {
		return move, false
	}
	for _, v := range step.Costless() {
		if leaving := step.Seconds(v); len(leaving) > 0 && raisesFirst(step.Form, step.Dict, v) {
			return simplex.Move{Enter: v, Leave: leaving[0]}, true
		}
	}
	return move, false
}

// raisesFirst reports whether the first standard variable that moves with a nonbasic one rises.
func raisesFirst(f *simplex.Form, d *dictionary.Dictionary, entering linear.Var) bool {
	for j := range f.OneSided.Variables {
		if rate := d.Expr(linear.Var(j)).Coefficient(entering); !rate.IsZero() {
			return rate.Sign() > 0
		}
	}
	return false
}
