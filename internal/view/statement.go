package view

import (
	"slices"
	"strings"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// statementPanel shows the problem as it stands at a step before the first dictionary.
func statementPanel(names *notation.Names, s *simplex.Step) Panel {
	origin := s.Form.Original.Origin
	g := statementGrid{Numbers: names.Numbers, problem: s.Statement(), name: names.Var, objective: names.Real(s)}
	switch {
	case s.Kind.ShowsModel() && origin != nil:
		g.name = names.ModelNaming(origin.Model, g.problem)
	case s.Kind.ShowsModel():
		g.name = names.Original
	case s.Kind == simplex.Eliminated:
		g.name, g.setAside = names.Original, s.EliminationsSoFar()
	case s.Kind == simplex.ArtificialsAdded:
		g.penalty = s.Form.FirstGoal().Penalty
	}
	panel := g.panel()
	panel.Title, panel.Status = Words("Problem"), Words("rewritten")
	if g.problem == asWritten(s.Form.Original) && s.Kind.ShowsModel() {
		panel.Status = Words("as written")
	}
	return panel
}

func asWritten(p *lp.Problem) *lp.Problem {
	if p.Origin != nil {
		return p.Origin.Model.Problem
	}
	return p
}

// Overview lays out a problem as it was written, in its own names and apart from any walk.
func Overview(n notation.Numbers, p *lp.Problem) Panel {
	g := statementGrid{Numbers: n, problem: asWritten(p), name: notation.NamingOf(p), objective: Name(p.ObjectiveLetter(), 0)}
	if p.Origin != nil {
		g.name = n.ModelNaming(p.Origin.Model, g.problem)
	}
	return g.panel()
}

// A statementGrid has the columns: keyword, label and low end, terms, relation, right-hand side.
type statementGrid struct {
	notation.Numbers
	problem   *lp.Problem
	name      notation.Naming
	objective Text
	penalty   linear.Expr      // the objective's multiple of M, in variables after all the others
	setAside  []lp.Elimination // of variables that the problem no longer holds
	terms     int
	packed    bool // column k holds each row's k-th term, whatever its variable
}

const statementLead = 2 // the columns before the terms

func (g statementGrid) panel() Panel {
	p := g.problem
	if !p.IsLinear() {
		return Panel{Footer: append(g.lines(), g.signs())}
	}
	g.terms, g.packed = len(p.Variables), len(p.Variables) > notation.SmallProblem
	if g.packed {
		g.terms = len(p.Objective.Terms) + len(g.penalty.Terms)
		for _, row := range p.Rows {
			g.terms = max(g.terms, len(row.Left.Terms))
		}
	}
	g.terms = max(g.terms, 1)
	grid := Grid{Rows: 1 + len(p.Rows), Columns: statementLead + g.terms + 2, Cell: g.cell, Top: 1, Left: statementLead, Right: 2}
	return Panel{Grid: grid, Footer: append([]Text{g.signs()}, g.setAsideLines()...)}
}

// setAsideLines writes the equalities that give the eliminated variables, the last few if there are many.
func (g statementGrid) setAsideLines() []Text {
	const most = 3
	var lines []Text
	for _, e := range g.setAside[max(len(g.setAside)-most, 0):] {
		lines = append(lines, Sentences(Words("set aside:").In(Muted), notation.Equation(g.name(e.Variable), g.Expr(e.Value, g.name))))
	}
	return lines
}

func (g statementGrid) direction() Text {
	return notation.BySense(g.problem.Sense, "maximise", "minimise").In(Muted)
}

var subjectTo = Words("subject to").In(Muted)

func label(row lp.Row) Text { return When(row.Labelled, F("{}:", User(row.Name)).In(Muted)) }

// lines writes a problem that holds functions, which do not line up in columns.
func (g statementGrid) lines() []Text {
	p := g.problem
	lines := []Text{Sentences(g.direction(), notation.Equation(g.objective.In(Strong), g.ConstantLast(p.Objective, g.name)))}
	if len(p.Rows) > 0 {
		lines = append(lines, subjectTo)
	}
	for _, row := range p.Rows {
		lines = append(lines, Sentences(label(row), g.Row(row, g.name)))
	}
	return lines
}

func (g statementGrid) cell(r, column int) Cell {
	if r == 0 {
		return g.objectiveCell(column)
	}
	switch row := g.problem.Rows[r-1]; {
	case column == 0 && r == 1:
		return Cell{Text: subjectTo, Left: true}
	case column == 0:
		return Cell{}
	case column == 1:
		return Cell{Text: Sentences(label(row), When(row.Relation == lp.Between, F("{} ≤", g.Num(row.Low))))}
	case column == statementLead+g.terms:
		return Cell{Text: Symbol(notation.RelationGlyph(row.Relation))}
	case column > statementLead+g.terms:
		return Cell{Text: g.Num(row.RHS)}
	default:
		return g.term(row.Left, column-statementLead)
	}
}

func (g statementGrid) objectiveCell(column int) Cell {
	objective := g.problem.Objective
	switch {
	case column == 0:
		return Cell{Text: g.direction(), Left: true}
	case column == 1 && !objective.Constant.IsZero():
		return Cell{Text: notation.Equation(g.objective.In(Strong), g.Num(objective.Constant))}
	case column == 1:
		return Cell{Text: F("{} =", g.objective.In(Strong))}
	case column >= statementLead+g.terms:
		return Cell{}
	}
	for k, t := range g.penalty.Terms {
		place := int(t.Var)
		if g.packed {
			place = len(objective.Terms) + k
		}
		if place == column-statementLead {
			return g.TermCell(notation.Term{Coefficient: dictionary.Amount{M: t.Coefficient}, Name: g.name(t.Var)}, Normal)
		}
	}
	return g.term(objective, column-statementLead)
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
	return g.TermCell(notation.Term{Coefficient: notation.WithoutM(e.Terms[k].Coefficient), Name: g.name(e.Terms[k].Var)}, Normal)
}

// signs writes the variables' bounds, with those that are ≥ 0 together.
func (g statementGrid) signs() Text {
	var usual, other []Text
	for j, v := range g.problem.Variables {
		if slices.ContainsFunc(g.setAside, func(e lp.Elimination) bool { return int(e.Variable) == j }) {
			continue
		}
		if name := g.name(linear.Var(j)); v.IsNonNegative() {
			usual = append(usual, name)
		} else {
			other = append(other, g.Within(name, v.Interval))
		}
	}
	var sign Text
	switch {
	case len(usual) == 0:
	case len(usual) <= notation.SmallProblem:
		sign = F("{} ≥ {}", Commas(usual...), Number("0"))
	case len(other) == 0:
		sign = Words("all variables ≥ 0")
	default:
		other = append(other, Words("all others ≥ 0"))
	}
	return Join(Words("; "), append([]Text{sign}, other...)...)
}

// Story returns a problem's story, with numbered variables shown as they are everywhere else.
func Story(p *lp.Problem, name notation.Naming) Text {
	numbered := map[string]linear.Var{}
	for j, v := range p.Variables {
		if _, digits := lp.SplitName(v.Name); digits != "" {
			numbered[v.Name] = linear.Var(j)
		}
	}
	var story Text
	for word := range strings.SplitAfterSeq(p.Story, " ") {
		bare := strings.TrimLeft(strings.Trim(word, " (),.;:|"), "0123456789|") // 4x1 and 2|x1 hold a name too
		if v, found := numbered[bare]; found {
			before, after, _ := strings.Cut(word, bare)
			story = append(story, Cat(User(before), name(v), User(after))...)
		} else if word != "" {
			story = append(story, User(word)...)
		}
	}
	return story
}

// Statement lays out a linear program under the given names.
func Statement(n notation.Numbers, p *lp.Problem, name notation.Naming, objective Text) Panel {
	return statementGrid{Numbers: n, problem: p, name: name, objective: objective}.panel()
}
