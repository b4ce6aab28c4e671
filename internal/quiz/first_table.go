package quiz

import (
	"slices"
	"strings"

	"pivotlab/internal/lpfile"
	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/lpfile/worked"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/review"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// FirstTable asks for the first dictionary or tableau of a walk, with x0 if that is due.
// It returns nil if the walk ends before it has one.
func FirstTable(show *view.Display, first *simplex.Step) *Question {
	s := first.FirstDictionary()
	if s.Kind != simplex.Started {
		return nil
	}
	if next := s.Next(simplex.Dantzig); next != nil && next.Kind == simplex.X0Added {
		s = next
	}
	t := firstTable{show, s}
	lines := typedTable(show, s.Dict, s)
	spoiled := typedTable(show, withFirstConstantRaised(s.Dict), s)
	q := &Question{Prompt: F("Write the first {}.", t.noun()), Judge: t.judge, Hints: t.hints(lines), Telling: 1, Lines: len(lines)}
	q.Answer, q.Start, q.Spoiled = lines.whole(), lines.start(), spoiled.whole()
	return q
}

type firstTable struct {
	show *view.Display
	step *simplex.Step
}

func (t firstTable) noun() Text {
	if isTableau(t.show, t.step.Dict) {
		return Words("tableau")
	}
	return Words("dictionary")
}

func (t firstTable) hints(lines typedLines) []Text {
	rows := Words("Make each row an equation: add a slack to a ≤ row, and subtract one from a ≥ row.")
	helpers := t.step.BasicHelpers()
	firstRow := slices.IndexFunc(lines, func(l typedLine) bool { return l.rest != "" })
	return NonEmpty(
		Sentences(rows, When(!isTableau(t.show, t.step.Dict), Words("Then solve it for the variable on the left."))),
		When(len(helpers) > 0, F("A row that has no basic variable, once its right side is ≥ 0, gets an artificial: here {}.", t.show.Vars(helpers))),
		t.aim(),
		When(len(helpers) > 0, F("Price out: take {} out of the objective, using {}.", t.show.Vars(helpers), Plural(len(helpers), "its row", "their rows"))),
		F("One line is: {}", User(strings.Join(strings.Fields(lines[firstRow].String()), " "))))
}

// aim tells what the start calls for.
func (t firstTable) aim() Text {
	switch t.step.Stage() {
	case simplex.X0Stage:
		return Words("This start adds x0 to every row, and maximises −x0.")
	case simplex.ArtificialSum:
		return Words("This start has artificials, and its phase 1 minimises their sum, without M.")
	case simplex.PenaltyStage:
		return Words("This start has artificials, each of which counts M against the problem's objective.")
	default:
		return Words("This start has the problem's own objective, and needs no variables but the slacks.")
	}
}

func (t firstTable) judge(typed string) Feedback {
	typed = lpfile.Clean(typed)
	look := t.show.Options.Notation
	work, err := worked.Read(source.New("answer", typed), walk.HabitsOf(look).Options)
	if err != nil {
		return unreadableLines(err)
	}
	if len(work.Tables) != 1 {
		return Feedback{Unreadable, F("That could not be read as one {}. Fill in every line, the objective's too.", t.noun())}
	}
	result, err := review.Review(review.Input{Name: "answer", Text: typed, Problem: lpfile.FileOf(t.step.Form.Original), Notation: &look})
	if err != nil {
		return unreadableLines(err)
	}
	mark := result.Tables[0]
	if !mark.Judged {
		return Feedback{Unreadable, F("That could not be matched with the problem. Use the names {}.", t.show.Vars(t.step.Dict.Nonbasic()))}
	}
	if len(mark.Slips) > 0 {
		return Feedback{Other, slipClue(mark.Slips)}
	}
	if fault := t.otherTable(work.Tables[0]); fault != nil {
		return Feedback{PhaseChange, fault}
	}
	return Feedback{Text: Sentences(
		F("That is the first {}: every row has its basic variable, and the objective holds none of them.", t.noun()),
		When(t.hasOtherSigns(work.Tables[0]), F("Your {} has the opposite signs to this notation's, as in some books. From here on, use the signs that are shown.",
			t.show.RowName(t.step, notation.ObjectiveRow))))}
}

// hasOtherSigns reports whether a right tableau has its objective's entries negated, compared with the one that is shown next.
func (t firstTable) hasOtherSigns(written *worked.Table) bool {
	if written.Kind != worked.Tableau || len(written.Objectives) != 1 {
		return false
	}
	for _, e := range t.show.Cells(t.step.Dict, notation.ObjectiveRow) {
		j := slices.IndexFunc(written.Columns, func(c worked.Column) bool { return t.show.Lookup(c.Name) == e.Under })
		if e.Under != simplex.None && j >= 0 && e.Value.Sign() != 0 {
			return written.Objectives[0].Entries[j].Value.Sign() == -e.Value.Sign()
		}
	}
	return false
}

// slipClue tells where the first slip is, without the right number.
func slipClue(slips []review.Slip) Text {
	s := slips[0]
	if s.Column == "" {
		return s.Reason
	}
	place := F("the number for {}", Name(s.Column, 0))
	if s.Column == "constant" {
		place = Words("the constant")
	}
	return Sentences(
		F("In line {}, {} is not right.", Count(s.Places[0].Line), place),
		When(s.Written.Neg().Cmp(s.Right) == 0, Words("Look at its sign.")),
		When(len(s.Places) > 1, Words("More of that line is wrong too.")),
		When(len(slips) > 1, Words("Check the other lines as well.")))
}

// otherTable tells why a table that is true to the problem is not the one asked for, or returns nil.
func (t firstTable) otherTable(written *worked.Table) Text {
	d := t.step.Dict
	objectives := slices.Clone(written.Objectives)
	hasM := slices.ContainsFunc(objectives, func(o worked.ObjectiveRow) bool {
		return slices.ContainsFunc(o.Entries, func(e worked.Entry) bool { return !e.Value.M.IsZero() })
	})
	hasX0 := slices.ContainsFunc(written.Columns, func(c worked.Column) bool { return c.Name == "x0" })
	stage := t.step.Stage()
	switch {
	case len(objectives) == 0:
		return Words("The rows are right, but the last row, worked out from the costs, is missing.")
	case hasM != (stage == simplex.PenaltyStage), stage == simplex.X0Stage && !hasX0,
		stage == simplex.ArtificialSum && hasX0, len(written.Columns) != len(d.Basic())+len(d.Nonbasic()):
		return Sentences(Words("That is true to the problem, but it belongs to another start."), t.aim())
	}
	for _, column := range written.PartialBasis() {
		if column == worked.NoColumn {
			return Words("The equations are right, but a row has no basic variable yet.")
		}
		name := written.Columns[column].Name
		if v := t.show.Lookup(name); v != simplex.None && t.step.Form.Variable(v).Role == simplex.Decision && d.Row(v) < 0 {
			return F("That is true to the problem, but {} is not basic at the start. Make no pivot yet.", Name(name, 0))
		}
		if slices.ContainsFunc(objectives, func(o worked.ObjectiveRow) bool { return o.Entries[column].Value.Sign() != 0 }) {
			return F("Right so far, but not priced out: {} is basic, and is still in the objective. Use its row to take it out.", Name(name, 0))
		}
	}
	return nil
}
