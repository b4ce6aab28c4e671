package tui

import (
	"charm.land/bubbles/v2/key"

	. "pivotlab/internal/markup"
)

func bind(label, does string, keys ...string) key.Binding {
	return key.NewBinding(key.WithKeys(keys...), key.WithHelp(label, does))
}

// described returns a binding with other words for what it does here.
func described(b key.Binding, does string) key.Binding {
	b.SetHelp(b.Help().Key, does)
	return b
}

// The keys of every screen.
var (
	keyQuit      = bind("q", "quit", "q")
	keyInterrupt = bind("ctrl+c", "quit", "ctrl+c")
	keyBack      = bind("esc", "back", "esc")
	keyHelp      = bind("?", "keys", "?")
	keyUp        = bind("↑↓", "choose", "up", "shift+tab")
	keyDown      = bind("↑↓ tab", "move among the choices", "down", "tab")
	keyTake      = bind("enter", "take it", "enter")
	keyNext      = bind("→", "next", "right", "space", "pgdown")
	keyPrevious  = bind("←", "back", "left", "pgup")
	keyFirst     = bind("home", "first step", "home")
	keyLast      = bind("end", "last step", "end")
)

// keyBar shows as many of the screen's keys as fit, and always the way out.
func (a *app) keyBar() Text {
	bindings, _ := a.top().keys()
	closing := []key.Binding{keyHelp, keyQuit}
	if a.typing() {
		closing = []key.Binding{keyBack}
	}
	show := func(b key.Binding) Text {
		return F("{} {}", Words(b.Help().Key).In(Strong), Words(b.Help().Desc).In(Muted))
	}
	gap := Space(2)
	var shown, wayOut []Text
	for _, b := range closing {
		wayOut = append(wayOut, show(b))
	}
	room := a.width - 1 - a.glyphs.Width(Join(gap, wayOut...))
	for _, b := range bindings {
		item := show(b)
		if room -= a.glyphs.Width(item) + a.glyphs.Width(gap); room < 0 {
			break
		}
		shown = append(shown, item)
	}
	return Cat(Space(1), Join(gap, append(shown, wayOut...)...))
}
