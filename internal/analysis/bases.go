// Package analysis answers questions around a problem: all its bases, its
// vertices and edges, how its optimum responds to change, and what a claimed
// solution proves.
package analysis

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// MaxBases is the most choices of basis that are listed.
const MaxBases = 100_000

// A State tells what a choice of basis amounts to.
type State int8

// The states.
const (
	Feasible State = iota
	Infeasible
	Singular
)

// String returns the state's name in JSON.
func (s State) String() string { return [...]string{"feasible", "infeasible", "singular"}[s] }

// A Basis is one choice of basic variables.
type Basis struct {
	Basic      []linear.Var
	State      State
	Point      lp.Point // nil if Singular
	Objective  rational.Number
	Degenerate bool
	Optimal    bool
	Negative   []linear.Var // the basic variables below 0
}

// AllBases collects [EachBasis]. It also fails when the context ends.
func AllBases(ctx context.Context, p *lp.Problem, progress func(int)) (*simplex.Form, []Basis, error) {
	f, each, err := EachBasis(ctx, p, progress)
	if err != nil {
		return f, nil, err
	}
	bases := slices.Collect(each)
	if ctx.Err() != nil {
		return f, nil, fmt.Errorf("stopped after %d bases", len(bases))
	}
	return f, bases, nil
}

// EachBasis yields every choice of basis, in order, until the context ends. There are
// none if the equalities contradict each other. It fails above MaxBases.
func EachBasis(ctx context.Context, p *lp.Problem, progress func(int)) (*simplex.Form, iter.Seq[Basis], error) {
	first := simplex.Begin(p, simplex.X0Start).FirstDictionary()
	f, d := first.Form, first.Dict
	if first.Kind != simplex.Started {
		return f, func(func(Basis) bool) {}, nil
	}
	n, m := len(f.Equations.Variables), len(d.Basic())
	if count := new(big.Int).Binomial(int64(n), int64(m)); count.Cmp(big.NewInt(MaxBases)) > 0 {
		howMany := count.String()
		if len(howMany) > 15 {
			howMany = fmt.Sprintf("over 10^%d", len(howMany)-1)
		} else {
			for k := len(howMany) - 3; k > 0; k -= 3 {
				howMany = howMany[:k] + "," + howMany[k:]
			}
		}
		return f, nil, fmt.Errorf("there are %s ways to choose %d basic variables out of %d, and no more than 100,000 are listed; that growth is why the simplex method does not try them all", howMany, m, n)
	}
	end := first.Finish(ctx, simplex.Plan{Rule: simplex.Dantzig, MaxPivots: simplex.DefaultMaxPivots})
	return f, func(yield func(Basis) bool) {
		d, done := d, 0
		for chosen := range combinations(n, m) {
			progress(done)
			done++
			b := Basis{State: Singular}
			for _, v := range chosen {
				b.Basic = append(b.Basic, linear.Var(v))
			}
			if next, err := d.Rebuild(b.Basic); err == nil {
				d = next // the next choice is near this one
				b.State, b.Point, b.Objective, b.Degenerate = Feasible, f.Point(d), d.Value().Plain, d.Degenerate()
				b.Negative = d.Negative()
				if len(b.Negative) > 0 {
					b.State = Infeasible
				}
				b.Optimal = b.State == Feasible && end.Kind == simplex.Optimal && b.Objective.Equal(end.Verdict.Objective)
			}
			if ctx.Err() != nil || !yield(b) {
				return
			}
		}
	}, nil
}

// combinations yields every set of k numbers below n, in order.
func combinations(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		chosen := make([]int, k)
		for i := range chosen {
			chosen[i] = i
		}
		for k <= n && yield(slices.Clone(chosen)) {
			i := k - 1
			for i >= 0 && chosen[i] == n-k+i {
				i--
			}
			if i < 0 {
				return
			}
			for chosen[i]++; i+1 < k; i++ {
				chosen[i+1] = chosen[i] + 1
			}
		}
	}
}
