package lpfile

import (
	"slices"
	"strings"
)

// objectiveState is what a textReader knows of the objective so far.
type objectiveState struct {
	line       token // begins the line that states the direction
	word       int   // the index of the direction in that line
	at         int   // the place of that line
	definition token // begins a line "z = …" that stands apart from the direction
	from       int   // the token at which the expression begins
	read       bool
}

// directionAt returns the index of the direction word in a line, or -1.
func (r *textReader) directionAt(line []token) int {
	r.tokens, r.at = line, 0
	if _, found := direction(r.word(0)); found && !r.atRowWithDirectionWord() {
		return 0
	}
	for k := range min(len(line), 4) {
		if _, found := direction(r.word(k + 1)); found && line[k].kind == colonToken && !hasRelation(line[k+min(4, len(line)-k):]) {
			return k + 1
		}
	}
	if k := slices.IndexFunc(line, func(t token) bool { return t.kind == arrowToken }); k >= 0 {
		if _, found := direction(r.word(k + 1)); found {
			return k + 1
		}
	}
	return -1
}

// atRowWithDirectionWord tells "max: x1 <= 4" and "minimum stock: x1 >= 2" from an objective.
func (r *textReader) atRowWithDirectionWord() bool {
	isCall := r.atCall() && !r.ahead(1).spaced
	for r.at = 0; !r.done() && (r.at == 0 || r.introLength() == 0); r.at++ {
		if kind := r.peek().kind; kind == atMostToken || kind == atLeastToken || kind == equalToken && isCall {
			r.at = 0
			return true
		}
	}
	r.at = 0
	return false
}

// findObjectiveLine looks through the whole file, since a dictionary may put its objective last.
func (r *textReader) findObjectiveLine() {
	var stated, worded [][]token
	for _, line := range r.lines {
		switch {
		case r.directionAt(line) < 0:
		case r.isProse(line):
			worded = append(worded, line)
		default:
			stated = append(stated, line)
		}
	}
	switch {
	case len(stated) > 1:
		r.fail(int(stated[1][0].start), "this is a second objective; a problem has only one, so remove the other")
	case len(stated) == 0 && len(worded) > 0:
		stated = worded[len(worded)-1:]
	case len(stated) == 0:
		r.failWithoutDirection()
	}
	r.objective.line, r.objective.at = stated[0][0], int(stated[0][0].start)
	r.objective.word = r.directionAt(stated[0])
	r.findDefinition(stated[0])
}

func (r *textReader) failWithoutDirection() {
	for _, line := range r.lines {
		if !r.isProse(line) && !r.isRule(line) {
			r.fail(int(line[0].start), missingDirection)
		}
	}
	r.fail(0, `there is no problem here; begin with a line like "max 3x1 + 2x2", then write one row to a line`)
}

// findDefinition finds the line "z = …" that goes with a bare "max" or "max z".
func (r *textReader) findDefinition(stated []token) {
	r.tokens, r.at = stated, 1
	r.accept(colonToken)
	names := []string{"z", "ζ", "zeta", "obj", "objective"}
	if r.word(0) != "" && r.introLength() == 0 {
		names = []string{r.word(0)}
		r.take()
	}
	if r.skipJoiners(); !r.done() {
		r.begun = false
		return
	}
	r.begun = false
	uses := 0
	for _, line := range r.lines {
		for k, t := range line {
			if t.kind != nameToken || line[0] == stated[0] || !slices.Contains(names, strings.ToLower(r.spelling(t))) {
				continue
			}
			if uses++; k == 0 && len(line) > 1 && line[1].kind == equalToken {
				r.objective.definition = t
			}
		}
	}
	if uses > 1 {
		r.objective.definition = token{}
	}
}

func (r *textReader) atObjectiveDefinition() bool { return r.tokens[0] == r.objective.definition }

func (r *textReader) readDirectionLine() {
	k := r.objective.word
	r.Sense, _ = direction(r.word(k))
	if k > 0 && r.tokens[k-1].kind == arrowToken {
		r.readObjective()
		r.at = k + 1
		return
	}
	r.at = k + 1
	if r.peek().kind == stopToken || r.peek().kind == colonToken {
		r.take()
	}
	if r.objective.definition.kind == nameToken {
		r.at = len(r.tokens)
		return
	}
	for r.done() && len(r.lines) > 0 {
		r.nextLine()
	}
	r.readObjective()
}

// readObjective reads the expression, with the name that may stand before it.
func (r *textReader) readObjective() {
	if r.peek().kind == nameToken {
		r.readObjectiveName()
	}
	for len(r.lines) > 0 && r.continuesObjective(r.lines[0]) {
		r.tokens, r.lines = r.tokens[:len(r.tokens)+len(r.lines[0])], r.lines[1:]
	}
	if r.done() || r.word(0) != "st" && r.introLength() > 0 {
		r.fail(r.place(), `the objective is missing; write it after the direction, like "max 3x1 + 2x2", or "max 0" to ask only for a feasible point`)
	}
	r.trimRemark(func(token) bool { return false }) // words here may be variables that are yet to come
	r.objective.from, r.inObjective = r.at, true
	r.Objective = r.expression()
	r.objective.read, r.inObjective = true, false
	switch {
	case r.peek().isRelation():
		r.fail(r.place(), `an objective has no <=, >= or =; write it like "max 3x1 + 2x2", and each row on a line of its own`)
	case !r.done() && !r.atSeparator(0) && !r.atKeyword() && r.peek().kind != arrowToken:
		r.expected("+, - or the end of the line", "write terms like 3x1 or 1/2 x2")
	}
}

func (r *textReader) continuesObjective(next []token) bool {
	return !hasRelation(next) && !r.isRule(next) && (next[0].isSign() || r.done() && !r.isProse(next))
}

// readObjectiveName takes "z =", "profit:" or "f(x1, x2) =".
func (r *textReader) readObjectiveName() {
	length := 1
	if r.ahead(1).kind == openToken {
		for length++; r.ahead(length).kind == nameToken || r.ahead(length).kind == commaToken; {
			length++
		}
		length++
	}
	for length < 4 && r.ahead(length).kind == nameToken {
		length++
	}
	if kind := r.ahead(length).kind; kind != equalToken && kind != colonToken || r.word(1) == "st" || r.word(1) == "subject" {
		return
	}
	r.ObjectiveName = r.spelling(r.peek())
	r.checkName(r.ObjectiveName, r.place())
	r.at += length + 1
}
