package render

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// A Beat is a part of a step.
type Beat int8

// The beats. A pivot has three: the two choices, then the arrival of the next step.
const (
	Arrival Beat = iota
	FirstChoice
	SecondChoice
	Proof // follows the arrival of a verdict
)

// String returns the beat's name in a saved walk.
func (b Beat) String() string { return [...]string{"arrival", "first", "second", "proof"}[b] }

// A Moment is a step, and how far the pivot after it has been chosen.
type Moment struct {
	Step *simplex.Step
	Rule simplex.Rule
	Beat Beat
	// First and Second are the choices so far; simplex.None stands for a choice that is still open.
	First, Second linear.Var
	// Unaided hides the candidates and ratios, so that the student must find them.
	Unaided bool
}

// At returns the moment at which a step arrives.
func At(s *simplex.Step, rule simplex.Rule) Moment {
	return Moment{Step: s, Rule: rule, First: simplex.None, Second: simplex.None}
}

// Before returns the moment at which both choices that lead from s to next are
// made, and reports whether any choice leads there.
func Before(s, next *simplex.Step, rule simplex.Rule) (Moment, bool) {
	m := At(s, rule)
	if s.Stage() == simplex.Opening || !s.CanPivot() || next.Move == (simplex.Move{Enter: simplex.None, Leave: simplex.None}) {
		return m, false
	}
	m.Beat = SecondChoice
	m.First, m.Second = s.Task().Choices(next.Move)
	return m, true
}

// Move returns the pivot that the choices make.
func (m Moment) Move() simplex.Move { return m.Step.Task().Move(m.First, m.Second) }

// Choosing reports whether the beat is one of the two choices.
func (m Moment) Choosing() bool { return m.Beat == FirstChoice || m.Beat == SecondChoice }

// A Panel is a grid with a title.
type Panel struct {
	Title, Status Text
	Grid          Grid
	Footer        []Text // paragraphs below the grid
	// Pick returns the variables of a cell's column and row as a primal move;
	// either may be simplex.None. It is nil if nothing can be picked.
	Pick func(row, column int) simplex.Move
}

// Blocks returns the panel as part of a document.
func (p Panel) Blocks() []Block {
	caption := Join(Words(": "), p.Title, p.Status)
	if p.Grid.Rows == 0 {
		return []Block{Table{Caption: caption, Grid: Listing(nil, slices.Collect(slices.Chunk(p.Footer, 1)))}}
	}
	return append([]Block{Table{Caption: caption, Grid: p.Grid}}, Paragraphs(p.Footer...)...)
}

// Panel returns the main thing to look at: the problem, or the dictionary in the chosen view.
func (r *Renderer) Panel(m Moment) Panel {
	switch s := m.Step; {
	case s.Kind == simplex.BasisSplit || s.Kind == simplex.BasisInverted:
		return r.basisPanel(s)
	case s.Dict == nil:
		return r.statementPanel(s)
	case r.View == TableauView:
		return r.tableauPanel(m)
	case r.isRevised(s):
		return r.revisedPanel(m)
	}
	return r.dictionaryPanel(m)
}

// LonePanel is [Renderer.Panel] for a screen without the dual, where "Primal" would puzzle.
func (r *Renderer) LonePanel(m Moment) Panel {
	panel := r.Panel(m)
	if m.Step.Dict != nil {
		panel.Title = capitalised(r.Table())
	}
	return panel
}

// Working returns the panel that the view needs beside the main one, if any.
func (r *Renderer) Working(m Moment) (Panel, bool) {
	rewriting := m.Step.Kind == simplex.Pivoted && m.Beat == Arrival
	switch {
	case r.isRevised(m.Step) && rewriting:
		return r.etaPanel(m.Step), true
	case r.isRevised(m.Step):
		return r.pricingPanel(m), true
	case r.View == TableauView && r.Matrix && rewriting:
		return r.matrixPanel(m.Step), true
	}
	return Panel{}, false
}

// HasDual reports whether a step has a dual dictionary.
func HasDual(s *simplex.Step) bool { return s.Stage() != simplex.Opening }

// marks tells what to point at. It speaks of variables, so it serves the primal
// and the dual alike.
type marks struct {
	Moment
	r          *Renderer
	candidates []linear.Var
	// ratiosFor is the first choice whose ratios take up room, shown or not.
	ratiosFor linear.Var
}

func (r *Renderer) marks(m Moment) marks {
	k := marks{Moment: m, r: r, ratiosFor: simplex.None}
	if !m.Choosing() {
		k.First = simplex.None
	}
	if m.Beat != SecondChoice {
		k.Second = simplex.None
	}
	task := m.Step.Task()
	if task == simplex.Improve || task == simplex.Repair || task == simplex.NoTask && m.Choosing() {
		if k.ratiosFor = k.First; k.First == simplex.None {
			k.ratiosFor = m.Step.First(m.Rule)
		}
	}
	switch {
	case m.Unaided:
	case m.Beat == FirstChoice && m.First != simplex.None:
		k.candidates = m.Step.Firsts()
	case m.Beat == SecondChoice && m.Second != simplex.None:
		k.candidates = m.Step.Seconds(m.First)
	}
	return k
}

func (k marks) chosen(v linear.Var) bool { return v != simplex.None && (v == k.First || v == k.Second) }

// exchanged reports whether v has just changed sides.
func (k marks) exchanged(v linear.Var) bool {
	return k.Beat == Arrival && k.Step.Kind == simplex.Pivoted && (v == k.Step.Move.Enter || v == k.Step.Move.Leave)
}

func (k marks) pointer(v linear.Var, chosen, candidate, exchanged string) Text {
	switch {
	case k.chosen(v):
		return Words(chosen).In(Accent)
	case slices.Contains(k.candidates, v):
		return Words(candidate).In(Muted)
	case k.exchanged(v):
		return Words(exchanged).In(Muted)
	}
	return Space(1)
}

func (k marks) rowPointer(v linear.Var) Cell { return Cell{Text: k.pointer(v, "◀", "◁", "▶")} }

// columnPointer also holds the column's ratio, if the ratios belong to the columns.
func (k marks) columnPointer(v linear.Var, withRatio bool) Cell {
	pointer := k.pointer(v, "▼", "▽", " ")
	if !withRatio || k.ratiosFor == simplex.None {
		return Cell{Text: pointer}
	}
	ratio := k.ratio(v)
	if ratio.Hidden {
		ratio.Text = Space(Plain.Width(ratio.Text))
	}
	return Cell{Text: Cat(ratio.Text, Space(1), pointer)}
}

func (k marks) highlight(row, column linear.Var) Highlight {
	switch {
	case k.chosen(row) && k.chosen(column):
		return Selected
	case k.chosen(row) || k.chosen(column) || k.exchanged(row):
		return Band
	}
	return Unlit
}

// ratiosOnRows reports whether the primal's rows have ratios, and ratiosOnColumns its columns.
func (k marks) ratiosOnRows() bool {
	return k.ratiosFor != simplex.None && k.Step.Task() != simplex.Repair
}

func (k marks) ratiosOnColumns() bool { return k.ratiosFor != simplex.None && !k.ratiosOnRows() }

func (k marks) ratiosHidden() bool { return k.Beat != SecondChoice || k.Unaided }

func (k marks) ratioHead() Cell {
	return Cell{Text: Words("ratio").In(Muted), Hidden: k.ratiosHidden()}
}

// ratio returns the ratio that belongs to a possible second choice.
func (k marks) ratio(v linear.Var) Cell {
	text := Words("none").In(Muted)
	if ratio, limits := k.Step.Ratio(k.ratiosFor, v); limits {
		if text = k.r.Amount(ratio); slices.Contains(k.candidates, v) {
			text = text.In(Accent)
		}
	}
	return Cell{Text: text, Hidden: k.ratiosHidden()}
}

// focus returns the place in vars that the window should follow.
func (k marks) focus(vars []linear.Var) int {
	return max(slices.IndexFunc(vars, func(v linear.Var) bool { return k.chosen(v) || k.exchanged(v) }), 0)
}
