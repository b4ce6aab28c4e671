package tui

import (
	"pivotlab/internal/explain"
	"pivotlab/internal/linearize"
	"pivotlab/internal/lp"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/widget"
)

// standardFormActions choose how absolute values and free variables reach standard form.
func (s *stepper) standardFormActions() []keys.Action {
	p := s.cursor.Step().Form.Original
	return []keys.Action{
		{
			Does: "treat absolute values", Detail: listOf(lp.AbsMethods()), Do: s.offerAbsMethods,
			Unavailable: unless(linearize.CanSplit(p), "This problem has no absolute value that could be split into two parts."),
		},
		{
			Does: "treat free variables", Detail: listOf(lp.FreeMethods()), Do: s.offerFreeMethods,
			Unavailable: unless(p.HasFreeVariable(), "This problem has no free variable."),
		},
	}
}

func (s *stepper) offerAbsMethods() {
	widget.Offer(s.win, "Absolute values", lp.AbsMethods(), s.setup.Abs, explain.AbsSummary, func(method lp.AbsMethod) {
		s.branchAfresh(func(setup *walk.Setup) { setup.Abs = method })
	})
}

func (s *stepper) offerFreeMethods() {
	widget.Offer(s.win, "Free variables", lp.FreeMethods(), s.setup.Free, explain.FreeSummary, func(method lp.FreeMethod) {
		s.branchAfresh(func(setup *walk.Setup) { setup.Free = method })
	})
}
