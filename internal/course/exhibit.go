package course

import (
	"context"
	"errors"
	"slices"
	"strings"

	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/report"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// A Display is something that a page can show.
type Display int8

// The displays.
const (
	Primal Display = iota // the problem, or the dictionary in the page's view
	Dual
	Working
	Effort
	Picture
	Region // the picture with row names, for learners who have not met slacks
	Statement
	DualProblem
	Bases
	Comparison
	Prices
	Costs
	Proof
	Curve
	Tangent // the curve, with the line of the present shadow price
	Tree
	Lattice
	Rounded
	Errors
	Network
	Nothing
)

var displayNames = []string{
	"step", "dual", "working", "effort", "picture", "region", "problem", "dual-problem", "bases", "comparison", "prices", "costs", "proof", "curve", "tangent",
	"tree", "lattice", "rounded", "errors", "network", "nothing",
}

func (d Display) String() string { return displayNames[d] }

// An Exhibit is a display made ready. One that follows the learner's choice is made when it is drawn.
type Exhibit struct {
	Display Display
	fixed   view.Panel
	picture *plot.Picture
	drawing Illustration
}

// An Illustration is a picture that can be drawn in characters.
type Illustration interface {
	Lines(g Glyphs, width, height int) []Text
}

// IsDrawing reports whether the exhibit is a picture and not a panel.
func (e Exhibit) IsDrawing() bool {
	return e.picture != nil || e.drawing != nil
}

// Panel returns an exhibit that is not a drawing.
func (p *Page) Panel(e Exhibit, m simplex.Moment) view.Panel {
	switch r := p.Walk.Display; e.Display {
	case Primal:
		if slices.ContainsFunc(p.Exhibits, func(other Exhibit) bool { return other.Display == Dual }) {
			return r.Panel(m)
		}
		return r.LonePanel(m)
	case Dual:
		return r.DualPanel(m)
	case Working:
		panel, _ := r.Working(m)
		return panel
	default:
		return e.fixed
	}
}

// Drawing returns an exhibit that is a drawing.
func (p *Page) Drawing(e Exhibit, m simplex.Moment) Illustration {
	if e.drawing != nil {
		return e.drawing
	}
	return e.picture.Scene(p.Walk.Display, p.Path, m)
}

func (c *compiler) exhibit(env environment) {
	if c.show.text == "" || c.show.text == Primal.String() && env.Walk == nil {
		return
	}
	for item := range strings.SplitSeq(c.show.text, ",") {
		e, err := env.newExhibit(strings.TrimSpace(item))
		if err != nil {
			c.add(max(c.show.line, env.Line), "cannot show "+strings.TrimSpace(item)+": "+err.Error())
		} else if e.Display != Nothing {
			env.Exhibits = append(env.Exhibits, e)
		}
	}
	if len(env.Exhibits) > 2 || len(env.Exhibits) == 2 && env.Exhibits[0].IsDrawing() {
		c.add(c.show.line, "a page has room for two things, of which only the second may be a picture; split the page")
	}
}

// firstTable returns the first table of a document as a panel.
func firstTable(title string, blocks []Block) (view.Panel, error) {
	for _, b := range blocks {
		if table, isTable := b.(Table); isTable {
			return view.Panel{Title: Words(title), Grid: table.Grid}, nil
		}
	}
	return view.Panel{}, errors.New("there is nothing of the kind for this problem")
}

func (env environment) newExhibit(item string) (e Exhibit, err error) {
	name, argument, _ := strings.Cut(item, " ")
	displays := make([]Display, len(displayNames))
	for k := range displays {
		displays[k] = Display(k)
	}
	e.Display, err = walk.Choose(name, displays)
	if err != nil || e.Display == Nothing {
		return e, err
	}
	if env.Walk == nil {
		return e, errors.New("there is no problem; name one with @problem")
	}
	r, p, last, ctx := env.Walk.Display, env.Walk.Problem(), env.steps[len(env.steps)-1], context.Background()
	if _, hasWorking := r.Working(env.Moment); e.Display == Working && (!hasWorking || r.Options.View.HasRows()) {
		return e, errors.New(`only the revised view has that, from its first basis on; use "@view revised" and "@at"`)
	}
	switch e.Display {
	case Dual:
		if !env.Moment.Step.HasDictionary() {
			err = errors.New("this step has no dictionary; move on with @at")
		}
	case Effort:
		e.fixed, err = env.effortPanel()
	case Picture, Region:
		e.picture = plot.NewPicture(env.Walk.First)
		e.picture.ByRowName = e.Display == Region
	case Statement:
		e.fixed = r.Panel(simplex.At(env.Walk.First, env.Moment.Rule))
	case DualProblem:
		e.fixed = view.Overview(r.Numbers, p.Dual())
		e.fixed.Title = Words("Dual problem")
	case Bases:
		form, bases, failure := analysis.AllBases(ctx, p, func(int) {})
		e.fixed, err = view.Panel{Title: Words("All bases"), Grid: report.Bases(view.New(form, env.Walk.Options), bases)}, failure
	case Comparison:
		e.fixed, err = firstTable("The rules compared", report.Comparison(r, env.Walk.First.CompareRules(ctx, mostPivots, func(int) {})))
	case Proof:
		e.fixed, err = firstTable("Proof", report.Verdict(r, last))
	case Tree, Lattice:
		return env.searchExhibit(e, strings.Fields(argument))
	case Rounded, Errors:
		return env.roundOffExhibit(e, argument)
	case Network:
		e.drawing, err = env.networkDrawing(strings.Fields(argument))
	case Prices, Costs, Curve, Tangent:
		if last.Kind != simplex.Optimal {
			return e, errors.New("the problem has no optimum")
		}
		return env.sensitivityExhibit(e, last, argument)
	default:
	}
	return e, err
}

func (env environment) sensitivityExhibit(e Exhibit, last *simplex.Step, rowName string) (_ Exhibit, err error) {
	r, p := env.Walk.Display, env.Walk.Problem()
	if e.Display == Prices || e.Display == Costs {
		table := report.PriceTable
		if e.Display == Costs {
			table = report.CostTable
		}
		e.fixed = view.Panel{Title: Words("Sensitivity"), Grid: table(r, analysis.NewSensitivity(last))}
		return e, nil
	}
	row := slices.Index(p.RowNames(), rowName)
	if row < 0 {
		return e, errors.New("name one of the rows " + strings.Join(p.RowNames(), ", "))
	}
	f, err := analysis.NewValueFunction(context.Background(), p, row, func(int) {})
	e.drawing = plot.ValueFunction(r, f, last.Verdict.Objective)
	if e.Display == Tangent && err == nil {
		e.drawing = plot.Tangent(r, f, analysis.NewSensitivity(last).Tangent(row))
	}
	return e, err
}
