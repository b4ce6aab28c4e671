package tui

import (
	"bytes"
	"encoding/json"
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivotlab/internal/store"
	"pivotlab/tui/internal/window"
)

// keepingDelay is how long a change waits to be written, so that no key waits for a file.
const keepingDelay = 200 * time.Millisecond

// A keeper stands between the terminal and the window, and keeps a file of each open screen's unsaved work.
type keeper struct {
	*window.Model
	app   *app
	files map[keptScreen]*keptFile
	isDue bool // a keepMsg is on its way
}

type keptFile struct {
	slot    *store.Slot
	written []byte
}

type keepMsg struct{}

// newKeeper also offers what earlier runs left, unless a class is watching.
func newKeeper(a *app) *keeper {
	k := &keeper{Model: a.win, app: a, files: map[keptScreen]*keptFile{}}
	if !a.Present {
		k.offerLeftovers()
	}
	return k
}

func (k *keeper) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if _, isTime := msg.(keepMsg); isTime {
		k.isDue = false
		k.keep()
		return k, nil
	}
	_, cmd := k.Model.Update(msg)
	if k.isDue || len(k.files)+len(k.keptScreens()) == 0 {
		return k, cmd
	}
	k.isDue = true
	return k, tea.Batch(cmd, tea.Tick(keepingDelay, func(time.Time) tea.Msg { return keepMsg{} }))
}

func (k *keeper) keptScreens() []keptScreen {
	var screens []keptScreen
	for _, s := range k.Screens() {
		if kept, ok := s.(keptScreen); ok {
			screens = append(screens, kept)
		}
	}
	return screens
}

// keep writes what has changed, and removes the files of work that was saved or given up.
func (k *keeper) keep() {
	var atStake []keptScreen
	for _, s := range k.keptScreens() {
		if work, isUnsaved := s.unsaved(); isUnsaved && !k.Abandoned() {
			atStake = append(atStake, s)
			k.app.warnOnce(k.write(s, work))
		}
	}
	for s, file := range k.files {
		if !slices.Contains(atStake, s) {
			file.slot.Discard()
			delete(k.files, s)
		}
	}
}

func (k *keeper) write(s keptScreen, work unsavedWork) error {
	data, err := json.Marshal(work)
	if err != nil {
		return err
	}
	file := k.files[s]
	if file == nil {
		slot, err := store.NewSlot()
		if err != nil {
			return err
		}
		file = &keptFile{slot: slot}
		k.files[s] = file
	}
	if bytes.Equal(data, file.written) {
		return nil
	}
	if err := file.slot.Put(data); err != nil {
		return err
	}
	file.written = data
	return nil
}

// close writes the last changes, and leaves them for the next start.
func (k *keeper) close() {
	k.keep()
	for _, file := range k.files {
		file.slot.Release()
	}
}
