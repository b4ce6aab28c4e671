//go:build unix

package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// A terminal runs the built program in a real pseudo-terminal and emulates its screen.
type terminal struct {
	*testing.T
	cmd         *exec.Cmd
	master, tty *os.File
	before      *term.State
	mutex       sync.Mutex
	screen      *vt.Emulator
}

func (t *terminal) Write(output []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.screen.Write(output)
}

func launch(t *testing.T, program string, args ...string) *terminal {
	t.Helper()
	return launchWith(t, nil, program, args...)
}

// launchWith lays some variables over the usual environment.
func launchWith(t *testing.T, env []string, program string, args ...string) *terminal {
	t.Helper()
	master, tty, err := pty.Open()
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	tm := &terminal{T: t, cmd: exec.Command(program, args...), master: master, tty: tty, screen: vt.NewEmulator(80, 24)}
	tm.cmd.Env = append([]string{"TERM=xterm-256color", "LANG=C.UTF-8", "PIVOTLAB_HOME=" + t.TempDir()}, env...)
	tm.cmd.Stdin, tm.cmd.Stdout, tm.cmd.Stderr = tty, tty, tty
	tm.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	tm.before, err = term.GetState(tty.Fd())
	if err := errors.Join(err, pty.Setsize(master, &pty.Winsize{Cols: 80, Rows: 24}), tm.cmd.Start()); err != nil {
		t.Fatal(err)
	}
	go func() { _, _ = io.Copy(tm, master) }()
	go func() { _, _ = io.Copy(master, tm.screen) }() // the emulator answers the program's questions
	t.Cleanup(func() {
		_ = tm.cmd.Process.Kill()
		_, _ = tm.cmd.Process.Wait() // so that it writes nothing while its folder is removed
		_, _ = tty.Close(), master.Close()
	})
	return tm
}

func (t *terminal) await(what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(5 * time.Millisecond) {
		t.mutex.Lock()
		done, screen := holds(), t.screen.String()
		t.mutex.Unlock()
		if done {
			return
		}
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s:\n%s", what, screen)
		}
	}
}

// expect types keys, then waits until the screen shows all the texts.
func (t *terminal) expect(keys string, texts ...string) *terminal {
	t.Helper()
	if _, err := t.master.WriteString(keys); err != nil {
		t.Fatal(err)
	}
	for _, text := range texts {
		t.await(text, func() bool { return strings.Contains(strings.Join(strings.Fields(t.screen.String()), " "), text) })
	}
	return t
}

func (t *terminal) hasColour() bool {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for y := range t.screen.Height() {
		for x := range t.screen.Width() {
			if cell := t.screen.CellAt(x, y); cell != nil && cell.Style.Fg != nil {
				return true
			}
		}
	}
	return false
}

// endsCleanly waits for the program, and checks that it left the terminal as it found it.
func (t *terminal) endsCleanly(status int) {
	t.Helper()
	if _ = t.cmd.Wait(); t.cmd.ProcessState.ExitCode() != status {
		t.Errorf("ended with %v, want status %d", t.cmd.ProcessState, status)
	}
	t.await("the ordinary screen and cursor", func() bool { return !t.screen.IsAltScreen() && !t.screen.CursorHidden() })
	if after, err := term.GetState(t.master.Fd()); err != nil || *after != *t.before {
		t.Errorf("the terminal's modes were not restored: %v", err)
	}
}

func holdsUnsaved(home, text string) bool {
	paths, _ := filepath.Glob(filepath.Join(home, "unsaved", "*.json"))
	return slices.ContainsFunc(paths, func(path string) bool {
		data, _ := os.ReadFile(path)
		return strings.Contains(string(data), text)
	})
}

func TestInARealTerminal(t *testing.T) {
	const right, left, end = "\x1b[C", "\x1b[D", "\x1b[F"
	program := filepath.Join(t.TempDir(), "pivotlab")
	if output, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	t.Run("dorian", func(t *testing.T) {
		launch(t, program, "dorian").expect("", "Advertising on television").
			expect(right+right, "Primal", "Dual", "x₃ = −28").expect("n", "w = −28").expect(right+right, "[x₄ leaves]").
			expect(left, "[x₁ enters]").expect("nn", "w = 0").expect(end, "Optimal: z = 320", "x₁ = 18/5, x₂ = 7/5").expect("q").endsCleanly(0)
	})
	t.Run("diet", func(t *testing.T) {
		launch(t, program, "diet").expect("", "The cheapest dinner").expect("nnn", "w = −1045000/7217", "Primal", "Solve the row").expect(right, "Dual").
			expect(end, "Optimal: z = 325", "Another optimal point").expect("\x03").endsCleanly(0)
	})
	t.Run("cycling", func(t *testing.T) {
		launch(t, program, "cycling").expect("", "Beale").expect("nn", "degenerate").expect("nnnnnn", "A basis repeats").
			expect(end, "Optimal: z = −5/4").expect("q").endsCleanly(0)
	})
	t.Run("klee-minty", func(t *testing.T) {
		launch(t, program, "klee-minty", "--ascii").expect("", "cube").expect("nnnn", "z = 1000").
			expect(end, "Optimal: z = 10000", "after 7 pivots").expect("q").endsCleanly(0)
	})
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		t.Run(signal.String(), func(t *testing.T) {
			tm := launch(t, program).expect("", "first-pivots")
			if err := tm.cmd.Process.Signal(signal); err != nil {
				t.Fatal(err)
			}
			tm.endsCleanly(0)
		})
	}
	t.Run("a long solve shows progress and stops on Ctrl-C", func(t *testing.T) {
		launch(t, program, "solve", "klee-minty-30", "--max-pivots", "2000000000").expect("", "pivots so far").
			expect("\x03", "Stopped: no verdict").endsCleanly(130)
	})
	t.Run("work that counts nothing shows its time", func(t *testing.T) {
		endless := filepath.Join(t.TempDir(), "pipe") // that nothing writes to
		if err := syscall.Mkfifo(endless, 0o600); err != nil {
			t.Fatal(err)
		}
		launch(t, program, "solve", endless).expect("", "Working for").expect("\x03").endsCleanly(-1)
	})
	t.Run("esc stops a long run on screen", func(t *testing.T) {
		launch(t, program, "klee-minty-30").expect("", "cube").expect(end, "Working").
			expect("\x1b", "Stopped after").expect(left, "leaves]").expect("q").endsCleanly(0)
	})
	t.Run("a dumb terminal gets the steps in print", func(t *testing.T) {
		launchWith(t, []string{"TERM=dumb"}, program, "dorian").expect("", "Optimal: z = 320").endsCleanly(0)
		launchWith(t, []string{"TERM=dumb"}, program, "practice").expect("", "TERM=dumb").endsCleanly(2)
	})
	t.Run("any NO_COLOR counts", func(t *testing.T) {
		for value, want := range map[string]bool{"": true, "1": false, "0": false, "please": false} {
			if got := launchWith(t, []string{"NO_COLOR=" + value}, program).expect("", "first-pivots").hasColour(); got != want {
				t.Errorf("NO_COLOR=%s: colour is %v", value, got)
			}
		}
	})
	t.Run("Ctrl-Z suspends a shell's job", func(t *testing.T) {
		tm := launchWith(t, []string{"PROGRAM=" + program, "PS1=ready>"}, "sh", "-i").expect("", "ready>").
			expect("$PROGRAM\n", "first-pivots").expect("\x1a", "Stopped").expect("fg; echo status=$?\n", "first-pivots")
		tm.expect("emax x7", "max x7").expect("\x1a8", "max x8") // in the editor it undoes
		tm.expect("\x03", "Are you sure?").expect("y", "status=0")
	})
	t.Run("Ctrl-Z does nothing without a shell", func(t *testing.T) {
		launch(t, program).expect("", "first-pivots").expect("\x1a").expect("e", "A new problem").expect("\x03").endsCleanly(0)
	})
	for name, end := range map[string]func(*terminal) error{
		"the terminal is closed": func(tm *terminal) error { return tm.cmd.Process.Signal(syscall.SIGHUP) },
		"the program is killed":  func(tm *terminal) error { return tm.cmd.Process.Kill() },
	} {
		t.Run("unsaved text is offered after "+name, func(t *testing.T) {
			home := t.TempDir()
			start := func() *terminal { return launchWith(t, []string{"PIVOTLAB_HOME=" + home}, program) }
			first := start().expect("", "first-pivots").expect("emax 3wheat", "max 3wheat")
			first.await("the text to be kept", func() bool { return holdsUnsaved(home, "max 3wheat") })
			start().expect("", "first-pivots").expect("q").endsCleanly(0) // live work is not offered
			if err := end(first); err != nil {
				t.Fatal(err)
			}
			_ = first.cmd.Wait()
			start().expect("", "Unsaved work", "max 3wheat").expect("\r", "not saved", "max 3wheat").
				expect("\x03", "Are you sure?").expect("y").endsCleanly(0)
			start().expect("", "first-pivots").expect("q").endsCleanly(0)
		})
	}
	t.Run("a second Ctrl-C leaves practice, which is then offered", func(t *testing.T) {
		env := []string{"PIVOTLAB_HOME=" + t.TempDir()}
		launchWith(t, env, program, "practice", "--hard", "first-pivots").expect("", "Write the first").
			expect("77 - x1", "77 - x1").expect("\x03", "Are you sure?").expect("\x03").endsCleanly(0)
		launchWith(t, env, program).expect("", "Practice: first-pivots").expect("\r", "Write the first", "77 - x1")
	})
	t.Run("a closed pipe ends quietly", func(t *testing.T) {
		output, err := exec.Command("sh", "-c", `"$0" solve klee-minty-30 --steps | head -1`, program).CombinedOutput()
		if err != nil || strings.Count(string(output), "\n") != 1 {
			t.Errorf("%v: %q", err, output)
		}
	})
}
