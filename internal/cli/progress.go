package cli

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"sync"
	"time"
)

// quietTime is how long a command must have printed nothing before its progress is shown, and how often that is renewed.
const quietTime = 250 * time.Millisecond

// A progressLine tells on the terminal that a command is still at work, whichever command it is.
// All other output passes through it, so that it is out of the way first.
type progressLine struct {
	terminal io.Writer
	began    time.Time

	lock     sync.Mutex
	timer    *time.Timer // nil if nothing is to be shown, for now or for good
	midLine  bool        // other output has left the cursor within a line
	shown    int         // the width of what stands on the terminal
	describe func() string
}

// newProgressLine returns a line that stays away unless standard error is a terminal.
func newProgressLine(stderr io.Writer) *progressLine {
	l := &progressLine{terminal: stderr, began: time.Now()}
	l.lock.Lock()
	defer l.lock.Unlock()
	if isTerminal(stderr) && !isDumb() {
		l.timer = time.AfterFunc(quietTime, l.show)
	}
	return l
}

func (l *progressLine) show() {
	l.lock.Lock()
	defer l.lock.Unlock()
	if l.timer == nil {
		return
	}
	l.timer.Reset(quietTime)
	if l.midLine {
		return
	}
	state := fmt.Sprintf("Working for %.1f s", time.Since(l.began).Seconds())
	if l.describe != nil {
		state = l.describe()
	}
	line := fmt.Sprintf("%-*s", l.shown, state+"; Ctrl-C stops")
	_, _ = fmt.Fprint(l.terminal, "\r", line)
	l.shown = len(line)
}

// erase needs the lock. It also takes away the ^C that the terminal may have added.
func (l *progressLine) erase() {
	if l.shown > 0 {
		_, _ = fmt.Fprintf(l.terminal, "\r%*s\r", l.shown+len("^C"), "")
	}
	l.shown = 0
}

// describeBy has the line tell how far the work has come, or with nil only how long it has taken.
func (l *progressLine) describeBy(describe func() string) {
	l.lock.Lock()
	defer l.lock.Unlock()
	l.describe = describe
}

// pause takes the line away until resume is called. It is for while something else has the terminal.
func (l *progressLine) pause() (resume func()) {
	l.lock.Lock()
	defer l.lock.Unlock()
	l.erase()
	timer := l.timer
	l.timer = nil
	return func() {
		l.lock.Lock()
		defer l.lock.Unlock()
		if l.timer = timer; timer != nil {
			timer.Reset(quietTime)
		}
	}
}

// end takes the line away for good.
func (l *progressLine) end() { l.pause() }

// beside returns a writer that the line makes way for. A pipe may lead to a pager, so its first output ends the line.
func (l *progressLine) beside(w io.Writer) io.Writer {
	file, isFile := w.(*os.File)
	if !isFile {
		return w
	}
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		return w
	}
	return lineSharer{l, file, isTerminal(file)}
}

type lineSharer struct {
	line       *progressLine
	out        io.Writer
	isTerminal bool
}

func (s lineSharer) Write(data []byte) (int, error) {
	l := s.line
	l.lock.Lock()
	defer l.lock.Unlock()
	l.erase()
	l.midLine = !bytes.HasSuffix(data, []byte("\n"))
	if !s.isTerminal {
		l.timer = nil
	} else if l.timer != nil {
		l.timer.Reset(quietTime)
	}
	return s.out.Write(data)
}
