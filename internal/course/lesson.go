package course

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"pivotlab/internal/store"
	"pivotlab/internal/walk"
	"pivotlab/lessons"
)

// A Lesson is a script with the name under which its progress is kept: a
// built-in lesson's own, or a file's full path.
type Lesson struct {
	Name   string
	Number int // in the course, or 0
	*Script
}

// BuiltIn returns the lessons of the course, in order.
func BuiltIn() []*Lesson {
	var all []*Lesson
	for k, name := range lessons.Names() {
		text, _ := lessons.Text(name)
		script, err := Parse(name, []byte(text))
		if err != nil {
			panic(err) // the tests check every lesson
		}
		all = append(all, &Lesson{name, k + 1, script})
	}
	return all
}

// Find returns the lesson in a file, or else the built-in one with that name or number.
func Find(name string) (*Lesson, error) {
	all := BuiltIn()
	k := slices.IndexFunc(all, func(l *Lesson) bool { return l.Name == name || strconv.Itoa(l.Number) == name })
	if info, err := os.Stat(name); k >= 0 && (err != nil || info.IsDir()) {
		return all[k], nil
	}
	if !store.Exists(name) {
		if nearest, found := walk.Nearest(name, lessons.Names()); found {
			return nil, fmt.Errorf("there is no lesson or file named %q; did you mean %q?", name, nearest)
		}
		return nil, fmt.Errorf(`there is no lesson or file named %q; run "pivotlab lesson --list" for the list`, name)
	}
	data, err := walk.ReadFile(name)
	if err != nil {
		return nil, err
	}
	script, err := Parse(name, data)
	if err != nil {
		return nil, err
	}
	path, err := filepath.Abs(name)
	return &Lesson{Name: path, Script: script}, err
}

// Status tells in a few words how far a learner is.
func (l *Lesson) Status(r Record) string {
	switch page := slices.Index(l.Titles(), r.Page); {
	case r.Done:
		return "done"
	case page >= 0:
		return fmt.Sprintf("at page %d of %d", page+1, len(l.pages))
	}
	return ""
}
