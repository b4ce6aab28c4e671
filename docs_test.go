//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A page of the manual is its prose and its fenced blocks. Three kinds of block are tested:
//
//	sh              commands, which exit with 0 unless a comment says "exit status N"
//	text file=NAME  a file for the commands after it
//	text output     what the command before it prints; a line "…" stands for any lines
type page struct {
	path   string
	prose  []string
	blocks []block
}

type block struct {
	info  []string // the words after the opening fence
	lines []string
}

func (b block) text() string { return strings.Join(b.lines, "\n") + "\n" }

func (b block) fileName() (name string, found bool) {
	if len(b.info) < 2 {
		return "", false
	}
	return strings.CutPrefix(b.info[1], "file=")
}

func readPage(t *testing.T, path string) page {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	p, fenced := page{path: path}, false
	for line := range strings.SplitSeq(string(data), "\n") {
		switch info, isFence := strings.CutPrefix(strings.TrimSpace(line), "```"); {
		case isFence:
			if fenced = !fenced; fenced {
				p.blocks = append(p.blocks, block{info: strings.Fields(info)})
			}
		case fenced:
			last := &p.blocks[len(p.blocks)-1]
			last.lines = append(last.lines, line)
		default:
			p.prose = append(p.prose, line)
		}
	}
	return p
}

func manual(t *testing.T) []page {
	t.Helper()
	paths, err := filepath.Glob("docs/*.md")
	if err != nil || len(paths) == 0 {
		t.Fatal("no pages in docs:", err)
	}
	pages := []page{readPage(t, "README.md")}
	for _, path := range paths {
		pages = append(pages, readPage(t, path))
	}
	return pages
}

var (
	invocation   = regexp.MustCompile(`(^\s*(?:\w+=\S* )*|[|&;] *)(?:(?:\./)?pivotlab|go run \.)( |$)`)
	statedStatus = regexp.MustCompile(`#.*exit status (\d+)`)
)

// commands returns the lines of a block that run the program, with each way to call it spelt "pivotlab".
func (b block) commands() []string {
	if !slices.Equal(b.info, []string{"sh"}) {
		return nil
	}
	var commands []string
	for line := range strings.SplitSeq(strings.ReplaceAll(b.text(), "\\\n", ""), "\n") {
		if invocation.MatchString(line) {
			commands = append(commands, invocation.ReplaceAllString(line, "${1}pivotlab$2"))
		}
	}
	return commands
}

func TestDocsCommandsRun(t *testing.T) {
	program, err := exec.LookPath("pivotlab") // TestMain puts it first on the path
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range manual(t) {
		t.Run(p.path, func(t *testing.T) {
			t.Chdir(t.TempDir())
			for k, b := range p.blocks {
				if name, found := b.fileName(); found {
					if err := os.WriteFile(name, []byte(b.text()), 0o644); err != nil {
						t.Fatal(err)
					}
				}
				commands := b.commands()
				for n, line := range commands {
					c := command{program: program, line: line, statusFile: filepath.Join(t.TempDir(), "statuses")}
					if n == len(commands)-1 && k+1 < len(p.blocks) && slices.Contains(p.blocks[k+1].info, "output") {
						c.checkOutput(t, p.blocks[k+1])
					} else {
						c.runInTerminal(t)
					}
				}
			}
		})
	}
}

// A command is a line of the manual, for a real shell to run.
type command struct{ program, line, statusFile string }

// script records the status of every call, since a pipeline tells only its last.
func (c command) script() string {
	return fmt.Sprintf("export HOME=\"$PWD\"\npivotlab() { %q \"$@\"; echo $? >>%q; }\n%s\n", c.program, c.statusFile, c.line)
}

func (c command) checkStatus(t *testing.T, output string) {
	t.Helper()
	want := "0"
	if stated := statedStatus.FindStringSubmatch(c.line); stated != nil {
		want = stated[1]
	}
	recorded, err := os.ReadFile(c.statusFile)
	if got := slices.Compact(strings.Fields(string(recorded))); err != nil || !slices.Equal(got, []string{want}) {
		t.Errorf("%s\nexited with %v, want %s:\n%s", c.line, got, want, output)
	}
}

// runInTerminal runs the command as a reader would, and quits the screen if one opens.
func (c command) runInTerminal(t *testing.T) {
	t.Helper()
	const prompt = "the shell is back"
	tm := launch(t, "/bin/sh", "-c", c.script()+"echo; echo "+prompt)
	var screen string
	var opened bool
	tm.await("a screen or the end of "+c.line, func() bool {
		screen, opened = tm.screen.String(), tm.screen.IsAltScreen()
		return opened && strings.TrimSpace(screen) != "" || strings.Contains(screen, prompt)
	})
	if opened {
		tm.expect("\x03", prompt)
	}
	tm.endsCleanly(0)
	c.checkStatus(t, screen)
}

func (c command) checkOutput(t *testing.T, shown block) {
	t.Helper()
	shell := exec.Command("/bin/sh", "-c", c.script())
	shell.Env = []string{"LANG=C.UTF-8", "PIVOTLAB_HOME=" + t.TempDir()}
	output, err := shell.CombinedOutput()
	if err != nil {
		t.Errorf("%s: %v", c.line, err)
	}
	c.checkStatus(t, string(output))
	pattern := strings.ReplaceAll("\n"+regexp.QuoteMeta(shown.text()), "\n…\n", `\n(.*\n)*`)
	if !regexp.MustCompile(`^` + pattern + `$`).MatchString("\n" + string(output)) {
		t.Errorf("%s\nprints:\n%s\nbut the page shows:\n%s", c.line, output, shown.text())
	}
}

var (
	link        = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	heading     = regexp.MustCompile(`^#+ +(.*\S)`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

// anchors names the headings as GitHub does.
func (p page) anchors() []string {
	var anchors []string
	for _, line := range p.prose {
		if title := heading.FindStringSubmatch(line); title != nil {
			anchors = append(anchors, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(title[1]), ""), " ", "-"))
		}
	}
	return anchors
}

func TestDocsLinksResolve(t *testing.T) {
	for _, p := range manual(t) {
		for _, match := range link.FindAllStringSubmatch(strings.Join(p.prose, "\n"), -1) {
			target := match[1]
			if strings.Contains(target, ":") { // an address elsewhere
				continue
			}
			file, anchor, _ := strings.Cut(target, "#")
			path := p.path
			if file != "" {
				path = filepath.Join(filepath.Dir(p.path), file)
			}
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s links to %s: %v", p.path, target, err)
			} else if anchor != "" && !slices.Contains(readPage(t, path).anchors(), anchor) {
				t.Errorf("%s links to %s, but there is no such heading", p.path, target)
			}
		}
	}
}
