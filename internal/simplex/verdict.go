package simplex

import (
	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Verdict is the end of a walk in the author's own variables and rows.
type Verdict struct {
	Objective   rational.Number   // Optimal; Unbounded: at Point
	Point       lp.Point          // Optimal, Unbounded
	Multipliers []rational.Number // Optimal: the duals; Infeasible: Farkas multipliers
	Ray         lp.Point          // Unbounded
	Another     *AnotherOptimum   // Optimal: nil if Point is the only one
	Answer      *Answer           // Optimal, Unbounded: nil unless the problem has an Origin
	// Proven tells that the proof passed its check against the original problem.
	// It is false only through a defect here, and then the verdict must not be shown.
	Proven bool
}

func (s *Step) conclude(kind Kind, v *Verdict) *Step {
	next := s.follow(kind)
	next.Verdict = v
	if v.Proven && kind != Infeasible && s.Form.Original.Origin != nil {
		v.Answer, v.Proven = s.Form.answer(kind, v)
	}
	next.visits = visits{} // going back and forth between optima is no cycle
	return next.settle()
}

func (s *Step) optimal() *Step {
	p := s.Form.Original
	v := &Verdict{Objective: s.Form.AsWritten(s.Dict.Value().Plain), Point: s.Form.Point(s.Dict), Another: s.anotherOptimum()}
	v.Multipliers, v.Proven = s.duals()
	hasObjective := func(x lp.Point) bool { return p.Objective.At(x).Equal(v.Objective) }
	v.Proven = v.Proven && p.CheckOptimal(v.Point, v.Multipliers) == nil && hasObjective(v.Point)
	if v.Another != nil { // the bound is proven already
		v.Proven = v.Proven && p.CheckPoint(v.Another.Point) == nil && hasObjective(v.Another.Point)
	}
	return s.conclude(Optimal, v)
}

// duals returns the multipliers of the author's rows that turn the problem's objective into the objective row.
func (s *Step) duals() ([]rational.Number, bool) {
	gap := s.objectiveForSomeM().Minus(s.Form.RealObjective().Plain)
	return s.multipliers(gap.Scale(s.Form.AsWritten(rational.Int(1))), s.Form.Original.Objective)
}

// RowMultipliers returns what the step's objective row makes of each of the author's
// rows, which at an optimum is its dual value. They are all 0 while another objective is at work.
func (s *Step) RowMultipliers() []rational.Number {
	if s.HasDictionary() && !s.HasHelperObjective() {
		if duals, found := s.duals(); found {
			return duals
		}
	}
	return make([]rational.Number, len(s.Form.Original.Rows))
}

// objectiveForSomeM returns the optimal objective row with M replaced by the
// least number that keeps it optimal.
func (s *Step) objectiveForSomeM() linear.Expr {
	o := s.Dict.Objective()
	var m rational.Number
	for _, t := range o.Penalty.Terms {
		if needed := o.Plain.Coefficient(t.Var).Div(t.Coefficient).Neg(); !s.Form.IsHelper(t.Var) && needed.Cmp(m) > 0 {
			m = needed
		}
	}
	return o.Plain.Plus(o.Penalty.Scale(m))
}

// phaseOneFailed concludes from an objective that cannot bring the helpers to 0.
func (s *Step) phaseOneFailed() *Step {
	o := s.Dict.Objective()
	if s.stage == PenaltyStage {
		return s.infeasible(o.Penalty)
	}
	return s.infeasible(o.Plain)
}

// deadRow concludes from a row that no values ≥ 0 can satisfy.
func (s *Step) deadRow(basic linear.Var) *Step {
	next := s.infeasible(s.Dict.Expr(basic).Minus(linear.Of(basic)))
	next.Move.Leave = basic
	return next
}

// infeasible takes an expression that is 0 at every solution of the equations,
// yet has its constant's sign wherever the variables are ≥ 0.
func (s *Step) infeasible(zero linear.Expr) *Step {
	if zero.Constant.Sign() > 0 {
		zero = zero.Neg()
	}
	v := &Verdict{}
	v.Multipliers, v.Proven = s.multipliers(zero, linear.Expr{})
	v.Proven = v.Proven && s.Form.Original.CheckInfeasible(v.Multipliers) == nil
	return s.conclude(Infeasible, v)
}

func (s *Step) unbounded(entering linear.Var) *Step {
	v := &Verdict{Objective: s.Form.AsWritten(s.Dict.Value().Plain), Point: s.Form.Point(s.Dict), Ray: s.Form.Edge(s.Dict, entering)}
	v.Proven = s.Form.Original.CheckUnbounded(v.Point, v.Ray) == nil
	next := s.conclude(Unbounded, v)
	next.Move.Enter = entering
	return next
}

// multipliers finds y such that zero = Σ y[i]·(b[i] - A[i]·x), helpers aside,
// and returns it for the author's rows. The costs are those of [lp.Standard.Multipliers].
func (s *Step) multipliers(zero, costs linear.Expr) ([]rational.Number, bool) {
	equations := s.Form.Equations
	if len(s.dropped) > 0 {
		equations = equations.Clone()
		for _, i := range s.dropped {
			equations.Rows[i] = lp.Row{}
		}
	}
	conditions := equations.Columns()
	for v := range conditions {
		conditions[v].Constant = zero.Coefficient(linear.Var(v))
	}
	rhs := linear.Expr{Constant: zero.Constant.Neg(), Terms: make([]linear.Term, 0, len(equations.Rows))}
	for i, row := range equations.Rows {
		if !row.RHS.IsZero() {
			rhs.Terms = append(rhs.Terms, linear.Term{Var: linear.Var(i), Coefficient: row.RHS})
		}
	}
	y, ok := linear.Solve(append(conditions, rhs), len(equations.Rows))
	if !ok {
		return nil, false
	}
	return s.Form.Multipliers(y, costs), true
}
