package tui

import (
	"slices"

	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/tui/internal/layout"
)

// commentary draws the beats, the explanation and any lines that follow it.
func (s *scene) commentary(width, room int, following ...Text) []Text {
	prose := append(layout.Prose(s.win.Glyphs, s.explanation(), width, room-1-len(following)), following...)
	if ratios := s.ratioLines(width, room); len(prose)+len(ratios) < room {
		prose = append(prose, ratios...)
	}
	return append([]Text{Cat(Space(2), s.progressLine(width-3))}, s.text.Window(prose, room-1)...)
}

// progressLine shows the three beats of a pivot, and as many of the pivots so far as fit.
func (s *scene) progressLine(width int) Text {
	g, node, beats := s.win.Glyphs, s.cursor.Node, s.beats()
	if s.win.Presenting() || node.Step.Pivots == 0 {
		return g.Cut(beats, width)
	}
	for most := 6; most > 0; most-- {
		past := F("{} ─ {}", trail(s.r, node, most), Words("●").In(Accent))
		if branches := len(node.Children()); branches > 1 {
			past = F("{} {}", past, F("{} branches (h)", Count(branches)).In(Muted))
		}
		if g.Width(beats)+g.Width(past)+3 <= width {
			return g.Spread(beats, past, width)
		}
	}
	return g.Cut(beats, width)
}

// trail lists the last pivots that led to a node.
func trail(r *view.Display, node *simplex.Node, most int) Text {
	pivots := node.LastPivots(most)
	stops := []Text{Words("start").In(Muted)}
	if len(pivots) < node.Step.Pivots {
		stops[0] = Words("…").In(Muted)
	}
	for _, p := range pivots {
		stop := r.Move(p.Move)
		if p.Fault != simplex.Sound {
			stop = Cat(stop, Words("!").In(Bad))
		}
		stops = append(stops, stop)
	}
	return Join(Words(" ─ ").In(Muted), stops...)
}

// beats marks the present one of a pivot's three beats, or gives the title of any other step.
func (s *scene) beats() Text {
	m := s.moment()
	task, move, current := m.Step.Task(), m.Move(), 0
	switch {
	case m.Beat == simplex.Arrival && m.Step.Kind == simplex.Pivoted:
		task, move, current = m.Step.Did, m.Step.Move, 2
	case m.Beat == simplex.SecondChoice:
		current = 1
	case !m.Choosing():
		return explain.Title(s.r, m.Step).In(Accent)
	}
	name, enters, leaves := s.r.Var, "enters", "leaves"
	if s.panes == dualActive { // a variable's partner goes the other way
		name, enters, leaves = s.r.Partner, leaves, enters
	}
	choice := func(v linear.Var, verb string) Text {
		if v == simplex.None {
			return F("who {}?", Words(verb))
		}
		return F("{} {}", name(v), Words(verb))
	}
	beats := []Text{choice(move.Enter, enters), choice(move.Leave, leaves), Words("rewrite")}
	if task.LeavesFirst() {
		slices.Reverse(beats[:2])
	}
	for k, beat := range beats {
		if k == current {
			beats[k] = F("[{}]", beat).In(Accent)
		} else {
			beats[k] = F(" {} ", beat).In(Muted)
		}
	}
	return Join(Words(" › ").In(Muted), beats...)
}

// explanation returns the moment's paragraphs, with what only the screen has to add.
func (s *scene) explanation() []Text {
	c, m := s.cursor, s.moment()
	said := explain.Moment(s.r, m)
	if s.panes == primalOnly || s.search.showsTree() {
		said = said.WithoutDual()
	}
	switch {
	case c.AtCycleChoice():
		bland := m.Step.SwitchesToBland()
		return []Text{said.Main, radio(bland, "Switch to Bland's rule, which never cycles"), radio(!bland, "Go round again")}
	case s.win.Presenting():
		return said.Gist()
	case c.Node.Parent() == nil && s.search == nil:
		return append(said.Paragraphs(), s.notes...)
	case m.Step.Form.Pasted && m.Step.Kind == simplex.Started && c.Beat == simplex.Arrival && !s.offersDualStart():
		return slices.Concat(s.notes, []Text{Words("The walk begins here. Step back to see the problem behind it.")}, said.Paragraphs())
	case s.offersDualStart():
		return []Text{Words("The primal is not feasible, but the dual is. So you can skip the usual start and make ordinary pivots in the dual. " +
			"Press enter to do that, or click a coefficient in the dual pane.")}
	case s.panes == dualActive && c.Fault() == simplex.Sound:
		return explain.InDual(s.r, m).Paragraphs()
	}
	return said.Paragraphs()
}

func radio(chosen bool, text string) Text {
	if chosen {
		return F("▶ {}", Words(text)).In(Accent)
	}
	return F("○ {}", Words(text)).In(Muted)
}
