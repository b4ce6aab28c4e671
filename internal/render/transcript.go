package render

import (
	"iter"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
)

// An Entry is a step with its neighbours in a walk; either may be nil.
type Entry struct {
	Previous, Step, Next *simplex.Step
	Rule                 simplex.Rule
}

// Entries pairs each step of a walk with its neighbours, as the steps come.
func Entries(steps iter.Seq[*simplex.Step], rule simplex.Rule) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		e := Entry{Rule: rule}
		for e.Next = range steps {
			if e.Step != nil && !yield(e) {
				return
			}
			e.Previous, e.Step = e.Step, e.Next
		}
		if e.Next = nil; e.Step != nil {
			yield(e)
		}
	}
}

// ruleInto returns the rule under which a step was reached.
func (e Entry) ruleInto(s *simplex.Step) simplex.Rule {
	if s.Kind == simplex.Pivoted {
		return s.Rule
	}
	return e.Rule
}

// narrate returns all that is said of a step: the choices that led to it, then its arrival.
func (r *Renderer) narrate(e Entry) []Text {
	var paragraphs []Text
	if e.Previous != nil {
		if m, chosen := Before(e.Previous, e.Step, e.ruleInto(e.Step)); chosen {
			second := r.Explain(m)
			if m.Step.JudgeFirst(m.First) == simplex.Sound {
				m.Beat = FirstChoice
				paragraphs = r.Explain(m)[:1] // the second choice tells of the dual for both
			}
			paragraphs = append(paragraphs, Sentences(second...))
		}
	}
	return append(paragraphs, Sentences(r.Explain(At(e.Step, e.Rule))...))
}

// section returns a step as part of a transcript. Its dictionary carries the
// marks and ratios of the pivot that follows.
func (r *Renderer) section(e Entry, withDual bool) []Block {
	s := e.Step
	if s.Kind == simplex.Stopped || s.Kind.IsFinal() && !s.Verdict.Proven {
		return nil
	}
	title := r.Title(s)
	switch {
	case s.Kind.IsFinal():
		title = Words("Why the walk ends")
	case s.Kind == simplex.Pivoted:
		title = F("{} ({})", title, Phase(s, s.Phase))
	}
	blocks := append([]Block{Heading(title)}, Paragraphs(r.narrate(e)...)...)
	if s.Kind.IsFinal() {
		return blocks
	}
	arrival := At(s, e.Rule)
	marked := arrival
	if e.Next != nil {
		marked, _ = Before(s, e.Next, e.ruleInto(e.Next))
	}
	if working, found := r.Working(arrival); found && s.Kind == simplex.Pivoted {
		blocks = append(blocks, working.Blocks()...)
	}
	if marked.Beat == Arrival && s.Kind == simplex.Pivoted {
		marked.Beat = Proof // no marks
	}
	blocks = append(blocks, r.Panel(marked).Blocks()...)
	if working, found := r.Working(marked); found {
		blocks = append(blocks, working.Blocks()...)
	}
	if withDual && HasDual(s) {
		blocks = append(blocks, r.DualPanel(marked).Blocks()...)
	}
	return blocks
}

// Phase names a phase of the method that a step is using.
func Phase(s *simplex.Step, phase int) Text {
	switch {
	case s.ByDual() || s.Did == simplex.Repair && phase == 1:
		return Words("dual simplex")
	case s.Stage() == simplex.PenaltyStage:
		return Words("big M")
	case phase == 0:
		return Words("setting up")
	}
	return F("phase {}", Count(phase))
}

// Parts tells what a transcript holds besides the verdict.
type Parts struct {
	Rule        simplex.Rule
	Steps, Dual bool
}

// Transcript writes a walk as its steps come, and the verdict if it reaches one.
func (r *Renderer) Transcript(doc *Writer, steps iter.Seq[*simplex.Step], parts Parts) error {
	if !parts.Dual {
		r = r.WithoutDual()
	}
	var last *simplex.Step
	for entry := range Entries(steps, parts.Rule) {
		if last = entry.Step; parts.Steps {
			if err := doc.Write(r.section(entry, parts.Dual)...); err != nil {
				return err
			}
		}
	}
	if !last.Kind.IsFinal() {
		return nil
	}
	return doc.Write(r.Verdict(last)...)
}
