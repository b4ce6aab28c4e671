package analysis

import (
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
	"pivotlab/tableau"
)

// A RankOneUpdate is a pivot seen as B + u·eᵀ, where e is the unit column of the pivot row,
// and the Sherman–Morrison formula for the inverse of that.
type RankOneUpdate struct {
	Pivot         *simplex.Step
	Row           int
	Before, After *tableau.Revised
	U, V          []rational.Number // V is B⁻¹u
	Divisor       rational.Number   // 1 + eᵀv
	Eta           []rational.Number // e − v ÷ Divisor: the one column in which the eta matrix is not the identity
}

// NewRankOneUpdate takes a Pivoted step apart.
func NewRankOneUpdate(pivot *simplex.Step) RankOneUpdate {
	r := RankOneUpdate{Pivot: pivot, Row: pivot.Dict.Row(pivot.Move.Enter)}
	r.Before, r.After = pivot.Matrices(pivot.Before.Basic()), pivot.Matrices(pivot.Dict.Basic())
	one := rational.Int(1)
	r.U = lp.Along(r.Before.Column(pivot.Move.Enter), r.Before.Column(pivot.Move.Leave), one.Neg())
	r.V = r.Before.Inverse.Apply(r.U)
	r.Divisor = one.Add(r.V[r.Row])
	r.Eta = lp.Along(r.Unit(), r.V, r.Divisor.Inv().Neg())
	return r
}

// Unit returns e.
func (r RankOneUpdate) Unit() []rational.Number {
	e := make([]rational.Number, len(r.U))
	e[r.Row] = rational.Int(1)
	return e
}
