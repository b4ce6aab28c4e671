package simplex

import (
	"slices"
	"strconv"

	"pivotlab/dictionary"
	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// Two values of linear.Var that are not indices of a problem's variables.
const (
	X0   linear.Var = -1 // comes before every other variable
	None linear.Var = -2
)

// A Role tells why a variable is there.
type Role int8

// The roles.
const (
	Decision Role = iota
	Slack
	Surplus
	Artificial
	Auxiliary   // x0
	Placeholder // stands as the 0 on the left of an equality that is not yet solved
)

// A Variable is what is known of a column.
type Variable struct {
	Name    string
	Role    Role
	Row     int // the equation it belongs to, or -1
	Partner int // the number of its dual variable
}

// A Form is a problem made ready for a start: its equations and all its names.
type Form struct {
	*lp.Standard
	Start Start
	Conventions
	// Pasted tells that the walk begins at a table that the student gave.
	Pasted bool
	// Signed is Equations with the rows in Negated multiplied by -1.
	Signed  *lp.Problem
	Negated []int
	// System is Signed with the artificials added.
	System *lp.Problem
	Own    map[int]linear.Var // an equality's own variable, by row

	DualStem                         string
	Objective, Helper, DualObjective string // the names of z, w and d

	// Added are the rows that were put below an optimal dictionary. They are the last of Original and of Equations.
	Added []lp.Row

	base      *Form        // without them
	variables []Variable   // from X0 on
	basic     []linear.Var // of the first layout, by row
	rebuilt   *rebuilt     // if the walk begins at a given basis
}

// Conventions are the habits of a textbook that change the objective that is worked on. They change no pivot.
type Conventions struct {
	// MinimizeOnly turns a maximum into the minimum of its negative, and back at the end.
	MinimizeOnly bool
	// MaximizeInPhaseOne maximises minus the sum of the artificials.
	MaximizeInPhaseOne bool
}

// IsFlipped reports whether the walk minimises the negative of the problem's objective.
func (f *Form) IsFlipped() bool { return f.MinimizeOnly && f.Original.Sense == linear.Maximize }

// AsWritten turns a value of the objective that is worked on into one of the problem's own.
func (f *Form) AsWritten(value rational.Number) rational.Number {
	if f.IsFlipped() {
		return value.Neg()
	}
	return value
}

// NewForm prepares a problem for a start.
func NewForm(p *lp.Problem, start Start) *Form {
	f := &Form{Standard: lp.Standardize(p), Start: start}
	f.Signed, f.System = f.Equations, f.Equations
	namer := f.Equations.Namer()
	namer.Reserve(p.VariableNames()...)
	if p.Origin != nil {
		namer.Reserve(p.Origin.Model.VariableNames()...)
	}
	f.variables = []Variable{{Name: namer.Name("x0", "t0", "u0"), Role: Auxiliary, Row: -1}}
	for _, v := range f.Equations.Variables {
		f.variables = append(f.variables, Variable{Name: v.Name, Row: -1})
	}
	f.findOwnVariables()
	f.chooseFirstBasis(namer)
	f.pairWithDuals()
	f.DualStem = namer.Stem("y", "u", "v", "p", "q")
	f.Objective = p.ObjectiveLetter()
	f.Helper, f.DualObjective = namer.Name("w", "g", "W"), namer.Name("d", "h", "D")
	return f
}

// Variable returns what is known of v.
func (f *Form) Variable(v linear.Var) Variable { return f.variables[v-X0] }

// Name returns the name of v in flags, files and JSON.
func (f *Form) Name(v linear.Var) string { return f.Variable(v).Name }

// PartnerName returns the name of v's dual variable.
func (f *Form) PartnerName(v linear.Var) string {
	return f.DualStem + strconv.Itoa(f.Variable(v).Partner)
}

// Vars returns every variable that has a name, x0 first.
func (f *Form) Vars() []linear.Var {
	vars := make([]linear.Var, 1+len(f.System.Variables))
	for k := range vars {
		vars[k] = X0 + linear.Var(k)
	}
	return vars
}

// Find returns the variable to which name gives the wanted name, or None.
func (f *Form) Find(wanted string, name func(linear.Var) string) linear.Var {
	for _, v := range f.Vars() {
		if name(v) == wanted {
			return v
		}
	}
	return None
}

// IsHelper reports whether v is x0, an artificial or a placeholder.
func (f *Form) IsHelper(v linear.Var) bool {
	role := f.Variable(v).Role
	return role == Artificial || role == Auxiliary || role == Placeholder
}

// RowVariable returns the slack of an equation, or else its own variable, if it has either.
func (f *Form) RowVariable(row int) (v linear.Var, found bool) {
	if slack, isInequality := f.Slacks[row]; isInequality {
		return slack, true
	}
	v, found = f.Own[row]
	return v, found
}

// WithRole returns the variables that have a role, in order.
func (f *Form) WithRole(role Role) []linear.Var {
	return slices.DeleteFunc(f.Vars(), func(v linear.Var) bool { return f.Variable(v).Role != role })
}

func (f *Form) withoutHelpers(vars []linear.Var) []linear.Var {
	return slices.DeleteFunc(slices.Clone(vars), f.IsHelper)
}

// RealObjective returns the problem's objective in the standard variables, as it is worked on.
func (f *Form) RealObjective() dictionary.Objective {
	if f.IsFlipped() {
		return dictionary.Objective{Sense: linear.Minimize, Plain: f.Equations.Objective.Neg()}
	}
	return dictionary.Objective{Sense: f.Equations.Sense, Plain: f.Equations.Objective}
}

// Point returns the author's variables at a dictionary's basic solution.
func (f *Form) Point(d *dictionary.Dictionary) lp.Point {
	return f.Standard.Point(f.spread(d, func(i int) rational.Number { return d.Constant(i).Plain }))
}

// Edge returns how the author's variables change for each unit of a nonbasic variable.
func (f *Form) Edge(d *dictionary.Dictionary, entering linear.Var) lp.Point {
	j := d.Column(entering)
	rates := f.spread(d, func(i int) rational.Number { return d.Coefficient(i, j) })
	if !f.IsHelper(entering) {
		rates[entering] = rational.Int(1)
	}
	return f.Direction(rates)
}

// spread gives each basic decision variable the entry of its row.
func (f *Form) spread(d *dictionary.Dictionary, entry func(i int) rational.Number) lp.Point {
	values := make(lp.Point, len(f.Equations.Variables))
	for i, v := range d.Basic() {
		if f.Variable(v).Role == Decision {
			values[v] = entry(i)
		}
	}
	return values
}

func (f *Form) findOwnVariables() {
	f.Own = map[int]linear.Var{}
	columns := f.OneSided.Columns()
	for _, r := range f.Replacements {
		if r.Change != lp.Kept {
			continue
		}
		v := r.Expr.Terms[0].Var
		if len(columns[v].Terms) != 1 || !columns[v].Terms[0].Coefficient.IsOne() {
			continue
		}
		i := int(columns[v].Terms[0].Var)
		row := f.OneSided.Rows[i]
		earlier, found := f.Own[i]
		standsAlone := found && row.Subject != nil && *row.Subject == earlier
		if row.Relation == lp.Equal && !standsAlone {
			f.Own[i] = v
		}
	}
}

// chooseFirstBasis gives each equation its slack, its own variable or a helper.
func (f *Form) chooseFirstBasis(namer *lp.Namer) {
	if f.Start.usesArtificials() {
		f.makeRightSidesNonNegative()
	}
	stem := namer.Stem("a", "r", "art")
	for i, row := range f.Signed.Rows {
		v, found := f.RowVariable(i)
		switch f.OneSided.Rows[i].Relation {
		case lp.AtMost:
			f.variables[v-X0].Role = Slack
		case lp.AtLeast:
			f.variables[v-X0].Role = Surplus
		default:
		}
		if found {
			f.variables[v-X0].Row = i
		}
		lacksBasic := !found || row.Left.Coefficient(v).Sign() < 0
		switch {
		case f.Start.usesArtificials() && (lacksBasic || row.Artificial != ""):
			v = f.addArtificial(i, stem)
		case !found:
			v = X0 + linear.Var(len(f.variables))
			f.variables = append(f.variables, Variable{Name: "0", Role: Placeholder, Row: i})
		}
		f.basic = append(f.basic, v)
	}
}

func (f *Form) pairWithDuals() {
	m := len(f.Original.Rows)
	for j, r := range f.Replacements {
		if len(r.Expr.Terms) > 0 && r.Change != lp.Eliminated {
			f.variables[r.Expr.Terms[0].Var-X0].Partner = m + j + 1
		}
	}
	last := m + len(f.Replacements)
	for _, v := range f.Vars()[1:] {
		switch known := &f.variables[v-X0]; {
		case known.Role != Artificial && known.Row >= 0 && known.Row < len(f.NonNegative.Rows):
			known.Partner = f.RowOrigin[known.Row] + 1
		case known.Partner == 0:
			last++
			known.Partner = last
		}
	}
}

// layout solves each equation for its first basic variable.
func (f *Form) layout() *dictionary.Dictionary {
	rows := make([]linear.Expr, len(f.basic))
	for i, row := range f.System.Rows {
		rows[i] = linear.Expr{Constant: row.RHS}.Minus(row.Left)
		if c := row.Left.Coefficient(f.basic[i]); !c.IsZero() {
			rows[i] = rows[i].Scale(c.Inv()).Plus(linear.Of(f.basic[i]))
		}
	}
	nonbasic := slices.DeleteFunc(f.Vars()[1:], func(v linear.Var) bool {
		row := f.Variable(v).Row
		return row >= 0 && f.basic[row] == v
	})
	return dictionary.New(f.basic, nonbasic, rows)
}

// Names returns the names of some variables.
func (f *Form) Names(vars []linear.Var) []string {
	names := make([]string, len(vars))
	for k, v := range vars {
		names[k] = f.Name(v)
	}
	return names
}
