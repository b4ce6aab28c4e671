package tableau_test

import (
	"fmt"
	"slices"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

// eachStep visits every step with a whole dictionary, in walks of random problems under every start.
func eachStep(t *testing.T, visit func(*simplex.Step) string) {
	t.Helper()
	for seed := range 2000 {
		first := simplex.Begin(fixtures.Random(seed), simplex.Starts()[seed%4])
		for s := range first.Steps(t.Context(), simplex.Plan{Rule: simplex.Rules()[seed%5], MaxPivots: 100}) {
			if s.Stage() == simplex.Opening {
				continue
			}
			if complaint := visit(s); complaint != "" {
				t.Fatalf("seed %d, %v after %d pivots: %s", seed, s.Kind, s.Pivots, complaint)
			}
		}
	}
}

func revised(t *testing.T, s *simplex.Step, basis []linear.Var) *tableau.Revised {
	t.Helper()
	r, err := tableau.NewRevised(s.Equations(), s.Goal(), basis)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheRevisedMethodSaysTheSameAsTheDictionary(t *testing.T) {
	eachStep(t, func(s *simplex.Step) string {
		d, r := s.Dict, revised(t, s, s.Dict.Basic())
		for j, v := range d.Nonbasic() {
			if r.ReducedCost(v).Cmp(d.Cost(j)) != 0 {
				return "a reduced cost differs"
			}
			for i, rate := range r.Direction(v) {
				if !rate.Neg().Equal(d.Coefficient(i, j)) || !r.Values[i].Equal(d.Constant(i).Plain) {
					return "a column or a value differs"
				}
			}
		}
		return ""
	})
}

func TestRowOperationsGiveTheNextTableau(t *testing.T) {
	eachStep(t, func(s *simplex.Step) string {
		if s.Kind != simplex.Pivoted {
			return ""
		}
		convention, row := tableau.Convention(s.Pivots%2), s.Before.Row(s.Move.Leave)
		before, after := tableau.Of(s.Before, convention), tableau.Of(s.Dict, convention)
		ops := before.Operations(row, s.Move.Enter)
		if before.Corner().Add(ops.Objective.Scale(s.Dict.Constant(row).Plain)).Cmp(after.Corner()) != 0 {
			return "the corner differs"
		}
		for _, v := range before.Columns() {
			scaled := before.Entry(row, v).Div(ops.Pivot)
			if !scaled.Equal(after.Entry(row, v)) || before.Cost(v).Add(ops.Objective.Scale(scaled)).Cmp(after.Cost(v)) != 0 {
				return "the pivot row or the objective row differs"
			}
			for i, multiple := range ops.Rows {
				if i != row && !before.Entry(i, v).Add(multiple.Mul(scaled)).Equal(after.Entry(i, v)) {
					return "a row differs"
				}
			}
		}
		return ""
	})
}

func TestTheEtaFileMultipliesOutToTheInverse(t *testing.T) {
	eachStep(t, func(s *simplex.Step) string {
		file := s.EtaFile()
		if s.Kind != simplex.Pivoted {
			return ""
		}
		first, last := revised(t, s, file[0].Before.Basic()), revised(t, s, s.Dict.Basic())
		for _, unit := range tableau.Identity(len(first.B)) {
			column := first.Inverse.Apply(unit)
			for _, eta := range file {
				column = tableau.Of(eta.Before, tableau.NegatedCosts).Eta(eta.Before.Row(eta.Move.Leave), eta.Move.Enter).Apply(column)
			}
			if !slices.EqualFunc(column, last.Inverse.Apply(unit), rational.Number.Equal) || !slices.EqualFunc(last.B.Apply(column), unit, rational.Number.Equal) {
				return fmt.Sprint("the product has the column ", column)
			}
		}
		return ""
	})
}
