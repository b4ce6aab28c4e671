// Package store keeps the user's files safe: it finds the folder for settings,
// progress and unsaved work, and writes files whole or not at all.
package store

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// home returns the folder for settings and progress. It may not exist yet.
func home() (string, error) {
	if home := os.Getenv("PIVOTLAB_HOME"); home != "" {
		return home, nil
	}
	config, err := os.UserConfigDir()
	return filepath.Join(config, "pivotlab"), err
}

// Exists reports whether writing to a path would replace something.
func Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// Write replaces a file with what write produces. If anything fails, the old
// file stays as it was. It keeps its permissions; a new file gets those that the umask allows.
func Write(path string, write func(io.Writer) error) error {
	return replace(path, func(file *os.File) error { return errors.Join(write(file), file.Sync()) })
}

func replace(path string, fill func(*os.File) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o666)
	old, err := os.Stat(path)
	exists := err == nil
	if exists {
		mode = old.Mode()
	}
	if !mode.IsRegular() {
		return errors.New("it is not an ordinary file")
	}
	draft, err := createTemporary(filepath.Dir(path), mode.Perm())
	if err != nil {
		return Cause(err)
	}
	defer os.Remove(draft.Name())
	err = errors.Join(fill(draft), draft.Close())
	if err == nil && exists {
		err = os.Chmod(draft.Name(), mode.Perm()) // the umask may have taken some away
	}
	if err != nil {
		return Cause(err)
	}
	return Cause(os.Rename(draft.Name(), path))
}

// Text gives [Write] a text that is at hand.
func Text(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

// Cause strips the operation and path from a file error, for a message that names the file itself.
func Cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
