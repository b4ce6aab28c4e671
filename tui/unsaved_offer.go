package tui

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/store"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
)

// An offer lists the unsaved work of earlier runs.
type offer struct {
	*widget.Menu
	keeper    *keeper
	leftovers []store.Leftover[unsavedWork]
}

func (k *keeper) offerLeftovers() {
	leftovers, warning := store.ClaimLeftovers[unsavedWork](unsavedVersion)
	k.Warn(warning)
	if len(leftovers) == 0 {
		return
	}
	menu := widget.NewMenu(k.Model, "Unsaved work", "pivotlab closed before this was saved. Open it to go on where you stopped.")
	o := &offer{Menu: menu, keeper: k, leftovers: leftovers}
	o.Extra = []keys.Action{
		{Keys: keys.Of("d"), Does: "discard this work", Bar: keys.Usual.Hint("discard"), Do: o.discard},
		{Keys: keys.Back, Does: "keep it for the next start", Bar: keys.Urgent.Hint("keep for later"), Do: o.postpone},
	}
	o.Sample = func(item, room int) []Text { return o.leftovers[item].Work.excerpt(k.Glyphs, k.Width, room) }
	o.list()
	k.Push(o)
}

func (o *offer) list() {
	o.Items = nil
	for _, l := range o.leftovers {
		written := Words(l.Written.Format("2 Jan, 15:04"))
		o.Items = append(o.Items, widget.Item{Label: l.Work.title(), Detail: written, Do: o.open})
	}
}

// take removes the chosen work from the list, and closes the list after the last.
func (o *offer) take() *store.Slot {
	slot := o.leftovers[o.Chosen].Slot
	o.leftovers = slices.Delete(o.leftovers, o.Chosen, o.Chosen+1)
	o.Chosen = 0
	o.list()
	if len(o.leftovers) == 0 {
		o.keeper.Pop()
	}
	return slot
}

func (o *offer) open() {
	k := o.keeper
	screen, err := k.app.reopen(o.leftovers[o.Chosen].Work)
	if err != nil {
		k.Warn(err)
		return
	}
	k.files[screen] = &keptFile{slot: o.take()}
	k.Push(screen)
}

func (o *offer) discard() {
	o.keeper.Confirm(F("Discard \"{}\" for good?", o.Items[o.Chosen].Label), func() { o.take().Discard() })
}

func (o *offer) postpone() {
	for _, l := range o.leftovers {
		l.Slot.Release()
	}
	o.keeper.Pop()
}

func (w unsavedWork) title() Text {
	name := Safe(filepath.Base(cmp.Or(w.Name, "untitled")))
	switch w.Kind {
	case practiceWork:
		return F("Practice: {}", name)
	case lessonWork:
		return F("Lesson: {}", Safe(w.Page))
	case drillWork:
		return F("Drill: {}", name)
	case checkerWork:
		return F("Tables: {}", name)
	default:
		return F("Problem: {}", name)
	}
}

// excerpt returns the first lines of the text, or of the problem that was practised.
func (w unsavedWork) excerpt(g Glyphs, width, room int) []Text {
	text := w.Text
	if w.Kind == practiceWork {
		_, text, _ = strings.Cut(text, "\nproblem:\n")
	}
	var lines []Text
	for line := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		if len(lines) >= room {
			break
		}
		lines = append(lines, g.Cut(Cat(Space(3), widget.Typed([]rune(line)).In(Muted)), width-1))
	}
	return lines
}
