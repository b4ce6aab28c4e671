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

// hasSection reports whether a transcript tells of a step.
func (p Parts) hasSection(s *simplex.Step) bool {
	switch {
	case s.Kind == simplex.Stopped, s.Kind.IsFinal() && !s.Verdict.Proven:
		return false
	case s.Kind == simplex.Optimal, s.Kind == simplex.Infeasible:
		return p.Node == nil // a node's fate tells of that
	}
	return true
}

// opening returns the moment whose tables open the section of a step, if any do:
// those in which its pivot is chosen, or those that the last pivot left.
func (e Entry) opening(from, to *simplex.Step, parts Parts) (simplex.Moment, bool) {
	if from == nil || to == nil || !parts.hasSection(to) {
		return simplex.Moment{}, false
	}
	m, chosen := e.choices(from, to)
	return m, chosen || to.Kind.IsFinal() && from.Kind == simplex.Pivoted
}

// leavesTablesToNext reports whether a later section shows the step's dictionary, so that its own need not.
func (e Entry) leavesTablesToNext(parts Parts) bool {
	if e.Next == nil {
		return false
	}
	_, opens := e.opening(e.Step, e.Next, parts)
	beginsDualAsItIs := e.Next.Kind == simplex.DualBegun && !e.Next.HasStandIn()
	return opens || beginsDualAsItIs || e.Next.Kind == simplex.Cycled
}

// section returns a step as part of a transcript. A pivot's has the table in which it is marked, and then its working.
func section(show *view.Display, e Entry, parts Parts) []Block {
	s := e.Step
	title, phase := explain.Title(show, s), explain.Phase(simplex.At(s, e.Rule))
	switch {
	case !parts.hasSection(s):
		return nil
	case parts.Introduced && e.Previous == nil:
		return introducedTables(show, e, parts)
	case s.Kind.IsFinal():
		title = Words("Why the walk ends")
	case s.Kind == simplex.Pivoted && phase != nil:
		title = F("{} ({})", title, phase)
	}
	blocks := []Block{Heading(parts.Heading(title))}
	if m, opens := e.opening(e.Previous, s, parts); opens {
		blocks = append(blocks, tables(show, m, parts.Dual)...)
	}
	blocks = append(blocks, Paragraphs(Narrate(show, e, parts.Dual)...)...)
	if s.Kind.IsFinal() {
		return blocks
	}
	if !parts.Brief {
		blocks = append(blocks, arithmetic(show, e, parts.Dual)...)
	}
	arrival := simplex.At(s, e.Rule)
	if arrival.Rewriting() {
		blocks = append(blocks, working(show, arrival)...)
	}
	if e.leavesTablesToNext(parts) {
		return blocks
	}
	return append(blocks, tables(show, arrival, parts.Dual)...)
}

// arithmetic works the rows of a step, and any ratios that its words left out.
func arithmetic(show *view.Display, e Entry, withDual bool) []Block {
	var blocks []Block
	if m, chosen := e.choices(e.Previous, e.Step); chosen {
		blocks = explain.RatioTable(show, m, show.Var)
	}
	for _, c := range show.Calculations(e.Step) {
		blocks = append(blocks, beside(c.Blocks())...)
	}
	if inDual := show.DualCalculations(e.Step); withDual && len(inDual) > 0 {
		blocks = append(blocks, Paragraph(Words("The same pivot in the dual:")))
		for _, c := range inDual {
			blocks = append(blocks, beside(c.Blocks())...)
		}
	}
	return blocks
}

// tables shows a dictionary and its dual, with the marks and ratios of any pivot that is being chosen.
func tables(show *view.Display, m simplex.Moment, withDual bool) []Block {
	if m.Rewriting() {
		m.Beat = simplex.Proof // which has no marks
	}
	blocks := append(show.Panel(m).Blocks(), beside(working(show, m))...)
	if withDual && m.Step.HasDictionary() {
		blocks = append(blocks, beside(show.DualPanel(m).Blocks())...)
	}
	return blocks
}

func working(show *view.Display, m simplex.Moment) []Block {
	if panel, found := show.Working(m); found {
		return panel.Blocks()
	}
	return nil
}

// beside lets the tables among blocks stand next to a table before them.
func beside(blocks []Block) []Block {
	for k, b := range blocks {
		if table, isTable := b.(Table); isTable {
			table.Beside = true
			blocks[k] = table
		}
	}
	return blocks
}

// introducedTables shows a step that has been told of, unless the next shows the same dictionary.
func introducedTables(show *view.Display, e Entry, parts Parts) []Block {
	switch {
	case e.Next == nil:
		return tables(show, simplex.At(e.Step, e.Rule), parts.Dual)
	case e.leavesTablesToNext(parts):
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
		if err := doc.WriteTogether(section(show, entry, parts)...); err != nil {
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
