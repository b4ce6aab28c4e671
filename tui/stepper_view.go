package tui

import (
	"context"
	"path/filepath"
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A reservation is the most room that the panes need anywhere along the rule's walk.
type reservation struct {
	madeFor             *render.Renderer
	rule                simplex.Rule
	main, working, dual size
}

// reserve looks ahead through a small problem, so that the frames keep one size.
func (s *stepper) reserve() reservation {
	const mostCells, mostPivots = 200, 16
	if s.reserved.madeFor == s.r && s.reserved.rule == s.rule {
		return s.reserved
	}
	s.reserved = reservation{madeFor: s.r, rule: s.rule}
	first, limit := s.node.Root().Step, size{Unlimited / 2, Unlimited / 2}
	if system := first.Form.System; len(system.Rows)*len(system.Variables) > mostCells {
		return s.reserved
	}
	for step := range first.Steps(context.Background(), simplex.Plan{Rule: s.rule, MaxPivots: mostPivots}) {
		if m := render.At(step, s.rule); render.HasDual(step) {
			s.reserved.main = s.reserved.main.union(s.measure(s.r.Panel(m), limit))
			s.reserved.dual = s.reserved.dual.union(s.measure(s.r.DualPanel(m), limit))
			if working, found := s.r.Working(m); found {
				s.reserved.working = s.reserved.working.union(s.measure(working, limit))
			}
		}
	}
	return s.reserved
}

func (s *stepper) setBoard(m render.Moment) {
	main := &pane{Panel: s.r.Panel(m), active: true}
	s.board.panes, s.board.footer = []*pane{main}, nil
	if !render.HasDual(m.Step) {
		return
	}
	reserved := s.reserve()
	main.reserve, s.board.footer = reserved.main, F("at {}", s.r.Where(m.Step))
	working, hasWorking := s.r.Working(m)
	switch {
	case s.panes == primalOnly:
		return
	case hasWorking && s.panes != dualActive:
		s.board.panes = append(s.board.panes, &pane{Panel: working, reserve: reserved.working, active: s.panes == workingActive})
	default:
		s.board.panes = append(s.board.panes, &pane{Panel: s.r.DualPanel(m), reserve: reserved.dual, isDual: true, active: s.panes == dualActive})
	}
	main.active = !s.board.panes[1].active
}

func (s *stepper) draw() []Text {
	s.boardTop = 1
	room := s.room() - 1 + boolToInt(s.Present)
	if s.blank {
		return nil
	}
	if s.bigPicture {
		return append([]Text{s.headline()}, s.bigPictureBody(room)...)
	}
	width := s.width - s.pictureColumn()
	body := s.body(width, room)
	if width < s.width {
		body = s.beside(body, width, s.picturePane(s.width-width, min(room, (s.width-width)*2/3)))
	}
	return append([]Text{s.headline()}, body...)
}

// body draws the panes, the beats and the explanation.
func (s *stepper) body(width, room int) []Text {
	m := s.shown()
	s.setBoard(m)
	leastProse := min(max(room/4, 2), 5)
	if s.Present {
		leastProse = min(room/3, 4)
	}
	panes := s.board.draw(s.app, width, room-1-leastProse)
	if s.beat == render.Proof {
		verdict := append([]Text{nil}, s.document(s.r.Verdict(m.Step), width)...)
		if len(panes)+len(verdict) > room {
			panes, s.board.panes = nil, nil
		}
		return append(panes, s.text.window(verdict, room-len(panes))...)
	}
	if room-len(panes) > 10 {
		panes = append(panes, nil)
	}
	room -= len(panes)
	if width >= wideScreen && width == s.width && room >= 15 && !s.Present { // the panes needed the whole width
		return append(panes, s.beside(s.commentary(width-pictureWidth, room), width-pictureWidth, s.picturePane(pictureWidth, room))...)
	}
	return append(panes, s.commentary(width, room)...)
}

// commentary draws the beats and the explanation.
func (s *stepper) commentary(width, room int) []Text {
	prose := s.prose(s.paragraphs(s.shown()), width, room-1)
	return append([]Text{Cat(Space(2), s.progressLine(width-3))}, s.text.window(prose, room-1)...)
}

func (s *stepper) headline() Text {
	step := s.step()
	phase, pivot := step.Phase, step.Pivots
	if s.choosing() {
		phase, pivot = step.NextPhase(), pivot+1
	}
	parts := []Text{render.Phase(step, phase), nil, nil, nil, s.lecturePlace()}
	if pivot > 0 {
		parts[1] = F("pivot {}", Count(pivot))
	}
	if step.Stage() != simplex.Opening {
		parts[2] = Words(render.RuleTitle(step.InForce(s.rule)))
	}
	if len(s.notes) > 0 {
		parts[3] = F("{} (N)", Counted(len(s.notes), "note")).In(Accent)
	}
	if s.Present {
		parts = []Text{s.lecturePlace(), parts[0], parts[1]}
	}
	var value Text
	if render.HasDual(step) {
		value = s.r.Value(step).In(Strong)
	}
	name := s.glyphs.Cut(render.Safe(filepath.Base(s.setup.Name)).In(Strong), s.width/4)
	return Cat(Space(1), s.glyphs.Spread(dotted(append([]Text{name}, parts...)...), value, s.width-2))
}

// progressLine shows the three beats of a pivot, and the pivots so far.
func (s *stepper) progressLine(width int) Text {
	beats := s.beats()
	for most := 6; most > 0 && !s.Present; most-- {
		trail := F("{} ─ {}", s.trail(s.node, most), Words("●").In(Accent))
		if branches := len(s.node.Children()); branches > 1 {
			trail = F("{} {}", trail, F("{} branches (h)", Count(branches)).In(Muted))
		}
		if s.glyphs.Width(beats)+s.glyphs.Width(trail)+3 <= width && s.step().Pivots > 0 {
			return s.glyphs.Spread(beats, trail, width)
		}
	}
	return s.glyphs.Cut(beats, width)
}

func (s *stepper) trail(node *simplex.Node, most int) Text {
	pivots := node.LastPivots(most)
	stops := []Text{Words("start").In(Muted)}
	if len(pivots) < node.Step.Pivots {
		stops[0] = Words("…").In(Muted)
	}
	for _, p := range pivots {
		stop := s.r.Move(p.Move)
		if p.Fault != simplex.Sound {
			stop = Cat(stop, Words("!").In(Bad))
		}
		stops = append(stops, stop)
	}
	return Join(Words(" ─ ").In(Muted), stops...)
}

func (s *stepper) beats() Text {
	m := s.shown()
	task, move, current := m.Step.Task(), m.Move(), int(s.beat)-1
	switch {
	case s.beat == render.Arrival && m.Step.Kind == simplex.Pivoted:
		task, move, current = m.Step.Did, m.Step.Move, 2
	case !s.choosing():
		return s.r.Title(m.Step).In(Accent)
	}
	name, verbs := s.r.Var, [2]string{"enters", "leaves"}
	if s.panes == dualActive {
		name, verbs = s.r.Partner, [2]string{"leaves", "enters"}
	}
	beats := []Text{F("who {}?", Words(verbs[0])), F("who {}?", Words(verbs[1])), Words("rewrite")}
	for k, v := range []linear.Var{move.Enter, move.Leave} {
		if v != simplex.None {
			beats[k] = F("{} {}", name(v), Words(verbs[k]))
		}
	}
	if task.LeavesFirst() {
		slices.Reverse(beats[:2])
	}
	for k, beat := range beats {
		if beats[k] = F(" {} ", beat).In(Muted); k == current {
			beats[k] = F("[{}]", beat).In(Accent)
		}
	}
	return Join(Words(" › ").In(Muted), beats...)
}

// paragraphs returns the explanation, with what only the screen has to add.
func (s *stepper) paragraphs(m render.Moment) []Text {
	r := s.r
	if s.panes == primalOnly {
		r = r.WithoutDual()
	}
	paragraphs := r.Explain(m)
	switch {
	case s.Present && !s.atCycleChoice():
		return sparse(m, paragraphs)
	case s.node.Parent() == nil:
		paragraphs = append(paragraphs, noteTexts(s.notes)...)
	case s.atCycleChoice():
		option := func(chosen bool, text string) Text {
			if chosen {
				return F("▶ {}", Words(text)).In(Accent)
			}
			return F("○ {}", Words(text)).In(Muted)
		}
		bland := m.Step.SwitchesToBland()
		paragraphs = append(paragraphs[:1], option(bland, "Switch to Bland's rule, which never cycles"), option(!bland, "Go round again"))
	case s.panes == dualActive && m.Step.FromDual() != nil:
		paragraphs = []Text{Words("The primal is not feasible, but the dual is, so ordinary pivots can be made over there. Press enter, or click a coefficient of the dual, to do that in place of the usual start.")}
	case s.panes == dualActive && s.fault() == simplex.Sound:
		paragraphs = s.r.ExplainInDual(m)
	}
	return paragraphs
}
