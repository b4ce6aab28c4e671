package lpfile

import (
	"slices"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

func isWordLike(name string) bool {
	_, digits := lp.SplitName(name)
	return digits == "" && len([]rune(name)) > 1
}

// noteSuspects tells of what is sound algebra, yet seldom what the writer meant.
func (r *textReader) noteSuspects() {
	if r.rowLines > 1 && r.dashedLines == r.rowLines {
		r.note("Every row begins with a dash, which was read as a minus sign. If the dashes mark a list, remove them.")
	}
	if v, bare := bareVariable(r.Objective); bare && r.mentions[v] == 1 && isWordLike(r.Variables[v].Name) && len(r.pending) > 0 {
		r.noteAt(r.objective.at, quote(r.Variables[v].Name)+` was read as a variable, and is the whole objective. If it is a heading, write the objective here, like "max 3x1 + 2x2".`)
	}
	r.noteFamilyNames()
	r.noteSplitIndices()
	asUnit := map[linear.Var]int{}
	for _, c := range r.pending {
		if len(c.right.Terms) == 1 && c.right.Constant.IsZero() && !c.right.Terms[0].Coefficient.IsOne() {
			asUnit[c.right.Terms[0].Var]++
		}
	}
	for _, c := range r.pending {
		for _, t := range c.left.Minus(c.right).Terms {
			if t.Var >= lp.FirstFunction || !r.Objective.Coefficient(t.Var).IsZero() {
				continue
			}
			switch name := r.Variables[t.Var].Name; {
			case r.key(name) == r.key(r.ObjectiveName):
				r.note(name + " in a row was read as a variable of its own, not as the objective. To limit the objective, write it out in the row.")
			case r.mentions[t.Var] == 1 && r.mayBeLabel(name, c.at):
				r.noteAt(c.at, quote(name)+" occurs only here, and was read as a variable. If it labels the row, put a colon after it.")
			case asUnit[t.Var] == r.mentions[t.Var]:
				r.note(quote(name) + " occurs only after a right-hand side, and was read as a variable. If it is a unit, remove it.")
			case r.mentions[t.Var] == 1 && isWordLike(name) && c.relation != lp.Equal: // in an equality it is a usual slack
				r.noteAt(c.at, quote(name)+" occurs only here, and was read as a variable. If it is a slip of the pen, mend the line.")
			}
		}
	}
}

// mayBeLabel reports whether a row begins like "C1 -2x", with a name unlike those in the objective.
func (r *textReader) mayBeLabel(name string, at int) bool {
	rest, begins := strings.CutPrefix(r.text[at:], name+" ")
	stem, digits := lp.SplitName(r.key(name))
	return begins && digits != "" && strings.IndexAny(strings.TrimLeft(rest[:min(len(rest), 40)], " "), "-−–") == 0 &&
		!slices.ContainsFunc(r.Objective.Terms, func(t linear.Term) bool {
			return t.Var < lp.FirstFunction && strings.HasPrefix(r.key(r.Variables[t.Var].Name), stem)
		})
}

// noteSplitIndices tells of x_{1,1} beside x11.
func (r *textReader) noteSplitIndices() {
	for _, v := range r.Variables {
		if joined := strings.ReplaceAll(v.Name, "_", ""); joined != v.Name && r.isVariable(joined) {
			r.note(v.Name + " and " + joined + " were read as two variables. If they are one, spell it one way.")
		}
	}
}

// noteFamilyNames tells of an x or xj beside x1 and x2. Only in a sign does it stand for them all.
func (r *textReader) noteFamilyNames() {
	stems := map[string]bool{}
	for _, v := range r.Variables {
		if stem, digits := lp.SplitName(r.key(v.Name)); digits != "" {
			stems[stem] = true
		}
	}
	for j, v := range r.Variables {
		if name := r.key(v.Name); (stems[name] || stems[strings.TrimRight(name, "ij")]) && r.Objective.Coefficient(linear.Var(j)).IsZero() {
			r.note(v.Name + " was read as a variable of its own, not as each of the numbered ones. Write a line for each if that is meant.")
		}
	}
}

// noteRunOnSign tells of the x in "… >= 4 x, y >= 0", which belongs to the row.
func (r *textReader) noteRunOnSign() {
	if r.peek().kind != commaToken || r.ahead(1).kind != nameToken || r.at < 3 {
		return
	}
	if end := r.tokens[r.at-3 : r.at]; end[0].isRelation() && end[1].kind == numberToken && end[2].kind == nameToken && end[2].spaced {
		r.noteAt(int(end[1].start), quote(r.text[end[1].start:end[2].end])+" was read as a product. If a new statement begins there, give it a line of its own.")
	}
}
