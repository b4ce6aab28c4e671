package course

import (
	"context"
	"errors"
	"fmt"
	"go/ast"
	"slices"
	"strconv"
	"strings"

	"pivotlab/dictionary"
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/linear"
	"pivotlab/rational"
	"pivotlab/tableau"
)

// A call hands a query its arguments one by one. What goes wrong unwinds to run.
type call struct {
	environment
	args []ast.Expr
}

type queryFailure struct{ error }

func (c *call) run(answer func(*call) dictionary.Amount) (value dictionary.Amount, err error) {
	defer func() {
		if r := recover(); r != nil {
			failure, ours := r.(queryFailure)
			if !ours {
				panic(r)
			}
			err = failure.error
		}
	}()
	return answer(c), nil
}

func require(holds bool, otherwise string) {
	if !holds {
		panic(queryFailure{errors.New(otherwise)})
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(queryFailure{err})
	}
	return value
}

func (c *call) argument() ast.Expr {
	require(len(c.args) > 0, "an argument is missing")
	first := c.args[0]
	c.args = c.args[1:]
	return first
}

// word takes a name, which needs quotes if it holds more than letters and digits.
func (c *call) word() string {
	switch n := c.argument().(type) {
	case *ast.Ident:
		return n.Name
	case *ast.BasicLit:
		return strings.Trim(n.Value, `"`)
	}
	return ""
}

func (c *call) among(names []string) int {
	name := c.word()
	require(slices.Contains(names, name), fmt.Sprintf("%q is not one of %s", name, strings.Join(names, ", ")))
	return slices.Index(names, name)
}

func (c *call) numbers(count int) []rational.Number {
	list := make([]rational.Number, count)
	for k := range list {
		list[k] = must(c.compute(c.argument())).Plain
	}
	return list
}

func (c *call) problem() *lp.Problem { return c.Walk.Problem() }
func (c *call) row() int             { return c.among(c.problem().RowNames()) }
func (c *call) variable() linear.Var { return linear.Var(c.among(c.problem().VariableNames())) }
func (c *call) point() lp.Point      { return c.numbers(len(c.problem().Variables)) }

func (c *call) dict() *dictionary.Dictionary {
	require(c.Moment.Step.HasDictionary(), "this step has no dictionary; move on with @at")
	return c.Moment.Step.Dict
}

func (c *call) basic() int    { return c.among(c.Walk.First.Form.Names(c.dict().Basic())) }
func (c *call) nonbasic() int { return c.among(c.Walk.First.Form.Names(c.dict().Nonbasic())) }

func optimal(last *simplex.Step) *simplex.Step {
	require(last.Kind == simplex.Optimal, "the problem has no optimum")
	return last
}

func (c *call) end() *simplex.Step { return c.steps[len(c.steps)-1] }

func (c *call) solved(p *lp.Problem) *simplex.Step {
	return simplex.Begin(p, simplex.X0Start).Finish(context.Background(), simplex.Plan{MaxPivots: mostPivots})
}

func (c *call) revised() *tableau.Revised {
	return must(tableau.NewRevised(c.Moment.Step.Equations(), c.Moment.Step.Goal(), c.dict().Basic()))
}

// place takes a row or column number of B, counted from 1.
func (c *call) place() int {
	var places []string
	for k := range c.dict().Basic() {
		places = append(places, strconv.Itoa(k+1))
	}
	return c.among(places)
}

// rangeOf takes a row, for its right-hand side, or a variable, for its cost.
func (c *call) rangeOf() analysis.Range {
	s := analysis.NewSensitivity(optimal(c.end()))
	return slices.Concat(s.Rows, s.Variables)[c.among(slices.Concat(c.problem().RowNames(), c.problem().VariableNames()))]
}

func finite(b lp.Bound) dictionary.Amount {
	require(b.Finite, "that end is infinite")
	return plain(b.Value)
}

func count(n int) dictionary.Amount { return plain(rational.Int(int64(n))) }

// queries lists what a lesson can ask the engine for. docs/lessons.md describes each.
func queries() map[string]func(*call) dictionary.Amount {
	return map[string]func(*call) dictionary.Amount{
		"worth": func(c *call) dictionary.Amount {
			model := c.Walk.Model()
			point := c.numbers(len(model.Variables))
			require(model.Allows(point) || model.IsLinear(), "the point is not feasible")
			return plain(model.Value(model.Objective, point))
		},
		"left":      func(c *call) dictionary.Amount { return plain(c.problem().Rows[c.row()].Left.At(c.point())) },
		"rhs":       func(c *call) dictionary.Amount { return plain(c.problem().Rows[c.row()].RHS) },
		"equations": func(c *call) dictionary.Amount { return count(len(c.Walk.First.Form.Equations.Rows)) },
		"columns":   func(c *call) dictionary.Amount { return count(len(c.Walk.First.Form.Equations.Variables)) },
		"bound": func(c *call) dictionary.Amount {
			bound, flaw := c.problem().ProvenBound(c.numbers(len(c.problem().Rows)))
			require(flaw == nil, "these multipliers prove no bound")
			return plain(bound)
		},
		"bases": func(c *call) dictionary.Amount {
			_, bases, err := analysis.AllBases(context.Background(), c.problem(), func(int) {})
			state := c.among([]string{"feasible", "infeasible", "singular", "all"})
			return count(len(slices.DeleteFunc(must(bases, err), func(b analysis.Basis) bool { return state != 3 && int(b.State) != state })))
		},

		"objective":   func(c *call) dictionary.Amount { return c.dict().Value() },
		"cost":        func(c *call) dictionary.Amount { return c.dict().Cost(c.nonbasic()) },
		"coefficient": func(c *call) dictionary.Amount { return plain(c.dict().Coefficient(c.basic(), c.nonbasic())) },
		"value": func(c *call) dictionary.Amount {
			d, f := c.dict(), c.Walk.First.Form
			var names []string
			values := slices.Clone(f.Point(d))
			for _, v := range f.Vars() {
				names, values = append(names, f.Name(v)), append(values, d.ValueOf(v))
			}
			return plain(values[c.among(slices.Concat(c.problem().VariableNames(), names))])
		},
		"ratio": func(c *call) dictionary.Amount {
			ratio, limits := c.dict().Ratio(c.basic(), c.nonbasic())
			require(limits, "that row sets no limit")
			return plain(ratio)
		},
		"multiplier": func(c *call) dictionary.Amount { return c.revised().Multipliers[c.place()] },
		"inverse":    func(c *call) dictionary.Amount { return plain(c.revised().Inverse[c.place()][c.place()]) },
		"shift":      shiftEntry,
		"eta":        etaEntry,
		"touched":    touchedEntries,

		"optimum": func(c *call) dictionary.Amount { return plain(optimal(c.end()).Verdict.Objective) },
		"best": func(c *call) dictionary.Amount {
			v := optimal(c.end()).Verdict
			point := v.Point
			if v.Answer != nil {
				point = v.Answer.Point
			}
			return plain(point[c.among(c.Walk.Model().VariableNames())])
		},
		"price": func(c *call) dictionary.Amount { return plain(c.rangeOf().Price) },
		"low":   func(c *call) dictionary.Amount { return finite(c.rangeOf().Low) },
		"high":  func(c *call) dictionary.Amount { return finite(c.rangeOf().High) },
		"optimumWithRHS": func(c *call) dictionary.Amount {
			return plain(optimal(c.solved(analysis.WithRHS(c.problem(), c.row(), c.numbers(1)[0]))).Verdict.Objective)
		},
		"optimumWithCost": func(c *call) dictionary.Amount {
			return plain(optimal(c.solved(analysis.WithCost(c.problem(), c.variable(), c.numbers(1)[0]))).Verdict.Objective)
		},
		"pivots": func(c *call) dictionary.Amount {
			plan := simplex.Plan{Rule: simplex.Rules()[c.among(walk.Names(simplex.Rules()))], MaxPivots: mostPivots}
			last := c.Walk.First.Finish(context.Background(), plan)
			require(last.Kind != simplex.Stopped, "that takes too many pivots")
			return count(last.Pivots)
		},
	}
}
