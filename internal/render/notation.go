package render

import (
	"pivotlab/internal/simplex"
	"pivotlab/tableau"
)

// A View is a way to look at a dictionary.
type View int8

// The views.
const (
	DictionaryView View = iota
	TableauView
	RevisedView
)

// Views returns every view, the default first.
func Views() []View { return []View{DictionaryView, TableauView, RevisedView} }

// String returns the view's name in flags and files.
func (v View) String() string { return [...]string{"dictionary", "tableau", "revised"}[v] }

// A Notation is the habits of one textbook.
type Notation int8

// The notations.
const (
	Chvatal Notation = iota
	Vanderbei
	CLRS
	Winston
	Bertsimas
	BottomRow
)

// Notations returns every notation, the default first.
func Notations() []Notation {
	return []Notation{Chvatal, Vanderbei, CLRS, Winston, Bertsimas, BottomRow}
}

type habits struct {
	name, summary   string
	view            View
	start           simplex.Start
	objectiveAtFoot bool // in its own view; see objectiveOnTop
	convention      tableau.Convention
	constantsLeft   bool   // in a tableau
	slack, surplus  string // stems; empty keeps x(n+i)
	greek           bool   // ζ and ξ, and dual variables y and z
}

var notations = [...]habits{
	Chvatal:   {name: "chvatal", summary: "dictionary, z at the bottom", objectiveAtFoot: true},
	Vanderbei: {name: "vanderbei", summary: "dictionary, ζ on top, slacks w", slack: "w", surplus: "w", greek: true},
	CLRS:      {name: "clrs", summary: "dictionary (slack form), z on top"},
	Winston: {
		name: "winston", summary: "tableau, row 0 on top holds −c, slacks s and e",
		view: TableauView, start: simplex.TwoPhase, slack: "s", surplus: "e",
	},
	Bertsimas: {
		name: "bertsimas", summary: "tableau, reduced costs on top, constants at the left",
		view: TableauView, start: simplex.TwoPhase, convention: tableau.ReducedCosts, constantsLeft: true,
	},
	BottomRow: {
		name: "bottom-row", summary: "tableau, the bottom row holds −c, slacks s",
		view: TableauView, start: simplex.TwoPhase, objectiveAtFoot: true, slack: "s", surplus: "s",
	},
}

// String returns the notation's name in flags and files.
func (n Notation) String() string { return notations[n].name }

// Summary describes the notation in a few words.
func (n Notation) Summary() string { return notations[n].summary }

// View returns the view that the notation's textbook uses.
func (n Notation) View() View { return notations[n].view }

// Start returns the start that the notation's textbook uses.
func (n Notation) Start() simplex.Start { return notations[n].start }

// objectiveOnTop places the objective. Under a dictionary notation, a tableau has it on top.
func (h habits) objectiveOnTop(view View) bool {
	return !h.objectiveAtFoot || view == TableauView && h.view == DictionaryView
}

// RuleTitle names a rule in words.
func RuleTitle(r simplex.Rule) string {
	return [...]string{"largest coefficient", "Bland's rule", "steepest edge", "greatest improvement", "lexicographic"}[r]
}

// RuleSummary describes a rule in a few words.
func RuleSummary(r simplex.Rule) string {
	return [...]string{
		"the best gain for each unit enters", "the first improving variable enters",
		"the best gain for the distance moved", "the best gain for the whole pivot",
		"like dantzig; perturbation breaks ties",
	}[r]
}

// StartSummary describes a start in a few words.
func StartSummary(s simplex.Start) string {
	return [...]string{
		"add one helper x0 to every row, then remove it", "dual simplex pivots repair the negative rows",
		"minimise the sum of the artificials first", "each artificial costs M, larger than any number",
	}[s]
}
