package explain

import (
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

func rowAddedTitle(show *view.Display, s *simplex.Step) Text {
	row := s.Form.Original.Rows[s.Form.RowOrigin[s.Equation]]
	return F("Add {}", Either(IfShort(show.Row(row, show.Original)), User(row.Name)))
}

func rowAdded(show *view.Display, s *simplex.Step) Explanation {
	slack, gap := s.Form.Slacks[s.Equation], s.Form.Gap(s.Equation)
	var basic []linear.Var
	for _, t := range gap.Terms {
		if s.Dict.Row(t.Var) >= 0 {
			basic = append(basic, t.Var)
		}
	}
	main := Sentences(
		F("The new row's slack {} is basic{}.", show.Var(slack), IfShort(F(": {}", notation.Equation(show.Var(slack), show.Expr(gap, show.Var))))),
		When(len(basic) > 0, F("Putting in the {} of {} leaves only nonbasic variables beside it{}.",
			Plural(len(basic), "row", "rows"), show.Vars(basic), IfShort(F(": {}", addedRowAsShown(show, s, slack))))))
	e := said(main)
	if s.Replaces != nil {
		e.Details = []Text{F("To keep the {} small, it takes the place of {}, which no longer holds with equality, and reuses the name of its slack.",
			Words(show.Terms(s).Table), Either(IfShort(show.Row(*s.Replaces, show.Original)), User(s.Replaces.Name)))}
	}
	if s.ByDual() {
		e.Outcome = F("Now {}, but still no variable improves {}, so dual simplex applies.", show.Values(s.Dict, slack), show.Objective(s))
	}
	return e
}

// addedRowAsShown writes a basic variable's row with the signs of the view.
func addedRowAsShown(show *view.Display, s *simplex.Step, basic linear.Var) Text {
	if show.Terms(s).EntrySign > 0 {
		return notation.Equation(show.Var(basic), show.DictionaryRow(s.Dict, s.Dict.Row(basic), show.Var))
	}
	row := s.Dict.Expr(basic)
	return notation.Equation(show.Expr(linear.Of(basic).Minus(row.Homogeneous()), show.Var), show.Num(row.Constant))
}
