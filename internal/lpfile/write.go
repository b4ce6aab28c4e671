package lpfile

import (
	"fmt"
	"strings"
	"unicode"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Target is a form in which a problem can be written.
type Target int8

// The targets.
const (
	ToText Target = iota
	ToCPLEX
	ToMPS
	ToInequalities // only ≤ rows, and every variable ≥ 0
	ToEquations    // only equations, and every variable ≥ 0
)

// Targets returns every target, the default first.
func Targets() []Target { return []Target{ToText, ToCPLEX, ToMPS, ToInequalities, ToEquations} }

// String returns the target's name in flags.
func (t Target) String() string {
	return [...]string{"text", "cplex", "mps", "inequality", "equality"}[t]
}

// A writer holds a copy of a problem, which it adapts to a format and then spells.
type writer struct {
	*lp.Problem
	strings.Builder
	notes   []string
	remarks []string // lines for the comment at the top
}

// put writes a template, with each {} filled by the next part.
func (w *writer) put(format string, parts ...string) {
	for _, part := range parts {
		before, after, _ := strings.Cut(format, "{}")
		w.WriteString(before + part)
		format = after
	}
	w.WriteString(format)
}

func (w *writer) writeRemarks(mark string) {
	for _, remark := range w.remarks {
		w.put("{} {}\n", mark, remark)
	}
}

func (w *writer) note(text string) { w.notes = append(w.notes, text) }

// Write spells a problem so that it reads back with the same answer. The notes
// tell of whatever had to change on the way; nothing is ever rounded.
func Write(p *lp.Problem, target Target, remarks ...string) (text string, notes []string) {
	w := &writer{Problem: p.Clone(), remarks: remarks}
	switch target {
	case ToCPLEX:
		w.writeCPLEX()
	case ToMPS:
		w.writeMPS()
	case ToText:
		w.writeText()
	default:
		w.writeStandard(target)
	}
	if _, err := Read("the result", []byte(w.String()), Auto); err != nil {
		w.note("pivotlab cannot read this back: " + err.Error())
	}
	return w.String(), w.notes
}

func (w *writer) writeStandard(target Target) {
	standard := lp.Standardize(w.Problem)
	for j, r := range standard.Replacements {
		if r.Change != lp.Kept {
			w.remarks = append(w.remarks, w.Variables[j].Name+" = "+spellText(r.Expr, standard.Equations))
		}
	}
	if w.Problem = standard.Equations.Clone(); target == ToInequalities {
		w.Problem = standard.OneSided.AllRows(lp.AtMost)
	}
	if w.Story = ""; w.Sense == linear.Minimize {
		w.remarks = append(w.remarks, "To maximise instead, change every sign of the objective;", "the optimum then changes sign too.")
	}
	w.writeText()
}

// A nameRule tells which names a format can hold.
type nameRule struct {
	fits     func(name string) bool
	mend     func(name string) string
	foldCase bool
}

// rename returns the names with those that do not fit replaced.
func (w *writer) rename(names []string, rule nameRule) []string {
	key := func(name string) string {
		if rule.foldCase {
			return strings.ToLower(name)
		}
		return name
	}
	owners := map[string]int{}
	for k, name := range names {
		if _, taken := owners[key(name)]; !taken && rule.fits(name) {
			owners[key(name)] = k
		}
	}
	var changes []string
	for k, name := range names {
		if owner, fits := owners[key(name)]; fits && owner == k {
			continue
		}
		stem := rule.mend(name)
		if stem = stem[:min(len(stem), 200)]; !rule.fits(stem) {
			stem = "n_" + asciiName(stem)
		}
		names[k] = stem
		for n := 2; ; n++ {
			if _, taken := owners[key(names[k])]; !taken {
				break
			}
			names[k] = fmt.Sprintf("%s_%dn", stem, n)
		}
		owners[key(names[k])], changes = k, append(changes, quote(name)+" to "+names[k])
	}
	if len(changes) > 0 {
		w.note("This format cannot hold every name. Renamed: " + listed(changes) + ".")
	}
	return names
}

func (w *writer) fitNames(variables, rows nameRule) {
	for j, name := range w.rename(w.VariableNames(), variables) {
		w.Variables[j].Name = name
	}
	for i, name := range w.rename(w.RowNames(), rows) {
		w.Rows[i].Name, w.Rows[i].Labelled = name, w.Rows[i].Labelled || name != w.Rows[i].Name
	}
}

// asciiName keeps the plain letters and digits of a name.
func asciiName(name string) string {
	return strings.Map(func(r rune) rune {
		if r < 0x80 && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			return r
		}
		return '_'
	}, name)
}

// introduced returns the objective's terms, with zeros for the variables that
// would otherwise be lost or change their place in the order.
func (w *writer) introduced() []linear.Term {
	columns, seen := w.Columns(), map[string]bool{}
	var terms []linear.Term
	for j, v := range w.Variables {
		stem, _ := lp.SplitName(v.Name)
		cost := w.Objective.Coefficient(linear.Var(j))
		if !cost.IsZero() || len(columns[j].Terms) == 0 || !seen[stem] && (j > 0 || !w.IsNumbered()) {
			terms = append(terms, linear.Term{Var: linear.Var(j), Coefficient: cost})
		}
		seen[stem] = true
	}
	return terms
}

// compact keeps a number's text within the limit on digits, by an exponent for its zeros.
func compact(decimal string) string {
	const longest = 200
	digits := strings.TrimLeft(decimal, "-")
	sign := decimal[:len(decimal)-len(digits)]
	switch small, isSmall := strings.CutPrefix(digits, "0."); {
	case len(digits) <= longest:
		return decimal
	case isSmall:
		zeros := min(len(small)-len(strings.TrimLeft(small, "0")), 400)
		return fmt.Sprintf("%s0.%se-%d", sign, small[zeros:], zeros)
	case !strings.Contains(digits, "."):
		zeros := min(len(digits)-len(strings.TrimRight(digits, "0")), 400)
		return fmt.Sprintf("%s%se%d", sign, digits[:len(digits)-zeros], zeros)
	}
	return decimal
}

// spellSum writes terms and a constant, and returns them in pieces that each begin with their sign.
func spellSum(terms []linear.Term, constant rational.Number, spell func(size rational.Number, v linear.Var) string, number func(rational.Number) string) []string {
	var pieces []string
	add := func(sign int, text string) {
		switch {
		case sign < 0 && len(pieces) == 0:
			text = "-" + text
		case sign < 0:
			text = "- " + text
		case len(pieces) > 0:
			text = "+ " + text
		}
		pieces = append(pieces, text)
	}
	for _, t := range terms {
		add(t.Coefficient.Sign(), spell(t.Coefficient.Abs(), t.Var))
	}
	if !constant.IsZero() || len(pieces) == 0 {
		add(constant.Sign(), number(constant.Abs()))
	}
	return pieces
}

// FileOf returns a problem that the program made up as if it had been typed.
func FileOf(p *lp.Problem) *File {
	w := &writer{Problem: p.Clone()}
	w.writeText()
	return &File{Problem: p, Format: Text, Text: w.String()}
}
