// Package grade judges handed-in work, and writes the marks as text, JSON or CSV.
package grade

import (
	"errors"
	"fmt"
	"slices"

	"pivotlab/internal/explain"
	"pivotlab/internal/linearize"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/review"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// An Assignment is what the work is held to. Whatever is nil may be anything.
type Assignment struct {
	Rule    *simplex.Rule
	Start   *simplex.Start
	Abs     *lp.AbsMethod
	Free    *lp.FreeMethod
	Problem *lp.Problem
	Basis   []string // binding if there is a Problem, so that nobody begins at the optimum
}

// A Pivot is one pivot's mark.
type Pivot struct {
	Enter  string `json:"enter"`
	Leave  string `json:"leave"`
	OK     bool   `json:"ok"`
	Reason string `json:"reason,omitempty"`
}

// A Mark is the judgement of one piece of work.
type Mark struct {
	File    string  `json:"file,omitempty"`
	Correct bool    `json:"correct"`
	Pivots  []Pivot `json:"pivots"`
	// Refusal says why the work was not judged at all.
	Refusal string `json:"error,omitempty"`
	*Ending        // nil if only the pivots are judged
	*Origin        // nil unless a saved walk was read
	// Review is the judgement of typed work.
	Review *review.JSON `json:"review,omitempty"`

	tally       tally
	needsReader bool // it may well deserve credit, which only a person can tell
	typed       *review.Result
}

// An Ending tells how a saved walk ends.
type Ending struct {
	Finished  bool   `json:"finished"`
	Declared  string `json:"declared"` // empty if no verdict was
	VerdictOK bool   `json:"verdict_ok"`
}

// Pivots judges a script. Those after the first wrong pivot are not judged, since they start from its damage.
func Pivots(w *walk.Walk, a Assignment) Mark {
	if err := a.admitsStart(w); err != nil {
		return Refused("", err)
	}
	mark := Mark{Correct: true, Pivots: []Pivot{}}
	for _, attempt := range w.Attempts {
		reason := "Not judged, since an earlier pivot is wrong."
		if mark.Correct {
			reason = a.objection(w, attempt)
		}
		mark.Pivots = append(mark.Pivots, Pivot{attempt.Enter, attempt.Leave, reason == "", reason})
		mark.Correct = reason == ""
	}
	return mark
}

// objection says what is wrong with a pivot where it was tried, or nothing.
func (a Assignment) objection(w *walk.Walk, attempt walk.Attempt) string {
	if attempt.Reason == "" && a.Rule != nil {
		return againstRule(w.Display, attempt, *a.Rule)
	}
	return attempt.Reason
}

func againstRule(show *view.Display, attempt walk.Attempt, rule simplex.Rule) string {
	s := attempt.At
	if s.Task() == simplex.NoTask {
		return "No variable improves the objective here, so the rule makes no further pivot."
	}
	switch next, name := s.Next(rule), explain.RuleName(s, rule); {
	case next.Move == attempt.Move:
		return ""
	case next.Kind != simplex.Pivoted:
		return markup.F("It is a valid choice, but {} takes {}, whose ratio test finds nothing.", name, show.Var(s.First(rule))).String()
	default:
		return markup.F("It is a valid choice, but {} takes {}.", name, show.Move(next.Move)).String()
	}
}

// Saved judges a saved walk: its pivots, whether it reaches the end, and its verdict.
func Saved(file string, setup walk.Setup, a Assignment) Mark {
	if a.Rule != nil { // the assigned rule decides what follows a cycle, whatever the file names
		setup.Rule, setup.Pivots = *a.Rule, slices.DeleteFunc(slices.Clone(setup.Pivots), func(word string) bool {
			return slices.Contains(walk.Names(simplex.Rules()), word)
		})
	}
	w, err := setup.Replay()
	if err != nil {
		return Refused(file, err)
	}
	if err := a.admits(w); err != nil {
		mark := Refused(file, err)
		mark.Origin = originOf(w)
		return mark
	}
	mark := Pivots(w, a)
	end := w.Tip.Step.ToChoice().Conclusion()
	mark.File, mark.Origin, mark.Ending = file, originOf(w), &Ending{Finished: mark.Correct && end != nil}
	mark.tally = a.tallyOf(w)
	mark.tally.concluded = end != nil && setup.Declared != nil && *setup.Declared == end.Kind
	if end == nil {
		mark.tally.mistakes = append(mark.tally.mistakes, unfinished)
	} else if !mark.tally.concluded {
		mark.tally.mistakes = append(mark.tally.mistakes, noVerdict)
	}
	if setup.Declared != nil {
		if end == nil {
			end = w.First.Solve(simplex.Bland)
		}
		mark.Declared, mark.VerdictOK = setup.Declared.String(), *setup.Declared == end.Kind
	}
	mark.Correct = mark.Finished && mark.VerdictOK
	return mark
}

// Refused is the mark of work that could not be judged.
func Refused(file string, why error) Mark {
	return Mark{File: file, Pivots: []Pivot{}, Refusal: why.Error(), tally: tally{mistakes: []mistake{notJudged}}}
}

// Unreadable is the mark of a file that could not be read.
func Unreadable(file string, why error) Mark {
	return unscored(file, fmt.Errorf("unreadable: %w", why))
}

// unscored is the mark of work that is left to the instructor.
func unscored(file string, why error) Mark {
	mark := Refused(file, why)
	mark.needsReader = true
	return mark
}

func (a Assignment) admits(w *walk.Walk) error {
	switch {
	case a.Problem != nil && mathematics(a.Problem) != mathematics(w.File.Problem):
		return errors.New("this walk is not for the assigned problem")
	case (a.Problem != nil || a.Basis != nil) && !slices.Equal(slices.Sorted(slices.Values(a.Basis)), slices.Sorted(slices.Values(w.GivenBasis()))):
		return errors.New("this walk does not begin at the assigned basis")
	case a.Abs != nil && *a.Abs != w.Abs && linearize.CanSplit(w.Problem()):
		return fmt.Errorf("this walk treats absolute values by %s, not by the assigned %s", w.Abs, a.Abs)
	case a.Free != nil && *a.Free != w.Free && w.Problem().HasFreeVariable():
		return fmt.Errorf("this walk treats free variables by %s, not by the assigned %s", w.Free, a.Free)
	}
	return a.admitsStart(w)
}

func (a Assignment) admitsStart(w *walk.Walk) error {
	switch {
	case a.Start == nil:
	case *a.Start != w.StartTaken:
		return fmt.Errorf("this walk uses the start %s, not the assigned %s", w.StartTaken, a.Start)
	case w.GivenBasis() != nil && a.Basis == nil:
		return fmt.Errorf("this walk begins at a basis of its own, in place of the assigned start %s", a.Start)
	}
	return nil
}

// mathematics spells a problem without its title, story and labels.
func mathematics(p *lp.Problem) string {
	bare := p.Clone()
	bare.Title, bare.Story, bare.ObjectiveName = "", "", ""
	for i := range bare.Rows {
		bare.Rows[i].Name, bare.Rows[i].Labelled, bare.Rows[i].Subject = "", false, nil
	}
	bare.NameRows()
	return lpfile.FileOf(bare).Text
}
