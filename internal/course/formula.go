package course

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	goparser "go/parser"
	"go/token"
	"maps"
	"slices"
	"strings"

	"pivotlab/dictionary"
	"pivotlab/rational"
)

// evaluate computes a formula, and reports whether it asks the engine for anything.
// Formulas are spelled as Go expressions are, so Go's parser reads them.
func (e environment) evaluate(formula string) (value dictionary.Amount, usesEngine bool, err error) {
	const longest = 300
	tree, err := goparser.ParseExpr(formula)
	if err != nil || len(formula) > longest {
		return value, false, fmt.Errorf("%q is not a formula; write one like value(x1) or 2*optimum", formula)
	}
	ast.Inspect(tree, func(n ast.Node) bool {
		_, isName := n.(*ast.Ident)
		usesEngine = usesEngine || isName
		return true
	})
	value, err = e.compute(tree)
	return value, usesEngine, err
}

func plain(x rational.Number) dictionary.Amount { return dictionary.Amount{Plain: x} }

func (e environment) compute(tree ast.Expr) (dictionary.Amount, error) {
	switch n := tree.(type) {
	case *ast.BasicLit:
		x, err := rational.Parse(n.Value)
		return plain(x), err
	case *ast.ParenExpr:
		return e.compute(n.X)
	case *ast.UnaryExpr:
		return e.operate(&ast.BasicLit{Value: "0"}, n.Op, n.X)
	case *ast.BinaryExpr:
		return e.operate(n.X, n.Op, n.Y)
	case *ast.Ident:
		return e.query(n.Name, nil)
	case *ast.CallExpr:
		if name, ok := n.Fun.(*ast.Ident); ok {
			return e.query(name.Name, n.Args)
		}
	}
	return dictionary.Amount{}, errNotArithmetic
}

var errNotArithmetic = errors.New("a formula may hold numbers, queries, brackets, and + - * /; it cannot divide by 0 or multiply M by M")

func (e environment) operate(left ast.Expr, op token.Token, right ast.Expr) (dictionary.Amount, error) {
	a, errLeft := e.compute(left)
	b, errRight := e.compute(right)
	switch {
	case errLeft != nil || errRight != nil:
		return a, cmp.Or(errLeft, errRight)
	case op == token.ADD:
		return a.Add(b), nil
	case op == token.SUB:
		return a.Add(b.Neg()), nil
	case op == token.MUL && b.M.IsZero():
		return a.Scale(b.Plain), nil
	case op == token.MUL && a.M.IsZero():
		return b.Scale(a.Plain), nil
	case op == token.QUO && b.M.IsZero() && !b.Plain.IsZero():
		return a.Scale(b.Plain.Inv()), nil
	}
	return a, errNotArithmetic
}

func (e environment) query(name string, args []ast.Expr) (dictionary.Amount, error) {
	all := queries()
	maps.Copy(all, wholeNumberQueries())
	maps.Copy(all, roundOffQueries())
	answer, known := all[name]
	switch {
	case !known:
		return dictionary.Amount{}, fmt.Errorf("%q is not a query; the queries are %s", name, strings.Join(slices.Sorted(maps.Keys(all)), ", "))
	case e.Walk == nil:
		return dictionary.Amount{}, errors.New("there is no problem to ask about; name one with @problem")
	}
	call := &call{environment: e, args: args}
	value, err := call.run(answer)
	if err == nil && len(call.args) > 0 {
		err = errors.New("it has too many arguments")
	}
	if err != nil {
		return value, fmt.Errorf("%s(...) cannot be computed: %w", name, err)
	}
	return value, nil
}
