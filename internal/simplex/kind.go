package simplex

import "slices"

// A Kind tells what happened in a step.
type Kind int8

// The kinds. Those before Started lead up to the first dictionary.
const (
	Stated           Kind = iota // the problem as written
	Linearized                   // a model that is not linear comes closer to being so
	Eliminated                   // an equality is solved for a free variable, and both go
	Replaced                     // variables are replaced by ones that are ≥ 0
	Bounded                      // ranges and upper bounds become rows
	Flipped                      // a maximum becomes the minimum of its negative
	Slacked                      // inequalities get slacks
	Negated                      // right-hand sides are made ≥ 0
	ArtificialsAdded             // rows without a basic variable get one
	Arranged                     // equations are laid out as a dictionary, some still unsolved
	RowSolved                    // an equality is solved for a variable
	BasisSplit                   // A is split into B and N
	BasisInverted                // B is inverted
	Started                      // the first dictionary
	RowDropped                   // a redundant equality goes
	X0Added
	DualBegun // the dual simplex method takes over
	RowAdded  // an optimal dictionary gains a row: a branch or a cut
	Pivoted
	Cycled         // valid degenerate pivots have led back to a basis
	Returned       // other pivots have
	HelpersDropped // x0 or the artificials go
	Restored       // the objective that was set aside returns
	RaySetAside    // big M met a ray while an artificial was positive
	Optimal
	Infeasible
	Unbounded
	Stopped // the pivot limit was reached
)

var kindNames = [...]string{
	Stated:           "problem",
	Linearized:       "linearize",
	Eliminated:       "eliminate",
	Replaced:         "signs",
	Bounded:          "bounds",
	Flipped:          "minimise",
	Slacked:          "slacks",
	Negated:          "negate",
	ArtificialsAdded: "artificials",
	Arranged:         "arrange",
	RowSolved:        "solve-row",
	BasisSplit:       "split",
	BasisInverted:    "invert",
	Started:          "start",
	RowDropped:       "drop-row",
	X0Added:          "add-x0",
	DualBegun:        "dual-start",
	RowAdded:         "add-row",
	Pivoted:          "pivot",
	Cycled:           "cycle",
	Returned:         "return",
	HelpersDropped:   "drop-columns",
	Restored:         "restore",
	RaySetAside:      "ray-set-aside",
	Optimal:          "optimal",
	Infeasible:       "infeasible",
	Unbounded:        "unbounded",
	Stopped:          "stopped",
}

// Kinds returns every kind of step.
func Kinds() []Kind { return upTo[Kind](len(kindNames)) }

// String returns the name of the kind in JSON and in lesson files.
func (k Kind) String() string { return kindNames[k] }

// IsFinal reports whether a walk ends with this kind of step.
func (k Kind) IsFinal() bool {
	return slices.Contains([]Kind{Optimal, Infeasible, Unbounded, Stopped}, k)
}

// ShowsModel reports whether the step shows the problem before standard form is begun.
func (k Kind) ShowsModel() bool { return k == Stated || k == Linearized }

// PrecedesSlacks reports whether the step comes before the rows get their slacks.
func (k Kind) PrecedesSlacks() bool {
	return slices.Contains([]Kind{Stated, Linearized, Eliminated, Replaced, Bounded, Flipped}, k)
}

// upTo returns the first n values of an enumeration.
func upTo[T ~int8](n int) []T {
	values := make([]T, n)
	for k := range values {
		values[k] = T(k)
	}
	return values
}
