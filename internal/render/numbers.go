package render

import (
	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Numbers writes numbers and formulas, with fractions or with decimals.
type Numbers struct{ AsDecimals bool }

// A Naming gives each variable of a formula its name.
type Naming func(linear.Var) Text

// NamingOf names the variables of a problem as it does itself.
func NamingOf(p *lp.Problem) Naming {
	return func(v linear.Var) Text { return Name(p.Variables[v].Name, Hue(v)) }
}

// Num writes a number. A rounded decimal begins with ≈.
func (n Numbers) Num(x rational.Number) Text {
	if !n.AsDecimals || x.IsInt() {
		return Number(x.String())
	}
	text, exact := x.Decimal(3)
	if !exact {
		text = "≈" + text
	}
	return Number(text)
}

// Factor writes a number, in brackets if it is negative.
func (n Numbers) Factor(x rational.Number) Text {
	if x.Sign() < 0 {
		return F("({})", n.Num(x))
	}
	return n.Num(x)
}

// divisor writes a number, in brackets if it is negative or a fraction.
func (n Numbers) divisor(x rational.Number) Text {
	if !x.IsInt() && !n.AsDecimals {
		return F("({})", n.Num(x))
	}
	return n.Factor(x)
}

// Amount writes a number that may hold M.
func (n Numbers) Amount(a dictionary.Amount) Text {
	if a.M.IsZero() {
		return n.Num(a.Plain)
	}
	return n.Expr(linear.Of(0).Scale(a.M).Plus(linear.Expr{Constant: a.Plain}), func(linear.Var) Text { return Name("M", 0) })
}

func plain(x rational.Number) dictionary.Amount { return dictionary.Amount{Plain: x} }

// amountFactor writes an amount so that it can be multiplied.
func (n Numbers) amountFactor(a dictionary.Amount) Text {
	if a.Sign() < 0 || !a.M.IsZero() && !a.Plain.IsZero() {
		return F("({})", n.Amount(a))
	}
	return n.Amount(a)
}

// multiple writes a positive amount times a name: x1, 3x1, 1/2 x1 or (2 + M)x1.
func (n Numbers) multiple(size dictionary.Amount, name Text) Text {
	switch {
	case size.M.IsZero() && size.Plain.IsOne():
		return name
	case size.M.IsZero() && (size.Plain.IsInt() || n.AsDecimals) && !readsAsExponent(name), !size.M.IsZero() && !size.Plain.IsZero():
		return Cat(n.amountFactor(size), name)
	}
	return Cat(n.Amount(size), Symbol(" "), name)
}

// readsAsExponent tells that a name such as e1 would turn 3e1 into thirty.
func readsAsExponent(name Text) bool { return name[0].Text[0]|0x20 == 'e' }

// A term is a multiple of a name, or a constant if the name is empty.
type term struct {
	coefficient dictionary.Amount
	name        Text
}

func (n Numbers) sum(terms []term) Text {
	var text Text
	for _, t := range terms {
		sign, size := signAndSize(t.coefficient)
		switch {
		case sign == 0:
			continue
		case len(t.name) == 0:
			text = n.Amount(t.coefficient)
			continue
		case len(text) > 0:
			text = append(text, Symbol(" "+signGlyph(sign)+" ")...)
		case sign < 0:
			text = Symbol("−")
		}
		text = append(text, n.multiple(size, t.name)...)
	}
	if len(text) == 0 {
		return Number("0")
	}
	return text
}

// signAndSize parts a coefficient for writing. One like 50 - 9M stays whole, in its brackets.
func signAndSize(a dictionary.Amount) (int, dictionary.Amount) {
	if !a.M.IsZero() && !a.Plain.IsZero() {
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
	terms := []term{{coefficient: plain(e.Constant)}}
	for _, t := range e.Terms {
		terms = append(terms, term{plain(t.Coefficient), name(t.Var)})
	}
	return n.sum(terms)
}

func (n Numbers) objectiveExpr(o dictionary.Objective, name Naming) Text {
	terms := []term{{coefficient: dictionary.Amount{Plain: o.Plain.Constant, M: o.Penalty.Constant}}}
	for _, t := range o.Plain.Terms {
		terms = append(terms, term{o.Coefficient(t.Var), name(t.Var)})
	}
	for _, t := range o.Penalty.Terms {
		if o.Plain.Coefficient(t.Var).IsZero() {
			terms = append(terms, term{o.Coefficient(t.Var), name(t.Var)})
		}
	}
	return n.sum(terms)
}

// relationGlyph returns ≤, ≥ or =.
func relationGlyph(r lp.Relation) string { return [...]string{"≤", "≥", "=", "≤"}[r] }

// Row writes a constraint.
func (n Numbers) Row(row lp.Row, name Naming) Text {
	text := Cat(n.Expr(row.Left, name), Symbol(" "+relationGlyph(row.Relation)+" "), n.Num(row.RHS))
	if row.Relation == lp.Between {
		return F("{} ≤ {}", n.Num(row.Low), text)
	}
	return text
}

// Within writes what an interval says of a name.
func (n Numbers) Within(name Text, r lp.Interval) Text {
	switch {
	case r.IsFree():
		return F("{} free", name)
	case r.IsFixed():
		return F("{} = {}", name, n.Num(r.Low.Value))
	case !r.High.Finite:
		return F("{} ≥ {}", name, n.Num(r.Low.Value))
	case !r.Low.Finite:
		return F("{} ≤ {}", name, n.Num(r.High.Value))
	}
	return F("{} ≤ {} ≤ {}", n.Num(r.Low.Value), name, n.Num(r.High.Value))
}

// Tuple writes numbers as (1, 2, 3), and of a long list only the first few.
func (n Numbers) Tuple(numbers []rational.Number) Text {
	return tuple(len(numbers), func(k int) Text { return n.Num(numbers[k]) })
}

func tuple(count int, item func(int) Text) Text {
	const most = 8
	var parts []Text
	for k := range min(count, most) {
		parts = append(parts, item(k))
	}
	if count > most {
		parts = append(parts, Symbol("…"))
	}
	if whole := F("({})", Join(Symbol(", "), parts...)); Plain.Width(whole) <= 24 {
		return whole // short enough to keep on one line
	}
	return F("({})", Commas(parts...))
}

// Point writes "x1 = 3, x2 = 5". Of more than most variables it names those
// that are not 0, and no more than most of them.
func (n Numbers) Point(point lp.Point, name Naming, most int) Text {
	var parts []Text
	zeros, unnamed := 0, 0
	for j, x := range point {
		switch {
		case x.IsZero() && len(point) > most:
			zeros++
		case len(parts) == most:
			unnamed++
		default:
			parts = append(parts, F("{} = {}", name(linear.Var(j)), n.Num(x)))
		}
	}
	switch {
	case unnamed > 0:
		parts = append(parts, Words("…"))
	case zeros > 0 && len(parts) == 0:
		return Words("the origin")
	case zeros > 0:
		parts = append(parts, Words("the rest 0"))
	}
	return Commas(parts...)
}
