package formulation

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
	"pivotlab/rational"
)

// wrong names the first fault under a reading: in a row or sign, or else in the objective.
func (w wording) wrong(c *comparison) *Judgement {
	j := &Judgement{Task: w.task, Notes: NonEmpty(w.matching(c))}
	w.noteLimitFault(j, c)
	if j.Reason != nil {
		if _, fits := c.objectiveFit(); !fits && c.hasWrongDirection() {
			j.Notes = append(j.Notes, Sentences(Words("Look at the objective too."), w.objectiveFault(c)))
		}
		return j
	}
	var evidence Text
	if !c.hasWrongDirection() {
		j.Counterexample, evidence = w.pointValuedWrongly(c)
	}
	j.Reason = Sentences(w.objectiveFault(c), evidence)
	return j
}

// noteLimitFault explains why the work does not allow the target's points, unless it does.
func (w wording) noteLimitFault(j *Judgement, c *comparison) {
	var evidence Text
	if b := c.lax(); b != nil {
		j.Counterexample, evidence = w.pointTooMany(c, b.gap)
		j.Reason, j.Where = Sentences(w.unmet(c, b.source), evidence), w.whereUnmet(c, b.source)
	} else if b := c.strict(); b != nil {
		j.Counterexample, evidence = w.pointTooFew(c, b.gap)
		j.Reason, j.Where = Sentences(w.uncalledFor(c, b.source), evidence), F("Check {}.", w.own(b.source))
		if b.source.isSign() {
			j.Where = F("Your {} is taken to be ≥ 0.", w.name(b.source.Left.Terms[0].Var))
		}
	} else if c.isEmptyDual() && len(c.unmet) > 0 {
		j.Reason = Sentences(w.unmet(c, c.unmet[0]), Words("No point shows the difference, since neither dual allows any."))
	}
}

// whereUnmet points at what should have enforced a limit of the target. It never names a row of the right model: that is the answer.
func (w wording) whereUnmet(c *comparison, wanted limit) Text {
	near, isNear := nearest(c.uncalledFor, []limit{wanted})
	isRow := isNear && !near.own.isBound
	switch {
	case w.task == Dual && wanted.isBound:
		row := c.target.primal.Rows[wanted.variable]
		return F("Check the sign of {}, which belongs to the row {}.", w.name(c.reading[wanted.variable].plus), w.numbers.Row(row, notation.NamingOf(c.target.primal)))
	case w.task == Dual && isRow:
		return F("Check {} against the column, the cost and the sign of {}.", w.own(near.own), Name(wanted.Name, 0))
	case w.task == Dual:
		return F("No row of yours matches the column of {}.", Name(wanted.Name, 0))
	case isRow:
		return F("Check {}.", w.own(near.own))
	case w.task == StandardForm && wanted.isBound:
		return F("Check what you did about the bounds of {}.", notation.NamingOf(c.target.Problem)(wanted.variable))
	case w.task == StandardForm:
		return F("No equation of yours matches the row {}.", w.numbers.Row(c.target.Rows[slices.Index(c.target.RowNames(), wanted.Name)], notation.NamingOf(c.target.Problem)))
	}
	return nil
}

// A likeness tells how near one of the student's limits comes to one of the target's.
type likeness struct {
	own, wanted limit
	right       lp.Row       // the wanted row, multiplied to resemble the student's
	differing   []linear.Var // the variables whose coefficients differ
	misses      int          // those, and the right-hand side
}

func liken(own, wanted limit) likeness {
	factors := []rational.Number{one, one.Neg()}
	for _, t := range wanted.Left.Terms {
		if written := own.Left.Coefficient(t.Var); !written.IsZero() {
			factors = append(factors, written.Div(t.Coefficient))
		}
	}
	var best likeness
	for k, factor := range factors {
		l := likeness{own: own, wanted: wanted, right: wanted.Scaled(factor)}
		for _, t := range own.Left.Minus(l.right.Left).Terms {
			l.differing = append(l.differing, t.Var)
		}
		l.misses = len(l.differing)
		if !own.RHS.Equal(l.right.RHS) {
			l.misses++
		}
		if k == 0 || l.distance() < best.distance() {
			best = l
		}
	}
	return best
}

func (l likeness) distance() int {
	if l.own.Relation != l.right.Relation {
		return 2*l.misses + 1
	}
	return 2 * l.misses
}

// isNear reports whether the student's limit will have been meant for the target's.
func (l likeness) isNear() bool {
	if l.own.isSign() {
		return l.misses == 0
	}
	if l.own.isBound || l.wanted.isBound {
		return l.misses == 0 || len(l.differing) == 0 && l.own.Relation == l.right.Relation
	}
	return l.misses <= (len(l.right.Left.Terms)+2)/2
}

func nearest(own, wanted []limit) (best likeness, found bool) {
	for _, a := range own {
		for _, b := range wanted {
			if l := liken(a, b); l.isNear() && l.distance() > 0 && (!found || l.distance() < best.distance()) {
				best, found = l, true
			}
		}
	}
	return best, found
}

// unmet explains a limit of the target that the work does not enforce.
func (w wording) unmet(c *comparison, wanted limit) Text {
	near, isNear := nearest(c.uncalledFor, []limit{wanted})
	isWrittenAsRow := isNear && !near.own.isBound
	if wanted.isBound && w.task != StandardForm && !isWrittenAsRow && !c.reading[wanted.variable].isSplit {
		return w.signFault(c, int(wanted.variable))
	}
	if l, found := nearest(c.written, []limit{wanted}); found && l.misses == 0 {
		return w.rowFault(c, l)
	}
	if isNear {
		return w.rowFault(c, near)
	}
	return F("Nothing of yours enforces {}, which in your variables is {}.", w.wanted(c.target, wanted), w.row(wanted.Row))
}

// uncalledFor explains a limit of the work that rules out points of the target.
func (w wording) uncalledFor(c *comparison, own limit) Text {
	j := slices.IndexFunc(c.reading, func(m image) bool { return m.plus == own.variable && !m.isSplit })
	near, isNear := nearest([]limit{own}, c.unmet)
	standsForRow := isNear && !near.wanted.isBound
	if own.isBound && j >= 0 && !standsForRow {
		return w.signFault(c, j)
	}
	if isNear {
		return w.rowFault(c, near)
	}
	if l, found := nearest([]limit{own}, c.wanted); found && l.misses == 0 {
		return w.rowFault(c, l)
	}
	return F("{} rules out too much.", Capitalised(w.own(own)))
}

// signFault explains the bounds of the student's variable that stands for the target's variable j.
func (w wording) signFault(c *comparison, j int) Text {
	m, v := c.reading[j], c.target.Variables[j]
	name, written := w.name(m.plus), w.work.Variables[m.plus].Interval
	if w.task == StandardForm {
		has := F("The problem has {}, but your form keeps {}.",
			w.numbers.Within(notation.NamingOf(c.target.Problem)(linear.Var(j)), v.Interval), w.numbers.Within(name, written))
		if v.IsFree() {
			return Sentences(has, Words("Write a free variable as the difference of two that are ≥ 0."))
		}
		return Sentences(has, Words("Replace the variable by its distance from its bound."))
	}
	right := v.Interval
	if m.factor.Sign() < 0 {
		right.Low, right.High = v.High, v.Low // only a dual variable is negated, and its bounds are 0
	}
	fault := F("You have {}, but it should be {}.", w.numbers.Within(name, written), w.numbers.Within(name, right))
	if w.task == Dual {
		row := c.target.primal.Rows[j]
		fault = Sentences(fault, F("It belongs to row {}, which has {} in a problem that is {}.", User(row.Name),
			Words(notation.RelationGlyph(row.Relation)), notation.BySense(c.target.primal.Sense, "maximised", "minimised")),
			When(m.factor.Sign() < 0, Words("You have turned that row round.")))
	}
	mayBeNegative := !right.Low.Finite || right.Low.Value.Sign() < 0
	return Sentences(fault, When(written.Low.IsZero() && mayBeNegative, Words("A variable with no stated sign is read as ≥ 0, so state any other.")))
}

func (w wording) rowFault(c *comparison, l likeness) Text {
	own, wanted := w.own(l.own), w.wanted(c.target, l.wanted)
	isTurnedRight := l.own.Relation == l.right.Relation
	switch {
	case l.misses == 0:
		return Sentences(w.relationFault(l, Capitalised(own), wanted), w.whyRelation(c, l))
	case l.misses == 1 && len(l.differing) == 1 && c.isSharedSlack(l.differing[0]):
		return F("{} has {}, which is in another row too. Each inequality needs a slack of its own.", Capitalised(own), w.name(l.differing[0]))
	case l.misses == 1 && isTurnedRight && len(l.differing) == 0:
		return F("In {}, the right-hand side should be {}, not {}; compare {}.", own, w.numbers.Num(l.right.RHS), w.numbers.Num(l.own.RHS), wanted)
	case l.misses == 1 && isTurnedRight:
		v := l.differing[0]
		return F("In {}, the coefficient of {} should be {}, not {}; compare {}.",
			own, w.name(v), w.numbers.Num(l.right.Left.Coefficient(v)), w.numbers.Num(l.own.Left.Coefficient(v)), wanted)
	}
	return F("{} does not match {}, which in your variables is {}.", Capitalised(own), wanted, w.row(l.right))
}

// isSharedSlack reports whether v stands for none of the target's variables, and is in several rows of a standard form.
func (c *comparison) isSharedSlack(v linear.Var) bool {
	return c.task == StandardForm && c.work.inEquality[v] && !c.reading.uses(v) && len(c.work.columns[v].Terms) > 1
}

// relationFault explains a row whose numbers are right.
func (w wording) relationFault(l likeness, own, wanted Text) Text {
	slack, right := User(l.own.Slack), w.row(l.right)
	switch {
	case l.own.Slack != "" && l.right.Relation == lp.Equal:
		return F("{} should have no slack {}, since {} is an equality.", own, slack, wanted)
	case l.own.Slack != "" && l.right.Relation == lp.AtLeast:
		return F("{} adds {} where it has to be subtracted, since {} says {}.", own, slack, wanted, right)
	case l.own.Slack != "":
		return F("{} subtracts {} where it has to be added, since {} says {}.", own, slack, wanted, right)
	case l.own.Relation == lp.Equal && w.task == StandardForm:
		return F("{} lacks a slack variable, since {} says only {}.", own, wanted, right)
	}
	return F("{} should have {} in place of {}; compare {}.", own,
		Words(notation.RelationGlyph(l.right.Relation)), Words(notation.RelationGlyph(l.own.Relation)), wanted)
}

// whyRelation recalls the sign of the variable to which a row of the dual belongs.
func (w wording) whyRelation(c *comparison, l likeness) Text {
	if w.task != Dual || l.wanted.isBound {
		return nil
	}
	primal := c.target.primal
	v, _ := primal.Variable(l.wanted.Name)
	return F("That follows from {} in a problem that is {}.",
		w.numbers.Within(notation.NamingOf(primal)(v), primal.Variables[v].Interval), notation.BySense(primal.Sense, "maximised", "minimised"))
}

// hasWrongDirection reports whether the objective would be right in the other direction.
func (c *comparison) hasWrongDirection() bool {
	return multipleOf(c.work.Objective, c.objective).Sign() < 0
}

func (w wording) objectiveFault(c *comparison) Text {
	own := w.work.Objective
	difference := own.Minus(c.objective)
	switch {
	case c.hasWrongDirection():
		return F("The direction is wrong: this objective should be {}.", notation.BySense(w.work.Sense, "minimised", "maximised"))
	case len(difference.Terms) == 0:
		return F("The constant in your objective should be {}, not {}.", w.numbers.Num(c.objective.Constant), w.numbers.Num(own.Constant))
	case len(difference.Terms) == 1:
		v := difference.Terms[0].Var
		return F("In your objective, the coefficient of {} should be {}, not {}.", w.name(v), w.numbers.Num(c.objective.Coefficient(v)), w.numbers.Num(own.Coefficient(v)))
	}
	right, sense := c.target.Objective.Substitute(c.reading.expr), c.target.Sense
	return F("Your objective should be to {} {}.", notation.BySense(sense, "maximise", "minimise"), w.numbers.Expr(right, w.name))
}
