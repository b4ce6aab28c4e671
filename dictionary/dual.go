package dictionary

import (
	"pivotlab/linear"
	"pivotlab/rational"
)

// Equations is what can be read from a dictionary and from its dual alike.
type Equations interface {
	Sense() linear.Sense
	Basic() []linear.Var
	Nonbasic() []linear.Var
	Constant(i int) Amount
	Coefficient(i, j int) rational.Number
	Value() Amount
	Cost(j int) Amount
}

// Dual returns the dual dictionary: the negative transpose of d in its
// maximising form. In it, each Var stands for that variable's dual partner.
// Entries are computed as they are read.
func (d *Dictionary) Dual() Equations { return dual{d} }

type dual struct{ primal *Dictionary }

func (dual) Sense() linear.Sense      { return linear.Maximize }
func (t dual) Basic() []linear.Var    { return t.primal.nonbasic }
func (t dual) Nonbasic() []linear.Var { return t.primal.basic }
func (t dual) Cost(j int) Amount      { return t.primal.Constant(j).Neg() }
func (t dual) Value() Amount          { return t.transposed(t.primal.Value()) }
func (t dual) Constant(i int) Amount  { return t.transposed(t.primal.Cost(i)) }

func (t dual) transposed(a Amount) Amount { return a.Scale(t.primal.sense.Factor().Neg()) }

func (t dual) Coefficient(i, j int) rational.Number { return t.primal.Coefficient(j, i).Neg() }
