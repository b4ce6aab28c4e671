package analysis

import (
	"context"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A CostFunction is the optimum as a function of one cost. Outside its pieces the problem is unbounded.
type CostFunction struct {
	Variable linear.Var
	Pieces
	Points []lp.Point // for each piece, a point that is optimal all along it
}

// NewCostFunction takes a problem that has an optimum. It fails only if the context ends.
func NewCostFunction(ctx context.Context, p *lp.Problem, x linear.Var, progress func(int)) (CostFunction, error) {
	// A cost is a right-hand side of the dual, which has the same optimum.
	search := newValueSearch(ctx, p.Dual(), int(x), progress)
	f := CostFunction{Variable: x, Pieces: search.pieces()}
	for _, piece := range f.Pieces {
		if last := search.solve(WithCost(p, x, inside(piece.Interval))); last.Verdict != nil {
			f.Points = append(f.Points, last.Verdict.Point)
		}
	}
	if ctx.Err() != nil {
		return f, errStopped
	}
	return f, nil
}
