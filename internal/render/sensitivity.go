package render

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// NoOptimum says why there is nothing to analyse.
func (r *Renderer) NoOptimum(last *simplex.Step) Text {
	if last.Kind == simplex.Stopped {
		return Words("The walk was stopped before it reached an optimum, so there are no shadow prices or ranges.")
	}
	return F("The problem is {}, so it has no optimum, and no shadow prices or ranges.", Words(last.Kind.String()))
}

// DegenerateWarning is said of the prices at a degenerate optimum.
const DegenerateWarning = "The optimum is degenerate, so the shadow prices may not be unique: another optimal basis can give others. " +
	"Where a range ends at the present value, the price is proved for a change in the other direction only."

func (n Numbers) bound(b lp.Bound, infinity string) Text {
	if b.Finite {
		return n.Num(b.Value)
	}
	return Symbol(infinity)
}

// Sensitivity shows the shadow prices, the reduced costs and their ranges.
func (r *Renderer) Sensitivity(s *analysis.Sensitivity) []Block {
	p, v := r.form.Original, s.Optimum.Verdict
	var rows, variables [][]Text
	for i, row := range p.Rows {
		a := s.Rows[i]
		rows = append(rows, []Text{User(row.Name), r.Num(row.Left.At(v.Point)), r.Num(a.Price).In(Strong), r.Num(row.RHS), r.bound(a.Low, "−∞"), r.bound(a.High, "∞")})
	}
	for j, a := range s.Variables {
		x := linear.Var(j)
		variables = append(variables, []Text{r.Original(x), r.Num(v.Point[j]), r.Num(a.Price).In(Strong), r.Num(p.Objective.Coefficient(x)), r.bound(a.Low, "−∞"), r.bound(a.High, "∞")})
	}
	blocks := []Block{Heading(r.Headline(s.Optimum))}
	if s.Degenerate {
		blocks = append(blocks, Paragraph(Words(DegenerateWarning).In(Accent)))
	}
	blocks = append(blocks,
		Table{Grid: Listing(heads("row", "left side", "shadow price", "right side", "from", "to"), rows)},
		Paragraph(F("A shadow price is the change in {} for each unit added to that right side. The basis stays optimal, and the price holds, while that one number stays in its range.", r.Z())))
	if slices.ContainsFunc(s.Rows, func(a analysis.Range) bool { return a.Dependent }) {
		blocks = append(blocks, Paragraph(Words("Some equalities follow from each other. None of those can change alone, so their ranges are single points and their prices are not unique.")))
	}
	if slices.ContainsFunc(p.Rows, func(row lp.Row) bool { return row.Relation == lp.Between }) {
		blocks = append(blocks, Paragraph(Words("For a row with two ends, the right side is the upper end, and both ends move together.")))
	}
	return append(blocks,
		Table{Grid: Listing(heads("variable", "value", "reduced cost", "cost", "from", "to"), variables)},
		Paragraph(Words("A reduced cost is the variable's cost less what it uses of the rows at their shadow prices. The point stays optimal while that one cost stays in its range.")))
}

// ValueFunction tabulates the optimum as a function of one right-hand side.
func (r *Renderer) ValueFunction(f analysis.ValueFunction) []Block {
	p := Name(r.form.Original.Namer().Name("p", "b", "r"), 0)
	var rows [][]Text
	infeasible := func(relation string, end lp.Bound) {
		if end.Finite {
			rows = append(rows, []Text{Cat(p, Symbol(relation), r.Num(end.Value)), Words("infeasible").In(Muted)})
		}
	}
	infeasible(" < ", f.Pieces[0].Low)
	for _, piece := range f.Pieces {
		value := linear.Of(0).Scale(piece.Slope).Plus(linear.Expr{Constant: piece.Intercept})
		line := []Text{r.Within(p, piece.Interval), r.Expr(value, func(linear.Var) Text { return p }), r.Num(piece.Slope), nil}
		switch {
		case piece.IsFixed():
			line[1], line[2] = r.Num(piece.At(piece.Low.Value)), nil
		case piece.IsFree():
			line[0] = F("any {}", p)
		case piece.High.Finite:
			line[3] = r.Num(piece.At(piece.High.Value))
		}
		rows = append(rows, line)
	}
	infeasible(" > ", f.Pieces[len(f.Pieces)-1].High)
	row := r.form.Original.Rows[f.Row]
	return []Block{
		Heading(F("The optimum as the right side of {} varies", User(row.Name))),
		Paragraph(F("Call that right side {}; now it is {}. The slope of each piece is the row's shadow price there.", p, r.Num(row.RHS))),
		Table{Grid: Listing([]Text{Words("where"), F("the best {}", r.Z()), Words("slope"), Words("at the upper end")}, rows, 1)},
	}
}

// SensitivityJSON is what sensitivity prints.
type SensitivityJSON struct {
	Version       int                `json:"version"`
	Status        string             `json:"status"`
	Notes         []string           `json:"notes"`
	Objective     *rational.Number   `json:"objective,omitempty"`
	Degenerate    bool               `json:"degenerate"`
	Rows          *Object[rangeJSON] `json:"rows,omitempty"`
	Variables     *Object[rangeJSON] `json:"variables,omitempty"`
	ValueFunction *valueFunctionJSON `json:"value_function,omitempty"`
}

type rangeJSON struct {
	Dual        *rational.Number `json:"dual,omitempty"`
	ReducedCost *rational.Number `json:"reduced_cost,omitempty"`
	intervalJSON
}

type intervalJSON struct {
	Low  string `json:"low"`
	High string `json:"high"`
}

func newIntervalJSON(r lp.Interval) intervalJSON {
	low, high := r.Ends()
	return intervalJSON{low, high}
}

type valueFunctionJSON struct {
	Row         string           `json:"row"`
	Pieces      []pieceJSON      `json:"pieces"`
	Breakpoints []breakpointJSON `json:"breakpoints"`
}

type pieceJSON struct {
	intervalJSON
	Slope     rational.Number `json:"slope"`
	Intercept rational.Number `json:"intercept"`
}

type breakpointJSON struct {
	RHS       rational.Number `json:"rhs"`
	Objective rational.Number `json:"objective"`
}

// SensitivityJSON describes the end of a walk. The analysis and the value function may be nil.
func (r *Renderer) SensitivityJSON(last *simplex.Step, s *analysis.Sensitivity, f *analysis.ValueFunction, notes []string) SensitivityJSON {
	p, out := r.form.Original, SensitivityJSON{Version: JSONVersion, Status: last.Kind.String(), Notes: append([]string{}, notes...)}
	if s == nil {
		out.Notes = append(out.Notes, r.NoOptimum(last).String())
		return out
	}
	out.Objective, out.Rows, out.Variables = &last.Verdict.Objective, Named(p.RowNames(), []rangeJSON{}), Named(p.VariableNames(), []rangeJSON{})
	if out.Degenerate = s.Degenerate; s.Degenerate {
		out.Notes = append(out.Notes, DegenerateWarning)
	}
	for _, a := range s.Rows {
		out.Rows.Values = append(out.Rows.Values, rangeJSON{Dual: &a.Price, intervalJSON: newIntervalJSON(a.Interval)})
	}
	for _, a := range s.Variables {
		out.Variables.Values = append(out.Variables.Values, rangeJSON{ReducedCost: &a.Price, intervalJSON: newIntervalJSON(a.Interval)})
	}
	if f != nil {
		out.ValueFunction = &valueFunctionJSON{Row: p.Rows[f.Row].Name, Breakpoints: []breakpointJSON{}}
		for _, piece := range f.Pieces {
			out.ValueFunction.Pieces = append(out.ValueFunction.Pieces, pieceJSON{newIntervalJSON(piece.Interval), piece.Slope, piece.Intercept})
		}
		sides, optima := f.Breakpoints()
		for k, rhs := range sides {
			out.ValueFunction.Breakpoints = append(out.ValueFunction.Breakpoints, breakpointJSON{rhs, optima[k]})
		}
	}
	return out
}
