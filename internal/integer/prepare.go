package integer

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// An Obstacle is why a method does not suit a problem.
type Obstacle int8

// The obstacles.
const (
	NotEquivalent Obstacle = iota // its linear program has other points or leaves some out
	NotLinear                     // Gomory: its linear program has variables that need not be whole
	Mixed                         // Gomory
	NoBound                       // Gomory: a free variable is bounded on neither side
)

// A Refusal tells that a method does not suit a problem, and because of which variables.
type Refusal struct {
	Obstacle
	Variables []string
}

// A Prepared is a problem made ready for a method.
type Prepared struct {
	Method Method
	// Program has the same feasible points and objective as Written. For cuts, its slacks
	// and standard variables are whole at every whole point.
	Written, Program *lp.Problem
	Whole            []linear.Var
	// Scaled are the rows that were multiplied, by Factors. Rebounded are the variables that got other bounds.
	Scaled    []int
	Factors   []rational.Number
	Rebounded []linear.Var
}

// Prepare makes a problem ready for a method other than Relax.
func Prepare(p *lp.Problem, method Method) (*Prepared, *Refusal) {
	r := &Prepared{Method: method, Written: p, Program: p, Whole: WholeVariables(p)}
	switch {
	case !keepsPoints(p):
		return nil, &Refusal{Obstacle: NotEquivalent}
	case method != Gomory:
		return r, nil
	case p.Origin != nil:
		return nil, &Refusal{Obstacle: NotLinear}
	case len(r.Whole) < len(p.Variables):
		return nil, &Refusal{Mixed, slices.DeleteFunc(p.VariableNames(), func(name string) bool { return slices.Contains(p.Whole, name) })}
	}
	r.Program = p.Clone()
	r.Program.Free = lp.SplitFree
	for _, v := range r.Whole {
		if !r.boundFree(v) {
			return nil, &Refusal{NoBound, []string{p.Variables[v].Name}}
		}
		r.makeBoundsWhole(v)
	}
	r.Program.NameRows()
	r.scaleRows()
	return r, nil
}

// boundFree gives a free variable a whole bound that the rows imply, since a cut in
// its two parts could not be written in the variable itself. It reports false if there is none.
func (r *Prepared) boundFree(v linear.Var) bool {
	variable := &r.Program.Variables[v]
	if !variable.IsFree() {
		return true
	}
	probe := r.Written.Clone()
	probe.Objective = linear.Of(v)
	for _, probe.Sense = range []linear.Sense{linear.Minimize, linear.Maximize} {
		switch last := simplex.Begin(probe, simplex.X0Start).Solve(simplex.Dantzig); {
		case last.Kind == simplex.Infeasible: // so no cut will be made
			return true
		case last.Kind != simplex.Optimal:
			continue
		case probe.Sense == linear.Minimize:
			variable.Low = lp.At(last.Verdict.Objective.Floor())
		default:
			variable.High = lp.At(ceiling(last.Verdict.Objective))
		}
		r.Rebounded = append(r.Rebounded, v)
		return true
	}
	return false
}

// makeBoundsWhole moves a fractional bound into a row, and leaves a wider, whole one in its place.
func (r *Prepared) makeBoundsWhole(v linear.Var) {
	p := r.Program
	variable, rows := &p.Variables[v], len(p.Rows)
	if low := variable.Low; low.Finite && !low.Value.IsInt() {
		p.Rows = append(p.Rows, lp.Row{Left: linear.Of(v), Relation: lp.AtLeast, RHS: low.Value})
		variable.Low.Value = low.Value.Floor()
	}
	if high := variable.High; high.Finite && !high.Value.IsInt() {
		p.Rows = append(p.Rows, lp.Row{Left: linear.Of(v), Relation: lp.AtMost, RHS: high.Value})
		variable.High = lp.Bound{}
		if !variable.Low.Finite {
			variable.High = lp.At(ceiling(high.Value))
		}
	}
	if len(p.Rows) > rows {
		r.Rebounded = append(r.Rebounded, v)
	}
}

func (r *Prepared) scaleRows() {
	for i, row := range r.Program.Rows {
		numbers := []rational.Number{row.RHS, row.Low}
		for _, t := range row.Left.Terms {
			numbers = append(numbers, t.Coefficient)
		}
		if factor := rational.CommonDenominator(numbers); !factor.IsOne() && row.Relation != lp.Equal {
			r.Program.Rows[i] = row.Scaled(factor)
			r.Scaled, r.Factors = append(r.Scaled, i), append(r.Factors, factor)
		}
	}
}

// NearestPoint returns the program with an objective that has an optimum on any region, and
// that keeps the search near the variables' bounds. It serves to look for any whole point at all.
func (r *Prepared) NearestPoint() *lp.Problem {
	p := r.Program.Clone()
	p.Title, p.Story, p.ObjectiveName = "", "", p.Namer().Name("g", "h")
	p.Sense, p.Objective = linear.Minimize, linear.Expr{}
	for j, v := range p.Variables {
		if x := linear.Of(linear.Var(j)); v.Low.Finite {
			p.Objective = p.Objective.Plus(x)
		} else if v.High.Finite {
			p.Objective = p.Objective.Minus(x)
		}
	}
	return p
}

// IsAsWritten reports whether the program's walks are those of the problem as written.
func (r *Prepared) IsAsWritten() bool {
	return len(r.Scaled)+len(r.Rebounded) == 0 && r.Program.Free == r.Written.Free
}
