package tui

import (
	"fmt"
	"slices"

	"pivotlab/internal/course"
	. "pivotlab/internal/markup"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
)

func newLessonList(a *app) *widget.Menu {
	m := widget.NewMenu(a.win, "Lessons", "Each builds on those before it. You can stop at any page, and go on later.")
	all := course.BuiltIn()
	m.Refresh = func() {
		progress, warning := course.LoadProgress()
		a.win.Warn(warning)
		m.Items = nil
		for _, l := range all {
			record := progress.Lessons[l.Name]
			item := widget.Entry(l.Title, l.Status(record), func() { a.win.Warn(a.openLesson(l)) })
			item.Label = F("{} {} {}", widget.Tick(record.Done), Words(fmt.Sprintf("%2d", l.Number)).In(Muted), item.Label)
			m.Items = append(m.Items, item)
		}
	}
	m.Refresh()
	progress, _ := course.LoadProgress() // Refresh has shown any warning
	m.Chosen = max(slices.IndexFunc(all, func(l *course.Lesson) bool { return !progress.Lessons[l.Name].Done }), 0)
	reset := func() {
		l := all[m.Chosen]
		a.win.Confirm(F("Forget your progress in \"{}\"?", Words(l.Title)), func() {
			a.win.Warn(l.Reset())
			m.Refresh()
		})
	}
	m.Extra = []keys.Action{{Keys: keys.Of("r"), Does: "reset the chosen lesson", Detail: "forget your progress", Bar: keys.Timely.Hint("reset"), Do: reset}}
	m.Searchable = true
	return m
}
