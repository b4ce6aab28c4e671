package class

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pivotlab/internal/exercise"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/store"
)

// The names in an assignment's folder, besides the students' exercises.
const (
	SheetStem      = "class-sheet"
	KeyStem        = "class-key"
	RecordName     = "assignment.json"
	FeedbackFolder = "feedback"
)

const recordVersion = 1

// Terms are all that an exercise depends on, besides the student's ID.
type Terms struct {
	Seed int64  `json:"seed"`
	Kind string `json:"kind"`
	Vars int    `json:"vars"`
	Rows int    `json:"rows"`
}

// String spells the terms as flags.
func (t Terms) String() string {
	return fmt.Sprintf("--seed %d --kind %s --vars %d --rows %d", t.Seed, t.Kind, t.Vars, t.Rows)
}

// An Assignment is the record of what was set, and for whom.
type Assignment struct {
	Version int `json:"version"`
	Terms
	Students []ID   `json:"students"`
	Dir      string `json:"-"`
}

// Exercise makes a student's exercise. It must be the same in every release.
func Exercise(r exercise.Request, id ID) (*lp.Problem, error) {
	digest := sha256.Sum256(fmt.Appendf(nil, "%d %s", r.Seed, id))
	r.Seed, r.Count = int64(binary.BigEndian.Uint64(digest[:])), 1
	problems, err := exercise.Generate(r)
	if err != nil {
		return nil, err
	}
	problems[0].Title = "Exercise for " + string(id)
	return problems[0], nil
}

// Open reads the assignment in a folder.
func Open(dir string) (*Assignment, error) {
	path := filepath.Join(dir, RecordName)
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s has no %s; name the folder that assign wrote", dir, RecordName)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, store.Cause(err))
	}
	a := &Assignment{Dir: dir}
	err = json.Unmarshal(data, a)
	switch {
	case a.Version > recordVersion:
		return nil, fmt.Errorf("%s is from a later release; update pivotlab to read it", path)
	case err != nil || a.Version < 1 || len(a.Students) == 0:
		return nil, fmt.Errorf("%s is not the record of an assignment; move it away, and run assign again", path)
	}
	return a, nil
}

// Set returns the assignment for a roster, and writes nothing. Those whom the folder's
// record lists stay in it, after the roster's own.
func Set(dir string, r exercise.Request, roster []ID) (*Assignment, error) {
	a := &Assignment{recordVersion, Terms{r.Seed, r.Kind.String(), r.Vars, r.Rows}, slices.Clone(roster), dir}
	if !store.Exists(filepath.Join(dir, RecordName)) {
		return a, nil
	}
	old, err := Open(dir)
	if err != nil {
		return nil, err
	}
	if old.Terms != a.Terms {
		return nil, fmt.Errorf("%s holds an assignment made with %s; give those flags, or another folder", dir, old.Terms)
	}
	for _, id := range old.Students {
		switch namesake, found := a.Find(id); {
		case !found:
			a.Students = append(a.Students, id)
		case namesake != id:
			return nil, fmt.Errorf("%q would share a file with %q, who has an exercise in %s; change the roster, or give another folder", namesake, id, dir)
		}
	}
	return a, nil
}

// copyMarks are what saving or downloading adds to a file's name: a second extension, or the number of a copy.
var copyMarks = source.LazyPattern(`(?i)(\.walk|\.txt| ?\(\d+\)| - copy)+$`)

// Find returns the student whose files bear a name, in capitals or not. Failing that, it is
// the one student who fits the name without the marks of a copy and without leading zeros.
func (a *Assignment) Find(name ID) (ID, bool) {
	bare := func(id ID) string { return strings.TrimLeft(id.key(), "0") }
	for _, fits := range []func(ID) bool{
		func(id ID) bool { return id.key() == name.key() },
		func(id ID) bool { return bare(id) == bare(ID(copyMarks().ReplaceAllString(string(name), ""))) },
	} {
		if k := slices.IndexFunc(a.Students, fits); k >= 0 && !slices.ContainsFunc(a.Students[k+1:], fits) {
			return a.Students[k], true
		}
	}
	return name, false
}

// ExercisePath returns where a student's exercise is kept.
func (a *Assignment) ExercisePath(id ID) string { return filepath.Join(a.Dir, id.Stem()+".lp") }

// Record returns the file that Open reads.
func (a *Assignment) Record() (File, error) {
	data, err := json.MarshalIndent(a, "", "  ")
	return File{filepath.Join(a.Dir, RecordName), string(data) + "\n"}, err
}
