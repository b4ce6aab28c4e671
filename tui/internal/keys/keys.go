// Package keys ties keys to what they do, and names the keys that all screens share.
package keys

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/markup"
)

// Keys are alternatives for one action, by Bubble Tea's names. The first is the one to show.
type Keys []string

// Of returns keys by their names.
func Of(names ...string) Keys { return names }

// The keys of every screen.
var (
	Quit        = Of("q")
	Interrupt   = Of("ctrl+c")
	Suspend     = Of("ctrl+z")
	Back        = Of("esc")
	Help        = Of("?")
	List        = Of(":")
	Glossary    = Of("f1", "ctrl+g")
	Up          = Of("up", "shift+tab")
	Down        = Of("down", "tab")
	Take        = Of("enter")
	Next        = Of("right", "space", "pgdown")
	Previous    = Of("left", "pgup")
	First       = Of("home")
	Last        = Of("end")
	ScrollLeft  = Of("H", "shift+left")
	ScrollRight = Of("L", "shift+right")
	ScrollUp    = Of("K", "shift+up")
	ScrollDown  = Of("J", "shift+down")
)

// Match reports whether a message is the press of one of the keys.
func (k Keys) Match(msg tea.Msg) bool {
	press, isKey := msg.(tea.KeyPressMsg)
	return isKey && slices.Contains(k, press.String())
}

var spelling = strings.NewReplacer("pgup", "PgUp", "pgdown", "PgDn", "left", "←", "right", "→", "up", "↑", "down", "↓", "f1", "F1", "f5", "F5")

// String returns the keys as they are shown.
func (k Keys) String() string { return spelling.Replace(strings.Join(k, " ")) }

// UpDown returns the two actions of ↑ and ↓, which are explained as one.
func UpDown(does string, bar Hint, move func(by int)) []Action {
	return []Action{
		{Keys: Down, Family: "↑↓ tab", Does: does, Bar: bar, Do: func() { move(1) }},
		{Keys: Up, Do: func() { move(-1) }},
	}
}

// Wheel returns how many lines a turn of the wheel moves down.
func Wheel(msg tea.MouseWheelMsg) int {
	switch msg.Button {
	case tea.MouseWheelUp:
		return -1
	case tea.MouseWheelDown:
		return 1
	default:
		return 0
	}
}

// Paging returns the actions that move through a list or a text, a page of which has so many lines.
func Paging(does string, bar Hint, page int, move func(by int)) []Action {
	return append(UpDown(does, bar, move),
		Action{Keys: Next, Family: "PgUp PgDn", Does: "a page up or down", Do: func() { move(page) }},
		Action{Keys: Previous, Do: func() { move(-page) }},
		Action{Keys: First, Family: "home end", Does: "to the top or bottom", Do: func() { move(-markup.Unlimited) }},
		Action{Keys: Last, Do: func() { move(markup.Unlimited) }})
}
