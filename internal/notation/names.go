package notation

import (
	"slices"
	"strconv"

	"pivotlab/dictionary"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// Names writes the variables and objectives of one problem in one notation.
type Names struct {
	Numbers
	Form  *simplex.Form
	Style *Style

	variables, partners                                map[linear.Var]string // where the notation renames
	objective, flipped, helper, dualObjective, epsilon string
	dualStem                                           string
}

// NewNames returns the names for the steps that share a form.
func NewNames(form *simplex.Form, n Notation, numbers Numbers) *Names {
	names := &Names{
		Numbers: numbers, Form: form, Style: n.Style(),
		variables: map[linear.Var]string{}, partners: map[linear.Var]string{},
		objective: form.Objective, helper: form.Helper, dualObjective: form.DualObjective, dualStem: form.DualStem,
	}
	names.rename()
	return names
}

// With returns the same names with other numbers.
func (n *Names) With(numbers Numbers) *Names {
	changed := *n
	changed.Numbers = numbers
	return &changed
}

// Spelling returns the name under which the notation shows v.
func (n *Names) Spelling(v linear.Var) string {
	if name, renamed := n.variables[v]; renamed {
		return name
	}
	return n.Form.Name(v)
}

// Lookup finds a variable as a user types it: by its name in the notation, or else by its name in files.
func (n *Names) Lookup(name string) linear.Var { return n.find(name, n.Spelling, n.Form.Name) }

// LookupStored is [Names.Lookup] with the names in files first, since a name can mean two variables.
func (n *Names) LookupStored(name string) linear.Var { return n.find(name, n.Form.Name, n.Spelling) }

func (n *Names) find(name string, first, second func(linear.Var) string) linear.Var {
	if v := n.Form.Find(name, first); v != simplex.None {
		return v
	}
	return n.Form.Find(name, second)
}

// Hue returns the colour of a variable and of its dual partner.
func Hue(v linear.Var) int {
	if v == simplex.X0 {
		return -1
	}
	return int(v) + 1
}

// Var returns v's name, in its colour.
func (n *Names) Var(v linear.Var) Text {
	if n.Form.Variable(v).Role == simplex.Placeholder {
		return Number("0")
	}
	return Name(n.Spelling(v), Hue(v))
}

// Vars lists a few variables.
func (n *Names) Vars(vars []linear.Var) Text {
	return List(len(vars), 5, func(k int) Text { return n.Var(vars[k]) })
}

// AllVariables lists the variables of the equations.
func (n *Names) AllVariables() Text {
	vars := n.Form.Vars()[1:]
	return List(len(vars), SmallProblem, func(k int) Text { return n.Var(vars[k]) })
}

// Partner returns the name of v's dual variable, in v's colour.
func (n *Names) Partner(v linear.Var) Text {
	if name, renamed := n.partners[v]; renamed {
		return Name(name, Hue(v))
	}
	return Name(n.Form.PartnerName(v), Hue(v))
}

// DualVariable spells the dual variable of a row, counted from 0.
func (n *Names) DualVariable(row int) string { return n.dualStem + strconv.Itoa(row+1) }

// DualSlack names the slack in the dual row of the author's variable v, or is empty if the walk has none for it.
func (n *Names) DualSlack(v linear.Var) Text {
	terms := n.Form.InStandard(v).Terms
	if len(terms) != 1 || n.Form.Variable(terms[0].Var).Partner != len(n.Form.Original.Rows)+int(v)+1 {
		return nil
	}
	return n.Partner(terms[0].Var)
}

// Original names the author's own variables, in the colours of those that stand for them.
func (n *Names) Original(v linear.Var) Text {
	hue := 0
	if terms := n.Form.InStandard(v).Terms; len(terms) > 0 && !n.Form.IsEliminated(v) {
		hue = Hue(terms[0].Var)
	}
	return Name(n.Form.Original.Variables[v].Name, hue)
}

// Epsilon names the perturbation with index k, counted from 0.
func (n *Names) Epsilon(k int) Text { return Name(n.epsilon+strconv.Itoa(k+1), 0) }

// Move returns a pivot as "x1/x5".
func (n *Names) Move(m simplex.Move) Text { return F("{}/{}", n.Var(m.Enter), n.Var(m.Leave)) }

// Equations lists a few rows of the equations by name.
func (n *Names) Equations(rows ...int) Text {
	return List(len(rows), 5, func(k int) Text { return User(n.Form.System.Rows[rows[k]].Name) })
}

// Z returns the name of the problem's own objective.
func (n *Names) Z() Text { return Name(n.objective, 0) }

// W returns the name of an objective that only serves to find a feasible point.
func (n *Names) W() Text { return Name(n.helper, 0) }

// Objective returns the name of the objective in a step's dictionary.
func (n *Names) Objective(s *simplex.Step) Text {
	if s.HasHelperObjective() {
		return n.W()
	}
	return n.Real(s)
}

// Real names the problem's objective as a step has it: z′ once a maximum has been turned into a minimum.
func (n *Names) Real(s *simplex.Step) Text {
	if s.IsFlipped() {
		return Name(n.flipped, 0)
	}
	return n.Z()
}

// ZWithoutM names the problem's own objective at a step, where z itself may hold M.
func (n *Names) ZWithoutM(s *simplex.Step) Text {
	if s.PaysPenalty() && !s.IsFlipped() {
		return F("{} without M", n.Z())
	}
	return n.Z()
}

// D names the dual's objective, which always has the primal objective's value.
func (n *Names) D() Text { return Name(n.dualObjective, 0) }

// DualObjective is what the dual dictionary maximises: d for a minimisation, and −d otherwise.
func (n *Names) DualObjective(s *simplex.Step) Text {
	if s.Dict.Sense() == linear.Maximize {
		return F("−{}", n.D())
	}
	return n.D()
}

// DictionaryRow is [Numbers.DictionaryRow] with the terms in the notation's order.
func (n *Names) DictionaryRow(d *dictionary.Dictionary, i int, name Naming) Text {
	if n.Style.SortsByIndex {
		d = d.WithColumns(slices.Sorted(slices.Values(d.Nonbasic())))
	}
	return n.Numbers.DictionaryRow(d, i, name)
}

// Where tells the point at which a step's dictionary stands.
func (n *Names) Where(s *simplex.Step) Text { return n.Point(n.Form.Point(s.Dict), n.Original, 7) }

// Value returns "z = 120" for a step's dictionary.
func (n *Names) Value(s *simplex.Step) Text {
	return Equation(n.Objective(s), n.Amount(s.Dict.Value()))
}

// Values lists "x3 = -28 and x4 = -24".
func (n *Names) Values(d *dictionary.Dictionary, vars ...linear.Var) Text {
	return List(len(vars), 3, func(k int) Text { return Equation(n.Var(vars[k]), n.Num(d.ValueOf(vars[k]))) })
}
