package tui

import (
	"pivotlab/examples"
	"pivotlab/internal/course"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
)

var welcome = Paragraphs(Words("pivotlab shows the simplex method one step at a time, and says why each step is taken. " +
	"If the method is new to you, begin with the lessons. Otherwise open an example and press → to move through it."))

func newHome(a *app) *widget.Menu {
	m := widget.NewMenu(a.win, "pivotlab", "")
	m.Aside = Words("the simplex method, one pivot at a time").In(Muted)
	typeProblem := func() { a.win.Push(newEditor(a, "", "")) }
	usual := []widget.Item{
		widget.Entry("Lessons", "A course that asks questions and explains mistakes", func() { a.win.Push(newLessonList(a)) }),
		widget.Entry("Practice", "You make every choice", func() { a.win.Push(newPracticeMenu(a)) }),
		widget.Entry("Type a problem", "Type or paste your own, and step through it", typeProblem),
		widget.Entry("Open a file", "Textbook form, CSV, CPLEX, lp_solve, LINDO or MPS", a.pickFile),
		widget.Entry("Check my work", "Paste your tableaux or dictionaries, and find the slip", func() { a.win.Push(newChecker(a, "")) }),
	}
	examples := exampleItems(a, a.stepThrough)
	m.Refresh = func() {
		before := len(m.Items)
		m.Items = append(returningItems(a), usual...)
		for k := range m.Items {
			m.Items[k].Preview = func() []Block { return welcome }
		}
		m.Items = append(m.Items, examples...)
		if before > 0 && m.Chosen > 0 { // the same item stays chosen
			m.Chosen = max(m.Chosen+len(m.Items)-before, 0)
		}
	}
	m.Refresh()
	m.Extra = []keys.Action{
		{Keys: keys.Of("e"), Family: "e", Does: "type a problem", Bar: keys.Timely.Hint("type a problem"), Do: typeProblem},
		{Keys: keys.Back, Do: func() {}}, // nothing lies below the home screen
	}
	m.Searchable = true
	return m
}

// returningItems are for a learner who has begun. A newcomer has none.
func returningItems(a *app) []widget.Item {
	progress, _ := course.LoadProgress() // the lessons tell of any warning
	var items []widget.Item
	if l := progress.NextLesson(); l != nil {
		place := Commas(F("Lesson {}: {}", Count(l.Number), Words(l.Title)), When(progress.Lessons[l.Name].Page != "", Words(l.Status(progress.Lessons[l.Name]))))
		items = append(items, widget.Item{Label: Words("Continue"), Detail: place, Do: func() { a.win.Warn(a.openLesson(l)) }})
	}
	if weak := progress.Weakest(); len(weak) > 0 {
		titles := List(len(weak), len(weak), func(k int) Text { return Words(weak[k].Title()) })
		review := drillSet{title: "Review", skills: weak, look: a.Defaults.Options, demand: ownAnswers}
		items = append(items, widget.Item{Label: Words("Review"), Detail: titles, Do: func() { a.openDrills(review) }})
	}
	return items
}

// exampleItems lists the examples by topic.
func exampleItems(a *app, open func(walk.Setup) error) []widget.Item {
	var items []widget.Item
	topic := ""
	for _, e := range examples.All() {
		if e.Topic != topic {
			topic = e.Topic
			items = append(items, widget.Item{Label: Words(topic)})
		}
		item := widget.Entry(e.Name, e.Teaches, func() { a.win.Warn(open(a.withDefaults(e.Name, readExample(e.Name)))) })
		item.Preview = func() []Block { return overview(readExample(e.Name)) }
		items = append(items, item)
	}
	return items
}

func readExample(name string) *lpfile.File {
	text, _ := examples.Text(name)
	file, err := lpfile.Read(name, []byte(text), lpfile.Auto)
	if err != nil {
		panic(err) // the tests read every example
	}
	return file
}

// overview shows a problem's story and its statement.
func overview(file *lpfile.File) []Block {
	p := file.Problem
	story := Join(Words(". "), User(p.Title).In(Strong), view.Story(p, notation.NamingOf(p)))
	return append(Paragraphs(story), view.Overview(notation.Numbers{}, p).Blocks()...)
}
