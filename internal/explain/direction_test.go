package explain_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pivotlab/dictionary"
	"pivotlab/internal/explain"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A scene is what a sentence is said about.
type scene struct {
	simplex.Moment
	show *view.Display
}

// shown returns a number of row i as the student sees it, from the view's own cells if it has any.
func (c scene) shown(i int, v linear.Var) dictionary.Amount {
	d := c.Step.Dict
	place := markup.F("the entry under {}", c.show.Var(v)).String()
	for _, cell := range c.show.Cells(d, i) {
		if cell.Place.String() == place {
			return cell.Value
		}
	}
	number := notation.CoefficientOf(d, i, d.Column(v))
	if c.show.Options.View == view.Revised && c.show.Style.UsesRowOperations() && i != notation.ObjectiveRow {
		return number.Neg() // B⁻¹a
	}
	return number
}

func (c scene) variables(list string) []linear.Var {
	var vars []linear.Var
	for _, word := range strings.FieldsFunc(list, func(r rune) bool { return r == ' ' || r == ',' }) {
		if v := c.show.Lookup(word); v != simplex.None {
			vars = append(vars, v)
		}
	}
	return vars
}

func (c scene) after() *dictionary.Dictionary {
	d, move := c.Step.Dict, c.Move()
	return d.Pivot(d.Row(move.Leave), d.Column(move.Enter))
}

// satisfiesProblem looks at nothing but the problem as written.
func (c scene) satisfiesProblem() bool {
	return c.Step.Form.Original.CheckPoint(c.Step.Form.Point(c.Step.Dict)) == nil
}

var signOf = map[string]int{
	"positive": 1, "rise": 1, "rises": 1, "raise": 1, "raises": 1,
	"negative": -1, "fall": -1, "falls": -1, "lower": -1, "lowers": -1,
}

func number(text string) rational.Number {
	x, err := rational.Parse(strings.Trim(text, "≈()"))
	if err != nil {
		panic(err)
	}
	return x
}

func all[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

// claims pairs a way of speaking with what must then be so. In a pattern, # is a
// number, and @ is one variable or a list of them.
var claims = map[string]func(c scene, words []string) bool{
	`(rises|falls) from # to #\.`: func(c scene, w []string) bool {
		return number(w[2]).Cmp(number(w[1])) == signOf[w[0]] && c.Step.Dict.Value().Cmp(c.Step.Before.Value()) == signOf[w[0]]
	},
	`will (rise|fall) by`:             func(c scene, w []string) bool { return c.after().Value().Cmp(c.Step.Dict.Value()) == signOf[w[0]] },
	`will (not change|stay the same)`: func(c scene, _ []string) bool { return c.after().Value().Cmp(c.Step.Dict.Value()) == 0 },
	`@ (?:has a|have) (positive|negative) [^.]*, so each unit of [a-z ]+ (raises|lowers)`: func(c scene, w []string) bool {
		d := c.Step.Dict
		return all(c.variables(w[0]), func(v linear.Var) bool {
			return c.shown(notation.ObjectiveRow, v).Sign() == signOf[w[1]] && d.Cost(d.Column(v)).Sign() == signOf[w[2]]
		})
	},
	`No (?:coefficient|entry|reduced cost)(?: in [^.:]+?)? is (positive|negative)`: func(c scene, w []string) bool {
		return all(c.Step.Dict.Nonbasic(), func(v linear.Var) bool { return c.shown(notation.ObjectiveRow, v).Sign() != signOf[w[0]] })
	},
	`@ should not enter: its [^.]* is #, so each unit of it would (raise|lower)`: func(c scene, w []string) bool {
		d, v := c.Step.Dict, c.variables(w[0])[0]
		return c.shown(notation.ObjectiveRow, v).Sign() == number(w[1]).Sign() && d.Cost(d.Column(v)).Sign() == signOf[w[2]]
	},
	`is 0, so it can enter without changing`: func(c scene, _ []string) bool { return c.shown(notation.ObjectiveRow, c.First).Sign() == 0 },
	`grows it lowers (?:only )?@, whose [a-z ]+ a (positive|negative)`: func(c scene, w []string) bool {
		d := c.Step.Dict
		return all(c.variables(w[0]), func(v linear.Var) bool {
			return c.shown(d.Row(v), c.First).Sign() == signOf[w[1]] && d.CoefficientSign(d.Row(v), d.Column(c.First)) < 0
		})
	},
	`No row has a (positive|negative)`: func(c scene, w []string) bool {
		d := c.Step.Dict
		return all(d.Basic(), func(v linear.Var) bool { return c.shown(d.Row(v), c.First).Sign() != signOf[w[0]] })
	},
	`Only a variable with a (positive|negative) [a-z]+ in the row of \S+ can raise it`: func(c scene, w []string) bool {
		return c.shown(c.Step.Dict.Row(c.First), c.Second).Sign() == signOf[w[0]]
	},
	`so @ (rises|falls) as`: func(c scene, w []string) bool {
		d := c.Step.Dict
		return d.CoefficientSign(d.Row(c.variables(w[0])[0]), d.Column(c.First)) == signOf[w[1]]
	},
	`gets there first`:                                         func(c scene, _ []string) bool { return c.after().Feasible() },
	`has the least, \S+ so it enters`:                          func(c scene, _ []string) bool { return c.after().DualFeasible() },
	`= #(?: \(\S+\))?, but that of \S+ is less: [^=]+ = #[ .]`: func(_ scene, w []string) bool { return number(w[1]).Cmp(number(w[0])) < 0 },
	`@ = \S+ is the most negative`: func(c scene, w []string) bool {
		d := c.Step.Dict
		return all(d.Basic(), func(v linear.Var) bool { return d.ValueOf(v).Cmp(d.ValueOf(c.variables(w[0])[0])) >= 0 })
	},
	`= # is (not )?negative`:                                  func(_ scene, w []string) bool { return (number(w[0]).Sign() < 0) == (w[1] == "") },
	`No value is negative`:                                    func(c scene, _ []string) bool { return c.Step.Dict.Feasible() },
	`(?:[Tt]he|[Tt]his) point (?:itself )?is (not )?feasible`: func(c scene, w []string) bool { return c.satisfiesProblem() == (w[0] == "") },
	`dual dictionary is (no longer )?feasible`:                func(c scene, w []string) bool { return c.Step.Dict.DualFeasible() == (w[0] == "") },
	`The damage: @ = `: func(c scene, w []string) bool {
		v := c.variables(w[0])[0]
		return c.Step.Dict.ValueOf(v).Sign() < 0 && c.Step.Before.Feasible()
	},
	`The pivot was degenerate:`: func(c scene, _ []string) bool {
		f := c.Step.Form
		return slices.EqualFunc(f.Point(c.Step.Before), f.Point(c.Step.Dict), rational.Number.Equal)
	},
	`Phase 2`: func(c scene, _ []string) bool { return !c.Step.HasHelperObjective() && c.Step.InPhaseTwo() },
}

// anyPivot returns a pivot that can be made, sound or not.
func anyPivot(r *rand.Rand, s *simplex.Step) (simplex.Move, bool) {
	if !s.CanPivot() || len(s.Dict.Basic())*len(s.Dict.Nonbasic()) == 0 {
		return simplex.Move{}, false
	}
	d := s.Dict
	move := simplex.Move{Enter: d.Nonbasic()[r.IntN(len(d.Nonbasic()))], Leave: d.Basic()[r.IntN(len(d.Basic()))]}
	return move, !s.Judge(move).Impossible()
}

// wander visits every moment of a walk in which one pivot in three is made at random.
func wander(r *rand.Rand, s *simplex.Step, rule simplex.Rule, visit func(simplex.Moment)) {
	for s != nil && s.Pivots < 12 {
		visit(simplex.At(s, rule))
		next := s.Next(rule)
		if move, possible := anyPivot(r, s); possible && r.IntN(3) == 0 {
			next = s.Make(move, rule)
		}
		if next == nil {
			return
		}
		if m, chosen := simplex.Between(s, next, rule); chosen {
			visit(m)
			m.Beat = simplex.FirstChoice
			visit(m)
		}
		s = next
	}
}

// sayings returns what a student can be told at a moment, on the stepping screen and in practice.
func sayings(c scene) string {
	texts := explain.Moment(c.show, c.Moment).Paragraphs()
	if s := c.Step; c.Beat == simplex.Arrival && s.CanPivot() {
		shown := simplex.Stopped
		if end := s.Conclusion(); end != nil {
			shown = end.Kind
		}
		for _, claimed := range []simplex.Kind{simplex.Optimal, simplex.Infeasible, simplex.Unbounded, simplex.Stopped} {
			if claimed != shown {
				texts = append(texts, explain.WhyNot(c.show, s, claimed))
			}
		}
	}
	return markup.Sentences(texts...).String()
}

func TestWordsOfDirectionAgreeWithTheNumbers(t *testing.T) {
	const name = `(?:[a-zA-Z]\d+'*|\b[r-w]\b)`
	spell := strings.NewReplacer("#", `(≈?-?\d+(?:[./]\d+)?)`, "@", `(`+name+`(?:(?:, | and )`+name+`)*)`)
	patterns, met := map[string]*regexp.Regexp{}, map[string]bool{}
	for pattern := range claims {
		patterns[pattern] = regexp.MustCompile(spell.Replace(pattern))
	}
	for seed := range 600 {
		r := fixtures.Seeded(seed)
		options := view.Options{Notation: pick(r, notation.All()), View: pick(r, view.Modes()), Decimal: r.IntN(4) == 0}
		first := simplex.Begin(fixtures.Random(seed).WithFree(lp.FreeMethods()[seed%2]), pick(r, simplex.Starts()))
		show := view.New(first.Form, options)
		wander(r, first, pick(r, simplex.Rules()), func(m simplex.Moment) {
			c := scene{m, show}
			said := sayings(c)
			for pattern, holds := range claims {
				for _, match := range patterns[pattern].FindAllStringSubmatch(said, -1) {
					met[pattern] = true
					if !holds(c, match[1:]) {
						t.Fatalf("seed %d, %+v: %q is not so in:\n%s", seed, options, match[0], said)
					}
				}
			}
		})
	}
	for pattern := range claims {
		if !met[pattern] {
			t.Errorf("nothing that was said matches %s; follow the change of wording here", pattern)
		}
	}
}

func pick[T any](r *rand.Rand, values []T) T { return values[r.IntN(len(values))] }
