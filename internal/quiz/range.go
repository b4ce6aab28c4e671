package quiz

import (
	"errors"
	"slices"
	"strings"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile/source"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Range asks for the range of a row's right side or of a variable's cost, at an Optimal step.
// It returns nil if the problem has no row or variable of that name.
func Range(show *view.Display, last *simplex.Step, name string) *Question {
	p, table := last.Form.Original, analysis.NewSensitivity(last).Table
	var r wantedRange
	var method Text
	if row := slices.Index(p.RowNames(), name); row >= 0 {
		r = wantedRange{Ranging: table.RangeRHS(row), subject: F("the right side of {}", User(name)), sign: 1}
		method = Words("Add Δ to the right side. Each basic variable then changes by a multiple of Δ, and must stay ≥ 0.")
	} else if v, found := p.Variable(name); found {
		r = wantedRange{Ranging: table.RangeCost(v), subject: F("the cost of {}", show.Original(v)), sign: show.WrittenCostSign(last)}
		method = costMethod(show, last)
	} else {
		return nil
	}
	spoiled := r.Range()
	spoiled.High = lp.At(r.Now.Add(r.Change().High.Value).Add(rational.Int(1)))
	return &Question{
		Prompt: F("For which values of {} does this basis stay optimal? Type a range, like 2 to 7/2 or 2 to inf.", r.subject),
		Judge:  r.judge, Answer: typedRange(r.Range()), Spoiled: typedRange(spoiled),
		Hints: NonEmpty(method, r.conditions(show),
			F("That gives {}. Add the present value, {}, to each end.", within(Words("Δ"), r.Change()), notation.Numbers{}.Num(r.Now))),
		Telling: 1,
	}
}

func costMethod(show *view.Display, last *simplex.Step) Text {
	if isTableau(show, last.Dict) {
		return F("Add Δ to the cost, and work out the entries{} again, with 0 for each basic variable. They must still show an optimum.",
			show.Terms(last).CostPlace)
	}
	return Words("Add Δ to the cost, and write the objective in the nonbasic variables again. None of them may come to improve it.")
}

type wantedRange struct {
	analysis.Ranging
	subject Text
	sign    int // what the table multiplies the conditions' entries by
}

func within(name Text, values lp.Interval) Text { return notation.Numbers{}.Within(name, values) }

func typedRange(values lp.Interval) string {
	low, high := values.Ends()
	return low + " to " + high
}

func (r wantedRange) conditions(show *view.Display) Text {
	var list []Text
	for _, c := range r.Conditions {
		if !c.Waived && !c.Rate.IsZero() {
			c = c.WithSign(r.sign)
			left := show.Expr(linear.Sum(c.Value, linear.Term{Coefficient: c.Rate}), func(linear.Var) Text { return Name("Δ", 0) })
			list = append(list, F("{} for {}", notation.Relate(left, c.Relation, Number("0")), show.Var(c.Var)))
		}
	}
	return When(len(list) > 0, F("You need {}.", List(len(list), 4, func(k int) Text { return list[k] })))
}

func isSameEnd(a, b lp.Bound) bool {
	return a.Finite == b.Finite && (!a.Finite || a.Value.Equal(b.Value))
}

func isSameRange(a, b lp.Interval) bool { return isSameEnd(a.Low, b.Low) && isSameEnd(a.High, b.High) }

func (r wantedRange) judge(typed string) Feedback {
	low, high, err := rangeEnds(strings.TrimSpace(rangeSpellings.Replace(strings.ToLower(typed))))
	if err != nil {
		return unreadable(err)
	}
	if strings.TrimPrefix(low, "+") == "inf" || high == "-inf" {
		return unreadable(errors.New("the lower end comes first; write -inf if there is none, and inf if there is no upper end"))
	}
	want := r.Range()
	lowEnd, lowRefusal := readEnd(low, want.Low)
	highEnd, highRefusal := readEnd(high, want.High)
	if refusal := Either(lowRefusal, highRefusal); len(refusal) > 0 {
		return Feedback{Unreadable, refusal}
	}
	if got := (lp.Interval{Low: lowEnd, High: highEnd}); !isSameRange(got, want) {
		return Feedback{Other, r.diagnose(got, want)}
	}
	low, high = want.Ends()
	ends := strings.NewReplacer("inf", "∞")
	return Feedback{Text: F("The basis stays optimal while {} is from {} to {}.", r.subject, Number(ends.Replace(low)), Number(ends.Replace(high)))}
}

func (r wantedRange) diagnose(got, want lp.Interval) Text {
	switch {
	case isSameRange(got, r.Change()):
		return F("That is the range of the change Δ. The question is about {} itself.", r.subject)
	case isSameRange(lp.Interval{Low: got.High, High: got.Low}, want):
		return Words("The ends are swapped: the lower one comes first, and the range holds the present value.")
	case isSameEnd(got.Low, want.Low):
		return Sentences(Words("The lower end is right."), endFault("upper", got.High, want))
	case isSameEnd(got.High, want.High):
		return Sentences(Words("The upper end is right."), endFault("lower", got.Low, want))
	case got.Side(r.Now) != 0:
		return F("The range must hold the present value, {}.", notation.Numbers{}.Num(r.Now))
	}
	return Words("Neither end is right. Write down each condition on Δ, and keep the tightest on each side.")
}

func endFault(which string, end lp.Bound, want lp.Interval) Text {
	if end.Finite && want.Side(end.Value) == 0 {
		return F("The {} one is not: the basis is still optimal beyond it.", Words(which))
	}
	return F("The {} one is not: the basis stops being optimal before that.", Words(which))
}

var (
	rangeSpellings = strings.NewReplacer("≤", "<", "<=", "<", "=<", "<", "≥", ">", ">=", ">", "=>", ">", "−", "-", "∞", "inf", "infinity", "inf",
		"at least", ">", "at most", "<", "from ", "", "between ", "")
	rangeSeparator = source.LazyPattern(`\bto\b|\band\b|\.\.+|[,;]`)
	rangeName      = source.LazyPattern(`^(\pL[\pL\pN_ ]*)?$`)
	errRangeForm   = errors.New("write a range like 2 to 7/2, or 2 to inf if it has no upper end")
)

// rangeEnds parts "a to b", "[a, b]", "a <= x <= b", ">= a" and the like.
func rangeEnds(text string) (low, high string, err error) {
	var parts []string
	switch hasLess, hasMore := strings.Contains(text, "<"), strings.Contains(text, ">"); {
	case hasLess && hasMore:
		return "", "", errRangeForm
	case hasLess:
		parts = strings.Split(text, "<")
	case hasMore:
		parts = strings.Split(text, ">")
		slices.Reverse(parts)
	default:
		if strings.IndexAny(text, "[(") == 0 && strings.ContainsAny(text, ",;") {
			text = strings.TrimRight(text[1:], "])")
		}
		parts = rangeSeparator().Split(text, -1)
		if len(parts) != 2 {
			return "", "", errRangeForm
		}
		parts = []string{parts[0], "", parts[1]}
	}
	for k := range parts {
		parts[k] = strings.TrimSpace(parts[k])
	}
	switch {
	case len(parts) == 3 && rangeName().MatchString(parts[1]):
		return parts[0], parts[2], nil
	case len(parts) == 2 && rangeName().MatchString(parts[0]):
		return "-inf", parts[1], nil
	case len(parts) == 2 && rangeName().MatchString(parts[1]):
		return parts[0], "inf", nil
	}
	return "", "", errRangeForm
}

// readEnd reads one end as any typed number is read, so that a fair rounding of the right end stands for it.
func readEnd(text string, right lp.Bound) (end lp.Bound, refusal Text) {
	switch text {
	case "":
		return end, unreadable(errRangeForm).Text
	case "inf", "+inf", "-inf":
		return end, nil
	}
	if right.Finite {
		switch f := Value(notation.WithoutM(right.Value), nil).Judge(text); {
		case f.Right():
			return right, nil
		case !f.Wrong():
			return end, f.Text
		}
	}
	read, err := readWithM(text, nil, false)
	if err != nil {
		return end, unreadable(err).Text
	}
	return lp.At(read.Plain.Constant), nil
}
