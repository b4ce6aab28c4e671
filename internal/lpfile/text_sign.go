package lpfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A declaration is what a word says of the variables beside it.
type declaration int8

const (
	freeWord declaration = iota + 1
	nonNegativeWord
	integerWord
	binaryWord
)

var signWords = map[string]declaration{
	"free": freeWord, "urs": freeWord, "unrestricted": freeWord, "unconstrained": freeWord,
	"nonnegative": nonNegativeWord,
	"int":         integerWord, "integer": integerWord, "integers": integerWord, "integral": integerWord,
	"bin": binaryWord, "binary": binaryWord,
}

// A signStatement restricts some variables without making a row.
type signStatement struct {
	names   []string // none means all
	values  lp.Interval
	integer bool
	silent  bool // says nothing of the sign
	at      int
}

func signOf(relation lp.Relation) lp.Interval {
	if relation == lp.AtMost {
		return lp.Interval{High: lp.NonNegative().Low}
	}
	return lp.NonNegative()
}

func (s *signStatement) declare(d declaration) {
	switch d {
	case freeWord:
	case nonNegativeWord:
		s.values = lp.NonNegative()
	case integerWord:
		s.integer, s.silent = true, true
	case binaryWord:
		s.integer, s.values = true, lp.Interval{Low: lp.NonNegative().Low, High: lp.At(rational.Int(1))}
	}
}

// signStatement reads "x1, x2 >= 0", "x3 free" and their like, if that is at hand.
func (r *textReader) signStatement() bool {
	start, labelled := r.at, r.labelled
	r.labelled = false
	s := signStatement{at: r.place()}
	if d := signWords[r.word(0)]; d != 0 && r.ahead(1).kind == nameToken && !r.isVariable(r.word(0)) {
		r.take()
		s.names = r.nameList()
		s.declare(d)
		r.signs = append(r.signs, s)
		return true
	}
	all := r.word(0) == "all" && !r.isVariable("all") && r.acceptWord("all")
	if !all || !r.acceptWord("variables", "vars") && !r.peek().isRelation() {
		if s.names = r.nameList(); len(s.names) == 0 {
			r.at = start
			return r.reversedList()
		}
	}
	r.acceptWord("is", "are")
	switch {
	case signWords[r.word(0)] != 0:
		s.declare(signWords[r.word(0)])
		r.take()
		if r.word(0) == "in" && r.word(1) == "sign" {
			r.at += 2
		}
	case len(s.names) != 1 && r.peek().isRelation(), !labelled && r.atComparisonWithZero():
		if !r.listComparison(&s) {
			return true
		}
	default:
		if r.at = start; len(s.names) > 1 {
			r.nameList()
			r.expected(`">= 0" or "free"`, "write signs like x1, x2 >= 0")
		}
		return false
	}
	r.signSuffix(&s)
	r.signs = append(r.signs, s)
	return true
}

func (r *textReader) atComparisonWithZero() bool {
	after := r.ahead(2)
	return r.peek().isRelation() && r.peek().kind != equalToken && strings.Trim(r.spelling(r.ahead(1)), ".") == "0" &&
		(after.kind == endToken || r.atSeparator(2) || after.spaced && r.atSignSuffix(2))
}

func (r *textReader) atSignSuffix(n int) bool {
	return signWords[r.word(n)] == integerWord || r.word(n) == "and" || r.atIndexRange(n)
}

func (r *textReader) atIndexRange(n int) bool {
	if r.ahead(n).kind == openToken {
		n++
	}
	word := r.word(n)
	isIndex := (word == "i" || word == "j" || word == "k") && !r.isVariable(word)
	return word == "for" || word == "forall" || r.spelling(r.ahead(n)) == "∀" || isIndex && r.ahead(n+1).kind == equalToken
}

// listComparison reads the rest of "x1, x2 >= 0" and reports whether it is a
// sign. "x1, x2 <= 4" is a row for each.
func (r *textReader) listComparison(s *signStatement) bool {
	relation := r.relation()
	end := r.limit()
	if end.value.IsZero() && end.infinite == 0 && relation != lp.Equal {
		s.values = signOf(relation)
		return true
	}
	if len(s.names) == 0 || end.infinite != 0 {
		r.fail(s.at, "only a sign can be given to variables in this way; write a row for each of them")
	}
	for _, name := range s.names {
		r.compare(comparison{left: linear.Of(r.variable(name, s.at)), relation: relation, right: linear.Expr{Constant: end.value}, at: s.at})
	}
	return false
}

// reversedList reads "0 <= x1, x2" and "0 <= x1, x2 <= 4".
func (r *textReader) reversedList() bool {
	k := 0
	if r.peek().isSign() {
		k++
	}
	if r.ahead(k).kind != numberToken || r.ahead(k+1).kind != atMostToken || r.ahead(k+2).kind != nameToken ||
		r.ahead(k+3).kind != commaToken || r.ahead(k+4).kind != nameToken && r.ahead(k+4).kind != ellipsisToken {
		return false
	}
	s := signStatement{at: r.place(), values: lp.Interval{Low: lp.At(r.limit().value)}}
	r.take()
	s.names = r.nameList()
	if r.accept(atMostToken) {
		r.setBound(&s.values, lp.AtMost, r.limit(), s.at)
		r.noteAt(s.at, "both bounds were applied to each of "+listed(s.names)+".")
	}
	r.signs = append(r.signs, s)
	return true
}

// signSuffix takes "and integer" or "for all i" after a sign.
func (r *textReader) signSuffix(s *signStatement) {
	n := 0
	if r.word(0) == "and" || r.peek().kind == commaToken {
		n = 1
	}
	switch {
	case signWords[r.word(n)] == integerWord && r.ahead(n+1).kind != nameToken:
		s.integer = true
		r.at += n + 1
	case r.atIndexRange(n):
		rest := r.tokens[r.at+n:]
		if slices.ContainsFunc(rest, func(t token) bool { return t.kind == atMostToken || t.kind == atLeastToken }) || !s.values.IsNonNegative() {
			r.fail(int(rest[0].start), "a range of indices cannot be read here; list the variables, like x1, ..., x4 >= 0")
		}
		if slices.ContainsFunc(rest, func(t token) bool { return t.kind == numberToken || signWords[strings.ToLower(r.spelling(t))] != 0 }) {
			r.noteAt(s.at, "the sign was applied to every index, and the rest of the line was not read.")
		}
		r.at = len(r.tokens)
	}
}

// nameList reads "x1, x2 and x3" or "x1, ..., x4".
func (r *textReader) nameList() []string {
	var names []string
	for r.peek().kind == nameToken && signWords[r.word(0)] == 0 || r.peek().kind == nameToken && r.isVariable(r.word(0)) {
		if len(names) > maxVariables {
			r.fail(r.place(), tooManyVariables)
		}
		names = append(names, r.name())
		joined := r.ahead(1).kind == nameToken && (r.peek().kind == commaToken || r.word(0) == "and")
		if joined || r.peek().kind == commaToken && r.ahead(1).kind == ellipsisToken {
			r.take()
		}
		if r.accept(ellipsisToken) {
			r.accept(commaToken)
			names = append(names, r.namesBetween(names[len(names)-1])...)
		} else if !joined {
			break
		}
	}
	return names
}

// namesBetween fills in the names that an ellipsis stands for.
func (r *textReader) namesBetween(first string) []string {
	at := r.place()
	last := plainName(r.spelling(r.peek()))
	stem, from := lp.SplitName(first)
	lastStem, to := lp.SplitName(last)
	low, errLow := strconv.Atoi(from)
	high, errHigh := strconv.Atoi(to)
	if errLow == nil && strings.ReplaceAll(last, "_", "") == stem+"n" {
		return nil // xn stands for all, as xi does
	}
	if stem != lastStem || errLow != nil || errHigh != nil || high <= low || high-low > maxVariables {
		r.fail(at, "the dots must stand between two numbered names; write it like x1, ..., x4")
	}
	var names []string
	for k := low + 1; k < high; k++ {
		names = append(names, stem+strconv.Itoa(k))
	}
	return names
}

// family returns the variables that a name such as x or xi stands for, if it
// is not a variable itself.
func (r *textReader) family(name string) []linear.Var {
	if r.isVariable(name) {
		return nil
	}
	stems := []string{r.key(name)}
	if stem := strings.TrimRight(stems[0], "ijkn_"); stem != "" {
		stems = append(stems, stem)
	}
	var members, all []linear.Var
	for j, v := range r.Variables {
		all = append(all, linear.Var(j))
		stem, digits := lp.SplitName(r.key(v.Name))
		if digits != "" && slices.Contains(stems, strings.TrimSuffix(stem, "_")) {
			members = append(members, linear.Var(j))
		}
	}
	if len(members) == 0 && (name == "" || slices.Contains(stems, "x")) {
		return all
	}
	return members
}

// settleSigns applies the signs, those for single variables before those for
// whole families, and then adds the rows.
func (r *textReader) settleSigns() {
	if len(r.signs) > 4*maxVariables {
		r.fail(r.signs[4*maxVariables].at, "this is past the limit of 8,000 sign conditions; state each variable's sign once")
	}
	signed := map[linear.Var]bool{}
	families := map[string]signStatement{}
	var order []string
	for _, s := range r.signs {
		if len(s.names) == 0 {
			s.names = []string{""}
		}
		for _, name := range s.names {
			if _, seen := families[name]; !seen && len(r.family(name)) == 0 && name != "" {
				r.restrict(r.variableForSign(name, s.at), s, signed)
				r.noteIfSolversDiffer(name, s)
				continue
			}
			earlier, seen := families[name]
			if !seen {
				order = append(order, name)
			} else if s.integer = s.integer || earlier.integer; s.silent {
				s.values, s.silent = earlier.values, earlier.silent
			}
			families[name] = s
		}
	}
	for _, name := range order {
		s := families[name]
		for _, v := range r.family(name) {
			s.silent = families[name].silent || signed[v] && (r.Variables[v].IsFree() || !r.Variables[v].Low.Finite)
			r.restrict(v, s, signed)
		}
	}
	anySign := len(signed) > 0
	r.addPending(signed)
	var unsigned []string
	for j, v := range r.Variables {
		if anySign && !signed[linear.Var(j)] {
			unsigned = append(unsigned, v.Name)
		}
	}
	if len(unsigned) > 0 {
		r.note(fmt.Sprintf(`No sign is stated for %s, so >= 0 was assumed. Write "%s free" if that is meant.`, listed(unsigned), unsigned[0]))
	}
}

// noteIfSolversDiffer speaks up in a file that looks like a solver's, where "x <= 0" would leave x >= 0 in force.
func (r *textReader) noteIfSolversDiffer(name string, s signStatement) {
	if !s.silent && !s.values.Low.Finite && s.values.High.IsZero() && (r.ended || strings.HasSuffix(r.text[:r.end()], ";")) {
		r.noteAt(s.at, "as in a textbook, "+name+" <= 0 was read as a sign that replaces "+name+" >= 0.")
	}
}

func (r *textReader) variableForSign(name string, at int) linear.Var {
	if !r.isVariable(name) {
		r.noteAt(at, name+" has a sign but occurs in no row and not in the objective.")
	}
	return r.variable(name, at)
}

// restrict replaces the default sign, or narrows one that was stated.
func (r *textReader) restrict(v linear.Var, s signStatement, signed map[linear.Var]bool) {
	r.integers[v] = r.integers[v] || s.integer
	values := &r.Variables[v].Interval
	switch {
	case s.silent:
		return
	case !signed[v]:
		*values = s.values
	case values.IsFree() != s.values.IsFree():
		r.fail(s.at, r.Variables[v].Name+" is both free and restricted in sign; remove one of the two")
	default:
		if s.values.Low.Finite && (lp.Interval{Low: values.Low}).Side(s.values.Low.Value) == 0 {
			values.Low = s.values.Low
		}
		if s.values.High.Finite && (lp.Interval{High: values.High}).Side(s.values.High.Value) == 0 {
			values.High = s.values.High
		}
	}
	signed[v] = true
}
