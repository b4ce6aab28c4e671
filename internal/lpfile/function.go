package lpfile

import (
	"fmt"
	"slices"

	"pivotlab/internal/linearize"
	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

var operations = map[string]lp.Operation{"abs": lp.Abs, "max": lp.Max, "min": lp.Min}

// functions holds the parts of a problem that are not linear.
type functions struct {
	list   []lp.Function
	places []int
	index  map[string]linear.Var
}

func (p *parser) atCall() bool {
	_, known := operations[p.word(0)]
	return known && p.dialect.textbook && p.ahead(1).kind == openToken
}

// call reads abs(e), max(e1, e2, …) or min(e1, e2, …).
func (p *parser) call() linear.Expr {
	at, operation := p.place(), operations[p.word(0)]
	p.take()
	arguments := p.enclosed(closeToken, operation != lp.Abs)
	if operation != lp.Abs && len(arguments) < 2 {
		p.fail(at, "max and min compare two or more expressions; part them with commas, like max(x1, 2x2)")
	}
	return p.apply(operation, arguments, at)
}

// apply returns what stands for a function. One that is written twice is one function.
func (p *parser) apply(operation lp.Operation, arguments []linear.Expr, at int) linear.Expr {
	if !slices.ContainsFunc(arguments, func(e linear.Expr) bool { return len(e.Terms) > 0 }) {
		values := make([]rational.Number, len(arguments))
		for k, e := range arguments {
			values[k] = e.Constant
		}
		return linear.Expr{Constant: operation.Apply(values)}
	}
	f, key := &p.functions, fmt.Sprint(operation, arguments)
	if _, known := f.index[key]; !known {
		if len(f.list) == maxRows/2 || len(arguments) > maxRows {
			p.refuse(at, tooManyRows)
		}
		f.index[key] = lp.FirstFunction + linear.Var(len(f.list))
		f.list, f.places = append(f.list, lp.Function{Operation: operation, Arguments: arguments}), append(f.places, at)
	}
	return linear.Of(f.index[key])
}

// linearized returns the linear program of a problem that holds functions.
func (d *draft) linearized(p *lp.Problem) *lp.Problem {
	pieces := len(p.Rows)
	for k, f := range d.functions.list {
		if pieces += max(len(f.Arguments), 2); pieces > maxRows {
			d.refuse(d.functions.places[k], tooManyRows)
		}
	}
	program, refusal := linearize.Model(lp.Model{Problem: p, Functions: d.functions.list})
	if refusal != nil {
		d.refuse(d.functions.places[refusal.Function-lp.FirstFunction], refusal.Reason)
	}
	return program
}
