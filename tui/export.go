package tui

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/store"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/tui/internal/widget"
	"pivotlab/tui/internal/window"
)

func fileName(setup walk.Setup, extension string) string {
	base := filepath.Base(setup.Name)
	return strings.ReplaceAll(strings.TrimSuffix(base, filepath.Ext(base)), " ", "-") + extension
}

// saveWalk saves the branch through a node, to open at that node. saved may be nil.
func saveWalk(win *window.Model, setup walk.Setup, node *simplex.Node, saved func(path string)) {
	if node.RecentTip().Step.Pivots > walk.MostSaved {
		win.Alert("A saved walk holds at most 10,000 pivots, and this one has more.")
		return
	}
	widget.Save{Title: "Save the walk", Suggestion: fileName(setup, ".walk"), Write: store.Text(walkText(setup, node)), Saved: saved}.Ask(win)
}

// walkText returns the walk file of the branch through a node.
func walkText(setup walk.Setup, node *simplex.Node) string {
	tip := node.RecentTip()
	setup.Pivots, setup.Place.Step = walk.Script(tip), node.Depth()
	if setup.Rule != tip.Rule {
		setup.Pivots = append(setup.Pivots, setup.Rule.String())
	}
	setup.Rule = node.Root().Rule
	return setup.Text()
}

// An exportable is what the menu for saving and exporting works on.
type exportable struct {
	setup walk.Setup
	save  func()
	// writer returns a function that is safe in the background, since it shares nothing that changes.
	writer func(walk.Medium, report.Parts) func(*Writer) error
}

// exportableWalk is the branch through a node.
func exportableWalk(win *window.Model, setup walk.Setup, node *simplex.Node) exportable {
	return exportable{setup, func() { saveWalk(win, setup, node, nil) }, func(medium walk.Medium, parts report.Parts) func(*Writer) error {
		show := view.New(node.Step.Form, setup.Options)
		steps := walk.Steps(context.Background(), node.RecentTip(), simplex.Plan{Rule: setup.Rule, MaxPivots: simplex.DefaultMaxPivots})
		return func(doc *Writer) error { return walk.Export(doc, medium, show, steps, parts) }
	}}
}

// An exporter writes a walk as a document.
type exporter struct {
	exportable
	win                   *window.Model
	withDual, withWorking bool
}

// offerExport opens the menu for saving or exporting.
func offerExport(win *window.Model, what exportable) {
	e := &exporter{exportable: what, win: win, withDual: true, withWorking: true}
	m := widget.NewMenu(win, "Save or export", "An export holds the whole walk, in the view and notation that you see.")
	m.Refresh = func() {
		m.Items = []widget.Item{
			widget.Entry("Save the walk", "a small text file that pivotlab opens again", win.PopAnd(what.save)),
			widget.Entry("LaTeX", "a complete document, for pdflatex", e.as(walk.LaTeX, ".tex")),
			widget.Entry("LaTeX body", "to include in your own document", e.as(walk.LaTeXBody, "-body.tex")),
			widget.Entry("Markdown", "for GitHub", e.as(walk.Markdown, ".md")),
			widget.Entry("Plain text", "as solve --steps prints it", e.as(walk.PlainText, ".txt")),
			m.Setting("Dual dictionaries", inOrOut(e.withDual), func() { e.withDual = !e.withDual }),
			m.Setting("Each row's working", inOrOut(e.withWorking), func() { e.withWorking = !e.withWorking }),
		}
	}
	m.Refresh()
	win.Push(m)
}

func inOrOut(included bool) string {
	if included {
		return "included"
	}
	return "left out"
}

// as returns what a line of the menu does.
func (e *exporter) as(medium walk.Medium, extension string) func() {
	return e.win.PopAnd(func() {
		var note string
		write := e.document(medium, func(told string) { note = told })
		widget.Save{Title: "Export", Suggestion: fileName(e.setup, extension), Write: write, Note: func() string { return note }}.Ask(e.win)
	})
}

func (e *exporter) document(medium walk.Medium, tell func(note string)) func(io.Writer) error {
	write := e.writer(medium, report.Parts{Rule: e.setup.Rule, Steps: true, Dual: e.withDual, Brief: !e.withWorking})
	glyphs := Plain
	if e.win.Glyphs == ASCII {
		glyphs = ASCII
	}
	return func(w io.Writer) error {
		doc := medium.Writer(w, glyphs)
		doc.Tell = tell
		return cmp.Or(write(doc), doc.Close())
	}
}
