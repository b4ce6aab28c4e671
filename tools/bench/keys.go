package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/creack/pty"
)

// A counter is the bare Bubble Tea program: it shows how many keys were pressed.
type counter int

func (counter) Init() tea.Cmd { return nil }

func (c counter) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if _, isKey := msg.(tea.KeyPressMsg); isKey {
		c++
	}
	return c, nil
}

func (c counter) View() tea.View {
	view := tea.NewView(strconv.Itoa(int(c)))
	view.AltScreen = true
	return view
}

func runBare() error {
	_, err := tea.NewProgram(counter(0)).Run()
	return err
}

// keys times each → from its writing to a pseudo-terminal until the first output.
func (b bench) keys() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	dense := filepath.Join(b.folder, "dense.lp")
	if err := os.WriteFile(dense, packing(100, 100, 100), 0o644); err != nil {
		return err
	}
	fmt.Printf("%-28s %8s %8s %8s %8s\n", "key to output, in ms", "keys", "mean", "slowest", "ratio")
	for _, size := range []pty.Winsize{{Cols: 80, Rows: 24}, {Cols: 160, Rows: 50}} {
		var bare float64
		for _, subject := range []struct {
			name    string
			presses int // which all change the screen
			command []string
		}{
			{"bare", 12, []string{self, "-bare"}},
			{"dorian", 12, []string{b.program, "dorian"}},
			{"dense 100 x 100", 60, []string{b.program, dense}},
		} {
			var times []float64
			for range b.runs {
				took, err := b.press(subject.command, size, subject.presses)
				if err != nil {
					return fmt.Errorf("%v: %w", subject.command, err)
				}
				times = append(times, took...)
			}
			if bare == 0 {
				bare = mean(times)
			}
			name := fmt.Sprintf("%s, %d x %d", subject.name, size.Cols, size.Rows)
			fmt.Printf("%-28s %8d %8.1f %8.1f %8.2f\n", name, len(times), mean(times), slices.Max(times), mean(times)/bare)
		}
	}
	return nil
}

func mean(numbers []float64) float64 {
	sum := 0.0
	for _, x := range numbers {
		sum += x
	}
	return sum / float64(len(numbers))
}

// press runs a command in a pseudo-terminal, and returns the milliseconds that each key took.
func (b bench) press(command []string, size pty.Winsize, presses int) ([]float64, error) {
	cmd := exec.Command(command[0], command[1:]...)
	home, err := os.MkdirTemp(b.folder, "home")
	if err != nil {
		return nil, err
	}
	cmd.Env = append(os.Environ(), "TERM=xterm-256color", "LANG=C.UTF-8", "PIVOTLAB_HOME="+home)
	terminal, err := pty.StartWithSize(cmd, &size)
	if err != nil {
		return nil, err
	}
	defer terminal.Close()
	defer func() { _, _ = cmd.Process.Kill(), cmd.Wait() }() // it has no more to tell
	output := timesOfOutput(terminal)
	<-output
	awaitQuiet(output, 500*time.Millisecond)
	var times []float64
	for range presses {
		began := time.Now()
		if _, err := terminal.WriteString("\x1b[C"); err != nil {
			return nil, err
		}
		select {
		case at := <-output:
			times = append(times, at.Sub(began).Seconds()*1000)
		case <-time.After(2 * time.Second):
			return nil, errors.New("a key changed nothing")
		}
		// The pause is random, so that a key falls anywhere between two frames.
		awaitQuiet(output, 40*time.Millisecond+rand.N(time.Second/30))
	}
	return times, nil
}

// timesOfOutput tells when a terminal was written to, until it is closed.
func timesOfOutput(terminal *os.File) <-chan time.Time {
	times := make(chan time.Time, 1024)
	go func() {
		defer close(times)
		for buffer := make([]byte, 1<<16); ; {
			if _, err := terminal.Read(buffer); err != nil {
				return
			}
			times <- time.Now()
		}
	}()
	return times
}

func awaitQuiet(output <-chan time.Time, quiet time.Duration) {
	for isOpen := true; isOpen; {
		select {
		case _, isOpen = <-output:
		case <-time.After(quiet):
			return
		}
	}
}
