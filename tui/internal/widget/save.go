package widget

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/store"
	"pivotlab/tui/internal/window"
)

// ExpandHome reads a leading ~ as a shell would.
func ExpandHome(path string) string {
	rest, found := strings.CutPrefix(path, "~/")
	if home, err := os.UserHomeDir(); found && err == nil {
		return filepath.Join(home, rest)
	}
	return path
}

// A Save is something that can be written to a file which the user names.
type Save struct {
	Title, Suggestion string
	Own               string                // a file that may be replaced without asking
	Write             func(io.Writer) error // runs in the background
	Saved             func(path string)     // may be nil
	Note              func() string         // what else to say once the file is written; may be nil
}

// Ask asks for the file's name, and again before it replaces a file.
func (s Save) Ask(win *window.Model) *Prompt {
	return Ask(win, s.Title, s.Suggestion, Words("Name the file."), func(name string) error {
		path := ExpandHome(name)
		switch {
		case name == "":
			return errors.New("type a name for the file")
		case store.Exists(path) && path != s.Own:
			win.Confirm(F("{} exists already. Replace it?", Safe(path)), func() { s.as(win, name) })
		default:
			s.as(win, name)
		}
		return nil
	})
}

// as writes the file, and asks for another name if that fails.
func (s Save) as(win *window.Model, name string) {
	path := ExpandHome(name)
	win.Work("bytes", func(ctx context.Context, progress func(int)) window.Outcome {
		err := store.Write(path, func(w io.Writer) error { return s.Write(&countingWriter{w, ctx, progress, 0}) })
		return func() {
			if err != nil {
				s.Suggestion = name
				s.Ask(win).refuse(fmt.Sprintf("Nothing was saved in %s: %v. Try another name or folder.", name, err))
				return
			}
			if s.Saved != nil {
				s.Saved(path)
			}
			saved := F("Saved as {}.", Safe(path))
			if s.Note != nil && s.Note() != "" {
				saved = Sentences(Safe(s.Note()), saved)
			}
			win.Say(saved)
		}
	})
}

// A countingWriter reports how much has been written, and fails once the context ends.
type countingWriter struct {
	io.Writer
	ctx      context.Context
	progress func(int)
	written  int
}

func (w *countingWriter) Write(data []byte) (int, error) {
	if w.ctx.Err() != nil {
		return 0, errors.New("saving was stopped")
	}
	w.written += len(data)
	w.progress(w.written)
	return w.Writer.Write(data)
}
