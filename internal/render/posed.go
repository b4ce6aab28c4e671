package render

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// modelNaming names the variables of p, and writes out the model's functions.
func (n Numbers) modelNaming(m lp.Model, p *lp.Problem) Naming {
	var name Naming
	name = func(v linear.Var) Text {
		f, isFunction := m.Function(v)
		if !isFunction {
			return NamingOf(p)(v)
		}
		var arguments []Text
		for _, e := range f.Arguments {
			arguments = append(arguments, n.formula(e, name))
		}
		switch f.Operation {
		case lp.Abs:
			return Cat(Symbol("|"), arguments[0], Symbol("|"))
		case lp.Ratio:
			return F("({}) / ({})", arguments...)
		default:
			return Cat(pick(boolCount(f.Operation == lp.Max), "max", "min"), F("({})", Commas(arguments...)))
		}
	}
	return name
}

// formula writes an expression with its constant last, as people write |x - 1|.
func (n Numbers) formula(e linear.Expr, name Naming) Text {
	if len(e.Terms) == 0 || e.Constant.IsZero() || e.Terms[0].Coefficient.Sign() < 0 && e.Constant.Sign() > 0 {
		return n.Expr(e, name)
	}
	return Cat(n.Expr(e.Homogeneous(), name), Symbol(" "+signGlyph(e.Constant.Sign())+" "), n.Num(e.Constant.Abs()))
}

// posed lays out a problem that may hold functions, which do not line up in columns.
func (n Numbers) posed(m lp.Model, p *lp.Problem, objective Text) Panel {
	name := n.modelNaming(m, p)
	if p.IsLinear() {
		return n.Statement(p, name, objective)
	}
	lines := []Text{F("{} {}", bySense(p.Sense, "maximise", "minimise").In(Muted), F("{} = {}", objective.In(Strong), n.formula(p.Objective, name)))}
	for _, row := range p.Rows {
		lines = append(lines, Sentences(when(row.Labelled, F("{}:", User(row.Name)).In(Muted)), n.Row(row, name)))
	}
	if len(p.Rows) > 0 {
		lines = slices.Insert(lines, 1, Words("subject to").In(Muted))
	}
	return Panel{Title: Words("Problem"), Footer: append(lines, n.signs(p, name))}
}

var deviceTitles = [...]string{
	lp.BestPiece: "Try each piece", lp.Envelope: "A variable for each function", lp.KeepsSign: "Check the denominator",
	lp.NoPoint: "Check the denominator", lp.Homogenized: "Homogenise",
}

func (r *Renderer) explainLinearized(s *simplex.Step) []Text {
	origin, rewrite := r.form.Original.Origin, s.Rewrite()
	name := r.modelNaming(origin.Model, rewrite.Result)
	switch rewrite.Device {
	case lp.BestPiece:
		return r.explainBestPiece(rewrite, name)
	case lp.Envelope:
		return r.explainEnvelope(rewrite, name)
	case lp.NoPoint:
		return []Text{Words("A ratio needs a denominator that keeps one sign. But solving for its values shows that the rows allow no point at all. The walk goes on with the numerator alone, to prove that.")}
	case lp.KeepsSign:
		negative := rewrite.Range.Side(rational.Number{}) > 0
		return []Text{
			F("Two linear programs, which minimise and maximise the denominator, show that {} at every feasible point. So it is never 0.", r.Within(r.formula(rewrite.Denominator, name), rewrite.Range)),
			when(negative, Words("It is negative, so the numerator and the denominator both change sign, which leaves the ratio as it is.")),
		}
	default:
		t := name(*origin.Scale)
		return []Text{
			F("Let {} be 1 over the denominator, and multiply each variable by it: {}, and so on. Each row is multiplied by {} too, so its constant becomes a multiple of {}.",
				t, F("{} = {}·{}", name(0), t, NamingOf(origin.Model.Problem)(0)), t, t),
			F("The denominator is now 1, which is a new row, and the ratio is just its numerator. Dividing by {} leads back.", t),
		}
	}
}

func (r *Renderer) explainBestPiece(rewrite lp.Rewrite, name Naming) []Text {
	return []Text{
		Words("At each point the objective is whichever piece is best, so its optimum is the best of the pieces' own optima. Each piece makes one linear program."),
		Sentences(r.trials(rewrite, name), F("The walk goes on with {}.", r.formula(rewrite.Result.Objective, name).In(Strong))),
	}
}

func (r *Renderer) trials(rewrite lp.Rewrite, name Naming) Text {
	return F("Taken alone, {}.", List(len(rewrite.Trials), 6, func(k int) Text {
		trial, end := rewrite.Trials[k], Words("is infeasible")
		if trial.Optimum.Finite {
			end = F("reaches {}", r.Num(trial.Optimum.Value))
		} else if trial.Feasible {
			end = Words("is unbounded")
		}
		return F("{} {}", r.formula(trial.Objective, name), end)
	}))
}

func (r *Renderer) explainEnvelope(rewrite lp.Rewrite, name Naming) []Text {
	model := r.form.Original.Origin.Model
	f, _ := model.Function(rewrite.Replaced[0])
	t, pieces := name(rewrite.By[0]), model.Pieces(f)
	relation, side, slack := " ≥ ", "at least", "larger"
	if f.Operation == lp.Min {
		relation, side, slack = " ≤ ", "at most", "smaller"
	}
	var others Text
	if n := len(rewrite.By) - 1; n > 0 {
		others = F("{} {} made in the same way.", List(n, 5, func(k int) Text { return name(rewrite.By[k+1]) }), pick(n, "is", "are"))
	}
	return []Text{
		Sentences(F("{} takes the place of {}. New rows say {}, which together mean that {} is {} that value.", t, Either(ifShort(name(rewrite.Replaced[0])), Words("the first function")),
			Either(ifShort(List(len(pieces), 4, func(k int) Text { return Cat(t, Symbol(relation), r.formula(pieces[k], name)) })), F("that it is {} each piece", Words(side))), t, Words(side)), others),
		F("Nothing is lost: a {} {} never helps the objective or a row, so it may as well equal the value.", Words(slack), t),
	}
}

// posedAnswer states a verdict in the model's own variables, before the proof for its linear program.
func (r *Renderer) posedAnswer(s *simplex.Step) []Block {
	const inline = 12
	model, a := r.form.Original.Origin.Model, s.Verdict.Answer
	at := func(point lp.Point) Text { return r.Point(point, NamingOf(model.Problem), max(inline, len(point))) }
	var answer Text
	switch {
	case a == nil:
	case a.Unattained:
		answer = F("From {}, move along {}: the ratio comes ever closer to {}, but no feasible point has that value. Every optimum of the linear program has {} = 0, and so stands for no point.",
			at(a.Point), r.Tuple(a.Ray), r.Num(s.Verdict.Objective), r.Original(*r.form.Original.Origin.Scale))
	case a.Ray != nil:
		answer = F("From {}, {} improves without end along {}.", at(a.Point), r.Z(), r.Tuple(a.Ray))
	case a.Another != nil:
		answer = F("At {}, after {}. Another optimal point is {}.", at(a.Point), Counted(s.Pivots, "pivot"), at(a.Another))
	default:
		answer = F("At {}, after {}. No other point is optimal.", at(a.Point), Counted(s.Pivots, "pivot"))
	}
	program := Words("What follows is about the linear program that the problem became.")
	if s.Kind == simplex.Optimal {
		program = F("The linear program that the problem became has its optimum at {}.", r.Point(s.Verdict.Point, r.Original, inline))
	}
	for _, rewrite := range r.form.Original.Origin.Rewrites {
		if rewrite.Device == lp.BestPiece {
			name := r.modelNaming(model, rewrite.Result)
			program = Sentences(r.trials(rewrite, name), F("So from here on {} stands for the piece {}.", r.Z(), r.formula(rewrite.Result.Objective, name)), program)
		}
	}
	return Paragraphs(answer, program)
}

// Linearization describes in a few lines how a linear program came from its model.
func Linearization(p *lp.Problem) []string {
	if p.Origin == nil {
		return nil
	}
	model, n := p.Origin.Model, Numbers{}
	lines := []Text{Words("This linear program was made from a problem that is not linear.")}
	for _, rewrite := range p.Origin.Rewrites {
		name := n.modelNaming(model, rewrite.Result)
		for k, trial := range rewrite.Trials {
			if k != rewrite.Winner {
				lines = append(lines, F("The other objective {} does no better.", n.formula(trial.Objective, name)))
			}
		}
		for k, v := range rewrite.Replaced {
			lines = append(lines, F("{} stands for {}.", name(rewrite.By[k]), name(v)))
		}
		for j := range len(model.Variables) * boolCount(rewrite.Device == lp.Homogenized) {
			lines = append(lines, F("{} = {}/{}", NamingOf(model.Problem)(linear.Var(j)), name(linear.Var(j)), name(*p.Origin.Scale)))
		}
	}
	texts := make([]string, len(lines))
	for k, line := range lines {
		texts[k] = line.String()
	}
	return texts
}
