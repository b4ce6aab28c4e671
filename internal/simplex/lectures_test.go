package simplex_test

import (
	"slices"
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

func walk(t *testing.T, first *simplex.Step, rule simplex.Rule, moves string) []*simplex.Step {
	t.Helper()
	var steps []*simplex.Step
	for _, move := range strings.FieldsFunc(moves, func(r rune) bool { return r == ',' }) {
		enter, leave, _ := strings.Cut(move, "/")
		f := first.Form
		for ; !first.CanPivot(); first = first.Next(rule) {
			steps = append(steps, first)
		}
		steps, first = append(steps, first), first.Make(simplex.Move{Enter: f.Find(enter, f.Name), Leave: f.Find(leave, f.Name)}, rule)
	}
	return slices.AppendSeq(steps, first.Steps(t.Context(), simplex.Plan{Rule: rule, MaxPivots: 500}))
}

func ofKind(steps []*simplex.Step, kind simplex.Kind) []*simplex.Step {
	return slices.DeleteFunc(slices.Clone(steps), func(s *simplex.Step) bool { return s.Kind != kind })
}

func pivotList(steps []*simplex.Step) string {
	var list []string
	for _, s := range ofKind(steps, simplex.Pivoted) {
		list = append(list, s.Form.Name(s.Move.Enter)+"/"+s.Form.Name(s.Move.Leave))
	}
	return strings.Join(list, ",")
}

// equations spells a dictionary as the lecture results do.
func equations(s *simplex.Step) []string {
	spell := func(name string, e linear.Expr) string {
		text := name + " = " + e.Constant.String()
		for _, t := range e.Terms {
			text += map[int]string{1: " + ", -1: " - "}[t.Coefficient.Sign()] + t.Coefficient.Abs().String() + " " + s.Form.Name(t.Var)
		}
		return text
	}
	var lines []string
	for _, v := range s.Dict.Basic() {
		lines = append(lines, spell(s.Form.Name(v), s.Dict.Expr(v)))
	}
	return append(lines, spell(map[int]string{1: "w", 2: "z"}[s.Phase], s.Dict.Objective().Plain))
}

func TestLecturesArePivotForPivotTheSame(t *testing.T) {
	compared, listed := 0, 0
	for name, lecture := range fixtures.Lectures(t) {
		listed += len(lecture.Pivots)
		for _, start := range simplex.Starts() {
			for _, rule := range simplex.Rules() {
				method := start.String() + " " + rule.String()
				steps := walk(t, simplex.Begin(fixtures.Problem(t, name), start), rule, "")
				last := steps[len(steps)-1]
				if last.Kind.String() != lecture.Status || !last.Verdict.Proven ||
					lecture.Objective != "" && last.Verdict.Objective.String() != lecture.Objective {
					t.Errorf("%s, %s: %v %+v, want %s %s", name, method, last.Kind, last.Verdict, lecture.Status, lecture.Objective)
				}
				if want, found := lecture.Pivots[method]; found {
					compared++
					if got := pivotList(steps); got != want {
						t.Errorf("%s, %s: pivots %s, want %s", name, method, got, want)
					}
				}
			}
		}
	}
	if compared != listed || listed == 0 {
		t.Errorf("compared %d of %d pivot lists", compared, listed)
	}
}

func TestLectureDictionariesAreNumberForNumberTheSame(t *testing.T) {
	for name, lecture := range fixtures.Lectures(t) {
		pivots := ofKind(walk(t, simplex.Begin(fixtures.Problem(t, name), simplex.X0Start), simplex.Dantzig, ""), simplex.Pivoted)
		for k, want := range lecture.Dictionaries {
			if got := equations(pivots[k]); !slices.Equal(got, want) {
				t.Errorf("%s, pivot %d:\n got %q\nwant %q", name, k+1, got, want)
			}
		}
	}
}

func TestBealeCyclesOnceAndCanGoRoundAgain(t *testing.T) {
	cycles := ofKind(walk(t, simplex.Begin(fixtures.Problem(t, "cycling"), simplex.X0Start), simplex.Dantzig, ""), simplex.Cycled)
	if len(cycles) != 1 || cycles[0].Pivots != 6 || cycles[0].FirstSeen != 0 {
		t.Fatalf("cycles: %+v", cycles)
	}
	again := ofKind(walk(t, cycles[0].RoundAgain(), simplex.Dantzig, ""), simplex.Cycled)
	if len(again) != 2 || again[1].Pivots != 12 || again[1].FirstSeen != 6 {
		t.Errorf("going round again: %+v", again)
	}
}

func TestX0LeftBasicAtZeroIsPivotedOut(t *testing.T) {
	first := simplex.Begin(fixtures.Problem(t, "max x1\n x1 >= 1\n x1 <= 1"), simplex.X0Start)
	steps := walk(t, first, simplex.Dantzig, "x0/x2,x1/x3")
	pivots := ofKind(steps, simplex.Pivoted)
	if pivots[1].Fault != simplex.Sound || pivots[2].Did != simplex.DriveOut || pivots[2].Move.Leave != simplex.X0 {
		t.Errorf("pivots: %s", pivotList(steps))
	}
	if v := steps[len(steps)-1].Verdict; !v.Proven || !v.Objective.IsOne() {
		t.Errorf("verdict: %+v", v)
	}
}

func TestAnotherOptimum(t *testing.T) {
	for problem, want := range map[string]bool{
		"dorian": false, "degenerate": false, "diet": true, "many-optima": true, "trucks-cars": true,
		"max x1\n x1 + x2 <= 1\n x1 <= 1":            false, // a zero cost, held at 0 by a degenerate row
		"max x1\n x1 <= 1\n x1 + x2 <= 1":            false,
		"max x1\n x1 <= 1\n x1 free":                 false, // the twin of a free variable moves nothing
		"max x1\n x1 <= 1\n x1 - x2 <= 1":            true,  // a ray of optima
		"max x1\n x1 <= 1\n c: x2 <= 0\n x2 free":    true,
		"max x1\n x1 <= 1\n x2 = 0\n x1>=0, x2 free": false,
	} {
		if got := simplex.Begin(fixtures.Problem(t, problem), simplex.X0Start).Solve(simplex.Dantzig).Verdict.Another != nil; got != want {
			t.Errorf("%q: another optimum = %v", problem, got)
		}
	}
}

func TestMadeUpNamesKeepClearOfTheUsers(t *testing.T) {
	p := fixtures.Problem(t, "max y1 + s1 + a1 + z + x0 + w + d\n y1 + s1 + a1 >= 1\n z + x0 + w + d + y1 <= 4\n s1 free")
	f := simplex.NewForm(p, simplex.TwoPhase)
	names := []string{f.Objective, f.Helper, f.DualObjective, "s1"}
	for _, v := range f.Vars() {
		names = append(names, f.Name(v), f.PartnerName(v))
	}
	slices.Sort(names)
	if len(slices.Compact(slices.Clone(names))) != len(names) {
		t.Errorf("names collide: %v", names)
	}
}

func TestFaultsAreNamed(t *testing.T) {
	for _, c := range []struct {
		problem, moves string
		want           simplex.Fault
	}{
		{"first-pivots", "x2/x3", simplex.Sound},
		{"first-pivots", "x1/x3", simplex.NotLeastRatio},
		{"first-pivots", "x1/x5,x5/x1", simplex.Worsens},
		{"first-tableau", "x1/x5", simplex.WrongSignEntry},
		{"degenerate", "x1/x5,x2/x3,x5/x1", simplex.SkipsZeroRatio},
		{"dorian", "x1/x3", simplex.NotX0},
		{"dorian", "x0/x4", simplex.NotMostNegative},
		{"max x1 + 0x2\n x1 + x2 <= 1", "x2/x3", simplex.NoGain},
		{"many-optima", "x1/x3,x2/x4", simplex.Sound},
	} {
		steps := walk(t, simplex.Begin(fixtures.Problem(t, c.problem), simplex.X0Start), simplex.Dantzig, c.moves)
		if got := ofKind(steps, simplex.Pivoted)[strings.Count(c.moves, ",")].Fault; got != c.want {
			t.Errorf("%s %s: fault %d, want %d", c.problem, c.moves, got, c.want)
		}
	}
}
