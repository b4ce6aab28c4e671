package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"time"
)

// exitInterrupted is the status with which a shell reports Ctrl-C.
const exitInterrupted = 130

// A watch shows the progress of long work on a terminal, and ends its context on Ctrl-C.
type watch struct {
	ctx      context.Context
	progress atomic.Int64
	stop     func() // clears the progress line; it may be called again
	caught   atomic.Bool
}

func (p *program) watch(counts string, showProgress bool) *watch {
	collectLessOften()
	ctx, cancel := context.WithCancel(context.Background())
	w := &watch{ctx: ctx}
	done, ended := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(ended)
		interrupt, ticks, line := make(chan os.Signal, 1), time.NewTicker(250*time.Millisecond), ""
		signal.Notify(interrupt, os.Interrupt)
		defer signal.Stop(interrupt)
		defer ticks.Stop()
		defer cancel()
		for working := true; working; {
			select {
			case <-done:
				working = false
			case <-interrupt:
				working = false
				w.caught.Store(true)
			case <-ticks.C:
				if showProgress && isTerminal(p.stderr) && !isDumb() {
					line = fmt.Sprintf("%d %s so far; Ctrl-C stops", w.progress.Load(), counts)
					_, _ = fmt.Fprint(p.stderr, "\r", line)
				}
			}
		}
		if line != "" {
			_, _ = fmt.Fprintf(p.stderr, "\r%*s\r", len(line)+2, "")
		}
	}()
	w.stop = sync.OnceFunc(func() { close(done); <-ended })
	return w
}

func (w *watch) count(n int) { w.progress.Store(int64(n)) }

func (w *watch) interrupted() bool { return w.caught.Load() }

// explain turns the error of work that Ctrl-C stopped into the status for that.
func (w *watch) explain(err error) error {
	if w.interrupted() {
		return exitError(exitInterrupted)
	}
	return err
}

// unlessInterrupted returns what work returns, but does not wait for it after Ctrl-C.
// It is for work with parts that no context reaches, and that writes nothing.
func unlessInterrupted[T any](w *watch, work func() (T, error)) (T, error) {
	var result, none T
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = work()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-w.ctx.Done():
		return none, w.ctx.Err()
	}
}
