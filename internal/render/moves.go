package render

import (
	"fmt"
	"strings"
	"unicode"

	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
)

// SplitList parts a list at commas and blanks, but not inside brackets, which names may hold.
func SplitList(list string) []string {
	depth := 0
	return strings.FieldsFunc(list, func(r rune) bool {
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		return depth <= 0 && (r == ',' || unicode.IsSpace(r))
	})
}

// Lookup finds a variable by its name in flags, or else by its name in the notation.
func (r *Renderer) Lookup(name string) linear.Var {
	if v := r.form.Find(name, r.form.Name); v != simplex.None {
		return v
	}
	return r.form.Find(name, r.Spelling)
}

// ParseMove reads "x3/x5" as entering/leaving. A pair of dual variables, such
// as "y1/y5", names the same pivot as the dual dictionary sees it.
func (r *Renderer) ParseMove(text string) (simplex.Move, error) {
	first, second, found := strings.Cut(text, "/")
	if !found || first == "" || second == "" {
		return simplex.Move{}, fmt.Errorf("%q is not a pivot; write entering/leaving, like x1/x3", text)
	}
	m := simplex.Move{Enter: r.Lookup(first), Leave: r.Lookup(second)}
	if m.Enter != simplex.None && m.Leave != simplex.None {
		return m, nil
	}
	dual := simplex.Move{Enter: r.form.Find(second, r.form.PartnerName), Leave: r.form.Find(first, r.form.PartnerName)}
	if dual.Enter != simplex.None && dual.Leave != simplex.None {
		return dual, nil
	}
	unknown := first
	if m.Enter != simplex.None {
		unknown = second
	}
	return m, fmt.Errorf("%q is not a variable of this problem; its variables are %s", unknown, r.AllVariables())
}

// AllVariables lists the variables of the equations.
func (r *Renderer) AllVariables() Text {
	vars := r.form.Vars()[1:]
	return List(len(vars), 12, func(k int) Text { return r.Var(vars[k]) })
}
