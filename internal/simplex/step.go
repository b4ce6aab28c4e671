// Package simplex walks a linear program from its statement to a proven verdict.
//
// Whatever happens is a [Step]: a value that holds what happened and all that
// is needed to go on. [Step.Next] takes the rule's way, [Step.Make] takes any
// pivot, and neither changes the step it starts from. The package holds facts
// and no sentences; package explain puts them into words.
package simplex

import (
	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A Move is a pivot, named by its two variables.
type Move struct{ Enter, Leave linear.Var }

// A Step is one event of a walk. It never changes.
type Step struct {
	Kind   Kind
	Form   *Form
	Dict   *dictionary.Dictionary // after the step; nil while there is none
	Before *dictionary.Dictionary // before the step
	Pivots int                    // how many have been made, this one included
	Phase  int                    // 1 or 2; 0 before the first dictionary

	Move         Move    // Pivoted, RowSolved; for a ray or a dead row, the one variable concerned
	Did          Task    // Pivoted: what the pivot was for
	Rule         Rule    // Pivoted, Cycled: the rule that was in force
	Fault        Fault   // Pivoted: what was wrong with it
	Degenerate   bool    // Pivoted: whether the objective stood still on a zero ratio
	Equation     int     // RowSolved, RowDropped, RowAdded: the row of Form.System
	EndsPhaseOne bool    // Restored: the objective returns because the helpers are gone
	Replaces     *lp.Row // RowAdded: the added row that gave up its place, if any
	FirstSeen    int     // Cycled, Returned: the number of pivots at the earlier visit
	Verdict      *Verdict

	state
	due        action
	rewrite    int // Linearized: how many of the origin's rewrites are done
	eliminated int // Eliminated: how many of the eliminations are done
}

// A Stage tells which objective a walk is working on.
type Stage int8

// The stages.
const (
	Opening       Stage = iota
	RealStage           // the problem's own objective
	X0Stage             // maximise -x0
	ArtificialSum       // minimise the sum of the artificials
	PenaltyStage        // the objective with artificials at cost M
	BetweenStages       // the helpers are gone and the objective is not yet back
)

// state is what one step hands to the next.
type state struct {
	stage       Stage
	goal        *dictionary.Objective // the stage's objective, before pricing out
	byDual      bool                  // the dual simplex method is at work
	standIn     *dictionary.Objective // its objective for the time being
	clearing    bool                  // artificials at zero are being pivoted out
	chasingM    bool                  // only the M part of the objective counts
	visits      visits
	reference   []linear.Var // the basis whose rows carry ε1, ε2, …
	dropped     []int        // redundant equations
	x0Basis     []linear.Var // the basis to whose rows x0 was added
	etas        *etaLink
	hadPhaseOne bool // x0 or the artificials have come and gone
}

// Stage tells which objective the walk is working on.
func (s *Step) Stage() Stage { return s.stage }

// HasDictionary reports whether the first dictionary is complete, so that the step has a point and a dual.
func (s *Step) HasDictionary() bool { return s.stage != Opening }

// InPhaseOne reports whether the walk is using x0 or the sum of the artificials to find a feasible point.
func (s *Step) InPhaseOne() bool {
	return s.stage == X0Stage || s.stage == ArtificialSum || s.stage == BetweenStages
}

// InPhaseTwo reports whether the problem's own objective is back after a phase 1.
func (s *Step) InPhaseTwo() bool { return s.hadPhaseOne && s.stage == RealStage }

// HasHelperObjective reports whether another objective stands in the place of the problem's own.
func (s *Step) HasHelperObjective() bool { return s.HasStandIn() || s.InPhaseOne() }

// ByDual reports whether the dual simplex method is at work.
func (s *Step) ByDual() bool { return s.byDual }

// HasStandIn reports whether the objective is replaced for the sake of the dual simplex method.
func (s *Step) HasStandIn() bool { return s.standIn != nil }

// ChasingM reports whether only the M part of the objective counts for now.
func (s *Step) ChasingM() bool { return s.chasingM }

// Goal returns the dictionary's objective as it was before pricing out.
func (s *Step) Goal() dictionary.Objective {
	if s.standIn != nil {
		return *s.standIn
	}
	return *s.goal
}

// Sense tells whether the objective of this step is maximised or minimised.
func (s *Step) Sense() linear.Sense { return s.Goal().Sense }

// Priced returns the basic variables that this step replaced in the objective.
func (s *Step) Priced() []linear.Var {
	// A pasted table comes priced out, and solving the equalities has done it on the way.
	isFirstPricing := s.Kind == Started && s.Before == nil && !s.Form.Pasted
	if !isFirstPricing && s.Kind != Restored {
		return nil
	}
	var priced []linear.Var
	for _, v := range s.Dict.Basic() {
		if s.Goal().Coefficient(v).Sign() != 0 {
			priced = append(priced, v)
		}
	}
	return priced
}

// follow begins the step after s. The caller fills it in and calls settle.
func (s *Step) follow(kind Kind) *Step {
	next := &Step{
		Kind: kind, Form: s.Form, Dict: s.Dict, Before: s.Dict, Pivots: s.Pivots,
		Move: Move{None, None}, state: s.state,
	}
	if kind != Pivoted {
		next.etas = s.etas.pinned(s.Dict)
	}
	return next
}

func (s *Step) settle() *Step {
	if s.Phase == 0 {
		s.Phase = s.NextPhase()
	}
	s.due = s.agenda()
	return s
}

// NextPhase returns the phase to which a pivot from this step would belong.
func (s *Step) NextPhase() int {
	switch {
	case s.stage == Opening:
		return 0
	case s.HasHelperObjective() || !s.Dict.Feasible() || s.PaysPenalty():
		return 1
	}
	return 2
}

// PaysPenalty reports whether the objective's value holds M, as it does while an artificial is positive.
func (s *Step) PaysPenalty() bool { return !s.Dict.Value().M.IsZero() }

// enter begins a stage, whose objective is priced out in the dictionary.
func (s *Step) enter(stage Stage, goal dictionary.Objective) *Step {
	s.Dict = s.Dict.WithObjective(goal)
	s.state = state{stage: stage, goal: &goal, dropped: s.dropped, x0Basis: s.x0Basis, etas: s.etas, hadPhaseOne: s.hadPhaseOne}
	return s.afresh()
}

// afresh forgets the bases visited, which belong to another objective or method.
func (s *Step) afresh() *Step {
	s.visits, s.reference = visits{}.add(s), s.Dict.Basic()
	return s.settle()
}

// IsFeasible reports whether no value is negative and no helper is above 0.
func (s *Step) IsFeasible() bool { return s.Dict.Feasible() && len(s.PositiveHelpers()) == 0 }

// PointIsFeasible reports whether the dictionary's point satisfies the problem as
// written. It may although the dictionary is not feasible, if a free variable's part is negative.
func (s *Step) PointIsFeasible() bool {
	return s.IsFeasible() || s.Form.Original.CheckPoint(s.Form.Point(s.Dict)) == nil
}
