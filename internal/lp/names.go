package lp

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pivotlab/linear"
)

// SplitName parts a name into its stem and its closing digits.
func SplitName(name string) (stem, digits string) {
	stem = strings.TrimRightFunc(name, func(r rune) bool { return '0' <= r && r <= '9' })
	return stem, name[len(stem):]
}

// VariableNames returns the names of the variables, in order.
func (p *Problem) VariableNames() []string {
	names := make([]string, len(p.Variables))
	for j, v := range p.Variables {
		names[j] = v.Name
	}
	return names
}

// RowNames returns the names of the rows, in order.
func (p *Problem) RowNames() []string {
	names := make([]string, len(p.Rows))
	for i, row := range p.Rows {
		names[i] = row.Name
	}
	return names
}

// Variable finds a variable by name.
func (p *Problem) Variable(name string) (linear.Var, bool) {
	j := slices.Index(p.VariableNames(), name)
	return linear.Var(j), j >= 0
}

// IsNumbered reports whether the variables are exactly x1 to xn.
func (p *Problem) IsNumbered() bool {
	for j, v := range p.Variables {
		if v.Name != "x"+strconv.Itoa(j+1) {
			return false
		}
	}
	return true
}

// A Namer makes up names that collide neither with a user's nor with each other.
type Namer struct {
	names map[string]bool
	stems []string // that Stem has given out
}

// NewNamer returns a Namer that keeps clear of the given names.
func NewNamer(taken ...string) *Namer {
	n := &Namer{names: make(map[string]bool, len(taken))}
	n.Reserve(taken...)
	return n
}

// Reserve keeps the Namer clear of further names.
func (n *Namer) Reserve(names ...string) {
	for _, name := range names {
		n.names[name] = true
	}
}

// Namer returns a Namer that keeps clear of the problem's variables, its
// labels and the name of its objective.
func (p *Problem) Namer() *Namer {
	n := NewNamer(p.VariableNames()...)
	n.Reserve(p.ObjectiveName)
	if p.Origin != nil {
		n.Reserve(p.Origin.Model.VariableNames()...)
	}
	for _, row := range p.Rows {
		if row.Labelled {
			n.Reserve(row.Name)
		}
		n.Reserve(row.Slack, row.Artificial)
	}
	return n
}

// IsFree reports whether a name has not been taken.
func (n *Namer) IsFree(name string) bool { return !n.names[name] }

// Name takes the first free one of the choices, or else the first with
// underscores added.
func (n *Namer) Name(choices ...string) string {
	name := firstFree(n.names, choices)
	n.Reserve(name)
	return name
}

// Stem takes the first of the choices that is free to carry any number.
func (n *Namer) Stem(choices ...string) string {
	taken := map[string]bool{}
	for _, stem := range n.stems {
		taken[stem] = true
	}
	for name := range n.names {
		if stem, digits := SplitName(name); digits != "" {
			taken[stem] = true
		}
	}
	stem := firstFree(taken, choices)
	n.stems = append(n.stems, stem)
	return stem
}

func firstFree(taken map[string]bool, choices []string) string {
	for _, choice := range choices {
		if !taken[choice] {
			return choice
		}
	}
	name := choices[0]
	for taken[name] {
		name += "_"
	}
	return name
}

// NameRows gives each row without a name the name c1, c2, … of its position.
func (p *Problem) NameRows() {
	namer := NewNamer(p.RowNames()...)
	for i, row := range p.Rows {
		if row.Name == "" {
			p.Rows[i].Name = namer.Name("c" + strconv.Itoa(i+1))
		}
	}
}

// ObjectiveLetter returns the objective's name if it is one letter, and otherwise z or another free one.
func (p *Problem) ObjectiveLetter() string {
	if _, taken := p.Variable(p.ObjectiveName); len(p.ObjectiveName) == 1 && unicode.IsLetter(rune(p.ObjectiveName[0])) && !taken {
		return p.ObjectiveName
	}
	return p.Namer().Name("z", "f", "Z")
}
