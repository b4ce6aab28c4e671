package lpfile

import (
	"slices"
	"strings"

	"pivotlab/internal/lpfile/clean"
	"pivotlab/internal/lpfile/solver"
	"pivotlab/internal/lpfile/source"
	"pivotlab/linear"
)

// clues are the marks by which the formats that write algebra differ.
type clues struct {
	code            *source.Source  // the file without its comments
	latex           clean.Backslash // the most that any backslash looks like LaTeX
	cplexSection    bool
	sectionLine     bool // the line before was such a section's name, after a statement that ended in ";"
	sectionHeads    bool // a name or number followed that, so the section is no variable of lp_solve
	cplexComment    bool
	blockComment    bool // which neither CPLEX LP nor LINDO has
	lindoOnly       bool // a comment, label or command that only LINDO has
	closingEnd      bool
	endOnRow        bool // as in LINDO, where line ends mean nothing
	endsInSemicolon bool
	swallowedEnd    int           // the place of a LINDO comment that hides the only END, or -1
	given           *linear.Sense // the direction for a file that states none
}

var (
	lindoLabel    = source.LazyPattern(`^[A-Za-z_.][\w.]*\)`)
	continuesSum  = source.LazyPattern(`^([+<>=:]|-( |$))`)
	rowEnd        = source.LazyPattern(`[<>=] *-?[\d.]+$`)
	cplexSections = []string{"bounds", "bound", "general", "generals", "gen", "binary", "binaries", "integers", "semi-continuous", "semi", "semis", "sos"}
)

func gatherClues(src *source.Source) clues {
	var c clues
	c.code = c.withoutComments(src)
	for line := range strings.Lines(c.code.Text) {
		if line = strings.TrimSpace(line); line != "" {
			c.readLine(line)
		}
	}
	c.swallowedEnd = -1
	if !c.closingEnd {
		c.swallowedEnd = findSwallowedEnd(src.Text)
	}
	return c
}

func (c *clues) readLine(line string) {
	head := strings.ToLower(line[:min(len(line), 40)])
	word, _, _ := strings.Cut(strings.ReplaceAll(head, "\t", " "), " ")
	c.sectionHeads = c.sectionHeads || c.sectionLine && !continuesSum().MatchString(head)
	c.sectionLine = false
	switch {
	case head == "end":
		c.closingEnd = true
	case endsRowWithEnd(line):
		c.closingEnd, c.endOnRow = true, true
	case slices.Contains(cplexSections, head):
		c.cplexSection, c.sectionLine = true, c.endsInSemicolon
	case strings.Contains(word, ")") && lindoLabel().MatchString(word):
		c.lindoOnly = true
	case c.closingEnd && solver.IsLINDOCommand(word):
		c.lindoOnly = true
	}
	c.endsInSemicolon = strings.HasSuffix(line, ";")
}

// endsRowWithEnd knows "x < 9 END", which the textbook form would take for a product.
func endsRowWithEnd(line string) bool {
	split := max(len(line)-len(" end"), 0)
	row := strings.TrimRight(line[:split], " ")
	return strings.EqualFold(line[split:], " end") && rowEnd().MatchString(row[max(len(row)-40, 0):])
}

// surelyCPLEX reports whether the file has more marks of CPLEX LP than a post would have by chance.
func (c clues) surelyCPLEX() bool { return c.closingEnd && (c.cplexSection || c.cplexComment) }

// holdsLaTeX reports whether CPLEX LP would take mathematics for a comment.
func (c clues) holdsLaTeX() bool {
	return c.latex == clean.Mathematics || c.latex == clean.SpacedRow && !c.closingEnd && !c.cplexSection
}

// candidates lists the formats that a file may be in, the likeliest first.
func (c clues) candidates() []Format {
	if solver.RecognisesMPS(c.code) { // which is quickly told, and spares a large file the other searches
		return []Format{MPS}
	}
	for _, format := range slices.Backward(Formats()) {
		recognises := readers[format].recognises
		if recognises == nil || !recognises(c.code) {
			continue
		}
		if format == Table && len(algebraInCells(c.code)) > 0 {
			return []Format{Text, Table}
		}
		return []Format{format}
	}
	switch {
	case c.holdsLaTeX() && c.surelyCPLEX():
		return []Format{CPLEX, Text}
	case c.holdsLaTeX(), clean.HoldsScript(c.code.Text):
		return []Format{Text}
	case c.cplexSection && c.endsInSemicolon && !c.sectionHeads && !c.cplexComment:
		return []Format{LPSolve, CPLEX}
	case c.cplexSection, c.cplexComment:
		return []Format{CPLEX}
	case c.lindoOnly:
		return []Format{LINDO, Text}
	case c.endOnRow:
		return []Format{LINDO, CPLEX, Text}
	case c.endsInSemicolon:
		return []Format{LPSolve, Text}
	case c.closingEnd && !c.blockComment:
		return []Format{CPLEX, LINDO, Text}
	}
	return []Format{Text, CPLEX, LINDO}
}
