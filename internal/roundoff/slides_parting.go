package roundoff

import (
	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
)

// parting leaves its tables out of a document if they are those of the step shown last.
func (n narrator) parting(shown *simplex.Step) Slide {
	p := n.Parting
	when := F("After pivot {}", Count(p.At.Exact.Pivots))
	if p.At.Exact.Pivots == 0 {
		when = Words("Before any pivot")
	}
	what := F("{} the exact walk {}, but the rounded one {}.", when, n.action(p.Next.Exact), n.action(p.Next.Rounded))
	return Slide{
		Title: Words("The walks part"), Exhibit: n.exhibit(p.At), ScreenOnly: p.At.Exact.Dict == shown.Dict,
		Body: Paragraphs(Sentences(what, n.culprits(), n.consequence())),
	}
}

var actions = map[simplex.Kind]string{
	simplex.X0Added:        "sets out to repair a negative value",
	simplex.DualBegun:      "sets out to repair a negative value",
	simplex.RowDropped:     "drops a row as redundant",
	simplex.HelpersDropped: "ends phase 1",
	simplex.Restored:       "brings the objective back",
	simplex.RaySetAside:    "sets a ray aside",
	simplex.Stopped:        "can go no further",
}

func (n narrator) action(s *simplex.Step) Text {
	switch {
	case s.Kind == simplex.Pivoted:
		return F("brings in {} for {}", n.exact.Var(s.Move.Enter), n.exact.Var(s.Move.Leave))
	case actions[s.Kind] != "":
		return Words(actions[s.Kind])
	}
	return F(`ends with "{}"`, Words(s.Kind.String()))
}

// culprits names the entries that the walks' test reads differently.
func (n narrator) culprits() Text {
	const most = 2
	p := n.Parting
	var parts []Text
	for _, e := range p.Entries[:min(len(p.Entries), most)] {
		parts = append(parts, n.difference(p.At.Exact, e))
	}
	return When(len(parts) > 0, F("In the rounded table {}.", Join(Words("; and "), parts...)))
}

func (n narrator) consequence() Text {
	p := n.Parting
	switch p.Cause {
	case Feasibility:
		return Words("That changes which value is below 0, or furthest below.")
	case HelpersZero:
		if helpersAreZero(p.At.Exact) {
			return Words("So it does not see that a feasible point has been reached.")
		}
		return Words("So it takes a point for feasible that is not.")
	case Pricing:
		if len(p.improving()) > 1 {
			return Words("On the rounded numbers the rule prefers the other variable.")
		}
		return F("So the walks disagree on whether {} improves the objective.", n.exact.Var(p.improving()[0]))
	case RatioTest:
		return n.ratios()
	case Cycling:
		return Words("Only one of them has turned to Bland's rule after a cycle.")
	default:
		return Words("The choice turns on which entries are exactly 0.")
	}
}

func (n narrator) ratios() Text {
	at := n.Parting.At
	firsts, seconds := n.Parting.Choices()
	var exact, rounded []dictionary.Amount
	for _, second := range seconds {
		exactRatio, limitsExact := at.Exact.Ratio(firsts[0], second)
		roundedRatio, limitsRounded := at.Rounded.Ratio(firsts[0], second)
		if limitsExact != limitsRounded {
			return F("So {} takes part in only one of the two ratio tests.", n.exact.Var(second))
		}
		exact, rounded = append(exact, exactRatio), append(rounded, roundedRatio)
	}
	if isTie(exact) && isTie(rounded) {
		return F("The ratios of {} tie in both walks, and the perturbation breaks the tie differently.", n.exact.Vars(seconds))
	}
	return F("The exact ratios of {} are {}; from the rounded table they are {}.", n.exact.Vars(seconds), pair(exact), pair(rounded))
}

func isTie(ratios []dictionary.Amount) bool { return len(ratios) == 2 && ratios[0].Cmp(ratios[1]) == 0 }

func pair(ratios []dictionary.Amount) Text {
	numbers := approximate.Apart(ratios...)
	if isTie(ratios) {
		return F("tied at {}", numbers.Amount(ratios[0]))
	}
	return List(len(ratios), 2, func(k int) Text { return numbers.Amount(ratios[k]) })
}
