package explain

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A rewriting is one step from a model towards its linear program, with the names of that stage.
type rewriting struct {
	lp.Rewrite
	notation.Numbers
	origin *lp.Origin
	name   notation.Naming
}

func newRewriting(n notation.Numbers, origin *lp.Origin, r lp.Rewrite) rewriting {
	return rewriting{r, n, origin, n.ModelNaming(origin.Model, r.Result)}
}

func (r rewriting) formula(e linear.Expr) Text { return r.ConstantLast(e, r.name) }

var deviceRecords = map[lp.Device]struct {
	title   string
	explain func(rewriting) Explanation
}{
	lp.BestPiece:   {"Try each piece", rewriting.bestPiece},
	lp.Envelope:    {"A variable for each function", rewriting.envelope},
	lp.AbsSplit:    {"Split each absolute value", rewriting.absSplit},
	lp.KeepsSign:   {"Check the denominator", rewriting.keepsSign},
	lp.NoPoint:     {"Check the denominator", rewriting.noPoint},
	lp.Homogenized: {"Homogenise", rewriting.homogenized},
}

func linearizedTitle(_ *view.Display, s *simplex.Step) Text {
	return Words(deviceRecords[s.Rewrite().Device].title)
}

func linearized(show *view.Display, s *simplex.Step) Explanation {
	r := newRewriting(show.Numbers, s.Form.Original.Origin, s.Rewrite())
	return deviceRecords[r.Device].explain(r)
}

func (rewriting) noPoint() Explanation {
	return said(Sentences(
		Words("A ratio needs a denominator that keeps one sign. But solving for its values shows that the rows allow no point at all."),
		Words("The walk goes on with the numerator alone, to prove that.")))
}

func (r rewriting) keepsSign() Explanation {
	negative := r.Range.Side(rational.Number{}) > 0
	return said(
		F("Two linear programs, which minimise and maximise the denominator, show that {} at every feasible point. So it is never 0.",
			r.Within(r.formula(r.Denominator), r.Range)),
		When(negative, Words("It is negative, so the numerator and the denominator both change sign, which leaves the ratio as it is.")))
}

func (r rewriting) homogenized() Explanation {
	t := r.name(*r.origin.Scale)
	example := F("{} = {}·{}", r.name(0), t, notation.NamingOf(r.origin.Model.Problem)(0))
	return said(
		F("Let {} be 1 over the denominator, and multiply each variable by it: {}, and so on. Each row is multiplied by {} too, so its constant becomes a multiple of {}.",
			t, example, t, t),
		F("The denominator is now 1, which is a new row, and the ratio is just its numerator. Dividing by {} leads back.", t))
}

func (r rewriting) bestPiece() Explanation {
	return said(
		Words("At each point the objective is whichever piece is best, so its optimum is the best of the pieces' own optima. Each piece makes one linear program."),
		Sentences(r.trials(), F("The walk goes on with {}.", r.formula(r.Result.Objective).In(Strong))))
}

func (r rewriting) trials() Text {
	return F("Taken alone, {}.", List(len(r.Trials), 6, func(k int) Text {
		trial, end := r.Trials[k], Words("is infeasible")
		if trial.Optimum.Finite {
			end = F("reaches {}", r.Num(trial.Optimum.Value))
		} else if trial.Feasible {
			end = Words("is unbounded")
		}
		return F("{} {}", r.formula(trial.Objective), end)
	}))
}

func (r rewriting) envelope() Explanation {
	f, _ := r.origin.Model.Function(r.Replaced[0])
	t, pieces := r.name(r.By[0]), r.origin.Model.Pieces(f)
	relation, side, looser := lp.AtLeast, Words("at least"), Words("larger")
	if f.Operation == lp.Min {
		relation, side, looser = lp.AtMost, Words("at most"), Words("smaller")
	}
	function := Either(IfShort(r.name(r.Replaced[0])), Words("the first function"))
	rows := IfShort(List(len(pieces), 4, func(k int) Text { return notation.Relate(t, relation, r.formula(pieces[k])) }))
	others := r.By[1:]
	return said(
		Sentences(
			F("{} takes the place of {}.", t, function),
			F("New rows say {}, which together mean that {} is {} that value.", Either(rows, F("that it is {} each piece", side)), t, side),
			When(len(others) > 0, F("{} {} made in the same way.",
				List(len(others), 5, func(k int) Text { return r.name(others[k]) }), Plural(len(others), "is", "are")))),
		F("Nothing is lost: a {} {} never helps the objective or a row, so it may as well equal the value.", looser, t))
}

// ChosenPiece tells which piece of a best-of-pieces objective the linear program has, if there was such a choice.
func ChosenPiece(show *view.Display) Text {
	origin := show.Form.Original.Origin
	for _, rewrite := range origin.Rewrites {
		if rewrite.Device == lp.BestPiece {
			r := newRewriting(show.Numbers, origin, rewrite)
			return Sentences(r.trials(), F("So from here on {} stands for the piece {}.", show.Z(), r.formula(r.Result.Objective)))
		}
	}
	return nil
}

// Linearization describes in a few lines how a linear program came from its model.
func Linearization(p *lp.Problem) []string {
	if p.Origin == nil {
		return nil
	}
	lines := []string{"This linear program was made from a problem that is not linear."}
	for _, rewrite := range p.Origin.Rewrites {
		for _, line := range newRewriting(notation.Numbers{}, p.Origin, rewrite).summary() {
			lines = append(lines, line.String())
		}
	}
	return lines
}

func (r rewriting) summary() []Text {
	var lines []Text
	for k, trial := range r.Trials {
		if k != r.Winner {
			lines = append(lines, F("The other objective {} does no better.", r.formula(trial.Objective)))
		}
	}
	for k, v := range r.Replaced {
		lines = append(lines, F("{} stands for {}.", r.name(r.By[k]), r.name(v)))
	}
	for _, parts := range r.Parts {
		lines = append(lines, F("{} stands for {}, with {}.", r.sum(parts), r.name(parts.Function), r.difference(parts)))
	}
	if r.Device == lp.Homogenized {
		model := r.origin.Model.Problem
		for j := range linear.Var(len(model.Variables)) {
			lines = append(lines, F("{} = {}/{}", notation.NamingOf(model)(j), r.name(j), r.name(*r.origin.Scale)))
		}
	}
	return lines
}
