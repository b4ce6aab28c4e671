package grade

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"

	"pivotlab/internal/lpfile/source"
	. "pivotlab/internal/markup"
)

func (m Mark) firstWrong() int {
	return slices.IndexFunc(m.Pivots, func(p Pivot) bool { return !p.OK })
}

// remarks says what there is to say of the end of the work.
func (m Mark) remarks() []string {
	var remarks []string
	switch {
	case m.Ending == nil:
		return nil
	case m.typed != nil:
		return []string{m.typed.Summary().String()}
	case m.Finished:
		remarks = append(remarks, "The work reaches the end.")
	case m.firstWrong() < 0:
		remarks = append(remarks, "The work stops before the end.")
	}
	switch {
	case m.Declared == "":
		return append(remarks, "No verdict is declared.")
	case m.VerdictOK:
		return append(remarks, "The verdict, "+m.Declared+", is right.")
	}
	return append(remarks, "The verdict, "+m.Declared+", is wrong.")
}

// Blocks shows a mark as a document.
func (m Mark) Blocks() []Block {
	result := Words("Not correct")
	if m.Correct {
		result = Words("Correct")
	}
	blocks := []Block{Heading(Join(Words(": "), When(m.File != "", Safe(m.File)), result))}
	if m.typed != nil {
		return append(blocks, m.typedBlocks()...)
	}
	if m.Origin != nil {
		blocks = append(blocks, m.originBlocks()...)
	}
	var rows [][]Text
	for k, p := range m.Pivots {
		mark := "right"
		if k == m.firstWrong() {
			mark = "wrong"
		} else if !p.OK {
			mark = "not judged"
		}
		rows = append(rows, []Text{F("pivot {}", Count(k+1)), Safe(p.Enter + "/" + p.Leave), Words(mark)})
	}
	if len(rows) > 0 {
		blocks = append(blocks, Table{Grid: Listing(nil, rows, 1, 2)})
	}
	if k := m.firstWrong(); k >= 0 {
		blocks = append(blocks, Paragraph(F("Pivot {}: {}", Count(k+1), Safe(m.Pivots[k].Reason))))
	}
	if ending := m.Refusal + strings.Join(m.remarks(), " "); ending != "" {
		blocks = append(blocks, Paragraph(Safe(ending)))
	}
	return blocks
}

// A Spreadsheet is the rows of a spreadsheet, the headings first.
type Spreadsheet [][]string

// SpreadsheetOf has a row for each mark.
func SpreadsheetOf(marks []Mark) Spreadsheet {
	sheet := Spreadsheet{{"file", "correct", "pivots", "first_wrong", "finished", "declared", "verdict_ok", "reason", "problem", "first_basis"}}
	for _, m := range marks {
		sheet = append(sheet, m.row())
	}
	return sheet
}

func (m Mark) row() []string {
	var firstWrong, finished, declared, verdictOK, problem, basis string
	if m.Ending != nil {
		finished = yesNo(m.Finished)
	}
	if m.Ending != nil && m.typed == nil {
		declared, verdictOK = m.Declared, yesNo(m.VerdictOK)
	}
	if k := m.firstWrong(); k >= 0 {
		firstWrong = strconv.Itoa(k + 1)
	}
	if m.Origin != nil {
		problem, basis = m.Problem, strings.Join(m.FirstBasis, " ")
	}
	return []string{m.File, yesNo(m.Correct), strconv.Itoa(len(m.Pivots)), firstWrong, finished, declared, verdictOK, m.reason(), problem, basis}
}

// reason says why the work is not correct.
func (m Mark) reason() string {
	if m.Correct || m.Refusal != "" {
		return m.Refusal
	}
	if k := m.firstWrong(); k >= 0 && m.typed == nil {
		return m.Pivots[k].Reason
	}
	return strings.Join(m.remarks(), " ")
}

// CSV returns the sheet as scripts read it.
func (s Spreadsheet) CSV() string { return s.encode(false) }

// ForExcel returns CSV with the mark by which Excel knows UTF-8, and with its line ends.
func (s Spreadsheet) ForExcel() string { return "\ufeff" + s.encode(true) }

func (s Spreadsheet) encode(forExcel bool) string {
	var text strings.Builder
	w := csv.NewWriter(&text)
	w.UseCRLF = forExcel
	for _, row := range s {
		cells := make([]string, len(row))
		for c, cell := range row {
			cells[c] = asText(cell)
			if forExcel && numberLike().MatchString(cell) {
				cells[c] = `="` + cell + `"`
			}
		}
		_ = w.Write(cells) // a Builder does not fail
	}
	w.Flush()
	return text.String()
}

// numberLike matches an ID that Excel would turn into another number or a date, such as 00123 or 21/04.
var numberLike = source.LazyPattern(`^(0\d+|\d{12,}|\d+([-/.:eE]\d+)+)$`)

// asText keeps a spreadsheet from running a cell as a formula.
func asText(cell string) string {
	cell = Safe(cell).String()
	if trimmed := strings.TrimSpace(cell); trimmed != "" && strings.ContainsRune("=+-@", rune(trimmed[0])) {
		return "'" + cell
	}
	return cell
}

func yesNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}
