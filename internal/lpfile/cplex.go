package lpfile

import (
	"pivotlab/internal/lp"
	"pivotlab/linear"
)

var cplexDialect = dialect{lineComments: []string{`\`}, nameStart: "\"$%&?@`'{}~", nameRest: "!\"#$%&()/,.;?@`'{}|~[]"}

type cplexSection int8

const (
	noSection cplexSection = iota
	boundsSection
	generalSection
	binarySection
	semiSection
	sosSection
	endSection
)

var cplexSectionWords = map[string]cplexSection{
	"bounds": boundsSection, "bound": boundsSection,
	"general": generalSection, "generals": generalSection, "gen": generalSection,
	"integer": generalSection, "integers": generalSection, "int": generalSection,
	"binary": binarySection, "binaries": binarySection, "bin": binarySection,
	"semi": semiSection, "semis": semiSection, "sos": sosSection, "end": endSection,
}

type cplexReader struct {
	rowReader
	lowerGiven map[linear.Var]bool
}

func readCPLEX(d *draft) {
	r := &cplexReader{rowReader{parser: newParser(d, cplexDialect), format: CPLEX}, map[linear.Var]bool{}}
	r.atLabel = func() bool {
		return (r.peek().kind == nameToken || r.peek().kind == numberToken) && r.ahead(1).kind == colonToken && r.introLength() == 0
	}
	r.atSection = func() bool { return r.section() != noSection }
	r.readObjective()
	r.readRows()
	for !r.done() {
		r.readSection()
	}
	for j, v := range r.Variables {
		if v.IsEmpty() && !r.lowerGiven[linear.Var(j)] {
			r.note(v.Name + " has a negative upper bound and keeps its lower bound 0, so no value fits. Give it a lower bound, such as -inf.")
		}
	}
	r.finishRows()
}

// section tells a section word from a variable of that name by what follows it.
func (r *cplexReader) section() cplexSection {
	section, next := cplexSectionWords[r.word(0)], r.ahead(1)
	if section == semiSection && r.word(2) == "continuous" {
		return section
	}
	opensBound := section == boundsSection && next.isSign() && r.ahead(2).kind != nameToken
	if !next.first && (next.isRelation() || next.isSign() && !opensBound || next.kind == colonToken || r.word(1) == "free") ||
		r.at > 0 && r.tokens[r.at-1].isSign() {
		return noSection
	}
	if !r.peek().first && r.isVariable(r.spelling(r.peek())) {
		return noSection
	}
	return section
}

func (r *cplexReader) readSection() {
	section, at := r.section(), r.place()
	if r.take(); section == semiSection && r.word(1) == "continuous" {
		r.at += 2
	}
	for !r.done() && (!r.atSection() || section == endSection) {
		switch section {
		case boundsSection:
			r.readBound()
		case generalSection:
			r.integers[r.namedVariable()] = true
		case binarySection:
			r.markBinary(r.namedVariable())
		case semiSection:
			r.refuse(at, semiContinuousRefusal)
		case sosSection:
			r.refuse(at, sosRefusal)
		default:
			r.fail(r.place(), `this comes after "End"; move it up, or remove it`)
		}
	}
}

const (
	semiContinuousRefusal = "semi-continuous variables are not supported; remove this part to solve the linear program without them"
	sosRefusal            = "SOS (special ordered set) constraints are not supported; remove this part to solve the linear program without them"
	quadraticRefusal      = "quadratic terms are not supported; remove this part to solve the linear program without them"
)

func (r *cplexReader) readBound() {
	at := r.place()
	set := func(v linear.Var, relation lp.Relation, end limit) {
		r.setBound(&r.Variables[v].Interval, relation, end.inBound(), at)
		r.lowerGiven[v] = r.lowerGiven[v] || relation != lp.AtMost
	}
	if r.peek().kind == nameToken && !r.atInfinity() {
		v := r.namedVariable()
		if r.acceptWord("free") {
			r.Variables[v].Interval = lp.Interval{}
			return
		}
		relation := r.relation()
		set(v, relation, r.limit())
		return
	}
	end, relation := r.limit(), r.relation()
	v := r.namedVariable()
	if set(v, relation.Reversed(), end); r.peek().isRelation() {
		if r.relation() != relation {
			r.fail(at, crossedRange)
		}
		set(v, relation, r.limit())
	}
}
