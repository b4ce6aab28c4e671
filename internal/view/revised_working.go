package view

import (
	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/tableau"
)

// inverseRows works the rows of B⁻¹ and B⁻¹b, side by side.
type inverseRows struct {
	*revisedView
	step *simplex.Step
}

func (v *revisedView) Calculations(s *simplex.Step) []Calculation {
	if !s.HasDictionary() {
		return v.dictionaryView.Calculations(s)
	}
	r := inverseRows{v, s}
	var all []Calculation
	if s.Kind == simplex.Pivoted {
		pivotRow := s.Dict.Row(s.Move.Enter)
		all = append(all, r.introduction, func() Table { return r.dividing(pivotRow) })
		for i := range s.Dict.Basic() {
			if i != pivotRow {
				all = append(all, func() Table { return r.adding(i, pivotRow) })
			}
		}
	}
	if s.Kind == simplex.Pivoted || pricesOut(s) {
		all = append(all, r.multipliers)
	}
	return all
}

func (r inverseRows) introduction() Table {
	return remark(F("Multiplying B⁻¹ and B⁻¹b by {} does this to their rows:", etaName(r.step.EtaCount())))
}

func (r inverseRows) newSum() *columnSum {
	heads := make([]Text, len(r.step.Dict.Basic()), len(r.step.Dict.Basic())+1)
	heads[0] = InverseName.In(Muted)
	return &columnSum{numbers: r.names.Numbers, heads: append(heads, Cat(InverseName, Name("b", 0)).In(Muted))}
}

func inverseRowName(i int) Text { return F("row {}", Count(i+1)) }

func (r inverseRows) row(i int) numberRow {
	revised := r.at(r.step)
	return func(column int) dictionary.Amount {
		if column < len(r.step.Dict.Basic()) {
			return notation.WithoutM(revised.inverse(i, column))
		}
		return r.step.Dict.Constant(i)
	}
}

// entering returns row i's entry in B⁻¹a before the pivot.
func (r inverseRows) entering(i int) dictionary.Amount {
	return notation.WithoutM(tableau.Of(r.step.Before, tableau.NegatedCosts).Entry(i, r.step.Move.Enter))
}

// The old rows are got back from the new ones, which spares inverting the old B.

func (r inverseRows) dividing(i int) Table {
	sum, name, element := r.newSum(), inverseRowName(i), r.entering(i)
	if element.Plain.IsOne() {
		return remark(F("B⁻¹a has 1 in {}, which stays as it is.", name))
	}
	sum.add(name, func(column int) dictionary.Amount { return times(element, r.row(i)(column)) })
	sum.divideBy(element.Plain)
	sum.gives(renewed(name), r.row(i))
	return Table{Caption: F("B⁻¹a has {} in {}", r.names.Amount(element), name), Grid: sum.grid()}
}

func (r inverseRows) adding(i, pivotRow int) Table {
	sum, name, entry := r.newSum(), inverseRowName(i), r.entering(i)
	if entry.Sign() == 0 {
		return remark(F("B⁻¹a has 0 in {}, which stays as it is.", name))
	}
	sum.add(name, func(column int) dictionary.Amount { return r.row(i)(column).Add(times(entry, r.row(pivotRow)(column))) })
	sum.addMultiple(entry.Neg(), renewed(inverseRowName(pivotRow)), r.row(pivotRow))
	sum.gives(renewed(name), r.row(i))
	return Table{Caption: F("B⁻¹a has {} in {}", r.names.Amount(entry), name), Grid: sum.grid()}
}

func (r inverseRows) multipliers() Table {
	sum, y := r.newSum(), Name("y", 0)
	sum.heads = sum.heads[:len(sum.heads)-1]
	for i, basic := range r.step.Dict.Basic() {
		sum.addMultiple(r.step.Goal().Coefficient(basic), inverseRowName(i), r.row(i))
	}
	sum.gives(Either(When(r.step.Kind != simplex.Started, renewed(y)), y), func(column int) dictionary.Amount { return r.at(r.step).multiplier(column) })
	return Table{Caption: F("{} is the sum of each basic cost × its row", y), Grid: sum.grid()}
}
