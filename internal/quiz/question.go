// Package quiz asks about a step and explains wrong answers. Lessons and practice share it.
package quiz

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/linear"
)

// A Mistake is a kind of wrong answer.
type Mistake int8

// The kinds. Unreadable is an answer that could not be understood, which is not held against anyone.
const (
	NoMistake Mistake = iota
	Unreadable
	ObjectiveSign
	RatioSign
	NotLeastRatio
	ZeroRatioSkipped
	ZeroPivot
	InfeasibleStart
	PhaseChange
	DualChoice
	MissedRay
	WrongVerdict
	NotTheRule
	Arithmetic
	RowOperation
	WrongStandardForm
	WrongFirstTable
	WrongRestoring
	ReadingOff
	WrongDirection
	Other
)

var mistakes = [...]struct{ title, lesson string }{
	ObjectiveSign:     {"Misread the sign in the objective row", "pivoting"},
	RatioSign:         {"Took a row that sets no limit", "pivoting"},
	NotLeastRatio:     {"Did not take the least ratio", "pivoting"},
	ZeroRatioSkipped:  {"Skipped a ratio of 0", "degeneracy"},
	ZeroPivot:         {"Pivoted on a 0", "pivoting"},
	InfeasibleStart:   {"Pivoted from an infeasible start", "first-vertex"},
	PhaseChange:       {"Mixed up the two phases", "artificials"},
	DualChoice:        {"Slipped in the dual simplex method", "dual-simplex"},
	MissedRay:         {"Misjudged whether a row limits", "endings"},
	WrongVerdict:      {"Declared the wrong verdict", "endings"},
	NotTheRule:        {"Did not follow the rule", "speed"},
	Arithmetic:        {"Slipped in rewriting a row", "pivoting"},
	RowOperation:      {"Slipped in a row operation", "tableaux"},
	WrongStandardForm: {"Slipped in the standard form", "standard-form"},
	WrongFirstTable:   {"Slipped in the first table", ""},
	WrongRestoring:    {"Slipped in restoring the objective", ""},
	ReadingOff:        {"Misread the answer", "vertices"},
	WrongDirection:    {"Misread the direction", "endings"},
	Other:             {"Other", ""},
}

// Title describes the kind of mistake.
func (m Mistake) Title() string { return mistakes[m].title }

// Lesson names the lesson that treats it, or nothing if that depends on the question.
func (m Mistake) Lesson() string { return mistakes[m].lesson }

// Feedback is the response to an answer.
type Feedback struct {
	Mistake Mistake
	Text    Text
}

// Right reports whether the answer is accepted.
func (f Feedback) Right() bool { return f.Mistake == NoMistake }

// Wrong reports whether the answer was understood, and is not right.
func (f Feedback) Wrong() bool { return f.Mistake != NoMistake && f.Mistake != Unreadable }

// An Option is an answer that can be picked.
type Option struct {
	Label Text
	Var   linear.Var // the variable that it names, or simplex.None
	Judge func() Feedback
}

// A Question has either options or a judge of typed text.
type Question struct {
	Prompt  Text
	Options []Option
	Judge   func(typed string) Feedback
	// Hints go from the method to the numbers. The last so many, Telling, give a part of the answer.
	Hints   []Text
	Telling int
	// Answer is a right typed answer, and Best the option that the walk itself takes.
	Answer string
	Best   int
	// Spoiled is a typed answer that reads well but is wrong, for checking a lesson.
	Spoiled string
	Slips   []Slip
	// Lines, if above 1, is about how many lines the answer has. It is then written in a small editor, and Judge is given all of it.
	Lines int
	// Start is what that editor holds at first.
	Start string
}

// Typed reports whether the answer is typed and not picked.
func (q *Question) Typed() bool { return q.Judge != nil }

// AddHints puts hints for this very question after those on the method, and before those that give
// a part of the answer. Among options, where one hint is about all that there is room for, they stand alone.
func (q *Question) AddHints(hints []Text) {
	if !q.Typed() && len(hints) > 0 {
		q.Hints = nil
	}
	q.Hints = slices.Insert(slices.Clone(q.Hints), len(q.Hints)-q.Telling, hints...)
}

// Worked returns the answer and its reason.
func (q *Question) Worked() Text {
	if q.Typed() {
		return q.Judge(q.Answer).Text
	}
	return q.Options[q.Best].Judge().Text
}
