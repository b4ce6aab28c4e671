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
	show := func(list []key.Binding) Text {
		var items []Text
		for _, b := range list {
			items = append(items, F("{} {}", Words(b.Help().Key).In(Strong), Words(b.Help().Desc).In(Muted)))
		}
		return Cat(Space(1), Join(Space(2), items...))
	}
	for n := len(bindings); ; n-- {
		if bar := show(append(bindings[:n:n], closing...)); n == 0 || a.glyphs.Width(bar) <= a.width {
			return bar
		}
	}
}
