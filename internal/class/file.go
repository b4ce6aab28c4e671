package class

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"pivotlab/internal/store"
)

// A File is a text and the place where it belongs.
type File struct{ Path, Text string }

// Clashes reports whether something different is already in the file's place.
func (f File) Clashes() bool { return store.Exists(f.Path) && !f.isWritten() }

func (f File) isWritten() bool {
	info, err := os.Stat(f.Path)
	if err != nil || !info.Mode().IsRegular() {
		return false
	}
	old, err := os.ReadFile(f.Path)
	return err == nil && string(old) == f.Text
}

// Save writes the file. If a different one was there, it returns the name under which that is kept.
func (f File) Save() (kept string, err error) {
	if f.isWritten() {
		return "", nil
	}
	err = os.MkdirAll(filepath.Dir(f.Path), 0o777)
	if info, absent := os.Stat(f.Path); absent == nil && info.Mode().IsRegular() {
		kept = freeName(f.Path)
		err = os.Rename(f.Path, kept)
	}
	if err != nil {
		kept = ""
	} else {
		err = store.Write(f.Path, store.Text(f.Text))
	}
	if err != nil {
		return kept, fmt.Errorf("cannot write %s: %w", f.Path, store.Cause(err))
	}
	return kept, nil
}

// freeName uses brackets, which no ID's stem has.
func freeName(path string) string {
	extension := filepath.Ext(path)
	for n := 1; ; n++ {
		name := fmt.Sprintf("%s (old %d)%s", strings.TrimSuffix(path, extension), n, extension)
		if !store.Exists(name) {
			return name
		}
	}
}
