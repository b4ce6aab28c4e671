package tui

import (
	"pivotlab/examples"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/walk"
)

var welcome = Paragraphs(Words("pivotlab shows the simplex method one step at a time, and says why each step is taken. " +
	"If the method is new to you, begin with the lessons. Otherwise open an example and press → to move through it."))

func newHome(a *app) *menu {
	m := &menu{
		app: a, title: Words("pivotlab"), aside: Words("the simplex method, one pivot at a time").In(Muted),
	}
	entry := func(label, detail string, do func()) item {
		return item{label: Words(label), detail: Words(detail).In(Muted), do: do, preview: func() []Block { return welcome }}
	}
	m.items = []item{
		entry("Lessons", "A course that asks questions and explains mistakes", func() { a.push(newLessonList(a)) }),
		entry("Practice", "You make every choice", func() { a.push(newPracticeMenu(a)) }),
		entry("Type a problem", "Type or paste your own, and step through it", func() { a.push(newEditor(a, "", "")) }),
		entry("Open a file", "Textbook form, CSV, CPLEX, lp_solve, LINDO or MPS", func() { a.pickFile(".") }),
	}
	m.actions = []action{{described(keyEdit, "type a problem"), func() { a.push(newEditor(a, "", "")) }}}
	m.items = append(m.items, exampleItems(a, a.stepThrough)...)
	return m
}

// exampleItems lists the examples by topic.
func exampleItems(a *app, open func(name string, file *lpfile.File)) []item {
	var items []item
	topic := ""
	for _, e := range examples.All() {
		if e.Topic != topic {
			topic = e.Topic
			items = append(items, item{label: Words(topic)})
		}
		items = append(items, item{
			label: Words(e.Name), detail: Words(e.Teaches).In(Muted),
			do:      func() { open(e.Name, readExample(e.Name)) },
			preview: func() []Block { return a.overview(readExample(e.Name)) },
		})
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
func (a *app) overview(file *lpfile.File) []Block {
	p := file.Problem
	statement := render.Numbers{}.Overview(p)
	return append(Paragraphs(Join(Words(". "), User(p.Title).In(Strong), render.Story(p, render.NamingOf(p)))), statement.Blocks()...)
}

// stepThrough opens the stepping screen on a problem, with the user's defaults.
func (a *app) stepThrough(name string, file *lpfile.File) {
	if err := a.open(a.withDefaults(name, file)); err != nil {
		a.warn(err.Error())
	}
}

func (a *app) withDefaults(name string, file *lpfile.File) walk.Setup {
	setup := a.Defaults
	setup.Name, setup.File, setup.Basis, setup.Pivots = name, file, nil, nil
	return setup
}

// adoptNotation makes a notation the default, now and the next time.
func (a *app) adoptNotation(n render.Notation) {
	start := a.Defaults.Start
	if a.Defaults = a.Defaults.InNotation(n); a.KeepStart {
		a.Defaults.Start = start
	}
	if err := walk.RememberNotation(n); err != nil {
		a.warn(err.Error())
	}
}
