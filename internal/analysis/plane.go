package analysis

import (
	"slices"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A Plane is a problem read as one in two variables: it has just two, or two and slacks that its author typed in.
type Plane struct {
	// Problem has the two variables, and an inequality for each row with a typed slack.
	Problem *lp.Problem
	Axes    [2]linear.Var      // the two, among the author's variables
	Slacks  map[int]linear.Var // the typed slacks, by row

	values []linear.Expr // each of the author's variables, in terms of the two
}

// NewPlane reports false if the problem cannot be read as one in two variables.
func NewPlane(p *lp.Problem) (*Plane, bool) {
	plane := &Plane{Slacks: typedSlacks(p, len(p.Variables)-2), values: make([]linear.Expr, len(p.Variables))}
	if len(p.Variables)-len(plane.Slacks) != 2 {
		return nil, false
	}
	flat := &lp.Problem{Sense: p.Sense, ObjectiveName: p.ObjectiveName}
	plane.Axes = plane.chooseAxes(p)
	for _, j := range plane.Axes {
		plane.values[j] = linear.Of(flat.AddVariable(p.Variables[j].Name, p.Variables[j].Interval))
	}
	flat.Objective = plane.inAxes(p.Objective)
	for i, row := range p.Rows {
		left := row.Left
		if slack, typed := plane.Slacks[i]; typed {
			coefficient := left.Coefficient(slack)
			left, row.Relation = left.Minus(linear.Of(slack).Scale(coefficient)), lp.AtMost
			if coefficient.Sign() < 0 {
				row.Relation = lp.AtLeast
			}
			plane.values[slack] = linear.Expr{Constant: row.RHS}.Minus(plane.inAxes(left)).Scale(coefficient.Inv())
		}
		row.Left, row.Subject = plane.inAxes(left), nil
		flat.Rows = append(flat.Rows, row)
	}
	plane.Problem = flat
	return plane, true
}

// chooseAxes keeps the two variables in their order, except that x goes across and y up whichever came first.
func (p *Plane) chooseAxes(problem *lp.Problem) [2]linear.Var {
	var axes []linear.Var
	for j := range problem.Variables {
		if _, isSlack := p.rowOf(linear.Var(j)); !isSlack {
			axes = append(axes, linear.Var(j))
		}
	}
	first, second := problem.Variables[axes[0]].Name, problem.Variables[axes[1]].Name
	if strings.EqualFold(first, "y") && strings.EqualFold(second, "x") {
		slices.Reverse(axes)
	}
	return [2]linear.Var(axes)
}

// typedSlacks finds up to so many variables, the last first, that are ≥ 0, cost nothing,
// and occur in just one row, which is an equality. A row has at most one.
func typedSlacks(p *lp.Problem, most int) map[int]linear.Var {
	slacks := map[int]linear.Var{}
	if most > len(p.Rows) {
		return slacks
	}
	for j, column := range slices.Backward(p.Columns()) {
		costsNothing := p.Objective.Coefficient(linear.Var(j)).IsZero()
		if len(column.Terms) != 1 || !costsNothing || !p.Variables[j].IsNonNegative() {
			continue
		}
		i := int(column.Terms[0].Var)
		if _, taken := slacks[i]; !taken && p.Rows[i].Relation == lp.Equal && len(slacks) < most {
			slacks[i] = linear.Var(j)
		}
	}
	return slacks
}

func (p *Plane) rowOf(slack linear.Var) (row int, isSlack bool) {
	for i, v := range p.Slacks {
		if v == slack {
			return i, true
		}
	}
	return 0, false
}

func (p *Plane) inAxes(e linear.Expr) linear.Expr {
	return e.Substitute(func(v linear.Var) linear.Expr { return p.values[v] })
}

// Project keeps the two coordinates of a point or direction in the author's variables.
func (p *Plane) Project(point lp.Point) lp.Point { return lp.Point{point[p.Axes[0]], point[p.Axes[1]]} }

// Lift returns all the author's variables at a point of the plane.
func (p *Plane) Lift(point lp.Point) lp.Point {
	lifted := make(lp.Point, len(p.values))
	for j, value := range p.values {
		lifted[j] = value.At(point)
	}
	return lifted
}

// Flatten restates the author's boundaries in the plane. A typed slack's sign takes the place of its row.
func (p *Plane) Flatten(boundaries []Boundary) []Boundary {
	var flat []Boundary
	for _, b := range boundaries {
		if _, typed := p.Slacks[b.Row]; typed {
			continue
		}
		if row, isSlack := p.rowOf(b.Bounds); isSlack && b.Row < 0 {
			b.Row = row
		}
		b.Gap = p.inAxes(b.Gap)
		flat = append(flat, b)
	}
	return flat
}
