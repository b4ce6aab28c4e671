package lpfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pivotlab/internal/lp"
)

var textbookDialect = dialect{lineComments: []string{"#", "//"}, blockComments: true, nameRest: "'′", textbook: true}

// A textReader reads a problem as a textbook prints it, line by line.
type textReader struct {
	*parser
	lines     [][]token
	objective objectiveState
	begun     bool // "subject to" or a row has been read
	ended     bool
	labelled  bool // a label has just been read
	prose     [][]token
	pending   []comparison
	signs     []signStatement

	rowLines, dashedLines int
}

func readText(d *draft) {
	d.foldCase = true
	r := &textReader{parser: newParser(d, textbookDialect)}
	r.isKeyword = r.atKeyword
	r.lines = splitLines(r.tokens)
	r.readComments()
	r.findObjectiveLine()
	for len(r.lines) > 0 {
		r.nextLine()
		r.readLine()
	}
	if !r.objective.read {
		r.fail(r.objective.at, `the objective is missing; write it after the direction, like "max 3x1 + 2x2", or as a line "z = ..."`)
	}
	r.noteSuspects()
	r.settleSigns()
	r.checkExponents()
	r.checkRunTogether()
	r.reportProse()
}

func splitLines(tokens []token) [][]token {
	var lines [][]token
	start := 0
	for k := 1; k <= len(tokens); k++ {
		if k == len(tokens) || tokens[k].first {
			lines, start = append(lines, tokens[start:k]), k
		}
	}
	return lines
}

func hasRelation(line []token) bool { return slices.ContainsFunc(line, token.isRelation) }

// nextLine points the parser at the next line and those that plainly continue it.
func (r *textReader) nextLine() {
	line := r.lines[0]
	r.lines = r.lines[1:]
	if r.tokens, r.at = line, 0; r.isRule(line) {
		return
	}
	complete := hasRelation(line)
	for len(r.lines) > 0 && !r.isRule(r.lines[0]) {
		next, last := r.lines[0], line[len(line)-1]
		hanging := last.isSign() && (!complete || !hasRelation(next)) || last.isRelation() && !hasRelation(next)
		labelOnly := len(line) == 2 && last.kind == colonToken && r.begun && !r.isProse(next)
		if next[0] == r.objective.line || !hanging && !labelOnly && (complete || !next[0].isRelation()) {
			break
		}
		line, complete, r.lines = line[:len(line)+len(next)], complete || hasRelation(next), r.lines[1:]
	}
	r.tokens = line
}

// isRule reports whether a line is a row of dashes or the like.
func (r *textReader) isRule(line []token) bool {
	text := r.text[line[0].start:line[len(line)-1].end]
	return len(text) >= 3 && strings.Trim(text, "-=_*`─━—– ") == "" || strings.HasPrefix(text, "```")
}

func (r *textReader) atKeyword() bool {
	if r.word(0) == "st" {
		afterTerm := r.at > 0 && r.tokens[r.at-1].kind == nameToken && r.at > r.objective.from
		return !r.begun && !r.isVariable("st") && (r.at == 0 || afterTerm)
	}
	return r.introLength() > 0 || slices.Contains([]string{"and", "for", "forall", "where"}, r.word(0))
}

func (r *textReader) readLine() {
	switch {
	case r.isRule(r.tokens):
		return
	case r.tokens[0] == r.objective.line:
		r.readDirectionLine()
	case r.atObjectiveDefinition():
		r.readObjective()
	case len(r.tokens) <= 2 && r.word(0) == "end" && !r.isVariable("end") && (len(r.tokens) == 1 || r.atSeparator(1)):
		r.ended = true
		return
	case r.isProse(r.tokens):
		r.prose = append(r.prose, r.tokens)
		return
	case r.ended:
		r.fail(r.place(), `this comes after "end"; move it up, or remove the "end"`)
	default:
		r.trimMargins()
	}
	for r.skipJoiners(); !r.done(); r.skipJoiners() {
		r.statement()
		r.noteRunOnSign()
		r.begun = true
		if !r.done() && !r.atSeparator(0) && !r.atKeyword() {
			r.expected("the end of the line", "put each row on a line of its own, and comments after #")
		}
	}
}

func (r *textReader) atSeparator(n int) bool {
	kind := r.ahead(n).kind
	return kind == commaToken || kind == semicolonToken || kind == stopToken
}

// skipJoiners passes over what may stand between statements.
func (r *textReader) skipJoiners() {
	for {
		switch {
		case r.atSeparator(0):
			r.take()
		case r.atKeyword() && r.acceptIntro():
			r.begun = true
		case r.atJoiningWord():
			r.take()
			r.accept(colonToken)
		default:
			return
		}
	}
}

func (r *textReader) atJoiningWord() bool {
	return slices.Contains([]string{"and", "with", "where", "constraints", "restrictions"}, r.word(0)) && !r.isVariable(r.word(0))
}

// isProse reports whether a line is words, with no mathematics and not only keywords.
func (r *textReader) isProse(line []token) bool {
	ordinary := false
	for k, t := range line {
		word := strings.ToLower(r.spelling(t))
		switch {
		case t.isRelation(), t.kind == plusToken, t.kind == arrowToken, word == "∈":
			return false
		case t.kind != nameToken:
		case k > 0 && line[k-1].kind == numberToken && !t.spaced && !slices.Contains([]string{"st", "nd", "rd", "th", "a", "b"}, word):
			return false
		case len([]rune(word)) > 2 && !slices.Contains(textKeywords, word) && signWords[word] == 0 && !r.isVariable(plainName(word)):
			ordinary = true
		}
	}
	return ordinary
}

var textKeywords = []string{
	"max", "maximize", "maximise", "maximum", "min", "minimize", "minimise", "minimum", "subject", "such", "that",
	"and", "with", "where", "constraints", "restrictions", "end", "are", "sign", "all", "variables", "bounds",
}

// reportProse notes the lines that were skipped. One that names a variable
// may be meant as a constraint, so it is refused.
func (r *textReader) reportProse() {
	var numbers []string
	for _, line := range r.prose {
		start := int(line[0].start)
		for _, t := range line {
			name := plainName(r.spelling(t))
			if _, digits := lp.SplitName(name); start > r.objective.at && (digits != "" || len(line) == 1) && t.kind == nameToken && r.isVariable(name) {
				r.fail(start, "this line speaks of "+name+" but is not a row; write it with <=, >= or =, or make it a comment with #")
			}
		}
		if r.Title == "" && start < r.objective.at {
			r.Title = strings.TrimSpace(r.line(r.lineOf(start)))
		}
		numbers = append(numbers, strconv.Itoa(r.lineOf(start)))
	}
	if len(numbers) == 1 {
		r.noteAt(int(r.prose[0][0].start), "this was taken for words and is no part of the problem: "+quote(strings.TrimSpace(r.line(r.lineOf(int(r.prose[0][0].start))))))
	} else if len(numbers) > 1 {
		r.note(fmt.Sprintf("Lines %s were taken for words and are no part of the problem.", listed(numbers)))
	}
}

// readComments takes the comments at the top as the story, and their first
// line as the title if it is short and stands apart.
func (r *textReader) readComments() {
	var lines []string
	for line := range strings.Lines(r.text) {
		line = strings.TrimSpace(line)
		if line != "" && !strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "//") {
			break
		}
		if text := strings.TrimSpace(strings.TrimLeft(line, "#/")); text != "" || len(lines) > 0 {
			lines = append(lines, text)
		}
	}
	if len(lines) > 0 && len([]rune(lines[0])) <= 60 && (len(lines) == 1 || lines[1] == "") {
		r.Title, lines = lines[0], lines[1:]
	}
	r.Story = strings.Join(strings.Fields(strings.Join(lines, " ")), " ")
}

// checkRunTogether refuses x1x2 in a problem that has x1 and x2.
func (r *textReader) checkRunTogether() {
	for _, v := range r.Variables {
		if runsTogether(v.Name, r.isVariable) {
			r.refuse(max(strings.Index(r.text, v.Name), 0),
				quote(v.Name)+" looks like a product of variables, which is not linear; put + or - between them, or rename it")
		}
	}
}

func runsTogether(name string, isVariable func(string) bool) bool {
	halves := twoNumbered().FindStringSubmatch(name)
	return halves != nil && isVariable(halves[1]) && isVariable(halves[2])
}

var twoNumbered = lazyPattern(`^(\pL\d+)(\pL\d+)$`)
