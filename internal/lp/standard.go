package lp

import (
	"maps"
	"slices"
	"strconv"

	"pivotlab/linear"
	"pivotlab/rational"
)

// A Change is the way in which a variable is replaced by ones that are ≥ 0.
type Change int8

// The changes.
const (
	Kept       Change = iota // x ≥ 0 already
	Shifted                  // x = low + x'
	Mirrored                 // x = high - x'
	Split                    // x = x' - x''
	Fixed                    // x is a constant
	Eliminated               // an equality gives x in the others
)

// A Replacement gives one of the author's variables in the standard ones.
type Replacement struct {
	Change Change
	Expr   linear.Expr
}

// Standard is a problem on its way to equality form, stage by stage. The
// author's rows keep their order, and further rows follow them. They keep
// their places too, unless an elimination has used one up.
type Standard struct {
	Original     *Problem
	Eliminations []Elimination
	// NonNegative has every lower bound at 0. It is Original if nothing changed.
	NonNegative  *Problem
	Replacements []Replacement
	// OneSided has ranges and upper bounds as rows. It is NonNegative if there are none.
	OneSided *Problem
	// RowOrigin gives the author's row for each row of OneSided, or -1 for a bound.
	RowOrigin []int
	// Equations has a slack variable in each inequality of OneSided.
	Equations *Problem
	Slacks    map[int]linear.Var // by row

	reduced  *Problem // Original after the eliminations
	opposite []bool   // by the author's row

	slackStem  string
	slacksFrom int // the number of the first slack
}

// Standardize rewrites p as equations in variables that are all ≥ 0.
func Standardize(p *Problem) *Standard {
	s := &Standard{Original: p, reduced: p, opposite: make([]bool, len(p.Rows))}
	for i := range p.Rows {
		s.RowOrigin = append(s.RowOrigin, i)
	}
	if p.Free == EliminateFree {
		s.eliminate()
	}
	namer := p.Namer()
	s.replaceVariables(namer)
	s.boundsToRows()
	s.addSlacks(namer)
	return s
}

func (s *Standard) replaceVariables(namer *Namer) {
	p := s.reduced
	q := p.Clone()
	q.Variables = nil
	s.NonNegative = p
	for j, v := range p.Variables {
		r := Replacement{Change: Eliminated}
		if !s.IsEliminated(linear.Var(j)) {
			r = replace(q, v, namer)
		}
		s.Replacements = append(s.Replacements, r)
		if r.Change != Kept {
			s.NonNegative = q
		}
	}
	for _, e := range slices.Backward(s.Eliminations) { // each may hold those after it
		s.Replacements[e.Variable].Expr = e.Value.Substitute(s.InStandard)
	}
	if s.NonNegative != p {
		q.Substitute(s.InStandard)
	}
}

// IsForSign reports whether the variable is replaced because it is not simply ≥ 0, by others or by a number.
func (r Replacement) IsForSign() bool { return r.Change != Kept && r.Change != Eliminated }

// EquationOf returns the place of the author's row among the equations, or -1 if an elimination has used it up.
func (s *Standard) EquationOf(row int) int { return slices.Index(s.RowOrigin, row) }

// replace adds to q the variables that stand for v.
func replace(q *Problem, v Variable, namer *Namer) Replacement {
	primed := func(primes string, values Interval) linear.Expr {
		return linear.Of(q.AddVariable(namer.Name(v.Name+primes), values))
	}
	switch {
	case v.IsFixed():
		return Replacement{Fixed, linear.Expr{Constant: v.Low.Value}}
	case v.Low.IsZero():
		return Replacement{Kept, linear.Of(q.AddVariable(v.Name, v.Interval))}
	case v.Low.Finite:
		values := NonNegative()
		if v.High.Finite {
			values.High = At(v.High.Value.Sub(v.Low.Value))
		}
		return Replacement{Shifted, linear.Expr{Constant: v.Low.Value}.Plus(primed("'", values))}
	case v.High.Finite:
		return Replacement{Mirrored, linear.Expr{Constant: v.High.Value}.Minus(primed("'", NonNegative()))}
	default:
		return Replacement{Split, primed("'", NonNegative()).Minus(primed("''", NonNegative()))}
	}
}

// InStandard returns the author's variable v in terms of the standard ones.
func (s *Standard) InStandard(v linear.Var) linear.Expr { return s.Replacements[v].Expr }

// SplitRanges returns p with the lower end of each range as a further row,
// and for each row of the result the row of p that it comes from.
func (p *Problem) SplitRanges() (*Problem, []int) {
	q := p.Clone()
	origin := make([]int, len(p.Rows))
	namer := NewNamer(p.RowNames()...)
	for i, row := range p.Rows {
		origin[i] = i
		if row.Relation == Between {
			q.Rows[i].Relation, q.Rows[i].Low = AtMost, rational.Number{}
			q.Rows = append(q.Rows, Row{
				Name: namer.Name(row.Name + "_low"), Labelled: true,
				Left: row.Left, Relation: AtLeast, RHS: row.Low,
			})
			origin = append(origin, i)
		}
	}
	return q, origin
}

func (s *Standard) boundsToRows() {
	q, origin := s.NonNegative.SplitRanges()
	for i, reducedRow := range origin {
		origin[i] = s.RowOrigin[reducedRow]
	}
	namer := NewNamer(q.RowNames()...)
	for j, v := range q.Variables {
		if v.High.Finite {
			q.Variables[j].Interval = NonNegative()
			q.Rows = append(q.Rows, Row{
				Name: namer.Name(v.Name + "_max"), Labelled: true,
				Left: linear.Of(linear.Var(j)), Relation: AtMost, RHS: v.High.Value,
			})
			origin = append(origin, -1)
		}
	}
	s.OneSided, s.RowOrigin = q, origin
	if len(q.Rows) == len(s.NonNegative.Rows) {
		s.OneSided = s.NonNegative
	}
}

func (s *Standard) addSlacks(namer *Namer) {
	s.slackStem, s.slacksFrom = "x", len(s.Original.Variables)+1
	if !s.Original.IsNumbered() {
		s.slackStem, s.slacksFrom = namer.Stem("s", "t", "u", "slack"), 1
	}
	q := s.OneSided.Clone()
	s.Equations, s.Slacks = q, map[int]linear.Var{}
	for i, row := range q.Rows {
		if row.Relation != Equal {
			s.addSlack(i, namer)
		}
	}
}

// addSlack turns inequality i of Equations into an equation.
func (s *Standard) addSlack(i int, namer *Namer) {
	row := &s.Equations.Rows[i]
	name := row.Slack
	if name == "" {
		name = namer.Name(s.slackStem + strconv.Itoa(s.slacksFrom+len(s.Slacks)))
	}
	s.Slacks[i] = s.Equations.AddVariable(name, NonNegative())
	slack := linear.Of(s.Slacks[i])
	if row.Relation == AtLeast {
		slack = slack.Neg()
	}
	row.Left, row.Relation, row.Subject = row.Left.Plus(slack), Equal, nil
}

// WithRows returns s with further inequalities of the author's. They come after all other
// equations, so that every variable keeps its place and name. s must have no eliminations.
func (s *Standard) WithRows(rows []Row) *Standard {
	t := *s
	t.Original, t.OneSided, t.Equations = s.Original.withRoom(len(rows), 0), s.OneSided.withRoom(len(rows), 0), s.Equations.withRoom(len(rows), len(rows))
	t.RowOrigin, t.Slacks = slices.Clone(s.RowOrigin), maps.Clone(s.Slacks)
	t.opposite = make([]bool, len(s.Original.Rows)+len(rows))
	namer := NewNamer(s.Equations.VariableNames()...)
	namer.Reserve(s.Original.RowNames()...)
	for _, row := range rows {
		t.RowOrigin, t.Original.Rows = append(t.RowOrigin, len(t.Original.Rows)), append(t.Original.Rows, row)
		row = row.Substitute(s.InStandard)
		t.OneSided.Rows, t.Equations.Rows = append(t.OneSided.Rows, row), append(t.Equations.Rows, row)
		t.addSlack(len(t.Equations.Rows)-1, namer)
	}
	return &t
}

// withRoom returns a copy to which so many rows and variables can be added without copying it again.
// With room for no variables, it shares those of p.
func (p *Problem) withRoom(rows, variables int) *Problem {
	q := *p
	q.Rows = append(make([]Row, 0, len(p.Rows)+rows), p.Rows...)
	q.Variables, q.Origin = slices.Clip(p.Variables), nil
	if variables > 0 {
		q.Variables = append(make([]Variable, 0, len(p.Variables)+variables), p.Variables...)
	}
	return &q
}

// Point turns values of the standard variables into values of the author's.
func (s *Standard) Point(values Point) Point {
	point := make(Point, len(s.Replacements))
	for j, r := range s.Replacements {
		point[j] = r.Expr.At(values)
	}
	return point
}

// Direction turns rates of the standard variables into rates of the author's.
func (s *Standard) Direction(rates Point) Point {
	direction := make(Point, len(s.Replacements))
	for j, r := range s.Replacements {
		direction[j] = r.Expr.Homogeneous().At(rates)
	}
	return direction
}

// Multipliers turns multipliers of the equations into multipliers of the author's rows. The costs
// are the author's objective for dual values, and 0 for the multipliers of a contradiction.
func (s *Standard) Multipliers(ofEquations []rational.Number, costs linear.Expr) []rational.Number {
	multipliers := make([]rational.Number, len(s.Original.Rows))
	for i, origin := range s.RowOrigin {
		switch {
		case origin < 0:
		case s.opposite[origin]:
			multipliers[origin] = multipliers[origin].Sub(ofEquations[i])
		default:
			multipliers[origin] = multipliers[origin].Add(ofEquations[i])
		}
	}
	s.fillInUsedRows(multipliers, costs)
	return multipliers
}

// AllRows returns a problem without ranges with every row as ≤, or every row
// as ≥. An equality becomes two rows, side by side.
func (p *Problem) AllRows(wanted Relation) *Problem {
	q, namer := p.Clone(), NewNamer(p.RowNames()...)
	q.Rows = nil
	for _, row := range p.Rows {
		relation := row.Relation
		row.Relation, row.Subject = wanted, nil
		if relation != wanted.Reversed() {
			q.Rows = append(q.Rows, row)
		}
		if relation == Equal {
			row.Name, row.Labelled = namer.Name(row.Name+"_rev"), true
		}
		row.Relation = wanted.Reversed()
		if relation != wanted {
			q.Rows = append(q.Rows, row.Scaled(rational.Int(-1)))
		}
	}
	return q
}

// OtherHalf returns the other part of the free variable of which v is one, if v is one.
func (s *Standard) OtherHalf(v linear.Var) (other linear.Var, isHalf bool) {
	for _, r := range s.Replacements {
		if r.Change == Split && !r.Expr.Coefficient(v).IsZero() {
			return r.Expr.Terms[0].Var + r.Expr.Terms[1].Var - v, true
		}
	}
	return v, false
}

// IsHalfOfFree reports whether v is one of the two parts of a free variable.
func (s *Standard) IsHalfOfFree(v linear.Var) bool {
	_, isHalf := s.OtherHalf(v)
	return isHalf
}
