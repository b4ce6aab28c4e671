package store

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"sync"
	"testing"
)

type counter struct{ Version, Count int }

var record = Record[counter]{Name: "counter.json", Version: 1}

func increment(c *counter) { *c = counter{1, c.Count + 1} }

func homeWith(t *testing.T, content string) string {
	t.Helper()
	home := t.TempDir()
	t.Setenv("PIVOTLAB_HOME", home)
	path := filepath.Join(home, record.Name)
	if err := Write(path, Text(content)); err != nil {
		t.Fatal(err)
	}
	return path
}

func holds(path, want string) bool {
	got, err := os.ReadFile(path)
	return err == nil && string(got) == want
}

func TestUpdatesAtOnceLoseNothing(t *testing.T) {
	homeWith(t, `{"version": 1}`)
	var group sync.WaitGroup
	for range 20 {
		group.Go(func() {
			if _, err := record.Update(increment); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	if got, err := record.Load(); got.Count != 20 || err != nil {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestADamagedFileIsSetAside(t *testing.T) {
	path := homeWith(t, `{"version": 1, "cou`)
	if got, warning := record.Update(increment); got.Count != 1 || warning == nil || !holds(path+".damaged", `{"version": 1, "cou`) {
		t.Errorf("got %+v, %v", got, warning)
	}
}

func TestANewerFileIsLeftAlone(t *testing.T) {
	path := homeWith(t, `{"version": 2}`)
	if _, warning := record.Update(increment); warning == nil || !holds(path, `{"version": 2}`) {
		t.Errorf("got %v", warning)
	}
}

func TestAnUnusableFolderIsOnlyAWarning(t *testing.T) {
	t.Setenv("PIVOTLAB_HOME", filepath.Join(homeWith(t, "a file, not a folder"), "below"))
	if _, warning := record.Update(increment); warning == nil {
		t.Error("no warning")
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	path := homeWith(t, "old")
	err := Write(path, func(w io.Writer) error {
		_, _ = io.WriteString(w, "half")
		return errors.New("the disk is full")
	})
	if entries, _ := os.ReadDir(filepath.Dir(path)); err == nil || !holds(path, "old") || len(entries) != 1 {
		t.Errorf("got %v and %d files", err, len(entries))
	}
}
