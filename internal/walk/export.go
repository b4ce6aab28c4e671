package walk

import (
	"context"
	"io"
	"iter"

	"pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
)

// A Medium is what a document is written in.
type Medium int8

// The media.
const (
	PlainText Medium = iota
	Markdown
	LaTeX
	LaTeXBody
)

// Writer begins a document in the medium.
func (m Medium) Writer(w io.Writer, g markup.Glyphs) *markup.Writer {
	switch {
	case m >= LaTeX:
		return markup.NewLaTeXWriter(w, m == LaTeXBody)
	case m == PlainText:
		return markup.NewTextWriter(w, g)
	case g == markup.ASCII:
		return markup.NewMarkdownWriter(w, g)
	}
	return markup.NewMarkdownWriter(w, markup.Typeset)
}

// Steps yields the steps up to a node, and then the plan's way on from it.
// It may be read in the background.
func Steps(ctx context.Context, tip *simplex.Node, plan simplex.Plan) iter.Seq[*simplex.Step] {
	path, last := tip.Path(), tip.Step
	return func(yield func(*simplex.Step) bool) {
		var previous *simplex.Step
		for s := range path {
			if s.Pivots > plan.MaxPivots {
				yield(previous.Stop())
				return
			}
			previous = s
			if s != last && !yield(s) {
				return
			}
		}
		last.Steps(ctx, plan)(yield)
	}
}

// Steps yields the script's steps, and then the rule's.
func (w *Walk) Steps(ctx context.Context) iter.Seq[*simplex.Step] { return Steps(ctx, w.Tip, w.Plan) }

// Export writes a walk. In a medium for handouts it adds the problem if the
// steps are left out, and the picture if there are two variables.
func Export(doc *markup.Writer, medium Medium, show *view.Display, steps iter.Seq[*simplex.Step], parts report.Parts) error {
	if medium == PlainText {
		return report.Transcript(doc, show, steps, parts)
	}
	const mostDrawn = 200
	var path []*simplex.Step
	var picture *plot.Picture
	if !parts.Steps {
		if err := doc.Write(view.Overview(show.Numbers, show.Form.Original).Blocks()...); err != nil {
			return err
		}
	}
	err := report.Transcript(doc, show, func(yield func(*simplex.Step) bool) {
		for s := range steps {
			if picture == nil {
				picture = plot.NewPicture(s)
			}
			if picture.IsFlat() {
				path = append(path[:min(len(path), mostDrawn)], s)
			}
			if !yield(s) {
				return
			}
		}
	}, parts)
	if err != nil || !picture.IsFlat() {
		return err
	}
	picture.ByRowName, picture.InDocument = !parts.Steps, true
	return doc.Write(markup.Figure{Drawing: picture.Scene(show, path, simplex.At(path[len(path)-1], parts.Rule)), Beside: true})
}
