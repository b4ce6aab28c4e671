package explain

import (
	"cmp"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

// A stepRecord is all that is said of a kind of step.
type stepRecord struct {
	title   titler
	explain func(*view.Display, *simplex.Step) Explanation
}

type titler func(*view.Display, *simplex.Step) Text

func titled(words string) titler {
	return func(*view.Display, *simplex.Step) Text { return Words(words) }
}

var stepRecords = map[simplex.Kind]stepRecord{
	simplex.Stated:           {statedTitle, stated},
	simplex.Linearized:       {linearizedTitle, linearized},
	simplex.Eliminated:       {eliminatedTitle, eliminated},
	simplex.Replaced:         {titled("Make every variable ≥ 0"), replaced},
	simplex.Bounded:          {titled("Bounds become rows"), bounded},
	simplex.Flipped:          {titled("Make it a minimum"), flipped},
	simplex.Slacked:          {titled("Add slacks"), slacked},
	simplex.Negated:          {titled("Make right sides ≥ 0"), negated},
	simplex.ArtificialsAdded: {titled("Add artificials"), artificialsAdded},
	simplex.Arranged:         {titled("Lay out the equations"), arranged},
	simplex.RowSolved:        {rowSolvedTitle, rowSolved},
	simplex.BasisSplit:       {titled("Split the columns"), basisSplit},
	simplex.BasisInverted:    {titled("Invert the basis"), basisInverted},
	simplex.Started:          {startedTitle, started},
	simplex.RowDropped:       {titled("Drop a redundant row"), rowDropped},
	simplex.X0Added:          {x0AddedTitle, x0Added},
	simplex.DualBegun:        {titled("Start from the dual"), dualBegun},
	simplex.RowAdded:         {rowAddedTitle, rowAdded},
	simplex.Pivoted:          {pivotedTitle, pivoted},
	simplex.Cycled:           {titled("A basis repeats"), cycled},
	simplex.Returned:         {titled("Back at an earlier basis"), returned},
	simplex.HelpersDropped:   {helpersDroppedTitle, helpersDropped},
	simplex.Restored:         {titled("Restore the objective"), restored},
	simplex.RaySetAside:      {titled("A ray that proves nothing"), raySetAside},
	simplex.Optimal:          {titled("Optimal"), optimal},
	simplex.Infeasible:       {titled("Infeasible"), infeasible},
	simplex.Unbounded:        {titled("Unbounded"), unbounded},
	simplex.Stopped:          {titled("Stopped"), stopped},
}

// stepRecordOf falls back on the kind's name in JSON, so that a missing record fails only a test.
func stepRecordOf(kind simplex.Kind) stepRecord {
	if record, found := stepRecords[kind]; found {
		return record
	}
	return stepRecord{titled(kind.String()), func(*view.Display, *simplex.Step) Explanation { return Explanation{} }}
}

// Title names a step in a few words.
func Title(show *view.Display, s *simplex.Step) Text { return stepRecordOf(s.Kind).title(show, s) }

// Step explains what a step did.
func Step(show *view.Display, s *simplex.Step) Explanation {
	return stepRecordOf(s.Kind).explain(show, s)
}

func statedTitle(_ *view.Display, s *simplex.Step) Text {
	return User(cmp.Or(s.Form.Original.Title, "The problem"))
}

func rowSolvedTitle(show *view.Display, s *simplex.Step) Text {
	return F("Solve {} for {}", show.Equations(s.Equation), show.Var(s.Move.Enter))
}

func startedTitle(show *view.Display, s *simplex.Step) Text {
	if s.Form.Pasted {
		return F("Your {}", Words(show.Terms(s).Table))
	}
	return F("The first {}", Words(show.Terms(s).Table))
}

func x0AddedTitle(show *view.Display, _ *simplex.Step) Text { return F("Add {}", show.Var(simplex.X0)) }

func pivotedTitle(show *view.Display, s *simplex.Step) Text {
	return F("Pivot {}: {} enters, {} leaves", Count(s.Pivots), show.Var(s.Move.Enter), show.Var(s.Move.Leave))
}

func helpersDroppedTitle(show *view.Display, s *simplex.Step) Text {
	return F("Drop {}", droppedHelpers(show, s))
}
