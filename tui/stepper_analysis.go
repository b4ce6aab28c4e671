package tui

import (
	"context"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/plot"
	"pivotlab/internal/render"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

var (
	keyOther  = bind("o", "pivot to another optimum", "o")
	keyWhatIf = bind("i", "what if: prices and changes", "i")
)

// analysisActions are the keys that look at the problem from other sides.
func (s *stepper) analysisActions() []action {
	return []action{
		{keyPicture, s.togglePicture},
		{bind("b", "all bases", "b"), s.listBases},
		{bind("D", "the dual problem", "D"), func() { s.showDual(false) }},
		{keyWhatIf, s.offerWhatIf},
		{keyOther, s.toAnotherOptimum},
	}
}

func (s *stepper) problem() *lp.Problem { return s.step().Form.Original }

func (s *stepper) toAnotherOptimum() {
	switch v := s.step().Verdict; {
	case s.step().Kind != simplex.Optimal:
		s.say(Words("This works at an optimum. End goes there."))
	case v.Another == nil:
		s.say(Words("No other point is optimal."))
	case len(v.Another.Moves) == 0:
		s.say(Words("The other optimal points lie on a ray from here, so no pivot reaches one."))
	default:
		for _, move := range v.Another.Moves {
			s.follow(s.step().Make(move, s.rule))
		}
	}
}

// stepThroughChanged opens a walk of another problem, at its first dictionary if a basis is given.
func (s *stepper) stepThroughChanged(p *lp.Problem, name string, basis []string) {
	setup := s.variant()
	setup.Name, setup.File, setup.Basis = name, lpfile.FileOf(p), basis
	if basis != nil {
		setup.Start = simplex.DualStart
	}
	other, err := s.branchOff(setup)
	if err != nil { // the change made the equalities contradict each other, which the opening steps will show
		setup.Basis = nil
		other, err = s.branchOff(setup)
	}
	if err == nil && basis != nil {
		other.toFirstDictionary()
	}
}

func (s *stepper) showDual(steps bool) {
	toggle := "by way of standard form"
	if steps {
		toggle = "by the direct rules"
	}
	s.show(Words("The dual problem"), s.r.DualProblem(s.problem(), steps),
		action{described(keyTake, "step through it"), func() { s.pop(); s.stepThroughChanged(s.problem().Dual(), "dual", nil) }},
		action{bind("s", toggle, "s"), func() { s.pop(); s.showDual(!steps) }})
}

func (s *stepper) listBases() {
	problem := s.problem()
	s.work("bases", func(ctx context.Context, progress func(int)) outcome {
		form, bases, err := analysis.AllBases(ctx, problem, progress)
		return func() {
			if err != nil {
				s.warn("The bases are not listed: " + err.Error() + ".")
				return
			}
			r := render.New(form, s.setup.Options)
			s.push(&gridMenu{app: s.app, title: Words("All bases"), intro: r.BasesSummary(bases), grid: r.Bases(bases), open: func(k int) {
				if err := s.goToBasis(form.Names(bases[k].Basic), true); err != nil {
					s.warn(err.Error())
				}
			}})
		}
	})
}

func (s *stepper) offerWhatIf() {
	p := s.problem()
	entry := func(label, detail string, do func()) item {
		return item{label: Words(label), detail: Words(detail).In(Muted), do: func() { s.pop(); do() }}
	}
	s.push(&menu{app: s.app, title: Words("What if"), intro: Words("A change opens a new walk that goes on from the present basis."), items: []item{
		entry("Shadow prices and ranges", "of the optimum", func() { s.analyse(-1) }),
		entry("The value function", "the optimum as one right-hand side varies", func() { s.pickRow(s.analyse) }),
		entry("Change a right-hand side", "dual pivots repair it if need be", func() {
			s.pickRow(func(i int) {
				s.askNumber(F("The right-hand side of {}", User(p.Rows[i].Name)), p.Rows[i].RHS, func(x rational.Number) *lp.Problem { return analysis.WithRHS(p, i, x) })
			})
		}),
		entry("Change a cost", "ordinary pivots go on if need be", func() {
			s.pickOne("Which cost?", len(p.Variables), func(j int) item { return item{label: s.r.Original(linear.Var(j))} }, func(j int) {
				v := linear.Var(j)
				s.askNumber(F("The cost of {}", s.r.Original(v)), p.Objective.Coefficient(v), func(x rational.Number) *lp.Problem { return analysis.WithCost(p, v, x) })
			})
		}),
		entry("Add a row", "dual pivots repair it if need be", s.askRow),
	}})
}

func (s *stepper) pickOne(title string, count int, describe func(int) item, picked func(int)) {
	m := &menu{app: s.app, title: Words(title)}
	for k := range count {
		entry := describe(k)
		entry.do = func() { s.pop(); picked(k) }
		m.items = append(m.items, entry)
	}
	s.push(m)
}

func (s *stepper) pickRow(picked func(int)) {
	rows := s.problem().Rows
	s.pickOne("Which row?", len(rows), func(i int) item { return item{label: User(rows[i].Name), detail: s.r.Row(rows[i], s.r.Original)} }, picked)
}

// analyse shows the sensitivity of the optimum ahead, or with a row its value function.
func (s *stepper) analyse(row int) {
	from, plan, r := s.step(), simplex.Plan{Rule: s.rule, MaxPivots: s.step().Pivots + simplex.DefaultMaxPivots}, s.r
	s.work("steps", func(ctx context.Context, progress func(int)) outcome {
		last := from.Finish(ctx, plan)
		if last.Kind != simplex.Optimal {
			return func() { s.say(r.NoOptimum(last)) }
		}
		if row < 0 {
			sensitivity := analysis.NewSensitivity(last)
			return func() { s.show(Words("Shadow prices and ranges"), r.Sensitivity(sensitivity)) }
		}
		f, err := analysis.NewValueFunction(ctx, last.Form.Original, row, progress)
		return func() {
			if err != nil {
				s.warn("It was " + err.Error() + ".")
				return
			}
			s.show(Words("The value function"), append(r.ValueFunction(f), Figure{Drawing: plot.ValueFunction(r, f, last.Verdict.Objective)}))
		}
	})
}

func (s *stepper) askNumber(what Text, now rational.Number, change func(rational.Number) *lp.Problem) {
	s.ask("What if", "", func(text string) error {
		x, err := rational.Parse(text)
		if err == nil {
			s.goOnWith(change(x))
		}
		return err
	}, F("{} is {}. What should it be?", what, s.r.Num(now)))
}

func (s *stepper) askRow() {
	s.ask("What if", "", func(text string) error {
		rows, err := lpfile.ReadRow(s.problem(), text)
		if err == nil {
			s.goOnWith(analysis.WithRows(s.problem(), rows))
		}
		return err
	}, Words("Type one more row, like x1 + x2 <= 7."))
}

// goOnWith carries the present basis over to a changed problem, if it is a basis of the problem itself.
func (s *stepper) goOnWith(changed *lp.Problem) {
	var basis []string
	if step := s.step(); render.HasDual(step) && len(step.BasicHelpers()) == 0 {
		basis = analysis.CarriedBasis(step, changed)
	}
	changed.Title, changed.Story = "What if", ""
	s.stepThroughChanged(changed, "what-if", basis)
}
