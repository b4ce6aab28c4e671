package render

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
)

// ExplainInDual is [Renderer.Explain] for a student who is working in the dual pane.
func (r *Renderer) ExplainInDual(m Moment) []Text {
	s, move := m.Step, m.Move()
	task := s.Task()
	if !m.Choosing() || task != simplex.Improve && task != simplex.Repair || m.Beat == SecondChoice && m.Second == simplex.None {
		return r.Explain(m)
	}
	first, objective := r.Partner(m.First), r.dualObjective(s)
	switch {
	case m.Beat == FirstChoice && task == simplex.Improve:
		return []Text{
			F("{} is negative, so the dual is not feasible. It leaves, which brings it to 0. Any negative dual variable may be chosen.", first),
			F("In the primal, that is {} entering.", r.Var(m.First)),
		}
	case m.Beat == FirstChoice:
		return []Text{
			F("The dual is feasible, so this is an ordinary pivot. {} has a positive coefficient in {}, so it may enter.", first, objective),
			F("In the primal, that is the negative {} leaving.", r.Var(m.First)),
		}
	}
	second, ratio := r.Partner(m.Second), r.Amount(ratioOf(m, m.Second))
	test := F("Only a variable with a positive coefficient in the row of {} can raise it. Its ratio is what {} loses for each unit that {} gains. None is less than that of {}, {}, so it enters.",
		first, objective, first, second, ratio)
	if task == simplex.Repair {
		test = F("As {} grows, only rows with a negative coefficient for it fall. None reaches 0 before {} does, at {}, so it leaves.", first, second, ratio)
	}
	return []Text{test, F("In the primal, {} enters and {} leaves, by the same ratios.", r.Var(move.Enter), r.Var(move.Leave))}
}
