package render

import (
	"cmp"
	"slices"
	"strings"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Explain returns a few short paragraphs on a moment.
func (r *Renderer) Explain(m Moment) []Text {
	var paragraphs []Text
	switch {
	case m.Beat == FirstChoice && m.First == simplex.None, m.Beat == SecondChoice && m.Second == simplex.None && m.Unaided:
		paragraphs = []Text{r.Question(m)}
	case m.Beat == FirstChoice:
		paragraphs = r.explainFirst(m)
	case m.Beat == SecondChoice:
		paragraphs = r.explainSecond(m)
	default:
		paragraphs = r.explainArrival(m)
	}
	return nonEmpty(paragraphs...)
}

func nonEmpty(texts ...Text) []Text {
	return slices.DeleteFunc(texts, func(t Text) bool { return len(t) == 0 })
}

// Question asks for the choice that is open.
func (r *Renderer) Question(m Moment) Text {
	switch leavesFirst := m.Step.Task().LeavesFirst(); {
	case m.Beat == FirstChoice && leavesFirst:
		return Words("Which variable should leave?")
	case m.Beat == FirstChoice:
		return Words("Which variable should enter?")
	case leavesFirst:
		return F("{} leaves. Which variable should enter?", r.Var(m.First))
	}
	return F("{} enters. Which variable should leave?", r.Var(m.First))
}

// Title names a step in a few words.
func (r *Renderer) Title(s *simplex.Step) Text {
	switch s.Kind {
	case simplex.Stated:
		return User(cmp.Or(r.form.Original.Title, "The problem"))
	case simplex.Linearized:
		return Words(deviceTitles[s.Rewrite().Device])
	case simplex.Pivoted:
		return F("Pivot {}: {} enters, {} leaves", Count(s.Pivots), r.Var(s.Move.Enter), r.Var(s.Move.Leave))
	case simplex.RowSolved:
		return F("Solve {} for {}", r.rowNames([]int{s.Equation}), r.Var(s.Move.Enter))
	case simplex.Started:
		return F("The first {}", r.Table())
	case simplex.X0Added:
		return F("Add {}", r.Var(simplex.X0))
	case simplex.HelpersDropped:
		return F("Drop {}", r.helpers(s))
	default:
		return Words(titles[s.Kind])
	}
}

var titles = [...]string{
	simplex.Replaced: "Make every variable ≥ 0", simplex.Bounded: "Bounds become rows",
	simplex.Slacked: "Add slacks", simplex.Negated: "Make right sides ≥ 0", simplex.ArtificialsAdded: "Add artificials",
	simplex.Arranged: "Lay out the equations", simplex.BasisSplit: "Split the columns", simplex.BasisInverted: "Invert the basis",
	simplex.RowDropped: "Drop a redundant row", simplex.DualBegun: "Start from the dual", simplex.Cycled: "A basis repeats",
	simplex.Restored: "Restore the objective", simplex.RaySetAside: "A ray that proves nothing",
	simplex.Optimal: "Optimal", simplex.Infeasible: "Infeasible", simplex.Unbounded: "Unbounded", simplex.Stopped: "Stopped",
}

// helpers names x0 or the artificials, whichever the step's start uses.
func (r *Renderer) helpers(s *simplex.Step) Text {
	if s.Before.Column(simplex.X0) >= 0 || s.Before.Row(simplex.X0) >= 0 {
		return r.Var(simplex.X0)
	}
	return pick(len(r.form.Artificials()), "the artificial", "the artificials")
}

// The words below follow the view, since the signs that improve and that limit
// are not the same in a dictionary and in a tableau.

// Table names what the view shows.
func (r *Renderer) Table() Text { return Words([...]string{"dictionary", "tableau", "basis"}[r.View]) }

// costWord names a number of the objective row.
func (r *Renderer) costWord(count int) Text {
	return [...]Text{
		pick(count, "coefficient", "coefficients"), pick(count, "entry", "entries"), pick(count, "reduced cost", "reduced costs"),
	}[r.View]
}

// costPlace says where those numbers stand.
func (r *Renderer) costPlace(s *simplex.Step) Text {
	return [...]Text{F(" in {}", r.Objective(s)), F(" in {}", RowLabel(objectiveRow)), nil}[r.View]
}

// shownCost returns a variable's number in the objective row, as the view shows it.
func (r *Renderer) shownCost(d *dictionary.Dictionary, v linear.Var) dictionary.Amount {
	if r.View == TableauView {
		return r.Tableau(d).Cost(v)
	}
	return d.Cost(d.Column(v))
}

// shownEntry returns a number of the body, as the view shows it.
func (r *Renderer) shownEntry(d *dictionary.Dictionary, m simplex.Move) rational.Number {
	entry := d.Coefficient(d.Row(m.Leave), d.Column(m.Enter))
	if r.View == DictionaryView {
		return entry
	}
	return entry.Neg()
}

func signWord(sign int) Text { return pick(sign, "positive", "negative") }

// improvingSign is the sign of the numbers in the objective row that promise a gain.
func (r *Renderer) improvingSign(sense linear.Sense) Text {
	if r.View == TableauView {
		return signWord(sense.Sign() * r.convention.Factor(sense).Sign())
	}
	return signWord(sense.Sign())
}

// limitingEntry names the numbers of a column that limit the entering
// variable, or with sign -1 those of a row that can raise a leaving one.
func (r *Renderer) limitingEntry(sign int) Text {
	if r.View == DictionaryView {
		return F("{} coefficient", signWord(-sign))
	}
	return F("{} entry", signWord(sign))
}

// RuleName names a rule within a sentence.
func RuleName(rule simplex.Rule) Text {
	return Words([...]string{
		"the largest-coefficient rule", "Bland's rule", "the steepest-edge rule", "the greatest-improvement rule", "the lexicographic rule",
	}[rule])
}

func capitalised(t Text) Text {
	t = slices.Clone(t)
	t[0].Text = strings.ToUpper(t[0].Text[:1]) + t[0].Text[1:]
	return t
}

// Where tells the point at which a step's dictionary stands.
func (r *Renderer) Where(s *simplex.Step) Text {
	return r.Point(r.form.Point(s.Dict), r.Original, 7)
}

// Value returns "z = 120" for a step's dictionary.
func (r *Renderer) Value(s *simplex.Step) Text {
	return F("{} = {}", r.Objective(s), r.Amount(s.Dict.Value()))
}

// values lists "x3 = -28 and x4 = -24".
func (r *Renderer) values(d *dictionary.Dictionary, vars []linear.Var) Text {
	return List(len(vars), 3, func(k int) Text { return F("{} = {}", r.Var(vars[k]), r.Num(d.ValueOf(vars[k]))) })
}

// DictionaryRow writes the right side of row i, or of the objective for -1, in the order of the columns.
func (r *Renderer) DictionaryRow(d *dictionary.Dictionary, i int, name Naming) Text {
	terms := []term{{coefficient: d.Value()}}
	if i != objectiveRow {
		terms[0].coefficient = d.Constant(i)
	}
	for j, v := range d.Nonbasic() {
		coefficient := d.Cost(j)
		if i != objectiveRow {
			coefficient = plain(d.Coefficient(i, j))
		}
		terms = append(terms, term{coefficient, name(v)})
	}
	return r.sum(terms)
}
