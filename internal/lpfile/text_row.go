package lpfile

import (
	"slices"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A comparison is a row that waits until the signs are known, since
// "x1 >= -3" is a row if x1 has a sign and a bound if it has none.
type comparison struct {
	label       string
	left, right linear.Expr
	relation    lp.Relation
	low         *limit // makes it the range low ≤ left ≤ right
	at          int
}

func (r *textReader) statement() {
	at := r.place()
	if r.signStatement() {
		return
	}
	label := r.label()
	if r.signStatement() {
		return
	}
	if len(r.pending) > maxRows+maxVariables {
		r.fail(at, tooManyRows)
	}
	r.comparison(label, at)
}

// label takes "protein:" or "Plant 1:", and passes over a numbering such as "(1)" or "2)".
func (r *textReader) label() string {
	length := 0
	for length < 8 && slices.Contains([]tokenKind{nameToken, numberToken, minusToken, stopToken}, r.ahead(length).kind) {
		length++
	}
	if length > 0 && r.ahead(length).kind == colonToken {
		label := r.text[r.peek().start:r.ahead(length-1).end]
		r.at += length + 1
		r.labelled = true
		return label
	}
	if r.ahead(0).kind == numberToken && r.ahead(1).kind == closeToken {
		r.at += 2
	}
	if r.atNumbering() && r.ahead(3).spaced {
		r.noteAt(r.place(), "the number in brackets was read as the row's number, not as a factor.")
		r.at += 3
	}
	return ""
}

func (r *textReader) atNumbering() bool {
	number := r.spelling(r.ahead(1))
	return r.peek().kind == openToken && number != "" && digitsAt(number, 0) == len(number) && r.ahead(2).kind == closeToken
}

func (r *textReader) comparison(label string, at int) {
	sides, relation := r.chain()
	if v, bare := bareVariable(sides[1].Expr); bare && label == "" && len(sides) == 3 {
		s := signStatement{names: []string{r.Variables[v].Name}, at: at}
		r.setBound(&s.values, lp.AtLeast, sides[0].limit, at)
		r.setBound(&s.values, lp.AtMost, sides[2].limit, at)
		r.signs = append(r.signs, s)
		return
	}
	if r.requireFinite(sides, at); len(sides) == 3 {
		r.pending = append(r.pending, comparison{label: label, left: sides[1].Expr, right: sides[2].Expr, low: &sides[0].limit, at: at})
		return
	}
	r.compare(comparison{label: label, left: sides[0].Expr, right: sides[1].Expr, relation: relation, at: at})
}

func (r *textReader) compare(c comparison) {
	if len(c.left.Terms) == 0 && len(c.right.Terms) > 0 {
		c.left, c.right, c.relation = c.right, c.left, c.relation.Reversed()
	}
	v, bare := bareVariable(c.left)
	if bare && c.label == "" && c.right.IsZero() && c.relation != lp.Equal {
		r.signs = append(r.signs, signStatement{names: []string{r.Variables[v].Name}, values: signOf(c.relation), at: c.at})
		return
	}
	r.pending = append(r.pending, c)
}

// addPending adds the rows. signed tells which variables have a stated sign.
func (r *textReader) addPending(signed map[linear.Var]bool) {
	for _, c := range r.pending {
		if c.low != nil {
			r.addRange(c.label, c.low.value, c.left, c.right.Constant, c.at)
			continue
		}
		v, bare := bareVariable(c.left)
		if bare && !signed[v] && len(c.right.Terms) == 0 && c.right.Constant.Sign() < 0 {
			name := r.Variables[v].Name
			if c.relation == lp.AtLeast && c.label == "" {
				r.Variables[v].Low, signed[v] = lp.At(c.right.Constant), true
				r.noteAt(c.at, name+" >= "+c.right.Constant.String()+" replaces the usual "+name+" >= 0, so "+name+" may be negative.")
				continue
			}
			r.noteAt(c.at, "this is a row, and "+name+" >= 0 still holds; add the line \""+name+" free\" to let it be negative.")
		}
		r.addComparison(c.label, c.left, c.relation, c.right, c.at)
	}
}
