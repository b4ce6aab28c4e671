package simplex

import (
	"slices"

	"pivotlab/dictionary"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Rule chooses among valid pivots.
type Rule int8

// The rules.
const (
	Dantzig Rule = iota
	Bland
	SteepestEdge
	GreatestImprovement
	Lexicographic
)

// Rules returns every rule, the default first.
func Rules() []Rule { return []Rule{Dantzig, Bland, SteepestEdge, GreatestImprovement, Lexicographic} }

// String returns the rule's name in flags and files.
func (r Rule) String() string {
	return [...]string{"dantzig", "bland", "steepest-edge", "greatest-improvement", "lexicographic"}[r]
}

// First returns the rule's first choice, or None if no pivot is due.
func (s *Step) First(rule Rule) linear.Var { return smallest(s.Favourites(rule)) }

// Favourites returns the first choices that the rule rates best, in order.
func (s *Step) Favourites(rule Rule) []linear.Var {
	rule = s.InForce(rule)
	switch task := s.Task(); {
	case rule == Bland || task != Improve && task != Repair:
		firsts := s.Firsts()
		return firsts[:min(1, len(firsts))]
	case task == Repair:
		return s.mostNegative()
	}
	d := s.Dict
	eligible, compare := s.improves, func(j, k int) int { return d.CmpGain(k, j) }
	if rule == SteepestEdge || rule == GreatestImprovement {
		scores := make([]Score, len(d.Nonbasic()))
		eligible = func(j int) bool {
			if !s.improves(j) {
				return false
			}
			scores[j] = s.Score(d.Nonbasic()[j], rule)
			return true
		}
		compare = func(j, k int) int { return scores[k].cmp(scores[j]) }
	}
	return picked(d.Nonbasic(), dictionary.Least(len(d.Nonbasic()), eligible, compare))
}

// A Score is how a rule rates an improving variable; more is better.
type Score struct {
	// Value is c²/(1 + Σa²) under SteepestEdge, with the two parts of a cost
	// in M squared apart and keeping their signs. Under GreatestImprovement it
	// is the gain of the whole pivot.
	Value    dictionary.Amount
	Infinite bool
}

func (a Score) cmp(b Score) int {
	switch {
	case a.Infinite == b.Infinite:
		return a.Value.Cmp(b.Value)
	case a.Infinite:
		return 1
	}
	return -1
}

// Score rates an improving variable under SteepestEdge or GreatestImprovement.
func (s *Step) Score(v linear.Var, rule Rule) Score {
	d, j := s.Dict, s.Dict.Column(v)
	gain := d.Cost(j).Scale(d.Sense().Factor())
	if rule == SteepestEdge {
		squared := dictionary.Amount{Plain: gain.Plain.Mul(gain.Plain.Abs()), M: gain.M.Mul(gain.M.Abs())}
		return Score{Value: squared.Scale(s.edgeLengthSquared(v).Inv())}
	}
	rows := d.RatioTest(j)
	if len(rows) == 0 {
		return Score{Infinite: true}
	}
	ratio, _ := d.Ratio(rows[0], j)
	return Score{Value: gain.Scale(ratio)}
}

// edgeLengthSquared returns 1 + Σa² over the column of v.
func (s *Step) edgeLengthSquared(v linear.Var) rational.Number {
	sum, j := rational.Int(1), s.Dict.Column(v)
	for i := range s.Dict.Basic() {
		a := s.Dict.Coefficient(i, j)
		sum = sum.Add(a.Mul(a))
	}
	return sum
}

// Second returns the rule's second choice after the given first, or None if there is none.
func (s *Step) Second(first linear.Var, rule Rule) linear.Var {
	tied := s.Seconds(first)
	if len(tied) > 1 && s.Perturbed(rule) && !slices.Contains(tied, X0) {
		return s.lexicographicLeast(tied, first)
	}
	return smallest(tied)
}
