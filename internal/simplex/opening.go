package simplex

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// Begin returns the first step of a walk: the problem as written.
func Begin(p *lp.Problem, start Start) *Step { return NewForm(p, start).begin() }

func (f *Form) begin() *Step {
	goal := f.RealObjective()
	return (&Step{Kind: Stated, Form: f, state: state{goal: &goal}}).settle()
}

// FirstDictionary goes on to the Started step, or to the verdict if a
// contradictory equality comes first.
func (s *Step) FirstDictionary() *Step {
	for s.stage == Opening && !s.Kind.IsFinal() {
		s = s.open()
	}
	return s
}

// Statement returns the problem as it stands at a step that has no dictionary.
func (s *Step) Statement() *lp.Problem {
	f := s.Form
	switch s.Kind {
	case Stated:
		if origin := f.Original.Origin; origin != nil {
			return origin.Model.Problem
		}
		return f.Original
	case Linearized:
		return s.Rewrite().Result
	case Eliminated:
		return s.Elimination().Result
	case Replaced:
		return f.NonNegative
	case Bounded:
		return f.OneSided
	case Flipped:
		return f.withRealObjective(f.OneSided)
	case Slacked:
		return f.withRealObjective(f.Equations)
	case Negated:
		return f.withRealObjective(f.Signed)
	default:
		return f.withRealObjective(f.System)
	}
}

func (f *Form) withRealObjective(p *lp.Problem) *lp.Problem {
	q, goal := *p, f.RealObjective()
	q.Sense, q.Objective = goal.Sense, goal.Plain
	return &q
}

// IsFlipped reports whether the step's objective has been turned into its negative.
func (s *Step) IsFlipped() bool {
	return s.Form.IsFlipped() && (s.Kind == Flipped || !s.Kind.PrecedesSlacks())
}

// Under returns a step as it looks under other conventions. It is only for looking at.
func (s *Step) Under(c Conventions) *Step {
	form, other := *s.Form, *s
	form.Conventions, other.Form = c, &form
	changes := form.IsFlipped() != s.Form.IsFlipped() && !s.InPhaseOne()
	if s.stage == ArtificialSum {
		changes = c.MaximizeInPhaseOne != s.Form.MaximizeInPhaseOne
	}
	if changes && !s.HasStandIn() {
		other.goal = &dictionary.Objective{Sense: s.goal.Sense.Opposite(), Plain: s.goal.Plain.Neg(), Penalty: s.goal.Penalty.Neg()}
		if s.Dict != nil {
			other.Dict = s.Dict.WithObjective(*other.goal)
		}
	}
	return &other
}

// Rewrite returns what a Linearized step did.
func (s *Step) Rewrite() lp.Rewrite { return s.Form.Original.Origin.Rewrites[s.rewrite-1] }

// Elimination returns what an Eliminated step did.
func (s *Step) Elimination() lp.Elimination { return s.Form.Eliminations[s.eliminated-1] }

// EliminationsSoFar returns the eliminations up to an Eliminated step, its own included.
func (s *Step) EliminationsSoFar() []lp.Elimination { return s.Form.Eliminations[:s.eliminated] }

// preparations returns, in order, the steps that this problem needs before it has a dictionary.
func (f *Form) preparations() []Kind {
	var kinds []Kind
	add := func(kind Kind, needed bool) {
		if needed {
			kinds = append(kinds, kind)
		}
	}
	add(Replaced, slices.ContainsFunc(f.Replacements, lp.Replacement.IsForSign))
	add(Bounded, f.OneSided != f.NonNegative)
	add(Flipped, f.IsFlipped())
	add(Slacked, len(f.Slacks) > 0)
	add(Negated, len(f.Negated) > 0)
	add(ArtificialsAdded, len(f.Artificials()) > 0)
	add(BasisSplit, f.rebuilt != nil && !f.Pasted)
	add(BasisInverted, f.rebuilt != nil && !f.Pasted)
	return kinds
}

// open takes the next step on the way to the first dictionary.
func (s *Step) open() *Step {
	f := s.Form
	if origin := f.Original.Origin; origin != nil && s.Kind.ShowsModel() && s.rewrite < len(origin.Rewrites) {
		next := s.follow(Linearized)
		next.rewrite = s.rewrite + 1
		return next.settle()
	}
	if mayEliminate := s.Kind.ShowsModel() || s.Kind == Eliminated; mayEliminate && s.eliminated < len(f.Eliminations) {
		next := s.follow(Eliminated)
		next.eliminated = s.eliminated + 1
		return next.settle()
	}
	if s.Dict == nil {
		due := f.preparations()
		if done := slices.Index(due, s.Kind) + 1; done < len(due) {
			return s.follow(due[done]).settle()
		}
	}
	if f.rebuilt != nil {
		next := s.follow(Started)
		next.Dict, next.dropped = f.rebuilt.dict, f.rebuilt.dropped
		return next.enter(f.firstGoal())
	}
	if s.Dict == nil {
		next := s.follow(Arranged)
		next.Dict = f.layout()
		if next.unsolvedRow() < 0 {
			return next.becomeFirst()
		}
		next.Dict = next.Dict.WithObjective(f.RealObjective())
		return next.settle()
	}
	if i := s.unsolvedRow(); i >= 0 {
		return s.solveEquality(i)
	}
	return s.follow(Started).becomeFirst()
}

func (s *Step) becomeFirst() *Step {
	s.Kind = Started
	return s.enter(s.Form.firstGoal())
}

func (s *Step) unsolvedRow() int {
	return slices.IndexFunc(s.Dict.Basic(), func(v linear.Var) bool { return s.Form.Variable(v).Role == Placeholder })
}

// solveEquality deals with row i, which reads 0 = constant + terms.
func (s *Step) solveEquality(i int) *Step {
	d := s.Dict
	placeholder := d.Basic()[i]
	j := columnToSolveFor(d, i)
	switch {
	case j < 0 && d.ConstantSign(i) == 0:
		return s.dropRow(placeholder)
	case j < 0:
		return s.deadRow(placeholder)
	}
	next := s.follow(RowSolved)
	next.Move, next.Equation = Move{d.Nonbasic()[j], placeholder}, s.Form.Variable(placeholder).Row
	next.Dict = d.Eliminate(i, j)
	return next.settle()
}

// columnToSolveFor prefers a variable that gets a value ≥ 0, then one that
// occurs in few rows, so that little has to be substituted. It returns -1 if
// the row holds no variable.
func columnToSolveFor(d *dictionary.Dictionary, i int) int {
	best, bestCost := -1, 0
	for j := range d.Nonbasic() {
		if d.CoefficientSign(i, j) == 0 {
			continue
		}
		cost := 0
		if d.CoefficientSign(i, j) == d.ConstantSign(i) {
			cost = len(d.Basic())
		}
		for k := 0; k < len(d.Basic()) && (best < 0 || cost < bestCost); k++ {
			if d.CoefficientSign(k, j) != 0 {
				cost++
			}
		}
		if best < 0 || cost < bestCost {
			best, bestCost = j, cost
		}
	}
	return best
}

// dropRow removes the row of a helper that no real variable can replace.
func (s *Step) dropRow(helper linear.Var) *Step {
	next := s.follow(RowDropped)
	next.Move.Leave, next.Equation = helper, s.Form.Variable(helper).Row
	i := s.Dict.Row(helper)
	next.Dict = s.Dict.WithRows(slices.Delete(slices.Clone(s.Dict.Basic()), i, i+1))
	next.dropped, next.etas = append(slices.Clone(s.dropped), next.Equation), nil
	next.clearing = s.stage == ArtificialSum
	if next.clearing {
		// The artificial goes with its row, so the sum must do without its name.
		weight := s.goal.Plain.Coefficient(helper)
		next.goal = &dictionary.Objective{Sense: s.goal.Sense, Plain: s.goal.Plain.Plus(s.Dict.Expr(helper).Minus(linear.Of(helper)).Scale(weight))}
	}
	return next.settle()
}
