package tui

import (
	"slices"

	"charm.land/bubbles/v2/key"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
)

var (
	keyUndo        = bind("u", "undo the last pivot", "u")
	keyView        = bind("v", "dictionary, tableau or revised", "v")
	keyDual        = bind("d", "dual pane: use, hide or show", "d")
	keyDecimals    = bind("f", "fractions or decimals", "f")
	keyRule        = bind("r", "choose the rule", "r")
	keyPlay        = bind("a", "play by itself, or pause", "a")
	keyScroll      = bind("shift+arrows", "scroll a pane (or HJKL)", "shift+left", "H")
	keyScrollRight = bind("", "", "shift+right", "L")
	keyEdit        = bind("e", "edit the problem", "e")
	keyNotes       = bind("N", "notes on the file", "N")
)

// actions lists what each key does, in the order of the help screen. One without a label shares the line above it.
func (s *stepper) actions(wasPlaying bool) []action {
	return slices.Concat(s.presenterActions(), s.pictureActions(), []action{
		{bind("→ space", "next beat (or PgDn)", keyNext.Keys()...), s.next},
		{described(keyPrevious, "previous beat (or PgUp)"), s.previous},
		{bind("n p", "next, previous pivot", "n"), s.nextPivot},
		{bind("", "", "p"), s.previousPivot},
		{bind("home end", "first, last step", "home"), func() { s.arrive(s.node.Root()) }},
		{bind("", "", "end"), s.finish},
		{keyDown, func() { s.moveHighlight(1) }},
		{bind("", "", keyUp.Keys()...), func() { s.moveHighlight(-1) }},
		{described(keyTake, "take one (or click twice)"), s.take},
	}, s.board.scrollActions(), []action{
		{keyUndo, s.undoPivot},
		{bind("h", "every branch so far", "h"), s.offerBranches},
		{keyPlay, func() {
			if !wasPlaying {
				s.play()
			}
		}},
	}, s.methodActions(), s.analysisActions(), []action{
		{keyDual, s.cyclePanes},
		{keyDecimals, func() { s.restyle(func(o *render.Options) { o.Decimal = !o.Decimal }) }},
		{keyNotes, s.showNotes},
		{keyEdit, s.edit},
		{bind("w", "save or export", "w"), s.offerExport},
		{keyPresent, s.togglePresenting},
		{bind("X", "practise on this problem", "X"), func() { s.practise(s.variant()) }},
	})
}

func (s *stepper) keys() (bar, more []key.Binding) {
	more = slices.DeleteFunc(bindingsOf(s.actions(false)), func(b key.Binding) bool { return b.Help().Key == "" })
	bar = []key.Binding{keyNext, keyPrevious}
	switch fault := s.fault(); {
	case s.playing:
		return []key.Binding{described(keyPlay, "pause")}, more
	case fault.Impossible():
		bar = []key.Binding{described(keyUp, "choose another"), keyPrevious}
	case fault != simplex.Sound:
		bar = []key.Binding{described(keyTake, "do it anyway"), described(keyUp, "choose another"), keyPrevious}
	case s.choosing() || s.atCycleChoice():
		bar = append(bar, keyUp)
	case s.step().Fault != simplex.Sound:
		bar = []key.Binding{described(keyUndo, "undo"), described(keyNext, "go on from here"), keyPrevious}
	case s.beat == render.Proof && s.text.overflows():
		bar = []key.Binding{described(keyUp, "scroll"), keyPrevious}
	case s.beat == render.Proof:
		bar = []key.Binding{keyPrevious, described(keyFirst, "start again")}
	case s.panes == dualActive && s.step().FromDual() != nil:
		bar = append(bar, described(keyTake, "pivot in the dual"))
	}
	if s.bigPicture {
		return s.pictureKeys(bar), more
	}
	if v := s.step().Verdict; v != nil && v.Another != nil && len(v.Another.Moves) > 0 {
		bar = append(bar, described(keyOther, "other optimum"))
	}
	if s.step().Kind == simplex.Optimal {
		bar = append(bar, described(keyWhatIf, "what if"))
	}
	if s.board.scrolls() {
		if !s.r.Decimal {
			bar = append(bar, described(keyDecimals, "decimals"))
		}
		bar = append(bar, bind("HJKL", "scroll"))
	}
	return append(bar, described(keyPicture, "picture"), described(keyView, "view"), described(keyDual, "dual"), described(keyRule, "rule"), described(keyPlay, "play")), more
}

func (s *stepper) undoPivot() {
	if !s.undo() {
		s.say(Words("No pivot has been made yet."))
	}
}

func (s *stepper) restyle(change func(*render.Options)) {
	change(&s.setup.Options)
	s.r = render.New(s.step().Form, s.setup.Options)
}

func (s *stepper) cyclePanes() {
	_, hasWorking := s.r.Working(s.moment())
	cramped := s.board.arrangement == alone
	s.board.down, s.board.across = 0, 0
	switch {
	case !render.HasDual(s.step()):
		s.say(F("The dual dictionary appears with the first dictionary. Press {} to go there.", Words("n")))
	case s.panes == primalActive && hasWorking && cramped:
		s.panes = workingActive
	case s.panes == primalActive || s.panes == workingActive:
		s.panes = dualActive
	case s.panes == dualActive && !cramped:
		s.panes = primalOnly
	default:
		s.panes = primalActive
	}
}

// edit returns to the editor that this walk came from, or opens one.
func (s *stepper) edit() {
	if below := len(s.stack) - 2; below >= 0 {
		if e, ok := s.stack[below].(*editor); ok && e.file != nil && e.file.Problem == s.setup.File.Problem {
			s.pop()
			return
		}
	}
	e := newEditor(s.app, s.setup.Name, s.setup.File.Text)
	e.method = s.variant()
	s.push(e)
}

func (s *stepper) showNotes() {
	if len(s.notes) == 0 {
		s.say(Words("There are no notes: the problem was read without any assumption."))
		return
	}
	s.show(Words("How the file was read"), Paragraphs(noteTexts(s.notes)...))
}

func noteTexts(notes []string) []Text {
	var texts []Text
	for _, note := range notes {
		texts = append(texts, F("{} {}", Words("Note:").In(Accent), User(note)))
	}
	return texts
}

// offerBranches lists the end of every branch that has been tried.
func (s *stepper) offerBranches() {
	m := &menu{app: s.app, title: Words("Branches"), intro: Words("Choosing anew at an earlier step keeps the old branch. Each line goes to the end of one.")}
	listed := map[string]bool{}
	for _, tip := range s.node.Root().Tips() {
		label, detail := s.trail(tip, 8), s.r.Title(tip.Step)
		if tip.Step.Kind == simplex.Pivoted {
			detail = s.r.Value(tip.Step)
		}
		if line := Cat(label, detail).String(); !listed[line] {
			listed[line] = true
			m.items = append(m.items, item{label: label, detail: detail, do: func() {
				s.pop()
				tip.Prefer()
				s.rule, s.text = tip.Rule, scroller{}
				s.arrive(tip)
			}})
		}
	}
	s.push(m)
}
