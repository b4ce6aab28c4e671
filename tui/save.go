package tui

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/store"
)

// expandHome reads a leading ~ as a shell would.
func expandHome(path string) string {
	rest, found := strings.CutPrefix(path, "~/")
	if home, err := os.UserHomeDir(); found && err == nil {
		return filepath.Join(home, rest)
	}
	return path
}

// askToSave asks for a file name, and again before it replaces any file but own.
// write runs in the background.
func (a *app) askToSave(title, suggestion, own string, write func(io.Writer) error, saved func(path string)) {
	a.ask(title, suggestion, func(name string) error {
		path := expandHome(name)
		save := func() {
			a.work("bytes", func(ctx context.Context, progress func(int)) outcome {
				err := store.Write(path, func(w io.Writer) error { return write(&countingWriter{w, ctx, progress, 0}) })
				return func() {
					if err != nil {
						a.askToSave(title, name, own, write, saved)
						a.top().(*prompt).refusal = render.Safe(fmt.Sprintf("Nothing was saved in %s: %v. Try another name or folder.", name, err)).In(Bad)
						return
					}
					saved(path)
					a.say(F("Saved as {}.", render.Safe(path)))
				}
			})
		}
		switch {
		case name == "":
			return errors.New("type a name for the file")
		case store.Exists(path) && path != own:
			a.push(&confirmation{app: a, question: F("{} exists already. Replace it?", render.Safe(path)), yes: save})
		default:
			save()
		}
		return nil
	}, Words("Name the file."))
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
