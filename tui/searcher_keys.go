package tui

import (
	"slices"

	"pivotlab/internal/integer"
	"pivotlab/internal/simplex"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/window"
)

// Actions is the searcher's one table of functions. Its keys are those of the stepping screen.
func (s *searcher) Actions() []keys.Action {
	bar := s.searchHints()
	return slices.Concat(
		keys.For("Picture", s.pictureActions()...),
		keys.For("Presenting", s.presenterActions()...),
		keys.For("Move", s.moveActions(bar, s.moves())...),
		keys.For("Choose for yourself", append(keys.UpDown("highlight another choice", bar.choose, s.moveHighlight),
			keys.Action{Keys: keys.Take, Family: "enter", Does: "take it", Bar: bar.take, Do: s.take},
			keys.Action{Keys: keys.Of("u"), Does: "undo the last choice", Bar: bar.undo, Do: s.at.Undo})...),
		keys.For("Method", s.methodActions()...),
		keys.For("Look", s.lookActions(s.offerNotations)...),
		keys.For("The problem", s.fileActions(s.export)...),
		keys.For(window.General, keys.Action{Keys: keys.Back, Does: "leave this search", Do: s.win.Back}))
}

func (s *searcher) searchHints() stepHints {
	h := stepHints{next: keys.Usual.Hint("next"), back: keys.Usual.Hint("back"), play: keys.Least.Hint("play")}
	switch at := s.at; {
	case at.Stage == integer.Solving || s.playing:
		return s.stepHints()
	case at.Stage == integer.Posed:
		h.next, h.back, h.take = keys.Usual.Hint("solve the relaxation"), keys.Hint{}, keys.Usual.Hint("step through it")
	case at.Stage == integer.Concluded:
		h.next, h.first, h.choose = keys.Hint{}, keys.Usual.Hint("start again"), keys.Urgent.Hint("scroll").If(s.scene.text.Overflows())
	default:
		h.choose = keys.Usual.Hint("choose").If(len(s.scene.search.choices()) > 1)
	}
	return h
}

func (s *searcher) moves() moves {
	return moves{
		next: s.next, previous: s.previous, play: s.play, first: s.at.ToStatement,
		jumpOn:       keys.Action{Does: "next node or cut", Bar: keys.Timely.Hint("next node").If(s.at.Stage == integer.Solving), Do: s.nextNode},
		jumpBack:     keys.Action{Does: "previous node or cut", Do: s.at.PreviousFate},
		jumpToTheEnd: keys.Action{Detail: "finish the search: the verdict and its proof", Do: s.finish},
	}
}

func (s *searcher) methodActions() []keys.Action {
	other := keys.Action{Does: "use Gomory's cuts instead", Do: func() { s.useMethod(integer.Gomory) }}
	if s.at.Method == integer.Gomory {
		other = keys.Action{Does: "use branch and bound instead", Do: func() { s.useMethod(integer.BranchAndBound) }}
	}
	return []keys.Action{
		{Keys: keys.Of("r"), Does: "choose the rule", Detail: listOf(simplex.Rules()), Do: s.offerRules},
		other,
		{Does: "allow fractions", Detail: "the relaxation as an ordinary walk", Do: func() { s.useMethod(integer.Relax) }},
		{Does: "why not round?", Detail: "try the whole points next to the relaxation's optimum", Do: s.tryRounding},
	}
}
