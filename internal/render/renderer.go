// Package render puts steps into words and grids, in any view and notation.
// It reads facts from the engine and decides nothing itself.
package render

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/tableau"
)

// Options are the reader's choices of how things look.
type Options struct {
	Notation Notation
	View     View
	Decimal  bool
	Matrix   bool // show a tableau's pivot also as a matrix that multiplies from the left
}

// A Renderer shows the steps of one problem.
type Renderer struct {
	Options
	Numbers
	habits
	form            *simplex.Form
	names, partners map[linear.Var]string // where the notation renames
	objective       string
	helper          string
	epsilon         string

	withoutDual bool

	revisedFor *simplex.Step
	revised    *tableau.Revised
}

// New returns a renderer for the steps that share a form.
func New(form *simplex.Form, o Options) *Renderer {
	r := &Renderer{
		Options: o, Numbers: Numbers{o.Decimal}, habits: notations[o.Notation], form: form,
		names: map[linear.Var]string{}, partners: map[linear.Var]string{}, objective: form.Objective, helper: form.Helper,
	}
	namer := form.Original.Namer()
	r.renameSlacks(namer)
	r.epsilon = namer.Stem("ε")
	if r.greek {
		r.useGreek(namer)
	}
	return r
}

// WithoutDual returns a renderer for readers who are not shown the dual dictionary.
func (r *Renderer) WithoutDual() *Renderer {
	quiet := *r
	quiet.withoutDual = true
	return &quiet
}

func (r *Renderer) onDual(remark Text) Text { return when(!r.withoutDual, remark) }

// Form returns the form whose steps the renderer shows.
func (r *Renderer) Form() *simplex.Form { return r.form }

func (r *Renderer) renameSlacks(namer *lp.Namer) {
	if r.slack == "" {
		return
	}
	slack := namer.Stem(r.slack, "t", "slack")
	surplus := slack
	if r.surplus != r.slack {
		surplus = namer.Stem(r.surplus, "excess")
	}
	for _, v := range r.form.Vars() {
		switch number := strconv.Itoa(len(r.names) + 1); r.form.Variable(v).Role {
		case simplex.Slack:
			r.names[v] = slack + number
		case simplex.Surplus:
			r.names[v] = surplus + number
		default:
		}
	}
}

func (r *Renderer) useGreek(namer *lp.Namer) {
	if r.objective == "z" {
		r.objective = namer.Name("ζ")
	}
	r.helper = namer.Name("ξ")
	stem, m, n := namer.Stem("z", "zz"), len(r.form.Original.Rows), len(r.form.Original.Variables)
	r.partners[simplex.X0] = stem + "0"
	for _, v := range r.form.Vars() {
		if partner := r.form.Variable(v).Partner; m < partner && partner <= m+n {
			r.partners[v] = stem + strconv.Itoa(partner-m)
		}
	}
}

// Spelling returns the name under which the notation shows v.
func (r *Renderer) Spelling(v linear.Var) string {
	if name, renamed := r.names[v]; renamed {
		return name
	}
	return r.form.Name(v)
}

// Hue returns the colour of a variable and of its dual partner.
func Hue(v linear.Var) int {
	if v == simplex.X0 {
		return -1
	}
	return int(v) + 1
}

// Var returns v's name, in its colour.
func (r *Renderer) Var(v linear.Var) Text {
	if r.form.Variable(v).Role == simplex.Placeholder {
		return Number("0")
	}
	return Name(r.Spelling(v), Hue(v))
}

// Partner returns the name of v's dual variable, in v's colour.
func (r *Renderer) Partner(v linear.Var) Text {
	if name, renamed := r.partners[v]; renamed {
		return Name(name, Hue(v))
	}
	return Name(r.form.PartnerName(v), Hue(v))
}

// Move returns a pivot as "x1/x5".
func (r *Renderer) Move(m simplex.Move) Text { return F("{}/{}", r.Var(m.Enter), r.Var(m.Leave)) }

func (r *Renderer) vars(vars []linear.Var) Text {
	return List(len(vars), 5, func(k int) Text { return r.Var(vars[k]) })
}

// Z returns the name of the problem's own objective.
func (r *Renderer) Z() Text { return Name(r.objective, 0) }

// Objective returns the name of the objective in a step's dictionary.
func (r *Renderer) Objective(s *simplex.Step) Text {
	if stage := s.Stage(); s.HasStandIn() || stage == simplex.X0Stage || stage == simplex.ArtificialSum || stage == simplex.BetweenStages {
		return Name(r.helper, 0)
	}
	return r.Z()
}

// dualObjective is d for a minimisation and −d otherwise, so that d always has the primal objective's value.
func (r *Renderer) dualObjective(s *simplex.Step) Text {
	if s.Dict.Sense() == linear.Maximize {
		return F("−{}", Name(r.form.DualObjective, 0))
	}
	return Name(r.form.DualObjective, 0)
}

// Original names the author's own variables, in the colours of those that stand for them.
func (r *Renderer) Original(v linear.Var) Text {
	hue := 0
	if terms := r.form.InStandard(v).Terms; len(terms) > 0 {
		hue = Hue(terms[0].Var)
	}
	return Name(r.form.Original.Variables[v].Name, hue)
}

func (r *Renderer) rowNames(rows []int) Text {
	return List(len(rows), 5, func(k int) Text { return User(r.form.System.Rows[rows[k]].Name) })
}

// pick returns the first wording for one thing and the second for several.
func pick(count int, one, several string) Text {
	if count == 1 {
		return Words(one)
	}
	return Words(several)
}

// when returns t if it applies, and otherwise nothing.
func when(applies bool, t Text) Text {
	if applies {
		return t
	}
	return nil
}

// bySense returns the first wording for a maximisation and the second for a minimisation.
func bySense(sense linear.Sense, forMax, forMin string) Text {
	return pick(1+int(sense), forMax, forMin)
}

// ifShort returns a detail only if it fits in about a line, so that long numbers do not bury the reasoning.
func ifShort(t Text) Text {
	if Plain.Width(t) > 76 {
		return nil
	}
	return t
}

// Safe returns a message that may quote a file's name, without its control characters.
func Safe(message string) Text {
	return User(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Cf, r) {
			return utf8.RuneError
		}
		return r
	}, message))
}
