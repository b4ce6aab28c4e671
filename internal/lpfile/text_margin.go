package lpfile

import (
	"slices"
	"strings"

	"pivotlab/internal/lp"
)

// Textbooks number their rows and remark on them in the margins, where the
// numbers and words would otherwise pass for factors.

// trimMargins takes "2." from the start of a line of rows, and "(2)" or "(wood)" from its end.
func (r *textReader) trimMargins() {
	if !hasRelation(r.tokens) {
		return
	}
	dotted := func(t token) bool { return t.kind == numberToken && strings.HasSuffix(r.spelling(t), ".") }
	if line := r.tokens; len(line) > 3 && dotted(line[0]) && line[1].spaced && !line[1].isRelation() &&
		!slices.ContainsFunc(line[1:len(line)-1], dotted) {
		r.note(`A number like "2." at the start of a line was read as the row's number, not as a factor.`)
		r.tokens = line[1:]
	}
	if start := r.remarkStart(); start > 0 {
		r.note(`A number or words in brackets after a row, like "(2)" or "(wood)", were read as a remark, not as a factor.`)
		r.tokens = r.tokens[:start]
	}
}

// remarkStart returns the place of the bracket that opens a remark at the end of the line, or 0.
func (r *textReader) remarkStart() int {
	line, last := r.tokens, len(r.tokens)-1
	if last > 0 && (line[last].kind == commaToken || line[last].kind == stopToken) {
		last--
	}
	open := last - 1
	if open > 0 && line[open].kind == numberToken {
		open--
	} else {
		for open > 0 && r.isPlainWord(line[open]) {
			open--
		}
	}
	if open < 1 || open == last-1 || line[last].kind != closeToken || line[open].kind != openToken || !line[open].spaced ||
		!slices.Contains([]tokenKind{numberToken, nameToken, closeToken, commaToken, stopToken}, line[open-1].kind) {
		return 0
	}
	return open
}

func (r *textReader) isPlainWord(t token) bool {
	word := strings.ToLower(r.spelling(t))
	return t.kind == nameToken && isWordLike(word) && signWords[word] == 0 && !r.isVariable(word)
}

func isWordLike(name string) bool {
	_, digits := lp.SplitName(name)
	return digits == "" && len([]rune(name)) > 1
}

// noteStrayWords tells of a unit or a misspelling that has become a variable, as
// in "<= 80 hours". On the left of an equality, such a name is a usual slack.
func (r *textReader) noteStrayWords(c comparison) {
	for k, t := range slices.Concat(c.right.Terms, c.left.Terms) {
		if t.Var >= lp.FirstFunction || r.mentions[t.Var] > 1 {
			continue
		}
		name := r.Variables[t.Var].Name
		if _, digits := lp.SplitName(name); digits == "" && k < len(c.right.Terms) || isWordLike(name) && c.relation != lp.Equal {
			r.noteAt(c.at, quote(name)+" occurs only here, and was read as a variable. If it is a unit or a slip of the pen, mend the line.")
		}
	}
}
