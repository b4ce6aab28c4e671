package roundoff

import (
	"context"
	"iter"
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

// A roundedWalk makes the steps of a walk in rounded arithmetic. It is used once.
type roundedWalk struct {
	Arithmetic
	walk      *walk.Walk
	script    []simplex.Move // the pivots to make first, for as long as they are possible
	maxPivots int

	atLimit  bool // it was stopped by maxPivots
	singular int  // the first pivot whose basis could not be refreshed, or 0
}

// newRoundedWalk allows far more pivots than the exact walk took, since under
// rounding no rule is sure to end.
func newRoundedWalk(w *walk.Walk, a Arithmetic, exactPivots int) *roundedWalk {
	const spare, factor = 200, 10
	r := &roundedWalk{Arithmetic: a, walk: w, maxPivots: min(w.Plan.MaxPivots, spare+factor*exactPivots)}
	for s := range w.Tip.Path() {
		if s.Kind == simplex.Pivoted {
			r.script = append(r.script, s.Move)
		}
	}
	return r
}

// steps yields the first dictionary and every step after it. The last has no Verdict.
func (r *roundedWalk) steps(ctx context.Context) iter.Seq[*simplex.Step] {
	return func(yield func(*simplex.Step) bool) {
		s := r.round(r.walk.First.FirstDictionary())
		for yield(s) && !s.Kind.IsFinal() {
			next := r.next(s)
			r.atLimit = next.Pivots > r.maxPivots
			if r.atLimit || ctx.Err() != nil {
				next = s.Stop()
			}
			s = r.round(next)
		}
	}
}

func (r *roundedWalk) next(s *simplex.Step) *simplex.Step {
	if r.walk.StartTaken != r.walk.Start && s.Pivots == 0 && s.FromDual() != nil {
		return s.FromDual()
	}
	if s.Pivots < len(r.script) && s.CanPivot() {
		if move := r.script[s.Pivots]; !s.Judge(move).Impossible() {
			return s.Make(move, r.walk.Plan.Rule)
		}
		r.script = nil
	}
	return s.NextUnproven(r.walk.Plan.Rule)
}

func (r *roundedWalk) round(s *simplex.Step) *simplex.Step {
	if s.Kind.IsFinal() {
		return s
	}
	d := s.Dict
	if r.refreshesAt(s) {
		fresh, err := afresh(s)
		if err == nil {
			d = fresh
		} else if r.singular == 0 {
			r.singular = s.Pivots
		}
	}
	return s.WithDictionary(r.table(d))
}

func (a Arithmetic) refreshesAt(s *simplex.Step) bool {
	return a.Refresh > 0 && s.Kind == simplex.Pivoted && s.Pivots%a.Refresh == 0
}

// afresh solves the problem's own equations for a step's basis. It fails if a
// pivot on an entry that should have been 0 has made the basis singular.
func afresh(s *simplex.Step) (*dictionary.Dictionary, error) {
	basic, nonbasic := s.Dict.Basic(), s.Dict.Nonbasic()
	present := slices.Concat(basic, nonbasic)
	equations := s.Equations()
	zeros := make([]linear.Var, len(equations)) // each stands for the 0 on the left of an equation
	for i, e := range equations {
		zeros[i] = simplex.None - 1 - linear.Var(i)
		isGone := func(t linear.Term) bool { return !slices.Contains(present, t.Var) }
		equations[i].Terms = slices.DeleteFunc(slices.Clone(e.Terms), isGone)
	}
	d, err := dictionary.New(zeros, present, equations).Rebuild(basic)
	if err != nil {
		return nil, err
	}
	return d.WithColumns(nonbasic).WithObjective(s.Goal()), nil
}
