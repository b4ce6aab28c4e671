package drill

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// A shownProblem is read back from the screen. Each row is a·x1 + b·x2 against a right-hand side.
type shownProblem struct {
	sign  int64 // 1 for a maximum over ≤ rows, -1 for a minimum over ≥ rows
	costs [3]int64
	rows  [][3]int64
}

var twoTerms = regexp.MustCompile(`(?m)(?:=|:) +(\d*)x1 \+ +(\d*)x2(?: [≤≥] +(\d+))?$`)

func readProblem(task Task) shownProblem {
	screen, p := onScreen(task), shownProblem{sign: 1}
	if strings.Contains(screen, "minimise") {
		p.sign = -1
	}
	for _, match := range twoTerms.FindAllStringSubmatch(screen, -1) {
		row := [3]int64{1, 1, 0}
		for k, digits := range match[1:] {
			if digits != "" {
				row[k], _ = strconv.ParseInt(digits, 10, 64)
			}
		}
		p.rows = append(p.rows, row)
	}
	p.costs, p.rows = p.rows[0], p.rows[1:]
	return p
}

func (p shownProblem) bestOnGrid() rational.Number {
	best := int64(math.MinInt64)
	for point := range int64(20 * 20) {
		x1, x2, isFeasible := point/20, point%20, true
		for _, row := range p.rows {
			isFeasible = isFeasible && p.sign*(row[0]*x1+row[1]*x2-row[2]) <= 0
		}
		if isFeasible {
			best = max(best, p.sign*(p.costs[0]*x1+p.costs[1]*x2))
		}
	}
	return rational.Int(p.sign * best)
}

// In both drills the last optimum is at a whole point.
func TestOptimaAreThoseOfTryingEveryWholePoint(t *testing.T) {
	for _, s := range []skill.Skill{skill.Corners, skill.Branching} {
		for seed := range uint64(30) {
			tasks := New(s, seed, view.Options{})
			last := tasks[len(tasks)-1]
			if want := readProblem(last).bestOnGrid().String(); last.Question.Answer != want {
				t.Errorf("%s, seed %d: the answer is %s, want %s\n%s", s, seed, last.Question.Answer, want, onScreen(last))
			}
		}
	}
}

func TestMultipliersBySlacknessProveTheOptimum(t *testing.T) {
	for seed := range uint64(30) {
		tasks := New(skill.Slackness, seed, view.Options{})
		p, loose, typed := readProblem(tasks[0]), tasks[0].Question.Best, tasks[1:]
		var bound rational.Number
		for i, row := range p.rows {
			if i != loose {
				y, _ := rational.Parse(typed[0].Question.Answer)
				bound, typed = bound.Add(y.Mul(rational.Int(row[2]))), typed[1:]
			}
		}
		if !bound.Equal(p.bestOnGrid()) {
			t.Errorf("seed %d: the multipliers prove %s, but the optimum is %s", seed, bound, p.bestOnGrid())
		}
	}
}

func TestRoundingTakesNoNearMiss(t *testing.T) {
	q := roundingTask(rational.New(2, 3), 3).Question
	for typed, isRight := range map[string]bool{"0.667": true, ".667": true, "0.666": false, "0.67": false, "0.6667": false, "2/3": false} {
		if f := q.Judge(typed); f.Right() != isRight || f.Wrong() == isRight {
			t.Errorf("%s is answered with %q", typed, f.Text)
		}
	}
}
