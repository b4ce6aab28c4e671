package tui

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/internal/store"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

func fileName(setup walk.Setup, extension string) string {
	base := filepath.Base(setup.Name)
	return strings.ReplaceAll(strings.TrimSuffix(base, filepath.Ext(base)), " ", "-") + extension
}

// saveWalk saves the branch through a node, to open at that node.
func (a *app) saveWalk(setup walk.Setup, node *simplex.Node, saved func(path string)) {
	tip := node.RecentTip()
	if tip.Step.Pivots > walk.MostSaved {
		a.warn("A saved walk holds at most 10,000 pivots, and this one has more.")
		return
	}
	setup.Pivots, setup.Place.Step = walk.Script(tip), node.Depth()
	if setup.Rule != tip.Rule {
		setup.Pivots = append(setup.Pivots, setup.Rule.String())
	}
	setup.Rule = node.Root().Rule
	a.askToSave("Save the walk", fileName(setup, ".walk"), "", store.Text(setup.Text()), saved)
}

// place tells where the screen stands, for a saved walk.
func (s *stepper) place() walk.Place {
	place, form := walk.Place{Beat: s.beat}, s.step().Form
	if s.first != simplex.None {
		place.First = form.Name(s.first)
	}
	if s.second != simplex.None {
		place.Second = form.Name(s.second)
	}
	return place
}

// goToPlace goes as near to a saved place as the walk allows.
func (s *stepper) goToPlace(place walk.Place) {
	for range min(place.Step, 3*walk.MostSaved) {
		if recent := s.node.Recent(); recent != nil {
			s.arrive(recent)
		} else if !s.step().Kind.IsFinal() {
			s.follow(s.step().Next(s.rule))
		}
	}
	if place.Beat == render.Proof && s.step().Kind.IsFinal() {
		s.beat = render.Proof
	}
	choose := func(beat render.Beat, name string, choose func(linear.Var)) {
		if m := s.moment(); place.Beat >= beat && place.Beat != render.Proof && s.canChoose() {
			if m.Beat = beat; slices.Contains(s.r.Choices(m), s.r.Lookup(name)) {
				choose(s.r.Lookup(name))
			} else {
				choose(simplex.None)
			}
		}
	}
	choose(render.FirstChoice, place.First, s.chooseFirst)
	choose(render.SecondChoice, place.Second, s.chooseSecond)
}

func (s *stepper) offerExport() {
	m := &menu{app: s.app, title: Words("Save or export"), intro: Words("An export holds the whole walk, in the view and notation that you see.")}
	withDual := true
	export := func(label, detail, extension string, medium walk.Medium) item {
		return item{label: Words(label), detail: Words(detail).In(Muted), do: func() { s.pop(); s.export(extension, medium, withDual) }}
	}
	m.refresh = func() {
		m.items = []item{
			{label: Words("Save the walk"), detail: Words("a small text file that pivotlab opens again").In(Muted), do: func() {
				s.pop()
				setup := s.variant()
				setup.Place, setup.Declared = s.place(), s.setup.Declared
				s.saveWalk(setup, s.node, func(string) {})
			}},
			export("LaTeX", "a complete document, for pdflatex", ".tex", walk.LaTeX),
			export("LaTeX body", "to include in your own document", "-body.tex", walk.LaTeXBody),
			export("Markdown", "for GitHub", ".md", walk.Markdown),
			export("Plain text", "as solve --steps prints it", ".txt", walk.PlainText),
			{label: Words("Dual dictionaries"), detail: Words(map[bool]string{true: "included", false: "left out"}[withDual]), do: func() { withDual = !withDual; m.refresh() }},
		}
	}
	m.refresh()
	s.push(m)
}

func (s *stepper) export(extension string, medium walk.Medium, withDual bool) {
	// The export works in the background, so it gets a renderer of its own.
	r, parts, glyphs := render.New(s.step().Form, s.setup.Options), render.Parts{Rule: s.rule, Steps: true, Dual: withDual}, Plain
	if s.ASCII {
		glyphs = ASCII
	}
	steps := walk.Steps(context.Background(), s.node.RecentTip(), simplex.Plan{Rule: s.rule, MaxPivots: simplex.DefaultMaxPivots})
	s.askToSave("Export", fileName(s.setup, extension), "", func(w io.Writer) error {
		doc := medium.Writer(w, glyphs)
		return cmp.Or(walk.Export(doc, medium, r, steps, parts), doc.Close())
	}, func(string) {})
}
