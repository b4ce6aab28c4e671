package render

import (
	"slices"
	"strings"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// alignedVariables is the most variables that each get a column of their own.
const alignedVariables = 12

func (r *Renderer) statementPanel(s *simplex.Step) Panel {
	name, status := r.Var, "rewritten"
	if s.Kind == simplex.Stated || s.Kind == simplex.Linearized && s.Statement() == r.form.Original.Origin.Model.Problem {
		name, status = r.Original, "as written"
	}
	var panel Panel
	if origin := r.form.Original.Origin; origin != nil && s.Kind <= simplex.Linearized {
		panel = r.posed(origin.Model, s.Statement(), r.Z())
	} else {
		g := statementGrid{Numbers: r.Numbers, p: s.Statement(), name: name, objective: r.Z()}
		if s.Kind == simplex.ArtificialsAdded {
			g.penalty = r.form.FirstGoal().Penalty
		}
		panel = g.panel()
	}
	panel.Status = Words(status)
	return panel
}

// Statement lays out a problem with its terms in columns.
func (n Numbers) Statement(p *lp.Problem, name Naming, objective Text) Panel {
	return statementGrid{Numbers: n, p: p, name: name, objective: objective}.panel()
}

func (g statementGrid) panel() Panel {
	p := g.p
	if g.terms = len(p.Variables); g.terms > alignedVariables {
		g.packed, g.terms = true, len(p.Objective.Terms)+len(g.penalty.Terms)
		for _, row := range p.Rows {
			g.terms = max(g.terms, len(row.Left.Terms))
		}
	}
	g.terms = max(g.terms, 1)
	grid := Grid{
		Rows: 1 + len(p.Rows), Columns: statementLead + g.terms + 2, Cell: g.cell,
		Top: 1, Left: statementLead, Right: 2,
	}
	return Panel{Title: Words("Problem"), Grid: grid, Footer: []Text{g.signs(p, g.name)}}
}

// A statementGrid has the columns: keyword, label, low end, terms, relation, right-hand side.
type statementGrid struct {
	Numbers
	p         *lp.Problem
	name      Naming
	objective Text
	penalty   linear.Expr // the objective's multiple of M, in variables after all the others
	terms     int
	packed    bool // column k holds each row's k-th term, whatever its variable
}

const statementLead = 2

func (g statementGrid) cell(r, column int) Cell {
	if r == 0 {
		return g.objectiveCell(column)
	}
	switch row := g.p.Rows[r-1]; {
	case column == 0 && r == 1:
		return Cell{Text: Words("subject to").In(Muted), Left: true}
	case column == 0:
		return Cell{}
	case column == 1:
		var label, low Text
		if row.Labelled {
			label = F("{}:", User(row.Name)).In(Muted)
		}
		if row.Relation == lp.Between {
			low = F("{} ≤", g.Num(row.Low))
		}
		return Cell{Text: Sentences(label, low)}
	case column == statementLead+g.terms:
		return Cell{Text: Symbol(relationGlyph(row.Relation))}
	case column > statementLead+g.terms:
		return Cell{Text: g.Num(row.RHS)}
	default:
		return g.term(row.Left, column-statementLead)
	}
}

func (g statementGrid) objectiveCell(column int) Cell {
	constant := g.p.Objective.Constant
	switch {
	case column == 0:
		return Cell{Text: bySense(g.p.Sense, "maximise", "minimise").In(Muted), Left: true}
	case column == 1 && !constant.IsZero():
		return Cell{Text: F("{} = {}", g.objective.In(Strong), g.Num(constant))}
	case column == 1:
		return Cell{Text: F("{} =", g.objective.In(Strong))}
	case column >= statementLead+g.terms:
		return Cell{}
	}
	for k, t := range g.penalty.Terms {
		place := int(t.Var)
		if g.packed {
			place = len(g.p.Objective.Terms) + k
		}
		if place == column-statementLead {
			return g.termCell(dictionary.Amount{M: t.Coefficient}, g.name(t.Var), Normal)
		}
	}
	return g.term(g.p.Objective, column-statementLead)
}

func (g statementGrid) term(e linear.Expr, column int) Cell {
	k := column
	if !g.packed {
		k = slices.IndexFunc(e.Terms, func(t linear.Term) bool { return int(t.Var) == column })
	}
	switch {
	case column == 0 && e.IsZero():
		return Cell{Text: Number("0")}
	case k < 0 || k >= len(e.Terms):
		return Cell{}
	case k == 0 && e.Constant.IsZero():
		return Cell{Text: g.Expr(linear.Expr{Terms: e.Terms[:1]}, g.name)}
	}
	return g.termCell(plain(e.Terms[k].Coefficient), g.name(e.Terms[k].Var), Normal)
}

// signs writes the variables' bounds, with those that are ≥ 0 together.
func (n Numbers) signs(p *lp.Problem, name Naming) Text {
	var usual, other []Text
	for j, v := range p.Variables {
		if v.IsNonNegative() {
			usual = append(usual, name(linear.Var(j)))
		} else {
			other = append(other, n.Within(name(linear.Var(j)), v.Interval))
		}
	}
	var sign Text
	switch {
	case len(usual) <= alignedVariables && len(usual) > 0:
		sign = F("{} ≥ {}", Commas(usual...), Number("0"))
	case len(usual) > 0 && len(other) == 0:
		sign = Words("all variables ≥ 0")
	case len(usual) > 0:
		other = append(other, Words("all others ≥ 0"))
	}
	return Join(Words("; "), append([]Text{sign}, other...)...)
}

// Story returns a problem's story, with numbered variables shown as they are everywhere else.
func Story(p *lp.Problem, name Naming) Text {
	numbered := map[string]linear.Var{}
	for j, v := range p.Variables {
		if _, digits := lp.SplitName(v.Name); digits != "" {
			numbered[v.Name] = linear.Var(j)
		}
	}
	var story Text
	for word := range strings.SplitAfterSeq(p.Story, " ") {
		bare := strings.Trim(word, " (),.;:")
		if v, found := numbered[bare]; found {
			before, after, _ := strings.Cut(word, bare)
			story = append(story, Cat(User(before), name(v), User(after))...)
		} else if word != "" {
			story = append(story, User(word)...)
		}
	}
	return story
}

// Overview lays out a problem in its own names, apart from any walk.
func (n Numbers) Overview(p *lp.Problem) Panel {
	panel := n.Statement(p, NamingOf(p), Name(p.ObjectiveLetter(), 0))
	if p.Origin != nil {
		panel = n.posed(p.Origin.Model, p.Origin.Model.Problem, Name(p.ObjectiveLetter(), 0))
	}
	panel.Title = nil
	return panel
}
