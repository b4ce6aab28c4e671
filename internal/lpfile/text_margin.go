package lpfile

import (
	"slices"
	"strings"
)

// Textbooks number their rows and remark on them in the margins, where the
// numbers and words would otherwise pass for factors.

// trimMargins takes "2." or "(a)" from the start of a line of rows, and "(2)" or "(wood)" from its end.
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
	if r.peek().kind == openToken && len(r.word(1)) == 1 && !r.isVariable(r.word(1)) && r.ahead(2).kind == closeToken && r.ahead(3).spaced && !r.ahead(3).isRelation() {
		r.note(`A letter like "(a)" at the start of a line was read as the row's letter, not as a variable.`)
		r.tokens = r.tokens[3:]
	}
	r.noteListMarks()
	r.trimRemark(r.isPlainWord)
}

// trimRemark takes a number, or words that pass the test, in brackets from the end of the line.
func (r *textReader) trimRemark(isWord func(token) bool) {
	if start := r.remarkStart(isWord); start > r.at {
		r.note(`A number or words in brackets after a row, like "(2)" or "(wood)", were read as a remark, not as a factor.`)
		r.tokens = r.tokens[:start]
	}
}

// remarkStart returns the place of a remark at the end of the line, or 0.
func (r *textReader) remarkStart(isWord func(token) bool) int {
	line, last := r.tokens, len(r.tokens)-1
	if last > 0 && (line[last].kind == commaToken || line[last].kind == stopToken) {
		last--
	}
	open := last - 1
	if open > 0 && line[open].kind == numberToken {
		open--
	} else {
		for open > 0 && isWord(line[open]) {
			open--
		}
	}
	if open < 1 || open == last-1 || line[last].kind != closeToken || line[open].kind != openToken {
		return 0
	}
	start := open
	for start > 1 && (line[start-1].kind == ellipsisToken || line[start-1].kind == stopToken || line[start-1].kind == minusToken && line[open+1].kind == numberToken) {
		start-- // a line of dots or dashes leads to it
	}
	if !line[start].spaced && !line[open].spaced && open-start < 2 ||
		!slices.Contains([]tokenKind{numberToken, nameToken, closeToken, commaToken}, line[start-1].kind) {
		return 0
	}
	return start
}

func (r *textReader) isPlainWord(t token) bool {
	word := strings.ToLower(r.spelling(t))
	return t.kind == nameToken && isWordLike(word) && signWords[word] == 0 && !r.isVariable(word)
}

// noteListMarks tells of dashes that may mark a list. They stay minus signs, which they may well be.
func (r *textReader) noteListMarks() {
	if r.rowLines++; r.peek().kind == minusToken && r.ahead(1).spaced {
		r.dashedLines++
	}
	if r.peek().kind == numberToken && r.ahead(1).kind == minusToken && !r.ahead(1).spaced && r.ahead(2).spaced {
		r.noteAt(r.place(), "the number and dash at the start were read as arithmetic. If they number the row, remove them.")
	}
}
