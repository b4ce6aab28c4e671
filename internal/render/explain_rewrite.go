package render

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

func (r *Renderer) explainRewrite(s *simplex.Step) []Text {
	switch r.View {
	case TableauView:
		return []Text{r.rowOperations(s), r.outcome(s)}
	case RevisedView:
		return []Text{r.etaUpdate(s), r.outcome(s)}
	default:
		return []Text{r.substitution(s), r.workedObjective(s), r.outcome(s)}
	}
}

func (r *Renderer) substitution(s *simplex.Step) Text {
	enter := r.Var(s.Move.Enter)
	var solved Text
	if len(s.Dict.Nonbasic()) <= alignedVariables {
		solved = ifShort(F(": {}", F("{} = {}", enter, r.DictionaryRow(s.Dict, s.Dict.Row(s.Move.Enter), r.Var))))
	}
	return F("The row of {} is solved for {}{}. That replaces {} in every other row.", r.Var(s.Move.Leave), enter, solved, enter)
}

// workedObjective shows the substitution in the objective, as an example of the rest.
func (r *Renderer) workedObjective(s *simplex.Step) Text {
	enter := s.Move.Enter
	if len(s.Dict.Nonbasic()) > alignedVariables || s.Before.Gain(s.Before.Column(enter)) == 0 {
		return nil
	}
	substituted := r.DictionaryRow(s.Before, objectiveRow, func(v linear.Var) Text {
		if v == enter {
			return F("({})", r.DictionaryRow(s.Dict, s.Dict.Row(enter), r.Var))
		}
		return r.Var(v)
	})
	return ifShort(F("So {}.", F("{} = {} = {}", r.Objective(s), substituted, r.DictionaryRow(s.Dict, objectiveRow, r.Var))))
}

func (r *Renderer) rowOperations(s *simplex.Step) Text {
	const most = 5
	i := s.Before.Row(s.Move.Leave)
	ops := r.Tableau(s.Before).Operations(i, s.Move.Enter)
	pivotRow, one := RowLabel(i), plain(rational.Int(1))
	scaling := F("{} ← {} ÷ {} makes the pivot element 1.", pivotRow, pivotRow, r.divisor(ops.Pivot))
	if ops.Pivot.IsOne() {
		scaling = F("The pivot element in {} is 1 already.", pivotRow)
	}
	var changed []int
	for k, multiple := range ops.Rows {
		if !multiple.IsZero() {
			changed = append(changed, k)
		}
	}
	if ops.Objective.Sign() != 0 {
		changed = append(changed, objectiveRow)
	}
	if len(changed) == 0 {
		return Sentences(scaling, Words("The rest of its column is 0 already."))
	}
	return Sentences(scaling, F("Then that row clears the rest of the column: {}.", List(len(changed), most+1, func(k int) Text {
		multiple := ops.Objective
		if changed[k] != objectiveRow {
			multiple = plain(ops.Rows[changed[k]])
		}
		row := RowLabel(changed[k])
		return F("{} ← {}", row, r.sum([]term{{one, row}, {multiple, pivotRow}}))
	})))
}

func (r *Renderer) etaUpdate(s *simplex.Step) Text {
	length := s.EtaCount()
	var product Text
	for k := length; k > 0; k-- {
		if k == length || k == 1 || length <= 4 {
			product = append(product, etaName(k)...)
		} else if k == 2 {
			product = append(product, Symbol("…")...)
		}
	}
	since := "the first B⁻¹"
	if length < s.Pivots {
		since = "the B⁻¹ that was last computed afresh"
	}
	return F("The column of {} replaces that of {} in B. The new B⁻¹ is {} times the old one: {} is the identity but for column {}, which turns B⁻¹a into a unit column. So B⁻¹ is {} times {}.",
		r.Var(s.Move.Enter), r.Var(s.Move.Leave), etaName(length), etaName(length), Count(s.Dict.Row(s.Move.Enter)+1), product, Words(since))
}

// outcome tells what a pivot did to the point and the objective.
func (r *Renderer) outcome(s *simplex.Step) Text {
	z, old, now := r.Objective(s), s.Before.Value(), s.Dict.Value()
	change := F("{} stays at {}.", z, r.Amount(now))
	if order := now.Cmp(old); order != 0 {
		way := pick(order, "rises", "falls")
		change = Either(ifShort(F("{} {} from {} to {}.", z, way, r.Amount(old), r.Amount(now))), F("{} {}.", z, way))
	}
	bad := s.Dict.Negative()
	switch {
	case s.Fault != simplex.Sound && len(bad) > 0:
		return F("The damage: {}, so the point is not feasible.", r.values(s.Dict, bad)).In(Bad)
	case s.Fault != simplex.Sound && s.Did == simplex.Repair && !s.Dict.DualFeasible():
		return Words("The damage: the dual dictionary is no longer feasible.").In(Bad)
	case s.Fault == simplex.Worsens && now.Cmp(old) != 0:
		return F("The damage: {}", change).In(Bad)
	case s.Did == simplex.Lift && len(bad) == 0:
		return Words("Every value is now ≥ 0, so ordinary pivots can begin.")
	case s.Did == simplex.Repair && len(bad) == 0:
		return Sentences(change, Words("No value is negative any more."))
	case s.Degenerate && s.Did == simplex.Repair:
		return Sentences(Words("The pivot was degenerate in the dual."), change)
	case s.Degenerate:
		return Sentences(Words("The pivot was degenerate: the basis changed, but not the point."), change)
	}
	return change
}
