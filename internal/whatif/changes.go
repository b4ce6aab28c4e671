package whatif

import (
	"slices"

	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
)

// Changes tells in a sentence each what differs between the two problems.
func (c *Case) Changes() []Text {
	d := differences{c.match, c.Walk.Display.Numbers}
	changes := slices.Concat(d.ofObjective(), d.ofVariables(), d.ofRows())
	return NonEmpty(changes...)
}

type differences struct {
	*match
	notation.Numbers
}

func (d differences) name(v linear.Var) Text { return notation.NamingOf(d.after)(v) }

func (d differences) ofObjective() []Text {
	was, is := d.before.Objective, d.after.Objective
	changes := []Text{
		When(d.before.Sense != d.after.Sense, F("The objective is now {}.", notation.BySense(d.after.Sense, "maximised", "minimised"))),
		d.number(Words("The objective's constant"), was.Constant, is.Constant),
	}
	for _, v := range d.keptVariables() {
		changes = append(changes, d.number(F("The cost of {}", d.name(v)), was.Coefficient(d.oldVariable[v]), is.Coefficient(v)))
	}
	return changes
}

func (d differences) number(what Text, was, is number) Text {
	n := d.NumbersApart(was, is)
	return When(!was.Equal(is), F("{} goes from {} to {}.", what, n.Num(was), n.Num(is)))
}

func (d differences) ofVariables() []Text {
	var changes []Text
	for j, is := range d.after.Variables {
		v := linear.Var(j)
		if d.oldVariable[v] == unmatched {
			changes = append(changes, d.newVariable(v))
		} else if was := d.before.Variables[d.oldVariable[v]]; !sameInterval(was.Interval, is.Interval) {
			changes = append(changes, F("{} becomes {}.", d.Within(d.name(v), was.Interval), d.Within(d.name(v), is.Interval)))
		}
	}
	for j := range d.before.Variables {
		if v := linear.Var(j); !slices.Contains(d.oldVariable, v) {
			changes = append(changes, F("The variable {} is gone.", notation.NamingOf(d.before)(v)))
		}
	}
	return changes
}

func (d differences) newVariable(v linear.Var) Text {
	uses := d.after.Columns()[v].Terms
	column := List(len(uses), 6, func(k int) Text {
		return F("{} in {}", d.Num(uses[k].Coefficient), User(d.after.Rows[uses[k].Var].Name))
	})
	values := d.after.Variables[v].Interval
	return F("The variable {} is new, with cost {} and {}{}.", d.name(v), d.Num(d.after.Objective.Coefficient(v)),
		Either(When(len(uses) > 0, F("{} {}", Plural(len(uses), "coefficient", "coefficients"), column)), Words("no part in any row")),
		When(!values.IsNonNegative(), F("; {}", d.Within(d.name(v), values))))
}

func (d differences) ofRows() []Text {
	var changes []Text
	for i, row := range d.after.Rows {
		if d.oldRow[i] == unmatched {
			changes = append(changes, F("The row {} is new{}.", User(row.Name), d.spelled(row, d.after)))
		} else {
			changes = append(changes, d.ofRow(d.before.Rows[d.oldRow[i]], row)...)
		}
	}
	for i, row := range d.before.Rows {
		if !slices.Contains(d.oldRow, i) {
			changes = append(changes, F("The old row {} is gone{}.", User(row.Name), d.spelled(row, d.before)))
		}
	}
	return changes
}

func (d differences) spelled(row lp.Row, p *lp.Problem) Text {
	return IfShort(F(": {}", d.Row(row, notation.NamingOf(p))))
}

func (d differences) ofRow(was, is lp.Row) []Text {
	name := User(is.Name)
	if was.Name != is.Name {
		name = F("{} (which was {})", name, User(was.Name))
	}
	const mostNamed = 2
	if was.Relation != is.Relation || d.unlikeness(was, is) > mostNamed {
		return []Text{F("The row {} goes from {} to {}.", name, d.Row(was, notation.NamingOf(d.before)), d.Row(is, d.name))}
	}
	changes := []Text{d.number(F("The right side of {}", name), was.RHS, is.RHS), d.number(F("The lower end of {}", name), was.Low, is.Low)}
	for _, v := range d.keptVariables() {
		what := F("The coefficient of {} in {}", d.name(v), name)
		if before, now := was.Left.Coefficient(d.oldVariable[v]), is.Left.Coefficient(v); !before.Equal(now) {
			changes = append(changes, d.number(what, before, now))
		}
	}
	return changes
}

func sameInterval(a, b lp.Interval) bool {
	lowA, highA := a.Ends()
	lowB, highB := b.Ends()
	return lowA == lowB && highA == highB
}
