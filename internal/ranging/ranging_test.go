package ranging

import (
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/analysis"
	"pivotlab/internal/fixtures"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A reader takes numbers from the working and from the table as a student would: from what is written.
type reader struct {
	*Working
	t     *testing.T
	label string
}

// evaluate does a formula's arithmetic, with M as a large number, Δ as given and any other name as 1.
func (r reader) evaluate(formula Text, delta int) rational.Number {
	source := "0.0 + "
	for _, span := range formula {
		switch {
		case span.Kind == NumberKind:
			source += span.Text + ".0"
		case span.Kind != NameKind:
			source += strings.NewReplacer("−", "-", "×", "*").Replace(span.Text)
		default:
			if strings.HasSuffix(strings.TrimSpace(source), "0") {
				source += "*"
			}
			value, isKnown := map[string]int{"M": 1000003, "Δ": delta}[span.Text]
			if !isKnown {
				value = 1
			}
			source += fmt.Sprintf("%d.0", value)
		}
	}
	if len(formula) == 0 {
		source += "0"
	}
	result, err := types.Eval(token.NewFileSet(), nil, token.NoPos, source)
	if err != nil {
		r.t.Fatalf("%s: %v in %q", r.label, err, source)
	}
	return fixtures.Numbers(r.t, constant.ToFloat(result.Value).ExactString())[0]
}

// shown reads the table under a variable, in the row of a basic variable or with simplex.None of the objective.
func (r reader) shown(basic, under linear.Var) rational.Number {
	marked := r.Marked(r.table.Step, view.Marking{Columns: []linear.Var{under}}).Grid
	panel, row := r.Table(simplex.At(r.table.Step, simplex.Dantzig)), 0
	for k := range marked.Rows {
		if panel.Pick(k, 0).Leave == basic {
			row = k
		}
	}
	for column := range marked.Columns {
		if marked.Cell(0, column).Text.String() == "▼" {
			cell := marked.Cell(row, column)
			return r.evaluate(Cat(cell.Sign, cell.Text), 0)
		}
	}
	return rational.Number{}
}

func before(text Text, symbols ...string) Text {
	if k := slices.IndexFunc(text, func(s Span) bool { return slices.Contains(symbols, s.Text) }); k >= 0 {
		return text[:k]
	}
	return text
}

// inequality returns the constant and the multiple of Δ that a slide writes for a variable.
func (r reader) inequality(slide Slide, v linear.Var) (value, rate rational.Number, isListed bool) {
	table, _ := slide.Exhibit.(Table)
	for row := range table.Grid.Rows {
		if table.Grid.Cell(row, 0).Text.String() == r.Var(v).String() {
			left := before(table.Grid.Cell(row, 1).Text, " ≤ ", " ≥ ")
			return r.evaluate(left, 0), r.evaluate(left, 1).Sub(r.evaluate(left, 0)), true
		}
	}
	return value, rate, false
}

func (r reader) expect(what string, got, want rational.Number) {
	if !got.Equal(want) {
		r.t.Fatalf("%s: %s is %v, but the table gives %v", r.label, what, got, want)
	}
}

// signSaid is -1 if a slide's first paragraph holds the words.
func signSaid(slide Slide, negative string) rational.Number {
	if strings.Contains(Text(slide.Body[0].(Paragraph)).String(), negative) {
		return one.Neg()
	}
	return one
}

func (r reader) checkRHS(row int) {
	slides, columns := r.RHS(row), r.table.ColumnsOf(row)
	if len(slides) < 2 || len(columns) > 1 || columns[0].Under == simplex.None || r.isBasic(columns[0].Under) {
		return
	}
	for _, v := range r.table.Dict.Basic() {
		_, rate, _ := r.inequality(slides[1], v)
		r.expect("a right side's rate", rate, r.shown(v, columns[0].Under).Mul(signSaid(slides[0], "opposite sign")))
	}
}

func (r reader) checkCost(x linear.Var) {
	slides, standard := r.Cost(x), r.Form.InStandard(x)
	if len(slides) < 2 {
		return
	}
	isOwnRow := r.Var(standard.Terms[0].Var).String() == r.Original(x).String() && r.isBasic(standard.Terms[0].Var)
	for _, v := range slices.DeleteFunc(slices.Clone(r.table.Dict.Nonbasic()), r.Form.IsHelper) {
		value, rate, isListed := r.inequality(slides[1], v)
		if isListed {
			r.expect("a reduced cost", value, r.shown(simplex.None, v))
		}
		multiple := r.table.InNonbasic(x).Coefficient(v)
		if isOwnRow {
			multiple = r.shown(standard.Terms[0].Var, v)
		}
		r.expect("a cost's rate", rate, multiple.Mul(signSaid(slides[0], " loses ")))
	}
}

func (r reader) checkPrices() {
	for _, c := range r.table.Inverse {
		_, reading := r.readPrice(c)
		if len(reading) > 0 {
			r.expect("a price", c.Price, r.evaluate(reading, 0))
		}
		if kind := r.sourceOf(c); r.hasRows() && (kind == slack || kind == surplus) {
			r.expect("a price", c.Price, r.shown(simplex.None, c.Under).Mul(rational.Int(int64(-c.Sign*r.costSign()))))
		}
	}
	for row, want := range r.sensitivity.Optimum.Verdict.Multipliers {
		var sum rational.Number
		for _, c := range r.table.ColumnsOf(row) {
			sum = sum.Add(c.Price)
		}
		r.expect("a dual value", want, sum)
	}
}

func TestTheWorkingQuotesTheTableThatItShows(t *testing.T) {
	notations := notation.All()
	for seed := range 1248 {
		p, n := fixtures.Random(seed), notations[seed%len(notations)]
		start, mode := simplex.Starts()[seed%4], view.Modes()[seed/4%4]
		first, _ := simplex.Beginning{Start: start, Conventions: n.Style().Conventions}.Of(p)
		last := first.Solve(simplex.Dantzig)
		if last.Kind != simplex.Optimal {
			continue
		}
		w := New(analysis.NewSensitivity(last), view.Options{Notation: n, View: mode})
		r := reader{w, t, fmt.Sprintf("seed %d, %v, %v, %v", seed, n, start, mode)}
		ASCII.Flow(w.All().Blocks(), Margins{Prose: 80, Tables: 80})
		r.checkPrices()
		if !mode.HasRows() {
			continue
		}
		for row := range p.Rows {
			r.checkRHS(row)
		}
		for x := range p.Variables {
			r.checkCost(linear.Var(x))
		}
	}
}
