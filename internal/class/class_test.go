package class

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"pivotlab/internal/exercise"
	"pivotlab/internal/fixtures/golden"
)

func rosters() map[string]string {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("ID\tName\r\nann\tLee, Ann\r\nJosé\tPaz, J\r\n")
	return map[string]string{
		"plain":        "ann\nJosé",
		"BOM":          "\ufeffStudent ID,Name\r\nann,Ann\r\nJosé,J\r\n",
		"UTF-16":       wide,
		"Windows-1252": "ann;1,5\r\nJos\xe9;2,5\r\n",
		"quotes":       "\"Name\",\"Note\"\n\"ann\",\"a;b\nc\"\n\"José\",5\" tall\n",
		"blanks":       "\n,,\n ann ,,\n\nJosé,,\n,,\n",
		"duplicates":   "ann\rJose\u0301\rann\rJosé\r",
		"title":        "Optimisation 101\n# Exported: 2026-09-01\n\nID,Name\nann,A\nJosé,J\n",
		"two headings": "Who,\nID,Name\nann,A\nJosé,J\n",
		"gradebook":    "Student,ID\n    Points Possible,\nann,17\nJosé,18\n",
		"fenced":       "```csv\nID,Name\nann,A\nJosé,J\n```\n",
		"ID second":    "Name,Student ID\nann,17\nJosé,18\n",
		"sep":          "sep=;\nID;Name\nann;A\nJosé;J\n",
	}
}

func TestRostersAsSpreadsheetsSaveThem(t *testing.T) {
	for name, text := range rosters() {
		ids, _, err := ReadRoster(name, []byte(text))
		if err != nil || !slices.Equal(ids, []ID{"ann", "José"}) {
			t.Errorf("%s: %q, %v", name, ids, err)
		}
	}
}

func TestAnIDIsNoPath(t *testing.T) {
	for id, want := range map[ID]string{
		"../x": "_._x", `C:\a`: "C__a", "..": "__", "NUL": "_NUL", "com1.x": "_com1.x", "Conrad": "Conrad", "-rf": "_rf",
		"Class-Key": "_Class-Key", "key": "key", "a.b@uni.example": "a.b@uni.example", "O'Neil, Zoë": "O'Neil, Zoë",
	} {
		if got := id.Stem(); got != want {
			t.Errorf("%q has the stem %q, not %q", id, got, want)
		}
	}
}

func TestTheRecordOfVersion1(t *testing.T) {
	a, err := Set("testdata", exercise.Request{Seed: 7, Vars: 2, Rows: 3}, []ID{"ann"})
	if err != nil {
		t.Fatal(err)
	}
	if record, err := a.Record(); err != nil || !record.isWritten() {
		t.Errorf("the sample came back as %s, %v", record.Text, err)
	}
	if id, found := a.Find(IDOf("in/21_cs_004.walk")); !found || id != "21/CS/004" {
		t.Errorf("found %q", id)
	}
}

func FuzzRoster(f *testing.F) {
	for _, text := range rosters() {
		f.Add([]byte(text))
	}
	f.Add([]byte("../a\nCON\n.\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		ids, _, _ := ReadRoster("roster", data)
		a := Assignment{Students: ids}
		for _, id := range ids {
			if stem := id.Stem(); !filepath.IsLocal(stem) || strings.ContainsAny(stem, "/\\:\n") {
				t.Errorf("%q has the stem %q", id, stem)
			}
			if owner, _ := a.Find(ID(id.Stem())); owner != id {
				t.Errorf("the file of %q goes to %q", id, owner)
			}
		}
	})
}

func TestGoldenRosterLimits(t *testing.T) {
	var crowd, said strings.Builder
	for k := range mostStudents + 1 {
		fmt.Fprintln(&crowd, k)
	}
	for _, text := range []string{"PK\x03\x04\x00\x00\x00\x00", "Jos\xe9", "Week 3\nName,ID\nAnn,17", strings.Repeat("a", longestID+1), crowd.String()} {
		_, notes, err := ReadRoster("roster.csv", []byte(text))
		fmt.Fprintln(&said, notes, err)
	}
	golden.Check(t, "roster", said.String())
}

func TestAFileFindsItsStudentUnderACopysName(t *testing.T) {
	a := &Assignment{Students: []ID{"00123", "ann", "07", "007"}}
	for file, want := range map[string]ID{
		"123.walk": "00123", "00123.walk.txt": "00123", "Ann (1).txt": "ann", "007.walk": "007", "7.walk": "", "anne.walk": "",
	} {
		if got, found := a.Find(IDOf(file)); found != (want != "") || found && got != want {
			t.Errorf("%s is taken for the work of %q", file, got)
		}
	}
}
