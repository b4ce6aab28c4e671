package tui

import (
	"slices"

	. "pivotlab/internal/markup"
)

func (s *stepper) HidesKeyBar() bool { return s.win.Presenting() }

func (s *stepper) togglePresenting() {
	s.win.SetPresenting(!s.win.Presenting())
	if s.win.Presenting() {
		s.win.Say(Words("Each choice now waits for a key, so you can ask the class. P ends this."))
	}
	s.cursor.HeldBack = false
}

// turnLecture goes to the problem before or after this one on the command line.
func (s *stepper) turnLecture(by int) {
	lecture := s.app.lecture
	k := slices.Index(lecture, s.win.Top())
	if k >= 0 && 0 <= k+by && k+by < len(lecture) {
		s.win.Replace(lecture[k+by])
	}
}

func (s *stepper) lecturePlace() Text {
	lecture := s.app.lecture
	if k := slices.Index(lecture, s.win.Top()); k >= 0 && len(lecture) > 1 {
		return F("{}/{}", Count(k+1), Count(len(lecture)))
	}
	return nil
}
