package lpfile

import (
	"cmp"
	"slices"
	"strings"
)

// An mpsRecord is a line of data, whether its fields were found by blanks or by columns.
type mpsRecord struct {
	code  field // the kind of row or bound
	owner field // the row, column or set; it may be blank
	pairs []mpsPair
}

type mpsPair struct{ name, value field }

func startsMPSComment(f field) bool { return f.text != "" && (f.text[0] == '$' || f.text[0] == '*') }

// mpsFields splits a line at blanks, up to any comment.
func (line field) mpsFields() []field {
	fields := line.words()
	if k := slices.IndexFunc(fields, startsMPSComment); k >= 0 {
		return fields[:k]
	}
	return fields
}

func (d *draft) freeRecord(section mpsSection, line field) mpsRecord {
	var record mpsRecord
	fields := line.mpsFields()
	malformed := func() {
		d.fail(fields[0].at, "this line has the wrong number of fields for its section; check for a missing value, or a blank in a name")
	}
	if section == mpsRows || section == mpsBounds {
		record.code, fields = fields[0], fields[1:]
	}
	if section == mpsBounds && slices.Contains(mpsBoundsWithoutValue, strings.ToUpper(record.code.text)) &&
		(len(fields) == 1 || len(fields) == 2 && (d.isVariable(fields[1].text) || !d.isVariable(fields[0].text))) {
		fields = append(fields, field{at: line.at})
	}
	if most := map[mpsSection]int{mpsRows: 1, mpsBounds: 3}[section]; len(fields) > cmp.Or(most, 5) || section != mpsRows && len(fields) < 2 {
		malformed()
	}
	if len(fields)%2 == 1 {
		record.owner, fields = fields[0], fields[1:]
	}
	for pair := range slices.Chunk(fields, 2) {
		record.pairs = append(record.pairs, mpsPair{pair[0], pair[1]})
	}
	return record
}

// fixedColumns gives where each of the six fields begins and ends.
var fixedColumns = [6][2]int{{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}}

func (d *draft) fixedRecord(section mpsSection, line field) mpsRecord {
	var fields [6]field
	end := 0
	for k, columns := range fixedColumns {
		gap := line.slice(end, columns[0])
		if startsMPSComment(line.slice(end, len(line.text))) && k > 1 {
			break
		}
		if fields[k], end = line.slice(columns[0], columns[1]), columns[1]; gap.text != "" || k == 5 && line.slice(end, end+1).text != "" {
			d.fail(max(gap.at, line.at), "this line fits neither free MPS nor its fixed columns; check for a missing value, or line the fields up")
		}
	}
	record := mpsRecord{code: fields[0], owner: fields[1], pairs: []mpsPair{{fields[2], fields[3]}}}
	if fields[4].text+fields[5].text != "" {
		record.pairs = append(record.pairs, mpsPair{fields[4], fields[5]})
	}
	if section == mpsRows && (fields[1].text == "" || fields[2].text != "") || section != mpsRows && section != mpsBounds && fields[0].text != "" {
		d.fail(line.at, "this line fits neither free MPS nor its fixed columns; check for a missing value, or line the fields up")
	}
	return record
}
