package simplex

import (
	"errors"
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

type rebuilt struct {
	dict    *dictionary.Dictionary
	dropped []int
}

// A BasisFault is the way in which a list of variables fails to be a basis.
type BasisFault int8

// The faults of a basis.
const (
	UnknownName BasisFault = iota
	NamedTwice
	WrongCount
	Singular
	NoSolution // the equalities contradict each other
)

// A BasisError tells why a walk cannot begin at a basis.
type BasisError struct {
	Fault      BasisFault
	Form       *Form
	Name       string // UnknownName, NamedTwice
	Got, Want  int    // WrongCount
	Dependence *dictionary.SingularError
}

func (*BasisError) Error() string { return "simplex: not a basis" }

// A Beginning fixes how a walk begins.
type Beginning struct {
	Start Start
	Conventions
	// Basis names the first basis, unless it is nil. If that is infeasible, the x0
	// start repairs it by x0 and every other start by the dual simplex method.
	Basis []string
	// Pasted tells that the student gave the table at that basis, so that it is not derived.
	Pasted bool
	// WithArtificials keeps the start's artificials, which a given basis otherwise does without.
	WithArtificials bool
}

// BeginAt returns the first step of a walk whose first dictionary has the named basis.
func BeginAt(p *lp.Problem, start Start, names []string) (*Step, *BasisError) {
	return Beginning{Start: start, Basis: append([]string{}, names...)}.Of(p)
}

// Form returns the form in which the names of the basis are looked up.
func (b Beginning) Form(p *lp.Problem) *Form {
	start := b.Start
	if b.Basis != nil && !b.WithArtificials {
		start = X0Start
	}
	f := NewForm(p, start)
	f.Conventions = b.Conventions
	return f
}

// Of returns the first step of the walk of a problem.
func (b Beginning) Of(p *lp.Problem) (*Step, *BasisError) {
	f, names := b.Form(p), b.Basis
	if names == nil {
		return f.begin(), nil
	}
	basis := make([]linear.Var, len(names))
	for k, name := range names {
		basis[k] = f.Find(name, f.Name)
		switch {
		case basis[k] == None || basis[k] == X0:
			return nil, &BasisError{Fault: UnknownName, Form: f, Name: name}
		case slices.Contains(basis[:k], basis[k]):
			return nil, &BasisError{Fault: NamedTwice, Form: f, Name: name}
		}
	}
	first := f.begin().FirstDictionary()
	if first.Kind != Started {
		return nil, &BasisError{Fault: NoSolution, Form: f}
	}
	if rows := len(first.Dict.Basic()); len(basis) != rows {
		return nil, &BasisError{Fault: WrongCount, Form: f, Got: len(basis), Want: rows}
	}
	d, err := first.Dict.Rebuild(basis)
	if singular, ok := errors.AsType[*dictionary.SingularError](err); ok {
		return nil, &BasisError{Fault: Singular, Form: f, Dependence: singular}
	}
	f.Start, f.Pasted, f.rebuilt = b.Start, b.Pasted, &rebuilt{d, first.dropped}
	return f.begin(), nil
}

// Plain returns an Optimal step in the plain equations and objective: with all the author's rows, free variables
// split, no artificial and no maximum turned into a minimum. The point is the same, and so is the basis unless an artificial is in it.
func (s *Step) Plain() *Step {
	f := s.Form
	if f.System == f.Equations && !f.IsFlipped() && len(f.Eliminations) == 0 {
		return s
	}
	p := f.Original.WithFree(lp.SplitFree)
	whole, basis := lp.Standardize(p), f.Names(s.Dict.Basic())
	for _, e := range f.Eliminations {
		part := whole.InStandard(e.Variable).Terms[0].Var
		if s.Verdict.Point[e.Variable].Sign() < 0 {
			part, _ = whole.OtherHalf(part)
		}
		basis = append(basis, whole.Equations.Variables[part].Name)
	}
	first, fault := BeginAt(p, X0Start, basis)
	if fault == nil {
		return first.Solve(Bland)
	}
	afresh := Begin(p, X0Start).Solve(Bland)
	if slices.EqualFunc(afresh.Verdict.Point, s.Verdict.Point, rational.Number.Equal) {
		return afresh
	}
	wanted := slices.DeleteFunc(afresh.Form.Vars(), func(v linear.Var) bool { return !slices.Contains(basis, afresh.Form.Name(v)) })
	first, _ = BeginAt(p, X0Start, afresh.Form.Names(SolvedFor(afresh.Dict, wanted).Basic()))
	return first.Solve(Bland)
}

// GivenBasis returns the basis at which the walk was told to begin, if any.
func (f *Form) GivenBasis() (basis []linear.Var, given bool) {
	if f.rebuilt == nil {
		return nil, false
	}
	return f.rebuilt.dict.Basic(), true
}

// SolvedFor makes each wanted variable basic, if it can take the row of one that is not wanted.
func SolvedFor(d *dictionary.Dictionary, wanted []linear.Var) *dictionary.Dictionary {
	for _, v := range wanted {
		j := d.Column(v)
		for i := 0; j >= 0 && i < len(d.Basic()); i++ {
			if d.CoefficientSign(i, j) != 0 && !slices.Contains(wanted, d.Basic()[i]) {
				d, j = d.Pivot(i, j), -1
			}
		}
	}
	return d
}
