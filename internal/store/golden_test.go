//go:build unix

package store

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pivotlab/internal/fixtures/golden"
)

// The warnings quote the system's own words, which differ on Windows.
func TestGoldenWarnings(t *testing.T) {
	var out strings.Builder
	note := func(situation, path string, warning error) {
		fmt.Fprintf(&out, "%s: %s\n", situation, strings.ReplaceAll(fmt.Sprint(warning), filepath.Dir(path), "HOME"))
	}

	path := homeWith(t, `{"version": 2}`)
	_, warning := record.Load()
	note("newer", path, warning)

	path = homeWith(t, `{"vers`)
	_, warning = record.Load()
	note("damaged", path, warning)

	_, warning = record.Update(func(*counter) {
		if err := os.Mkdir(path, 0o755); err != nil {
			t.Fatal(err)
		}
	})
	note("saving onto a folder", path, warning)
	_, warning = record.Load()
	note("reading a folder", path, warning)

	path = filepath.Join(filepath.Dir(homeWith(t, "")), unsavedFolder, "cut.json")
	if err := errors.Join(os.Mkdir(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(`{"vers`), 0o600)); err != nil {
		t.Fatal(err)
	}
	_, warning = ClaimLeftovers[counter](1)
	note("damaged unsaved work", filepath.Dir(path), warning)

	path = homeWith(t, "a file")
	t.Setenv("PIVOTLAB_HOME", path)
	_, warning = record.Update(increment)
	note("home is a file", path, warning)

	golden.Check(t, "warnings", out.String())
}
