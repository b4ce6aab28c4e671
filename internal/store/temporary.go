package store

import (
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"sync"
	"time"
)

const (
	temporaryPrefix = ".pivotlab-"
	// staleAfter is far longer than any running copy leaves a temporary file untouched.
	staleAfter = 24 * time.Hour
)

var (
	temporaryName = regexp.MustCompile(`^` + regexp.QuoteMeta(temporaryPrefix) + `\d{6,10}$`)
	// clearedFolders spares a run that writes many files from listing their folder for each.
	clearedFolders sync.Map
)

// createTemporary differs from [os.CreateTemp] in that the umask decides the permissions.
func createTemporary(folder string, mode fs.FileMode) (*os.File, error) {
	if _, cleared := clearedFolders.LoadOrStore(folder, true); !cleared {
		clearStale(folder)
	}
	for {
		name := temporaryPrefix + strconv.Itoa(1e9+rand.IntN(1e9))
		file, err := os.OpenFile(filepath.Join(folder, name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
		if !errors.Is(err, fs.ErrExist) {
			return file, err
		}
	}
}

// clearStale removes the temporary files of copies that were killed while they wrote.
func clearStale(folder string) {
	entries, _ := os.ReadDir(folder) // tidying up must not hinder saving
	for _, entry := range entries {
		if !entry.Type().IsRegular() || !temporaryName.MatchString(entry.Name()) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > staleAfter {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}
