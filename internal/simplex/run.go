package simplex

import (
	"context"
	"iter"
)

// DefaultMaxPivots is the pivot limit unless another is given.
const DefaultMaxPivots = 2_000_000

// A Plan tells how a walk goes on when nobody is choosing.
type Plan struct {
	Rule      Rule
	MaxPivots int
	// Unseen tells that nobody will read the dictionaries on the way, so that not all their rows need be kept.
	Unseen bool
}

// Steps yields s and every step after it. The last is a verdict, or Stopped if
// the pivot limit is reached or the context ends.
func (s *Step) Steps(ctx context.Context, plan Plan) iter.Seq[*Step] {
	return func(yield func(*Step) bool) {
		for s := s; yield(s) && !s.Kind.IsFinal(); {
			if plan.Unseen {
				s = s.lazily(plan.Rule)
			}
			s = s.limited(ctx, s.Next(plan.Rule), plan.MaxPivots)
		}
	}
}

// lazily returns s with a lazy dictionary, if its pivots are about to begin and the rule reads no whole columns.
func (s *Step) lazily(rule Rule) *Step {
	isDue := s.Kind == X0Added || s.Kind == Started && s.Task() == Improve
	if !isDue || rules[rule].score != nil || rules[rule].perturbs {
		return s
	}
	lazy := *s
	lazy.Dict = s.Dict.Lazy()
	return &lazy
}

// Finish returns the last of [Step.Steps].
func (s *Step) Finish(ctx context.Context, plan Plan) *Step {
	for step := range s.Steps(ctx, plan) {
		s = step
	}
	return s
}

// Solve follows the rule to the end, within the default pivot limit.
func (s *Step) Solve(rule Rule) *Step {
	return s.Finish(context.Background(), Plan{Rule: rule, MaxPivots: DefaultMaxPivots})
}

// ToChoice takes the steps that need no choice, and returns the first at which
// a pivot can be made, or the last of the walk.
func (s *Step) ToChoice() *Step {
	for !s.CanPivot() && !s.Kind.IsFinal() {
		s = s.Next(Dantzig)
	}
	return s
}

// An End is how a walk under one rule ended.
type End struct {
	Rule   Rule
	Last   *Step
	Cycled bool
}

// CompareRules walks on from s under each rule. The rules advance in turn, so
// that the quick ones are done even if the context ends early.
func (s *Step) CompareRules(ctx context.Context, maxPivots int, progress func(pivots int)) []End {
	var ends []End
	for _, rule := range Rules() {
		ends = append(ends, End{Rule: rule, Last: s})
	}
	for busy := true; busy; {
		busy = false
		for k := range ends {
			if e := &ends[k]; !e.Last.Kind.IsFinal() {
				e.Last = e.Last.limited(ctx, e.Last.Next(e.Rule), maxPivots)
				e.Cycled, busy = e.Cycled || e.Last.Kind == Cycled, true
				progress(e.Last.Pivots)
			}
		}
	}
	return ends
}

// Stop ends the walk here, without a verdict.
func (s *Step) Stop() *Step { return s.follow(Stopped).settle() }

// limited returns next, or a Stopped step in its place.
func (s *Step) limited(ctx context.Context, next *Step, maxPivots int) *Step {
	if next.Pivots > maxPivots || ctx.Err() != nil && !next.Kind.IsFinal() {
		return s.Stop()
	}
	return next
}
