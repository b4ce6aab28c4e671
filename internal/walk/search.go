package walk

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pivotlab/internal/integer"
	"pivotlab/internal/integer/narrate"
	"pivotlab/internal/lpfile/draft"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// The script of a search lists its choices. A visit reads down:2, up:2 or after:2, with the number
// of the parent; pivots and rules follow it as in a walk's script; on:x1 tells how the node is divided.
const (
	onWord          = "on"
	onObjectiveWord = "on-objective"
)

var visitWords = map[integer.Origin]string{integer.Down: "down", integer.Up: "up", integer.Cut: "after", integer.AnyPoint: "after"}

// WithInteger returns the setup with a way to whole numbers, and without the script of any search.
func (s Setup) WithInteger(method integer.Method) Setup {
	if s.Integer != integer.Relax {
		s.Choices, s.Place = nil, Place{}
	}
	s.Integer = method
	return s
}

// prepareSearch makes the program ready for the way to whole numbers, or says why that does not suit it.
func (s Setup) prepareSearch() (*integer.Prepared, error) {
	if s.Integer == integer.Relax {
		return &integer.Prepared{Program: s.Program()}, nil
	}
	prepared, refusal := integer.Prepare(s.Program(), s.Integer)
	if refusal != nil {
		return nil, narrate.Refusal(refusal)
	}
	return prepared, nil
}

func (w *Walk) beginSearch() error {
	w.Search = integer.NewSearch(w.prepared, w.Tip)
	w.Notes = slices.DeleteFunc(w.Notes, func(note string) bool { return note == draft.RelaxationNote(w.File.Problem) })
	return w.replaySearch()
}

// Narrator returns the narrator of the walk's search, which must have one.
func (w *Walk) Narrator() narrate.Narrator {
	return narrate.Narrator{Search: w.Search, Show: w.Display}
}

// SearchPlan returns the way in which the walk's search goes on.
func (w *Walk) SearchPlan() integer.Plan {
	return integer.Plan{Plan: w.Plan, MaxNodes: integer.DefaultMaxNodes}
}

// Visits yields the visits that a search has made, and then those of the plan.
func Visits(ctx context.Context, s *integer.Search, plan integer.Plan) iter.Seq[integer.ID] {
	return func(yield func(integer.ID) bool) {
		for number := 1; number <= s.Visits() || s.Advance(ctx, plan); number++ {
			if !yield(s.Visited(number)) {
				return
			}
		}
	}
}

// replaySearch makes the visits of the script.
func (w *Walk) replaySearch() error {
	if len(w.Choices) == 0 && w.Place.Visit == 0 {
		return nil
	}
	if !w.Search.Visit(context.Background(), integer.Root, w.Plan) {
		return errors.New("the relaxation takes too many pivots; remove the choices")
	}
	for words := w.Choices; len(words) > 0; {
		word := words[0]
		pivots := words[1:]
		if end := slices.IndexFunc(pivots, isChoice); end >= 0 {
			pivots = pivots[:end]
		}
		if err := w.choose(word, pivots); err != nil {
			return fmt.Errorf("the choice %q after node %d: %w", word, w.Search.Visits(), err)
		}
		words = words[1+len(pivots):]
	}
	return nil
}

func isChoice(word string) bool {
	kind, _, hasValue := strings.Cut(word, ":")
	isVisit := slices.Contains(slices.Collect(maps.Values(visitWords)), kind)
	return word == onObjectiveWord || hasValue && (kind == onWord || isVisit)
}

func (w *Walk) choose(word string, pivots []string) error {
	s := w.Search
	if !isChoice(word) {
		return errors.New("write a choice like on:x1, down:1, up:1 or after:1")
	}
	if word == onObjectiveWord || strings.HasPrefix(word, onWord+":") {
		return divide(s, word, pivots)
	}
	open := s.OpenAfter(s.Visits())
	k := slices.IndexFunc(open, func(id integer.ID) bool { return visitWord(s, id) == word })
	if k < 0 {
		return errors.New("no such node is open; remove it and the choices after it")
	}
	return w.visit(open[k], pivots)
}

func divide(s *integer.Search, word string, following []string) error {
	id := s.Visited(s.Visits())
	if len(following) > 0 {
		return fmt.Errorf("%q must follow the node that it belongs to; move it", following[0])
	}
	if s.Node(id).Fate == integer.Split {
		for _, on := range s.Sources(id) {
			if divisionWord(s, id, on) == word {
				s.SplitOn(id, on)
				return nil
			}
		}
	}
	return errors.New("the node cannot be divided on that; name a variable that is not whole there")
}

// visit solves a node: by the script's pivots if there are any, and otherwise as the search would.
func (w *Walk) visit(id integer.ID, script []string) error {
	from := w.Search.Begin(id, w.Plan.Rule)
	node := &Walk{Setup: Setup{Pivots: script}, First: from.Step, Tip: from, Plan: w.Plan, Display: view.New(from.Step.Form, w.Options)}
	if err := node.replay(); err != nil {
		return err
	}
	if err := node.firstImpossible(); err != nil {
		return err
	}
	w.Plan.Rule = node.Plan.Rule
	if len(node.Attempts) == 0 {
		w.Search.Visit(context.Background(), id, w.Plan)
		return nil
	}
	w.Search.VisitBy(id, node.Tip.Extend(node.Tip.Step.RunOn(context.Background(), w.Plan.Rule, func(*simplex.Step) {})))
	return nil
}

func visitWord(s *integer.Search, id integer.ID) string {
	n := s.Node(id)
	return visitWords[n.Origin] + ":" + strconv.Itoa(s.Node(n.Parent).Number)
}

func divisionWord(s *integer.Search, id integer.ID, on linear.Var) string {
	switch {
	case s.Method == integer.BranchAndBound:
		return onWord + ":" + s.Program.Variables[on].Name
	case on == integer.Objective:
		return onObjectiveWord
	}
	return onWord + ":" + s.Walk(id).Step.Form.Name(on)
}

// WithSearch returns the setup whose script makes a search's first so many visits.
func (s Setup) WithSearch(search *integer.Search, visits int) Setup {
	if visits == 0 {
		return s
	}
	root := search.Walk(integer.Root)
	s.Rule, s.Pivots, s.PivotsAreTyped, s.Choices = root.Root().Rule, Script(root), false, nil
	rule := root.Rule
	for number := 1; number <= visits; number++ {
		id := search.Visited(number)
		n := search.Node(id)
		if id != integer.Root {
			s.Choices = append(append(s.Choices, visitWord(search, id)), nodeScript(search, id, rule)...)
			rule = n.Rule
		}
		if n.Fate == integer.Split {
			s.Choices = append(s.Choices, divisionWord(search, id, n.On))
		}
	}
	return s
}

// nodeScript lists a node's pivots if a student made them, and its rule if that is not the one in force.
func nodeScript(search *integer.Search, id integer.ID, inForce simplex.Rule) []string {
	rule, script := search.Node(id).Rule, []string(nil)
	if search.Node(id).IsScripted {
		rule, script = search.Walk(id).Root().Rule, Script(search.Walk(id))
	}
	if rule != inForce {
		return append([]string{rule.String()}, script...)
	}
	return script
}
