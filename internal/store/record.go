package store

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"github.com/gofrs/flock"
)

// A Record is a versioned JSON file in [home]. T holds a field "version".
type Record[T any] struct {
	Name    string
	Version int
}

var errDamaged = errors.New("damaged")

func cannotSaveIn(folder string, err error) error {
	return fmt.Errorf("cannot save in %s (%w); set PIVOTLAB_HOME to another folder", folder, Cause(err))
}

func (r Record[T]) read(path string) (T, error) {
	var value, none T
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return none, nil
	} else if err != nil {
		return none, fmt.Errorf("cannot read %s: %w", path, Cause(err))
	}
	var head struct{ Version int }
	if json.Unmarshal(data, &head) == nil && head.Version > r.Version {
		return none, fmt.Errorf("%s was written by a newer pivotlab, so it is left alone", path)
	}
	if head.Version < 1 || json.Unmarshal(data, &value) != nil {
		return none, errDamaged
	}
	return value, nil
}

// Load returns what is stored, or the zero value. An error is only a warning to pass on.
func (r Record[T]) Load() (T, error) {
	var value T
	folder, err := home()
	if err == nil {
		value, err = r.read(filepath.Join(folder, r.Name))
	}
	if errors.Is(err, errDamaged) {
		return r.Update(nil)
	}
	return value, err
}

// Update reads, changes and writes the record under a lock, so that two
// programs at once lose nothing. A damaged file is first set aside. An error is
// only a warning to pass on.
func (r Record[T]) Update(change func(*T)) (T, error) {
	var value T
	folder, err := home()
	if err == nil {
		err = os.MkdirAll(folder, 0o755)
	}
	path := filepath.Join(folder, r.Name)
	lock := flock.New(path + ".lock")
	if err == nil {
		err = lock.Lock()
	}
	if err != nil {
		return value, cannotSaveIn(folder, err)
	}
	defer lock.Close()

	var warning error
	value, err = r.read(path)
	if errors.Is(err, errDamaged) {
		aside := path + ".damaged"
		for n := 2; Exists(aside); n++ {
			aside = path + ".damaged" + strconv.Itoa(n)
		}
		warning, err = fmt.Errorf("%s was damaged and is kept as %s", r.Name, aside), os.Rename(path, aside)
	}
	if err != nil || change == nil {
		return value, cmp.Or(err, warning)
	}
	change(&value)
	data, err := json.MarshalIndent(value, "", "  ")
	if err == nil {
		err = Write(path, Text(string(data)+"\n"))
	}
	if err != nil {
		return value, fmt.Errorf("cannot save %s: %w", path, err)
	}
	return value, warning
}
