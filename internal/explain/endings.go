package explain

import (
	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

func optimal(show *view.Display, s *simplex.Step) Explanation {
	signs, value := signsOf(show, s), show.Value(s).In(Strong)
	why := F("No {} is {}: no variable can {} {}. So {} is the optimum.",
		signs.cost(1), signs.improving(), notation.BySense(s.Sense(), "raise", "lower"), show.Real(s), value)
	if len(s.Dict.Nonbasic()) == 0 {
		why = F("No variable is nonbasic, so the equations have just this one solution, and {} is the optimum.", value)
	}
	if s.IsFlipped() {
		why = Sentences(why, F("Changing the sign back gives the maximum, {}.", notation.Equation(show.Z(), show.Num(s.Verdict.Objective)).In(Strong)))
	}
	if a := s.Verdict.Answer; a != nil && a.Unattained {
		why = Sentences(why, Words("That holds for the linear program; the ratio itself only approaches this value."))
	}
	if s.Stage() == simplex.PenaltyStage {
		why = Sentences(why, Words("Every artificial is 0, so the point is feasible."))
	}
	agrees := F("The dual dictionary is feasible too, and its value agrees: {}.", notation.Equation(show.D(), show.Amount(s.Dict.Value())))
	return Explanation{Main: why, Dual: Sentences(agrees, partnersUnlikeDualValues(show, s), usedUpDualValues(show, s))}
}

// A mismatch is a reason why the dual dictionary does not show a row's dual value under that row's name.
type mismatch int8

const (
	holdsM mismatch = iota
	ownVariable
	oppositeRow
	upperEndOnly
	unsigned
)

// partnersUnlikeDualValues gives each such reason that applies, for the first row that it applies to.
func partnersUnlikeDualValues(show *view.Display, s *simplex.Step) Text {
	var sentences []Text
	told := map[mismatch]bool{}
	for i := range s.Form.Original.Rows {
		v, found := s.Form.RowVariable(s.Form.EquationOf(i))
		if !found || partnerValue(s, v).Cmp(notation.WithoutM(s.Verdict.Multipliers[i])) == 0 {
			continue
		}
		if reason, sentence := mismatchAt(show, s, i, v); !told[reason] {
			told[reason], sentences = true, append(sentences, sentence)
		}
	}
	return Sentences(sentences...)
}

// partnerValue returns the value of v's partner in the dual dictionary.
func partnerValue(s *simplex.Step, v linear.Var) dictionary.Amount {
	if j := s.Dict.Column(v); j >= 0 {
		return s.Dict.Dual().Constant(j)
	}
	return dictionary.Amount{}
}

func mismatchAt(show *view.Display, s *simplex.Step, i int, v linear.Var) (mismatch, Text) {
	row, partner, dualValue := s.Form.Original.Rows[i], show.Partner(v), show.Num(s.Verdict.Multipliers[i])
	shown := notation.Equation(partner, show.Amount(partnerValue(s, v)))
	switch {
	case !partnerValue(s, v).M.IsZero():
		return holdsM, F("It has {}. The proof takes a large enough number for M, and gives {} the dual value {}.", shown, User(row.Name), dualValue)
	case s.Form.IsOpposite(i):
		return oppositeRow, F("Its {} belongs to {} as that was rewritten. The dual value of the row as written is {}.", shown, User(row.Name), dualValue)
	case row.Relation == lp.Equal:
		cost := show.Num(s.Form.Equations.Objective.Coefficient(v))
		return ownVariable, Sentences(
			F("The dual value of {} is {}.", User(row.Name), dualValue),
			F("The {} shown here is something else: the gap between that and {}, the cost of {}.", shown, cost, show.Var(v)))
	case row.Relation == lp.Between:
		return upperEndOnly, F("Its {} is for the upper end of {} alone, and is never negative. The dual value of the whole range is {}.", shown, User(row.Name), dualValue)
	}
	return unsigned, F("Its variables are all ≥ 0, so it has {} where the dual value of {} is {}.", shown, User(row.Name), dualValue)
}

func infeasible(show *view.Display, s *simplex.Step) Explanation {
	d, dead := s.Dict, s.Move.Leave
	var e Explanation
	switch {
	case !s.HasDictionary():
		e.Main = F("After the substitutions, the equality {} reads {}, which is false.",
			show.Equations(s.Form.Variable(dead).Row), notation.Equation(Number("0"), show.Num(d.ValueOf(dead))))
	case dead != simplex.None:
		e.Main = F("{} is negative, and its row has no {}, so no variable can raise it.", show.Values(d, dead), signsOf(show, s).raisingEntry())
		e.Dual = F("In the dual, {} meets no limit: that dictionary's objective improves without end.", show.Partner(dead))
	case s.Stage() == simplex.X0Stage:
		x0 := show.Var(simplex.X0)
		e.Main = F("No variable can raise {}, so {} cannot get below {}. Only {} = 0 would satisfy the rows as written.",
			show.Objective(s), x0, show.Num(d.ValueOf(simplex.X0)), x0)
	default:
		var sum rational.Number
		for _, a := range s.BasicHelpers() {
			sum = sum.Add(d.ValueOf(a))
		}
		e.Main = F("No variable can lower the sum of the artificials, which is still {}. Only a sum of 0 would satisfy the rows as written.", show.Num(sum))
	}
	if len(s.Form.Added) == 0 { // an added row leaves the problem itself as it was
		e.Main = Sentences(e.Main, Words("The problem has no feasible point.").In(Strong))
	}
	return e
}

func unbounded(show *view.Display, s *simplex.Step) Explanation {
	v := s.Move.Enter
	return Explanation{
		Main: Sentences(
			F("{} can grow for ever without making any variable negative, and each unit of it {} {} by {}.",
				show.Var(v), improves(s), show.Real(s), show.Amount(costOf(s, v).Abs())),
			When(s.IsFlipped(), F("As {} falls, its negative {} rises.", show.Real(s), show.Z())),
			Words("The problem is unbounded.").In(Strong)),
		Dual: F("In the dual, {} is negative and nothing can raise it: the dual is infeasible.", show.Partner(v)),
	}
}

func stopped(_ *view.Display, s *simplex.Step) Explanation {
	return said(F("The walk was stopped after {}, before any verdict.", Counted(s.Pivots, "pivot")))
}
