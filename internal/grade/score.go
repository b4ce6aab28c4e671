package grade

import (
	"pivotlab/internal/simplex"
	"pivotlab/internal/slip"
	"pivotlab/internal/walk"
)

// A mistake is a kind of thing that goes wrong: a review's cause, or one of those below.
type mistake string

const (
	otherPivot mistake = "other-pivot"
	offRule    mistake = "rule"
	unfinished mistake = "unfinished"
	noVerdict  mistake = "verdict"
	notJudged  mistake = "not-judged"
)

func mistakeOf(cause slip.Cause) mistake { return mistake(cause.String()) }

var mistakeWords = map[mistake]string{
	mistakeOf(slip.Setup):         "miscopied the problem",
	mistakeOf(slip.NotImproving):  "chose the wrong column",
	mistakeOf(slip.RatioTest):     "chose the wrong row",
	mistakeOf(slip.WrongSign):     "confused adding with subtracting",
	mistakeOf(slip.WrongMultiple): "used a wrong multiple",
	mistakeOf(slip.Negated):       "negated a row",
	mistakeOf(slip.RowSkipped):    "left a row unchanged",
	mistakeOf(slip.EntrySkipped):  "left an entry unchanged",
	mistakeOf(slip.Sign):          "got one sign wrong",
	mistakeOf(slip.Arithmetic):    "slipped in arithmetic",
	otherPivot:                    "chose another invalid pivot",
	offRule:                       "did not follow the rule",
	unfinished:                    "stopped before the end",
	noVerdict:                     "gave no verdict, or a wrong one",
	notJudged:                     "handed in work that could not be judged",
}

// A tally counts what a score is made of. Each step is judged by the student's own step before it.
type tally struct {
	pivots     int
	wrongSteps int
	concluded  bool // the work ends in the verdict that its own numbers give
	mistakes   []mistake
}

func (a Assignment) tallyOf(w *walk.Walk) tally {
	var t tally
	for _, attempt := range w.Attempts {
		if attempt.At == nil { // it follows a pivot that could not be made
			break
		}
		isWrong := a.objection(w, attempt) != ""
		if isWrong {
			t.wrongSteps++
			t.mistakes = append(t.mistakes, mistakeIn(attempt.Fault))
		}
		if isWrong || attempt.Move.Enter != simplex.None && attempt.Move.Leave != simplex.None {
			t.pivots++
		}
	}
	return t
}

func mistakeIn(fault simplex.Fault) mistake {
	switch fault {
	case simplex.Sound:
		return offRule
	case simplex.Worsens, simplex.NoGain:
		return mistakeOf(slip.NotImproving)
	case simplex.WrongSignEntry, simplex.NotLeastRatio, simplex.SkipsZeroRatio, simplex.ZeroEntry:
		return mistakeOf(slip.RatioTest)
	default:
		return otherPivot
	}
}

// score is out of 100, for an exercise whose key takes so many pivots. The manual states the formula.
func (m Mark) score(keyPivots int) int {
	points := min(m.tally.pivots, keyPivots)
	if m.Ending != nil && m.Finished && m.tally.wrongSteps == 0 {
		points = keyPivots // a shorter way is as good
	}
	if m.tally.concluded {
		points++
	}
	return 100 * max(points-m.tally.wrongSteps, 0) / (keyPivots + 1)
}
