package class

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/store"
)

// HandedIn returns the files that some paths name, once each. A folder stands for the files in it.
// The assignment's own files are left out, so that work may be collected beside them.
func (a *Assignment) HandedIn(paths []string) ([]string, error) {
	var files []string
	for _, path := range paths {
		if a.isOwn(path) {
			continue
		}
		info, err := os.Stat(path)
		if err != nil || !info.IsDir() {
			files = appendNew(files, filepath.Clean(path))
			continue
		}
		entries, err := os.ReadDir(path)
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", path, store.Cause(err))
		}
		for _, entry := range entries {
			file := filepath.Join(path, entry.Name())
			if !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") && !a.isOwn(file) {
				files = appendNew(files, file)
			}
		}
	}
	return files, nil
}

func appendNew(files []string, file string) []string {
	if slices.Contains(files, file) {
		return files
	}
	return append(files, file)
}

var ownName = source.LazyPattern(`^((` + SheetStem + `|` + KeyStem + `)[. ].*|assignment.*\.json|` + FeedbackFolder + `|.*\.lp)$`)

func (a *Assignment) isOwn(path string) bool {
	path = filepath.Clean(path)
	folder, _ := os.Stat(filepath.Dir(path))
	own, _ := os.Stat(a.Dir)
	return ownName().MatchString(filepath.Base(path)) && os.SameFile(folder, own)
}
