package lpfile

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A rowReader reads what CPLEX and LINDO agree on: an objective, then rows that
// end after their right-hand number, wherever the lines break.
type rowReader struct {
	*parser
	format Format
	// atLabel reports whether a row's label is at hand: a name or number and one more token.
	atLabel   func() bool
	atSection func() bool
	loners    []loner
}

// A loner is an unlabelled row that a textbook would take for a sign or a bound.
type loner struct {
	v  linear.Var
	at int
}

func (r *rowReader) doubtAt(at int, text string) {
	if r.doubt == "" {
		r.doubt = fmt.Sprintf("Line %d: %s", r.lineOf(at), text)
	}
}

func (r *rowReader) label() string {
	if !r.atLabel() {
		return ""
	}
	label := r.spelling(r.take())
	r.take()
	return label
}

func (r *rowReader) readObjective() {
	sense, found := direction(r.word(0))
	if !found {
		r.fail(r.place(), missingDirection)
	}
	r.take()
	r.accept(colonToken)
	r.Sense, r.ObjectiveName = sense, r.label()
	r.isKeyword = func() bool { return r.atSection() || r.atLabel() || r.introLength() > 0 }
	if r.atTerm() || r.peek().isSign() {
		r.Objective = r.expression()
	} else if r.ObjectiveName == "" {
		r.doubtAt(r.place(), "the objective is empty, so it is 0.")
	}
	if !r.acceptIntro() && !r.atSection() && !r.done() {
		r.expected(`"subject to"`, "write it between the objective and the rows")
	}
	r.isKeyword = func() bool { return r.atSection() || r.atLabel() }
}

func (r *rowReader) readRows() {
	for !r.done() && !r.atSection() {
		at, label := r.place(), r.label()
		if r.atNumberFirst() {
			r.readRowWithNumberFirst(label, at)
			continue
		}
		start, known := r.at, len(r.Variables)
		var left linear.Expr
		if !r.peek().isRelation() {
			left = r.expression()
		} else if label == "" {
			r.doubtAt(at, "this row has nothing on its left side.")
		}
		r.checkJoinedLines(label, start)
		relation := r.relation()
		right := r.rightSide()
		if v, bare := bareVariable(left); bare && label == "" && relation != lp.Equal && right.Constant.Sign() <= 0 {
			if r.loners = append(r.loners, loner{v, at}); len(r.Variables) > known {
				r.doubtAt(at, r.Variables[v].Name+" is a variable of its own, not a name for all of them.")
			}
		}
		r.addComparison(label, left, relation, right, at)
	}
}

func (r *rowReader) rightSide() linear.Expr {
	at := r.place()
	end := r.limit()
	if end.infinite != 0 {
		r.fail(at, "a row cannot be compared with infinity; leave the row out")
	}
	if r.peek().kind == arrowToken {
		r.refuse(r.place(), "indicator constraints are not supported; remove this row")
	}
	if next := r.peek(); !next.first && !r.atSection() && (!hasRelation(r.restOfLine()) || strings.HasPrefix(r.spelling(next), "00")) {
		r.doubtAt(r.place(), "the row ends after its right-hand number, and what follows begins the next row.")
	}
	return linear.Expr{Constant: end.value}
}

// restOfLine returns the next few tokens, as far as they are on this line.
func (p *parser) restOfLine() []token {
	const most = 2 * maxVariables
	n := 1
	for n < most && !p.ahead(n).first {
		n++
	}
	return p.tokens[p.at:min(p.at+n, len(p.tokens))]
}

// checkJoinedLines guards against a textbook row that has lost its relation and so runs into the next.
func (r *rowReader) checkJoinedLines(label string, start int) {
	for _, t := range r.tokens[min(start+1, r.at):r.at] {
		if t.first && t.kind == minusToken && label == "" {
			r.doubtAt(int(t.start), "this line continues the row above it.")
		}
	}
}

// atNumberFirst reports whether a row like "2 <= x + y <= 5" is at hand.
func (r *rowReader) atNumberFirst() bool {
	n := 0
	if r.peek().isSign() {
		n++
	}
	if r.ahead(n).kind != numberToken || !r.ahead(n+1).isRelation() {
		return false
	}
	for k := n + 2; k < n+5 && !r.ahead(k).first; k++ {
		if r.ahead(k).kind == nameToken {
			return true
		}
	}
	return false
}

func (r *rowReader) readRowWithNumberFirst(label string, at int) {
	first, relation, start := r.limit().value, r.relation(), r.at
	middle := r.expression()
	if !r.peek().isRelation() {
		r.addComparison(label, linear.Expr{Constant: first}, relation, middle, at)
		return
	}
	r.checkJoinedLines("", start)
	if r.relation() != relation || relation == lp.Equal {
		r.fail(at, crossedRange)
	}
	last := r.rightSide().Constant
	if relation == lp.AtLeast {
		first, last = last, first
	}
	if v, bare := bareVariable(middle); bare && label == "" && first.Sign() < 0 {
		r.loners = append(r.loners, loner{v, at})
	}
	r.addRange(label, first, middle, last, at)
}

const crossedRange = "the two signs of a range must point the same way; write it like 2 <= x1 + x2 <= 5, or as two rows"

// finishRows tells of the lines that a textbook would read another way.
func (r *rowReader) finishRows() {
	r.checkExponents()
	for _, l := range r.loners {
		if v := r.Variables[l.v]; v.Low.IsZero() {
			r.noteAt(l.at, fmt.Sprintf("in %s this is a row, not a sign, and %s >= 0 still holds. Use --from text to read it as a sign.", r.format.Title(), v.Name))
		}
	}
	spellings := map[string]string{}
	for _, v := range r.Variables {
		lower := strings.ToLower(v.Name)
		switch other, clash := spellings[lower]; {
		case r.doubt != "":
		case clash:
			r.doubt = fmt.Sprintf("%s and %s are two variables.", other, v.Name)
		case looksLikeAlgebra().MatchString(v.Name) || slices.Contains(textKeywords, lower) || signWords[lower] != 0:
			r.doubt = quote(v.Name) + " is the name of one variable."
		}
		spellings[lower] = v.Name
	}
}

// looksLikeAlgebra matches names that a textbook would read as something else.
var looksLikeAlgebra = lazyPattern(`[/|;{]|,\pL|[,.]$|\(\pL|\d\pL+\d+$`)
