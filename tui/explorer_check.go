package tui

import (
	"context"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/rational"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

// presentPoint returns the step's basic solution, or the origin before there is a dictionary.
func (e *explorer) presentPoint() lp.Point {
	if s := e.node.Step; s.HasDictionary() {
		return s.Form.Point(s.Dict)
	}
	return make(lp.Point, len(e.problem().Variables))
}

// presentDirection returns the ray of an unbounded verdict, or else an edge that improves, or else no movement.
func (e *explorer) presentDirection() lp.Point {
	switch s := e.node.Step; {
	case s.Kind == simplex.Unbounded:
		return s.Verdict.Ray
	case s.Task() == simplex.Improve && len(s.Firsts()) > 0:
		return s.Form.Edge(s.Dict, s.Firsts()[0])
	}
	return make(lp.Point, len(e.problem().Variables))
}

func (e *explorer) checkPoint() {
	p := e.problem()
	names := p.VariableNames()
	if p.Origin != nil {
		names = p.Origin.Model.VariableNames()
	}
	question := Words("Which point? Give values by name, or numbers alone like (4, 4). Names left out are 0.")
	widget.Ask(e.win, "Is a point optimal?", walk.WriteValues(names, e.presentPoint()), question, func(text string) error {
		point, err := walk.ReadPoint(text, p)
		if err == nil {
			e.showClaim(point, nil)
		}
		return err
	})
}

func (e *explorer) checkMultipliers() {
	present := walk.WriteValues(e.problem().RowNames(), e.node.Step.RowMultipliers())
	question := Words("Which multipliers? Give them by row, or numbers alone like (0, 2). Rows left out get 0.")
	widget.Ask(e.win, "Are multipliers optimal?", present, question, func(text string) error {
		multipliers, err := walk.ReadMultipliers(text, e.r.Names)
		if err == nil {
			e.showClaim(nil, multipliers)
		}
		return err
	})
}

func (e *explorer) showClaim(point lp.Point, multipliers []rational.Number) {
	e.win.Work("steps", func(context.Context, func(int)) window.Outcome {
		slides := report.ClaimWorking(e.r, analysis.Check(e.r.Form, point, multipliers))
		return func() { widget.ShowSlides(e.win, "Complementary slackness", slides) }
	})
}

func (e *explorer) checkRay() {
	p, from := e.problem(), e.presentPoint()
	question := F("Which direction, from {}?", e.r.Tuple(from))
	if p.CheckPoint(from) != nil {
		from, question = nil, Words("Which direction?")
	}
	question = Sentences(question, F("Give rates by name, or numbers alone like {}. Slacks may be left out.", Symbol("(2, 1)")))
	widget.Ask(e.win, "Is a direction a ray?", walk.WriteValues(p.VariableNames(), e.presentDirection()), question, func(text string) error {
		direction, err := walk.ReadDirection(text, e.r.Names)
		if err == nil {
			widget.ShowSlides(e.win, "A ray", report.RayWorking(e.r, analysis.CheckRay(e.r.Form, from, direction)))
		}
		return err
	})
}
