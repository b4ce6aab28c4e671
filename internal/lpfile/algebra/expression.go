package algebra

import (
	"fmt"
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile/draft"
	"pivotlab/internal/lpfile/scan"
	"pivotlab/internal/lpfile/source"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A runningSum adds terms up in time proportional to their number.
type runningSum struct {
	constant rational.Number
	terms    []linear.Term
	places   map[linear.Var]int
}

func (t *runningSum) add(d *draft.Draft, e linear.Expr, at int) {
	t.constant = d.CheckSize(t.constant.Add(e.Constant), at)
	if t.places == nil {
		t.places = map[linear.Var]int{}
	}
	for _, term := range e.Terms {
		if k, seen := t.places[term.Var]; seen {
			t.terms[k].Coefficient = d.CheckSize(t.terms[k].Coefficient.Add(term.Coefficient), at)
		} else {
			t.places[term.Var] = len(t.terms)
			t.terms = append(t.terms, term)
		}
	}
}

func (t *runningSum) total() linear.Expr { return linear.Sum(t.constant, t.terms...) }

// AtTerm reports whether a term without a sign could begin here.
func (p *Parser) AtTerm() bool {
	switch p.Peek().Kind {
	case scan.Number, scan.Open:
		return true
	case scan.Name:
		return !p.IsKeyword()
	case scan.Bar:
		return p.dialect.Textbook && p.closing != scan.Bar
	default:
		return false
	}
}

// Expression reads a sum of terms.
func (p *Parser) Expression() linear.Expr {
	var sum runningSum
	for {
		at := p.Place()
		sign := p.signs()
		sum.add(p.Draft, p.term().Scale(sign), at)
		switch {
		case p.Peek().IsSign():
		case p.SideBySide && p.AtTerm():
			p.Note("In lp_solve LP, terms side by side with no sign between them are added.")
		case p.AtTerm():
			advice := "put + or - between terms, and <=, >= or = before the right-hand side"
			if p.HasNoRows {
				advice = "put + or - between terms, and no blank inside a number"
			}
			p.Fail(p.Place(), fmt.Sprintf("an operator is missing before %s; %s", source.Quote(p.Spelling(p.Peek())), advice))
		default:
			return sum.total()
		}
	}
}

// signs takes any signs at hand and returns 1 or -1.
func (p *Parser) signs() rational.Number {
	sign := rational.Int(1)
	for count := 0; p.Peek().IsSign(); count++ {
		if p.Sees(scan.Minus) {
			sign = sign.Neg()
		} else if count > 0 && p.dialect.Textbook {
			p.Fail(p.Place(), "a term is missing between these two signs; add it, or remove one sign")
		}
		p.Take()
	}
	return sign
}

// term reads factors from left to right, so that 1/2 x1 is half of x1.
func (p *Parser) term() linear.Expr {
	start := p.Peek()
	product := p.factor()
	// Constant factors are gathered apart, so that each costs the same however long the product is.
	scale := rational.Int(1)
	for {
		at, previous := p.Place(), p.Tokens[p.Cursor-1]
		divides := p.Accept(scan.Slash)
		implied := p.atImpliedFactor(previous)
		if !divides && !implied && !p.Accept(scan.Times) {
			break
		}
		p.noteRaisedPoint()
		at, sign := max(at, p.Place()), p.signs()
		factor := p.factor().Scale(sign)
		if implied && !divides && len(factor.Terms) == 0 {
			p.NoteAt(at, "the number in brackets was read as a factor. If it numbers the line, remove it.")
		}
		switch {
		case len(factor.Terms) == 0 && divides:
			scale = scale.Mul(p.reciprocal(factor.Constant, at))
		case len(factor.Terms) == 0:
			scale = scale.Mul(factor.Constant)
		case divides && p.InObjective:
			scale, product = rational.Int(1), p.Apply(lp.Ratio, []linear.Expr{product.Scale(scale), factor}, at)
		case divides:
			p.Fail(at, "dividing by a variable is not linear; multiply the row through by the denominator, if you know its sign")
		case len(product.Terms) > 0:
			p.Refuse(at, "a product of variables is not linear; multiply variables by numbers only")
		default:
			scale, product = scale.Mul(product.Constant), factor
		}
		p.CheckSize(scale, at)
	}
	if p.Sees(scan.Power) {
		p.refusePower(product)
	}
	if p.dialect.Textbook && start == p.Tokens[p.Cursor-1] {
		p.noteExponent(start)
	}
	return product.Scale(scale)
}

// atImpliedFactor reports whether a factor follows with no sign for times, as in 3x or 2(x + y).
func (p *Parser) atImpliedFactor(previous scan.Token) bool {
	afterVariable := previous.Kind == scan.Name && !p.isConstant(previous)
	return !afterVariable && !p.Sees(scan.Number) && p.AtTerm()
}

func (p *Parser) refusePower(term linear.Expr) {
	if p.Tokens[p.Cursor-1].Kind == scan.Number || len(term.Terms) == 0 {
		p.Refuse(p.Place(), "a power of a number cannot be read; write its value, like 1000 for 10^3")
	}
	p.Refuse(p.Place(), "a power is not linear, and quadratic problems are not supported; use each variable to the first power only")
}

func (p *Parser) factor() linear.Expr {
	switch t := p.Peek(); {
	case t.Kind == scan.Number:
		return linear.Expr{Constant: p.takeNumber()}
	case t.Kind == scan.Open:
		return p.enclosed(scan.Close, false)[0]
	case t.Kind == scan.Bar && p.dialect.Textbook:
		return p.Apply(lp.Abs, p.enclosed(scan.Bar, false), int(t.Start))
	case p.AtCall():
		return p.call()
	case t.Kind == scan.Name && p.Ahead(1).Kind == scan.Open && !p.Ahead(1).AfterBlank:
		message := source.Quote(p.Spelling(t)+"(...)") + " is not linear; multiply variables by numbers only"
		if slices.Contains([]string{"sqrt", "sin", "cos", "tan", "log", "ln", "exp", "pow"}, p.Word(0)) {
			p.Refuse(p.Place(), message)
		}
		p.Fail(p.Place(), message) // in CPLEX it may be a name
	case p.isConstant(t):
		return linear.Expr{Constant: p.Constants[p.Spelling(p.Take())]}
	case t.Kind == scan.Name && !p.IsKeyword():
		return linear.Of(p.TakeVariable())
	case p.Spelling(t) == "[" && !p.dialect.Textbook:
		p.Refuse(p.Place(), QuadraticRefusal)
	}
	p.Expected("a number or a variable", "write terms like 3x1 or 1/2 x2")
	return linear.Expr{}
}

func (p *Parser) isConstant(t scan.Token) bool {
	_, known := p.Constants[p.Spelling(t)]
	return known
}

// enclosed reads from an opening bracket or bar to its closing one: an expression, or a list of them.
func (p *Parser) enclosed(closing scan.Kind, list bool) []linear.Expr {
	open, outer, outerList := p.Take(), p.closing, p.inList
	p.depth++
	if p.depth > draft.MaxNesting {
		p.Refuse(int(open.Start), "this is past the limit of 50 nested brackets; multiply some of them out")
	}
	p.closing, p.inList = closing, list || outerList
	inner := []linear.Expr{p.Expression()}
	for list && p.Accept(scan.Comma) {
		inner = append(inner, p.Expression())
	}
	if !p.Accept(closing) {
		wanted := ")"
		if closing == scan.Bar {
			wanted = "|"
		}
		p.Expected(source.Quote(wanted), "close the "+source.Quote(p.Spelling(open))+" that was opened before")
	}
	p.depth, p.closing, p.inList = p.depth-1, outer, outerList
	return inner
}
