//go:build unix

package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

func TestANewFileFollowsTheUmaskAndAnOldOneKeepsItsMode(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0))
	for umask, want := range map[int]fs.FileMode{0o077: 0o600, 0o022: 0o644, 0o002: 0o664} {
		path := filepath.Join(t.TempDir(), "file")
		for _, inForce := range []int{umask, 0o027} {
			syscall.Umask(inForce)
			if err := Write(path, Text("text")); err != nil {
				t.Fatal(err)
			}
			if info, _ := os.Stat(path); info.Mode() != want {
				t.Errorf("made under %03o, written under %03o: got %v, want %v", umask, inForce, info.Mode(), want)
			}
		}
	}
}

func TestOnlyOurOwnOldTemporaryFilesAreCleared(t *testing.T) {
	folder, old := t.TempDir(), time.Now().Add(-2*staleAfter)
	files := []struct {
		name    string
		written time.Time
		stays   bool
	}{
		{".pivotlab-1234567890", old, false},
		{".pivotlab-1234567891", time.Now(), true},
		{".pivotlab-notes", old, true},
		{".pivotlab-2024", old, true},
	}
	for _, f := range files {
		path := filepath.Join(folder, f.name)
		if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Chtimes(path, f.written, f.written)); err != nil {
			t.Fatal(err)
		}
	}
	if err := Write(filepath.Join(folder, "file"), Text("text")); err != nil {
		t.Fatal(err)
	}
	for _, f := range files {
		if Exists(filepath.Join(folder, f.name)) != f.stays {
			t.Errorf("%s: want it to stay: %v", f.name, f.stays)
		}
	}
}
