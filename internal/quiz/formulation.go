package quiz

import (
	"errors"
	"slices"
	"strings"

	"pivotlab/internal/formulation"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Model asks for the model of a story, of which p is a right one.
func Model(p *lp.Problem) *Question {
	q := writtenProblem{problem: p, task: formulation.Model}.question(p)
	q.Prompt = Words("Write the model: the objective first, then one row to a line.")
	q.Hints = []Text{
		Words("Begin with max or min, and what one unit of each variable earns or costs. Then give each limit or demand a line, with <=, >= or =."),
		F("The model has {} below its objective. A variable is ≥ 0 unless you say otherwise.", Counted(len(p.Rows), "row")),
	}
	q.hintAtFirstLines()
	return q
}

// StandardForm asks for p with equations for rows, and every variable ≥ 0.
func StandardForm(p *lp.Problem) *Question {
	q := writtenProblem{problem: p, task: formulation.StandardForm}.question(lp.Standardize(p).Equations)
	q.Prompt = Words("Write it in standard form: the objective, then one equation to a line.")
	isSigned := func(v lp.Variable) bool { return !v.IsNonNegative() }
	isInequality := func(row lp.Row) bool { return row.Relation != lp.Equal }
	eliminates := len(lp.Standardize(p).Eliminations) > 0
	q.Hints = NonEmpty(
		When(eliminates, Words("Solve an equation for the free variable, and put that into the objective and the other rows. That equation is then used up.")),
		When(slices.ContainsFunc(p.Variables, isSigned) && !eliminates,
			Words("First replace each variable that is not simply ≥ 0, in the objective too: a free one by the difference of two new ones, any other by its distance from its bound.")),
		When(slices.ContainsFunc(p.Rows, isInequality),
			Words("Add a new variable to the left of each ≤ row, and subtract one from the left of each ≥ row. An equation needs none.")))
	q.hintAtFirstLines()
	return q
}

// Dual asks for the dual of p.
func Dual(p *lp.Problem) *Question {
	q := writtenProblem{problem: p, task: formulation.Dual}.question(p.Dual())
	q.Prompt = Words("Write the dual, with a line like y2 <= 0 or y2 free for each variable that is not ≥ 0.")
	natural := Words(notation.RelationGlyph(lp.Natural(p.Sense)))
	turned := Words(notation.RelationGlyph(lp.Natural(p.Sense).Reversed()))
	q.Hints = []Text{
		F("Give each row a variable. The dual {} the sum of each right side times its row's variable.", notation.BySense(p.Sense, "minimises", "maximises")),
		F("Each column gives a row, with its cost on the right: {} for a variable ≥ 0, {} for one ≤ 0, and = for a free one.", turned, natural),
		F("The variable of a {} row is ≥ 0, that of a {} row is ≤ 0, and that of an equation is free.", natural, turned),
	}
	q.hintAtFirstLines()
	return q
}

// hintAtFirstLines adds hints that give the objective and the first row of a written problem.
func (q *Question) hintAtFirstLines() {
	lines := strings.Split(q.Answer, "\n")
	hints := []Text{F("The objective can be written: {}", User(lines[0]))}
	if len(lines) > 2 {
		hints = append(hints, F("One of the rows can be written: {}", User(lines[1])))
	}
	q.Hints, q.Telling = append(q.Hints, hints...), len(hints)
}

// A writtenProblem is the task of writing a problem that is judged by its meaning.
type writtenProblem struct {
	problem *lp.Problem
	task    formulation.Task
}

func (w writtenProblem) question(right *lp.Problem) *Question {
	q := &Question{Judge: w.judge, Answer: asTyped(right)}
	q.Lines = max(2, 1+strings.Count(q.Answer, "\n"))
	for i := range right.Rows {
		spoiled := right.Clone()
		spoiled.Rows[i] = spoiled.Rows[i].Shifted(rational.Int(1))
		j, err := formulation.Judge(w.problem, spoiled, w.task, notation.Numbers{})
		if err == nil && !j.Correct && !j.Undecided {
			q.Spoiled = asTyped(spoiled)
			return q
		}
	}
	spoiled := right.Clone()
	spoiled.Sense = spoiled.Sense.Opposite()
	q.Spoiled = asTyped(spoiled)
	return q
}

// asTyped spells a problem as briefly as a learner may: no labels, and no line for what goes without saying.
func asTyped(p *lp.Problem) string {
	numbers, name := notation.Numbers{}, notation.NamingOf(p)
	lines := []string{ASCII.String(F("{} {}", notation.BySense(p.Sense, "max", "min"), numbers.Expr(p.Objective, name)))}
	for _, row := range p.Rows {
		lines = append(lines, ASCII.String(numbers.Row(row, name)))
	}
	var signs []string
	for j, v := range p.Variables {
		if v.IsFree() {
			signs = append(signs, v.Name+" free")
		} else if !v.IsNonNegative() {
			signs = append(signs, ASCII.String(numbers.Within(name(linear.Var(j)), v.Interval)))
		}
	}
	return strings.Join(append(lines, signs...), "\n")
}

// unreadableLines tells of a mistake in an answer of several lines, with its line.
func unreadableLines(err error) Feedback {
	mistake, isPlaced := errors.AsType[*lpfile.Error](err)
	switch {
	case !isPlaced:
		return unreadable(err)
	case mistake.Line == 0:
		return unreadable(errors.New(mistake.Message))
	}
	return Feedback{Unreadable, F("Line {} could not be read: {}.", Count(mistake.Line), Safe(mistake.Message))}
}

func readProblem(typed string) (*lp.Problem, error) {
	if strings.TrimSpace(typed) == "" {
		return nil, errors.New("nothing is written yet; begin with max or min")
	}
	read := func(text string) (*lpfile.File, error) { return lpfile.Read("answer", []byte(text), lpfile.Text) }
	file, err := read(typed)
	if err != nil {
		file, err = read(formulation.SpellParts(plainNumbers(strings.ReplaceAll(typed, `"`, "''"))))
	}
	if lpfile.LacksDirection(err) {
		return nil, errors.New("begin the first line with max or min")
	}
	if err != nil {
		return nil, err
	}
	return file.Problem, nil
}

func (w writtenProblem) judge(typed string) Feedback {
	work, err := readProblem(typed)
	if err != nil {
		return unreadableLines(err)
	}
	if work.Origin != nil {
		return Feedback{Other, Words("That is not linear yet. Write it without absolute values, maxima, minima and ratios.")}
	}
	isInequality := func(r lp.Row) bool { return r.Relation != lp.Equal }
	if i := slices.IndexFunc(work.Rows, isInequality); i >= 0 && w.task == formulation.StandardForm {
		return Feedback{Other, F("{} is still an inequality. Make it an equation, with a new variable for the gap.", quoted(work, i))}
	}
	j, err := formulation.Judge(w.problem, work, w.task, notation.Numbers{})
	switch {
	case err != nil:
		return Feedback{Unreadable, Words("That is too large to be judged.")}
	case j.Correct:
		return Feedback{Text: w.praise(work)}
	case j.Undecided:
		return Feedback{Unreadable, w.unmatched()}
	case j.Counterexample == nil:
		return Feedback{Other, j.Reason}
	}
	return Feedback{Other, w.clue(work, j)}
}

func (w writtenProblem) praise(work *lp.Problem) Text {
	switch w.task {
	case formulation.Dual:
		return Words("That is the dual: a variable for each row, and a row for each variable.")
	case formulation.StandardForm:
		return Words("It has only equations and variables ≥ 0, and it stands for the same problem.")
	default:
		return Sentences(Words("It allows just the right plans, and ranks them rightly."),
			When(work.Sense != w.problem.Sense, Words("Your objective is the negative of the usual one, which is as good.")))
	}
}

func (w writtenProblem) unmatched() Text {
	if w.task == formulation.Dual {
		return Words("That could not be matched with the dual. Give each row one variable, in order, and each variable one row.")
	}
	return F("That could not be matched with the problem. Use the names {}, and check each line.", listedNames(w.problem.VariableNames()))
}

func listedNames(names []string) Text {
	const most = 8
	return List(len(names), most, func(k int) Text { return Name(names[k], 0) })
}

func quoted(p *lp.Problem, row int) Text {
	return notation.Numbers{}.Row(p.Rows[row], notation.NamingOf(p))
}

// clue tells a point on which the work goes wrong. The judgement's own reason would give the right numbers away.
func (w writtenProblem) clue(work *lp.Problem, j *formulation.Judgement) Text {
	numbers, point := notation.Numbers{}, j.Counterexample
	var values []Text
	for k, name := range point.Names {
		values = append(values, notation.Equation(Name(name, 0), numbers.Num(point.Values[k])))
	}
	at := Commas(values...)
	own, isOwn := pointIn(work, point)
	if !isOwn {
		return Sentences(F("{} should be allowed, but no point of yours stands for that.", at), j.Where)
	}
	switch flaw := work.CheckPoint(own); {
	case flaw != nil && w.task == formulation.StandardForm:
		return Sentences(F("{} should be allowed, but no point of yours stands for that.", at), j.Where)
	case flaw != nil && flaw.Failure == lp.BreaksRow:
		return F("{} should be allowed, but your row {} rules it out.", at, quoted(work, flaw.Index))
	case flaw != nil:
		v := work.Variables[flaw.Index]
		return Sentences(F("{} should be allowed, but you have {}.", at, numbers.Within(Name(v.Name, 0), v.Interval)),
			When(v.IsNonNegative(), Words("A variable is ≥ 0 unless you say otherwise.")))
	case w.hasRightRows(work):
		return F("Look at the objective: at {}, yours is {}, which is not right.", at, numbers.Num(work.Objective.At(own)))
	}
	return Sentences(F("Yours allows {}, but it should not.", at), w.whereToLook(j))
}

// pointIn returns a counterexample as a point of p, if the two have the same variables.
func pointIn(p *lp.Problem, point *formulation.Counterexample) (lp.Point, bool) {
	values := make(lp.Point, len(p.Variables))
	for k, name := range point.Names {
		v, found := p.Variable(name)
		if !found {
			return nil, false
		}
		values[v] = point.Values[k]
	}
	return values, len(point.Names) == len(values)
}

// hasRightRows reports whether the work would be right if neither it nor the right answer had an objective.
func (w writtenProblem) hasRightRows(work *lp.Problem) bool {
	problem, work := w.problem.Clone(), work.Clone()
	work.Objective = linear.Expr{}
	if w.task == formulation.Dual {
		for i, row := range problem.Rows {
			problem.Rows[i] = row.Shifted(row.RHS.Neg())
		}
	} else {
		problem.Objective = linear.Expr{}
	}
	j, err := formulation.Judge(problem, work, w.task, notation.Numbers{})
	return err == nil && j.Correct
}

// whereToLook follows a point that the work wrongly allows.
func (w writtenProblem) whereToLook(j *formulation.Judgement) Text {
	point := j.Counterexample
	if values, isKnown := pointIn(w.problem, point); isKnown && w.task == formulation.Model {
		flaw := w.problem.CheckPoint(values)
		if flaw != nil && flaw.Failure == lp.BreaksRow && w.problem.Rows[flaw.Index].Labelled {
			return F("Look again at the condition on {}.", User(strings.ReplaceAll(w.problem.Rows[flaw.Index].Name, "_", " ")))
		}
	}
	return Either(j.Where, Words("Find the condition that this breaks."))
}
