package notation

import (
	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/linear"
	"pivotlab/rational"
)

// SmallProblem is the most variables for which each gets a column, and formulas are written out.
const SmallProblem = 12

// ObjectiveRow stands for the objective among the numbers of a dictionary's rows.
const ObjectiveRow = -1

// A Naming gives each variable of a formula its name.
type Naming func(linear.Var) Text

// NamingOf names the variables of a problem as it does itself.
func NamingOf(p *lp.Problem) Naming {
	return func(v linear.Var) Text { return Name(p.Variables[v].Name, Hue(v)) }
}

// BySense returns the first wording for a maximisation and the second for a minimisation.
func BySense(sense linear.Sense, forMax, forMin string) Text {
	return BySign(sense.Sign(), forMax, forMin)
}

// Equation joins its sides with equals signs, so that they stay on one line if they can.
func Equation(sides ...Text) Text { return Join(Symbol(" = "), sides...) }

// A Term is a multiple of a name, or a constant if the name is empty.
type Term struct {
	Coefficient dictionary.Amount
	Name        Text
}

// Sum writes terms in their order, without those that are 0.
func (n Numbers) Sum(terms []Term) Text {
	var text Text
	for _, t := range terms {
		sign, size := signAndSize(t.Coefficient)
		switch {
		case sign == 0:
			continue
		case len(t.Name) == 0 && len(text) == 0:
			text = n.Amount(t.Coefficient)
			continue
		case len(text) > 0:
			text = append(text, Symbol(" "+signGlyph(sign)+" ")...)
		case sign < 0:
			text = Symbol("−")
		}
		text = append(text, n.multiple(size, t.Name)...)
	}
	return Either(text, Number("0"))
}

// TermCell writes a term for a column of terms, whose signs line up.
func (n Numbers) TermCell(t Term, tone Tone) Cell {
	sign, size := signAndSize(t.Coefficient)
	if sign == 0 {
		return Cell{}
	}
	return Cell{Sign: Symbol(signGlyph(sign) + " ").In(tone), Text: n.multiple(size, t.Name).In(tone)}
}

// multiple writes a positive amount times a name: x1, 3x1, 1/2 x1 or (2 + M)x1.
func (n Numbers) multiple(size dictionary.Amount, name Text) Text {
	isFraction := !size.Plain.IsInt() && !n.AsDecimals
	switch {
	case HasTwoParts(size) || len(name) == 0:
		return Cat(n.Factor(size), name)
	case size.M.IsZero() && size.Plain.IsOne():
		return name
	case !size.M.IsZero() || isFraction || readsAsExponent(name):
		return Cat(n.Amount(size), Symbol(" "), name)
	}
	return Cat(n.Amount(size), name)
}

// readsAsExponent tells that a name such as e1 would turn 3e1 into thirty.
func readsAsExponent(name Text) bool { return name[0].Text[0] == 'e' || name[0].Text[0] == 'E' }

// signAndSize parts a coefficient for writing. One like 50 - 9M stays whole, in its brackets.
func signAndSize(a dictionary.Amount) (int, dictionary.Amount) {
	if HasTwoParts(a) {
		return 1, a
	}
	return a.Sign(), a.Abs()
}

func signGlyph(sign int) string {
	if sign < 0 {
		return "−"
	}
	return "+"
}

// Expr writes an expression, its constant first.
func (n Numbers) Expr(e linear.Expr, name Naming) Text {
	return n.ObjectiveExpr(dictionary.Objective{Plain: e}, name)
}

// ObjectiveExpr writes an expression that may hold M, with the terms in M alone last.
func (n Numbers) ObjectiveExpr(o dictionary.Objective, name Naming) Text {
	terms := []Term{{Coefficient: o.Constant()}}
	for _, t := range o.Plain.Terms {
		terms = append(terms, Term{o.Coefficient(t.Var), name(t.Var)})
	}
	for _, t := range o.Penalty.Terms {
		if o.Plain.Coefficient(t.Var).IsZero() {
			terms = append(terms, Term{o.Coefficient(t.Var), name(t.Var)})
		}
	}
	return n.Sum(terms)
}

// DictionaryRow writes the right side of row i, or of the ObjectiveRow, in the order of the columns.
func (n Numbers) DictionaryRow(d dictionary.Equations, i int, name Naming) Text {
	terms := []Term{{Coefficient: ConstantOf(d, i)}}
	for j, v := range d.Nonbasic() {
		terms = append(terms, Term{CoefficientOf(d, i, j), name(v)})
	}
	return n.Sum(terms)
}

// ConstantOf returns the constant of row i, which may be the ObjectiveRow.
func ConstantOf(d dictionary.Equations, i int) dictionary.Amount {
	if i == ObjectiveRow {
		return d.Value()
	}
	return d.Constant(i)
}

// CoefficientOf returns the coefficient in column j of row i, which may be the ObjectiveRow.
func CoefficientOf(d dictionary.Equations, i, j int) dictionary.Amount {
	if i == ObjectiveRow {
		return d.Cost(j)
	}
	return WithoutM(d.Coefficient(i, j))
}

var relationGlyphs = [...]string{lp.AtMost: "≤", lp.AtLeast: "≥", lp.Equal: "=", lp.Between: "≤"}

// RelationGlyph returns the sign that stands before a right-hand side.
func RelationGlyph(r lp.Relation) string { return relationGlyphs[r] }

// Relate joins two sides with a relation.
func Relate(left Text, r lp.Relation, right Text) Text {
	return Cat(left, Symbol(" "+RelationGlyph(r)+" "), right)
}

// Row writes a constraint.
func (n Numbers) Row(row lp.Row, name Naming) Text {
	text := Relate(n.Expr(row.Left, name), row.Relation, n.Num(row.RHS))
	if row.Relation == lp.Between {
		return Relate(n.Num(row.Low), lp.AtMost, text)
	}
	return text
}

// Within writes what an interval says of a name.
func (n Numbers) Within(name Text, r lp.Interval) Text {
	n = n.NumbersApart(r.Low.Value, r.High.Value)
	switch {
	case r.IsFree():
		return F("{} free", name)
	case r.IsFixed():
		return Equation(name, n.Num(r.Low.Value))
	case !r.High.Finite:
		return F("{} ≥ {}", name, n.Num(r.Low.Value))
	case !r.Low.Finite:
		return F("{} ≤ {}", name, n.Num(r.High.Value))
	}
	return F("{} ≤ {} ≤ {}", n.Num(r.Low.Value), name, n.Num(r.High.Value))
}

// Products writes the sum of a[k] × b[k], without the products that are 0.
func (n Numbers) Products(a, b []rational.Number) Text {
	var text Text
	for k, x := range a {
		if x.IsZero() || b[k].IsZero() {
			continue
		}
		factor := n.Num(x)
		if len(text) > 0 {
			factor = Cat(Symbol(" "+signGlyph(x.Sign())+" "), n.Num(x.Abs()))
		}
		text = Cat(text, factor, Symbol(" × "), n.Factor(WithoutM(b[k])))
	}
	return Either(text, Number("0"))
}

// Workings sets lines of the form name = working = result under each other. A working that is long or says nothing is left out.
func Workings(count int, line func(k int) (name, working, result Text)) Table {
	rows := make([][]Text, count)
	for k := range rows {
		name, working, result := line(k)
		working = When(working.String() != result.String(), IfShort(working))
		rows[k] = []Text{name, Symbol("="), Equation(working, result.In(Strong))}
	}
	grid := Listing(nil, rows, 2)
	grid.Column, grid.Formulas = nil, true
	return Table{Grid: grid}
}
