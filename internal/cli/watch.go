package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"sync/atomic"
	"time"
)

// exitInterrupted is the status with which a shell reports Ctrl-C.
const exitInterrupted = 130

// timeToWindUp is how long work may take after Ctrl-C to say how far it came. One step of a large problem can take longer.
const timeToWindUp = 100 * time.Millisecond

// A watch counts the parts of long work for the progress line, and ends its context on Ctrl-C.
// Without one, Ctrl-C ends the program at once.
type watch struct {
	ctx      context.Context
	progress atomic.Int64
	stop     func() // it may be called again
	caught   atomic.Bool
}

func (p *program) watch(counts string) *watch {
	collectLessOften()
	ctx, cancel := context.WithCancel(context.Background())
	w := &watch{ctx: ctx}
	p.progress.describeBy(func() string { return fmt.Sprintf("%d %s so far", w.progress.Load(), counts) })
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		interrupt := make(chan os.Signal, 1)
		signal.Notify(interrupt, os.Interrupt)
		select {
		case <-ctx.Done():
			signal.Stop(interrupt)
			if len(interrupt) == 0 {
				return
			}
		case <-interrupt:
			signal.Stop(interrupt)
		}
		w.caught.Store(true)
		cancel()
		time.AfterFunc(timeToWindUp, p.giveUp)
	}()
	w.stop = func() {
		cancel()
		<-ended
		p.progress.describeBy(nil)
	}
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

// giveUp ends the program without waiting for its work.
func (p *program) giveUp() {
	go p.tell("Stopped: no verdict, and the output is not complete.") // a stalled terminal must not hold up the exit
	time.Sleep(timeToWindUp / 10)
	os.Exit(exitInterrupted)
}
