package exercise

import (
	"context"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// SeedWithDivisions returns a seed, from the request's own on, whose exercise has two pivot elements
// other than 1 and -1 under a start and the default rule. Failing that, it returns the one that comes closest.
func SeedWithDivisions(r Request, start simplex.Start) int64 {
	const enough, mostSeeds = 2, 60
	best, most := r.Seed, 0
	for range mostSeeds {
		problems, err := Generate(r)
		if err != nil {
			break // the size is at fault, and the caller's Generate will say so
		}
		if count := r.divisions(problems[0], start); count > most {
			best, most = r.Seed, count
		}
		if most >= enough {
			break
		}
		r.Seed++
	}
	return best
}

// divisions counts the pivots whose row has to be divided. A walk with awkward numbers has none to offer.
func (r Request) divisions(p *lp.Problem, start simplex.Start) int {
	count := 0
	for s := range simplex.Begin(p, start).Steps(context.Background(), simplex.Plan{MaxPivots: simplex.DefaultMaxPivots}) {
		if s.Kind != simplex.Pivoted {
			continue
		}
		if !hasSmallDenominators(s.Dict, r.largestDenominator()) {
			return 0
		}
		if d := s.Before; !d.Coefficient(d.Row(s.Move.Leave), d.Column(s.Move.Enter)).Abs().IsOne() {
			count++
		}
	}
	return count
}

func (r Request) largestDenominator() rational.Number {
	return rational.Int(int64(max(6, 2*min(r.Vars, r.Rows))))
}

// KindOf returns the kind of exercise that is most like a finished walk.
func KindOf(steps []*simplex.Step) Kind {
	last := steps[len(steps)-1]
	switch {
	case last.Kind == simplex.Infeasible:
		return Infeasible
	case last.Kind == simplex.Unbounded:
		return Unbounded
	case slices.ContainsFunc(steps, func(s *simplex.Step) bool { return s.Phase == 1 }):
		return PhaseOne
	case slices.ContainsFunc(steps, func(s *simplex.Step) bool { return s.Degenerate }):
		return Degenerate
	case last.Kind == simplex.Optimal && last.Verdict.Another != nil:
		return ManyOptima
	}
	return Optimal
}
