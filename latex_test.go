package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pivotlab/examples"
	"pivotlab/internal/cli"
)

// awkward holds every character that LaTeX or Markdown gives a meaning to.
const awkward = "\\ x\nmax\n obj: a_1%b + $c&d + größe + {e}~f + Ωę\nst\n r#1|2: a_1%b + $c&d + größe + {e}~f + Ωę <= 4\nend"

const awkwardComment = "# 100% \\input{/no/such/file} $x^2$ _a_ <b> `c` [d](e)\n#\n# \\end{document} £ " + "wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww\nmax x_a + 1e200y\nlong_label: x_a + 3y <= 4"

func output(t *testing.T, input, command string) string {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if status := cli.Run(strings.Fields(command), strings.NewReader(input), &stdout, &stderr); status != 0 {
		t.Fatalf("%s: status %d\n%s", command, status, &stderr)
	}
	return stdout.String()
}

func TestExportsCompileAndStayOnThePage(t *testing.T) {
	inputs := map[string]string{
		"-": awkward, "- --view tableau": awkwardComment, "sensitivity -": awkward, "bases -": awkward, "dual - --steps": awkward,
		"crude-oil --notation winston --start big-m --matrix": "", "diet --view revised --decimal": "", "cycling --rule lexicographic --notation vanderbei": "",
		"reconstruction --basis x1,x2,x5,x6 --notation bertsimas": "", "klee-minty-30 --rule steepest-edge": "", "bases diet": "", "compare cycling": "",
		"sensitivity chemicals --rhs sulphate": "", "dual general-dual --steps": "", "check to-a-vertex --primal x1=1,x2=1,x3=1": "",
		"check degenerate --primal 3,5 --steps --notation vanderbei": "", "check diet --dual= --steps": "",
		"check dorian --primal 18/5,7/5 --dual 5,15/2 --steps": "", "check unbounded --ray 2,1 --steps": "",
		"pivot revised": "", "whatif chemicals trucks-cars --steps": "", "graph dorian": "", "roundoff just-enough": "", "sensitivity furniture --steps": "",
		"fit-l1 --abs split --free eliminate": "", "control --abs split": "",
		"generate --seed 1 --count 6": "", "generate --seed 1 --count 3 --kind infeasible --key": "",
	}
	for _, e := range examples.All() {
		inputs[e.Name] = ""
	}
	for command, input := range inputs {
		t.Run(command, func(t *testing.T) {
			t.Parallel()
			compile(t, output(t, input, command+" --format latex"))
		})
	}
}

// compile runs pdflatex, which must keep everything on the page, and returns what it says.
func compile(t *testing.T, source string) string {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "export.tex"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	command := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-draftmode", "export.tex")
	command.Dir = folder
	log, err := command.CombinedOutput()
	if at := bytes.Index(log, []byte("Overfull")); err != nil || at >= 0 {
		t.Errorf("%v\n%s", err, log[max(at, len(log)-800, 0):])
	}
	return string(log)
}

func TestAKeyToFiveExercisesTakesAtMostTenPages(t *testing.T) {
	key := output(t, "", "generate --seed 1 --count 5 --key --format latex")
	if got := strings.Count(key, "\\clearpage\n\n\\pivotlabkeep\n\n\\subsection*{Key to worksheet"); got != 4 {
		t.Errorf("%d of the 4 later exercises start a page", got)
	}
	log := compile(t, strings.Replace(key, `\end{document}`, `\clearpage\typeout{next page: \thepage}\end{document}`, 1))
	_, after, _ := strings.Cut(log, "next page: ")
	var next int
	if _, err := fmt.Sscan(after, &next); err != nil || next-1 > 10 {
		t.Errorf("%d pages, %v", next-1, err)
	}
}

func TestEachPivotIsMarkedUnderItsOwnHeading(t *testing.T) {
	sections := strings.Split(output(t, "", "generate --seed 1 --key"), "\nPivot ")
	// max 3x1 + 2x2 with 2x1 - x2 ≤ 6 and x1 + x2 ≤ 9: x1 enters in the first row, then x2 in the second.
	for k, want := range []string{"", "[- 2x1]", "[- 3/2 x2]"} {
		if got := regexp.MustCompile(`\[.*x.*\]`).FindAllString(sections[k], -1); strings.Join(got, "") != want {
			t.Errorf("after %d headings, %q is marked, want %q", k, got, want)
		}
	}
	if got := strings.Count(strings.Join(sections, ""), "Primal: "); got != 3 {
		t.Errorf("two pivots have %d tables", got)
	}
}

func TestLaTeXKeepsEveryAlphabetAndNamesItsEngine(t *testing.T) {
	for title, forPdflatex := range map[string]bool{
		"£ ° ę € ¡¢¤¥¦§¨©ª¬®¯³´µ¶¸º¼½¾¿ıȘșȚț™‰†‡•№ ĄąĘĮįŲųǪǫÐðÞþĐđŊŋ«»„‚": true,
		"Цена стали": false, "Κόστος": false, "漢": false,
	} {
		var stdout, stderr bytes.Buffer
		cli.Run([]string{"-", "--format", "latex"}, strings.NewReader("# "+title+"\nmax x\nx <= 4"), &stdout, &stderr)
		kept := strings.NewReplacer(`\pivotlabletter{`, "", "}", "").Replace(stdout.String())
		if !strings.Contains(kept, title) || strings.Contains(stderr.String(), "xelatex") == forPdflatex {
			t.Errorf("%s: got %s\n%s", title, &stderr, &stdout)
		}
		if forPdflatex {
			compile(t, stdout.String())
		}
	}
	greek := output(t, "# ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ\nmax Ω\nΩ <= 4", "- --format latex")
	if !strings.Contains(greek, `\Omega`) || strings.Contains(greek, "U+") {
		t.Errorf("got\n%s", greek)
	}
	compile(t, greek)
}

func TestAUsersTextStaysTextInExports(t *testing.T) {
	if got := output(t, awkwardComment, "- --format latex"); strings.Contains(got, `\input`) || strings.Count(got, `\end{document}`) != 1 {
		t.Errorf("got\n%s", got)
	}
	if got := output(t, awkwardComment, "- --format markdown"); !strings.Contains(got, "## 100% \\\\input{/no/such/file} \\$x^2\\$ \\_a\\_ &lt;b\\> \\`c\\` \\[d\\](e)\n") {
		t.Errorf("got\n%s", got)
	}
	if got := output(t, awkward, "sensitivity - --format markdown"); !strings.Contains(got, `| r\#1\|2 |`) {
		t.Errorf("got\n%s", got)
	}
	if got := output(t, "", "dorian --format latex --body"); strings.Contains(got, `\documentclass`) || !strings.Contains(got, "tikzpicture") {
		t.Errorf("got\n%s", got)
	}
}
