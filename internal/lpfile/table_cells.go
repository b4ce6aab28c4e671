package lpfile

import (
	"encoding/csv"
	"slices"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/linear"
)

// A sheet is a file cut into cells. A separator of ' ' stands for any blanks.
type sheet struct {
	separator rune
	lines     [][]field
}

func cutSheet(src *source, separator rune) sheet {
	s := sheet{separator: separator}
	for line := range src.lines() {
		text := strings.TrimLeft(line.text, " \t\"")
		if strings.HasPrefix(text, "#") || strings.HasPrefix(text, "//") || strings.HasPrefix(strings.ToLower(text), "sep=") {
			continue
		}
		if cells := cutLine(line, separator); slices.ContainsFunc(cells, isFilled) {
			s.lines = append(s.lines, cells)
		}
	}
	s.dropEmptyColumns()
	return s
}

func (s sheet) dropEmptyColumns() {
	var used []bool
	for _, cells := range s.lines {
		used = append(used, make([]bool, max(len(cells)-len(used), 0))...)
		for c, cell := range cells {
			used[c] = used[c] || isFilled(cell)
		}
	}
	for k, cells := range s.lines {
		s.lines[k] = cells[:0]
		for c, cell := range cells {
			if used[c] {
				s.lines[k] = append(s.lines[k], cell)
			}
		}
	}
}

func cutLine(line field, separator rune) []field {
	if separator == ' ' {
		return detachRelations(line.words())
	}
	if !strings.ContainsRune(line.text, separator) && !strings.Contains(line.text, `"`) {
		return []field{line.slice(0, len(line.text))}
	}
	reader := csv.NewReader(strings.NewReader(line.text))
	reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = separator, true, separator != '\t'
	texts, err := reader.Read()
	if err != nil {
		return []field{line}
	}
	cells := make([]field, len(texts))
	for k, text := range texts {
		_, column := reader.FieldPos(k)
		// A spreadsheet needs an apostrophe before a cell that begins with =.
		cells[k] = field{strings.TrimPrefix(strings.TrimSpace(text), "'"), line.at + min(column-1, len(line.text))}
	}
	return detachRelations(cells)
}

// detachRelations parts "<=40" into two cells.
func detachRelations(cells []field) []field {
	for k, cell := range cells {
		number := strings.TrimLeft(cell.text, "<>=≤≥")
		if split := len(cell.text) - len(number); split > 0 && isNumeric(cell.slice(split, len(cell.text))) && k > 0 && isNumeric(cells[k-1]) {
			return slices.Replace(cells, k, k+1, cell.slice(0, split), cell.slice(split, len(cell.text)))
		}
	}
	return cells
}

func isFilled(f field) bool { return f.text != "" }

func isEmpty(f field) bool { return f.text == "" }

func isNumeric(f field) bool {
	digits := strings.TrimLeft(f.text, "+-−–.,")
	return digitsAt(digits, 0) > 0 && strings.Trim(digits, "0123456789.,/eE+-") == "" && !strings.HasSuffix(strings.ToLower(digits), "e")
}

func isWord(f field) bool { return isFilled(f) && !isNumeric(f) }

func isAlgebra(f field) bool { return isWord(f) && strings.ContainsAny(f.text, "+-0123456789") }

func relationOf(f field) (lp.Relation, bool) {
	for _, s := range symbols {
		if s.text == f.text && (token{kind: s.kind}).isRelation() {
			return lp.Relation(s.kind - atMostToken), true
		}
	}
	return 0, false
}

func isRelation(f field) bool {
	_, found := relationOf(f)
	return found
}

// isDirection knows "max", "Maximize:" and "max z".
func isDirection(f field) bool {
	_, found := cellDirection(f)
	return found
}

func cellDirection(f field) (linear.Sense, bool) {
	words := strings.Fields(strings.ToLower(strings.TrimRight(f.text, ":= ")))
	if len(words) == 0 || len(words) > 2 || strings.ContainsAny(f.text, "0123456789+-(|") {
		return 0, false
	}
	return direction(words[0])
}

// isTableRow reports whether a line is a label, numbers, a relation and a number.
func (s sheet) isTableRow(cells []field) bool {
	k := slices.IndexFunc(cells, isRelation)
	return k > 0 && k+1 < len(cells) && isNumeric(cells[k+1]) && slices.ContainsFunc(cells[:k], isNumeric) &&
		!slices.ContainsFunc(cells[1:k], func(f field) bool {
			return isWord(f) && s.separator != ' ' || isAlgebra(f)
		})
}

// objectiveLines returns the line that states the direction and the one that holds the costs, or -1.
func (s sheet) objectiveLines() (stated, costs int) {
	stated = slices.IndexFunc(s.lines, func(cells []field) bool { return slices.ContainsFunc(cells, isDirection) && !s.isTableRow(cells) })
	if stated < 0 {
		return -1, -1
	}
	for costs = stated; costs < min(stated+3, len(s.lines)); costs++ {
		if slices.ContainsFunc(s.lines[costs], isNumeric) {
			return stated, costs
		}
	}
	return stated, -1
}

// isTable wants costs that are bare numbers, and rows that are too, if there are any.
func (s sheet) isTable() bool {
	_, costs := s.objectiveLines()
	if costs < 0 {
		return false
	}
	cells := s.lines[costs]
	numbers := len(slices.DeleteFunc(slices.Clone(cells), func(f field) bool { return !isNumeric(f) }))
	if s.separator != ' ' {
		return numbers > 1 || slices.ContainsFunc(s.lines, s.isTableRow)
	}
	// Blanks part the terms of a textbook's problem too, so any sign of algebra rules a table out.
	first := slices.IndexFunc(cells, isNumeric)
	if slices.ContainsFunc(cells[:first], isAlgebra) || slices.ContainsFunc(cells[first:], func(f field) bool { return isWord(f) && !isDirection(f) }) {
		return false
	}
	rows := s.lines[costs+1:]
	return numbers > 1 || len(rows) > 0 && !slices.ContainsFunc(rows, func(cells []field) bool { return !s.isTableRow(cells) })
}

// findSheet tries each separator, on the opening of the file first.
func findSheet(src *source) (sheet, bool) {
	const opening = 256 << 10
	sample := src
	if len(src.text) > opening {
		sample = newSource(src.name, src.text[:opening])
	}
	for _, separator := range "\t;, " {
		if strings.ContainsRune(sample.text, separator) && cutSheet(sample, separator).isTable() {
			return cutSheet(src, separator), true
		}
	}
	return sheet{}, false
}

func looksLikeTable(src *source) bool {
	_, found := findSheet(src)
	return found
}
