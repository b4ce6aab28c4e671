package tui

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pivotlab/internal/integer"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/window"
)

// Actions is the stepping screen's one table of functions. A new function gets a
// row without keys, and is found in the : list.
func (s *stepper) Actions() []keys.Action {
	bar, explorer := s.stepHints(), s.explorer()
	actions := slices.Concat(
		keys.For("Presenting", s.presenterActions()...),
		keys.For("Move", s.moveActions(bar, s.moves())...),
		keys.For("Choose your own pivots", s.choiceActions(bar)...),
		keys.For("Method", append(s.methodActions(explorer), s.standardFormActions()...)...),
		keys.For("Look", s.lookActions(s.offerNotations)...),
		keys.For("The problem", s.problemActions(explorer)...),
		keys.For("Worked answers", append(explorer.workedActions(), explorer.pivotActions()...)...),
		keys.For("Whole numbers", s.wholeNumberActions()...),
		keys.For("What if", explorer.whatIfActions()...),
		keys.For(window.General, keys.Action{Keys: keys.Back, Does: "leave this walk", Do: s.win.Back}))
	if s.playing || s.scene.bigPicture { // the bar keeps to the keys that matter there
		for k, a := range actions {
			actions[k].Bar = a.Bar.If(a.Bar.Rank <= keys.Usual)
		}
	}
	return append(keys.For("Picture", s.pictureActions()...), actions...)
}

// stepHints are what the key bar says of the keys whose meaning depends on the moment.
type stepHints struct{ next, back, first, play, choose, take, undo keys.Hint }

func (s *stepper) stepHints() stepHints {
	c := s.cursor
	h := stepHints{next: keys.Usual.Hint("next"), back: keys.Usual.Hint("back"), play: keys.Least.Hint("play")}
	switch fault := c.Fault(); {
	case s.playing:
		h = stepHints{play: keys.Urgent.Hint("pause")}
	case fault != simplex.Sound:
		h.next, h.choose = keys.Hint{}, keys.Urgent.Hint("choose another")
		h.take = keys.Urgent.Hint("do it anyway").If(!fault.Impossible())
	case c.Choosing() || c.AtCycleChoice():
		h.choose = keys.Usual.Hint("choose")
	case c.Step().Fault != simplex.Sound:
		h.undo, h.next = keys.Urgent.Hint("undo"), keys.Usual.Hint("go on from here")
	case c.Beat == simplex.Proof && s.scene.text.Overflows():
		h.next, h.choose = keys.Hint{}, keys.Urgent.Hint("scroll")
	case c.Beat == simplex.Proof:
		h.next, h.first = keys.Hint{}, keys.Usual.Hint("start again")
	case s.scene.offersDualStart():
		h.take = keys.Usual.Hint("pivot in the dual")
	}
	if s.scene.worksheet.Overflows() && !s.playing {
		h.choose = keys.Usual.Hint("other rows")
	}
	return h
}

// moves are the ways through a walk or a search. Each jump has its own words, and gets its key here.
type moves struct {
	next, previous, first, play    func()
	jumpOn, jumpBack, jumpToTheEnd keys.Action
}

func (s *stepper) moveActions(bar stepHints, m moves) []keys.Action {
	if s.playing {
		m.play = func() {} // the key itself has paused
	}
	m.jumpOn.Keys, m.jumpBack.Keys = keys.Of("n"), keys.Of("p")
	m.jumpToTheEnd.Keys, m.jumpToTheEnd.Does = keys.Last, "last step"
	return append([]keys.Action{
		{Keys: keys.Next, Does: "next beat", Bar: bar.next, Do: m.next},
		{Keys: keys.Previous, Does: "previous beat", Bar: bar.back, Do: m.previous},
		m.jumpOn,
		m.jumpBack,
		{Keys: keys.First, Does: "first step", Detail: "start again", Bar: bar.first, Do: m.first},
		m.jumpToTheEnd,
		{Keys: keys.Of("a"), Does: "play by itself", Detail: "any key pauses", Bar: bar.play, Do: m.play},
	}, s.scene.board.Actions()...)
}

func (s *stepper) moves() moves {
	c := s.cursor
	return moves{
		next: s.next, previous: s.previous, play: s.play, first: func() { c.Arrive(c.Node.Root()) },
		jumpOn:       keys.Action{Does: "next pivot", Do: c.NextPivot},
		jumpBack:     keys.Action{Does: "previous pivot", Do: c.PreviousPivot},
		jumpToTheEnd: keys.Action{Detail: "solve it: the verdict and its proof", Do: s.finish},
	}
}

func (s *stepper) choiceActions(bar stepHints) []keys.Action {
	c := s.cursor
	return append(keys.UpDown("highlight another choice", bar.choose, s.moveHighlight), []keys.Action{
		{Keys: keys.Take, Family: "enter", Does: "take it (or click twice)", Bar: bar.take, Do: s.take},
		{
			Keys: keys.Of("u"), Does: "undo the last pivot", Bar: bar.undo, Do: func() { c.Undo() },
			Unavailable: unless(c.Step().Pivots > 0, "No pivot has been made yet."),
		},
		{Keys: keys.Of("h"), Does: "list the branches", Detail: "the history of your choices", Do: s.offerBranches},
		{
			Keys: keys.Of("o"), Does: "pivot to another optimum", Bar: keys.Timely.Hint("other optimum"), Do: s.toAnotherOptimum,
			Unavailable: whyNoOtherOptimum(c.Step()),
		},
	}...)
}

func (s *stepper) methodActions(e *explorer) []keys.Action {
	return []keys.Action{
		{Keys: keys.Of("r"), Does: "choose the rule", Detail: listOf(simplex.Rules()), Bar: keys.Least.Hint("rule"), Do: s.offerRules},
		{Keys: keys.Of("c"), Does: "compare the rules", Detail: "how many pivots each takes", Do: e.compareRules},
		{Keys: keys.Of("s"), Does: "choose the start", Detail: listOf(simplex.Starts()), Do: s.offerStarts},
		{Keys: keys.Of("B"), Does: "begin at any basis", Do: e.askBasis},
	}
}

func (s *stepper) lookActions(offerNotations func()) []keys.Action {
	scene := &s.scene
	picture := keys.Action{Keys: keys.Of("g"), Bar: keys.Spare.Hint("picture"), Do: scene.togglePicture}
	if !scene.bigPicture {
		picture.Does, picture.Detail = "show the picture, large", "a graph of the walk"
	}
	return []keys.Action{
		picture,
		{Keys: keys.Of("v"), Does: "switch the view", Detail: listOf(view.Modes()), Bar: keys.Spare.Hint("view"), Do: s.nextView},
		{
			Keys: keys.Of("d"), Does: "use, hide or show the dual", Bar: keys.Spare.Hint("dual"), Do: scene.cyclePanes,
			Unavailable: unless(s.cursor.Step().HasDictionary(), "The dual pane appears once the problem is set up. Press n to go there."),
		},
		{
			Keys: keys.Of("f"), Does: "fractions or decimals", Do: s.toggleDecimals,
			Bar: keys.Timely.Hint("decimals").If(scene.board.Scrolls() && !s.setup.Decimal),
		},
		{Keys: keys.Of("t"), Does: "use a textbook's notation", Detail: "pick the layout that looks like your book", Do: offerNotations},
		{Keys: keys.Of("m"), Does: "row operations as a matrix", Do: s.toggleMatrix},
		{Keys: keys.Of("P"), Does: "present, or stop presenting", Detail: "for a projector", Do: s.togglePresenting},
	}
}

func (s *stepper) problemActions(e *explorer) []keys.Action {
	return append([]keys.Action{
		{
			Keys: keys.Of("i"), Does: "what if: prices and changes", Do: e.offerWhatIf,
			Bar: keys.Timely.Hint("what if").If(s.cursor.Step().Kind == simplex.Optimal),
		},
		{Keys: keys.Of("D"), Does: "show the dual problem", Do: func() { e.showDual(false) }},
		{Keys: keys.Of("b"), Does: "list all bases", Detail: "each basis and its point", Do: e.listBases},
		{Keys: keys.Of("X"), Does: "practise on this problem", Detail: "practice: you make every choice", Do: s.practise},
		{Does: "check my work on this problem", Detail: "review your own tableaux, and find the slip", Do: s.checkWork},
	}, s.fileActions(s.export)...)
}

func (s *stepper) fileActions(export func()) []keys.Action {
	return []keys.Action{
		{Keys: keys.Of("e"), Does: "edit the problem", Do: s.edit},
		{
			Keys: keys.Of("N"), Does: "notes on how it was read", Do: s.showNotes,
			Unavailable: unless(len(s.scene.notes) > 0, "There are no notes: the problem was read without any assumption."),
		},
		{Keys: keys.Of("w"), Does: "save or export", Detail: "a walk file, LaTeX, Markdown or text", Do: export},
	}
}

func (s *stepper) wholeNumberActions() []keys.Action {
	return []keys.Action{
		{Does: "whole numbers, by branching", Detail: "integer branch and bound", Do: func() { s.seekWholeNumbers(integer.BranchAndBound) }},
		{Does: "whole numbers, by cuts", Detail: "Gomory's integer cutting planes", Do: func() { s.seekWholeNumbers(integer.Gomory) }},
	}
}

// pictureActions come first, so that the arrows can turn a polytope.
func (s *stepper) pictureActions() []keys.Action {
	const angle = math.Pi / 16
	if !s.scene.bigPicture {
		return nil
	}
	p := s.scene.picture
	closing := keys.Action{Keys: keys.Of("g", "esc"), Does: "close the picture", Bar: keys.Timely.Hint("close"), Do: s.scene.togglePicture}
	if !p.Turns() {
		return []keys.Action{closing}
	}
	return []keys.Action{
		{Keys: keys.Of("left"), Family: "arrows", Does: "turn the polytope", Bar: keys.Urgent.Hint("turn"), Do: func() { p.Yaw += angle }},
		{Keys: keys.Of("right"), Do: func() { p.Yaw -= angle }},
		{Keys: keys.Of("up"), Do: func() { p.Pitch = max(p.Pitch-angle, -math.Pi/2) }},
		{Keys: keys.Of("down"), Do: func() { p.Pitch = min(p.Pitch+angle, math.Pi/2) }},
		closing,
	}
}

// presenterActions come before the usual ones. Besides the paging keys, a clicker
// sends b or a full stop to blank the screen, and F5 and esc from its start button.
func (s *stepper) presenterActions() []keys.Action {
	if !s.win.Presenting() {
		return nil
	}
	return []keys.Action{
		{Keys: keys.Of("b", "."), Does: "blank the screen", Do: func() { s.blank = true }},
		{Keys: keys.Of("f5", "shift+f5", "esc"), Do: func() { s.scene.bigPicture = false }},
	}
}

// unless returns the reason why something is unavailable, unless it is possible.
func unless(possible bool, reason string) string {
	if possible {
		return ""
	}
	return reason
}

func whyNoOtherOptimum(step *simplex.Step) string {
	switch {
	case step.Kind != simplex.Optimal:
		return "This works only once the walk has ended at an optimum."
	case step.Verdict.Another == nil:
		return "No other point is optimal."
	case len(step.Verdict.Another.Way()) == 0:
		return "The optimal points run on from here without end, but no basis has another of them, so no pivot reaches one."
	}
	return ""
}

func listOf[T fmt.Stringer](values []T) string { return strings.Join(walk.Names(values), ", ") }
