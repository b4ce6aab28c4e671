package window

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
)

// General is the heading of the actions that every screen has.
const General = "General"

// Actions returns all that can be done at this moment, with the keys that do it.
func (w *Model) Actions() []keys.Action {
	own := w.Top().Actions()
	return keys.InForce(slices.Concat(own, w.general(own)), w.Typing())
}

// general returns the actions of every screen, but for those whose key the screen's own actions use.
func (w *Model) general(own []keys.Action) []keys.Action {
	const several = 6 // with fewer functions, the key bar need not point to the : list
	listed := 0
	for _, a := range own {
		if a.Listed() {
			listed++
		}
	}
	isTeaching := slices.ContainsFunc(own, func(a keys.Action) bool { return slices.Equal(a.Keys, keys.Glossary) }) // its hint takes that room
	back := keys.Action{Keys: keys.Back, Does: "go back", Bar: keys.Timely.Hint("back").If(w.Below() != nil), Do: w.Back}
	glossary := w.GlossaryAction(keys.Hint{})
	actions := keys.For(General,
		back,
		glossary,
		keys.Action{
			Keys: keys.List, Family: ":", Does: "search all you can do",
			Bar: keys.More.Hint("more").If(listed >= several && !isTeaching), Do: func() { w.Push(w.List()) },
		},
		keys.Action{Keys: keys.Help, Does: "list the keys", Detail: "help", Bar: keys.Always.Hint("keys"), Do: func() { w.Push(w.Help()) }},
		keys.Action{Keys: keys.Quit, Does: "quit", Bar: keys.Always.Hint("quit"), Do: w.quit})
	if w.Typing() {
		back.Bar = keys.Always.Hint("back")
		actions = []keys.Action{back, glossary}
	}
	return slices.DeleteFunc(actions, func(general keys.Action) bool {
		return slices.ContainsFunc(own, func(a keys.Action) bool { return slices.Contains(a.Keys, general.Keys[0]) })
	})
}

// GlossaryAction opens the glossary. Every screen has it, and one that wants it on the key bar lists it with a hint.
func (w *Model) GlossaryAction(bar keys.Hint) keys.Action {
	return keys.Action{
		Keys: keys.Glossary, Does: "open the glossary", Detail: "what a word or term means", Purpose: General,
		Bar: bar, Do: func() { w.Push(w.Glossary()) },
	}
}

// isOwnKey reports whether the screen in sight has a use of its own for a key.
func (w *Model) isOwnKey(msg tea.Msg) bool {
	return slices.ContainsFunc(w.Top().Actions(), func(a keys.Action) bool { return a.Keys.Match(msg) })
}

// Perform does the first action whose key the message is, and reports whether there was one.
func (w *Model) Perform(msg tea.Msg, actions []keys.Action) bool {
	k := slices.IndexFunc(actions, func(a keys.Action) bool { return a.Keys.Match(msg) })
	switch {
	case k < 0:
		return false
	case actions[k].Unavailable != "":
		w.Say(Words(actions[k].Unavailable))
	default:
		actions[k].Do()
	}
	return true
}
