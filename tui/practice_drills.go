package tui

import (
	"slices"

	"pivotlab/internal/course"
	. "pivotlab/internal/markup"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/tui/internal/widget"
)

// practiseSkills opens drills that take turns until the learner leaves.
func (a *app) practiseSkills(skills ...skill.Skill) {
	a.practiseSkillsIn(a.Defaults.Options, skills...)
}

func (a *app) practiseSkillsIn(look view.Options, skills ...skill.Skill) {
	a.openDrills(drillSet{title: "Practice", skills: skills, look: look, endless: true})
}

// drillItems returns the drills of the practice menu.
func drillItems(a *app) []widget.Item {
	drill := func(label, detail string, skills ...skill.Skill) widget.Item {
		return widget.Entry(label, detail, func() { a.practiseSkills(skills...) })
	}
	return []widget.Item{
		{Label: Words("Short drills")},
		drill("duals", "Write the dual of a problem", skill.Dual),
		drill("sensitivity", "Shadow prices and ranges", skill.Prices, skill.Ranges),
		drill("slackness", "Use complementary slackness", skill.Slackness),
		drill("whole numbers", "Branching and Gomory's cuts", skill.Branching, skill.Cuts),
		widget.Entry("any other skill", "Choose from those of all the lessons", func() { a.win.Push(newSkillMenu(a)) }),
	}
}

func newSkillMenu(a *app) *widget.Menu {
	m := widget.NewMenu(a.win, "Drills", "Each drill goes on with fresh numbers until you leave it.")
	m.Searchable = true
	for _, s := range skill.All() {
		m.Items = append(m.Items, widget.Item{Label: Words(s.Title()), Detail: lessonReference(s.Lesson()), Do: func() { a.practiseSkills(s) }})
	}
	return m
}

// lessonReference gives the number and title of a built-in lesson, or nothing if there is none of that name.
func lessonReference(name string) Text {
	lessons := course.BuiltIn()
	k := slices.IndexFunc(lessons, func(l *course.Lesson) bool { return l.Name == name })
	if k < 0 {
		return nil
	}
	return F("lesson {}, \"{}\"", Count(lessons[k].Number), Words(lessons[k].Title))
}
