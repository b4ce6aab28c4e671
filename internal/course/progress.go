package course

import (
	"cmp"
	"slices"

	"pivotlab/internal/skill"
	"pivotlab/internal/store"
)

// A Record is what a learner has done in one lesson. Pages are named by their
// titles, so that a lesson can gain pages without losing its learners.
type Record struct {
	Page     string   `json:"page"`
	Answered []string `json:"answered"`
	// Shown are the questions whose answers were given away, and which are still open.
	Shown []string `json:"shown,omitempty"`
	Done  bool     `json:"done"`
}

// Progress holds a record for each lesson that has been opened, and for each skill that has been tried.
// Version 1 had only the lessons, without Shown, so it is read as it is.
type Progress struct {
	Version int               `json:"version"`
	Lessons map[string]Record `json:"lessons"`
	// Latest names the lesson that was last open.
	Latest string `json:"latest,omitempty"`
	// Skills holds the latest tries of each, oldest first: true if right at once and without help.
	Skills map[string][]bool `json:"skills,omitempty"`
}

var progressFile = store.Record[Progress]{Name: "progress.json", Version: 2}

// LoadProgress returns what is saved. An error is only a warning.
func LoadProgress() (Progress, error) { return progressFile.Load() }

func changeProgress(change func(*Progress)) error {
	_, warning := progressFile.Update(func(p *Progress) {
		p.Version = progressFile.Version
		if p.Lessons == nil {
			p.Lessons = map[string]Record{}
		}
		if p.Skills == nil {
			p.Skills = map[string][]bool{}
		}
		change(p)
	})
	return warning
}

// An Event is what a learner does on a page.
type Event int8

// The events.
const (
	Seen     Event = iota
	Answered       // its question or exercise, by the learner's own work
	Shown          // its answer
)

// Note saves an event. It only adds to what another running copy may have saved. An error is only a warning.
func (l *Lesson) Note(page string, event Event) error {
	return changeProgress(func(p *Progress) {
		record := p.Lessons[l.Name]
		record.Note(l.Script, page, event)
		p.Lessons[l.Name], p.Latest = record, l.Name
	})
}

// Note adds an event. A lesson is done once its last page is seen with every question answered, and then stays so.
func (r *Record) Note(s *Script, page string, event Event) {
	isOpen := !slices.Contains(r.Answered, page)
	switch {
	case event == Seen:
		r.Page = page
	case event == Answered && isOpen:
		r.Answered = append(r.Answered, page)
		r.Shown = slices.DeleteFunc(r.Shown, func(title string) bool { return title == page })
	case event == Shown && isOpen && !slices.Contains(r.Shown, page):
		r.Shown = append(r.Shown, page)
	}
	r.Done = r.Done || r.Page == s.pages[len(s.pages)-1].text && len(r.Open(s)) == 0
}

// Open returns the questions that are not yet answered.
func (r Record) Open(s *Script) []string {
	return slices.DeleteFunc(s.Questions(), func(title string) bool { return slices.Contains(r.Answered, title) })
}

// Reset forgets a lesson's record. An error is only a warning.
func (l *Lesson) Reset() error {
	return changeProgress(func(p *Progress) { delete(p.Lessons, l.Name) })
}

// NextLesson returns the built-in lesson to go on with: the one last open, or else the first from there on that is not done.
// It is nil for a learner who has not begun, or has finished.
func (p Progress) NextLesson() *Lesson {
	all := BuiltIn()
	isBegun := func(l *Lesson) bool { _, found := p.Lessons[l.Name]; return found }
	from := slices.IndexFunc(all, func(l *Lesson) bool { return l.Name == p.Latest })
	if from < 0 {
		from = slices.IndexFunc(all, func(l *Lesson) bool { return isBegun(l) && !p.Lessons[l.Name].Done })
	}
	if from < 0 {
		from = slices.IndexFunc(all, isBegun)
	}
	for k := 0; from >= 0 && k < len(all); k++ {
		if l := all[(from+k)%len(all)]; !p.Lessons[l.Name].Done {
			return l
		}
	}
	return nil
}

// NoteTry saves whether a question of a skill was answered right at once and without help. An error is only a warning.
func NoteTry(s skill.Skill, unaided bool) error {
	const kept = 5
	if s == skill.None {
		return nil
	}
	return changeProgress(func(p *Progress) {
		tries := append(p.Skills[s.String()], unaided)
		p.Skills[s.String()] = tries[max(len(tries)-kept, 0):]
	})
}

// Weakest returns a few skills that need review, the weakest first. One needs it until its last two tries were unaided.
func (p Progress) Weakest() []skill.Skill {
	const most, enough = 3, 2
	weak := slices.DeleteFunc(skill.All(), func(s skill.Skill) bool {
		tries := p.Skills[s.String()]
		return !slices.Contains(tries[max(len(tries)-enough, 0):], false)
	})
	// Each try counts double the one before it.
	strength := func(s skill.Skill) float64 {
		strength := 0.5
		for _, unaided := range p.Skills[s.String()] {
			strength /= 2
			if unaided {
				strength += 0.5
			}
		}
		return strength
	}
	slices.SortStableFunc(weak, func(a, b skill.Skill) int { return cmp.Compare(strength(a), strength(b)) })
	return weak[:min(len(weak), most)]
}
