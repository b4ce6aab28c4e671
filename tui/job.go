package tui

import (
	"context"
	"sync/atomic"
	"time"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
)

// A job is long work in the background. One runs at a time.
type job struct {
	counts   string // what progress counts
	progress atomic.Int64
	cancel   context.CancelFunc
	result   chan outcome
}

// An outcome is what a job hands back: code to run on the interface's own goroutine.
type outcome func()

type jobMsg struct {
	job     *job
	outcome outcome // nil while it is still at work
}

// work runs a task that must not touch the screens. If it is not done at once,
// the key bar shows its progress and esc ends its context.
func (a *app) work(counts string, task func(ctx context.Context, progress func(int)) outcome) {
	ctx, cancel := context.WithCancel(context.Background())
	j := &job{counts: counts, cancel: cancel, result: make(chan outcome, 1)}
	go func() {
		defer func() {
			if r := recover(); r != nil {
				j.result <- func() { panic(r) } // where the terminal gets restored
			}
		}()
		j.result <- task(ctx, func(n int) { j.progress.Store(int64(n)) })
	}()
	a.job = j
	a.pollJob(j.wait(12 * time.Millisecond))
}

func (j *job) wait(patience time.Duration) jobMsg {
	select {
	case result := <-j.result:
		return jobMsg{j, result}
	case <-time.After(patience):
		return jobMsg{job: j}
	}
}

func (a *app) pollJob(msg jobMsg) {
	if msg.outcome == nil {
		a.command(func() tea.Msg { return msg.job.wait(100 * time.Millisecond) })
		return
	}
	msg.job.cancel()
	a.job = nil
	msg.outcome()
}

func (j *job) status() Text {
	return F(" {}  {} {}", F("Working: {} {}", Count(int(j.progress.Load())), Words(j.counts)).In(Accent), Words("esc").In(Strong), Words("stop").In(Muted))
}
