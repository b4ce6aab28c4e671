package course

import (
	"cmp"
	"strings"

	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// skillOfKind is what a kind of question tests where no @skill is in force.
var skillOfKind = map[string]skill.Skill{
	"enter": skill.Entering, "leave": skill.RatioTest, "row": skill.Rewriting, "verdict": skill.Verdict,
	"model": skill.Model, "standard-form": skill.StandardForm, "table": skill.FirstTable, "dual": skill.Dual, "range": skill.Ranges, "cut": skill.Cuts,
}

// assignSkills tells what a page's question tests, or which skills its exercise has.
func (c *compiler) assignSkills(page *Page, script scriptPage) {
	page.Look = c.setup.Options
	for _, ask := range script.all(askWord) {
		kind, _, _ := strings.Cut(ask.text, " ")
		page.Skill = cmp.Or(c.skill, skillOfKind[kind])
		if page.Skill == skill.Rewriting && page.Look.View == view.Tableau {
			page.Skill = skill.TableauPivot
		}
		page.ComesBackFresh = page.Skill != skill.None && kind != "choice" // a choice has no numbers to change
	}
	for _, d := range script.all(exerciseWord) {
		names := walk.SplitList(d.text)
		if len(names) == 0 || len(script.all(askWord)) > 0 {
			c.add(d.line, `an exercise has a page without @ask, and names its skills, as in "@exercise entering, ratio-test"`)
		}
		for _, name := range names {
			if s, err := walk.Choose(name, skill.All()); err != nil {
				c.add(d.line, name+" is not a skill; "+err.Error())
			} else {
				page.Exercise = append(page.Exercise, s)
			}
		}
	}
}
