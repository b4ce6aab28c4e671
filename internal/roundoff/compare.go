package roundoff

import (
	"context"
	"iter"

	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/rational"
)

// PivotsKept is how many pivots a [Comparison] describes one by one.
const PivotsKept = 50

// A Comparison is a walk in exact and in rounded arithmetic.
type Comparison struct {
	Arithmetic
	Exact   *simplex.Step // the last step
	Rounded Ending
	First   *Tables // nil if the verdict comes before a dictionary, so that nothing is rounded
	Pivots  []Pivot // the first PivotsKept
	Parting *Parting
	// PartedAt is the first pivot that differs or that only one walk makes, or 0.
	// The walks may part without one, by different verdicts at the same basis.
	PartedAt int
	// Trials are the rounded walk without a remedy, with a tolerance, with refreshing, and with both.
	Trials []Ending
}

// A Pivot is the pivot of one number in each walk. A walk that has ended has nil.
type Pivot struct {
	Number int
	Tables
	Worst    *Entry   // nil once the walks have parted
	Residual Residual // the largest of the rounded walk
}

// An Ending is how a rounded walk ended. Its verdict is a claim without proof.
type Ending struct {
	Arithmetic
	Last     *simplex.Step // it has no Verdict
	AtLimit  bool          // it was stopped by the pivot limit
	Singular int           // the first pivot whose basis could not be refreshed, or 0
}

// Objective returns the value that a last step shows, if it is optimal.
func Objective(last *simplex.Step) (value rational.Number, isOptimal bool) {
	if last.Kind != simplex.Optimal {
		return value, false
	}
	return last.Form.AsWritten(last.Dict.Value().Plain), true
}

// CanJudge reports whether both the exact walk and a rounded one reached a verdict.
func (c *Comparison) CanJudge(e Ending) bool {
	return c.Exact.Kind != simplex.Stopped && e.Last.Kind != simplex.Stopped
}

// Miss returns how far a claimed optimum is from the true one, or 0 unless there are both.
func (c *Comparison) Miss(e Ending) rational.Number {
	optimum, isOptimal := Objective(c.Exact)
	claimed, isClaimed := Objective(e.Last)
	if !isOptimal || !isClaimed {
		return rational.Number{}
	}
	return claimed.Sub(optimum).Abs()
}

// Compare makes both walks, and tries the remedies. The only error is the context's.
func Compare(ctx context.Context, w *walk.Walk, a Arithmetic, progress func(pivots int)) (*Comparison, error) {
	made := 0
	counted := func(steps iter.Seq[*simplex.Step]) iter.Seq[*simplex.Step] {
		return func(yield func(*simplex.Step) bool) {
			for s := range steps {
				if s.Kind == simplex.Pivoted {
					made++
					progress(made)
				}
				if !yield(s) {
					return
				}
			}
		}
	}
	c := &Comparison{Arithmetic: a, Exact: lastOf(counted(w.Steps(ctx)))}
	if !c.Exact.HasDictionary() {
		c.Rounded = Ending{Arithmetic: a, Last: c.Exact}
		return c, ctx.Err()
	}
	rounded := newRoundedWalk(w, a, c.Exact.Pivots)
	c.Rounded = rounded.ending(c.follow(w, exactSteps(ctx, w), counted(rounded.steps(ctx))))
	for _, trial := range a.trials(c.Exact.Pivots) {
		ending := c.Rounded
		if !trial.equal(a) {
			other := newRoundedWalk(w, trial, c.Exact.Pivots)
			ending = other.ending(lastOf(counted(other.steps(ctx))))
		}
		c.Trials = append(c.Trials, ending)
	}
	return c, ctx.Err()
}

// exactSteps leaves out an optimum from which the script pivots on.
func exactSteps(ctx context.Context, w *walk.Walk) iter.Seq[*simplex.Step] {
	return func(yield func(*simplex.Step) bool) {
		for s := range w.Steps(ctx) {
			isPassed := s.Kind == simplex.Optimal && s.Pivots < w.Tip.Step.Pivots
			if !isPassed && !yield(s) {
				return
			}
		}
	}
}

func (r *roundedWalk) ending(last *simplex.Step) Ending {
	return Ending{Arithmetic: r.Arithmetic, Last: last, AtLimit: r.atLimit, Singular: r.singular}
}

func lastOf(steps iter.Seq[*simplex.Step]) (last *simplex.Step) {
	for last = range steps {
	}
	return last
}

// trials uses the remedies of a, and for one that it lacks the last place of a
// number between 1 and 10 as the tolerance, or about ten fresh starts.
func (a Arithmetic) trials(exactPivots int) []Arithmetic {
	if a.Tolerance.IsZero() {
		a.Tolerance = rational.PowerOfTen(-max(a.Digits-1, 1))
	}
	if a.Refresh == 0 {
		a.Refresh = 1 + exactPivots/10
	}
	return []Arithmetic{{Digits: a.Digits}, {Digits: a.Digits, Tolerance: a.Tolerance}, {Digits: a.Digits, Refresh: a.Refresh}, a}
}

func (a Arithmetic) equal(b Arithmetic) bool {
	return a.Digits == b.Digits && a.Refresh == b.Refresh && a.Tolerance.Equal(b.Tolerance)
}

// A cursor goes along a walk from its first dictionary, and stays at its last step.
type cursor struct {
	pull         func() (*simplex.Step, bool)
	before, step *simplex.Step
}

// advance passes over the steps that only tell of a repeated basis.
func (c *cursor) advance() {
	for c.step == nil || !c.step.Kind.IsFinal() {
		c.before = c.step
		c.step, _ = c.pull()
		if c.step.HasDictionary() && c.step.Kind != simplex.Cycled && c.step.Kind != simplex.Returned {
			return
		}
	}
}

// pivot advances to the pivot of a number, and returns nil if the walk ends before it.
func (c *cursor) pivot(number int) *simplex.Step {
	for c.step.Pivots < number && !c.step.Kind.IsFinal() {
		c.advance()
	}
	if c.step.Pivots < number {
		return nil
	}
	return c.step
}

// follow goes along both walks, and returns the last step of the rounded one.
func (c *Comparison) follow(w *walk.Walk, ofExact, ofRounded iter.Seq[*simplex.Step]) *simplex.Step {
	pullExact, stopExact := iter.Pull(ofExact)
	defer stopExact()
	pullRounded, stopRounded := iter.Pull(ofRounded)
	defer stopRounded()
	exact, rounded := &cursor{pull: pullExact}, &cursor{pull: pullRounded}
	exact.advance()
	rounded.advance()
	c.First = &Tables{exact.step, rounded.step}
	c.followTogether(w, exact, rounded)
	c.followApart(exact, rounded)
	for !rounded.step.Kind.IsFinal() {
		rounded.advance()
	}
	return rounded.step
}

// followTogether goes step by step until the walks part or end.
func (c *Comparison) followTogether(w *walk.Walk, exact, rounded *cursor) {
	for !exact.step.Kind.IsFinal() {
		exact.advance()
		rounded.advance()
		next := Tables{exact.step, rounded.step}
		switch {
		case next.Exact.Kind == simplex.Stopped:
			return
		case next.Exact.Kind != next.Rounded.Kind || next.Exact.Move != next.Rounded.Move:
			c.Parting = newParting(Tables{exact.before, rounded.before}, next, w)
			return
		case next.Exact.Kind == simplex.Pivoted:
			c.keep(next.Exact.Pivots, next)
		}
	}
}

// followApart goes pivot by pivot, for as long as there is something to record.
func (c *Comparison) followApart(exact, rounded *cursor) {
	if c.Parting == nil {
		return
	}
	for number := c.Parting.At.Exact.Pivots + 1; number <= PivotsKept || c.PartedAt == 0; number++ {
		t := Tables{exact.pivot(number), rounded.pivot(number)}
		if t.Exact == nil && t.Rounded == nil {
			return
		}
		differs := t.Exact == nil || t.Rounded == nil || t.Exact.Move != t.Rounded.Move
		if differs && c.PartedAt == 0 {
			c.PartedAt = number
		}
		c.keep(number, t)
	}
}

func (c *Comparison) keep(number int, t Tables) {
	if number > PivotsKept {
		return
	}
	p := Pivot{Number: number, Tables: t}
	if c.Parting == nil {
		p.Worst = new(t.Worst())
	}
	if t.Rounded != nil {
		p.Residual = LargestResidual(t.Rounded)
	}
	c.Pivots = append(c.Pivots, p)
}
