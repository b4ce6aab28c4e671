package analysis

import (
	"context"
	"errors"
	"math"

	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Piece is a stretch of one right-hand side or cost, over which the optimum is Intercept + Slope × that number.
type Piece struct {
	lp.Interval
	Intercept, Slope rational.Number
}

// At returns the optimum at a right-hand side.
func (p Piece) At(rhs rational.Number) rational.Number { return p.Intercept.Add(p.Slope.Mul(rhs)) }

// Pieces are in order, and meet end to end.
type Pieces []Piece

// A ValueFunction is the optimum as a function of one right-hand side. Outside its pieces the problem is infeasible.
type ValueFunction struct {
	Row int
	Pieces
}

type valueSearch struct {
	ctx      context.Context
	progress func(int)
	solves   int
	p        *lp.Problem
	row      int
	// lifted is p with the row's right-hand side as the further variable rhs.
	lifted *lp.Problem
	rhs    linear.Var
}

// NewValueFunction takes a problem that has an optimum. It fails only if the context ends.
func NewValueFunction(ctx context.Context, p *lp.Problem, row int, progress func(int)) (ValueFunction, error) {
	f := ValueFunction{row, newValueSearch(ctx, p, row, progress).pieces()}
	if ctx.Err() != nil {
		return f, errStopped
	}
	return f, nil
}

var errStopped = errors.New("stopped before the value function was complete")

func newValueSearch(ctx context.Context, p *lp.Problem, row int, progress func(int)) *valueSearch {
	s := &valueSearch{ctx: ctx, progress: progress, p: p, row: row, lifted: p.Clone()}
	s.rhs = s.lifted.AddVariable(p.Namer().Name("rhs"), lp.Interval{})
	lifted := p.Rows[row].Shifted(p.Rows[row].RHS.Neg())
	lifted.Left = lifted.Left.Minus(linear.Of(s.rhs))
	s.lifted.Rows[row] = lifted
	return s
}

func (s *valueSearch) pieces() Pieces {
	domain := s.extent(s.lifted)
	if domain.IsFixed() {
		return Pieces{s.pieceAt(domain.Low.Value)}
	}
	return s.cover(domain)
}

func (s *valueSearch) solve(p *lp.Problem) *simplex.Step {
	s.solves++
	s.progress(s.solves)
	return simplex.Begin(p, simplex.DualStart).Finish(s.ctx, simplex.Plan{MaxPivots: math.MaxInt})
}

// extent returns the right-hand sides for which a lifted problem is feasible.
func (s *valueSearch) extent(lifted *lp.Problem) lp.Interval {
	end := func(sense linear.Sense) lp.Bound {
		q := lifted.Clone()
		q.Sense, q.Objective = sense, linear.Of(s.rhs)
		if last := s.solve(q); last.Kind == simplex.Optimal {
			return lp.At(last.Verdict.Objective)
		}
		return lp.Bound{}
	}
	return lp.Interval{Low: end(linear.Minimize), High: end(linear.Maximize)}
}

// pieceAt takes the line that the dual value gives at one right-hand side, and
// finds how far the optimum stays on it. At a breakpoint that may be no distance.
func (s *valueSearch) pieceAt(rhs rational.Number) Piece {
	last := s.solve(WithRHS(s.p, s.row, rhs))
	if last.Kind != simplex.Optimal {
		return Piece{} // stopped
	}
	piece := Piece{Slope: last.Verdict.Multipliers[s.row]}
	piece.Intercept = last.Verdict.Objective.Sub(piece.Slope.Mul(rhs))
	onLine := s.lifted.Clone()
	onLine.Rows = append(onLine.Rows, lp.Row{
		Left: s.p.Objective.Homogeneous().Minus(linear.Of(s.rhs).Scale(piece.Slope)), Relation: lp.Equal,
		RHS: piece.Intercept.Sub(s.p.Objective.Constant),
	})
	piece.Interval = s.extent(onLine)
	return piece
}

// cover returns the pieces of a gap between known breakpoints.
func (s *valueSearch) cover(gap lp.Interval) []Piece {
	if gap.IsFixed() || s.ctx.Err() != nil {
		return nil
	}
	piece := s.pieceAt(inside(gap))
	var pieces []Piece
	if piece.Low.Finite {
		pieces = s.cover(lp.Interval{Low: gap.Low, High: piece.Low})
	}
	if !piece.IsFixed() {
		pieces = append(pieces, piece)
	}
	if piece.High.Finite {
		pieces = append(pieces, s.cover(lp.Interval{Low: piece.High, High: gap.High})...)
	}
	return pieces
}

// inside returns a number of an interval, away from its ends if it has more than one.
func inside(r lp.Interval) rational.Number {
	switch one := rational.Int(1); {
	case r.Low.Finite && r.High.Finite:
		return r.Low.Value.Add(r.High.Value).Div(rational.Int(2))
	case r.Low.Finite:
		return r.Low.Value.Add(r.Low.Value.Abs()).Add(one)
	case r.High.Finite:
		return r.High.Value.Sub(r.High.Value.Abs()).Sub(one)
	}
	return rational.Number{}
}

// Around returns the pieces just left and just right of a number, or nil where there is none.
func (pieces Pieces) Around(x rational.Number) (left, right *Piece) {
	isAt := func(end lp.Bound) bool { return end.Finite && end.Value.Equal(x) }
	for k, piece := range pieces {
		if piece.Side(x) == 0 && !isAt(piece.Low) {
			left = &pieces[k]
		}
		if piece.Side(x) == 0 && !isAt(piece.High) {
			right = &pieces[k]
		}
	}
	return left, right
}

// Breakpoints returns the finite ends of the pieces, and the optimum at each.
func (pieces Pieces) Breakpoints() (rhs, optimum []rational.Number) {
	for k, piece := range pieces {
		if k == 0 && piece.Low.Finite && !piece.IsFixed() {
			rhs, optimum = append(rhs, piece.Low.Value), append(optimum, piece.At(piece.Low.Value))
		}
		if piece.High.Finite {
			rhs, optimum = append(rhs, piece.High.Value), append(optimum, piece.At(piece.High.Value))
		}
	}
	return rhs, optimum
}
