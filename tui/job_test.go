package tui

import "testing"

func TestALongRunCanBeStoppedAndSteppedBack(t *testing.T) {
	s := stepping(t, "klee-minty-30").press("n n")
	s.Update(keyMsg("end"))
	s.shows("Working:", "esc stop").press("esc").shows("Stopped after")
	walker := s.top().(*stepper)
	stoppedAt := walker.step().Pivots
	if s.press("p"); walker.step().Pivots != stoppedAt-1 {
		t.Errorf("one back from pivot %d is pivot %d", stoppedAt, walker.step().Pivots)
	}
}
