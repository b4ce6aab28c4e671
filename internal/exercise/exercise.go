// Package exercise makes problems that suit calculation by hand.
//
// A seed must give the same problem in every release, so the random numbers,
// the order in which they are drawn and the tests of a candidate are all fixed.
package exercise

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Kind is what an exercise shows under the default start and rule.
type Kind int8

// The kinds.
const (
	Optimal Kind = iota
	PhaseOne
	Degenerate
	ManyOptima
	Unbounded
	Infeasible
)

// Kinds returns every kind, the default first.
func Kinds() []Kind { return []Kind{Optimal, PhaseOne, Degenerate, ManyOptima, Unbounded, Infeasible} }

// String returns the kind's name in flags.
func (k Kind) String() string {
	return [...]string{"optimal", "phase-one", "degenerate", "many-optima", "unbounded", "infeasible"}[k]
}

// The usual size, and the limits.
const (
	DefaultVars, DefaultRows = 2, 3
	mostOfEither             = 8
	mostExercises            = 500
	mostCandidates           = 60_000 // for each exercise
)

// A Request describes a set of exercises.
type Request struct {
	Seed              int64
	Kind              Kind
	Vars, Rows, Count int
}

// A randomSource is SplitMix64.
type randomSource uint64

func (d *randomSource) between(low, high int) int {
	*d += 0x9e3779b97f4a7c15
	z := uint64(*d)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return low + int((z^z>>31)%uint64(high-low+1))
}

func (d *randomSource) oneOf(values ...int) int { return values[d.between(0, len(values)-1)] }

// Generate returns distinct exercises. Asking for more leaves the first ones as they were.
func Generate(r Request) ([]*lp.Problem, error) {
	switch {
	case min(r.Vars, r.Rows) < 1 || max(r.Vars, r.Rows) > mostOfEither:
		return nil, fmt.Errorf("an exercise for hand calculation has 1 to %d variables and 1 to %d rows; "+
			"choose a size within that", mostOfEither, mostOfEither)
	case r.Count < 1 || r.Count > mostExercises:
		return nil, fmt.Errorf("the count must be from 1 to %d", mostExercises)
	}
	d := randomSource(uint64(r.Seed)*0xd1342543de82ef95 + uint64(r.Kind))
	var problems []*lp.Problem
	seen := map[string]bool{}
	for tries := 0; len(problems) < r.Count; tries++ {
		if tries == mostCandidates {
			return nil, fmt.Errorf("no exercise %d of the kind %s was found at this size; try another size or a lower count",
				len(problems)+1, r.Kind)
		}
		p := r.candidate(&d)
		if !isTidy(p) || !r.suits(p) {
			continue
		}
		if key := fmt.Sprint(p.Objective, p.Rows); !seen[key] {
			seen[key], tries = true, -1
			p.Title = fmt.Sprintf("Exercise %d of seed %d", len(problems)+1, r.Seed)
			problems = append(problems, p)
		}
	}
	return problems, nil
}

func (r Request) candidate(d *randomSource) *lp.Problem {
	p := &lp.Problem{}
	for j := range r.Vars {
		p.AddVariable("x"+strconv.Itoa(j+1), lp.NonNegative())
	}
	expr := func(values ...int) linear.Expr {
		terms := make([]linear.Term, r.Vars)
		for j := range terms {
			terms[j] = linear.Term{Var: linear.Var(j), Coefficient: rational.Int(int64(d.oneOf(values...)))}
		}
		return linear.Sum(rational.Number{}, terms...)
	}
	// Larger problems need sparser rows to keep their denominators small.
	coefficients := append([]int{-1, 0, 1, 1, 1, 2, 2, 3}, slices.Repeat([]int{0, 0, 0, 1}, max(min(r.Vars, r.Rows)-3, 0))...)
	if r.Kind == Unbounded {
		coefficients = append(coefficients, -1, -1, -2, -2)
	}
	needsMinimums := r.Kind == PhaseOne || r.Kind == Infeasible
	for i := range r.Rows {
		row := lp.Row{Left: expr(coefficients...), RHS: rational.Int(int64(d.between(2, 12)))}
		if needsMinimums && (i == 0 || d.between(0, 3) == 0) {
			row.Relation = lp.AtLeast
		}
		p.Rows = append(p.Rows, row)
	}
	p.Objective = expr(1, 2, 3, 4, 5, 6)
	if r.Kind == ManyOptima {
		p.Objective = p.Rows[d.between(0, r.Rows-1)].Left.Scale(rational.Int(int64(d.between(1, 3))))
		if r.Vars > 2 {
			p.Objective = p.Objective.Plus(p.Rows[d.between(0, r.Rows-1)].Left)
		}
	}
	p.NameRows()
	return p
}

// isTidy wants every variable and every row to matter at first sight.
func isTidy(p *lp.Problem) bool {
	isPositive := func(t linear.Term) bool { return t.Coefficient.Sign() > 0 }
	for i, row := range p.Rows {
		if !slices.ContainsFunc(row.Left.Terms, isPositive) || hasCommonFactor(row.Left) {
			return false
		}
		for _, other := range p.Rows[:i] {
			parallel := row.Left.Scale(other.Left.Terms[0].Coefficient).Minus(other.Left.Scale(row.Left.Terms[0].Coefficient)).IsZero()
			if parallel && len(p.Variables) > 1 {
				return false
			}
		}
	}
	return slices.ContainsFunc(p.Objective.Terms, isPositive) && !slices.ContainsFunc(p.Columns(), linear.Expr.IsZero)
}

func hasCommonFactor(e linear.Expr) bool {
	return slices.ContainsFunc([]int64{2, 3}, func(factor int64) bool {
		return !slices.ContainsFunc(e.Terms, func(t linear.Term) bool { return !t.Coefficient.Div(rational.Int(factor)).IsInt() })
	})
}

// suits walks a candidate, and gives up at the first awkward number.
func (r Request) suits(p *lp.Problem) bool {
	least, most := min(r.Vars, r.Rows, 2), max(5, r.Vars+r.Rows)
	largest := r.largestDenominator()
	var last *simplex.Step
	degenerate := false
	for last = range simplex.Begin(p, simplex.X0Start).Steps(context.Background(), simplex.Plan{MaxPivots: most}) {
		if last.Kind == simplex.Cycled || last.Dict != last.Before && !hasSmallDenominators(last.Dict, largest) {
			return false
		}
		degenerate = degenerate || last.Degenerate
	}
	if last.Kind == simplex.Stopped || last.Pivots < least || degenerate != (r.Kind == Degenerate) {
		return false
	}
	switch another := last.Verdict.Another; r.Kind {
	case Unbounded:
		return last.Kind == simplex.Unbounded
	case Infeasible:
		return last.Kind == simplex.Infeasible
	case ManyOptima:
		return another != nil && !another.OnRay
	default:
		inUse := len(slices.DeleteFunc(slices.Clone(last.Verdict.Point), rational.Number.IsZero))
		hasOneOptimum := last.Kind == simplex.Optimal && another == nil
		if !hasOneOptimum || inUse < least {
			return false
		}
		return r.Kind == Degenerate || !last.Dict.Degenerate()
	}
}

func hasSmallDenominators(d *dictionary.Dictionary, largest rational.Number) bool {
	rows := []linear.Expr{d.Objective().Plain}
	for _, v := range d.Basic() {
		rows = append(rows, d.Expr(v))
	}
	return !slices.ContainsFunc(rows, func(e linear.Expr) bool {
		return e.Constant.Denominator().Cmp(largest) > 0 ||
			slices.ContainsFunc(e.Terms, func(t linear.Term) bool { return t.Coefficient.Denominator().Cmp(largest) > 0 })
	})
}
