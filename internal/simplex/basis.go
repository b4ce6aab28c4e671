package simplex

import (
	"errors"
	"slices"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/linear"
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

// BeginAt returns the first step of a walk whose first dictionary has the named
// basis. No artificials are added: if the basis is infeasible, the x0 start
// repairs it by x0 and every other start by the dual simplex method.
func BeginAt(p *lp.Problem, start Start, names []string) (*Step, *BasisError) {
	f := NewForm(p, X0Start)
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
	f.Start, f.rebuilt = start, &rebuilt{d, first.dropped}
	return f.begin(), nil
}

// GivenBasis returns the basis at which the walk was told to begin, if any.
func (f *Form) GivenBasis() (basis []linear.Var, given bool) {
	if f.rebuilt == nil {
		return nil, false
	}
	return f.rebuilt.dict.Basic(), true
}
