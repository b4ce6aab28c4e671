package report

import (
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A prover spells out proofs about a problem.
type prover struct {
	notation.Numbers
	problem   *lp.Problem
	name      notation.Naming
	objective Text
	label     func(row int) Text // nil if the rows go by their names
}

func proverOf(show *view.Display) prover {
	return prover{Numbers: show.Numbers, problem: show.Form.Original, name: show.Original, objective: show.Z()}
}

func (p prover) labelOf(row int) Text {
	if p.label != nil {
		return p.label(row)
	}
	return User(p.problem.Rows[row].Name)
}

func (p prover) isSmall() bool { return len(p.problem.Variables) <= notation.SmallProblem }

// combination shows rows being multiplied and added up.
func (p prover) combination(multipliers []rational.Number, sense linear.Sense, caption Text) (Block, lp.Row) {
	sum, _ := p.problem.Combine(multipliers, sense)
	var rows [][]Text
	for i, y := range multipliers {
		row := p.problem.Rows[i]
		if y.IsZero() {
			continue
		}
		if row.Relation == lp.Between {
			row.Relation, row.RHS = lp.AtMost, row.Interval().End(y.Sign()*sense.Sign()).Value
			if y.Sign() != sense.Sign() {
				row.Relation = lp.AtLeast
			}
		}
		line := []Text{p.labelOf(i), p.Num(y)}
		if p.isSmall() {
			line = append(line, F("× ({})", p.Row(row, p.name)), F("gives {}", p.Row(row.Scaled(y), p.name)))
		}
		rows = append(rows, line)
	}
	if !p.isSmall() {
		return Table{Caption: caption, Grid: Listing(Headings("row", "multiplier"), rows, 1)}, sum
	}
	// listing keeps so many columns, and puts the sum under the inequalities of the last.
	listing := func(columns int, lead string) Grid {
		var kept [][]Text
		for _, row := range rows {
			kept = append(kept, row[:columns])
		}
		total := make([]Text, columns)
		total[0], total[columns-1] = Words("sum").In(Muted), Cat(Space(len(lead)), p.Row(sum, p.name).In(Strong))
		grid := Listing(nil, append(kept, total), 2, 3)
		grid.RuleAbove, grid.Column = []int{len(rows)}, func(c int) Column { return Column{Gap: c % 2} }
		return grid
	}
	return Table{Caption: caption, Grid: listing(4, "gives "), Narrow: new(listing(3, "x ("))}, sum
}

// bound shows the bound on the objective that valid multipliers prove.
func (p prover) bound(multipliers []rational.Number, caption Text) []Block {
	problem := p.problem
	table, sum := p.combination(multipliers, problem.Sense, caption)
	bound, _ := problem.ProvenBound(multipliers)
	rest := problem.Objective.Minus(sum.Left)
	conclusion := F("no feasible point has {} {} {}.", p.objective, notation.BySense(problem.Sense, "above", "below"), p.Num(bound))
	if rest.IsZero() {
		return []Block{table, Paragraph(F("The left side of the sum is {} itself, so {}", p.objective, conclusion))}
	}
	if len(rest.Terms) == 0 {
		return []Block{table, Paragraph(F("The left side of the sum is {} without its constant, {}. So {}", p.objective, p.Num(rest.Constant), conclusion))}
	}
	extreme, _ := problem.Extreme(rest, problem.Sense)
	remainder := Words("a remainder")
	if p.isSmall() {
		remainder = F("the remainder {}", p.Expr(rest, p.name))
	}
	return []Block{table, Paragraph(F("{} is the left side of the sum plus {}, which the variables' own bounds keep at {} or {}. So {}",
		p.objective, remainder, p.Num(extreme.Value), notation.BySense(problem.Sense, "less", "more"), conclusion))}
}

// pricedGap returns how far a value is from the end of its interval that a price belongs to.
// Without a price that is the nearer end; it reports false if there is none.
func pricedGap(sense linear.Sense, r lp.Interval, at, price rational.Number) (rational.Number, bool) {
	if end := r.End(price.Sign() * sense.Sign()); end.Finite && !price.IsZero() {
		return end.Value.Sub(at).Abs(), true
	}
	return r.Distance(at)
}

// slackness shows the complementary pairs of a point and multipliers.
func (p prover) slackness(point lp.Point, multipliers []rational.Number) []Block {
	if !p.isSmall() || len(point) == 0 {
		return nil
	}
	var rows [][]Text
	pair := func(name Text, r lp.Interval, at, price rational.Number) {
		gap, known := pricedGap(p.problem.Sense, r, at, price)
		shown := Words("free")
		if known {
			shown = p.FaintZero(notation.WithoutM(gap))
		}
		rows = append(rows, []Text{name, shown, p.FaintZero(notation.WithoutM(price))})
	}
	for i, row := range p.problem.Rows {
		pair(F("row {}", User(row.Name)), row.Interval(), row.Left.At(point), multipliers[i])
	}
	reduced := p.problem.ReducedCosts(multipliers)
	for j, v := range p.problem.Variables {
		pair(p.name(linear.Var(j)), v.Interval, point[j], reduced.Coefficient(linear.Var(j)))
	}
	return []Block{Table{
		Caption: Words("Complementary slackness: at an optimum, each line holds a 0."),
		Grid:    Listing(Headings("", "gap to its limit", "dual value or reduced cost"), rows),
	}}
}

func (p prover) contradiction(multipliers []rational.Number) []Block {
	if j := p.problem.EmptyVariable(); j >= 0 {
		return Paragraphs(F("Proof: no number satisfies {}.", p.Within(p.name(linear.Var(j)), p.problem.Variables[j].Interval)))
	}
	table, sum := p.combination(multipliers, linear.Maximize, Words("Proof: multiply the rows and add. A negative multiplier turns ≥ into ≤."))
	least, _ := p.problem.Extreme(sum.Left, linear.Minimize)
	p.Numbers = p.NumbersApart(least.Value, sum.RHS)
	left := F("Within the variables' own bounds, its left side is at least {}", p.Num(least.Value))
	if sum.Left.IsZero() {
		left = Words("Its left side is 0")
	}
	return []Block{table, Paragraph(F("A feasible point would satisfy the sum. {}, but the sum needs it to be at most {}. So there is no feasible point.", left, p.Num(sum.RHS)))}
}

// time names the distance along a ray.
func (p prover) time() Text { return Name(p.problem.Namer().Name("t", "k", "T"), 0) }

// path writes an expression along a ray, in terms of the time.
func (p prover) path(e linear.Expr, point, direction lp.Point) Text {
	return p.Sum([]notation.Term{
		{Coefficient: notation.WithoutM(e.At(point))},
		{Coefficient: notation.WithoutM(e.Homogeneous().At(direction)), Name: p.time()},
	})
}

// ray shows a point that moves for ever, and what the rows and the objective do on the way.
func (p prover) ray(point, direction lp.Point) []Block {
	t := p.time()
	times := []rational.Number{rational.Int(0), rational.Int(1), rational.Int(10), rational.Int(100)}
	head := []Text{nil, Words("in general")}
	for _, time := range times {
		head = append(head, notation.Equation(t, p.Num(time)))
	}
	var rows [][]Text
	track := func(name Text, e linear.Expr, limit Text) {
		line := []Text{name, p.path(e, point, direction)}
		for _, time := range times {
			line = append(line, p.Num(e.At(point).Add(time.Mul(e.Homogeneous().At(direction)))))
		}
		rows = append(rows, append(line, limit.In(Muted)))
	}
	for j, v := range p.problem.Variables {
		track(p.name(linear.Var(j)), linear.Of(linear.Var(j)), p.limits(v.Interval))
	}
	for _, row := range p.problem.Rows {
		track(F("row {}", User(row.Name)), row.Left, p.limits(row.Interval()))
	}
	track(p.objective.In(Strong), p.problem.Objective, nil)
	grid := Listing(append(head, Words("must stay")), rows, 1, 2+len(times))
	grid.RuleAbove = append(grid.RuleAbove, len(rows))
	return []Block{
		Paragraph(F("Proof: this point moves along a ray as {} grows from 0. It never breaks a bound or a row, and {} {} by {} for each unit of {}.",
			t, p.objective, notation.BySense(p.problem.Sense, "rises", "falls"), p.Num(p.problem.Objective.Homogeneous().At(direction).Abs()), t)),
		Table{Grid: grid},
	}
}

// limits writes an interval without a name.
func (p prover) limits(r lp.Interval) Text {
	switch {
	case r.IsFree():
		return Words("free")
	case r.IsFixed():
		return F("= {}", p.Num(r.Low.Value))
	case !r.High.Finite:
		return F("≥ {}", p.Num(r.Low.Value))
	case !r.Low.Finite:
		return F("≤ {}", p.Num(r.High.Value))
	}
	return F("{} to {}", p.Num(r.Low.Value), p.Num(r.High.Value))
}
