package tui

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// handleAndDraw does what the program does for a key, and returns how long that took.
func (s *session) handleAndDraw(msg tea.Msg) time.Duration {
	began := time.Now()
	s.deliver(msg)
	s.View()
	return time.Since(began)
}

func reportSlowest(b *testing.B, slowest time.Duration) {
	b.ReportMetric(slowest.Seconds()*1000, "slowest-ms")
}

// benchmarkWalk presses → through a whole walk, again and again. Each walk is
// new, so that the time of the pivots counts too.
func benchmarkWalk(b *testing.B, problem string, mode view.Mode, window size) {
	open := func() *session {
		return start(b, prepared(b, problem, walk.Setup{Options: view.Options{View: mode}}), window.width, window.height)
	}
	s, right, slowest := open(), keyMsg("right"), time.Duration(0)
	b.ReportAllocs()
	for b.Loop() {
		slowest = max(slowest, s.handleAndDraw(right))
		if s.Top().(*stepper).cursor.Beat == simplex.Proof {
			b.StopTimer()
			s = open()
			b.StartTimer()
		}
	}
	reportSlowest(b, slowest)
}

func benchmarkViews(b *testing.B, problem string, views ...view.Mode) {
	for _, view := range views {
		for _, window := range []size{{80, 24}, {160, 50}} {
			b.Run(fmt.Sprintf("%v/%dx%d", view, window.width, window.height), func(b *testing.B) { benchmarkWalk(b, problem, view, window) })
		}
	}
}

func BenchmarkKeyOnLectureExample(b *testing.B) {
	for _, name := range []string{"chemicals", "furniture", "auxiliary"} {
		b.Run(name, func(b *testing.B) { benchmarkViews(b, name, view.Dictionary, view.Tableau) })
	}
}

// denseProblem has n rows and n variables, and no coefficient is 0.
func denseProblem(n int) string {
	r := fixtures.Seeded(1)
	sum := func() string {
		terms := make([]string, n)
		for j := range terms {
			terms[j] = fmt.Sprintf("%d x%d", 1+r.IntN(99), j+1)
		}
		return strings.Join(terms, " + ")
	}
	lines := []string{"max " + sum()}
	for range n {
		lines = append(lines, fmt.Sprintf("%s <= %d", sum(), 5000+r.IntN(1000)))
	}
	return strings.Join(lines, "\n")
}

func BenchmarkKeyOnDense100(b *testing.B) {
	benchmarkViews(b, denseProblem(100), view.Dictionary, view.Tableau, view.Revised)
}

// BenchmarkStepBackFromLongWalk goes back pivot by pivot from the end of 65,535
// pivots, most of which have to be recomputed.
func BenchmarkStepBackFromLongWalk(b *testing.B) {
	s, back, slowest := stepping(b, "klee-minty-16"), keyMsg("p"), time.Duration(0)
	toEnd := s.handleAndDraw(keyMsg("end"))
	s.shows("pivot 65535")
	for b.Loop() {
		slowest = max(slowest, s.handleAndDraw(back))
	}
	s.lacks("pivot 65535")
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	runtime.KeepAlive(s)
	reportSlowest(b, slowest)
	b.ReportMetric(float64(memory.HeapAlloc)/1e6, "heap-MB")
	b.ReportMetric(toEnd.Seconds(), "end-s")
}
