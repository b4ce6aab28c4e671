// Package linearize turns a model with absolute values, maxima, minima or a
// ratio into a linear program, and records how.
package linearize

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Refusal tells why one of a model's functions has no linear form where it stands.
type Refusal struct {
	Function linear.Var
	Reason   string
}

// Model returns the linear program of a model, with its Origin set.
func Model(m lp.Model) (*lp.Problem, *Refusal) {
	origin := &lp.Origin{Model: m}
	for i := range m.Rows {
		origin.RowOrigin = append(origin.RowOrigin, i)
	}
	p := m.Problem
	if v, found := loneConcavePiece(m); found {
		rewrite, refusal := bestPiece(m, v)
		if refusal != nil {
			return nil, refusal
		}
		origin.Rewrites, p = append(origin.Rewrites, rewrite), rewrite.Result
	}
	envelopes, p, refusal := envelop(m, p)
	origin.Rewrites = append(origin.Rewrites, envelopes...)
	if refusal == nil && !p.IsLinear() {
		p, refusal = homogenize(origin, p)
	}
	if refusal != nil {
		return nil, refusal
	}
	p = p.Clone()
	p.Origin = origin
	return p, nil
}

// loneConcavePiece finds the min of "min min(…)" or the max of "max max(…)".
func loneConcavePiece(m lp.Model) (linear.Var, bool) {
	for _, t := range m.Objective.Terms {
		f, isFunction := m.Function(t.Var)
		isMaxOrMin := isFunction && (f.Operation == lp.Max || f.Operation == lp.Min)
		if isMaxOrMin && f.Convexity()*t.Coefficient.Sign() == m.Sense.Sign() {
			return t.Var, true
		}
	}
	return 0, false
}

func solve(p *lp.Problem) *simplex.Step {
	return simplex.Begin(p, simplex.X0Start).Solve(simplex.Dantzig)
}

func bestPiece(m lp.Model, v linear.Var) (lp.Rewrite, *Refusal) {
	rewrite := lp.Rewrite{Device: lp.BestPiece}
	f, _ := m.Function(v)
	bySigns := m
	bySigns.Abs = lp.BoundAbs // an absolute value that is rewarded cannot be split; each sign is a piece
	for k, piece := range bySigns.Pieces(f) {
		p := m.Clone()
		p.Objective = p.Objective.Plus(piece.Minus(linear.Of(v)).Scale(p.Objective.Coefficient(v)))
		_, program, refusal := envelop(m, p)
		if refusal == nil && !program.IsLinear() {
			refusal = &Refusal{v, ratioAlone}
		}
		if refusal != nil {
			return rewrite, refusal
		}
		last := solve(program)
		trial := lp.Trial{Objective: p.Objective, Problem: program, Feasible: last.Kind != simplex.Infeasible}
		if last.Kind == simplex.Optimal {
			trial.Optimum = lp.At(last.Verdict.Objective)
		}
		rewrite.Trials = append(rewrite.Trials, trial)
		if k == 0 || beats(trial, rewrite.Trials[rewrite.Winner], m.Sense) {
			rewrite.Winner, rewrite.Result = k, p
		}
	}
	return rewrite, nil
}

func beats(a, b lp.Trial, sense linear.Sense) bool {
	return b.Optimum.Finite && (!a.Optimum.Finite || a.Optimum.Value.Cmp(b.Optimum.Value) == sense.Sign())
}

// envelop replaces the functions by variables, the outermost first, and absolute values
// that are to be split last. A ratio in the objective stays.
func envelop(m lp.Model, p *lp.Problem) ([]lp.Rewrite, *lp.Problem, *Refusal) {
	var rewrites []lp.Rewrite
	stem, rowNames := p.Namer().Stem("t", "u", "v"), lp.NewNamer(p.RowNames()...)
	standsFor := map[linear.Var]linear.Expr{}
	for {
		functions, refusal := outermost(m, p)
		if refusal != nil || len(functions) == 0 {
			return rewrites, p, refusal
		}
		enveloped := slices.DeleteFunc(slices.Clone(functions), func(v linear.Var) bool { return isToBeSplit(m, v) })
		if len(enveloped) == 0 {
			last := split(m, p, functions)
			return append(rewrites, last), last.Result, nil
		}
		p = p.Clone()
		rewrite := lp.Rewrite{Device: lp.Envelope, Result: p}
		var rows []lp.Row
		for _, v := range enveloped {
			if _, known := standsFor[v]; known {
				continue
			}
			f, _ := m.Function(v)
			name := stem + strconv.Itoa(len(standsFor)+1)
			t := p.AddVariable(name, signOf(m, p, f))
			standsFor[v], rewrite.Replaced, rewrite.By = linear.Of(t), append(rewrite.Replaced, v), append(rewrite.By, t)
			for k, piece := range m.Pieces(f) {
				rowName := rowNames.Name(fmt.Sprintf("c%d", len(p.Rows)+len(rows)+1), fmt.Sprintf("%s_%d", name, k+1))
				rows = append(rows, envelopeRow(f, piece, t, rowName))
			}
		}
		p.Substitute(func(v linear.Var) linear.Expr {
			if t, known := standsFor[v]; known {
				return t
			}
			return linear.Of(v)
		})
		p.Rows = append(p.Rows, rows...)
		if len(rewrite.Replaced) > 0 {
			rewrites = append(rewrites, rewrite)
		} else { // an inner function that is known already
			rewrites[len(rewrites)-1].Result = p
		}
	}
}

// envelopeRow is piece ≤ t for a largest piece, and t ≤ piece for a smallest.
func envelopeRow(f lp.Function, piece linear.Expr, t linear.Var, name string) lp.Row {
	gap := piece.Minus(linear.Of(t)).Scale(rational.Int(int64(f.Convexity())))
	return lp.Row{Name: name, Left: gap.Homogeneous(), Relation: lp.AtMost, RHS: gap.Constant.Neg()}
}

// signOf keeps a new variable ≥ 0 where the function plainly is, since a free one takes two columns.
func signOf(m lp.Model, p *lp.Problem, f lp.Function) lp.Interval {
	neverNegative := 0
	for _, piece := range f.Arguments {
		if isNeverNegative(m, p, piece) {
			neverNegative++
		}
	}
	liftedByAPiece := f.Operation == lp.Max && neverNegative > 0
	if f.Operation == lp.Abs || liftedByAPiece || neverNegative == len(f.Arguments) {
		return lp.NonNegative()
	}
	return lp.Interval{}
}

// isNeverNegative knows a linear piece that the variables' bounds keep ≥ 0, and a lone absolute value.
func isNeverNegative(m lp.Model, p *lp.Problem, piece linear.Expr) bool {
	if lp.IsLinear(piece) {
		least, _ := p.Extreme(piece, linear.Minimize)
		return least.Finite && least.Value.Sign() >= 0
	}
	v := piece.Terms[0].Var
	inner, isFunction := m.Function(v)
	return isFunction && inner.Operation == lp.Abs && piece.Minus(linear.Of(v)).IsZero()
}

// outermost returns the functions that stand in the objective and the rows themselves,
// if each is pushed towards its pieces there.
func outermost(m lp.Model, p *lp.Problem) ([]linear.Var, *Refusal) {
	var functions []linear.Var
	// push is 1 if e is pushed up, -1 if down, and 0 if both ways.
	check := func(e linear.Expr, push int, inObjective bool) *Refusal {
		for _, t := range e.Terms {
			f, isFunction := m.Function(t.Var)
			switch {
			case !isFunction, f.Operation == lp.Ratio && inObjective:
			case f.Operation == lp.Ratio:
				return &Refusal{t.Var, ratioAlone}
			case push*t.Coefficient.Sign() != -f.Convexity():
				return &Refusal{t.Var, notConvex(f.Operation, push, inObjective)}
			default:
				functions = append(functions, t.Var)
			}
		}
		return nil
	}
	refusal := check(p.Objective, p.Sense.Sign(), true)
	for _, row := range p.Rows {
		refusal = cmp.Or(refusal, check(row.Left, pushOf(row.Relation), false))
	}
	slices.Sort(functions)
	return slices.Compact(functions), refusal
}

// pushOf is 1 for a row that holds its left side up, -1 for one that holds it down, and 0 for both.
func pushOf(relation lp.Relation) int {
	switch relation {
	case lp.AtLeast:
		return 1
	case lp.AtMost:
		return -1
	default:
		return 0
	}
}

func notConvex(o lp.Operation, push int, inObjective bool) string {
	var name, held, pushed string
	switch o {
	case lp.Abs:
		name, held, pushed = "an absolute value", "above", "large"
	case lp.Max:
		name, held, pushed = "a maximum", "above", "large"
	default:
		name, held, pushed = "a minimum", "below", "small"
	}
	switch {
	case inObjective && o == lp.Abs:
		return "rewarding a large absolute value is not convex: the objective could have two separate peaks, " +
			"and a linear program has only one. " +
			"To try both signs in turn, write max(e, -e) in place of |e|, for one such term"
	case inObjective:
		return fmt.Sprintf("rewarding a %s value of %s is not convex, so each of its pieces must be tried in turn, "+
			"and only one term of the objective can be treated so. Merge the terms into one", pushed, name)
	case push == 0:
		return fmt.Sprintf("holding %s from both sides is not convex: two allowed points can have a forbidden one between them, "+
			"which never happens in a linear program. Limit it from %s only", name, held)
	}
	return fmt.Sprintf("asking %s to be %s is not convex: it is an either-or, "+
		"so two allowed points can have a forbidden one between them, which never happens in a linear program. "+
		"It can be limited from %s only; solve each case as a problem of its own", name, pushed, held)
}
