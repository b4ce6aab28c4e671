package quiz

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A typedLine is a line of a table as a learner types it: the part that is given, and the rest.
type typedLine struct{ given, rest string }

func (l typedLine) String() string { return l.given + l.rest }

type typedLines []typedLine

func (lines typedLines) whole() string { return lines.join(typedLine.String) }

func (lines typedLines) start() string {
	return lines.join(func(l typedLine) string { return l.given })
}

func (lines typedLines) join(part func(typedLine) string) string {
	parts := make([]string, len(lines))
	for k, l := range lines {
		parts[k] = part(l)
	}
	return strings.Join(parts, "\n")
}

func isTableau(show *view.Display, d *dictionary.Dictionary) bool {
	return show.Cells(d, notation.ObjectiveRow) != nil
}

func withFirstConstantRaised(d *dictionary.Dictionary) *dictionary.Dictionary {
	var rows []linear.Expr
	for _, v := range d.Basic() {
		rows = append(rows, d.Expr(v))
	}
	rows[0].Constant = rows[0].Constant.Add(rational.Int(1))
	return dictionary.New(d.Basic(), d.Nonbasic(), rows).WithObjective(d.Objective())
}

// objectiveName is the notation's, or z or w in place of a letter that a keyboard lacks.
func objectiveName(show *view.Display, s *simplex.Step) Text {
	switch name := show.Objective(s); {
	case ASCII.String(name) == Plain.String(name):
		return name
	case s.InPhaseOne():
		return Words("w")
	}
	return Words("z")
}

// typedTable spells d, which stands in the place of a step's dictionary.
func typedTable(show *view.Display, d *dictionary.Dictionary, s *simplex.Step) typedLines {
	if isTableau(show, d) {
		return typedTableau(show, d, s)
	}
	var lines typedLines
	add := func(name Text, i int) {
		lines = append(lines, typedLine{ASCII.String(name) + " = ", ASCII.String(show.DictionaryRow(d, i, show.Var))})
	}
	for i, v := range d.Basic() {
		add(show.Var(v), i)
	}
	add(objectiveName(show, s), notation.ObjectiveRow)
	return lines
}

// typedTableau has the notation's signs, but always the objective at the foot and the constants on the right.
func typedTableau(show *view.Display, d *dictionary.Dictionary, s *simplex.Step) typedLines {
	var heads, costs []string
	for _, e := range show.Cells(d, 0) {
		if e.Under != simplex.None {
			heads, costs = append(heads, show.Spelling(e.Under)), append(costs, unspaced(s.Goal().Coefficient(e.Under).String()))
		}
	}
	rows := [][]string{slices.Concat([]string{"basis"}, heads, []string{"rhs"})}
	objective := ASCII.String(objectiveName(show, s))
	if show.Style.Signs.HasCjRow() {
		rows = slices.Insert(rows, 0, append([]string{"Cj"}, costs...))
		objective = strings.TrimSuffix(ASCII.String(show.RowName(s, notation.ObjectiveRow)), " row")
	} else if show.Style.Signs == notation.ReducedCosts && s.Sense() == linear.Minimize {
		objective = strings.TrimPrefix("-"+objective, "--")
	}
	headRow := len(rows) - 1
	for i, v := range d.Basic() {
		rows = append(rows, append([]string{show.Spelling(v)}, typedCells(show, d, i)...))
	}
	rows = append(rows, append([]string{unspaced(objective)}, typedCells(show, d, notation.ObjectiveRow)...))
	lines := aligned(rows)
	lines[headRow] = typedLine{given: lines[headRow].String()}
	return lines
}

// typedCells returns the entries under the variables, and then the constant if the row has one.
func typedCells(show *view.Display, d *dictionary.Dictionary, i int) []string {
	var cells, constant []string
	for _, e := range show.Cells(d, i) {
		if e.Under != simplex.None {
			cells = append(cells, unspaced(e.Value.String()))
		} else if e.Place.String() == "the right-hand side" {
			constant = []string{unspaced(e.Value.String())}
		}
	}
	return append(cells, constant...)
}

func unspaced(text string) string { return strings.ReplaceAll(text, " ", "") }

// aligned sets rows in columns. The first cell of each is given.
func aligned(rows [][]string) typedLines {
	widths := map[int]int{}
	for _, row := range rows {
		for k, cell := range row {
			widths[k] = max(widths[k], len(cell))
		}
	}
	lines := make(typedLines, len(rows))
	for i, row := range rows {
		var cells []string
		for k, cell := range row[1:] {
			cells = append(cells, fmt.Sprintf("%*s", widths[k+1], cell))
		}
		lines[i] = typedLine{fmt.Sprintf("%-*s  ", widths[0], row[0]), strings.Join(cells, "  ")}
	}
	return lines
}
