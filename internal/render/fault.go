package render

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// FirstFault tells what is wrong with a first choice, or returns nothing.
func (r *Renderer) FirstFault(s *simplex.Step, first linear.Var) Text {
	d, v, z := s.Dict, r.Var(first), r.Objective(s)
	switch s.JudgeFirst(first) {
	case simplex.Worsens:
		return F("{} should not enter: its {}{} is {}, so each unit of it would {} {}. Only a {} {} promises a gain here.",
			v, r.costWord(1), r.costPlace(s), r.Amount(r.shownCost(d, first)), bySense(d.Sense(), "lower", "raise"), z, r.improvingSign(d.Sense()), r.costWord(1))
	case simplex.NoGain:
		if d.Gain(d.Column(first)) > 0 {
			return F("{} should not enter yet: it does not lower the artificials, and feasibility comes first.", v)
		}
		return F("{} should not enter: its {}{} is 0, so {} would gain nothing, while another variable still improves it.", v, r.costWord(1), r.costPlace(s), z)
	case simplex.NotX0:
		return F("The ratio test only keeps values ≥ 0, and here some are negative already. {} must enter first, since it raises every row at once.", r.Var(simplex.X0))
	case simplex.RowNotNegative:
		return F("{} is not negative, so its row needs no repair. In the dual simplex method a negative variable leaves.", r.values(d, []linear.Var{first}))
	case simplex.NotHelper:
		return F("Phase 1 has reached its goal. What is left to do is to pivot {} out of the basis.", r.vars(s.Firsts()))
	default:
		return nil
	}
}

// Fault tells what is wrong with a pivot, or returns nothing.
func (r *Renderer) Fault(s *simplex.Step, move simplex.Move) Text {
	if !s.CanPivot() {
		return F("The walk is over before this pivot: the problem is {}.", Words(s.Kind.String()))
	}
	fault := s.Judge(move)
	first, second := s.Task().Choices(move)
	switch {
	case fault == simplex.Sound:
		return nil
	case fault.Impossible():
		return r.impossibility(s, move, fault)
	case s.JudgeFirst(first) != simplex.Sound:
		return Sentences(r.FirstFault(s, first), r.damage(s, move))
	case fault == simplex.NotHelper:
		return F("{} is an artificial too. A variable of the problem itself has to take the row of {}.", r.Var(second), r.Var(first))
	case fault == simplex.NotMostNegative:
		return Sentences(F("{} has to lift the most negative row, that of {}; this one stops it too soon.", r.Var(first), r.Var(s.Seconds(first)[0])), r.damage(s, move))
	case fault == simplex.WrongSignEntry:
		return Sentences(r.wrongSign(s, move), r.damage(s, move))
	}
	m := Moment{Step: s, First: first}
	best := s.Seconds(first)[0]
	comparison := F("The ratio of {} is {}, but that of {} is less: {}.", r.Var(second), r.Amount(ratioOf(m, second)), r.Var(best), r.Amount(ratioOf(m, best)))
	var zero Text
	if fault == simplex.SkipsZeroRatio {
		zero = Words("A ratio of 0 counts like any other.")
	}
	return Sentences(comparison, zero, r.damage(s, move))
}

func (r *Renderer) impossibility(s *simplex.Step, move simplex.Move, fault simplex.Fault) Text {
	d := s.Dict
	switch {
	case fault == simplex.NotNonbasic && d.Row(move.Enter) >= 0:
		return F("{} cannot enter, since it is basic already. The nonbasic variables are {}.", r.Var(move.Enter), Either(r.vars(d.Nonbasic()), Words("none")))
	case fault == simplex.NotNonbasic:
		return F("{} cannot enter, since it is not in this {}.", r.Var(move.Enter), r.Table())
	case fault == simplex.NotBasic:
		return F("{} cannot leave, since it is not basic. The basic variables are {}.", r.Var(move.Leave), Either(r.vars(d.Basic()), Words("none")))
	}
	return F("{} does not occur in the row of {}: the pivot element is 0, so the row cannot be solved for it.", r.Var(move.Enter), r.Var(move.Leave))
}

func (r *Renderer) wrongSign(s *simplex.Step, move simplex.Move) Text {
	entry := r.Num(r.shownEntry(s.Dict, move))
	if s.Task() == simplex.Repair {
		return F("{} has {} in the row of {}, so it would push that value further down. Only a {} raises it.", r.Var(move.Enter), entry, r.Var(move.Leave), r.limitingEntry(-1))
	}
	return F("The row of {} has {} for {}, so {} rises as {} grows and sets no limit. In a {}, only a {} limits.",
		r.Var(move.Leave), entry, r.Var(move.Enter), r.Var(move.Leave), r.Var(move.Enter),
		pick(boolCount(r.View == DictionaryView), "dictionary", [...]string{"", "tableau", "column B⁻¹a"}[r.View]), r.limitingEntry(1))
}

// damage tells what a faulty pivot would break.
func (r *Renderer) damage(s *simplex.Step, move simplex.Move) Text {
	after := s.Make(move, simplex.Dantzig).Dict
	bad := after.Negative()
	switch {
	case s.Task() == simplex.Repair && !after.DualFeasible():
		return Words("The dual would no longer be feasible.")
	case s.Task() == simplex.Repair || len(bad) == 0:
		return nil
	case s.Task() != simplex.Lift:
		bad = slices.DeleteFunc(bad, func(v linear.Var) bool { return s.Dict.ValueOf(v).Sign() < 0 })
	}
	return F("This pivot would give {}, which is not feasible.", r.values(after, bad))
}

// BasisFault tells why a list of variables is not a basis.
func BasisFault(e *simplex.BasisError, o Options) Text {
	r := New(e.Form, o)
	switch e.Fault {
	case simplex.UnknownName:
		return F("{} is not a variable of the equations; those are {}.", User(e.Name), r.AllVariables())
	case simplex.NamedTwice:
		return F("{} is named twice; a basis holds each variable once.", User(e.Name))
	case simplex.WrongCount:
		return F("A basis has one variable for each independent equation: {} here, not {}.", Count(e.Want), Count(e.Got))
	case simplex.NoSolution:
		return Words("The equalities contradict each other, so the problem has no basis.")
	default:
		column := func(v linear.Var) Text { return F("[{}]", r.Var(v)) }
		dependence := F("the column of {} is all zeros", r.Var(e.Dependence.Var))
		if !e.Dependence.Of.IsZero() {
			dependence = F("its columns are dependent, with {}", F("{} = {}", column(e.Dependence.Var), r.Expr(e.Dependence.Of, column)))
		}
		return F("This choice is singular: {}. B has no inverse, so the equations cannot be solved for these variables.", dependence)
	}
}
