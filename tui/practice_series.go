package tui

import (
	"fmt"

	"pivotlab/internal/exercise"
	"pivotlab/internal/integer"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
)

// A series tells which exercises follow one another.
type series struct {
	kinds      []exercise.Kind // with none, the next is like the walk just finished
	vars, rows int
}

func seriesOf(kinds ...exercise.Kind) series {
	return series{kinds, exercise.DefaultVars, exercise.DefaultRows}
}

// firstSeries returns the series that the walk from the command line begins.
func (a *app) firstSeries() series {
	if r := a.Exercise; r != nil {
		return series{[]exercise.Kind{r.Kind}, r.Vars, r.Rows}
	}
	return seriesOf()
}

// newExercise generates an exercise of a series, in the method and look of a setup.
func (a *app) newExercise(from series, like walk.Setup) (*practice, error) {
	request := exercise.Request{
		Seed: a.dice.Int64N(100_000), Kind: from.kinds[a.dice.IntN(len(from.kinds))],
		Vars: from.vars, Rows: from.rows, Count: 1,
	}
	if a.Hard {
		request.Seed = exercise.SeedWithDivisions(request, like.Start)
	}
	problems, err := exercise.Generate(request)
	if err != nil {
		return nil, err
	}
	like.Place, like.Declared = walk.Place{}, nil
	w, err := a.withFile(like.WithInteger(integer.Relax), fmt.Sprintf("exercise-%d", request.Seed), lpfile.FileOf(problems[0])).Prepare()
	if err != nil {
		return nil, err
	}
	return newPractice(a, w, from), nil
}

// practiseNew opens the first exercise of a series.
func (a *app) practiseNew(from series) error {
	p, err := a.newExercise(from, a.Defaults)
	if err == nil {
		a.win.Push(p)
	}
	return err
}

func (p *practice) nextExercise() {
	from := p.series
	if len(from.kinds) == 0 {
		var steps []*simplex.Step
		for s := range p.node.Path() {
			steps = append(steps, s)
		}
		from = seriesOf(exercise.KindOf(steps))
	}
	next, err := p.app.newExercise(from, p.walk.Setup)
	if err != nil {
		p.win.Warn(err)
		return
	}
	p.win.Replace(next)
}
