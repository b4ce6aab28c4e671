package tui

import (
	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
)

// A scroller shows part of a long text, and says that there is more.
type scroller struct {
	offset     int
	last, page int // as of the last drawing
}

func (s *scroller) window(lines []Text, room int) []Text {
	s.page, s.last = max(room-1, 1), 0
	if len(lines) > room {
		s.last = (len(lines) - 1) / s.page * s.page // whole pages, so that going back retraces them
	}
	if s.offset = min(s.offset, s.last); s.last == 0 {
		return lines
	}
	mark := F("▼ {} more", Counted(len(lines)-s.offset-s.page, "line"))
	if s.offset+s.page >= len(lines) {
		mark = F("▲ {} above", Counted(s.offset, "line"))
	}
	return append(fill(lines[s.offset:], s.page), Cat(Space(2), mark.In(Accent)))
}

func (s *scroller) overflows() bool { return s.last > 0 }

// by scrolls and reports whether anything moved.
func (s *scroller) by(lines int) bool {
	before := s.offset
	s.offset = min(max(s.offset+lines, 0), s.last)
	return s.offset != before
}

func wheel(msg tea.MouseWheelMsg) int {
	switch msg.Button {
	case tea.MouseWheelUp:
		return -1
	case tea.MouseWheelDown:
		return 1
	default:
		return 0
	}
}

// movement reads the keys that move through a list, a page of which has so many items.
func movement(msg tea.Msg, page int) (by int, moves bool) {
	switch msg := msg.(type) {
	case tea.MouseWheelMsg:
		return wheel(msg), true
	case tea.KeyPressMsg:
		for _, m := range []struct {
			binding key.Binding
			by      int
		}{{keyUp, -1}, {keyDown, 1}, {keyPrevious, -page}, {keyNext, page}, {keyFirst, -Unlimited}, {keyLast, Unlimited}} {
			if key.Matches(msg, m.binding) {
				return m.by, true
			}
		}
	}
	return 0, false
}

func (s *scroller) update(msg tea.Msg) bool {
	by, moves := movement(msg, s.page)
	s.by(by)
	return moves
}
