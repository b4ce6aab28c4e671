package tui

import (
	"pivotlab/examples"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
)

func newHome(a *app) *menu {
	m := &menu{
		app: a, title: Words("pivotlab"), aside: Words("the simplex method, one pivot at a time").In(Muted),
	}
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
	file, err := lpfile.Read(name, []byte(text))
	if err != nil {
		panic(err) // the tests read every example
	}
	return file
}

// overview shows a problem's story and its statement.
func (a *app) overview(file *lpfile.File) []Block {
	p := file.Problem
	statement := render.Numbers{}.Statement(p, render.NamingOf(p), Name(p.Namer().Name("z", "f"), 0))
	statement.Title = nil
	return append(Paragraphs(Join(Words(". "), User(p.Title).In(Strong), render.Story(p, render.NamingOf(p)))), statement.Blocks()...)
}

// stepThrough opens the stepping screen on a problem, with the user's defaults.
func (a *app) stepThrough(name string, file *lpfile.File) {
	setup := a.Defaults
	setup.Name, setup.File, setup.Basis, setup.Pivots = name, file, nil, nil
	if err := a.open(setup); err != nil {
		a.warn(err.Error())
	}
}
