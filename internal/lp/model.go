package lp

import (
	"slices"

	"pivotlab/linear"
	"pivotlab/rational"
)

// An Operation is what a function does to its arguments.
type Operation int8

// The operations.
const (
	Abs Operation = iota
	Max
	Min
	Ratio // of the first argument to the second
)

// A Function is a part of a problem that is not linear.
type Function struct {
	Operation Operation
	Arguments []linear.Expr
}

// Convexity is 1 for a function that is the largest of its pieces, -1 for the smallest, and 0 for a ratio.
func (f Function) Convexity() int { return [...]int{Abs: 1, Max: 1, Min: -1, Ratio: 0}[f.Operation] }

// Pieces returns the expressions whose largest or smallest is a function's
// value. Those of max(|a|, b) are a, -a and b, or |a| and b if absolute values are split.
func (m Model) Pieces(f Function) []linear.Expr {
	arguments := f.Arguments
	if f.Operation == Abs {
		arguments = []linear.Expr{arguments[0], arguments[0].Neg()}
	}
	var pieces []linear.Expr
	for _, e := range arguments {
		if len(e.Terms) == 1 && e.Constant.IsZero() && e.Terms[0].Coefficient.IsOne() {
			if inner, isFunction := m.Function(e.Terms[0].Var); isFunction && m.merges(inner, f) {
				pieces = append(pieces, m.Pieces(inner)...)
				continue
			}
		}
		pieces = append(pieces, e)
	}
	return pieces
}

// merges reports whether the pieces of an inner function count as pieces of the outer one.
func (m Model) merges(inner, outer Function) bool {
	staysWhole := inner.Operation == Abs && m.Abs == SplitAbs
	return inner.Convexity() == outer.Convexity() && !staysWhole
}

// An AbsMethod is a way to make an absolute value linear.
type AbsMethod int8

// The methods.
const (
	BoundAbs AbsMethod = iota // t, with t ≥ e and t ≥ -e
	SplitAbs                  // p + n, with e = p - n
)

// AbsMethods returns every method, the default first.
func AbsMethods() []AbsMethod { return []AbsMethod{BoundAbs, SplitAbs} }

// String returns the method's name in flags and files.
func (m AbsMethod) String() string { return [...]string{BoundAbs: "bound", SplitAbs: "split"}[m] }

// FirstFunction is the Var that stands for Functions[0] of a Model; the others follow it.
const FirstFunction linear.Var = 1 << 20

// A Model is a problem as it is posed, whose expressions may hold functions.
type Model struct {
	*Problem
	Functions []Function
	Abs       AbsMethod
}

// Function returns the function that v stands for, if it stands for one.
func (m Model) Function(v linear.Var) (Function, bool) {
	if v < FirstFunction {
		return Function{}, false
	}
	return m.Functions[v-FirstFunction], true
}

// IsLinear reports whether e holds no function.
func IsLinear(e linear.Expr) bool {
	return len(e.Terms) == 0 || e.Terms[len(e.Terms)-1].Var < FirstFunction
}

// IsLinear reports whether the problem holds no function.
func (p *Problem) IsLinear() bool {
	return IsLinear(p.Objective) && !slices.ContainsFunc(p.Rows, func(r Row) bool { return !IsLinear(r.Left) })
}

// Value evaluates an expression at a point, where no denominator may be 0.
func (m Model) Value(e linear.Expr, point Point) rational.Number {
	return e.Substitute(func(v linear.Var) linear.Expr {
		f, isFunction := m.Function(v)
		if !isFunction {
			return linear.Expr{Constant: point[v]}
		}
		values := make([]rational.Number, len(f.Arguments))
		for k, argument := range f.Arguments {
			values[k] = m.Value(argument, point)
		}
		return linear.Expr{Constant: f.Operation.Apply(values)}
	}).Constant
}

// Apply carries the operation out on numbers.
func (o Operation) Apply(values []rational.Number) rational.Number {
	switch o {
	case Abs:
		return values[0].Abs()
	case Max:
		return slices.MaxFunc(values, rational.Number.Cmp)
	case Min:
		return slices.MinFunc(values, rational.Number.Cmp)
	default:
		return values[0].Div(values[1])
	}
}

// Allows reports whether a point satisfies the model's bounds and rows.
func (m Model) Allows(point Point) bool {
	bounds := Problem{Variables: m.Variables}
	return bounds.CheckPoint(point) == nil &&
		!slices.ContainsFunc(m.Rows, func(r Row) bool { return r.Interval().Side(m.Value(r.Left, point)) != 0 })
}

// A Device is a way to make a model more nearly linear.
type Device int8

// The devices.
const (
	BestPiece   Device = iota // one linear program for each piece of the objective
	Envelope                  // a new variable for each function, held on one side of its pieces
	AbsSplit                  // two new variables for each absolute value
	KeepsSign                 // the denominator is shown never to be 0
	NoPoint                   // the rows allow no point, so the denominator does not matter
	Homogenized               // x = y/t
)

// A Rewrite is one use of a device.
type Rewrite struct {
	Device Device
	Result *Problem // it may still hold functions

	Trials []Trial // BestPiece
	Winner int

	Replaced []linear.Var // Envelope: the functions, and
	By       []linear.Var // the variables that stand for them

	Parts []Parts // AbsSplit

	Denominator linear.Expr // KeepsSign
	Range       Interval    // of the denominator over the feasible points
}

// Parts are the two variables whose sum stands for an absolute value, and whose difference is its argument.
type Parts struct {
	Function           linear.Var
	Argument           linear.Expr
	Positive, Negative linear.Var
	InRow              bool // the sum stands in a row, so that their columns are not opposite
}

// A Trial is the linear program of one piece, and how it ended.
type Trial struct {
	Objective linear.Expr
	Problem   *Problem
	Feasible  bool
	Optimum   Bound // not finite if it is unbounded
}

// An Origin tells how a linear program came from a model. The model's
// variables are the program's first ones, divided by Scale if there is one.
type Origin struct {
	Model    Model
	Rewrites []Rewrite
	// RowOrigin gives, for the first rows of the program, the row that each came from.
	RowOrigin []int
	Scale     *linear.Var
	Somewhere Point // a feasible point of the model, if there is a Scale
}

// ScaleAt returns what the program's variables are divided by.
func (o *Origin) ScaleAt(point Point) rational.Number {
	if o.Scale == nil {
		return rational.Int(1)
	}
	return point[*o.Scale]
}

// Point returns the model's variables at a point of the program whose scale is not 0.
func (o *Origin) Point(point Point) Point {
	n := len(o.Model.Variables)
	return Along(make(Point, n), point[:n], o.ScaleAt(point).Inv())
}

// Lift returns the program's point that stands for a point of the model. It reports false
// unless every rewrite is an envelope or a split, since the others change the objective or the variables.
func (o *Origin) Lift(point Point) (Point, bool) {
	lifted := slices.Clone(point)
	for _, rewrite := range o.Rewrites {
		if rewrite.Device != Envelope && rewrite.Device != AbsSplit {
			return nil, false
		}
		for k, v := range rewrite.Replaced {
			lifted[rewrite.By[k]] = o.Model.Value(linear.Of(v), lifted)
		}
		for _, parts := range rewrite.Parts {
			value := parts.Argument.At(lifted)
			lifted[parts.Positive] = Max.Apply([]rational.Number{value, {}})
			lifted[parts.Negative] = lifted[parts.Positive].Sub(value)
		}
	}
	return lifted, true
}
