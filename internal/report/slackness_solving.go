package report

import (
	"slices"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
)

// solving gives each equation a slide, and the solution another.
func (s partnerSearch) solving() Slides {
	var slides Slides
	for _, r := range s.Reductions {
		slides = append(slides, Slide{Title: Words("Solving the equations"), Exhibit: s.system(r.Equation), ScreenOnly: true, Body: Paragraphs(s.reduction(r))})
	}
	if s.Inconsistent || len(s.General) == 0 {
		return slides
	}
	return append(slides, Slide{Title: Words("The solution"), Body: Paragraphs(s.backwards(), s.generalSolution())})
}

// system lists the equations and points at one. Of many it shows that one alone.
func (s partnerSearch) system(current int) Block {
	var rows [][]Text
	for k := range s.Equations {
		if k == current {
			rows = append(rows, []Text{equationLabel(k), s.equation(k).In(Strong), Symbol("◀").In(Accent)})
		} else if len(s.Equations) <= notation.SmallProblem {
			rows = append(rows, []Text{equationLabel(k), s.equation(k)})
		}
	}
	return Table{Grid: Listing(nil, rows, 1)}
}

func (s partnerSearch) reduction(r analysis.Reduction) Text {
	label := equationLabel(r.Equation)
	opening := F("Equation {} is {}.", label, s.equation(r.Equation))
	var outcome Text
	switch {
	case r.Solves() && r.Reduced.Left.Minus(linear.Of(r.Unknown)).IsZero(): // it reads as its own solution
	case r.Solves():
		outcome = F("So {}.", s.valueOf(r.Unknown, r.Value).In(Strong))
	case r.Reduced.RHS.IsZero():
		outcome = Words("That is always true, so it tells nothing new.")
	default:
		outcome = Words("That is false, so the equations have no solution.").In(Bad)
	}
	return Sentences(opening, s.substitutions(r), outcome)
}

// substitutions puts the earlier results into an equation, one at a time if they are few.
func (s partnerSearch) substitutions(r analysis.Reduction) Text {
	const most = 4
	if len(r.Uses) > most {
		return F("With the earlier results put in, it is {}.", s.sought.Row(r.Reduced, s.sought.name))
	}
	var sentences []Text
	row := s.Equations[r.Equation]
	for _, k := range r.Uses {
		known := s.Reductions[k]
		rightSide := row.RHS
		written := notation.Equation(s.sought.substituted(row.Left, known.ValueOf), s.sought.Num(rightSide))
		row = row.Substitute(known.ValueOf)
		tidied := s.sought.Row(row, s.sought.name)
		if len(row.Left.Terms) == 0 { // keep the right side: 1 = 1 says more than 0 = 0
			tidied = notation.Equation(s.sought.Num(rightSide.Sub(row.RHS)), s.sought.Num(rightSide))
		}
		or := When(tidied.String() != written.String(), F(", or {}", tidied))
		sentences = append(sentences, F("Put in {}: {}{}.", s.valueOf(known.Unknown, known.Value), written, or))
	}
	return Sentences(sentences...)
}

// backwards puts the later results into the earlier ones.
func (s partnerSearch) backwards() Text {
	var steps []Text
	for _, r := range slices.Backward(s.Reductions) {
		if r.Solves() && !r.Value.Minus(s.General[r.Unknown]).IsZero() {
			written := IfShort(s.sought.substituted(r.Value, s.ValueOf))
			result := s.sought.Expr(s.General[r.Unknown], s.sought.name)
			steps = append(steps, notation.Equation(s.valueOf(r.Unknown, r.Value), When(written.String() != result.String(), written), result))
		}
	}
	return When(len(steps) > 0, F("Work backwards: {}.", Join(Words("; "), steps...)))
}

func (s partnerSearch) generalSolution() Text {
	values := s.values().In(Strong)
	if len(s.Open) == 0 {
		return F("The only solution is {}.", values)
	}
	return Sentences(F("The equations leave {} open, because the tight constraints of {} depend on each other, as they do at a degenerate vertex.", s.openNames(), s.given.title),
		When(len(values) > 0, F("The rest of the general solution is {}.", values)))
}
