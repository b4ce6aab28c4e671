package narrate

import (
	"cmp"
	"iter"

	"pivotlab/internal/integer"
	"pivotlab/internal/integer/draw"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

// Steps yields the steps of a visited node's walk, without the statement of its problem, which has been given.
func (n Narrator) Steps(id integer.ID) iter.Seq[*simplex.Step] {
	path := n.Walk(id).Path()
	return func(yield func(*simplex.Step) bool) {
		for s := range path {
			if s.Kind != simplex.Stated && !yield(s) {
				return
			}
		}
	}
}

// Outcome returns what follows a visited node's walk: its fate, and any division.
func (n Narrator) Outcome(id integer.ID) Slides {
	slides := Slides{n.Fate(id)}
	if n.Node(id).Fate == integer.Split {
		slides = append(slides, n.Division(id)...)
	}
	return slides
}

// Transcript writes a search as its visits come, and then its verdict, which it returns. A handout has the problem and the picture too.
func (n Narrator) Transcript(doc *Writer, visits iter.Seq[integer.ID], parts report.Parts, isHandout bool) (integer.Verdict, error) {
	var err error
	if parts.Steps || isHandout {
		err = doc.Write(n.statement(parts.Steps)...)
	}
	for id := range visits {
		if err != nil {
			break
		}
		if parts.Steps {
			err = n.writeVisit(doc, id, parts)
		}
	}
	v := n.Verdict()
	blocks := Slides{n.Conclusion(v)}.Blocks()
	if v.Proven && n.Method == integer.BranchAndBound && n.Visits() > 1 {
		blocks = append(blocks, draw.Tree(n.Show, n.End())...)
	}
	if picture, isFlat := draw.Picture(n.Show, n.End()); isFlat && isHandout && v.Proven {
		blocks = append(blocks, Figure{Drawing: picture})
	}
	return v, cmp.Or(err, doc.Write(blocks...))
}

func (n Narrator) statement(withPlan bool) []Block {
	plan, p := n.Plan(), n.Written
	blocks := append([]Block{Heading(Either(When(p.Title != "", User(p.Title)), plan.Title))}, Paragraphs(view.Story(p, notation.NamingOf(p)))...)
	blocks = append(blocks, view.Overview(n.Show.Numbers, p).Blocks()...)
	if withPlan {
		return append(blocks, plan.Body...)
	}
	return append(blocks, Paragraph(n.demand()))
}

func (n Narrator) writeVisit(doc *Writer, id integer.ID, parts report.Parts) error {
	title, node := Capitalised(n.Name(id)), n.Node(id)
	if node.Origin == integer.Down || node.Origin == integer.Up {
		title = F("{}, below {}", title, Count(n.Node(node.Parent).Number))
	}
	parts.Rule, parts.Node = node.Rule, title
	if _, err := report.WriteSteps(doc, n.Of(id), n.Steps(id), parts); err != nil {
		return err
	}
	outcome := n.Outcome(id)
	outcome[0].Title = parts.Heading(outcome[0].Title)
	return doc.Write(outcome.Blocks()...)
}
