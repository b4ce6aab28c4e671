package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"pivotlab/internal/cli"
	"pivotlab/internal/fixtures/golden"
)

func TestAClassOf30IsSetHandedInAndMarked(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("LC_ALL", "C.UTF-8")
	run := func(status int, command string) string {
		t.Helper()
		var out, notes strings.Builder
		if got := cli.Run(strings.Fields(command), strings.NewReader(""), &out, &notes); got != status {
			t.Fatalf("%s: exit status %d\n%s", command, got, &notes)
		}
		return out.String()
	}
	read := func(path string) string {
		t.Helper()
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	write := func(path, text string) {
		t.Helper()
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	student := func(k int) string { return fmt.Sprintf("zoë%02d", k) }

	roster := "ID;Name\r\n"
	for k := range 30 {
		roster += student(k) + ";Surname, Name\r\n"
	}
	write("roster.csv", strings.ReplaceAll(roster, "ë", "\xeb"))
	run(0, "assign roster.csv --seed 7 --out week --format latex")
	write("alone.csv", student(17))
	run(0, "assign alone.csv --seed 7 --out alone")
	if read("alone/zoë17.lp") != read("week/zoë17.lp") {
		t.Error("an exercise depends on the rest of the roster")
	}

	want := map[string]string{}
	for k := range 30 {
		id, own := student(k), "week/"+student(k)
		var key struct {
			Pivots int
			Steps  []struct{ Kind, Enter, Leave string }
		}
		if err := json.Unmarshal([]byte(run(0, "solve --steps --format json "+own+".lp")), &key); err != nil {
			t.Fatal(err)
		}
		saved := "pivotlab walk 1\n"
		for _, step := range key.Steps {
			if step.Kind == "pivot" {
				saved += "pivots: " + step.Enter + "/" + step.Leave + "\n"
			}
		}
		want[id] = "0"
		switch k % 6 {
		case 0:
			write(own+".walk", saved+"verdict: optimal\nproblem:\n"+read(own+".lp"))
			want[id] = "100"
		case 1:
			write(own+".txt", run(0, "solve --steps --no-dual --view tableau "+own+".lp"))
			want[id] = "100"
		case 2:
			write(own+".walk", saved+"verdict: unbounded\nproblem:\n"+read(own+".lp"))
			want[id] = fmt.Sprint(100 * key.Pivots / (key.Pivots + 1))
		case 3:
			write(own+".walk", read("week/"+student(k-3)+".walk"))
		case 4:
			write(own+".txt", read("week/"+student(k-3)+".txt"))
		}
	}
	run(1, "grade --assignment week week --out marks.csv")

	text, hasMark := strings.CutPrefix(read("marks.csv"), "\ufeff")
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || !hasMark || len(rows) != 31 || strings.Count(text, "\r\n") != 31 {
		t.Fatalf("%v in\n%s", err, text)
	}
	for _, row := range rows[1:] {
		id, score, file := row[0], row[1], row[2]
		if score != want[id] {
			t.Errorf("%s should score %s: %q", id, want[id], row)
		}
		if file != "" && !strings.Contains(read("week/feedback/"+id+".txt"), score+" out of 100") {
			t.Errorf("the feedback of %s lacks the score", id)
		}
	}

	write("week/feedback/zoë00.txt", "Well done.")
	run(0, "grade --assignment week week/zoë00.walk")
	if read("week/feedback/zoë00 (old 1).txt") != "Well done." {
		t.Error("the instructor's words were lost")
	}
}

// TestGoldenClassFiles also pins an ID's exercise, which must be the same in every release.
func TestGoldenClassFiles(t *testing.T) {
	var files string
	t.Run("commands", func(t *testing.T) {
		files = transcriptOf(t, txtar.Parse([]byte(`pivotlab assign roster --seed 7 --out week
pivotlab assign crowd --seed 7 --out small --vars 1 --rows 1
pivotlab grade --assignment week ann.walk
pivotlab assign crowd --seed 7 --out typed
pivotlab grade --assignment typed 2.txt 12.txt
-- roster --
ann
-- crowd --
2
12
-- 2.txt --
I ran out of time.
-- 12.txt --
x3 = 9 - 3x1 - 1x2
x4 = 2 - 1x2
x5 = 7 - 1x1 - 2x2
z = 0 + 2x1 + 6x2
-- ann.walk --
pivotlab walk 1
pivots: x1/x5
problem:
max 4x1 + 3x2
s.t.
  x1 - x2 <= 2
  3x1 - x2 <= 12
  x1 + x2 <= 4
  x1, x2 >= 0
`)))
		for _, name := range []string{"ann.lp", "class-sheet.txt", "feedback/ann.txt", "../typed/feedback/2.txt", "../typed/feedback/12.txt"} {
			data, err := os.ReadFile("week/" + name)
			if err != nil {
				t.Fatal(err)
			}
			files += "-- " + name + " --\n" + string(data)
		}
	})
	golden.Check(t, "class-files", files)
}
