package roundoff

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// lastTable shows where the rounded walk gets to on its own.
func (n narrator) lastTable() Slide {
	last := n.Rounded.Last
	var reading Text
	if last.Kind == simplex.Infeasible && last.Dict.Feasible() {
		z := n.exact.Objective(last)
		stuck := F("No variable improves {}, and it is not 0.", z)
		if last.PaysPenalty() {
			stuck = F("No variable improves the part of {} with {}, and that part is not 0.", z, Name("M", 0))
		}
		reading = Sentences(stuck, Words("The method takes that to mean that no point is feasible."))
	}
	return Slide{
		Title:   F("The last rounded {}", Words(n.exact.Terms(last).Table)),
		Exhibit: Table{Grid: Unmarked(n.rounded, last)},
		Body: Paragraphs(Sentences(
			F("The rounded walk goes its own way, and ends here after {}.", Counted(last.Pivots, "pivot")), reading, n.residual(LargestResidual(last)))),
	}
}

func (n narrator) verdicts() Slide {
	return Slide{Title: Words("How the walks end"), Body: Paragraphs(n.exactEnd(), n.roundedEnd(), n.judgement(), n.pointCheck())}
}

func (n narrator) exactEnd() Text {
	pivots := Counted(n.Exact.Pivots, "pivot")
	if n.Exact.Kind == simplex.Stopped {
		return F("The exact walk reaches the limit of {}, so there is no verdict to judge by.", pivots)
	}
	if value, isOptimal := Objective(n.Exact); isOptimal {
		claimed, _ := Objective(n.Rounded.Last)
		return F("The exact walk proves in {} that the optimum is {}.", pivots, n.exactly(notation.WithoutM(value), notation.WithoutM(claimed)))
	}
	return F("The exact walk proves in {} that the problem is {}.", pivots, Words(n.Exact.Kind.String()))
}

func (n narrator) roundedEnd() Text {
	last := n.Rounded.Last
	pivots := Counted(last.Pivots, "pivot")
	var end Text
	switch value, isOptimal := Objective(last); {
	case n.Rounded.AtLimit:
		end = F("The rounded walk is stopped after {}, without a verdict.", pivots)
	case last.Kind == simplex.Stopped:
		end = F("The rounded walk breaks down after {}: its table shows what no exact one could, and the method has no next step.", pivots)
	case isOptimal:
		end = F("The rounded walk claims after {} that the optimum is {}.", pivots, n.rounded.Num(value))
	default:
		end = F("The rounded walk claims after {} that the problem is {}.", pivots, Words(last.Kind.String()))
	}
	return Sentences(end, When(n.Rounded.Singular > 0,
		F("Its basis after pivot {} is singular and could not be refreshed, so it went on with the table that it had.", Count(n.Rounded.Singular))))
}

func (n narrator) judgement() Text {
	last := n.Rounded.Last
	switch {
	case !n.CanJudge(n.Rounded):
		return nil
	case last.Kind != n.Exact.Kind:
		return Words("That claim is wrong.").In(Bad)
	}
	miss := n.Miss(n.Rounded)
	if miss.IsZero() {
		return Words("That claim is right, but only the exact walk has proved it.")
	}
	optimum, _ := Objective(n.Exact)
	claimed, _ := Objective(last)
	if claimed.Equal(Round(optimum, n.Digits)) {
		return F("That is the true optimum rounded to {}, and so off by {}. A rounded table is no proof.",
			Counted(n.Digits, "digit"), approximate.Num(miss))
	}
	return F("There is indeed an optimum, but the value is off by {}. A rounded table is no proof.", approximate.Num(miss))
}

// pointCheck holds the point of a claimed optimum against the problem as written.
func (n narrator) pointCheck() Text {
	last := n.Rounded.Last
	if last.Kind != simplex.Optimal {
		return nil
	}
	p := last.Form.Original
	flaw := p.CheckPoint(last.Form.Point(last.Dict))
	if flaw == nil {
		return Words("Its point is feasible.")
	}
	var broken Text
	if flaw.Failure == lp.BreaksRow {
		broken = F("row {}", User(p.Rows[flaw.Index].Name))
	} else {
		broken = F("a bound of {}", n.exact.Original(linear.Var(flaw.Index)))
	}
	return F("Its point is not feasible. One failure is proof enough: it misses {} by {}.", broken, approximate.Num(flaw.Got.Sub(flaw.Want).Abs()))
}

func (n narrator) remedies() Slide {
	return Slide{Title: Words("Two remedies"), Body: Paragraphs(
		Words("A tolerance treats every entry smaller in size than itself as 0. It can wipe out a leftover that should have been 0. It cannot tell that from a number that is truly small, so it can also do harm."),
		Words("Starting afresh, or refactoring, keeps only the basis. The table is worked out again from the problem's own numbers, here exactly, and rounded once. That clears the error gathered so far, but it costs work and takes back no pivot."),
	)}
}

func (n narrator) trials() Slide {
	plain, tolerant, refreshed, both := n.Trials[0], n.Trials[1], n.Trials[2], n.Trials[3]
	row := func(remedy Text, e Ending) []Text {
		claim := Words(e.Last.Kind.String())
		if value, isOptimal := Objective(e.Last); isOptimal {
			claim = F("{}, {}", claim, n.rounded.Num(value))
		}
		return []Text{remedy, Count(e.Last.Pivots), claim, n.mark(e)}
	}
	rows := [][]Text{
		row(Words("none"), plain),
		row(F("tolerance {}", n.rounded.Num(tolerant.Tolerance)), tolerant),
		row(F("afresh {}", everySoMany(refreshed.Refresh)), refreshed),
		row(Words("both"), both),
	}
	return Slide{
		Title:   Words("The remedies, tried"),
		Exhibit: Table{Grid: Listing(Headings("remedy", "pivots", "claim", "against the exact"), rows, 2, 3)},
		Body: Paragraphs(Sentences(
			n.effect(Words("The tolerance"), plain, tolerant), n.effect(Words("Starting afresh"), plain, refreshed),
			Words("Each line is a whole walk of this problem. Other settings or another problem may fare differently, and no rounded claim is a proof."))),
	}
}

func (n narrator) mark(e Ending) Text {
	switch {
	case !n.CanJudge(e):
		return nil
	case e.Last.Kind != n.Exact.Kind:
		return Words("wrong").In(Bad)
	case n.Miss(e).IsZero():
		return Words("right")
	}
	return F("off by {}", approximate.Num(n.Miss(e)))
}

// effect tells what a remedy changes in the end of the walk.
func (n narrator) effect(remedy Text, without, with Ending) Text {
	wasRight, isRight := without.Last.Kind == n.Exact.Kind, with.Last.Kind == n.Exact.Kind
	switch {
	case n.Exact.Kind == simplex.Stopped:
		return nil
	case !wasRight && isRight:
		return F("{} mends the verdict.", remedy)
	case !wasRight:
		return F("{} does not mend the verdict.", remedy)
	case !isRight:
		return F("{} does harm: the right verdict is lost.", remedy)
	}
	switch n.Miss(with).Cmp(n.Miss(without)) {
	case -1:
		return F("{} brings the value closer to the optimum.", remedy)
	case 1:
		return F("{} takes the value further from the optimum.", remedy)
	}
	return F("{} makes the answer no better and no worse.", remedy)
}
