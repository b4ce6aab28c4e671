package quiz

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"pivotlab/dictionary"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/lpfile/source"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
	"pivotlab/rational"
)

func unreadable(err error) Feedback {
	return Feedback{Unreadable, F("That could not be read: {}.", Safe(err.Error()))}
}

// readWithM reads an expression whose numbers may hold M, by giving M the values 0, 1 and 2.
func readWithM(text string, names []string, allowM bool) (dictionary.Objective, error) {
	var at [3]linear.Expr
	for m := range at {
		var constants map[string]rational.Number
		if allowM {
			constants = map[string]rational.Number{"M": rational.Int(int64(m))}
		}
		var err error
		if at[m], err = lpfile.ReadExpr(plainNumbers(text), names, constants); err != nil {
			return dictionary.Objective{}, err
		}
	}
	if !at[2].Minus(at[1]).Minus(at[1].Minus(at[0])).IsZero() {
		return dictionary.Objective{}, errors.New("the big M cannot be multiplied by itself")
	}
	return dictionary.Objective{Plain: at[0], Penalty: at[1].Minus(at[0])}, nil
}

// secondStatement matches where a text goes on to another variable, as in "y1 = 2, y2 = 1", or compares.
var secondStatement = source.LazyPattern(`=.*([,;]|\band\b) *\pL[^=]*=|[<>≤≥]`)

// readLastSide reads what follows a "z =" or any working that a student may write first.
func readLastSide(text string, names []string, allowM bool) (dictionary.Objective, error) {
	if secondStatement().MatchString(text) {
		return dictionary.Objective{}, errors.New("give just the one thing that is asked for, without a second equation or an inequality")
	}
	return readWithM(text[strings.LastIndex(text, "=")+1:], names, allowM)
}

// leftOfEquals reads what stands before the first "=", if it is in the given variables.
func leftOfEquals(text string, names []string) (linear.Expr, bool) {
	left, _, found := strings.Cut(text, "=")
	e, err := lpfile.ReadExpr(plainNumbers(left), names, nil)
	return e, found && err == nil
}

// A Slip is a wrong number that has a reason of its own.
type Slip struct {
	Value  dictionary.Amount
	Reason Text
}

// Value asks for a number, in any spelling.
func Value(answer dictionary.Amount, slips []Slip) *Question {
	q := &Question{Slips: slips, Answer: answer.String(), Spoiled: answer.Add(dictionary.Amount{Plain: rational.Int(1)}).String()}
	q.Judge = func(typed string) Feedback {
		feedback := judgeNumber(typed, answer, slips)
		if bare := withoutUnit(typed, q.Prompt); bare != typed && !feedback.Right() {
			return judgeNumber(bare, answer, slips)
		}
		return feedback
	}
	return q
}

// withoutUnit takes off the last words as far as they are usual units or repeat the question's, as in "20 million men".
func withoutUnit(typed string, prompt Text) string {
	singular := func(word string) string { return strings.TrimSuffix(strings.ToLower(word), "s") }
	asked := strings.FieldsFunc(prompt.String(), func(r rune) bool { return !unicode.IsLetter(r) })
	asked = append(asked, "km", "kg", "ton", "hour", "minute", "dollar", "unit", "load")
	isUnit := func(word string) bool {
		return len(word) > 1 && slices.ContainsFunc(asked, func(other string) bool { return singular(other) == singular(word) })
	}
	for {
		blank := strings.LastIndexByte(typed, ' ')
		if blank < 0 || !isUnit(typed[blank+1:]) {
			return typed
		}
		typed = typed[:blank]
	}
}

func judgeNumber(typed string, answer dictionary.Amount, slips []Slip) Feedback {
	read, err := readLastSide(typed, nil, true)
	if err != nil {
		return unreadable(err)
	}
	got := read.Constant()
	if left, isNumber := leftOfEquals(typed, nil); isNumber && !agree(typed, got, notation.WithoutM(left.Constant)) {
		return unreadable(errors.New("the two sides of the = are not equal; give just the number"))
	}
	if got.Cmp(answer) == 0 {
		return Feedback{Text: F("It is {}.", notation.Numbers{}.Amount(answer))}
	}
	if k := slices.IndexFunc(slips, func(s Slip) bool { return s.Value.Cmp(got) == 0 }); k >= 0 {
		return Feedback{Other, slips[k].Reason}
	}
	switch roundingOf(typed, got, answer) {
	case closelyRounded:
		return Feedback{Text: F("Your decimal is rounded: the exact value is {}.", notation.Numbers{}.Amount(answer))}
	case coarselyRounded:
		return askForDigits(Words("that"))
	case notRounded:
	}
	if roundingOf(typed, got.Neg(), answer) != notRounded {
		got = answer.Neg() // so that the sign is named as the slip
	}
	if pointed := strings.Replace(typed, ",", ".", 1); pointed != typed && !strings.Contains(typed, ".") && isSpellingOf(pointed, answer) {
		return unreadable(errors.New("the comma could mark thousands or decimals; write a decimal with a point"))
	}
	return Feedback{Arithmetic, Either(diagnose(got, answer), Words("That is not it. Work it through once more."))}
}

// agree reports whether a number read from a text is another, or a rounding of it.
func agree(typed string, got, want dictionary.Amount) bool {
	return got.Cmp(want) == 0 || roundingOf(typed, got, want) != notRounded
}

func isSpellingOf(typed string, want dictionary.Amount) bool {
	read, err := readLastSide(typed, nil, true)
	return err == nil && agree(typed, read.Constant(), want)
}

// About makes a question for the value of one variable turn down an answer that names another of them.
func (q *Question) About(name string, all []string) {
	judge := q.Judge
	q.Judge = func(typed string) Feedback {
		if left, known := leftOfEquals(typed, all); known && len(left.Terms) == 1 && all[left.Terms[0].Var] != name {
			return Feedback{Unreadable, F("The question is about {}, not {}.", Name(name, 0), Name(all[left.Terms[0].Var], 0))}
		}
		return judge(typed)
	}
}

// InPerCent makes a question for a percentage take 4% for 4.
func (q *Question) InPerCent() {
	judge := q.Judge
	q.Judge = func(typed string) Feedback { return judge(finalPerCent().ReplaceAllString(typed, "")) }
}

// diagnose knows the usual ways in which one number is mistaken for another.
func diagnose(got, want dictionary.Amount) Text {
	switch miss := got.Plain.Sub(want.Plain).Abs(); {
	case got.Neg().Cmp(want) == 0:
		return Words("The size is right, but not the sign.")
	case !got.M.Equal(want.M):
		return nil
	case got.Plain.Mul(want.Plain).IsOne():
		return Words("That is upside down: see which number is divided by which.")
	case !want.Plain.IsInt() && miss.Mul(rational.Int(100)).Cmp(want.Plain.Abs()) < 0:
		if _, ends := want.Plain.ExactDecimal(); ends {
			return Words("That is close, but check its last digits.")
		}
		return Words("That is close, but not exact. Give the exact fraction.")
	}
	return nil
}
