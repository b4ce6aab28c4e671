package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"pivotlab/internal/course"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/store"
	"pivotlab/internal/walk"
)

// pickFile lists a folder. Going to another folder replaces the list.
func (a *app) pickFile(folder string) {
	if err := a.listFolder(folder, func() {}); err != nil {
		a.warn(err.Error())
	}
}

func (a *app) listFolder(folder string, before func()) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return fmt.Errorf("cannot list %s: %w", folder, store.Cause(err))
	}
	shown, _ := filepath.Abs(folder)
	m := &menu{app: a, title: Words("Open a file"), intro: render.Safe(shown).In(Muted)}
	entry := func(name, suffix string) item {
		return item{label: render.Safe(name + suffix), do: func() {
			if err := a.openPath(filepath.Join(folder, name)); err != nil {
				a.warn(err.Error())
			}
		}}
	}
	var files []item
	m.items = []item{entry("..", "/")}
	for _, e := range entries {
		switch {
		case strings.HasPrefix(e.Name(), "."):
		case e.IsDir():
			m.items = append(m.items, entry(e.Name(), "/"))
		default:
			files = append(files, entry(e.Name(), ""))
		}
	}
	m.items = append(m.items, files...)
	m.actions = []action{{bind("/", "type a path", "/"), func() {
		a.ask("Open a file", shown+string(filepath.Separator), func(path string) error { return a.openPath(expandHome(path)) }, Words("Name a file or a folder."))
	}}}
	before()
	a.push(m)
	return nil
}

// openPath opens what was picked. A file with a mistake opens in the editor, at the mistake.
func (a *app) openPath(path string) error {
	info, err := os.Stat(path)
	switch {
	case err == nil && info.IsDir():
		return a.listFolder(path, a.pop)
	case err == nil && !info.Mode().IsRegular():
		return fmt.Errorf("%s is not an ordinary file", path)
	}
	data, err := walk.ReadFile(path)
	if err != nil {
		return err
	}
	text, _, err := lpfile.Decode(path, data)
	if err != nil {
		return err
	}
	if course.IsLesson(text) {
		lesson, err := course.Find(path)
		if err == nil {
			a.openLesson(lesson)
		}
		return err
	}
	setup, err := walk.Read(path, data, lpfile.Auto, a.withDefaults(path, nil))
	if err == nil {
		return a.open(setup)
	} else if walk.IsSaved(text) {
		return err
	}
	e := newEditor(a, path, text)
	a.push(e)
	e.run()
	return nil
}
