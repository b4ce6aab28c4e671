package course

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/quiz"
)

// TestGoldenLessons pins the words of every page, with each answer and the response to it.
func TestGoldenLessons(t *testing.T) {
	for _, l := range BuiltIn() {
		t.Run(l.Name, func(t *testing.T) {
			pages, err := l.Compile()
			if err != nil {
				t.Fatal(err)
			}
			var out strings.Builder
			fmt.Fprintf(&out, "= %s\n", l.Title)
			for k, page := range pages {
				fmt.Fprintf(&out, "\n== %d. %s\n", k+1, page.Title)
				writePage(&out, page)
				if page.Again != nil {
					fmt.Fprintln(&out, "-- again")
					writePage(&out, page.Again)
				}
			}
			golden.Check(t, fmt.Sprintf("%02d-%s", l.Number, l.Name), out.String())
		})
	}
}

func writePage(out *strings.Builder, page *Page) {
	for _, e := range page.Exhibits {
		if len(e.fixed.Title) > 0 {
			fmt.Fprintln(out, "Shows:", e.fixed.Title)
		}
	}
	for _, paragraph := range page.Prose {
		fmt.Fprintln(out, paragraph)
	}
	q := page.Question
	if q == nil {
		return
	}
	fmt.Fprintln(out, "Question:", q.Prompt)
	for _, option := range q.Options {
		writeAnswer(out, option.Label.String(), option.Judge())
	}
	if q.Typed() {
		writeAnswer(out, q.Answer, q.Judge(q.Answer))
		for _, slip := range q.Slips {
			writeAnswer(out, slip.Value.String(), q.Judge(slip.Value.String()))
		}
	}
	for _, hint := range q.Hints {
		fmt.Fprintln(out, "  Hint:", hint)
	}
	if len(page.Why) > 0 {
		fmt.Fprintln(out, "  Why:", page.Why)
	}
}

func writeAnswer(out *strings.Builder, answer string, feedback quiz.Feedback) {
	mark := "Wrong"
	if feedback.Right() {
		mark = "Right"
	}
	fmt.Fprintf(out, "  %s: %s | %s\n", mark, answer, feedback.Text)
}

// TestGoldenMistakes checks the faulty lessons of mistakes.txtar. Each message follows the line that it names.
func TestGoldenMistakes(t *testing.T) {
	cases, err := txtar.ParseFile(filepath.Join(golden.Folder, "mistakes.txtar"))
	if err != nil {
		t.Fatal(err)
	}
	tooLong := Header + " 1\n= Long\n"
	for k := range 201 {
		tooLong += fmt.Sprintf("== Page %d\n", k+1)
	}
	var out strings.Builder
	for _, file := range append(cases.Files, txtar.File{Name: "long", Data: []byte(tooLong)}) {
		script, err := Parse(file.Name, file.Data)
		if err == nil {
			err = script.Check(func(page *Page) bool { return page.Title != "Too tall" })
		}
		if err == nil {
			t.Fatalf("%s has no mistake", file.Name)
		}
		writeMistakes(t, &out, file, err)
	}
	golden.Check(t, "mistakes", out.String())
}

func writeMistakes(t *testing.T, out *strings.Builder, file txtar.File, joined error) {
	lines := strings.Split(string(file.Data), "\n")
	for message := range strings.SplitSeq(joined.Error(), "\n") {
		var number int
		if _, err := fmt.Sscanf(message, file.Name+":%d:", &number); err != nil {
			t.Fatalf("%q names no line: %v", message, err)
		}
		fmt.Fprintf(out, "%s\n%s\n\n", strings.TrimSpace("> "+lines[number-1]), message)
	}
}

func TestGoldenFindingALesson(t *testing.T) {
	var out strings.Builder
	for _, name := range []string{"pivotting", "99"} {
		_, err := Find(name)
		fmt.Fprintf(&out, "%s: %v\n", name, err)
	}
	l := BuiltIn()[0]
	for _, record := range []Record{{}, {Page: l.Titles()[2]}, {Done: true}} {
		fmt.Fprintf(&out, "%+v: %q\n", record, l.Status(record))
	}
	golden.Check(t, "finding", out.String())
}
