package whatif

import (
	"slices"

	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// Summary tells what changed, and how the old basis stands now.
func (c *Case) Summary() []Block {
	blocks := append([]Block{Heading(Words("What changes"))}, c.changeList()...)
	blocks = append(blocks, Heading(Words("The old basis")), Paragraph(Sentences(c.oldOptimum(), c.renaming())))
	if c.Standing == NoBasis {
		return append(blocks, Paragraph(c.Note()))
	}
	return slices.Concat(blocks, Paragraphs(c.Note()), Paragraphs(c.newColumns()...), Paragraphs(c.standing()))
}

// Slides works the change from the old final table up to the first table of the changed problem.
func (c *Case) Slides() Slides {
	show := c.Walk.Display
	slides := Slides{
		{Title: Words("What changes"), Exhibit: view.Overview(show.Numbers, c.Walk.Problem()).Table(), Body: c.changeList()},
		{
			Title: Words("The old basis"), Exhibit: c.old.LonePanel(simplex.Unmarked(c.Optimum)).Table(),
			Body: Paragraphs(c.oldOptimum(), c.renaming(), c.Note()),
		},
	}
	if c.Standing == NoBasis {
		return slides
	}
	return append(append(slides, c.tableWorking()...), Slide{
		Title: Words("Feasible? Optimal?"), Exhibit: show.LonePanel(simplex.Unmarked(c.Resumed)).Table(), ScreenOnly: true,
		Body: Paragraphs(c.standing()),
	})
}

func (c *Case) changeList() []Block {
	const most = 12
	changes := c.Changes()
	switch {
	case len(changes) == 0:
		return Paragraphs(Words("Nothing: the two problems have the same variables, rows and numbers."))
	case len(changes) > most:
		changes = append(changes[:most-1], F("There are {} more changes.", Count(len(changes)-most+1)))
	}
	return Paragraphs(Sentences(changes...))
}

func (c *Case) oldOptimum() Text {
	old, s := c.old, c.Optimum
	return F("Before the change the optimum was {}, at {}, with {} basic.",
		notation.Equation(old.Z(), old.Num(s.Verdict.Objective)), old.Where(s), Either(old.Vars(s.Dict.Basic()), Words("no variable")))
}

// renaming warns of the variables that go by other names after the change.
func (c *Case) renaming() Text {
	var renamed []Text
	for _, v := range c.Resumed.Form.Vars() {
		if old, found := c.forms.oldVariable[v]; found && c.old.Spelling(old) != c.Walk.Display.Spelling(v) {
			renamed = append(renamed, F("{} is now {}", c.old.Var(old), c.Walk.Display.Var(v)))
		}
	}
	return When(len(renamed) > 0, F("The changed problem has other names: {}.", List(len(renamed), 6, func(k int) Text { return renamed[k] })))
}

func (c *Case) standing() Text {
	show, d := c.Walk.Display, c.Resumed.Dict
	improving := those(show.Columns(d), func(v linear.Var) bool { return d.Gain(d.Column(v)) > 0 })
	z := show.Objective(c.Resumed)
	feasible := Words("No basic variable is negative, so the basis is feasible.")
	infeasible := F("Now {}, so the basis is not feasible.", show.Values(d, d.Negative()...))
	improvable := F("{} would improve {}", show.Vars(improving), z)
	switch c.Standing {
	case StillOptimal:
		return Sentences(feasible, F("No variable would improve {}, so it is optimal too, and no pivot is needed.", z))
	case OnlyFeasible:
		return Sentences(feasible, F("But {}, so the test for an optimum fails, and ordinary pivots go on from here.", improvable))
	case OnlyDualFeasible:
		return Sentences(infeasible, F("No variable would improve {}, which is what the dual simplex method needs, so that goes on from here.", z))
	default:
		return Sentences(infeasible, F("And {}, so neither method can begin as it is.", improvable),
			Words("The dual simplex method first looks for a feasible basis under a borrowed objective, and ordinary pivots go on from there."))
	}
}

// Outcome compares the verdict of the changed problem with the old optimum.
func (c *Case) Outcome(last *simplex.Step) Text {
	if last.Kind != simplex.Optimal {
		return nil
	}
	show, was, is := c.Walk.Display, c.Optimum.Verdict.Objective, last.Verdict.Objective
	n := show.NumbersApart(was, is)
	if was.Equal(is) {
		return F("The change leaves the optimum at {}.", n.Num(is))
	}
	return F("The change {} the optimum by {}, from {} to {}.", BySign(is.Cmp(was), "raises", "lowers"), n.Num(is.Sub(was).Abs()), n.Num(was), n.Num(is))
}
