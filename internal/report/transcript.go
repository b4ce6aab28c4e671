// Package report makes whole documents: a walk's transcript, a verdict with its
// proof, sensitivity, the dual problem, all bases, and the check of a claim.
package report

import (
	"iter"

	"pivotlab/internal/explain"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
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
		e.Next = nil
		if e.Step != nil {
			yield(e)
		}
	}
}

// choices returns the moment at which the pivot from one step to the next is chosen, if there is one.
func (e Entry) choices(from, to *simplex.Step) (simplex.Moment, bool) {
	switch {
	case from == nil || to == nil:
		return simplex.At(from, e.Rule), false
	case to.Kind == simplex.Pivoted:
		return simplex.Between(from, to, to.Rule)
	}
	return simplex.Between(from, to, e.Rule)
}

// Narrate returns all that is said of a step: the choices that led to it, then its arrival.
func Narrate(show *view.Display, e Entry, withDual bool) []Text {
	paragraph := func(said explain.Explanation) Text {
		if !withDual {
			said = said.WithoutDual()
		}
		return Sentences(said.Paragraphs()...)
	}
	var paragraphs []Text
	if second, chosen := e.choices(e.Previous, e.Step); chosen {
		if second.Step.JudgeFirst(second.First) == simplex.Sound {
			first := second
			first.Beat = simplex.FirstChoice
			paragraphs = append(paragraphs, explain.Moment(show, first).Main) // the second choice tells of the dual for both
		}
		paragraphs = append(paragraphs, paragraph(explain.Moment(show, second)))
	}
	return append(paragraphs, paragraph(explain.Step(show, e.Step)))
}

// section returns a step as part of a transcript.
func section(show *view.Display, e Entry, parts Parts) []Block {
	s := e.Step
	title, phase := explain.Title(show, s), explain.Phase(simplex.At(s, e.Rule))
	switch {
	case s.Kind == simplex.Stopped, s.Kind.IsFinal() && !s.Verdict.Proven:
		return nil
	case parts.Node != nil && (s.Kind == simplex.Optimal || s.Kind == simplex.Infeasible): // its fate tells of that
		return nil
	case parts.Introduced && e.Previous == nil:
		return introducedTables(show, e, parts.Dual)
	case s.Kind.IsFinal():
		title = Words("Why the walk ends")
	case s.Kind == simplex.Pivoted && phase != nil:
		title = F("{} ({})", title, phase)
	}
	blocks := append([]Block{Heading(parts.Heading(title))}, Paragraphs(Narrate(show, e, parts.Dual)...)...)
	if s.Kind.IsFinal() {
		return blocks
	}
	if !parts.Brief {
		blocks = append(blocks, arithmetic(show, e, parts.Dual)...)
	}
	return append(blocks, tables(show, e, parts.Dual)...)
}

// arithmetic works the rows of a step, and any ratios that its words left out.
func arithmetic(show *view.Display, e Entry, withDual bool) []Block {
	var blocks []Block
	if m, chosen := e.choices(e.Previous, e.Step); chosen {
		blocks = explain.RatioTable(show, m, show.Var)
	}
	for _, c := range show.Calculations(e.Step) {
		blocks = append(blocks, c.Blocks()...)
	}
	if inDual := show.DualCalculations(e.Step); withDual && len(inDual) > 0 {
		blocks = append(blocks, Paragraph(Words("The same pivot in the dual:")))
		for _, c := range inDual {
			blocks = append(blocks, c.Blocks()...)
		}
	}
	return blocks
}

// tables shows a step's dictionary, with the marks and ratios of the pivot that follows.
func tables(show *view.Display, e Entry, withDual bool) []Block {
	var blocks []Block
	addWorking := func(m simplex.Moment) {
		if working, found := show.Working(m); found {
			blocks = append(blocks, working.Blocks()...)
		}
	}
	if arrival := simplex.At(e.Step, e.Rule); arrival.Rewriting() {
		addWorking(arrival)
	}
	marked, _ := e.choices(e.Step, e.Next)
	if marked.Rewriting() {
		marked.Beat = simplex.Proof // which has no marks
	}
	blocks = append(blocks, show.Panel(marked).Blocks()...)
	addWorking(marked)
	if withDual && e.Step.HasDictionary() {
		blocks = append(blocks, show.DualPanel(marked).Blocks()...)
	}
	return blocks
}

// introducedTables shows a step that has been told of, unless the next shows the same dictionary.
func introducedTables(show *view.Display, e Entry, withDual bool) []Block {
	switch {
	case e.Next == nil || e.Next.Kind == simplex.Pivoted:
		return tables(show, e, withDual)
	case e.Next.Kind == simplex.DualBegun && !e.Next.HasStandIn():
		return nil
	}
	return show.Panel(simplex.Unmarked(e.Step)).Blocks()
}

// Parts tells what a transcript holds besides the verdict.
type Parts struct {
	Rule        simplex.Rule
	Steps, Dual bool
	Brief       bool // leaves the arithmetic of each row out of the steps
	Introduced  bool // the document has told of the first step already, so only its tables are shown
	Node        Text // names the node of a search that the walk belongs to, if any
}

// Heading returns the heading of a section.
func (p Parts) Heading(title Text) Text { return Join(Words(" ∙ "), p.Node, title) }

// WriteSteps writes a walk as its steps come, if they are wanted, and returns the last.
func WriteSteps(doc *Writer, show *view.Display, steps iter.Seq[*simplex.Step], parts Parts) (last *simplex.Step, err error) {
	for entry := range Entries(steps, parts.Rule) {
		last = entry.Step
		if !parts.Steps {
			continue
		}
		if err := doc.Write(section(show, entry, parts)...); err != nil {
			return last, err
		}
	}
	return last, nil
}

// Transcript writes a walk as its steps come, and the verdict if it reaches one.
func Transcript(doc *Writer, show *view.Display, steps iter.Seq[*simplex.Step], parts Parts) error {
	last, err := WriteSteps(doc, show, steps, parts)
	if err != nil || !last.Kind.IsFinal() {
		return err
	}
	return doc.Write(Verdict(show, last)...)
}
