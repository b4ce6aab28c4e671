package roundoff

import (
	"cmp"
	"slices"

	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

// A Cause is the test that the two walks answer differently.
type Cause int8

// The causes.
const (
	Feasibility  Cause = iota // whether a basic variable is negative, or which is most so
	HelpersZero               // whether x0 or the artificials have reached 0
	Pricing                   // whether a variable improves the objective, or which does so best
	RatioTest                 // who limits the first choice, or who does so first
	Cycling                   // whether Bland's rule has taken over
	OtherEntries              // whether an entry is 0, as when a helper is driven out
)

var causeNames = [...]string{
	Feasibility: "feasibility", HelpersZero: "phase-one", Pricing: "pricing", RatioTest: "ratio-test",
	Cycling: "cycle", OtherEntries: "other",
}

// String returns the cause's name in JSON.
func (c Cause) String() string { return causeNames[c] }

// A Parting is the first place where the walks do different things.
type Parting struct {
	At      Tables // the last that they share
	Next    Tables // what each does then; these need not share a basis
	Cause   Cause
	Entries []Entry // those that the test reads and that differ: first those with another sign, then by error
}

func newParting(at, next Tables, w *walk.Walk) *Parting {
	p := &Parting{At: at, Next: next}
	cause, read := p.diagnose(w)
	p.Cause = cause
	for _, e := range read {
		samePlace := func(other Entry) bool { return other.Row == e.Row && other.Column == e.Column }
		if e.Error().Sign() != 0 && !slices.ContainsFunc(p.Entries, samePlace) {
			p.Entries = append(p.Entries, e)
		}
	}
	slices.SortStableFunc(p.Entries, func(a, b Entry) int {
		return cmp.Or(b.signChange()-a.signChange(), b.Error().Cmp(a.Error()))
	})
	return p
}

// signChange is 0 if the signs agree, 1 if only one number is 0, and 2 if they are opposite.
func (e Entry) signChange() int {
	change := e.Exact.Sign() - e.Rounded.Sign()
	return max(change, -change)
}

// Choices returns the distinct first and second choices that the walks make.
func (p *Parting) Choices() (firsts, seconds []linear.Var) {
	exactFirst, exactSecond := p.At.Exact.Task().Choices(p.Next.Exact.Move)
	roundedFirst, roundedSecond := p.At.Rounded.Task().Choices(p.Next.Rounded.Move)
	return distinct(exactFirst, roundedFirst), distinct(exactSecond, roundedSecond)
}

func distinct(vars ...linear.Var) []linear.Var {
	return slices.DeleteFunc(slices.Compact(vars), func(v linear.Var) bool { return v == simplex.None })
}

func (p *Parting) diagnose(w *walk.Walk) (Cause, []Entry) {
	exact, rounded := p.At.Exact, p.At.Rounded
	firsts, seconds := p.Choices()
	rule, move := w.Plan.Rule, p.Next.Exact.Move
	isScripted := p.Next.Exact.Kind == simplex.Pivoted && exact.Pivots < w.Tip.Step.Pivots
	task := simplex.NoTask // unless both walks have the same
	if exact.Task() == rounded.Task() {
		task = exact.Task()
	}
	hasRatioTest := task == simplex.Improve || task == simplex.Repair
	switch {
	case isScripted && rounded.CanPivot():
		return OtherEntries, []Entry{p.At.Entry(move.Leave, move.Enter)}
	case exact.InForce(rule) != rounded.InForce(rule):
		return Cycling, nil
	case exact.Dict.Feasible() != rounded.Dict.Feasible():
		return Feasibility, p.constants(slices.Concat(exact.Dict.Negative(), rounded.Dict.Negative()))
	case task == simplex.Lift:
		return Feasibility, p.constants(seconds)
	case task == simplex.Repair && len(firsts) > 1:
		return Feasibility, p.constants(firsts)
	case hasRatioTest && len(firsts) == 1 && len(seconds) > 0:
		return RatioTest, p.ratioEntries(firsts[0], seconds)
	case task == simplex.Improve && len(firsts) > 1:
		return Pricing, p.scoreEntries(firsts, exact.InForce(rule))
	case helpersAreZero(exact) != helpersAreZero(rounded):
		return HelpersZero, p.constants([]linear.Var{simplex.None})
	}
	if entering := p.improving(); len(entering) > 0 {
		return Pricing, p.costs(entering)
	}
	return OtherEntries, p.zeroInOne()
}

func helpersAreZero(s *simplex.Step) bool {
	if s.InPhaseOne() && !s.HasStandIn() {
		return s.Dict.Value().Sign() == 0
	}
	return !s.PaysPenalty()
}

// improving returns the variables that either walk takes up to improve its objective.
func (p *Parting) improving() []linear.Var {
	entering := func(at, next *simplex.Step) linear.Var {
		if at.Task() == simplex.Improve {
			return next.Move.Enter
		}
		return simplex.None
	}
	return distinct(entering(p.At.Exact, p.Next.Exact), entering(p.At.Rounded, p.Next.Rounded))
}

func (p *Parting) constants(rows []linear.Var) []Entry {
	var entries []Entry
	for _, row := range rows {
		entries = append(entries, p.At.Entry(row, simplex.None))
	}
	return entries
}

func (p *Parting) costs(columns []linear.Var) []Entry {
	var entries []Entry
	for _, column := range columns {
		entries = append(entries, p.At.Entry(simplex.None, column))
	}
	return entries
}

// scoreEntries returns what a rule reads to choose between two variables.
func (p *Parting) scoreEntries(columns []linear.Var, rule simplex.Rule) []Entry {
	entries := p.costs(columns)
	for _, column := range columns {
		switch rule {
		case simplex.SteepestEdge:
			for _, row := range p.At.Exact.Dict.Basic() {
				entries = append(entries, p.At.Entry(row, column))
			}
		case simplex.GreatestImprovement:
			limits := distinct(p.At.Exact.Second(column, rule), p.At.Rounded.Second(column, rule))
			entries = append(entries, p.ratioEntries(column, limits)...)
		default:
		}
	}
	return entries
}

// ratioEntries returns the two parts of each ratio; or only the divisor, if its sign differs.
func (p *Parting) ratioEntries(first linear.Var, seconds []linear.Var) []Entry {
	var entries []Entry
	task := p.At.Exact.Task()
	for _, second := range seconds {
		move, margin := task.Move(first, second), task.Move(simplex.None, second)
		divisor := p.At.Entry(move.Leave, move.Enter)
		if divisor.signChange() != 0 {
			return []Entry{divisor}
		}
		entries = append(entries, p.At.Entry(margin.Leave, margin.Enter), divisor)
	}
	return entries
}

// zeroInOne returns the entries of the helpers' rows, and the costs, whose signs differ.
func (p *Parting) zeroInOne() []Entry {
	var entries []Entry
	for _, row := range append(p.At.Exact.BasicHelpers(), simplex.None) {
		for _, column := range p.At.Exact.Dict.Nonbasic() {
			if e := p.At.Entry(row, column); e.signChange() != 0 {
				entries = append(entries, e)
			}
		}
	}
	return entries
}
