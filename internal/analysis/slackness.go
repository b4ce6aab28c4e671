package analysis

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Slackness is the search, by complementary slackness, for the partner of a feasible point.
// Given and Sought are each other's duals, and have no ranges and no bounds but signs: row k of
// either belongs to variable k of the other. The point is optimal exactly if it has a partner.
type Slackness struct {
	Given, Sought *lp.Problem
	Point         lp.Point // of Given

	Zero      []linear.Var // the variables of Sought that must be 0, since their rows in Given are slack
	Binding   []int        // the rows of Sought that must hold with equality
	Equations []lp.Row     // those rows, without the variables that are 0
	// Substitution solves the equations. In its general solution the variables of Zero are 0.
	Substitution
	Open []linear.Var // the variables that the equations leave open

	Conditions []SoughtCondition // what Sought still asks of the general solution
	Freedom    *Freedom          // nil unless the verdict hangs on a choice of the open variables
	Partner    lp.Point          // of Sought; nil if there is none
}

// A SoughtCondition is a row or a sign of the sought problem, with the general solution put in.
type SoughtCondition struct {
	Row      int        // or -1 for a sign
	Variable linear.Var // whose sign it is
	Left     linear.Expr
	Relation lp.Relation
	RHS      rational.Number
}

// IsOpen reports whether the condition depends on an open variable.
func (c SoughtCondition) IsOpen() bool { return len(c.Left.Terms) > 0 }

// Fails reports whether the condition is false whatever the open variables are.
func (c SoughtCondition) Fails() bool {
	return !c.IsOpen() && c.asRow().Interval().Side(rational.Number{}) != 0
}

func (c SoughtCondition) asRow() lp.Row {
	return lp.Row{Left: c.Left.Homogeneous(), Relation: c.Relation, RHS: c.RHS}.Shifted(c.Left.Constant.Neg())
}

// Simplified returns an open condition with its constant on the right, and a lone variable by itself on the left.
func (c SoughtCondition) Simplified() lp.Row {
	row := c.asRow()
	if len(row.Left.Terms) == 1 {
		return row.Scaled(row.Left.Terms[0].Coefficient.Inv())
	}
	return row
}

// Freedom is the question whether some choice of the open variables meets the conditions on them.
type Freedom struct {
	// Problem has the variables of the sought problem, all free, and the open conditions, simplified, as its rows.
	Problem *lp.Problem
	Range   lp.Interval       // what the conditions leave of the open variable, if there is only one
	Farkas  []rational.Number // if no choice does: multipliers that add the rows up to a contradiction
}

// IsOptimal reports whether the given point is optimal.
func (s *Slackness) IsOptimal() bool { return s.Partner != nil }

// FirstFailure returns the first condition that no choice can mend, if there is one.
func (s *Slackness) FirstFailure() (SoughtCondition, bool) {
	if k := slices.IndexFunc(s.Conditions, SoughtCondition.Fails); k >= 0 {
		return s.Conditions[k], true
	}
	return SoughtCondition{}, false
}

// OpenConditions returns the conditions that depend on the open variables.
func (s *Slackness) OpenConditions() []SoughtCondition {
	return slices.DeleteFunc(slices.Clone(s.Conditions), func(c SoughtCondition) bool { return !c.IsOpen() })
}

func newSlackness(given, sought *lp.Problem, point lp.Point) *Slackness {
	s := &Slackness{Given: given, Sought: sought, Point: point}
	s.findEquations()
	s.Substitution = substitute(s.Equations, len(sought.Variables))
	if s.Inconsistent {
		return s
	}
	for _, v := range s.Zero {
		s.General[v] = linear.Expr{}
	}
	for v, value := range s.General {
		if !value.Coefficient(linear.Var(v)).IsZero() {
			s.Open = append(s.Open, linear.Var(v))
		}
	}
	s.findConditions()
	if _, fails := s.FirstFailure(); !fails {
		s.choosePartner()
	}
	return s
}

func (s *Slackness) findEquations() {
	for i, row := range s.Given.Rows {
		if !row.Left.At(s.Point).Equal(row.RHS) {
			s.Zero = append(s.Zero, linear.Var(i))
		}
	}
	for j, row := range s.Sought.Rows {
		if row.Relation != lp.Equal && s.Point[j].IsZero() {
			continue
		}
		terms := slices.DeleteFunc(slices.Clone(row.Left.Terms), func(t linear.Term) bool { return slices.Contains(s.Zero, t.Var) })
		s.Binding = append(s.Binding, j)
		s.Equations = append(s.Equations, lp.Row{Left: linear.Expr{Terms: terms}, Relation: lp.Equal, RHS: row.RHS})
	}
}

func (s *Slackness) findConditions() {
	for j, row := range s.Sought.Rows {
		if !slices.Contains(s.Binding, j) {
			s.Conditions = append(s.Conditions, SoughtCondition{Row: j, Left: row.Left.Substitute(s.ValueOf), Relation: row.Relation, RHS: row.RHS})
		}
	}
	for i, v := range s.Sought.Variables {
		if v.IsFree() || slices.Contains(s.Zero, linear.Var(i)) {
			continue
		}
		sign := SoughtCondition{Row: -1, Variable: linear.Var(i), Left: s.General[i], Relation: lp.AtMost}
		if v.Low.Finite {
			sign.Relation = lp.AtLeast
		}
		s.Conditions = append(s.Conditions, sign)
	}
}

// choosePartner gives the open variables values that meet the conditions, if there are such.
func (s *Slackness) choosePartner() {
	var choice lp.Point
	if len(s.Open) > 0 {
		s.Freedom = s.newFreedom()
		last := simplex.Begin(s.Freedom.Problem, simplex.X0Start).Solve(simplex.Dantzig)
		if last.Kind == simplex.Infeasible {
			farkas := last.Verdict.Multipliers
			s.Freedom.Farkas = lp.Along(make(lp.Point, len(farkas)), farkas, rational.CommonDenominator(farkas))
			return
		}
		choice = last.Verdict.Point
	}
	s.Partner = s.SolutionAt(choice)
}

// SolutionAt returns the general solution where the open variables, if there are any, have their values in choice.
func (s *Slackness) SolutionAt(choice lp.Point) lp.Point {
	solution := make(lp.Point, len(s.General))
	for v, value := range s.General {
		solution[v] = value.At(choice)
	}
	return solution
}

func (s *Slackness) newFreedom() *Freedom {
	f := &Freedom{Problem: &lp.Problem{}}
	for _, v := range s.Sought.Variables {
		f.Problem.AddVariable(v.Name, lp.Interval{})
	}
	for _, c := range s.OpenConditions() {
		row := c.Simplified()
		f.Problem.Rows = append(f.Problem.Rows, row)
		if len(s.Open) == 1 {
			f.Range = narrowed(f.Range, row.Interval())
		}
	}
	f.Problem.NameRows()
	return f
}

// narrowed returns the numbers that lie in both intervals.
func narrowed(r, by lp.Interval) lp.Interval {
	if by.Low.Finite && (!r.Low.Finite || by.Low.Value.Cmp(r.Low.Value) > 0) {
		r.Low = by.Low
	}
	if by.High.Finite && (!r.High.Finite || by.High.Value.Cmp(r.High.Value) < 0) {
		r.High = by.High
	}
	return r
}
