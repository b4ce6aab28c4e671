package tui

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/rogpeppe/go-internal/txtar"

	"pivotlab/internal/course"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/fixtures/golden"
	"pivotlab/internal/integer"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
)

// TestGoldenScreens plays the script at the top of each NAME.txtar, among the
// files below it, and compares the screens with NAME.golden. A script's lines are:
//
//	open [FLAGS] [PROBLEM...]  start afresh at 80x24; for the flags see configure
//	size WxH                   resize the window
//	press KEYS                 press keys
//	show [KEYS]                press keys, then record the screen
//	each KEYS                  record the screen after each key
//	tones [KEYS]               as show, with {bad:…}, {good:…} and so on around what is coloured
//	busy KEY                   press a key and leave its long work running
//	status                     record the bottom line, with N for each number
//	type TEXT                  replace the line being typed
//	paste FILE                 paste a file
//	click TEXT                 click where the text first stands
//	until [TEXT]               in practice, answer rightly until a question with that text, or to the end
//	answer                     answer the open question rightly
func TestGoldenScreens(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(golden.Folder, "*.txtar"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases in %s: %v", golden.Folder, err)
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".txtar")
		t.Run(name, func(t *testing.T) {
			script, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			var screens string
			if t.Run("script", func(t *testing.T) { screens = playScript(t, script) }) {
				golden.Check(t, name, screens)
			}
		})
	}
}

// playScript changes the working folder until the test ends.
func playScript(t *testing.T, script *txtar.Archive) string {
	folder, err := os.MkdirTemp("", "") // shorter than t.TempDir, so that the picker's line does not wrap
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { os.RemoveAll(folder) })
	if err := txtar.Write(script, folder); err != nil {
		t.Fatal(err)
	}
	t.Chdir(folder)
	t.Setenv("PIVOTLAB_HOME", ".home")
	p := &player{t: t}
	for line := range strings.Lines(string(script.Comment)) {
		p.record.WriteString(line)
		if verb, rest, _ := strings.Cut(strings.TrimSpace(line), " "); verb != "" && verb != "#" {
			p.play(verb, rest)
		}
	}
	return strings.ReplaceAll(p.record.String(), folder, "FOLDER")
}

type player struct {
	t      *testing.T
	s      *session
	record strings.Builder
}

func (p *player) play(verb, rest string) {
	switch verb {
	case "open":
		p.s = start(p.t, configure(p.t, strings.Fields(rest)), 80, 24)
	case "size":
		var window tea.WindowSizeMsg
		if _, err := fmt.Sscanf(rest, "%dx%d", &window.Width, &window.Height); err != nil {
			p.t.Fatal(err)
		}
		p.s.send(window)
	case "press":
		p.s.press(rest)
	case "show":
		p.keep(p.s.press(rest).screen())
	case "each":
		for name := range strings.FieldsSeq(rest) {
			p.keep(p.s.press(name).screen())
		}
	case "tones":
		p.keep(p.s.press(rest).tones())
	case "busy":
		p.s.Update(keyMsg(rest))
	case "status":
		p.keep(digits.ReplaceAllString(lastLine(p.s.screen()), "N"))
	case "type":
		p.s.press("ctrl+u").paste(rest)
	case "paste":
		text, err := os.ReadFile(rest)
		if err != nil {
			p.t.Fatal(err)
		}
		p.s.paste(strings.TrimSuffix(string(text), "\n"))
	case "click":
		p.s.clickOn(rest)
	case "until":
		p.s.answerUntil(rest)
	case "answer":
		p.s.answer(p.s.openQuestion())
	default:
		p.t.Fatalf("a script has no verb %q", verb)
	}
}

var digits = regexp.MustCompile(`\d+`)

func lastLine(text string) string { return text[strings.LastIndex(text, "\n")+1:] }

// keep records a screen behind a margin, with a run of empty lines as their count.
func (p *player) keep(screen string) {
	empty := 0
	for line := range strings.SplitSeq(screen, "\n") {
		line = strings.TrimRight(line, " ")
		if line == "" {
			empty++
			continue
		}
		if empty > 1 {
			fmt.Fprintf(&p.record, "  ┊ (%d empty)\n", empty)
		} else if empty == 1 {
			p.record.WriteString("  ┃\n")
		}
		empty = 0
		p.record.WriteString("  ┃" + line + "\n")
	}
	p.record.WriteString("\n")
}

func (s *session) openQuestion() *widget.Asker {
	if sheet := s.worksheet(); sheet != nil {
		return sheet.Asker
	}
	return s.Top().(*practice).sheet.Asker
}

// tones returns the screen with the look of each span spelled out, but for the muted and strong ones.
func (s *session) tones() string {
	tones := map[markup.Tone]string{markup.Good: "good", markup.Bad: "bad", markup.Accent: "accent"}
	highlights := map[markup.Highlight]string{markup.Band: "band", markup.Selected: "selected"}
	var lines []string
	for _, line := range s.Frame() {
		var out strings.Builder
		for _, span := range line {
			look := []string{tones[span.Tone], highlights[span.Highlight]}
			if span.Hue != 0 {
				look = append(look, fmt.Sprint("hue", span.Hue))
			}
			look = slices.DeleteFunc(look, func(word string) bool { return word == "" })
			if text := s.Glyphs.Spell(span); len(look) == 0 || strings.TrimSpace(text) == "" {
				out.WriteString(text)
			} else {
				fmt.Fprintf(&out, "{%s:%s}", strings.Join(look, ","), text)
			}
		}
		lines = append(lines, out.String())
	}
	return strings.Join(lines, "\n")
}

// configure reads the words after "open". A problem is an example or one of the script's files.
func configure(t *testing.T, words []string) Config {
	var c Config
	flags := flag.NewFlagSet("open", flag.ContinueOnError)
	for name, value := range map[string]*bool{
		"practice": &c.Practice, "hard": &c.Hard, "strict": &c.Strict, "lessons": &c.Lessons,
		"present": &c.Present, "no-dual": &c.NoDual, "ascii": &c.ASCII,
	} {
		flags.BoolVar(value, name, false, "")
	}
	flags.Func("notation", "", func(name string) error {
		notation, err := walk.Choose(name, notation.All())
		c.Defaults = c.Defaults.InNotation(notation)
		return err
	})
	flags.Func("view", "", oneNamed(&c.Defaults.View, view.Modes()))
	flags.Func("start", "", oneNamed(&c.Defaults.Start, simplex.Starts()))
	flags.Func("rule", "", oneNamed(&c.Defaults.Rule, simplex.Rules()))
	flags.Func("integer", "", oneNamed(&c.Defaults.Integer, integer.Methods()))
	flags.Func("drill", "", oneNamed(&c.Drill, skill.All()))
	c.Seed = flags.Int64("seed", 0, "")
	flags.Func("lesson", "", func(name string) (err error) {
		c.Lessons = true
		c.Lesson, err = course.Find(name)
		return err
	})
	if err := flags.Parse(words); err != nil {
		t.Fatal(err)
	}
	for _, name := range flags.Args() {
		setup := c.Defaults
		setup.Name, setup.File = name, problemNamed(t, name)
		w, err := setup.Prepare()
		if err != nil {
			t.Fatal(err)
		}
		c.Walks = append(c.Walks, w)
	}
	return c
}

func oneNamed[T fmt.Stringer](target *T, values []T) func(string) error {
	return func(name string) (err error) {
		*target, err = walk.Choose(name, values)
		return err
	}
}

func problemNamed(t *testing.T, name string) *lpfile.File {
	if text, err := os.ReadFile(name); err == nil {
		return fixtures.File(t, string(text))
	}
	return fixtures.File(t, name)
}
