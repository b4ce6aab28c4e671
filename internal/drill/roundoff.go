package drill

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/roundoff"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

func roundOffDrill(r *rand.Rand, _ view.Options) []Task {
	return firstSuitable(r, func(r *rand.Rand) []Task {
		top, bottom, digits := wholeFrom(r, 1, 40), rational.Int(anyOf[int64](r, 3, 6, 7, 9, 11, 30, 70)), 2+r.IntN(2)
		exact := top.Div(bottom)
		if _, ends := exact.ExactDecimal(); ends || !exact.Denominator().Equal(bottom) {
			return nil
		}
		kept := roundoff.Round(exact, digits)
		left := top.Sub(bottom.Mul(kept))
		if left.Abs().Cmp(rational.New(1, 10)) >= 0 {
			return nil
		}
		return []Task{
			roundingTask(exact, digits), leftoverTask(top, bottom, kept),
			residualTask(r), falseRatioTask(wholeFrom(r, 2, 9), left.Abs(), r.IntN(2) == 0),
		}
	})
}

func spelledOut(x rational.Number) string {
	if text, ends := x.ExactDecimal(); ends {
		return text
	}
	return x.String()
}

func asDecimal(x rational.Number) Text { return Number(spelledOut(x)) }

// decimalTask asks for a decimal in which every digit counts, so that a near miss is not taken for a rounded fraction.
func decimalTask(n numberQuestion, prose ...Text) Task {
	q := n.question()
	q.Answer = spelledOut(n.answer)
	q.Judge = func(typed string) quiz.Feedback {
		read, err := lpfile.ReadExpr(typed, nil, nil)
		if err != nil {
			return quiz.Feedback{Mistake: quiz.Unreadable, Text: Words("That could not be read. Type one number, such as 0.25.")}
		}
		if read.Constant.Equal(n.answer) {
			return quiz.Feedback{Text: Sentences(F("It is {}.", asDecimal(n.answer)), n.why)}
		}
		if k := slices.IndexFunc(q.Slips, func(s quiz.Slip) bool { return s.Value.Plain.Equal(read.Constant) }); k >= 0 {
			return quiz.Feedback{Mistake: quiz.Other, Text: q.Slips[k].Reason}
		}
		return quiz.Feedback{Mistake: quiz.Other, Text: Words("That is not it. Check the sign and the last digit.")}
	}
	return Task{Prose: []Text{Sentences(prose...)}, Question: q}
}

func roundingTask(exact rational.Number, digits int) Task {
	longer := asDecimal(roundoff.Round(exact, digits+3))
	return decimalTask(numberQuestion{
		prompt: F("What does it store for the entry {}?", Number(exact.String())), answer: roundoff.Round(exact, digits),
		why: F("The entry is about {}.", longer),
		hints: []Text{
			Words("Significant digits are counted from the first that is not 0."),
			F("The entry is about {}. Keep {} digits, and round up if the next is 5 or more.", longer, Count(digits)),
		},
		slips: []quiz.Slip{
			slipTo(exact, Words("That is the exact entry, whose decimal never ends. Round it.")),
			slipTo(roundoff.Round(exact, digits+1), Words("That keeps one digit too many.")),
			slipTo(roundoff.Round(exact, digits-1), Words("That keeps one digit too few.")),
		},
	}, F("A computer rounds every entry to {} significant digits.", Count(digits)))
}

func leftoverTask(top, bottom, kept rational.Number) Task {
	product := bottom.Mul(kept)
	return decimalTask(numberQuestion{
		prompt: Words("What does that come to with the stored number?"), answer: top.Sub(product),
		why:   F("{} − {} is not 0, so a true 0 has become a small entry that looks real.", asDecimal(top), asDecimal(product)),
		hints: []Text{F("Work out {} × {} in full, and subtract it.", asDecimal(bottom), asDecimal(kept)), F("The product is {}.", asDecimal(product))},
		slips: []quiz.Slip{slipTo(rational.Number{}, Words("That is the exact result. The computer has only the rounded number."))},
	}, F("The entry {} is stored as {}. A pivot then works out {} − {} × that entry, which should be 0.",
		Number(top.Div(bottom).String()), asDecimal(kept), asDecimal(top), asDecimal(bottom)))
}

// residualTask rounds a point that satisfies an equation exactly. Only the term in x1 is changed by that.
func residualTask(r *rand.Rand) Task {
	a, b := rational.Int(anyOf[int64](r, 3, 7, 9)), wholeFrom(r, 2, 5)
	exact := lp.Point{wholeFrom(r, 1, 4).Add(wholeFrom(r, 1, 2).Div(a)), wholeFrom(r, 1, 6)}
	rounded := lp.Point{roundoff.Round(exact[0], 3), exact[1]}
	row := lp.Row{Left: linear.Of(0).Scale(a).Plus(linear.Of(1).Scale(b)), Relation: lp.Equal}
	row.RHS = row.Left.At(exact)
	name := func(v linear.Var) Text { return Name("x"+strconv.Itoa(int(v)+1), notation.Hue(v)) }
	left := row.Left.At(rounded)
	return decimalTask(numberQuestion{
		prompt: F("What is the residual of the equation {}?", notation.Numbers{}.Row(row, name)), answer: left.Sub(row.RHS),
		why:   F("The left side comes to {}, where exact values would give {}.", asDecimal(left), asDecimal(row.RHS)),
		hints: []Text{Words("Put the values into the left side."), Words("The residual is Ax − b: the left side less the right side.")},
		slips: []quiz.Slip{
			slipTo(row.RHS.Sub(left), Words("Take the right side from the left side, in that order.")),
			slipTo(left, Words("That is the left side. Take the right side from it.")),
		},
	}, F("A solver reports {} = {} and {} = {}.", name(0), asDecimal(rounded[0]), name(1), asDecimal(rounded[1])))
}

// falseRatioTask asks how far a variable rises when a row's true 0 has become a small entry, with a tolerance above or below that.
func falseRatioTask(ratio, entry rational.Number, isCaught bool) Task {
	tolerance := rational.Int(1)
	for tolerance.Div(rational.Int(10)).Cmp(entry) > 0 {
		tolerance = tolerance.Div(rational.Int(10))
	}
	n := numberQuestion{
		prompt: Words("What is the least ratio that the computer finds?"), answer: ratio,
		why:   Words("The tolerance turns the false entry back into 0, so that row sets no limit."),
		hints: []Text{Words("An entry nearer to 0 than the tolerance is taken as 0."), Words("A row with the entry 0 sets no limit. Any other row that falls has a ratio.")},
		slips: []quiz.Slip{slipTo(rational.Number{}, Words("Compare the entry with the tolerance. Does that row still count?"))},
	}
	if !isCaught {
		tolerance = tolerance.Div(rational.Int(100))
		n.answer, n.why = rational.Number{}, Words("The false entry is above the tolerance, so its row has the ratio 0, and the computer pivots on an error.")
		n.slips = []quiz.Slip{slipTo(ratio, Words("That is what exact numbers would give. Is the small entry below the tolerance?"))}
	}
	return decimalTask(n,
		F("In a ratio test, one basic variable has the value {} and falls by 2 for each unit.", asDecimal(ratio.Add(ratio))),
		F("Another has the value 0 and should not move, but through rounding it falls by {}.", asDecimal(entry)),
		F("The tolerance is {}.", asDecimal(tolerance)))
}
