package tui

import (
	"fmt"

	"pivotlab/internal/exercise"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

func (a *app) practise(setup walk.Setup) {
	w, err := setup.Prepare()
	if err != nil {
		a.warn(err.Error())
		return
	}
	a.push(newPractice(a, w))
}

func newPracticeMenu(a *app) *menu {
	m := &menu{app: a, title: Words("Practice"), intro: Words("You choose every pivot and declare the verdict. Any valid pivot counts.")}
	practise := func(name string, file *lpfile.File) { a.practise(a.withDefaults(name, file)) }
	generated := func(label, detail string, kinds ...exercise.Kind) item {
		return item{label: Words(label), detail: Words(detail).In(Muted), do: func() {
			request := exercise.Request{Seed: a.dice.Int64N(100_000), Kind: kinds[a.dice.IntN(len(kinds))], Vars: exercise.DefaultVars, Rows: exercise.DefaultRows, Count: 1}
			problems, err := exercise.Generate(request)
			if err != nil {
				a.warn(err.Error())
				return
			}
			practise(fmt.Sprintf("exercise-%d", request.Seed), lpfile.FileOf(problems[0]))
		}}
	}
	m.refresh = func() {
		level := "choose the pivots"
		if a.Hard {
			level = "choose the pivots and type the new rows"
		}
		m.items = append([]item{
			{label: Words("A new exercise")},
			generated("optimal", "It starts feasible and has one optimum", exercise.Optimal),
			generated("phase-one", "It needs a start", exercise.PhaseOne),
			generated("any kind", "It may be degenerate, unbounded or infeasible", exercise.Kinds()...),
			{label: Words("Settings")},
			{label: Words("Level"), detail: Words(level), do: func() { a.Hard = !a.Hard; m.refresh() }},
			{label: Words("Notation"), detail: Words(a.Defaults.Notation.String()), do: func() {
				offer(a, "Notation", render.Notations(), a.Defaults.Notation, render.Notation.Summary, func(n render.Notation) { a.adoptNotation(n); m.refresh() })
			}},
			{label: Words("Start"), detail: Words(a.Defaults.Start.String()), do: func() {
				offer(a, "Start", simplex.Starts(), a.Defaults.Start, render.StartSummary, func(s simplex.Start) { a.Defaults.Start = s; m.refresh() })
			}},
		}, exampleItems(a, practise)...)
	}
	m.refresh()
	return m
}
