package lpfile

import (
	"slices"
	"strings"
)

// clues are the marks that the formats leave in a file.
type clues struct {
	rows, columns   bool // the sections of MPS
	cplexOnly       bool // a section word or comment that only CPLEX has
	lindoOnly       bool
	latex           bool // which CPLEX would take for comments
	closingEnd      bool
	endsInSemicolon bool
}

var (
	lindoLabel    = lazyPattern(`^[\w.]+\)`)
	latexCommand  = lazyPattern(`^([dt]?frac|q?quad\b|item\b|[lg]eq?(slant)?\b|cdot\b|times\b|[,;$])`)
	cplexSections = []string{"bounds", "bound", "general", "generals", "gen", "binary", "binaries", "integers", "semi-continuous", "semi", "semis", "sos"}
)

func gatherClues(text string) clues {
	var c clues
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		head := strings.ToLower(line[:min(len(line), 40)])
		word, rest, _ := strings.Cut(strings.ReplaceAll(head, "\t", " "), " ")
		if _, after, found := strings.Cut(line, `\`); found && latexCommand().MatchString(after) {
			c.latex = true
			continue
		}
		switch {
		case word == "rows" && isMPSRemark(rest):
			c.rows = true
		case word == "columns" && isMPSRemark(rest), head == "endata":
			c.columns = true
		case head == "end":
			c.closingEnd = true
		case slices.Contains(cplexSections, head), head[0] == '\\' && !isLaTeX(head):
			c.cplexOnly = true
		case head[0] == '!', strings.Contains(word, ")") && lindoLabel().MatchString(head) && digitsAt(head, 0) == 0, c.closingEnd && slices.Contains(lindoCommands, word):
			c.lindoOnly = true
		}
		if code, _, _ := strings.Cut(line, "//"); strings.TrimSpace(code) != "" && !strings.HasSuffix(line, "*/") {
			c.endsInSemicolon = strings.HasSuffix(strings.TrimSpace(code), ";")
		} else if strings.Contains(code, ";") {
			c.endsInSemicolon = true
		}
	}
	return c
}

func isMPSRemark(rest string) bool {
	rest = strings.TrimSpace(rest)
	return rest == "" || rest[0] == '$' || rest[0] == '*' || digitsAt(rest, 0) == len(rest)
}

func isLaTeX(line string) bool {
	return latexSpacing().MatchString(line) && !strings.HasPrefix(line, `\ `) || strings.HasPrefix(line, `\max`) || strings.HasPrefix(line, `\min`)
}

// candidates lists the formats that a file may be in, the likeliest first.
func candidates(src *source) []Format {
	c := gatherClues(src.text)
	switch {
	case c.rows && c.columns:
		return []Format{MPS}
	case looksLikeNumericDictionary(src):
		return []Format{NumericDictionary}
	case looksLikeTable(src):
		return []Format{Table}
	case c.cplexOnly:
		return []Format{CPLEX}
	case c.latex:
		return []Format{Text}
	case c.lindoOnly:
		return []Format{LINDO, Text}
	case c.endsInSemicolon:
		return []Format{LPSolve, Text}
	case c.closingEnd:
		return []Format{CPLEX, LINDO, Text}
	}
	return []Format{Text, CPLEX, LINDO}
}
