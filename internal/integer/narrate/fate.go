package narrate

import (
	"pivotlab/internal/explain"
	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Fate tells what a visited node's walk found, and what follows from it.
func (n Narrator) Fate(id integer.ID) Slide {
	switch n.Node(id).Fate {
	case integer.Infeasible:
		return n.infeasible(id)
	case integer.Unbounded:
		return n.unbounded(id)
	case integer.Whole:
		return Slide{Title: n.closed(id, "whole"), Body: Paragraphs(Sentences(n.optimum(id), n.wholePoint(id)))}
	case integer.NoBetter:
		return Slide{Title: n.closed(id, "no better"), Body: Paragraphs(Sentences(n.optimum(id), n.noBetter(id)))}
	default:
		return Slide{Title: Words("Not whole"), Body: Paragraphs(Sentences(n.optimum(id), n.fractional(id)))}
	}
}

func (n Narrator) closed(id integer.ID, why string) Text {
	if n.Method == integer.Gomory || n.Rank(id) == 0 {
		return Capitalised(Words(why))
	}
	return F("Closed: {}", Words(why))
}

func (n Narrator) point(point lp.Point) Text {
	return Either(n.Show.Point(point, n.Show.Original, 6), Words("the only point"))
}

func (n Narrator) value(x rational.Number) Text { return notation.Equation(n.Show.Z(), n.Show.Num(x)) }

func (n Narrator) optimum(id integer.ID) Text {
	at := n.point(n.Walk(id).Step.Verdict.Point)
	switch {
	case n.SeeksAnyPoint():
		return F("The walk ends at {}.", at)
	case id == integer.Root:
		return F("The relaxation's optimum is {}, at {}.", n.value(n.Node(id).Bound), at)
	}
	return F("The optimum is now {}, at {}.", n.value(n.Node(id).Bound), at)
}

// rival returns the best whole point's node before a node's visit.
func (n Narrator) rival(id integer.ID) integer.ID { return n.BestAfter(n.Node(id).Number - 1) }

func (n Narrator) wholePoint(id integer.ID) Text {
	node, rival := n.Node(id), n.rival(id)
	switch {
	case n.SeeksAnyPoint():
		return Words("That point is whole, which is all that was wanted.")
	case id == integer.Root:
		return Words("That point is whole already, so it is the answer.")
	case n.Method == integer.Gomory:
		return Words("That point is whole, and no cut has removed a whole point, so it is the answer.")
	case rival == integer.NoNode:
		return Words("That point is whole, and nothing in this node does better, so the node is closed. It is the first whole point found, so it is the best so far.")
	}
	old := n.Show.NumbersApart(node.Bound, n.Node(rival).Bound).Num(n.Node(rival).Bound)
	standing := F("It is worse than the best so far, {}.", old)
	if node.Best == id {
		standing = F("It beats {}, so it is the new best so far.", old)
	} else if node.Bound.Equal(n.Node(rival).Bound) {
		standing = Words("It only ties with the best so far.")
	}
	return Sentences(Words("That point is whole, and nothing in this node does better, so the node is closed."), standing)
}

func (n Narrator) noBetter(id integer.ID) Text {
	bound, best := n.Node(id).Bound, n.Node(n.rival(id)).Bound
	numbers := n.Show.NumbersApart(bound, best)
	if bound.Cmp(best) != n.Program.Sense.Sign() {
		return F("So no point of this node beats the best so far, {}. The node is closed, although its optimum is not whole.", numbers.Num(best))
	}
	return F("But at a whole point {} is {}, so here it is at {} {}. That does not beat the best so far, so the node is closed.",
		n.Show.Z(), n.spacing(), notation.BySense(n.Program.Sense, "most", "least"), numbers.Num(n.Attainable(bound)))
}

// spacing describes the values that the objective has at whole points.
func (n Narrator) spacing() Text {
	step, constant := n.Spacing(), n.Program.Objective.Constant
	kind := F("a multiple of {}", n.Show.Num(step))
	if step.IsOne() {
		kind = Words("a whole number")
	}
	if constant.Div(step).IsInt() {
		return kind
	}
	return F("{} plus {}", n.Show.Num(constant), kind)
}

func (n Narrator) fractional(id integer.ID) Text {
	vars := integer.Fractional(n.Whole, n.Walk(id).Step.Verdict.Point)
	notWhole := F("{} {} not whole", n.originals(vars), Plural(len(vars), "is", "are"))
	switch rival := n.rival(id); {
	case n.SeeksAnyPoint():
		return F("{}.", notWhole)
	case rival != integer.NoNode:
		return F("{}, and this node may still hold a whole point that beats {}.", notWhole, n.Show.Num(n.Node(rival).Bound))
	case n.Method == integer.Gomory || id == integer.Root:
		return F("{}, so that is only a bound: no whole point does better.", notWhole)
	}
	return F("{}, so that is only a bound: no whole point of this node does better.", notWhole)
}

func (n Narrator) infeasible(id integer.ID) Slide {
	so := Words("So this node holds no point, whole or not, and it is closed.")
	switch {
	case n.Rank(id) == 0:
		so = Words("So there is no whole point either.")
	case n.Method == integer.Gomory:
		so = Words("The cuts have left no point, and they removed no whole one. So there never was a whole point.")
	}
	return Slide{Title: n.closed(id, "infeasible"), Body: Paragraphs(Sentences(explain.Step(n.Of(id), n.Walk(id).Step).Main, so))}
}

func (n Narrator) unbounded(id integer.ID) Slide {
	p := n.NearestPoint()
	objective := notation.Equation(Name(p.ObjectiveLetter(), 0), n.Show.Expr(p.Objective, n.Show.Original))
	return Slide{Title: Words("Unbounded"), Body: Paragraphs(
		F("{} improves without end along {}. Some multiple of that step is whole, so from any whole point it leads to ever better whole points.",
			n.Show.Z(), n.Show.Tuple(n.Walk(id).Step.Verdict.Ray)),
		F("It remains to find one whole point. For that the walk minimises {}, which the variables' bounds keep from running away. If there is no whole point, the search may never end.", objective))}
}

// Source names something that a node can branch on or cut from, with its value.
func (n Narrator) Source(id integer.ID, on linear.Var) Text {
	last := n.Walk(id).Step
	switch {
	case n.Method == integer.BranchAndBound:
		return notation.Equation(n.Show.Original(on), n.Show.Num(last.Verdict.Point[on]))
	case on == integer.Objective:
		return Words("the objective")
	}
	return n.Of(id).Values(last.InPlainEquations().Dict, on)
}

// Division tells how a Split node is divided: a slide for a branching, and three for a cut.
func (n Narrator) Division(id integer.ID) Slides {
	if n.Method == integer.Gomory {
		return n.cut(id)
	}
	on, children := n.Node(id).On, n.Children(id)
	down, up := n.Node(children[0]).Row, n.Node(children[1]).Row
	points := Words("Every whole point of this node")
	if n.Rank(id) == 0 {
		points = Words("Every whole point")
	}
	return Slides{{Title: F("Branch on {}", n.Show.Original(on)), Body: Paragraphs(
		F("{} lies between {} and {}. {} has {} or {}, so these two branches lose none of them, and neither holds this optimum.",
			n.Source(id, on), n.Show.Num(down.RHS), n.Show.Num(up.RHS), points, n.Row(children[0]), n.Row(children[1])))}}
}
