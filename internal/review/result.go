package review

import (
	"slices"
	"strings"
	"unicode/utf8"

	"pivotlab/internal/lpfile/worked"
)

func (j *judge) result(notes []string) *Result {
	r := &Result{judge: j, ending: j.ending()}
	j.noteRounding(r.ending)
	r.Notes = slices.Concat(notes, j.notes)
	r.Finished = r.ending.isVerdict()
	line, counted := 1, 0
	for _, t := range j.tables {
		line, counted = line+strings.Count(j.Text[counted:max(counted, t.From)], "\n"), max(counted, t.From)
		judged := Mark{Line: line, Judged: t.step != given, Exchanges: len(t.exchanges)}
		if len(t.exchanges) == 1 {
			judged.Enter, judged.Leave = j.spelling(t.exchanges[0].enter), j.spelling(t.exchanges[0].leave)
		}
		slices.SortStableFunc(t.findings, func(a, b finding) int { return a.from() - b.from() })
		for _, f := range t.findings {
			judged.Slips = append(judged.Slips, j.slipOf(t, f))
		}
		r.Tables = append(r.Tables, judged)
	}
	return r
}

// from is where a finding stands on the page. A choice comes before every row.
func (f finding) from() int {
	if f.row == nil {
		return 0
	}
	return f.row.From
}

func (j *judge) spelling(s slot) string {
	if s == noSlot {
		return ""
	}
	return j.vars[s].name
}

func (j *judge) slipOf(t *table, f finding) Slip {
	s := Slip{Cause: f.cause, Reason: j.writerFor(t).reason(f)}
	if f.row == nil {
		s.Places = []Place{j.placeOf(t.spanOfChoice())}
		return s
	}
	s.Row = j.spelling(f.row.basic)
	if !slices.Contains(t.rows, f.row) {
		s.Row = "objective"
	}
	for n, wrong := range f.wrongSlots() {
		if n == 0 {
			k := f.diagnosis.Wrong[0]
			s.Column, s.Written, s.Right = j.columnName(t, wrong), f.diagnosis.Written[k], f.diagnosis.Right[k]
		}
		cell := f.row.cells[wrong]
		if f.fault == wrongCB {
			cell = f.row.cb
		}
		if cell.IsWritten() {
			s.Places = append(s.Places, j.placeOf(cell.Span))
		}
	}
	if s.Places == nil {
		s.Places = []Place{j.placeOf(f.row.Span)}
	}
	return s
}

func (j *judge) columnName(t *table, s slot) string {
	switch s {
	case constantSlot:
		return "constant"
	case ownSlot:
		return t.objectiveName()
	default:
		return j.vars[s].name
	}
}

// objectiveName returns the name that the table gives its objective, or z.
func (t *table) objectiveName() string {
	for _, o := range t.objectives {
		if o.head.Name != "" && (o.goal.purpose != phaseOne || len(t.objectives) == 1) {
			return o.head.Name
		}
	}
	return "z"
}

// spanOfChoice returns the new pivot row, or else the table.
func (t *table) spanOfChoice() worked.Span {
	for _, r := range t.rows {
		if len(t.exchanges) == 1 && r.basic == t.exchanges[0].enter {
			return r.Span
		}
	}
	return t.Span
}

// placeOf returns the first line of a span.
func (j *judge) placeOf(s worked.Span) Place {
	before := j.Text[:s.From]
	text, _, _ := strings.Cut(j.Text[s.From:max(s.From, s.To)], "\n")
	from := 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
	return Place{Line: 1 + strings.Count(before, "\n"), From: from, To: from + utf8.RuneCountInString(text)}
}
