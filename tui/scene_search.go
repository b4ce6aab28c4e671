package tui

import (
	"slices"

	"pivotlab/internal/explain"
	"pivotlab/internal/integer"
	"pivotlab/internal/integer/draw"
	"pivotlab/internal/integer/narrate"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/layout"
)

// A searchScene adds to a scene what a search for whole numbers shows: the tree, the lattice,
// and the words between the walks. The questions that a scene asks of it may be asked of nil.
type searchScene struct {
	*scene
	at         *walk.SearchCursor
	relaxation *simplex.Form
	pictures   draw.Pictures

	drawnPlace, revealedAt searchPlace
	verdict                *integer.Verdict // while it is in sight, since it is checked as it is made
}

type searchPlace struct {
	integer.Moment
	part int
}

func (s *searchScene) place() searchPlace { return searchPlace{s.at.Moment, s.at.Part} }

func (s *searchScene) narrator() narrate.Narrator {
	return narrate.Narrator{Search: s.at.Search, Show: view.New(s.relaxation, s.r.Options)}
}

func (s *searchScene) isBetweenWalks() bool { return s != nil && s.at.Stage != integer.Solving }

func (s *searchScene) isConcluded() bool { return s != nil && s.at.Stage == integer.Concluded }

// noPictureOfSearch stands at the verdict in place of the last node's chart, which is not that of the answer.
func noPictureOfSearch() Text {
	return Words("Whole points are drawn only for a problem with two variables.")
}

func (s *searchScene) showsTree() bool { return s != nil && s.panes == primalActive }

// isHeldBack reports whether the class is still to be asked for a choice.
func (s *searchScene) isHeldBack() bool {
	return s.win.Presenting() && len(s.choices()) > 1 && s.revealedAt != s.place()
}

func (s *searchScene) reveal() { s.revealedAt = s.place() }

func (s *searchScene) picture() (Drawing, bool) {
	if s == nil {
		return nil, false
	}
	return s.pictures.At(s.narrator().Show, s.at.Moment)
}

func (s *searchScene) treePane(beside *layout.Pane) *layout.Pane {
	proposed := s.at.Proposed
	if s.isHeldBack() {
		proposed = integer.NoNode
	}
	if s.isBetweenWalks() && s.at.Rank(s.at.Current()) == 0 {
		beside.Reserve = layout.Size{} // which was for the start
	}
	const usualWidth = 36
	lines := s.win.Room() * 2 / 5
	panel := draw.TreePanel(s.narrator().Show, s.at.Moment, proposed, max(beside.Grid.Rows, lines))
	return &layout.Pane{Panel: panel, Reserve: layout.Size{Width: usualWidth, Height: min(lines, 8)}}
}

func (s *searchScene) headline(name, notes, lecturePlace Text) Text {
	n := s.narrator()
	var node, phase Text
	if s.at.Stage != integer.Posed && s.at.Stage != integer.Concluded {
		node = n.Name(s.at.Current())
	}
	if s.at.Stage == integer.Solving && s.at.Rank(s.at.Current()) == 0 {
		phase = explain.Phase(s.cursor.Moment())
	}
	title := layout.Dotted(name, narrate.MethodName(s.at.Method), node, phase, notes, lecturePlace)
	return layout.Header(s.win.Glyphs, s.win.Width, title, When(s.at.Stage > integer.Posed && s.at.Stage < integer.Concluded, n.BestSoFar(s.at.Moment).In(Strong)))
}

// slide returns what is said between the walks.
func (s *searchScene) slide() Slide {
	if s.drawnPlace != s.place() {
		s.drawnPlace, s.verdict = s.place(), nil
		if !s.text.BoundForEnd() {
			s.text.Reset()
		}
	}
	switch n := s.narrator(); s.at.Stage {
	case integer.Posed:
		plan, p := n.Plan(), s.at.Written
		plan.Body = slices.Concat(Paragraphs(When(!s.win.Presenting(), view.Story(p, n.Show.Original))), plan.Body, Paragraphs(s.notes...))
		return plan
	case integer.Divided:
		return n.Division(s.at.Current())[s.at.Part]
	case integer.Concluded:
		if s.verdict == nil {
			s.verdict = new(s.at.Verdict())
		}
		return n.Conclusion(*s.verdict)
	default:
		return n.Fate(s.at.Current())
	}
}

// body draws the panes, and below them the words. At the verdict the tree stands alone.
func (s *searchScene) body(width, room int) []Text {
	const leastProse = 6
	s.worksheet.Unload()
	if s.at.Stage == integer.Concluded {
		s.board.Panes, s.board.Footer = nil, nil
		if s.at.Visits() > 1 {
			s.board.Panes = []*layout.Pane{s.treePane(&layout.Pane{})}
		}
	}
	var panes []Text
	if len(s.board.Panes) > 0 {
		panes = s.board.Draw(s.win.Glyphs, width, room-1-min(leastProse, room/3))
	}
	return append(panes, s.commentary(width, room-len(panes))...)
}

// commentary draws the slide's title and words, and below them the choice, which stays in sight.
func (s *searchScene) commentary(width, room int) []Text {
	g, slide := s.win.Glyphs, s.slide()
	choice := layout.Indented(NonEmpty(s.choiceLine(width-3)), 2)
	lines := []Text{Cat(Space(2), g.Cut(slide.Title.In(Accent), width-3))}
	room -= 1 + len(choice)
	words := layout.Document(g, slide.Body, width)
	tight := slices.DeleteFunc(slices.Clone(words), func(line Text) bool { return g.Width(line) <= 2 })
	switch {
	case len(words)+2 <= room:
		words = slices.Concat([]Text{nil}, words, []Text{nil})
	case len(words) > room && len(tight) <= room:
		words = tight
	}
	return slices.Concat(lines, s.text.Window(words, room), choice)
}

// A searchChoice is an option between the walks.
type searchChoice struct {
	label    func() Text
	isChosen bool
}

// choices returns the variables or rows to divide a node by, or the nodes to visit next.
func (s *searchScene) choices() []searchChoice {
	var choices []searchChoice
	n, at := s.narrator(), s.at
	if at.ChoosesSource() {
		for _, on := range at.Sources(at.Current()) {
			choices = append(choices, searchChoice{func() Text { return n.Source(at.Current(), on) }, on == at.On})
		}
	}
	for _, id := range at.OpenChoices() {
		if origin := at.Node(id).Origin; origin == integer.Down || origin == integer.Up {
			choices = append(choices, searchChoice{func() Text { return n.Row(id) }, id == at.Proposed})
		}
	}
	return choices
}

// choiceLine lists the choices that fit, from the highlighted one on if it would be out of sight.
func (s *searchScene) choiceLine(width int) Text {
	g, choices := s.win.Glyphs, s.choices()
	lead, question := "Next node:", "Which node should come next?"
	if s.at.ChoosesSource() && s.at.Method == integer.Gomory {
		lead, question = "Cut from the row of:", "Which row should give the cut?"
	} else if s.at.ChoosesSource() {
		lead, question = "Branch on:", "Which variable should we branch on?"
	}
	switch {
	case len(choices) == 0:
		return nil
	case s.isHeldBack():
		return Words(question).In(Strong)
	}
	const mostShown = 6
	chosen := slices.IndexFunc(choices, func(c searchChoice) bool { return c.isChosen })
	for first := max(chosen-mostShown+1, 0); ; first++ {
		line, shown := Words(lead).In(Muted), first
		for ; shown < min(len(choices), first+mostShown); shown++ {
			label := F("  {} ", choices[shown].label())
			if choices[shown].isChosen {
				label = F(" [{}]", choices[shown].label().In(Strong))
			}
			if shown > first && g.Width(line)+g.Width(label)+2 > width {
				break
			}
			line = Cat(line, label)
		}
		if shown > chosen {
			return g.Cut(Cat(line, When(shown-first < len(choices), Words(" …").In(Muted))), width)
		}
	}
}
