package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"pivotlab/examples"
	"pivotlab/internal/cli"
)

// awkward holds every character that LaTeX or Markdown gives a meaning to.
const awkward = "\\ x\nmax\n obj: a_1%b + $c&d + größe + {e}~f + ж\nst\n r#1|2: a_1%b + $c&d + größe + {e}~f + ж <= 4\nend"

const awkwardComment = "# 100% \\input{/no/such/file} $x^2$ _a_ <b> `c` [d](e)\n#\n# \\end{document} 漢 " + "wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww\nmax x_a + 1e200y\nlong_label: x_a + 3y <= 4"

func output(t *testing.T, input, command string) string {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if status := cli.Run(strings.Fields(command), strings.NewReader(input), &stdout, &stderr); status != 0 {
		t.Fatalf("%s: status %d\n%s", command, status, &stderr)
	}
	return stdout.String()
}

func TestExportsCompileAndStayOnThePage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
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
			folder := t.TempDir()
			if err := os.WriteFile(filepath.Join(folder, "export.tex"), []byte(output(t, input, command+" --format latex")), 0o644); err != nil {
				t.Fatal(err)
			}
			compile := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-draftmode", "export.tex")
			compile.Dir = folder
			log, err := compile.CombinedOutput()
			if at := bytes.Index(log, []byte("Overfull")); err != nil || at >= 0 {
				t.Errorf("%v\n%s", err, log[max(at, len(log)-800, 0):])
			}
		})
	}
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
