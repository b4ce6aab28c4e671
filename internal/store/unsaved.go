package store

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"
)

const unsavedFolder = "unsaved"

// A Slot is the file of one piece of unsaved work. Its lock is held for as long as the work is open
// or on offer, so that other copies leave it alone. The system frees the lock of a copy that dies.
type Slot struct {
	path string
	lock *flock.Flock
}

func slotAt(path string) *Slot { return &Slot{path, flock.New(path + ".lock")} }

// NewSlot returns an empty slot. An error is only a warning to pass on.
func NewSlot() (*Slot, error) {
	folder, err := home()
	if err == nil {
		err = os.MkdirAll(folder, 0o755)
	}
	if err == nil {
		err = os.MkdirAll(filepath.Join(folder, unsavedFolder), 0o700)
	}
	slot := slotAt(filepath.Join(folder, unsavedFolder, rand.Text()+".json"))
	if err == nil {
		err = slot.lock.Lock()
	}
	if err != nil {
		return nil, cannotSaveIn(folder, err)
	}
	return slot, nil
}

// Put replaces what the slot holds. It does not wait for the disk, since it runs between keys.
func (s *Slot) Put(data []byte) error {
	if err := replace(s.path, func(file *os.File) error { return Text(string(data))(file) }); err != nil {
		return cannotSaveIn(filepath.Dir(s.path), err)
	}
	return nil
}

// Release leaves the work to be found at a later start.
func (s *Slot) Release() { _ = s.lock.Close() }

// Discard removes the work. If that fails, it is merely offered once more.
func (s *Slot) Discard() {
	_ = os.Remove(s.path)
	s.Release()
	_ = os.Remove(s.lock.Path())
}

// A Leftover is unsaved work that no running copy had open.
type Leftover[T any] struct {
	Slot    *Slot
	Work    T
	Written time.Time
}

// ClaimLeftovers takes the slots that no running copy holds, newest first. T holds a field "version".
// Files of a newer version are passed over, and damaged ones set aside. An error is only a warning to pass on.
func ClaimLeftovers[T any](version int) ([]Leftover[T], error) {
	folder, err := home()
	if err != nil {
		return nil, nil // then nothing was ever kept
	}
	folder = filepath.Join(folder, unsavedFolder)
	entries, _ := os.ReadDir(folder)
	var leftovers []Leftover[T]
	var warning error
	for _, entry := range entries {
		if !entry.Type().IsRegular() || !strings.HasSuffix(entry.Name(), ".json") {
			continue
		}
		slot := slotAt(filepath.Join(folder, entry.Name()))
		if isFree, _ := slot.lock.TryLock(); !isFree {
			continue
		}
		info, err := os.Stat(slot.path)
		if err != nil { // its owner has just removed it
			slot.Discard()
			continue
		}
		work, err := Record[T]{Version: version}.read(slot.path)
		if err == nil {
			leftovers = append(leftovers, Leftover[T]{slot, work, info.ModTime()})
			continue
		}
		if aside := slot.path + ".damaged"; errors.Is(err, errDamaged) && os.Rename(slot.path, aside) == nil {
			warning = fmt.Errorf("some unsaved work was damaged and is kept as %s", aside)
		}
		slot.Release()
	}
	slices.SortStableFunc(leftovers, func(a, b Leftover[T]) int { return b.Written.Compare(a.Written) })
	return leftovers, warning
}
