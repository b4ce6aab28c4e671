package course

import (
	"context"
	"errors"
	"slices"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/roundoff"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

var decimals = notation.Numbers{AsDecimals: true, InFull: true}

// decimalPrefix stands before a formula whose value is written as a decimal.
const decimalPrefix = "decimal "

// answerInDecimals makes a question give its answer as a decimal, if that ends.
func answerInDecimals(q *quiz.Question, answer dictionary.Amount) {
	written, ends := answer.Plain.ExactDecimal()
	if !ends || !answer.M.IsZero() {
		return
	}
	judge := q.Judge
	q.Answer = written
	q.Judge = func(typed string) quiz.Feedback {
		feedback := judge(typed)
		if feedback.Right() {
			feedback.Text = F("It is {}.", Number(written))
		}
		return feedback
	}
}

// compareRounded makes the page's walk in rounded arithmetic too.
func (env environment) compareRounded(a roundoff.Arithmetic) (*roundoff.Comparison, error) {
	return roundoff.Compare(context.Background(), env.Walk, a, func(int) {})
}

// roundedPivots returns the rounded walk's pivots, as many as lead to the page's step.
func (env environment) roundedPivots(digits string) ([]roundoff.Pivot, error) {
	var a roundoff.Arithmetic
	if err := a.SetDigits(digits); err != nil {
		return nil, err
	}
	c, err := env.compareRounded(a)
	if err != nil {
		return nil, err
	}
	made := env.Moment.Step.Pivots
	if made == 0 || made > len(c.Pivots) || c.Pivots[made-1].Rounded == nil {
		return nil, errors.New(`the rounded walk has no such pivot; name one with "@at pivot N"`)
	}
	return c.Pivots[:made], nil
}

func (env environment) roundOffExhibit(e Exhibit, digits string) (Exhibit, error) {
	pivots, err := env.roundedPivots(digits)
	if err != nil {
		return e, err
	}
	e.fixed.Title = F("In {} digits", User(digits))
	if e.Display == Rounded {
		last := pivots[len(pivots)-1].Rounded
		show := view.New(last.Form, env.Walk.Options)
		show.AsDecimals, show.InFull = true, true
		e.fixed.Grid = roundoff.Unmarked(show, last)
		return e, nil
	}
	var rows [][]Text
	for _, p := range pivots {
		if p.Worst != nil {
			rows = append(rows, []Text{Count(p.Number), decimals.Amount(p.Worst.Error())})
		}
	}
	e.fixed.Grid = Listing(Headings("pivot", "largest error"), rows)
	return e, nil
}

// roundedStep takes a number of digits.
func (c *call) roundedStep() *simplex.Step {
	pivots := must(c.roundedPivots(c.word()))
	return pivots[len(pivots)-1].Rounded
}

func (c *call) arithmetic() (a roundoff.Arithmetic) {
	err := a.SetDigits(c.word())
	if len(c.args) > 0 {
		err = errors.Join(err, a.SetTolerance(c.word()), a.SetRefresh(c.word()))
	}
	return must(a, err)
}

func roundOffQueries() map[string]func(*call) dictionary.Amount {
	return map[string]func(*call) dictionary.Amount{
		"round": func(c *call) dictionary.Amount {
			var a roundoff.Arithmetic
			err := a.SetDigits(c.word())
			return plain(roundoff.Round(c.numbers(1)[0], must(a, err).Digits))
		},
		"rounded": func(c *call) dictionary.Amount {
			s := c.roundedStep()
			vars := s.Form.Vars()
			return plain(s.Dict.ValueOf(vars[c.among(s.Form.Names(vars))]))
		},
		"residual": func(c *call) dictionary.Amount {
			residuals, row := roundoff.Residuals(c.roundedStep()), c.row()
			k := slices.IndexFunc(residuals, func(r roundoff.Residual) bool { return r.Equation == row })
			isPlain := len(c.Walk.First.Form.Equations.Rows) == len(c.problem().Rows)
			require(k >= 0 && isPlain, "that row is not one equation of the standard form")
			return plain(residuals[k].Value)
		},
		"claimed": func(c *call) dictionary.Amount {
			value, isOptimal := roundoff.Objective(must(c.compareRounded(c.arithmetic())).Rounded.Last)
			require(isOptimal, "the rounded walk claims no optimum")
			return plain(value)
		},
	}
}
