package lpfile

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A side of a comparison is an expression or an infinity.
type side struct {
	linear.Expr
	limit
}

func (p *parser) side() side {
	if p.atInfinity() {
		return side{limit: p.limit()}
	}
	e := p.expression()
	return side{e, limit{value: e.Constant}}
}

// chain reads "a <= b", or a range, which it turns to read from low to high.
func (p *parser) chain() ([]side, lp.Relation) {
	sides := []side{p.side()}
	relation := p.relation()
	if p.done() {
		p.expected("the right-hand side", "write a row like 2x1 + x2 <= 10")
	}
	if sides = append(sides, p.side()); !p.peek().isRelation() {
		return sides, relation
	}
	second := p.place()
	if p.relation() != relation || relation == lp.Equal {
		p.fail(second, crossedRange)
	}
	if sides = append(sides, p.side()); len(sides[0].Terms) > 0 || len(sides[2].Terms) > 0 || sides[1].infinite != 0 {
		p.fail(second, "the two ends of a range must be numbers; write this as two rows")
	}
	if relation == lp.AtLeast {
		slices.Reverse(sides)
	}
	return sides, lp.AtMost
}

func (p *parser) requireFinite(sides []side, at int) {
	if slices.ContainsFunc(sides, func(s side) bool { return s.infinite != 0 }) {
		p.fail(at, "a row cannot be compared with infinity; leave that end out, or write a bound like -inf <= x1 <= 4")
	}
}
