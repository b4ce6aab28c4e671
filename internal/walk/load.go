package walk

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/agnivade/levenshtein"

	"pivotlab/examples"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/store"
)

// Fetch returns the bytes of a file, or else of the example with that name.
func Fetch(name string) ([]byte, error) {
	text, isExample := examples.Text(name)
	if info, err := os.Stat(name); isExample && (err != nil || info.IsDir()) {
		return []byte(text), nil
	}
	data, err := ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("there is no file or example named %q%s", name, ExampleAdvice(name))
	}
	return data, err
}

// ReadFile reads a file, but no more than shows that it is past the size limit.
func ReadFile(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, fmt.Errorf("cannot read %q: %w", name, store.Cause(err))
	}
	defer file.Close()
	return ReadAll(name, file)
}

// ReadAll is [ReadFile] for a stream.
func ReadAll(name string, r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, lpfile.MaxBytes+1))
	if err != nil {
		return nil, fmt.Errorf("cannot read %q: %w", name, store.Cause(err))
	}
	return data, nil
}

// ExampleAdvice continues a message about an unknown example with the nearest name.
func ExampleAdvice(name string) string {
	if size, isCube := strings.CutPrefix(name, "klee-minty-"); isCube && strings.Trim(size, "0123456789N") == "" {
		return "; klee-minty-N works for N from 2 to 30"
	}
	var names []string
	for _, e := range examples.All() {
		names = append(names, e.Name)
	}
	if nearest, found := Nearest(strings.TrimSuffix(name, ".lp"), names); found {
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return `; check the path, or run "pivotlab examples" for the list`
}

// Nearest returns the candidate that a mistyped name most likely means.
func Nearest(name string, candidates []string) (nearest string, found bool) {
	name = strings.ToLower(name[:min(len(name), 100)])
	best := max(2, len(name)/3) + 1
	for _, candidate := range candidates {
		distance := levenshtein.ComputeDistance(name, candidate)
		if len(name) >= 3 && strings.Contains(candidate, name) {
			distance = min(distance, 2)
		}
		if distance < best {
			nearest, best, found = candidate, distance, true
		}
	}
	return nearest, found
}
