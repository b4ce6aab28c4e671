package tui

import (
	"context"

	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/roundoff"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

func (e *explorer) roundoffAction() keys.Action {
	return keys.Action{Does: "round-off", Detail: "the walk in a few digits, beside the exact one", Do: func() {
		e.showRoundoff(roundoff.Arithmetic{Digits: roundoff.DefaultDigits}, func() {})
	}}
}

// showRoundoff follows the rule from the start. It calls makeRoom once there are slides to show.
func (e *explorer) showRoundoff(a roundoff.Arithmetic, makeRoom func()) {
	setup := e.setup
	setup.Pivots = nil
	e.win.Work("pivots", func(ctx context.Context, progress func(int)) window.Outcome {
		w, err := setup.Prepare()
		if err != nil {
			return func() { e.win.Warn(err) }
		}
		c, err := roundoff.Compare(ctx, w, a, progress)
		if err != nil {
			return func() { e.win.Alert("The rounded walk was stopped.") }
		}
		slides := roundoff.Explain(c, setup.Options)
		return func() {
			makeRoom()
			widget.ShowSlides(e.win, "Round-off", slides, e.roundoffSettings(a)...)
		}
	})
}

// roundoffSettings each ask for a setting, and replace the slides by those that it gives.
func (e *explorer) roundoffSettings(a roundoff.Arithmetic) []keys.Action {
	ask := func(question string, now Text, set func(*roundoff.Arithmetic, string) error) func() {
		return func() {
			widget.Ask(e.win, "Round-off", "", F("{} At present: {}.", Words(question), now), func(text string) error {
				changed := a
				err := set(&changed, text)
				if err == nil {
					e.showRoundoff(changed, e.win.Pop)
				}
				return err
			})
		}
	}
	tolerance := notation.Numbers{AsDecimals: true, InFull: true}.Num(a.Tolerance)
	return []keys.Action{
		{
			Keys: keys.Of("d"), Does: "change the number of digits", Bar: keys.Usual.Hint("digits"),
			Do: ask("How many significant digits should each entry keep?", Count(a.Digits), (*roundoff.Arithmetic).SetDigits),
		},
		{
			Keys: keys.Of("t"), Does: "change the tolerance", Bar: keys.Usual.Hint("tolerance"),
			Do: ask("Below what size should an entry count as 0? Type 0 for no tolerance.", tolerance, (*roundoff.Arithmetic).SetTolerance),
		},
		{
			Keys: keys.Of("r"), Does: "start afresh from the basis every few pivots", Bar: keys.Usual.Hint("refresh"),
			Do: ask("After every how many pivots should the table be computed afresh? Type 0 for never.", Count(a.Refresh), (*roundoff.Arithmetic).SetRefresh),
		},
	}
}
