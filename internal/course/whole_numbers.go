package course

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"pivotlab/dictionary"
	"pivotlab/internal/integer"
	"pivotlab/internal/integer/draw"
	"pivotlab/internal/integer/narrate"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// mostNodes bounds the search that a lesson can ask for.
const mostNodes = 200

// search makes the default search for whole numbers in the page's problem.
func (env environment) search(method integer.Method) (*integer.Search, *view.Display, error) {
	prepared, refusal := integer.Prepare(env.Walk.Problem(), method)
	if refusal != nil {
		return nil, nil, narrate.Refusal(refusal)
	}
	first := simplex.Begin(prepared.Program, env.Walk.Start)
	s := integer.NewSearch(prepared, simplex.NewHistory(first, env.Walk.Rule))
	s.Run(context.Background(), integer.Plan{Plan: env.Walk.Plan, MaxNodes: mostNodes}, func(int) {})
	if s.Next() != integer.NoNode {
		return nil, nil, errors.New("the search for whole numbers is too long; use a smaller problem")
	}
	return s, view.New(first.Form, env.Walk.Options), nil
}

// searchExhibit makes the tree or the lattice, for words like "gomory 2 divided".
func (env environment) searchExhibit(e Exhibit, words []string) (Exhibit, error) {
	const treeLines = 15
	method := integer.BranchAndBound
	if len(words) > 0 && words[0] == integer.Gomory.String() {
		method, words = integer.Gomory, words[1:]
	}
	s, show, err := env.search(method)
	if err != nil {
		return e, err
	}
	m, err := searchMoment(s, words)
	if err != nil {
		return e, err
	}
	if e.Display == Tree {
		e.fixed = draw.TreePanel(show, m, integer.NoNode, treeLines)
		return e, nil
	}
	lattice, isFlat := draw.Picture(show, m)
	if !isFlat {
		return e, errors.New("that needs a problem in two variables")
	}
	e.drawing = lattice
	return e, nil
}

// searchMoment reads a node's number and perhaps a stage. No words mean the end.
func searchMoment(s *integer.Search, words []string) (integer.Moment, error) {
	if len(words) == 0 {
		return s.End(), nil
	}
	visit, err := strconv.Atoi(words[0])
	if err != nil || visit < 1 || visit > s.Visits() || len(words) > 2 {
		return integer.Moment{}, fmt.Errorf("name a node from 1 to %d, and perhaps a stage", s.Visits())
	}
	m := integer.Moment{Search: s, Visit: visit, Stage: integer.Judged}
	if len(words) == 2 {
		m.Stage, err = walk.Choose(words[1], []integer.Stage{integer.Solving, integer.Judged, integer.Divided})
	}
	return m, err
}

func (c *call) branchAndBound() *integer.Search {
	s, _, err := c.search(integer.BranchAndBound)
	return must(s, err)
}

// solvedNode takes a node's number, and returns its optimum.
func (c *call) solvedNode() *simplex.Verdict {
	s := c.branchAndBound()
	id := must(searchMoment(s, []string{c.word()})).Current()
	require(s.Node(id).HasBound() && !s.SeeksAnyPoint(), "that node has no optimum")
	return s.Walk(id).Step.Verdict
}

func (c *call) bestWholeNode() *integer.Node {
	s := c.branchAndBound()
	require(s.End().Best() != integer.NoNode && !s.SeeksAnyPoint(), "the problem has no optimum in whole numbers")
	return s.Node(s.End().Best())
}

func wholeNumberQueries() map[string]func(*call) dictionary.Amount {
	return map[string]func(*call) dictionary.Amount{
		"floor":        func(c *call) dictionary.Amount { return plain(c.numbers(1)[0].Floor()) },
		"fraction":     func(c *call) dictionary.Amount { return plain(integer.FractionalPart(c.numbers(1)[0])) },
		"nodes":        func(c *call) dictionary.Amount { return count(c.branchAndBound().Visits()) },
		"nodeBound":    func(c *call) dictionary.Amount { return plain(c.solvedNode().Objective) },
		"nodeValue":    func(c *call) dictionary.Amount { return plain(c.solvedNode().Point[c.variable()]) },
		"wholeOptimum": func(c *call) dictionary.Amount { return plain(c.bestWholeNode().Bound) },
		"wholeBest":    func(c *call) dictionary.Amount { return plain(c.bestWholeNode().Point[c.variable()]) },
	}
}
