package quiz

import (
	"errors"
	"slices"
	"strings"

	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Cut asks for the Gomory cut from the row of a basic variable, at the last step of a walk.
// The error tells a lesson's author why there is none.
func Cut(show *view.Display, last *simplex.Step, basic linear.Var) (*Question, error) {
	prepared, refusal := integer.Prepare(last.Form.Original, integer.Gomory)
	if refusal != nil || !prepared.IsAsWritten() {
		return nil, errors.New("a cut needs a problem in which all variables are whole and ≥ 0, and all rows have whole numbers")
	}
	if !integer.IsFractionalOptimum(last) {
		return nil, errors.New("a cut needs an optimum that is not whole")
	}
	node := simplex.NewHistory(last, simplex.Dantzig)
	search := integer.NewSearch(prepared, node)
	search.VisitBy(integer.Root, node)
	sources := slices.DeleteFunc(search.Sources(integer.Root), func(v linear.Var) bool { return v == integer.Objective })
	if !slices.Contains(sources, basic) {
		return nil, errors.New("name a basic variable whose value is not whole: " + strings.Join(last.Form.Names(sources), ", "))
	}
	c := wantedCut{show: show, Derivation: search.Derive(integer.Root, basic)}
	for _, v := range sources {
		c.all = append(c.all, search.Derive(integer.Root, v))
	}
	right := fractionalCut(c.Derivation)
	spoiled := right
	spoiled.Relation = lp.AtMost
	row := lp.Row{Left: c.Subject.Plus(c.Entries), Relation: lp.Equal, RHS: c.Value}
	return &Question{
		Prompt: F("Type the cut from the row of {}, as an inequality.", show.Var(basic)),
		Judge:  c.judge, Answer: ASCII.String(show.Row(right, show.Var)), Spoiled: ASCII.String(show.Row(spoiled, show.Var)),
		Hints: []Text{
			F("With every variable on the left, the row is {}.", show.Row(row, show.Var)),
			Words("Round each number down, and keep what is left over. A negative one goes down too: −2/7 is −1 + 5/7."),
			F("The parts left over on the left side add up to at least that of the right side, {}.", show.Num(right.RHS)),
		},
	}, nil
}

type wantedCut struct {
	integer.Derivation
	show *view.Display
	all  []integer.Derivation // from each row that gives one
}

func fractionalCut(c integer.Derivation) lp.Row {
	return lp.Row{Left: c.Fractions(), Relation: lp.AtLeast, RHS: integer.FractionalPart(c.Value)}
}

// surplus returns what a cut keeps ≥ 0, in the nonbasic variables.
func surplus(c integer.Derivation) linear.Expr {
	return c.Fractions().Minus(linear.Expr{Constant: integer.FractionalPart(c.Value)})
}

// factorOf returns the number by which want is multiplied to give got, or 0. The constant of want is not 0.
func factorOf(got, want linear.Expr) rational.Number {
	factor := got.Constant.Div(want.Constant)
	if got.Minus(want.Scale(factor)).IsZero() {
		return factor
	}
	return rational.Number{}
}

func (c wantedCut) judge(typed string) Feedback {
	got, err := c.read(typed)
	if err != nil {
		return unreadable(err)
	}
	want := surplus(c.Derivation)
	if factorOf(got, want).Sign() <= 0 {
		return Feedback{Other, c.diagnose(got, want)}
	}
	return Feedback{Text: F("The cut is {}. In the problem's own variables, that is {}.",
		c.show.Row(fractionalCut(c.Derivation), c.show.Var), c.show.Row(c.InLowestTerms(), c.show.Original))}
}

func (c wantedCut) diagnose(got, want linear.Expr) Text {
	if factorOf(got, want).Sign() < 0 {
		return Words("The numbers are right, but the direction is not. A cut must rule out the present point, where the nonbasic variables are 0.")
	}
	for _, other := range c.all {
		if factorOf(got, surplus(other)).Sign() > 0 {
			return F("That is a valid cut, but it comes from the row of {}.", c.show.Var(other.On))
		}
	}
	towardZero := func(x rational.Number) rational.Number {
		return integer.FractionalPart(x.Abs()).Mul(rational.Int(int64(x.Sign())))
	}
	isMadeBy := func(part func(rational.Number) rational.Number) bool {
		terms := slices.Clone(c.Entries.Terms)
		for k, t := range terms {
			terms[k].Coefficient = part(t.Coefficient)
		}
		return factorOf(got, linear.Sum(want.Constant, terms...)).Sign() > 0
	}
	switch {
	case isMadeBy(towardZero), isMadeBy(func(x rational.Number) rational.Number { return towardZero(x).Abs() }):
		return Words("With every variable on the left, an entry of this row is negative. Round it down too, away from 0, as in −2/7 = −1 + 5/7, which leaves 5/7.")
	case isMadeBy(func(x rational.Number) rational.Number { return integer.FractionalPart(x.Neg()) }):
		return Words("Those parts come from entries with the opposite sign. First write the row with every variable on the left.")
	case got.Constant.Sign() >= 0:
		return Words("The present point satisfies that, and a cut must rule it out.")
	case got.Homogeneous().Minus(want.Homogeneous()).IsZero():
		return Words("The variables' numbers are right, but the constant is not. It is what the row's value has above a whole number.")
	}
	return Words("That is not this row's cut. Round each number of the row down, and keep what is left over.")
}

// read returns what a typed cut keeps ≥ 0, in the nonbasic variables. An equation must have a slack of a new name.
func (c wantedCut) read(typed string) (linear.Expr, error) {
	errForm := errors.New("write one inequality, with <= or >=, or an equation with one new variable as its slack")
	file, err := lpfile.Read("answer", []byte("max 0\nrow: "+typed), lpfile.Text)
	if mistake, isPlaced := errors.AsType[*lpfile.Error](err); isPlaced {
		return linear.Expr{}, errors.New(mistake.Message)
	}
	if err != nil || file.Problem.Origin != nil {
		return linear.Expr{}, errForm
	}
	p := file.Problem
	if len(p.Rows) != 1 || p.Rows[0].Relation == lp.Between {
		return linear.Expr{}, errForm
	}
	row, d := p.Rows[0], c.Optimum.Dict
	excess := linear.Expr{Constant: row.RHS.Neg()}
	var slacks []linear.Term
	for _, t := range row.Left.Terms {
		v := c.show.Lookup(p.Variables[t.Var].Name)
		if v == simplex.None || d.Row(v) < 0 && d.Column(v) < 0 {
			slacks = append(slacks, t)
		} else {
			excess = excess.Plus(d.Expr(v).Scale(t.Coefficient))
		}
	}
	switch {
	case row.Relation == lp.Equal && len(slacks) == 1:
		return excess.Scale(slacks[0].Coefficient.Neg()), nil
	case row.Relation == lp.Equal:
		return excess, errForm
	case len(slacks) > 0:
		return excess, errors.New("the table has no variable " + p.Variables[slacks[0].Var].Name)
	case row.Relation == lp.AtMost:
		return excess.Neg(), nil
	}
	return excess, nil
}
