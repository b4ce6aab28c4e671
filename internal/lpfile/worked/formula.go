package worked

import (
	"cmp"
	"slices"
	"strings"

	"pivotlab/dictionary"
	"pivotlab/internal/lpfile/source"
	"pivotlab/rational"
)

// A term is a multiple of a variable, or without a name a constant. Its value has the sign written.
type term struct {
	Entry
	name string
}

// A formula is a line with one = in it.
type formula struct {
	Span
	left, right []term
	label       string // a name in the margin
	directed    bool   // it begins with max or min
	ruleAbove   bool
	// fault tells why the right side cannot be read, and faultAt where.
	fault   string
	faultAt int
}

const rowNote = `(` + namePattern + ` *(<=|≤) *[\d.]|(?i:leaves|leaving|enters|pivot|ratio|smallest|tightest)\b)`

var (
	formulaMargin = source.LazyPattern(`^ *(?:[<>?] )? *(?:(?i:(max|min)(?:imi[sz]e)?:?|subject to:?|s\.t\.:?) )? *` +
		`(?:(?:\(\d+\)|(?:R|Row ?)\d+:?|\d+\)) +(?:\? +)?)?`)
	formulaLabel = source.LazyPattern(`^-?(` + namePattern + `)(:?) `)
	formulaEnd   = source.LazyPattern(`^ *(\.|none|-+|<-*)? *$`)
	// remarkedRow matches a dictionary's row with a note behind it: after an arrow, or else a bound or a word set apart.
	remarkedRow = source.LazyPattern(`^( *` + namePattern + ` *=[^=<>≤≥]*?[^ =<>≤≥])` +
		`( +(<-+|[-=]+>) .*| +\(` + rowNote + `.*\) *|(  |\|)[ |]*` + rowNote + `.*)$`)
)

// readFormula reports false if the line is not an equation whose left side can be read.
func readFormula(l line) (formula, bool) {
	if row := remarkedRow().FindStringSubmatch(l.text); row != nil {
		l.text = row[1]
	}
	if strings.Count(l.text, "=") != 1 || strings.ContainsAny(l.text, "≤≥") || strings.Contains(l.text, "<=") || strings.Contains(l.text, ">=") {
		return formula{}, false
	}
	if l.hasLeadingOperation() && isRowOfNumbers(l) {
		return formula{}, false
	}
	text := strings.ReplaceAll(l.text, "|", " ")
	equals := strings.IndexByte(text, '=')
	margin := formulaMargin().FindStringSubmatchIndex(text[:equals])
	f := formula{Span: l.Span, directed: margin[2] >= 0}
	if !f.readLeft(l, text[:equals], margin[1]) {
		return f, f.failOnSubject(l, text[:equals])
	}
	p := &amountParser{text: text, at: equals + 1, inFormula: true}
	f.right = readTerms(p, l)
	if len(f.right) == 0 || !isRemark(l.text[p.at:]) {
		p.peek()
		if bracketedVariable().MatchString(text) {
			p.fault = cmp.Or(p.fault, "this row has variables in brackets; multiply out, and collect the terms so that each variable occurs once")
		}
		f.fault, f.faultAt = cmp.Or(p.fault, unreadableRow), l.origins[min(p.at, len(text)-1)].From
	}
	return f, true
}

const unreadableRow = "this row cannot be read from here on; write a name, a constant and terms, as in x3 = 2 + 3x1 - 1/2 x2"

// failOnSubject keeps a row whose variable is misspelt, so that its dictionary is not read without it.
func (f *formula) failOnSubject(l line, left string) bool {
	word := strings.TrimSpace(left)
	if leadingName().FindString(word) == "" || strings.ContainsAny(word, " /:+-") {
		return false
	}
	f.left, f.fault, f.faultAt = []term{{name: word}}, unreadableRow, l.From
	return true
}

// readLeft reads the left side. A name before it is a label if it has a colon, or comes again as a term.
func (f *formula) readLeft(l line, text string, start int) bool {
	read := func(at int) bool {
		p := &amountParser{text: text, at: at, inFormula: true}
		f.left = readTerms(p, l)
		return len(f.left) > 0 && p.peek() == 0
	}
	if label := formulaLabel().FindStringSubmatch(text[start:]); label != nil && read(start+len(label[0])) {
		comesAgain := slices.ContainsFunc(f.left, func(t term) bool { return t.name == label[1] })
		if comesAgain || label[2] != "" || label[1] == "was" {
			f.label = label[1]
			return true
		}
	}
	return read(start)
}

// isRemark reports whether what follows a formula may be passed over: a ratio or a number, set well apart, or a mark.
func isRemark(rest string) bool {
	plain := strings.ReplaceAll(rest, "|", " ")
	if formulaEnd().MatchString(plain) {
		return true
	}
	_, _, isAmount := parseAmount(plain)
	return isAmount && isSetApart(rest)
}

func isSetApart(rest string) bool {
	return strings.HasPrefix(rest, "  ") || strings.HasPrefix(strings.TrimLeft(rest, " "), "|")
}

// readTerms reads as many terms as it can, and leaves the parser behind the last. It drops those in ε.
func readTerms(p *amountParser, l line) []term {
	var terms []term
	constant := -1
	for first := true; ; first = false {
		end := p.at
		t, ok := readTerm(p, l, first)
		if ok && t.name == "" && constant >= 0 {
			// Only the two parts of 200 + 24M make one constant.
			c := &terms[constant]
			ok = constant == len(terms)-1 && c.Value.M.IsZero() != t.Value.M.IsZero()
			if ok {
				c.Value, c.To, c.Rounded, c.Places = c.Value.Add(t.Value), t.To, c.Rounded || t.Rounded, max(c.Places, t.Places)
				continue
			}
		}
		switch {
		case !ok:
			p.at = end
			return terms
		case t.name == "":
			constant = len(terms)
		case epsilonName().MatchString(t.name):
			continue
		}
		terms = append(terms, t)
	}
}

func readTerm(p *amountParser, l line, first bool) (t term, ok bool) {
	p.rounded, p.places, p.depth = false, 0, 0
	p.peek()
	start := p.at
	sign, signed := p.sign()
	if !signed && !first {
		return t, false
	}
	value := dictionary.Amount{Plain: rational.Int(1)}
	hasNumber := p.atM() || leadingName().FindString(p.text[p.at:]) == ""
	if hasNumber {
		if value, ok = p.product(); !ok {
			return t, false
		}
	}
	end := p.at
	p.peek()
	if name := leadingName().FindString(p.text[p.at:]); name != "" && name != "none" {
		t.name, p.at = name, p.at+len(name)
		if end = p.at; p.peek() == '/' {
			if value, ok = p.divided(value); !ok {
				return t, false
			}
			end = p.at
		}
	} else if !hasNumber {
		return t, false
	}
	p.at = end
	t.Entry = p.entry(value.Scale(sign))
	t.Span = l.place(start, end)
	return t, true
}

// subject returns the name that stands alone on the left, with its sign if that is a minus.
func (f formula) subject() string {
	if len(f.left) != 1 || f.left[0].name == "" {
		return ""
	}
	if f.left[0].Value.Sign() < 0 {
		return "-" + f.left[0].name
	}
	return f.left[0].name
}

// isUnsolved reports whether the formula is "0 = …": an equality without a basic variable, or one that says nothing.
func (f formula) isUnsolved() bool {
	return len(f.left) == 1 && f.left[0].name == "" && f.left[0].Value.Sign() == 0
}

func (f formula) hasTermsOnRight() bool {
	return len(f.right) > 1 || len(f.right) == 1 && f.right[0].name != ""
}
