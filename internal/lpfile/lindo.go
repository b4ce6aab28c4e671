package lpfile

import (
	"slices"
	"strconv"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

var (
	lindoDialect  = dialect{lineComments: []string{"!"}, nameRest: ".#$%&@"}
	lindoCommands = []string{"free", "slb", "sub", "gin", "int", "inte", "integer", "title"}
)

type lindoReader struct{ rowReader }

func readLINDO(d *draft) {
	d.foldCase = true
	r := &lindoReader{rowReader{parser: newParser(d, lindoDialect), format: LINDO}}
	r.atLabel = func() bool {
		return (r.peek().kind == nameToken || r.peek().kind == numberToken) && r.ahead(1).kind == closeToken && r.depth == 0
	}
	r.atSection = func() bool {
		next := r.ahead(1)
		return r.word(0) == "end" && !r.isVariable("end") ||
			r.peek().first && slices.Contains(lindoCommands, r.word(0)) && !next.first && (next.kind == nameToken || next.kind == numberToken)
	}
	if r.word(0) == "title" {
		r.readCommand()
	}
	r.readObjective()
	for r.readRows(); !r.done(); r.readRows() {
		if !r.acceptWord("end") {
			r.readCommand()
			continue
		}
		for !r.done() {
			r.readCommand()
		}
	}
	r.finishRows()
}

func (r *lindoReader) readCommand() {
	command, at, line := r.word(0), r.place(), r.restOfLine()
	if !slices.Contains(lindoCommands, command) {
		r.expected("FREE, SLB, SUB, GIN, INT or TITLE", `only these may follow "END"`)
	}
	r.take()
	switch command {
	case "title":
		r.Title = strings.TrimSpace(r.text[line[0].end:line[len(line)-1].end])
		r.at += len(line) - 1
	case "free":
		r.Variables[r.knownVariable()].Interval = lp.Interval{}
	case "slb":
		r.setBound(&r.Variables[r.knownVariable()].Interval, lp.AtLeast, r.limit().inBound(), at)
	case "sub":
		r.setBound(&r.Variables[r.knownVariable()].Interval, lp.AtMost, r.limit().inBound(), at)
	default:
		for _, v := range r.countedVariables() {
			if r.integers[v] = true; command != "gin" {
				r.markBinary(v)
			}
		}
	}
}

func (r *lindoReader) knownVariable() linear.Var {
	if name := r.spelling(r.peek()); r.peek().kind == nameToken && !r.isVariable(name) {
		r.fail(r.place(), quote(name)+" is not a variable of the problem; check its spelling")
	}
	return r.namedVariable()
}

// countedVariables reads a name, or a number that stands for so many of the first variables.
func (r *lindoReader) countedVariables() []linear.Var {
	count, err := strconv.Atoi(r.spelling(r.peek()))
	if err != nil {
		return []linear.Var{r.knownVariable()}
	}
	if count > len(r.Variables) {
		r.fail(r.place(), "the problem does not have so many variables; lower the count")
	}
	r.take()
	vars := make([]linear.Var, count)
	for j := range vars {
		vars[j] = linear.Var(j)
	}
	return vars
}
